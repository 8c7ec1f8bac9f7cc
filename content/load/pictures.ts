import { PNG } from "pngjs";
import { FRAMEBUFFER_SIZE } from "../../engine/gpu/drawState";
import { paint } from "../../engine/gpu/fragments/paint";
import type { RunResult } from "../../engine/result";
import { run } from "../../engine/run";

/** Runs a program that we hold up as good. Any problem, even a hint, fails the build. */
export function runClean(program: string, href: string): RunResult {
  const result = run(program);
  const problems = result.problems.map(({ span, id, message }) => `line ${span.line}: ${id}: ${message}`);
  if (problems.length > 0) throw new Error(`The program of ${href} has problems:\n${problems.join("\n")}`);
  return result;
}

export function pictureOf(program: string, href: string): Uint8Array<ArrayBuffer> {
  const png = new PNG({ width: FRAMEBUFFER_SIZE, height: FRAMEBUFFER_SIZE });
  png.data.set(paint(runClean(program, href).scene));
  return new Uint8Array(PNG.sync.write(png, { colorType: 2, deflateStrategy: 0 }));
}
