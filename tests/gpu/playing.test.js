import { describe, expect, test } from "vitest";
import { atOnce } from "@/engine/gpu/budget";
import { paint } from "@/engine/gpu/fragments/paint";
import { drawsUpTo } from "@/engine/gpu/geometry/scene";
import { Gpu } from "@/engine/gpu/gpu";
import { planeOf } from "@/engine/gpu/images/planes";
import { Rewind } from "@/engine/gpu/rewind";
import { SceneReceiver, SceneSender } from "@/engine/gpu/transport";
import { run } from "@/engine/run";
import { DRAW, moved, program, set } from "./programs.js";
import { bound, clear, cover, dispatch, fragmentOf, sampler, upload } from "./shading.js";
import { image, range, view } from "./work.js";

const rgba = (size = 8) => image("R8G8B8A8_UNORM", size);
const sampling = (source) => ({ bindings: bound({ view: view(source), sampler: sampler() }) });
const TEXTURE = "layout(binding = 0) uniform sampler2D source;";
const SHOW = fragmentOf("color = texture(source, uv);", TEXTURE);
const BRIGHTEN = fragmentOf("color = texture(source, uv) + 1. / 255;", TEXTURE);
const ONE = fragmentOf("color = vec4(1. / 255);");
const BLACK = { color: [0, 0, 0, 0] };
const show = (source, screen) => [clear(screen, BLACK), cover(screen, SHOW, sampling(source))];

const adding = (side) => ({
  [`src${side}BlendFactor`]: "VK_BLEND_FACTOR_ONE",
  [`dst${side}BlendFactor`]: "VK_BLEND_FACTOR_ONE",
  [`${side.toLowerCase()}BlendOp`]: "VK_BLEND_OP_ADD",
});
const ADD = { state: { blendEnable: true, blendEquation: { ...adding("Color"), ...adding("Alpha") } } };

/** Plays on three swapchain images in turn. */
function play(frames, setUp, work) {
  const [gpu, screens] = [new Gpu(), [rgba(), rgba(), rgba()]];
  gpu.submit([...screens.map((screen) => clear(screen, BLACK)), ...setUp]);
  return Array.from({ length: frames }, (_, frame) => {
    const screen = screens[frame % 3];
    expect(gpu.submit(work(screen, frame))).toBeUndefined();
    gpu.present(screen);
    const { scene, problems } = gpu.finish();
    expect(problems).toEqual([]);
    const logged = gpu.history().entries.length;
    gpu.beginFrame();
    return { scene, logged, red: paint(scene)[0] };
  });
}

describe("each frame is right, and the log stops growing", () => {
  const [a, b] = [rgba(), rgba()];
  const cleared = [clear(a, BLACK), clear(b, BLACK)];
  const INCREASE =
    "layout(local_size_x = 8, local_size_y = 8) in; layout(binding = 0, rgba8) uniform image2D data; void main() { ivec2 at = ivec2(gl_GlobalInvocationID); imageStore(data, at, imageLoad(data, at) + 1. / 255); }";
  test.each([
    ["frames that begin with a clear", (screen, frame) => [clear(screen, { color: [(frame + 1) / 255, 0, 0, 1] })]],
    ["a target that is loaded", (screen) => [cover(a, ONE, ADD), ...show(a, screen)]],
    [
      "ping-pong",
      (screen, frame) => {
        const [from, to] = frame % 2 ? [a, b] : [b, a];
        return [clear(to, BLACK), cover(to, BRIGHTEN, sampling(from)), ...show(to, screen)];
      },
    ],
    ["compute", (screen) => [dispatch(INCREASE, bound({ view: view(a) })), ...show(a, screen)]],
  ])("%s", (_, work) => {
    const frames = play(60, cleared, work);
    expect(frames.map(({ red }) => red)).toEqual(frames.map((_, frame) => frame + 1));
    const most = (from, to, of) => Math.max(...frames.slice(from, to).map(of));
    for (const size of [({ logged }) => logged, ({ scene }) => scene.operations.length])
      expect(most(40, 60, size)).toBeLessThanOrEqual(most(0, 20, size));
  });

  test("swapchain images that are loaded", () => {
    const frames = play(60, [], (screen) => [cover(screen, ONE, ADD)]);
    expect(frames.at(-1).red).toBe(20);
    expect(frames.at(-1).logged).toBeLessThan(6);
  });

  test("images that are destroyed", () => {
    const frames = play(20, [], (screen) => {
      const passing = { ...rgba(), destroyed: true };
      return [clear(passing, BLACK), clear(screen, BLACK)];
    });
    expect(frames.at(-1).logged).toBe(5);
  });
});

test("the budget is one frame's", () => {
  const large = range(new Uint8Array(1024));
  const gpu = new Gpu();
  for (let frame = 0; frame < 3; frame++) {
    gpu.budget.spend(gpu.budget.limit / 2);
    expect(gpu.submit([{ kind: "writeBuffer", to: large, from: 0 }])).toBeUndefined();
    gpu.beginFrame();
  }
});

test("a texture and a shader cross once, also from another run, and a changed texture again", () => {
  const [sender, receiver] = [new SceneSender(), new SceneReceiver()];
  const runWith = (red) => {
    const texture = rgba(32);
    return play(2, [upload(texture, new Uint8Array(4096).fill(red))], (screen) => show(texture, screen));
  };
  const crossed = [...runWith(7), ...runWith(7), ...runWith(9)].map(({ scene }) => {
    const packet = structuredClone(sender.pack(scene));
    const arrived = receiver.unpack(packet);
    const [{ bytes }] = arrived.operations.find(({ kind }) => kind === "computed").results.values();
    return { sent: [...packet.parts.values()].filter(Boolean).length, red: paint(arrived)[0], bytes };
  });
  expect(crossed.map(({ sent }) => sent)).toEqual([3, 0, 0, 0, 1, 0]);
  expect(crossed.map(({ red }) => red)).toEqual([7, 7, 7, 7, 9, 9]);
  expect(crossed[3].bytes).toBe(crossed[0].bytes);
});

test("a scene arrives as it was", () => {
  const cull = (mode) => set("CullMode", `VK_CULL_MODE_${mode}`);
  const commands = [cull("NONE"), DRAW, moved(0.2, 0, 0), DRAW, cull("FRONT_BIT"), DRAW];
  const { scene } = run(program({ dynamic: ["CULL_MODE"], commands }));
  const arrived = new SceneReceiver().unpack(structuredClone(new SceneSender().pack(scene)));
  expect(drawsUpTo(arrived)).toHaveLength(3);
  expect(drawsUpTo(arrived).map(({ target, writes, ...draw }) => draw)).toEqual(
    drawsUpTo(structuredClone(scene)).map(({ target, writes, ...draw }) => draw),
  );
  expect(Buffer.compare(paint(arrived), paint(scene))).toBe(0);
});

test("the history gives any image after any step", () => {
  const [gpu, target] = [new Gpu(), rgba()];
  gpu.submit([clear(target, BLACK, 0), ...[1, 2, 3].map((step) => cover(target, ONE, { ...ADD, step }))]);
  const rewind = new Rewind(structuredClone(gpu.history()));
  const plane = planeOf(rewind.images()[0], "color", 0, 0);
  expect([3, 0, 2, 1].map((step) => atOnce(rewind.texels(plane, step)).bytes[0])).toEqual([3, 0, 2, 1]);
  expect(paint(rewind.scene(1, 3))[0]).toBe(2);
});
