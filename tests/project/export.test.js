import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readNativeFiles } from "@/content/load/native";
import { snippetProject } from "@/engine/files";
import { cleanText } from "@/engine/project/export/clean";
import { wrapProgram } from "@/engine/project/export/program";
import { snippetFiles } from "@/engine/project/export/project";

const TANGLED = readFileSync("tests/fixtures/export/tangled.cpp", "utf8");

/** The code before and inside the wrapping function, on one line each. */
function parts(program) {
  const code = wrapProgram(program)
    .replace(/^#line.*/gm, "")
    .replace(/\s+/g, " ");
  const [, before, body] = code.match(/pgNeededFeatures = .*?;(.*)void pgProgram\(\) \{(.*)\} \} \/\/ namespace/);
  return [before.trim(), body.trim()];
}

test("the export has every file that CMakeLists.txt names", () => {
  const files = snippetFiles(snippetProject("vkCmdSetCullModeEXT;\n"), readNativeFiles());
  const read = (path) => files.find((file) => file.path === path).content;
  expect(read("snippet.cpp")).toBe("vkCmdSetCullModeEXT;\n");
  const sources = read("CMakeLists.txt").match(/[\w/]+\.cpp/g);
  expect(sources.sort()).toEqual(
    files
      .map(({ path }) => path)
      .filter((path) => /(?<!snippet)\.cpp$/.test(path))
      .sort(),
  );
  expect(read("playground/commands.h")).toMatch(/PG_COMMAND\(vkCmdSetCullModeEXT, "VK_EXT_extended_dynamic_state/);
});

test("pasted text is cleaned, with its lines kept and its comments untouched", () => {
  const pasted = "\ufeff```cpp\r\nint\u00a0a\u200bb = 1; // ``` é\u00a0\r\n```\r\n";
  expect(cleanText(pasted)).toBe("      \nint ab = 1; // ``` é\u00a0\n   \n");
  expect(cleanText(TANGLED)).toBe(TANGLED);
});

describe("what stands before the body", () => {
  test.each([
    ["statements alone", "#define N 1\nint a = N;", "", "#define N 1 int a = N;"],
    ["a function in any layout", "f(); int\nf()\n{ return 1; } f();", "int f() { return 1; }", "f(); f();"],
    ["its comments", "int a; // a\n// f\nvoid f() {} // g", "// f void f() {} // g", "int a; // a"],
    ["not a lambda or a call", "auto f = [](int) {};\nglm::vec3 v(1);", "", "auto f = [](int) {}; glm::vec3 v(1);"],
    [
      "a struct without its variables",
      "const struct S { int n; } s = {1};",
      "struct S { int n; };",
      "const S s = {1};",
    ],
    [
      "the constants that a function uses",
      "const int a = 1; const int b = a; const int c = 3; int f() { return b; }",
      "const int a = 1; const int b = a; int f() { return b; }",
      "const int c = 3;",
    ],
    [
      "no constant that needs the device",
      "const auto m = pgCube(); const auto n = m.indexCount; void f(int m, int n) {}",
      "void f(int m, int n) {}",
      "const auto m = pgCube(); const auto n = m.indexCount;",
    ],
    [
      "a constant that names a member like a variable",
      "int width; const auto w = extent.width; int f() { return w; }",
      "const auto w = extent.width; int f() { return w; }",
      "int width;",
    ],
    ["macros", "int a;\n#define N 1\nint f() { return N; }", "#define N 1 int f() { return N; }", "int a;"],
    [
      "macros in both parts, where their order matters",
      "int N;\n#define N 1\nint f() { return N; }",
      "#define N 1 int f() { return N; } #undef N",
      "int N; #define N 1",
    ],
    ["a whole file with main", "int n;\nint main() { n++; }", "int n; int main() { n++; return 0; }", "main();"],
    ["nothing, after a broken directive", "#if\nvoid f() {}", "", "#if void f() {}"],
  ])("%s", (_, program, before, body) => {
    expect(parts(program)).toEqual([before, body]);
  });
});

test.each([
  ["pgTriangle(); // VK_POLYGON_MODE_LINE", ""],
  ["info.polygonMode = VK_POLYGON_MODE_LINE;", '"fillModeNonSolid"'],
  ["raster.lineWidth = 1.0f; vkCmdSetLineWidth(cb, 1);", ""],
  ["raster.lineWidth = 1.5f;", '"wideLines"'],
  ["vkCmdSetLineWidth(cb, 10);", '"wideLines"'],
  ["raster.depthClampEnable = VK_FALSE; vkCmdSetDepthBias(cb, 1, 0.0f, 2);", ""],
  ["raster.depthClampEnable = VK_TRUE; vkCmdSetDepthBias(cb, 1, 0.5f, 2);", '"depthClamp", "depthBiasClamp"'],
  ["auto state = VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT;", '"extendedDynamicState3ColorWriteMask"'],
  ["pgCreateShaderObject(PG_SHADER_VERTEX);", '"shaderObject"'],
  ["pgUseDevice({}); pgCreateShaderObject(PG_SHADER_VERTEX);", ""],
])("the default device for `%s` needs {%s}", (program, features) => {
  expect(wrapProgram(program)).toContain(`pgNeededFeatures = {${features}};`);
});

test("a damaged program is exported whole", () => {
  const cut = fc.tuple(fc.nat(TANGLED.length), fc.nat(200));
  const keepsEveryWord = ([start, length]) => {
    const program = cleanText(TANGLED.slice(0, start) + TANGLED.slice(start + length));
    const wrapped = wrapProgram(program);
    const words = program.replace(/^\s*#\s*include.*/gm, "").match(/\w+/g) ?? [];
    expect(words.filter((word) => !wrapped.includes(word))).toEqual([]);
  };
  fc.assert(fc.property(cut, keepsEveryWord), { seed: 1, numRuns: 200 });
});
