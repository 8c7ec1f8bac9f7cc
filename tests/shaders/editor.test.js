import { expect, test } from "vitest";
import { completeGlsl, hoverGlsl, signatureHelpGlsl } from "@/engine/shaders/editor/assist";
import { builtInsOf } from "@/engine/shaders/editor/builtIns";
import { codeOf } from "./support";

const HEAD = `#version 450
#define TURNS 3
struct Lamp { vec3 at, tint; float size; };
layout(binding = 0) uniform Scene { mat4 view; Lamp lamps[2]; } scene;
layout(push_constant) uniform Push { float time; };
layout(location = 0) in vec2 uv;
vec3 shine(in Lamp lamp, float strength) { float hidden = 1; return lamp.tint; }
`;

/** `|` marks the cursor. */
function ask(question, marked, stage = "frag") {
  const before = (HEAD + marked).split("|")[0].split("\n");
  return question((HEAD + marked).replace("|", ""), { line: before.length, column: before.at(-1).length + 1 }, stage);
}
const offered = (marked, stage) => ask(completeGlsl, marked, stage).map(({ label }) => label);

test("completion offers what is in scope, nearest first", () => {
  const names = offered(
    "void main() { for (int gone = 0; gone < 2; gone++) { } float a = f(1, uv), b; { int c; } s| int later; }",
  );
  expect(names.slice(0, 6)).toEqual(["b", "a", "main", "shine", "uv", "time"]);
  expect(names).toEqual(expect.arrayContaining(["scene", "Lamp", "TURNS", "gl_FragCoord", "smoothstep", "vec3"]));
  for (const name of ["hidden", "lamp", "gone", "c", "later", "view", "gl_Position"]) expect(names).not.toContain(name);
  expect(offered("void main() { gl_| }", "vert")).toContain("gl_Position");
});

test.each([
  ["scene.|", ["view", "lamps"]],
  ["scene.lamps[TURNS - 2].t|", ["at", "tint", "size"]],
  ["scene.lamps.|", ["length"]],
  ["uv.|", ["x", "y", "xy", "r", "g", "rg"]],
  ["scene.view[0].xy.|", ["x", "y", "xy", "r", "g", "rg"]],
  ["shine(scene.lamps[0], 1.0).rg.|", ["x", "y", "xy", "r", "g", "rg"]],
  ["1.|", []],
  ["// u|", []],
  ["vec3 n|", []],
  ["unknown.|", []],
])("after %s", (typed, names) => expect(offered(`void main() { ${typed}\n}`)).toEqual(names));

test("a layout offers its own words", () => {
  expect(offered("layout(set = 0, b|")).toContain("binding");
  expect(offered("layout(set = 0, b|")).not.toContain("barrier");
});

test("a hover shows the declaration, and what a built-in does", () => {
  expect(ask(hoverGlsl, "void main() { u|v; }")).toMatchObject({
    code: "layout(location = 0) in vec2 uv",
    span: { line: 8, column: 15, endColumn: 17 },
  });
  expect(ask(hoverGlsl, "void main() { scene.lamps[0].|tint; }").code).toBe("vec3 tint");
  expect(ask(hoverGlsl, "void f(int a, out vec2 uv) { u|v; }").code).toBe("out vec2 uv");
  expect(ask(hoverGlsl, "layout(location = 1) fl|at in int n;").about).toContain("provoking vertex");
  expect(ask(hoverGlsl, "void main() { | uv; }")).toBeUndefined();
});

test("signature help follows the commas", () => {
  expect(ask(signatureHelpGlsl, "void main() { shine(Lamp(a, b, c), |")).toMatchObject({
    label: "vec3 shine(in Lamp lamp, float strength)",
    parameters: [{ name: "lamp" }, { name: "strength" }],
    activeParameter: 1,
  });
});

test("no place in a broken text throws", () => {
  const text = `${HEAD}} ) ] . , { struct { layout( for (; "a /* .`;
  for (let end = 0; end <= text.length; end++) {
    const lines = text.slice(0, end).split("\n");
    const position = { line: lines.length, column: lines.at(-1).length + 1 };
    for (const cut of [text, text.slice(0, end), text.slice(end)]) {
      for (const question of [hoverGlsl, signatureHelpGlsl]) expect(() => question(cut, position)).not.toThrow();
      expect(completeGlsl(cut, position)).toBeInstanceOf(Array);
    }
  }
});

test.each(["vert", "frag", "comp"])("the compiler accepts each built-in as it is described, in a .%s", (stage) => {
  const concrete = (code) => code.replace(/\bT\b/g, "float").replace(/\b(b?vec|mat)\b/g, "$12");
  const uses = builtInsOf(stage)
    .filter(({ kind, name }) => /function|variable/.test(kind) && !/atomic|interpolate|^image|QueryLod/i.test(name))
    .map(({ kind, name, type, code }, n) => {
      if (kind === "variable") return `void use${n}() { ${type} x = ${name}${code.endsWith("]") ? "[0]" : ""}; }`;
      const given = /\((.*)\)/
        .exec(code)[1]
        .split(", ")
        .map((label) =>
          /ivec2 offset/.test(label) ? "ivec2(1)" : /channel/.test(label) ? "1" : label.split(" ").at(-1),
        );
      const call = `${name}(${given})`;
      return concrete(code).replace(name, `use${n}`) + (type === "void" ? `{ ${call}; }` : `{ return ${call}; }`);
    });
  expect(uses.length).toBeGreaterThan(90);
  const head = stage === "comp" ? "layout(local_size_x = 2) in;" : "";
  expect(codeOf(stage, `${head}\n${uses.join("\n")}\nvoid main() {}`).length).toBeGreaterThan(20);
});
