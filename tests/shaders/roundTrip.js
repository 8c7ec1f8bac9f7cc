// GLSL ES is checked without a browser: glslang compiles it again, and the CPU runs that.
import { writeEs } from "@/engine/shaders/es/write";
import { readModule, shaderOf } from "@/engine/shaders/shader";
import { compileFiles } from "./support";

const VECTORS = { float: "vec4", int: "ivec4", uint: "uvec4" };

/** Knows locations, the buffer at binding 0 and plain 2D samplers. */
export function esOf(shader, overrides = {}) {
  const declarations = new Set();
  const port =
    (direction) =>
    ({ builtIn, location, component, kind }) => {
      if (builtIn) return undefined;
      const flat = direction === "in" ? "flat" : "";
      declarations.add(`layout(location = ${location}) ${flat} ${direction} ${VECTORS[kind]} ${direction}${location};`);
      return `${direction}${location}[${component}]`;
    };
  const written = writeEs(shader, {
    input: port("in"),
    output: port("out"),
    word(_, index) {
      declarations.add("layout(binding = 0) uniform Words { uvec4 words[64]; };");
      return `words[${index} >> 2][${index} & 3]`;
    },
    bufferSize: () => undefined,
    image: () => undefined,
    flipY: false,
    exhausted: "discard;",
    maxTurns: 10_000,
    ...overrides,
  });
  const head = ["#version 310 es", "precision highp float;", "precision highp int;", ...declarations];
  return { ...written, text: [...head, written.source, "void main() { shade(); }"].join("\n") };
}

export function throughEs(shader) {
  const { text, unsupported } = esOf(shader);
  const { code, problems } = compileFiles({ "es.frag": text });
  if (!code) throw new Error(unsupported ?? `${problems[0].message}\n${text.split("\n")[problems[0].span.line - 1]}`);
  return shaderOf(readModule(code), "main", "fragment");
}
