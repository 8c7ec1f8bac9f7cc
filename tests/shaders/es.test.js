import { expect, test } from "vitest";
import { esOf, throughEs } from "./roundTrip";
import { resourcesOf, shade, shaderFrom } from "./support";

const OUT = "layout(location = 0) out vec4 o;";

test("none of the shader's names gets out", () => {
  const { source } = esOf(
    shaderFrom(
      "frag",
      `layout(location = 0) in vec4 secretIn; layout(location = 0) out vec4 secretOut;
       layout(binding = 0) uniform Secret { vec4 secretMember; } secretBlock;
       vec4 secretFunction(vec4 secret) { return secret * secretBlock.secretMember; }
       void main() { secretOut = secretFunction(secretIn); }`,
    ),
  );
  expect(source).toContain("out0[3]");
  expect(source).not.toMatch(/secret/i);
});

test("a block is read at its own offsets", () => {
  const text = `${OUT} layout(location = 0) flat in int n;
    layout(std430, binding = 0) readonly buffer B { layout(offset = 8) float list[3]; vec2 v; };
    void main() { o = vec4(list[n], list[0], v); }`;
  const words = resourcesOf([Float32Array.from({ length: 8 }, (_, n) => n)]);
  expect(shade(throughEs(shaderFrom("frag", text)), 1, () => 2, words)).toEqual([[4, 2, 6, 7]]);
});

test("a loop that does not end reaches the painter's statement", () => {
  const shader = shaderFrom("frag", `${OUT} layout(location = 0) in float x; void main() { while (o.x != x) o.x++; }`);
  expect(esOf(shader).hasLoops).toBe(true);
  expect(shade(throughEs(shader), 2, (_, lane) => [3, 0.5][lane])).toEqual([[3, 0, 0, 0], null]);
});

test("an image's use goes to the painter, with implicit derivatives", () => {
  const text = `${OUT} layout(binding = 3) uniform sampler2D map; void main() { o = textureOffset(map, vec2(0.5), ivec2(1, 2)); }`;
  const image = ({ action, image }, operands) => `${action}${image.binding}${JSON.stringify(operands)}`;
  expect(esOf(shaderFrom("frag", text), { image }).source).toContain(
    'sample3{"coordinate":["0.5","0.5"],"offset":["1","2"]}',
  );
});

test.each([
  ["layout(binding = 0) buffer B { int n; }; void main() { n = 1; }", "it stores to a buffer"],
  ["layout(binding = 0) buffer B { int n; }; void main() { atomicAdd(n, 1); }", "it uses atomics"],
  [
    "layout(binding = 0, rgba8) uniform image2D i; void main() { imageStore(i, ivec2(0), vec4(1)); }",
    "it stores to an image",
  ],
  [
    `${OUT} layout(binding = 0) uniform sampler2D map;
     void main() { ${"for (int n = 0; n < 3; n++) { ".repeat(3)} o += texture(map, o.xy); }}} }`,
    "it samples in deeply nested loops",
  ],
  [`${OUT} void main() { o.x = gl_SampleID; }`, "it reads the built-in SampleId"],
])("what WebGL cannot do is said: %s", (text, unsupported) => {
  expect(esOf(shaderFrom("frag", text))).toMatchObject({ unsupported });
});

test("a long array that is indexed at run time stays an array", () => {
  const shader = shaderFrom(
    "frag",
    `${OUT} layout(location = 0) flat in int n; struct Item { vec2 at; int rank; };
     void main() {
       Item items[40];
       items[0].rank = -1;
       for (int i = 1; i < 40; i++) items[i] = Item(items[i - 1].at + vec2(0.5, i), items[i - 1].rank - 1);
       o = vec4(items[n].at, items[n].rank, items[3].at[n & 1]);
     }`,
  );
  expect(esOf(shader).source).not.toContain("== 20u");
  for (const form of [shader, throughEs(shader)]) {
    expect(shade(form, 2, (_, lane) => [4, 41][lane])).toEqual([
      [2, 10, -5, 1.5],
      [0, 0, 0, 6],
    ]);
  }
});
