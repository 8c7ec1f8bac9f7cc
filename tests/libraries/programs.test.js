// Each folder of programs/ is a program that uses a library. Its expected.txt is the output of its g++ build:
// `npx vitest run tests/libraries --update` writes it where the real libraries are installed.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runFiles } from "./support.js";

const ROOT = join(import.meta.dirname, "programs");
const PROBE = ["glm/glm.hpp", "stb/stb_image.h", "tiny_obj_loader.h"].map((name) => `#include <${name}>\n`).join("");
const hasLibraries =
  process.platform === "linux" && spawnSync("g++", ["-M", "-x", "c++", "-"], { input: PROBE }).status === 0;

describe.each(readdirSync(ROOT))("%s", (name) => {
  const folder = join(ROOT, name);
  const expected = join(folder, "expected.txt");

  test.skipIf(!hasLibraries)("prints what is on file when built with g++", async ({ onTestFinished }) => {
    const build = mkdtempSync(join(tmpdir(), "vkplay-library-"));
    onTestFinished(() => rmSync(build, { recursive: true }));
    const options = { cwd: folder, encoding: "utf8" };
    expect(spawnSync("g++", ["-std=c++20", "-w", "main.cpp", "-o", join(build, name)], options).stderr).toBe("");
    await expect(spawnSync(join(build, name), options).stdout).toMatchFileSnapshot(expected);
  });

  test("prints the same in the engine", async () => {
    const read = (path) =>
      path.endsWith(".png")
        ? new Uint8Array(readFileSync(join(folder, path)))
        : readFileSync(join(folder, path), "utf8");
    const { problems, output } = await runFiles(
      Object.fromEntries(readdirSync(folder).map((path) => [path, read(path)])),
    );
    expect(problems).toEqual([]);
    expect(output).toBe(readFileSync(expected, "utf8"));
  });
});
