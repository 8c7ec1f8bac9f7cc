import { describe, expect, test } from "vitest";
import { probe } from "@/engine/explain/probe";
import { paint } from "@/engine/gpu/fragments/paint";
import { shaderFrom } from "../shaders/support.js";
import { bound, clear, command, cover, fragmentOf, readBack, reds, region, sampler, targetOf } from "./shading.js";
import { attribute, draw, finish, image, range, rect, view } from "./work.js";

const floats = (batch, from) => readBack(batch, from, new Float32Array(from.width * from.height));
const WHITE = fragmentOf("color = vec4(1);");
const vertexOf = (body, declarations = "") => shaderFrom("vert", `${declarations} void main() { ${body} }`);
const CORNER = "vec2 at = vec2(gl_VertexIndex & 2, gl_VertexIndex << 1 & 2);";

test("varyings are corrected for perspective unless they say otherwise, and flat ones are the provoking vertex's", () => {
  const row = image("R32_SFLOAT", 1, 1);
  const received = (qualified, state) => {
    const vertex = vertexOf(
      `${CORNER} gl_Position = vec4(at * 2 - 1, 0, 1) * (gl_VertexIndex == 2 ? 3 : 1); value = gl_VertexIndex / 2 * 10;`,
      `layout(location = 1) out ${qualified} value;`,
    );
    const fragment = shaderFrom(
      "frag",
      `layout(location = 1) in ${qualified} value; layout(location = 0) out float red; void main() { red = value; }`,
    );
    return floats([cover(row, fragment, { vertex, state })], row)[0];
  };
  expect(received("float")).toBeCloseTo(1);
  expect(received("noperspective float")).toBeCloseTo(2.5);
  expect(received("flat int")).toBe(0);
  expect(received("flat int", { provokingVertexMode: "VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT" })).toBe(10);
});

test("derivatives, discard and gl_FrontFacing", () => {
  expect(reds(3, fragmentOf("color = vec4(dFdx(uv.x) + dFdy(uv.y));"))).toEqual([1.333, 1.333, 1.333]);
  expect(reds(3, fragmentOf("if (gl_FragCoord.x == 1.5) discard; color = vec4(gl_FrontFacing ? 1 : 2);"))).toEqual([
    1, 0, 1,
  ]);
});

test("attributes are read by vertex and by instance, and as zeros past the end", () => {
  const row = image("R32_SFLOAT", 4, 1);
  const vertex = vertexOf(
    "gl_Position = vec4((place + 0.5) / 2 - 1, 0, 0, 1); gl_PointSize = 1; uv = vec2(value + 100, 0);",
    "layout(location = 0) in float value; layout(location = 1) in uint place; layout(location = 0) out vec2 uv;",
  );
  const attributes = [
    { ...attribute(0, "R32_SFLOAT", Float32Array.of(0, 1, 2, 3), 8), offset: 4 },
    { ...attribute(1, "R8_UINT", Uint8Array.of(3, 1)), perInstance: true },
  ];
  const points = (vertexOffset) => ({
    vertex,
    attributes,
    state: { topology: "VK_PRIMITIVE_TOPOLOGY_POINT_LIST" },
    range: { count: 1, instanceCount: 2, vertexOffset, firstIndex: 0, firstInstance: 0 },
  });
  const shown = (first) => floats([cover(row, fragmentOf("color = uv.xxxx;"), points(first))], row);
  expect(shown(1)).toEqual([0, 103, 0, 103]);
  expect(shown(2)).toEqual([0, 100, 0, 100]);
});

test("a point has its size and gl_PointCoord", () => {
  const row = image("R32_SFLOAT", 4, 1);
  const vertex = vertexOf("gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 2;");
  const point = { vertex, count: 1, state: { topology: "VK_PRIMITIVE_TOPOLOGY_POINT_LIST" } };
  expect(floats([cover(row, fragmentOf("color = gl_PointCoord.xxxx;"), point)], row)).toEqual([0, 0.25, 0.75, 0]);
});

test("a clip distance cuts, and a cull distance drops only what is wholly outside", () => {
  const row = image("R32_SFLOAT", 4, 1);
  const drawn = (line) =>
    floats([cover(row, WHITE, { vertex: vertexOf(`${CORNER} gl_Position = vec4(at * 2 - 1, 0, 1); ${line}`) })], row);
  expect(drawn("gl_ClipDistance[0] = 1; gl_ClipDistance[1] = gl_Position.x;")).toEqual([0, 0, 1, 1]);
  expect(drawn("gl_CullDistance[0] = gl_Position.x;")).toEqual([1, 1, 1, 1]);
  expect(drawn("gl_CullDistance[0] = -1;")).toEqual([0, 0, 0, 0]);
});

test("gl_FragDepth is tested and stored in the attachment's format", () => {
  const [row, depth] = [image("R32_SFLOAT", 2, 1), image("D16_UNORM", 2, 1)];
  const batch = [
    clear(depth, { depth: 0.5 }),
    cover([row, depth], fragmentOf("color = vec4(1); gl_FragDepth = uv.x;")),
  ];
  expect(floats(batch, row)).toEqual([1, 0]);
  expect(readBack(batch, depth, new Uint16Array(2))).toEqual([16384, 32768]);
});

test("each attachment has its own format and blending, and sRGB blends in linear light", () => {
  const [srgb, whole] = [image("B8G8R8A8_SRGB", 1, 1), image("R32_UINT", 1, 1)];
  const fragment = fragmentOf("color = vec4(0.25, 0, 0, 1); id = 0xFFFFFFFEu;", "layout(location = 1) out uint id;");
  const { state } = draw({});
  const blendEquation = {
    ...state.blendEquation,
    srcColorBlendFactor: "VK_BLEND_FACTOR_ONE",
    dstColorBlendFactor: "VK_BLEND_FACTOR_ONE",
  };
  const twice = cover([srgb, whole], fragment, {
    instanceCount: 2,
    state: { blendEnable: true, blendEquation },
    furtherBlends: [state],
  });
  expect(readBack([twice], srgb, new Uint8Array(4))[2]).toBe(188);
  expect(readBack([twice], whole, new Uint32Array(1))).toEqual([0xfffffffe]);
});

describe("four samples", () => {
  const [many, one] = [image("R32_SFLOAT", 1, 1, { samples: 4 }), image("R32_SFLOAT", 1, 1)];
  const resolved = (fragment, more) =>
    floats([cover(many, fragment, more), command("resolve", { from: region(many), to: region(one) })], one)[0];
  const STEP = fragmentOf("color = vec4(gl_FragCoord.x > 0.7);");

  test("are covered one by one", () => {
    expect(resolved(WHITE, { vertex: vertexOf(`${CORNER} gl_Position = vec4(at * 2 + vec2(0.5, -1), 0, 1);`) })).toBe(
      0.25,
    );
    expect(resolved(WHITE, { state: { sampleMask: 0b1011 } })).toBe(0.75);
    expect(resolved(fragmentOf("color = vec4(1, 1, 1, 0.5);"), { state: { alphaToCoverageEnable: true } })).toBe(0.5);
  });

  test("are shaded together, unless sample shading is asked for", () => {
    expect([resolved(STEP), resolved(STEP, { minSampleShading: 1 })]).toEqual([0, 0.25]);
    expect(resolved(fragmentOf("color = vec4(gl_SampleID);"))).toBe(1.5);
    const eachSample = "layout(location = 0) sample in vec2 uv; layout(location = 0) out float red;";
    expect(resolved(shaderFrom("frag", `${eachSample} void main() { red = float(uv.x > 0.7); }`))).toBe(0.25);
  });
});

test("a later pass reads an earlier one, as a texture or as an input attachment, and a probe follows it", () => {
  const [first, screen] = [image("R16G16B16A16_SFLOAT", 4, 2), image("R8G8B8A8_UNORM", 4, 2)];
  for (const [read, declaration] of [
    ["texture(before, uv)", "layout(binding = 0) uniform sampler2D before;"],
    ["subpassLoad(before)", "layout(binding = 0, input_attachment_index = 0) uniform subpassInput before;"],
  ]) {
    const bindings = bound({ view: view(first), sampler: sampler() });
    const second = cover(screen, fragmentOf(`color = ${read} / 4;`, declaration), { bindings, step: 2 });
    const { scene } = finish(
      [cover(first, fragmentOf("color = floor(gl_FragCoord) + 1;"), { step: 1 }), second],
      screen,
    );
    expect([...paint(scene).subarray(24, 26)]).toEqual([191, 128]);
    expect(probe(scene, { x: 2, y: 1 }).values.color.slice(0, 2)).toEqual([191, 128]);
  }
});

describe("limits", () => {
  const screen = image("R8G8B8A8_UNORM", 2048);
  const problemsOf = (fragment, more) => finish([cover(screen, fragment, { step: 9, ...more })], screen).problems;

  test("a fragment's endless loop is an error on its line, before anything paints", () => {
    expect(
      problemsOf(fragmentOf("float x = uv.x; while (uv.y > 0.9 && x >= 0) x = fract(x * 3); color = vec4(x);")),
    ).toMatchObject([
      { id: "PG-limit-shader-steps", severity: "error", span: { line: 3 }, message: expect.stringContaining("line 9") },
    ]);
  });

  test("clears that would stall the browser are refused, but not those that a later one covers", () => {
    const clears = (width) =>
      Array(300).fill({ ...clear(screen, { color: [0, 0, 0, 1] }, 4), area: rect(width, 2048) });
    expect(finish(clears(2047), screen).problems).toMatchObject([{ id: "PG-limit-overdraw", span: { line: 4 } }]);
    expect(finish(clears(2048), screen).problems).toEqual([]);
  });

  test("a long loop over a large picture is refused, and a short one is not", () => {
    const loop = (turns) =>
      fragmentOf(`vec2 z = uv; for (int i = 0; i < ${turns}; i++) z = sin(z.yx * 3); color = z.xyxy;`);
    expect(problemsOf(loop(20000))).toMatchObject([{ id: "PG-limit-shading", span: { line: 9 } }]);
    expect(problemsOf(loop(200))).toEqual([]);
  });
});

test("a fragment shader's stores happen once, however often the picture is painted", () => {
  const [screen, counter] = [image("R8G8B8A8_UNORM", 3, 3), new Uint32Array(1)];
  const fragment = fragmentOf(
    "color = vec4(atomicAdd(count, 1) / 255.0 + dFdx(uv.y));",
    "layout(binding = 0) buffer Counter { uint count; };",
  );
  const { scene } = finish(
    [cover(screen, fragment, { target: targetOf(screen), bindings: bound({ buffer: range(counter) }) })],
    screen,
  );
  const pictures = [paint(scene), paint(scene)];
  expect(counter[0]).toBe(9);
  expect(pictures[0]).toEqual(pictures[1]);
  expect(new Set(pictures[0].filter((_, at) => at % 4 === 0)).size).toBe(9);
});
