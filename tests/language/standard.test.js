// Whole programs that use the standard library. Their outputs come from g++, and are checked against it where it is
// installed. `npx vitest run tests/language/standard.test.js --update` writes those of new or changed programs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runFiles } from "./support";

const FOLDER = join(import.meta.dirname, "standard");
const NAMES = readdirSync(FOLDER).filter((name) => /\.c(pp)?$/.test(name));
const outputPath = (name) => join(FOLDER, name.replace(/\w+$/, "txt"));

test.each(NAMES)("%s prints what its native build prints", (name) => {
  const { problems, stdout, exitCode } = runFiles({ [name]: readFileSync(join(FOLDER, name), "utf8") });
  expect(problems).toEqual([]);
  expect(stdout).toBe(readFileSync(outputPath(name), "utf8"));
  expect(exitCode).toBe(0);
});

const hasToolchain =
  process.platform === "linux" && process.arch === "x64" && spawnSync("g++", ["--version"]).status === 0;

describe.skipIf(!hasToolchain)("g++", () => {
  test.for(NAMES)("prints the output of %s that is on file", { timeout: 120_000 }, async (name, { onTestFinished }) => {
    const cwd = mkdtempSync(join(tmpdir(), "vkplay-standard-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const [compiler, standard] = name.endsWith(".c") ? ["gcc", "-std=c17"] : ["g++", "-std=c++20"];
    const options = { cwd, encoding: "utf8", input: "" };
    expect(spawnSync(compiler, [standard, "-w", join(FOLDER, name), "-lm", "-pthread"], options).stderr).toBe("");
    await expect(spawnSync(join(cwd, "a.out"), options).stdout).toMatchFileSnapshot(outputPath(name));
  });
});
