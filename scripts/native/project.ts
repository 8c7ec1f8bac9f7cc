// Builds and runs exported projects on lavapipe, Mesa's driver that needs no GPU.
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";

const DRIVERS = "/usr/share/vulkan/icd.d";

export interface NativeRun {
  /** Null after a crash. */
  status: number | null;
  stdout: string;
  stderr: string;
  png?: Buffer;
}

export function findLavapipe(): string | undefined {
  const manifests = existsSync(DRIVERS) ? readdirSync(DRIVERS).filter((name) => name.startsWith("lvp_icd")) : [];
  return manifests.map((name) => join(DRIVERS, name)).join(":") || undefined;
}

export const hasHeader = (name: string): boolean =>
  spawnSync("c++", ["-E", "-x", "c++", "-"], { input: `#if !__has_include(<${name}>)\n#error\n#endif\n` }).status === 0;

/** What this machine lacks to build and run an export; empty if nothing. */
export function missingToolchain(): string[] {
  const runs = (command: string) => spawnSync(command, ["--version"]).status === 0;
  return [
    ...["cmake", "make", "c++", "glslangValidator"].filter((command) => !runs(command)),
    ...["vulkan/vulkan.h", "glm/glm.hpp"].filter((name) => !hasHeader(name)),
    ...(findLavapipe() ? [] : ["lavapipe"]),
  ];
}

/** A temporary folder that takes one export after another, compiling again only what differs. */
export class NativeProject {
  private readonly folder = mkdtempSync(join(tmpdir(), "vkplay-export-"));
  private configured = false;

  /** Unpacks a zip as the site downloads it, and builds it as its README says. Throws the compiler's messages. */
  build(zip: Uint8Array): void {
    for (const [path, bytes] of Object.entries(unzipSync(zip))) {
      const file = join(this.folder, path.slice(path.indexOf("/") + 1));
      if (existsSync(file) && readFileSync(file).equals(bytes)) continue;
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, bytes);
    }
    if (!this.configured) this.cmake("-B", "build");
    this.configured = true;
    this.cmake("--build", "build", "--parallel", String(availableParallelism()));
  }

  run(options: string[] = [], env: Record<string, string> = {}): NativeRun {
    const picture = join(this.folder, "picture.png");
    rmSync(picture, { force: true });
    const driver = { VK_ICD_FILENAMES: findLavapipe(), ...env };
    const { status, stdout, stderr } = this.spawn(join(this.folder, "build/program"), [...options, picture], driver);
    return { status, stdout, stderr, png: existsSync(picture) ? readFileSync(picture) : undefined };
  }

  /** Runs a whole program's export, as its instructions say. */
  runTarget(): NativeRun {
    return this.spawn("cmake", ["--build", "build", "--target", "run"], { VK_ICD_FILENAMES: findLavapipe() });
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  private cmake(...words: string[]): void {
    const { status, stdout, stderr } = this.spawn("cmake", words);
    if (status !== 0) throw new Error(`cmake ${words.join(" ")} failed:\n${stdout}${stderr}`);
  }

  private spawn(command: string, words: string[], env = {}): SpawnSyncReturns<string> {
    const options = { cwd: this.folder, env: { ...process.env, ...env }, timeout: 600_000, maxBuffer: 1 << 28 };
    return spawnSync(command, words, { ...options, encoding: "utf8" });
  }
}
