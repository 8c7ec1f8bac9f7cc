import { beforeAll, expect, test } from "vitest";
import { snippetProject } from "../../engine/files";
import { paint } from "../../engine/gpu/fragments/paint";
import { changedElements, partCount, partOf, readField } from "../../engine/inspect/blocks";
import { display, texelAt } from "../../engine/inspect/display";
import { playProject } from "../../engine/play";
import { prepare, runProject } from "../../engine/run";
import { bind, DRAW, frame, lines, OBJECTS } from "../vulkan/support";
import { asking, caseNamed, factOf, inspected } from "./support";

let cube;
beforeAll(async () => {
  cube = await inspected("cube");
}, 60_000);

const rootOf = ({ type }) => ({ name: "", type, offset: 0 });
const member = (block, index, bytes = block.bytes) => readField(partOf(rootOf(block), index), bytes);
const times = (rows, vector) => rows.map((row) => vector.reduce((sum, each, at) => sum + each * row[at], 0));
const closeTo = (values) => values.map((value) => expect.closeTo(value, 4));
const isSame = (a, b) => Buffer.from(a).equals(Buffer.from(b));

test("a run falls into its set-up, its frames and its clean-up, with no step left over", () => {
  const { sections, submissions } = cube.outline;
  expect(sections.map(({ title }) => title).join()).toBe(
    `Set-up,${[1, 2, 3, 4, 5, 6, 7, 8].map((n) => `Frame ${n}`)},Clean-up`,
  );
  for (const stretches of [sections, submissions])
    expect([0, ...stretches.map(({ end }) => end)]).toEqual([
      ...stretches.map(({ start }) => start),
      cube.result.timeline.steps.length,
    ]);
  expect(cube.stepsOf("Set-up", "vkCmdBlitImage")).toHaveLength(6);
});

test("an earlier frame has the picture of a run that ends with it, by its scene and by its image", () => {
  const expected = paint(runProject(caseNamed("cube"), { frames: 3 }).scene);
  expect(isSame(expected, paint(cube.result.scene))).toBe(false);
  expect(isSame(paint(cube.ask("scene", 3)), expected)).toBe(true);

  const [end] = cube.stepsOf("Frame 3", "vkCmdEndRendering");
  const { focus, images } = cube.ask("step", end);
  expect(images.find(({ handle }) => handle === focus.image)).toMatchObject({
    name: "swapchain image 2",
    role: "resolve attachment",
  });
  expect(isSame(display(cube.ask("plane", end, focus), { sample: 0 }).rgba, expected)).toBe(true);
});

test("each level of a texture has its own layout, with the line that set it, and its own texels", () => {
  const [, blit] = cube.stepsOf("Set-up", "vkCmdBlitImage");
  const { images, focus, accesses } = cube.ask("step", blit);
  const { layouts, name } = images.find(({ handle }) => handle === focus.image);
  const layoutOf = (level) =>
    layouts.findLast((each) => level >= each.baseLevel && level < each.baseLevel + each.levelCount);
  expect([name, focus.level]).toEqual(["texture 1", 2]);
  expect([1, 2].map((level) => layoutOf(level).layout)).toEqual(["TRANSFER_SRC_OPTIMAL", "TRANSFER_DST_OPTIMAL"]);
  expect(cube.sourcesIn(layoutOf(1).text)).toEqual([
    expect.stringContaining("vkCmdPipelineBarrier2"),
    expect.stringContaining("transition("),
  ]);
  expect(accesses.join()).toMatch(/Reads .*level 1.*Writes .*level 2/);

  const [before, after] = [blit - 1, blit].map((step) => cube.ask("plane", step, focus));
  expect([after.width, after.height]).toEqual([16, 16]);
  expect(before.text).toMatch(/^undefined/);
  expect(cube.sourcesIn(after.text)[0]).toContain("vkCmdBlitImage");
  const larger = cube.ask("plane", blit, { ...focus, level: 1 });
  const red = [0, 1, 2, 3].map((corner) => texelAt(larger, 6 + (corner & 1), 10 + (corner >> 1), 0)[0]);
  expect(texelAt(after, 3, 5, 0)[0]).toBeCloseTo(red.reduce((a, b) => a + b) / 4, 1);
});

test("a draw's descriptors name their writes, and its vertices come out as its decoded blocks say", () => {
  const [, draw] = cube.stepsOf("Frame 5", "vkCmdDrawIndexed");
  const { descriptors, pushes } = cube.ask("step", draw);
  const [camera, albedo] = descriptors;
  expect(descriptors.map(({ name, stages, fault }) => [name, stages, fault])).toEqual([
    ["camera", ["vertex"], undefined],
    ["albedo", ["fragment"], undefined],
  ]);
  expect(cube.sourcesIn(factOf(albedo, "Descriptor"))[0]).toContain("vkUpdateDescriptorSets");
  expect(cube.sourcesIn(factOf(camera, "Filled"))[0]).toContain("memcpy(frame.camera.mapped");
  expect(cube.sourcesIn(factOf(pushes[0], "Pushed"))[0]).toContain("vkCmdPushConstants");

  const [[offset], [[scale]]] = [0, 1].map((index) => member(pushes[0].block, index));
  const { inputs, outputs, rows } = cube.ask("vertices", draw, 0, 0, 30, 24);
  expect([...inputs, ...outputs].map(({ name }) => name).join()).toBe("aPosition,aNormal,aUv,gl_Position,vNormal,vUv");
  expect(rows.map(({ element }) => element)).toEqual([30, 31, 32, 33, 34, 35]);
  for (const row of rows) {
    const world = times(member(camera.block, 1), row.inputs[0])
      .slice(0, 3)
      .map((each, at) => each * scale + offset[at]);
    expect(row.outputs[0]).toEqual(closeTo(times(member(camera.block, 0), [...world, 1])));
    expect(row.outputs[2]).toEqual(row.inputs[2]);
  }
});

test("a dispatch shows its storage before and after, and which elements it left alone", async () => {
  const { ask, stepsOf, outline } = await inspected("particles.dispatch-rounded-down");
  const [second, third] = ["Frame 2", "Frame 3"].map((title) => ask("step", stepsOf(title, "vkCmdDispatch")[0]));
  const { block } = second.descriptors[0];
  const sparks = partOf(rootOf(block), 0);
  expect(second.dispatch).toEqual({ groups: [3, 1, 1], size: [64, 1, 1] });
  expect([partCount(sparks, block.bytes.length), changedElements(sparks, block.bytes, block.after)]).toEqual([
    200,
    [0, 191],
  ]);
  expect(isSame(block.after, third.descriptors[0].block.bytes)).toBe(true);
  expect(member(second.descriptors[1].block, 1, second.descriptors[1].block.after)).toEqual([[30]]);
  expect(outline.sections.at(-1).title).toBe("Clean-up");
});

test.each([
  ["cube.texture-descriptor-never-written", /^Nothing has written this descriptor/],
  ["cube.no-transition-before-sampling", /^Level 0 is in `TRANSFER_SRC_OPTIMAL`/],
])("%s shows at the descriptor", async (name, fault) => {
  const { ask, outline } = await inspected(name);
  const { descriptors, problems } = ask("step", outline.faults[0].step);
  expect(descriptors.map((each) => each.fault)).toEqual([undefined, expect.stringMatching(fault)]);
  expect(problems.map(({ id }) => id)).toEqual([outline.faults[0].id]);
});

test("a snippet's depth is made visible, and what it never submits is a section of its own", async () => {
  const drawn = await inspected(
    snippetProject(
      lines(
        "PgMesh cube = pgCube(); VkPipeline pipeline = pgCreatePipeline({}); pgBeginFrame(commandBuffer);",
        bind("pipeline"),
        "pgBindMesh(commandBuffer, cube); pgSetTransform(commandBuffer, pgCamera());",
        "vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0); pgEndFrame(commandBuffer);",
      ),
    ),
  );
  const [draw] = drawn.stepsOf("The run", "vkCmdDraw");
  const image = drawn.ask("step", draw).images.find(({ role }) => role === "depth attachment").handle;
  const depth = drawn.ask("plane", draw, { image, aspect: "depth", level: 0, layer: 0 });
  const { rgba, range } = display(depth, { sample: 0, stretched: true });
  expect(range[1]).toBeLessThan(1);
  expect(rgba[0]).toBe(255);
  expect(new Set(rgba).size).toBeGreaterThan(100);

  const unsubmitted = await inspected(
    snippetProject(
      lines(OBJECTS, "pgBeginFrame(commandBuffer); pgBindMesh(commandBuffer, mesh);", bind("fixed"), DRAW),
    ),
  );
  expect(unsubmitted.ask("step", unsubmitted.stepsOf("Never submitted", "vkCmdDraw")[0]).draws).toEqual([]);
});

test("a vertex beyond its buffer has no inputs", async () => {
  const { ask, stepsOf } = await inspected(
    snippetProject(frame(bind("fixed"), "vkCmdDraw(commandBuffer, 3, 1, 2, 0);")),
  );
  const { rows } = ask("vertices", stepsOf("The run", "vkCmdDraw")[0], 0, 0, 0, 24);
  expect(rows.map(({ index, inputs }) => [index, inputs[0] !== undefined])).toEqual([
    [2, true],
    [3, false],
    [4, false],
  ]);
});

test("a paused frame of Play is whole, and the diagram keeps only the few before it", () => {
  const player = playProject(caseNamed("cube"), true);
  const ask = asking((query) => player.inspect(query));
  let played = 0;
  const pauseAt = (count) => {
    while (++played < count) player.next({ seconds: (played - 1) / 60, passing: true });
    return player.next({ seconds: (played - 1) / 60 }).result;
  };
  const { steps } = pauseAt(8).timeline;
  const [draw] = cube.stepsOf("Frame 8", "vkCmdDrawIndexed");
  const own = steps.findIndex(({ command }) => command === "vkCmdDrawIndexed");
  const [paused, checked] = [ask("step", own), cube.ask("step", draw)];
  expect(paused.descriptors.map(({ block, fault }) => [block, fault])).toEqual(
    checked.descriptors.map(({ block, fault }) => [block, fault]),
  );
  expect(paused.images.map(({ layouts }) => layouts)).toEqual(checked.images.map(({ layouts }) => layouts));
  expect(
    isSame(
      ask("plane", own, paused.descriptors[1].plane).bytes,
      cube.ask("plane", draw, checked.descriptors[1].plane).bytes,
    ),
  ).toBe(true);

  const { rows } = ask("flights", 0);
  pauseAt(30);
  expect(ask("outline").sections.map(({ title, start, end }) => [title, end - start])).toEqual([
    ["Frame 27", 0],
    ["Frame 28", 0],
    ["Frame 29", 0],
    ["Frame 30", steps.length],
  ]);
  expect(ask("flights", 0).rows).toHaveLength(rows.length);
});

test("a paused frame has its steps also where the program waits right after its present", async () => {
  await prepare(caseNamed("particles"));
  const player = playProject(caseNamed("particles"), true);
  for (let frame = 0; frame < 2; frame++) player.next({ seconds: frame / 60, passing: true });
  const { steps } = player.next({ seconds: 2 / 60 }).result.timeline;
  const { sections } = player.inspect({ name: "outline", args: [] }).value;
  expect(sections.filter(({ start, end }) => start < end)).toEqual([
    { title: "Frame 3", isFrame: true, start: 0, end: steps.length },
  ]);
  expect(sections.every(({ isFrame }) => isFrame)).toBe(true);
});

test("a row-major matrix reads by rows, and what lies past the bytes is absent", () => {
  const type = {
    kind: "matrix",
    length: 2,
    element: { kind: "vector", length: 2, element: { kind: "float", bits: 32 } },
  };
  const bytes = new Uint8Array(Float32Array.of(1, 2, 0, 0, 3).buffer);
  const read = (rowMajor) => readField({ type, offset: 0, matrixStride: 16, rowMajor }, bytes);
  expect(read(true)).toEqual([
    [1, 2],
    [3, undefined],
  ]);
  expect(read(false)).toEqual([
    [1, 3],
    [2, undefined],
  ]);
});

test("one channel shows as gray, stretched over its finite values, and NaN stands out", () => {
  const channels = [0, 1].map((component) => ({ component, offset: 32 * component, bits: 32, numeric: "SFLOAT" }));
  const bytes = new Uint8Array(Float32Array.of(0, -4, 0, 4, 0, Number.NaN).buffer);
  const plane = { width: 3, height: 1, samples: 1, aspect: "color", layout: { bytes: 8, channels }, bytes };
  const { rgba, range } = display(plane, { channel: 1, sample: 0, stretched: true });
  expect([range, [...rgba]]).toEqual([
    [-4, 4],
    [0, 0, 0, 255, 255, 255, 255, 255, 255, 0, 255, 255],
  ]);
});
