import { describe, expect, test } from "vitest";
import { paint } from "@/engine/gpu/fragments/paint";
import { Gpu } from "@/engine/gpu/gpu";
import { run } from "@/engine/run";
import { bound, clear, command, cover, dispatch, download, fragmentOf, region, sampler, upload } from "./shading.js";
import { image, range, rect, view } from "./work.js";

const rgba = (more) => image("R8G8B8A8_UNORM", 32, 32, more);
const ONE = fragmentOf("color = vec4(1);");
const HALF = fragmentOf("color = vec4(.5);");
const BLACK = { color: [0, 0, 0, 0] };
const discard = (of, by, step = 7) => command("discard", { target: view(of), by }, step);
const texels = (width, height = width) => new Uint8Array(width * height * 4).fill(128);
const LEFT = { state: { scissor: rect(16, 32) } };
const blending = (dstColorBlendFactor) => ({
  blendEnable: true,
  blendEquation: {
    srcColorBlendFactor: "VK_BLEND_FACTOR_SRC_ALPHA",
    dstColorBlendFactor,
    colorBlendOp: "VK_BLEND_OP_ADD",
    srcAlphaBlendFactor: "VK_BLEND_FACTOR_ONE",
    dstAlphaBlendFactor: "VK_BLEND_FACTOR_ONE",
    alphaBlendOp: "VK_BLEND_OP_ADD",
  },
});
const OVER = { state: blending("VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA"), step: 9 };

function sample(screen, source, body = "color = texture(source, uv);", more = {}) {
  const fragment = fragmentOf(body, "layout(binding = 0) uniform sampler2D source;");
  return cover(screen, fragment, { bindings: bound({ view: view(source), sampler: sampler() }), step: 9, ...more });
}

const compute = (body, groups, ...descriptors) =>
  dispatch(
    `layout(local_size_x = 8, local_size_y = 8) in; layout(binding = 0, rgba8) uniform image2D data;
    layout(binding = 1) buffer Sum { float sum; };
    void main() { ivec2 at = ivec2(gl_GlobalInvocationID); ${body} }`,
    bound(...descriptors),
    groups,
    8,
  );
const STORE = "imageStore(data, at, vec4(1));";

/** `work` gets the screen, another image and a depth image. */
function warningsOf(work, unwritten) {
  const [gpu, screen] = [new Gpu(), rgba()];
  if (unwritten) gpu.unwrittenIn = () => unwritten;
  expect(gpu.submit([clear(screen, BLACK), ...work(screen, rgba(), image("D32_SFLOAT", 32))])).toBeUndefined();
  gpu.present(screen);
  return gpu.finish().problems.map(({ id, span, message }) => `${id} ${span.line}: ${message}`);
}

const TESTED = {
  state: { depthTestEnable: true, depthWriteEnable: true, depthCompareOp: "VK_COMPARE_OP_LESS" },
  step: 9,
};

describe("one warning names the use and the cause", () => {
  test.each([
    [
      "a texture that nothing wrote",
      (s, t) => [sample(s, t)],
      /9: .*`source` \(set 0, binding 0.*All 32 × 32.*nothing has written/,
    ],
    [
      "a transition",
      (s, t) => [upload(t, texels(32)), discard(t, "transition"), sample(s, t)],
      /9: .*UNDEFINED` on line 7/,
    ],
    ["a store op", (s, t) => [cover(t, ONE), discard(t, "storeOp"), sample(s, t)], /9: .*line 7 .*STORE_OP_DONT_CARE/],
    ["a presented store op", (s) => [discard(s, "storeOp")], /7: .*is presented/],
    ["a background", (s) => [discard(s, "loadOp"), cover(s, ONE, LEFT)], /7: .*512 of the 1,024 .*LOAD_OP_DONT_CARE/],
    ["blending", (s) => [discard(s, "loadOp"), cover(s, HALF, OVER)], /9: .*blends with.*line 7/],
    ["a depth test", (s, _, d) => [discard(d, "loadOp"), cover([s, d], ONE, TESTED)], /9: .*depth that it tests/],
    ["a last row", (s, t) => [upload(t, texels(32, 31), { area: rect(32, 31) }), sample(s, t)], /9: .*32 of the 1,024/],
    [
      "a level",
      (s) => {
        const levels = rgba({ levels: 3 });
        return [upload(levels, texels(32)), sample(s, levels, "color = texture(source, uv * 4);")];
      },
      /9: .*level 2 of/,
    ],
    ["a copy", (s, t) => [command("copyImage", { from: region(t), to: region(s) }, 5)], /5: .*nothing has written/],
    [
      "a blit of a part",
      (s, t) => [discard(t, "loadOp"), cover(t, ONE, LEFT), command("blit", { from: region(t), to: region(s) }, 5)],
      /7: .*512 of.*line 5 took them/,
    ],
    ["reading back", (_, t) => [cover(t, ONE, LEFT), download(t, texels(32))], /0: .*512 of/],
    ["too few workgroups", (s, t) => [compute(STORE, [4, 3, 1], { view: view(t) }), sample(s, t)], /9: .*256 of/],
    [
      "a dispatch that adds",
      (_, t) => [compute("imageStore(data, at, imageLoad(data, at) + .5);", [4, 4, 1], { view: view(t) })],
      /8: This dispatch's result rests on what `data`/,
    ],
    [
      "a dispatch into a buffer",
      (_, t) => [
        compute("sum += imageLoad(data, at).r;", [4, 4, 1], { view: view(t) }, { buffer: range(new Float32Array(1)) }),
      ],
      /8: This dispatch/,
    ],
  ])("%s", (_, work, message) => {
    expect(warningsOf(work)).toEqual([expect.stringMatching(new RegExp(`^PG-undefined-contents ${message.source}`))]);
  });

  test("bytes that nothing wrote", () => {
    const work = (s, t) => [upload(t, texels(32)), sample(s, t)];
    expect(warningsOf(work, [[1024, 4096]])).toEqual([expect.stringMatching(/9: .*768 of .*bytes of its buffer/)]);
    expect(warningsOf(work, [[0, 4096]])).toEqual([expect.stringMatching(/0: This copies 4,096 bytes/)]);
  });

  test("a depth outside 0 to 1", () => {
    const depths = new Float32Array(1024).fill(2, 3);
    expect(warningsOf((_s, _t, d) => [upload(d, depths)])).toEqual([
      expect.stringMatching(/range 0: .*depth 2, from byte 12/),
    ]);
  });
});

describe("a correct program gets none", () => {
  const corner = (t) => upload(t, texels(16), { area: rect(16) });
  test.each([
    ["a full-screen draw", (s) => [discard(s, "loadOp"), cover(s, ONE), cover(s, HALF, OVER)]],
    ["opaque colors that blend", (s) => [discard(s, "loadOp"), cover(s, ONE, OVER)]],
    [
      "a depth that nothing tests",
      (s, _, d) => [
        discard(d, "loadOp"),
        cover([s, d], ONE, { state: { depthTestEnable: false } }),
        discard(d, "storeOp"),
      ],
    ],
    ["the written corner", (s, t) => [corner(t), sample(s, t, "color = texture(source, uv / 2);")]],
    [
      "a texture that has no part in the result",
      (s, t) => [sample(s, t, "color = mix(vec4(1), texture(source, uv), floor(uv.x));")],
    ],
    [
      "the written level",
      (s) => {
        const levels = rgba({ levels: 3 });
        return [upload(levels, texels(32)), sample(s, levels)];
      },
    ],
    [
      "pixels that a test keeps out",
      (s, t, d) => [
        clear(d, { depth: 1 }),
        cover([t, d], ONE, { state: { ...TESTED.state, ...LEFT.state } }),
        sample([s, d], t, undefined, { state: { depthTestEnable: true, depthCompareOp: "VK_COMPARE_OP_EQUAL" } }),
      ],
    ],
    ["a dispatch for each texel", (s, t) => [compute(STORE, [4, 4, 1], { view: view(t) }), sample(s, t)]],
    [
      "a dispatch that loops",
      (s, t) => [
        compute("for (int i = 0; i < 16; i++) imageStore(data, at * 4 + ivec2(i & 3, i >> 2), vec4(1));", [1, 1, 1], {
          view: view(t),
        }),
        sample(s, t),
      ],
    ],
  ])("%s", (_, work) => expect(warningsOf(work)).toEqual([]));
});

test("frames that cover a discarded target do not rest on those before, and the others keep what was there", () => {
  const frames = (more) => {
    const [gpu, screen] = [new Gpu(), rgba()];
    for (let frame = 0; frame < 4; frame++) {
      gpu.submit([discard(screen, "loadOp"), cover(screen, ONE, frame ? more : {})]);
      gpu.present(screen);
    }
    return gpu.finish().scene;
  };
  expect(frames({}).operations).toHaveLength(1);
  expect(paint(frames(LEFT))[31 * 4]).toBe(255);
});

test("a snippet's load op is followed to the picture, unless an error has left work out", () => {
  const snippet = (more) => `VkRenderingAttachmentInfo color{VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO};
color.imageView = colorView;
color.imageLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
color.loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE;
VkRenderingInfo info{VK_STRUCTURE_TYPE_RENDERING_INFO};
info.renderArea = {{0, 0}, {64, 64}};
info.layerCount = info.colorAttachmentCount = 1;
info.pColorAttachments = &color;
VkCommandBuffer commands = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
pgBeginCommands(commands);
vkCmdBeginRendering(commands, &info);
${more}
vkCmdEndRendering(commands);
vkEndCommandBuffer(commands);
pgSubmit(commands);`;
  expect(run(snippet("")).problems).toMatchObject([{ id: "PG-undefined-contents", span: { line: 11 } }]);
  const ids = run(snippet("vkCmdDraw(commands, 3, 1, 0, 0);")).problems.map(({ id }) => id);
  expect(ids).not.toContain("PG-undefined-contents");
});
