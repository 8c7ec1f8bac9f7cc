import { describe, expect, test } from "vitest";
import { runnerOf } from "@/engine/shaders/cpu/runner";
import { checkRunnable } from "@/engine/shaders/lower/lower";
import { dispatch, resourcesOf, shade, shaderFrom, thrownBy } from "./support";

const counting = (length, Type = Float32Array) => Type.from({ length }, (_, n) => n);

describe("buffers", () => {
  test("a block is read at its offsets and strides", () => {
    const shader = shaderFrom(
      "comp",
      `struct Lamp { vec3 at; float size; vec2 cone; };
       layout(binding = 0) uniform Scene { float a; vec3 b; float list[2]; mat2 m; layout(row_major) mat2x3 r; Lamp lamps[2]; };
       layout(binding = 1) buffer Out { float o[]; };
       layout(push_constant) uniform Push { layout(offset = 4) int one; };
       void main() {
         Lamp lamp = lamps[one];
         float all[] = { b.y, list[one], m[1].y, m[one][one], r[1].z, r[one][one], (r * vec2(0, 1)).x, lamp.cone.y, o.length() };
         for (int n = 0; n < all.length(); n++) o[n] = all[n];
       }`,
    );
    const out = new Float32Array(9);
    dispatch(shader, { 0: counting(64), 1: out, pushConstants: Int32Array.of(0, 1) });
    expect([...out]).toEqual([5, 12, 21, 21, 33, 29, 25, 49, 9]);
  });

  test("an array of blocks is indexed at run time", () => {
    const text = "layout(binding = 0) buffer B { int x; } b[3]; void main() { b[gl_WorkGroupID.x].x += b[0].x; }";
    const blocks = [0, 7, 9].map((x) => Int32Array.of(x));
    dispatch(shaderFrom("comp", text.replace("b[0].x", "int(gl_WorkGroupID.x)")), [blocks], [3, 1, 1]);
    expect(blocks.map(([x]) => x)).toEqual([0, 8, 11]);
  });

  test("an access beyond the range is noted, and harms nothing", () => {
    const memory = counting(8, Int32Array);
    const text =
      "layout(local_size_x = 8) in; layout(binding = 0) buffer B { int x[]; };\nvoid main() { x[gl_LocalInvocationIndex] = -1; }";
    const { outOfBounds } = dispatch(shaderFrom("comp", text), [memory.subarray(2, 5)]);
    expect([...memory]).toEqual([0, 1, -1, -1, -1, 5, 6, 7]);
    expect(outOfBounds).toMatchObject({ slot: { binding: 0 }, offset: 12, size: 12, writes: true, line: 3 });
  });

  test("a store is seen by the next load", () => {
    const memory = Int32Array.of(1, 0);
    dispatch(shaderFrom("comp", "layout(binding = 0) buffer B { int x, y; }; void main() { x = x + 1; y = x * 5; }"), [
      memory,
    ]);
    expect([...memory]).toEqual([2, 10]);
  });
});

describe("compute", () => {
  test.each([4, 64, 512])("a sum through shared memory, in groups of %i", (size) => {
    const shader = shaderFrom(
      "comp",
      `layout(local_size_x_id = 0) in;
       layout(binding = 0) buffer B { uint total, largest; uint each[]; };
       shared uint part[gl_WorkGroupSize.x];
       void main() {
         uint me = gl_LocalInvocationID.x;
         part[me] = gl_GlobalInvocationID.x;
         for (uint span = gl_WorkGroupSize.x / 2; span > 0; span >>= 1) {
           barrier();
           if (me < span) part[me] += part[me + span];
         }
         if (me != 0) return;
         each[gl_WorkGroupID.x] = part[0];
         atomicAdd(total, part[0]);
         atomicMax(largest, part[0]);
       }`,
      { 0: size },
    );
    const memory = new Uint32Array(7);
    dispatch(shader, [memory], [5, 1, 1]);
    const each = [0, 1, 2, 3, 4].map((group) => group * size * size + (size * (size - 1)) / 2);
    expect([...memory]).toEqual([each.reduce((a, b) => a + b), each[4], ...each]);
  });

  test("each invocation has its own numbers", () => {
    const memory = new Uint32Array(6 * 6 * 2);
    const text = `layout(local_size_x = 3, local_size_y = 2) in; layout(binding = 0) buffer B { uint x[2][6][6]; };
      void main() { uvec3 g = gl_GlobalInvocationID; x[g.z][g.y][g.x] += gl_LocalInvocationIndex + 10 * gl_WorkGroupID.y + 100 * gl_NumWorkGroups.y; }`;
    dispatch(shaderFrom("comp", text), [memory], [2, 3, 2]);
    const row = (n) => Math.floor(n / 6) % 6;
    expect(memory).toEqual(memory.map((_, n) => (n % 3) + 3 * (row(n) % 2) + 10 * (row(n) >> 1) + 300));
  });

  test("atomics hand out each value once", () => {
    const memory = new Int32Array(11);
    const text = `layout(local_size_x = 8) in; layout(binding = 0) buffer B { int next, first, least; int x[]; };
      void main() { int me = int(gl_LocalInvocationIndex) + 1;
        x[atomicAdd(next, 1)] = me; atomicCompSwap(first, 0, me); atomicMin(least, -me); }`;
    dispatch(shaderFrom("comp", text), [memory]);
    expect([...memory]).toEqual([8, 1, -8, 1, 2, 3, 4, 5, 6, 7, 8]);
  });

  test("a dispatch stops at its budget", () => {
    const runner = runnerOf(shaderFrom("comp", "void main() {}"));
    runner.bind(resourcesOf());
    expect(runner.dispatch([65535, 65535, 65535], 100_000)).toBe(false);
  });
});

describe("fragments", () => {
  const HEAD =
    "layout(location = 0) in vec2 p; layout(location = 0) out vec4 o; layout(binding = 0) uniform sampler2D maps[2];\n";
  /** One quad, with x in 1 and 2, and y in 3 and 5. */
  const quad = (body, image) =>
    shade(
      shaderFrom("frag", `${HEAD}void main() { ${body} }`),
      4,
      ({ component }, lane) => (component ? 3 + (lane & 2) : 1 + (lane & 1)),
      resourcesOf({}, image),
    );
  /** An image whose texel is what `show` picks from its use. */
  const showing = (show) => (use) => (operands, result, lanes, count) => {
    for (const lane of lanes.subarray(0, count)) {
      for (const [n, shown] of show(operands, use).entries()) result[n].float[lane] = shown.float?.[lane] ?? shown;
    }
  };

  test("derivatives", () => {
    expect(quad("float f = p.x * p.y; o = vec4(dFdxFine(f), dFdyFine(f), dFdxCoarse(f), fwidth(f));")).toEqual([
      [3, 2, 3, 5],
      [3, 4, 3, 7],
      [5, 2, 3, 7],
      [5, 4, 3, 9],
    ]);
  });

  test.each([
    ["after a discard", "if (p.x + p.y < 8) { if (p != vec2(2, 5)) discard; } o = texture(maps[0], p * 2);"],
    ["in a branch", "if (p == vec2(2, 5)) o = texture(maps[0], p * 2);"],
    ["after a return", "if (p != vec2(2, 5)) return; o = texture(maps[0], p * 2);"],
  ])("a lone pixel has its gradients %s", (_, body) => {
    expect(
      quad(
        body,
        showing(({ dx, dy }) => [...dx, ...dy]),
      )[3],
    ).toEqual([2, 0, 0, 4]);
  });

  test("a discard ends its loop, also for a pixel that goes on as a helper", () => {
    const results = quad("for (float x = p.x; x != 1; x++) if (x > 1.5) discard; o = vec4(dFdy(p.y));");
    expect(results).toEqual([[2, 2, 2, 2], null, [2, 2, 2, 2], null]);
  });

  test("projection and the choice of a descriptor are resolved", () => {
    const image = showing(({ coordinate, lod }, use) => [...coordinate, lod, use.image.element]);
    expect(quad("o = textureProjLod(maps[int(p.x) - 1], vec4(p, 9, 2), 3);", image).slice(0, 2)).toEqual([
      [0.5, 1.5, 3, 0],
      [1, 1.5, 3, 1],
    ]);
  });

  test("interpolation at an offset", () => {
    const shader = shaderFrom("frag", `${HEAD}void main() { o.xy = interpolateAtOffset(p, vec2(0.25, 0)); }`);
    const input = ({ builtIn }, lane) => (builtIn ? 1 + 2 * (lane & 1) : lane & 1);
    expect(shade(shader, 4, input)[0][0]).toBe(0.5);
  });

  test("helpers store nothing", () => {
    const runner = runnerOf(
      shaderFrom("frag", "layout(binding = 0) buffer B { int n; }; void main() { atomicAdd(n, 1); }"),
    );
    const memory = new Int32Array(1);
    runner.bind(resourcesOf([memory]));
    runner.helper.set([0, 1, 1, 0]);
    runner.run(4);
    expect([memory[0], runner.hasSideEffects]).toEqual([2, true]);
  });
});

test("what depends on uniforms alone is computed once, anew for each bind", () => {
  const shader = shaderFrom(
    "vert",
    `layout(binding = 0) uniform U { mat4 m; }; layout(location = 0) in vec4 p;
     void main() { mat4 all = m * m * inverse(m); gl_Position = all * p; }`,
  );
  for (const scale of [2, 4]) {
    const m = Float32Array.from({ length: 16 }, (_, n) => (n % 5 ? 0 : scale));
    expect(shade(shader, 100, (_, lane) => lane, resourcesOf([m]))[99]).toEqual(Array(4).fill(99 * scale));
    expect(runnerOf(shader).work).toBeLessThan(100 * 70);
  }
});

test("an endless loop is an error on its line", () => {
  const text =
    "layout(local_size_x = 128) in; layout(binding = 0) buffer B { float x; };\nvoid main() {\n float y = x;\n while (y < 2) y = sin(sin(sin(y)));\n}";
  const error = thrownBy(() => dispatch(shaderFrom("comp", text.replace("\n}", "x = y; }")), [new Float32Array(1)]));
  expect(error).toMatchObject({ id: "PG-limit-shader-steps", line: 5 });
});

test.each([
  ["", "gl_FragDepth = float(double(gl_FragCoord.x) / 3);", "`double`"],
  ["#extension GL_KHR_shader_subgroup_arithmetic : enable", "gl_FragDepth = subgroupAdd(gl_FragCoord.x);", "subgroup"],
  [
    "#extension GL_EXT_nonuniform_qualifier : enable",
    "gl_FragDepth = texture(maps[int(gl_FragCoord.x)], vec2(0)).x;",
    "unsized array",
  ],
])("what is not modelled is named, on its line: %s %s", (head, body, named) => {
  const shader = shaderFrom("frag", `${head}\nlayout(binding = 0) uniform sampler2D maps[];\nvoid main() {\n${body} }`);
  expect(thrownBy(() => checkRunnable(shader))).toMatchObject({
    id: "PG-not-modelled",
    line: 5,
    message: expect.stringContaining(named),
  });
});
