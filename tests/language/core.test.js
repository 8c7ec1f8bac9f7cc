// Whole programs that use the core language and the standard library. Their outputs come from g++ and gcc, which
// check them again where installed.
// `npx vitest run tests/language/core.test.js --update` writes the outputs of new or changed programs.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { isQuick } from "@/scripts/test/sweeps.js";
import { standsBefore } from "../../engine/language/compile/program";
import { parse } from "../../engine/language/parse";
import { Source } from "../../engine/language/text/source";
import { vulkanLibrary } from "../../engine/libraries/library";
import { ACCEPTED, runFiles, runText } from "./support";

/** A program is a source file or a folder of them. */
const programsIn = (root) =>
  readdirSync(root, { withFileTypes: true })
    .filter(({ name }) => !name.endsWith(".txt"))
    .map((entry) => {
      const { name } = entry;
      const paths = entry.isDirectory() ? readdirSync(join(root, name)).map((file) => `${name}/${file}`) : [name];
      return { name, root, paths, outputPath: join(root, `${name.replace(/\.\w+$/, "")}.txt`) };
    });

const PROGRAMS = ["core", "standard"].flatMap((folder) => programsIn(join(import.meta.dirname, folder)));

test.each(PROGRAMS)("$name prints what the native build prints", ({ root, paths, outputPath }) => {
  const { problems, stdout, status } = runFiles(
    Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), "utf8")])),
  );
  expect(problems).toEqual([]);
  expect(stdout).toBe(readFileSync(outputPath, "utf8"));
  expect(status).toBe("finished");
});

test.each(ACCEPTED)("%s runs", (text) => {
  expect(runText(text)).toMatchObject({ problems: [], status: "finished" });
});

/** As a namespace whose object runs the body. What stands before the body comes first in each. */
function wrapped(text, index) {
  const last = parse(new Source(text), vulkanLibrary).statements.findLast(standsBefore);
  const cut = last ? last.span.endColumn - 1 : 0;
  return `namespace p${index} {\n${text.slice(0, cut)}\nstruct Run_ { Run_(); } run_; Run_::Run_() {\n${text.slice(cut)}\n}\n}\n`;
}

const hasToolchain = process.platform === "linux" && process.arch === "x64" && spawnSync("g++", ["-v"]).status === 0;

describe.skipIf(isQuick || !hasToolchain)("natively", () => {
  test("the accepted snippets compile and run", { timeout: 300_000 }, ({ onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), "vkplay-accepted-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const input = `#include <bits/stdc++.h>\n${ACCEPTED.map(wrapped).join("")}int main() {}`;
    const binary = join(folder, "program");
    const options = ["-std=c++20", "-w", "-x", "c++", "-", "-pthread", "-o", binary];
    expect(spawnSync("g++", options, { input, encoding: "utf8" }).stderr).toBe("");
    expect(spawnSync(binary, { encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
  });

  test.for(PROGRAMS)("$name prints what is on file", { timeout: 120_000 }, async (program, { onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), "vkplay-core-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const sources = program.paths
      .filter((path) => /\.c(pp)?$/.test(path))
      .toSorted((a, b) => /main/.test(a) - /main/.test(b));
    const inputs = sources.flatMap((path) => ["-x", path.endsWith(".c") ? "c" : "c++", join(program.root, path)]);
    const binary = join(folder, "program");
    expect(spawnSync("g++", ["-std=c++20", "-w", ...inputs, "-lm", "-pthread", "-o", binary]).status).toBe(0);
    await expect(spawnSync(binary, { cwd: folder, encoding: "utf8" }).stdout).toMatchFileSnapshot(program.outputPath);
  });
});
