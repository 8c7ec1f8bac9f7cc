// Holds the corpus against g++, where that and the glm and Vulkan headers are installed.
// `npx vitest run tests/language/native.test.js --update` writes the outputs of new or changed programs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "../../engine/language/parse";
import { Source } from "../../engine/language/text/source";
import { vulkanLibrary } from "../../engine/libraries/library";
import { PROGRAMS, REJECTED } from "./support";

const HEADERS = `glm/glm.hpp glm/gtc/matrix_transform.hpp glm/gtc/type_ptr.hpp vulkan/vulkan.h algorithm array cassert
  cfloat cmath cstdio cstring functional limits mutex numbers numeric thread vector`.split(/\s+/);
const PRELUDE = `#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n${HEADERS.map((name) => `#include <${name}>\n`).join("")}`;

const compile = (input, ...options) =>
  spawnSync("g++", ["-std=c++20", "-w", ...options, "-x", "c++", "-"], { input, encoding: "utf8" });

const hasToolchain = process.platform === "linux" && process.arch === "x64" && compile(PRELUDE, "-M").status === 0;

/** The corpus has its directives, functions and structs first, so the body starts at the first other statement. */
function wrap(text, index) {
  const source = new Source(text);
  const isDefinition = (statement) =>
    /^(function|struct|namespace)$/.test(statement.kind) || statement.declarators?.[0].owner;
  const first = parse(source, vulkanLibrary).statements.find((statement) => !isDefinition(statement));
  const start = source.offset(first.span.line, 1);
  return `namespace p${index} {\n${text.slice(0, start)}\nvoid body() {\n${text.slice(start)}\n}\n}\n`;
}

describe.skipIf(!hasToolchain)("g++", () => {
  test("prints the outputs that are on file", { timeout: 300_000 }, async ({ onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), "vkplay-corpus-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const calls = PROGRAMS.map((_, index) => `if (atoi(words[1]) == ${index}) p${index}::body();`).join("\n");
    const whole = `${PRELUDE}${PROGRAMS.map(({ text }, index) => wrap(text, index)).join("")}int main(int, char** words) { ${calls} }`;
    const binary = join(folder, "corpus");
    expect(compile(whole, "-pthread", "-o", binary).stderr).toBe("");
    for (const [index, { outputPath }] of PROGRAMS.entries()) {
      await expect(spawnSync(binary, [String(index)], { encoding: "utf8" }).stdout).toMatchFileSnapshot(outputPath);
    }
  });

  test("rejects each program that is on file as rejected", { timeout: 300_000 }, () => {
    const functions = REJECTED.map(({ text }, index) => `#line 1 "rejected${index}"\nvoid f${index}() { ${text} }\n`);
    const { stderr } = compile(PRELUDE + functions.join(""), "-fsyntax-only");
    expect(REJECTED.filter((_, index) => !stderr.includes(`rejected${index}:1:`))).toEqual([]);
  });
});
