import { expect, test } from "vitest";
import { probe } from "@/engine/explain/probe";
import { answerTrace } from "@/engine/explain/trace/answer";
import { Gpu } from "@/engine/gpu/gpu";
import { toSrgbByte } from "@/engine/gpu/images/numbers";
import { Rewind } from "@/engine/gpu/rewind";
import { run } from "@/engine/run";
import { CAMERA, DRAW_INDEXED, program } from "../gpu/programs.js";
import { bound, cover, dispatch, fragmentOf } from "../gpu/shading.js";
import { range, SCREEN } from "../gpu/work.js";
import { fixture, runPrepared } from "../projects/cases.js";

const lastStored = ({ visits }, name) =>
  visits.flatMap(({ results }) => results).findLast((each) => each.name === name).scalars;
const pixelOf = ({ draw, primitive }, pixel) => ({ kind: "pixel", step: draw.step, primitive, ...pixel });

test("the given shaders are traced in their own files, also for a fragment that fails the depth test", () => {
  const { scene, paths } = run(
    program({ geometry: "pgCube()", pipeline: [".depthTestEnable = VK_TRUE"], commands: [CAMERA, DRAW_INDEXED] }),
  );
  const pixel = { x: 250, y: 280 };
  const { hits, values } = probe(scene, pixel);
  const colors = hits.map((hit) => {
    const answer = answerTrace(scene, paths, pixelOf(hit, pixel));
    expect(answer.paths).toEqual(["shaders/smooth.frag"]);
    expect(answer.trace.visits.map(({ line }) => line)).toEqual([3, 8, 5]);
    return lastStored(answer.trace, "color")
      .slice(0, 3)
      .map((value) => Math.round(value * 255));
  });
  expect(colors).toHaveLength(2);
  expect(colors[hits.findLastIndex(({ color }) => color === "visible")]).toEqual(values.color);

  const { trace } = answerTrace(scene, paths, { kind: "vertex", step: hits[0].draw.step, vertexIndex: 5, instance: 0 });
  expect(lastStored(trace, "gl_Position")).toEqual([...scene.vertices.clip.subarray(20, 24)]);
});

test.each([
  ["cube", "oColor"],
  ["shadow", undefined],
])("the traced colors of the project %s are the picture's", async (name, output) => {
  const { scene, paths } = structuredClone(await runPrepared(fixture(`projects/${name}`), { frames: 2 }));
  const toByte =
    scene.screen.layout.channels[0].numeric === "SRGB" ? toSrgbByte : (value) => Math.round(Math.min(value, 1) * 255);
  let compared = 0;
  for (let n = 1; n < 12; n++) {
    const pixel = { x: Math.floor((scene.width * n) / 12), y: (scene.height >> 1) + n };
    const { hits, values } = probe(scene, pixel);
    const hit = hits.findLast(({ color }) => color === "visible");
    if (!hit) continue;
    const { trace } = answerTrace(scene, paths, pixelOf(hit, pixel));
    const color = lastStored(trace, output ?? hit.draw.fragment.shader.outputs[0].name);
    expect(color.slice(0, 3).map(toByte)).toEqual(values.color);
    compared++;
  }
  expect(compared).toBeGreaterThan(2);
});

test("an invocation sees what earlier workgroups stored, and its own workgroup's shared memory", () => {
  const sums = dispatch(
    `layout(local_size_x = 64, local_size_y = 2) in;
    layout(binding = 0) buffer Counter { uint count; };
    shared uint ids[128];
    void main() {
      ids[gl_LocalInvocationIndex] = gl_GlobalInvocationID.x;
      barrier();
      uint neighbour = ids[gl_LocalInvocationIndex ^ 1];
      uint ticket = atomicAdd(count, 1);
    }`,
    bound({ buffer: range(Uint32Array.of(1000)) }),
    [3, 1, 1],
    1,
  );
  const gpu = new Gpu();
  gpu.keepsAll = true;
  gpu.submit([sums, cover(SCREEN, fragmentOf("color = vec4(1);"), { step: 2 })]);
  const scene = new Rewind(gpu.history(SCREEN)).scene(0, 3);
  const ask = (id) => answerTrace(scene, ["a.comp"], { kind: "invocation", step: 1, id });
  const { trace } = ask([130, 1, 0]);
  expect(lastStored(trace, "neighbour")).toEqual([131]);
  expect(lastStored(trace, "ticket")).toEqual([1000 + 2 * 128 + 64 + 2]);
  expect(ask([192, 0, 0]).remark).toMatch(/no such invocation/);
});

test("a request that an edit has outdated says so", () => {
  const { scene, paths } = run(program({}));
  const remark = (request) => answerTrace(scene, paths, request).remark;
  expect(remark({ kind: "pixel", step: 0, primitive: 0, x: 1, y: 1 })).toMatch(/makes no fragment/);
  expect(remark({ kind: "pixel", step: 0, primitive: 7, x: 1, y: 1 })).toMatch(/no such work/);
  expect(remark({ kind: "vertex", step: 999, vertexIndex: 0, instance: 0 })).toMatch(/no such work/);
});
