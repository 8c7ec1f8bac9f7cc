// A whole program, built by hand and run in a window under the validation layer, as its author would between two edits.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileKind, type Project, type ProjectFile } from "../../engine/files";
import { findLavapipe, hasHeader, missingToolchain } from "../native/project";

const LAYER = "/usr/share/vulkan/explicit_layer.d/VkLayer_khronos_validation.json";
const HEADERS = ["GLFW/glfw3.h", "stb/stb_image.h", "tiny_obj_loader.h"];

export const missingForPrograms = (): string[] => [
  ...missingToolchain(),
  ...HEADERS.filter((name) => !hasHeader(name)),
  ...(spawnSync("Xvfb", ["-help"]).error ? ["Xvfb"] : []),
  ...(existsSync(LAYER) ? [] : ["the validation layer"]),
];

/** Nobody closes a window on Xvfb, so the loop counts the frames that FRAMES gives. */
const counted = (source: string) =>
  `#include <cstdlib>\n${source}`.replace(
    /while \((!glfwWindowShouldClose\(.*\))\) \{/,
    'for (int left = std::atoi(std::getenv("FRAMES")); left-- > 0 && $1;) {',
  );

class NativeProgram {
  private readonly objects = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly display: string,
  ) {}

  /** Compiles these files alone, unoptimized, and links if a source is among them. */
  build(files: readonly ProjectFile[]): void {
    for (const { path, content } of files) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), fileKind(path) === "source" ? counted(String(content)) : content);
    }
    const ofKind = (kind: string) => files.map(({ path }) => path).filter((path) => fileKind(path) === kind);
    for (const path of ofKind("shader")) this.must("glslangValidator", ["-V", path, "-o", `${path}.spv`]);
    for (const path of ofKind("source")) {
      this.must("c++", ["-std=c++20", "-I/usr/include/stb", "-c", path, "-o", `${path}.o`]);
      this.objects.add(`${path}.o`);
    }
    if (ofKind("source").length) this.must("c++", [...this.objects, "-lvulkan", "-lglfw", "-o", "program"]);
  }

  /** With the layer's checks of synchronization, which the engine makes too. */
  run(frames: number): void {
    this.must(join(this.folder, "program"), [], {
      FRAMES: String(frames),
      DISPLAY: this.display,
      VK_ICD_FILENAMES: findLavapipe(),
      VK_INSTANCE_LAYERS: "VK_LAYER_KHRONOS_validation",
      VK_LAYER_ENABLES: "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT",
    });
  }

  private must(command: string, words: string[], env = {}): void {
    const options = { cwd: this.folder, env: { ...process.env, ...env }, timeout: 120_000, maxBuffer: 1 << 28 };
    const { status, stdout, stderr } = spawnSync(command, words, options);
    if (status !== 0) throw new Error(`${command} ${words.join(" ")} failed:\n${stdout}${stderr}`);
  }
}

/** Builds the project in a folder and starts a display, both of which last as long as `work`. */
export async function withNative<T>(project: Project, work: (program: NativeProgram) => T): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "vkplay-bench-"));
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  try {
    const [number] = await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) });
    const program = new NativeProgram(folder, `:${Number(number)}`);
    program.build(project.files);
    program.run(1);
    return work(program);
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
}
