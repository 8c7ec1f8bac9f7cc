import { expect, test } from "vitest";
import { damage, outcomeOf } from "./fuzz";
import { codeOf, seeded } from "./support";

const SHADERS = {
  vert: `layout(constant_id = 0) const int N = 2;
    layout(binding = 0) uniform U { mat4 bones[N + 1]; layout(row_major) mat3 turn; };
    layout(location = 0) in vec4 p; layout(location = 1) out Out { flat ivec2 cell; vec3 normal; };
    void main() { gl_Position = inverse(bones[gl_VertexIndex]) * p; normal = normalize(p.xyz * turn); cell = ivec2(p.zw); }`,
  frag: `layout(binding = 0) uniform texture2D maps[2]; layout(binding = 1) uniform sampler near;
    layout(location = 0) in vec3 p; layout(location = 0) out vec4 color;
    struct Pair { vec2 a; float b[2]; };
    float shade(inout Pair pair, int n) { switch (n) { case 0: discard; case 1: pair.b[n]++; default: return fwidth(pair.a.x); } }
    void main() { Pair pair = Pair(p.xy, float[](1, 2));
      color = textureProj(sampler2D(maps[int(p.z)], near), p) * (p.x > 0 && shade(pair, int(p.y)) > 0 ? pair.b[1] : 2); }`,
  comp: `layout(local_size_x = 4) in; layout(binding = 0) buffer B { uint n; vec2 list[]; };
    layout(binding = 1, r32ui) uniform uimage2D marks; shared float part[4];
    void main() { part[gl_LocalInvocationIndex] = list.length(); barrier();
      list[atomicAdd(n, 1)].x = part[0] + imageAtomicMax(marks, ivec2(gl_GlobalInvocationID), packHalf2x16(list[0])); }`,
};

test.each(Object.keys(SHADERS))("a damaged .%s runs, or is refused with a shader error", (extension) => {
  const code = codeOf(extension, SHADERS[extension]);
  expect(outcomeOf(code)).toBe("ran");
  const random = seeded(1);
  const outcomes = Array.from({ length: 400 }, () => outcomeOf(damage(code, random)));
  expect([...new Set(outcomes)]).toEqual(expect.arrayContaining(["ran", "PG-shader"]));
});

test.each([
  [
    "calls that double",
    `${Array.from({ length: 40 }, (_, n) => `void f${n + 1}() { f${n}(); f${n}(); }`).join("\n")} void main() { f40(); }`,
    "size",
  ],
  [
    "a long chain of calls",
    `${Array.from({ length: 300 }, (_, n) => `void f${n + 1}() { f${n}(); }`).join("\n")} void main() { f300(); }`,
    "depth",
  ],
  ["deep branches", `void main() { ${"if (x > 1) ".repeat(300)} x++; }`, "depth"],
  ["a huge array", "void main() { float all[100000000]; x = all[int(x)]; }", "size"],
  ["a huge workgroup", "layout(local_size_x = 1024, local_size_y = 1024) in; void main() {}", "size"],
])("%s meets a limit", (_, text, limit) => {
  const code = codeOf("comp", `layout(binding = 0) buffer B { float x; }; void f0() { x++; }\n${text}`);
  expect(outcomeOf(code)).toBe(`PG-limit-shader-${limit}`);
});
