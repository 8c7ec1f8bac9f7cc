// Khronos's compiler, built as WebAssembly. Nothing else knows how it is loaded or called.
import type { Stage } from "../reflection";

type Glslang = Awaited<ReturnType<typeof import("@webgpu/glslang/dist/web-devel-onefile/glslang").default>>;

export interface GlslangResult {
  code?: Uint32Array;
  log: string[];
  /** It ran out of stack or memory. */
  crashed?: boolean;
}

let glslang: Glslang | undefined;
let log: string[] = [];

/** This build holds its WebAssembly as text, so it needs no address in a worker, under a base path or in a bundle. */
export async function loadCompiler(): Promise<void> {
  if (glslang) return;
  const { default: start } = await import("@webgpu/glslang/dist/web-devel-onefile/glslang");
  // It reports only through the console's functions, which it picks up as it starts.
  const original = { log: console.log, warn: console.warn };
  const listen = (line: string) => void log.push(line);
  Object.assign(console, { log: listen, warn: listen });
  let started: Promise<Glslang>;
  try {
    started = start();
  } finally {
    Object.assign(console, original);
  }
  glslang = await started;
}

export function runGlslang(text: string, stage: Stage, version: "1.0" | "1.3" = "1.0"): GlslangResult {
  if (!glslang) throw new Error("The shader compiler is not loaded: await loadCompiler() first.");
  log = [];
  try {
    return { code: glslang.compileGLSL(text, stage, true, version), log };
  } catch (error) {
    if (version === "1.0" && log.some((line) => line.includes("requires SPIR-V 1.3"))) {
      return runGlslang(text, stage, "1.3");
    }
    return { log, crashed: error instanceof RangeError || error instanceof WebAssembly.RuntimeError };
  }
}
