import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { GIVEN_CODE } from "@/engine/shaders/generated/given";
import { GIVEN_CODE_WITH_LINES } from "@/engine/shaders/generated/givenWithLines";
import { givenCode } from "@/engine/shaders/given";
import { readModule, shaderOf } from "@/engine/shaders/shader";
import { compileGiven } from "@/scripts/shaders/given";
import { codeOf, compileFiles, hasTool } from "./support";

const errorOf = (text, path = "a.frag") => compileFiles({ [path]: text }).problems[0];

test("the given shaders' SPIR-V is what their GLSL compiles to", async () => {
  expect(GIVEN_CODE).toEqual(await compileGiven());
  expect(GIVEN_CODE_WITH_LINES).toEqual(await compileGiven(true));
  expect(shaderOf(readModule(givenCode("flat")), "main", "fragment").inputs).toMatchObject([
    { name: "vertexColor", interpolation: "flat", line: undefined },
  ]);
});

test.runIf(hasTool("spirv-val"))("the code is still valid with our lines in it", () => {
  const input = codeOf(
    "frag",
    "layout(location = 0) out vec4 c;\nfloat f() { return 1; }\nvoid main() { c = vec4(f()); }",
  );
  expect(spawnSync("spirv-val", ["--target-env", "vulkan1.0", "-"], { input, encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test("unchanged text is not compiled again", () => {
  expect(codeOf("vert", "void main() {}")).toBe(codeOf("vert", "void main() {} // a remark"));
});

describe("errors", () => {
  test.each([
    ["void main() {\n  float a = speed;\n}", 3, "`speed` is not declared."],
    ["void main() {\n  float a = 1\n\n  a++;\n}", 3, "A `;` is missing at the end of this line."],
    ["void main() {\n  vec3 a = vec4(1);\n}", 3, "A `vec4` cannot be converted to a `vec3`."],
    ["layout(location = 0) in vec2 a;\nvoid main() { mat4(1) * a; }", 3, "`*` does not take a `mat4` and a `vec2`."],
    ["void main() { float a = (1; }", 2, "Syntax error, unexpected `;`, expecting `)` or `,`."],
    ["in vec2 uv;\nvoid main() {}", 2, "In Vulkan, every input and output needs a location."],
    ["uniform float t;\nvoid main() {}", 2, "In Vulkan, a uniform that is no sampler or image must stand in a block."],
    ["void main() { gl_FragColor = vec4(1); }", 2, "Vulkan's GLSL has no `gl_FragColor`."],
    ["\nvoid f();\nvoid main() { f(); }", 3, "`f` is called, but has no body."],
    ["void f() { f(); }\nvoid main() { f(); }", 2, "`f` is part of a recursion, which GLSL does not allow."],
    ["void mane() {}", 1, "The shader has no `main`."],
    ["#line 70\nvoid main() { x; }", 3, "`x` is not declared."],
  ])("%j", (text, line, message) => {
    expect(errorOf(`#version 450\n${text}`)).toMatchObject({ id: "PG-shader", span: { line }, message });
  });

  test("mark the token", () => {
    expect(errorOf("#version 450\nvoid main() { /* y */ y = 1; }").span).toMatchObject({ column: 23, endColumn: 24 });
  });

  test("a missing version", () => expect(errorOf("void main() {}").fix).toContain("#version 450"));

  test("what the compiler is too old for is not the user's mistake", () => {
    const text = '#version 450\n#extension GL_EXT_debug_printf : enable\nvoid main() { debugPrintfEXT("a"); }';
    expect(errorOf(text)).toMatchObject({ id: "PG-not-modelled", span: { line: 2 } });
    expect(errorOf("#version 450\nvoid main() {}", "a.geom").id).toBe("PG-not-modelled");
  });
});

describe("includes", () => {
  const main = '#version 450\n#include "lib/a.glsl"\n#if 0\n#include "absent.glsl"\n#endif\nvoid main() { f(); }';

  test("nest, may be guarded, and count only where no #if skips them", () => {
    const { problems } = compileFiles({
      "shaders/a.vert": main,
      "shaders/lib/a.glsl": '#ifndef A\n#define A\n#include "../b.glsl"\n#include <b.glsl>\n#endif',
      "shaders/b.glsl": '#pragma once\n#include "lib/a.glsl"\nvoid f() {}',
    });
    expect(problems).toEqual([]);
  });

  test("an error stands in the included file", () => {
    expect(compileFiles({ "a.vert": main, "lib/a.glsl": "\nvoid f() { x; }" }).problems[0].span.line).toBe(1_000_002);
  });

  test("a missing file is named", () => {
    expect(errorOf(main)).toMatchObject({ span: { line: 2 }, message: expect.stringContaining("`lib/a.glsl`") });
  });

  test("a file that includes itself is refused", () => {
    expect(compileFiles({ "a.vert": main, "lib/a.glsl": '#include "a.glsl"' }).problems[0].message).toContain("itself");
  });
});

describe("limits", () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `#define M${n + 1} M${n} M${n}`).join("\n");
  test.each([
    ["a long text", " ".repeat(300_000)],
    ["macros that double", `#define M0 ;\n${doubling}\nvoid main() { M60 }`],
    ["arguments that double", `#define D(x) x x\nvoid main() { ${"D(".repeat(60)};${")".repeat(60)} }`],
    ["an endless sum", `void main() { float b = 1; b = ${"b+".repeat(50_000)}1; }`],
  ])("%s", (_, text) => {
    expect(errorOf(`#version 450\n${text}`).id).toBe("PG-limit-shader-size");
    expect(codeOf("vert", `void main() { ${text.length}; }`).length).toBeGreaterThan(20);
  });
});

test.each(["nonuniformEXT(sampler2D(pictures[ids[n]], plain))", "nonuniformEXT(combined[n])"])(
  "%s compiles",
  (image) => {
    const code = codeOf(
      "frag",
      `#extension GL_EXT_nonuniform_qualifier : require
     layout(binding = 0) uniform texture2D pictures[4];
     layout(binding = 1) uniform sampler plain;
     layout(binding = 2) uniform sampler2D combined[4];
     layout(location = 0) flat in int n;
     layout(location = 0) out vec4 color;
     const int ids[2] = int[](3, 1);
     void main() { color = texture(${image}, vec2(0)); }`,
    );
    expect(readModule(code).capabilities).toContain("ShaderNonUniform");
  },
);
