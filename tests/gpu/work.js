// Work built without a program, for tests that need much of it or that set state directly.
import { drawsUpTo } from "@/engine/gpu/geometry/scene";
import { Gpu } from "@/engine/gpu/gpu";
import { formatNamed } from "@/engine/gpu/images/format";
import { run } from "@/engine/run";
import { givenCode } from "@/engine/shaders/given";
import { readModule, shaderOf } from "@/engine/shaders/shader";
import { program } from "./programs.js";

const [{ state: STATE }] = drawsUpTo(run(program({})).scene);
const given = (name, stage) => shaderOf(readModule(givenCode(name)), "main", stage);
const [VERTEX, SMOOTH] = [given("vertex", "vertex"), given("smooth", "fragment")];

export const format = (name) => formatNamed(`VK_FORMAT_${name}`);
export const spanOn = (line) => ({ line, column: 1, endLine: line, endColumn: 2 });
export const rect = (width, height = width, x = 0, y = 0) => ({ x, y, width, height });
export const range = (data) => ({ bytes: new Uint8Array(data.buffer), offset: 0, size: data.byteLength, line: 1 });

export function image(name, width, height = width, more = {}) {
  return { name: "`image`", format: format(name), width, height, layers: 1, levels: 1, samples: 1, ...more };
}

export const aspectsOf = ({ format }) => ["color", "depth", "stencil"].filter((aspect) => format[aspect]);

export function view(of, more = {}) {
  const all = { baseLevel: 0, levelCount: of.levels, baseLayer: 0, layerCount: of.layers };
  return { image: of, aspects: aspectsOf(of), ...all, type: "2d", format: of.format, swizzle: "rgba", ...more };
}

export const SCREEN = image("R8G8B8A8_UNORM", 32, 32, { initial: { color: [0, 0, 0, 1] } });
const DEPTH = view(image("D32_SFLOAT_S8_UINT", 32, 32, { initial: { depth: 1 } }));
export const TARGET = { area: rect(32), colors: [view(SCREEN)], depth: DEPTH, stencil: DEPTH, line: 1 };

export function attribute(location, name, data, stride = format(name).color.bytes) {
  return { location, buffer: range(data), offset: 0, stride, perInstance: false, layout: format(name).color };
}

/** Three vertices over the whole of `target`, with the given shaders unless others are named. */
export function draw({ target = TARGET, state, step = 0, count = 3, instanceCount = 1, ...more }) {
  return {
    kind: "draw",
    step,
    span: spanOn(step),
    target,
    state: { ...STATE, viewport: { ...target.area, minDepth: 0, maxDepth: 1 }, scissor: target.area, ...state },
    stateLines: {},
    vertex: VERTEX,
    fragment: SMOOTH,
    bindings: { sets: [], pushConstants: new Uint8Array(0) },
    attributes: [],
    range: { count, instanceCount, vertexOffset: 0, firstIndex: 0, firstInstance: 0 },
    ...more,
  };
}

/** A triangle with these clip coordinates, four for each vertex. */
export function triangle(clip, state = {}, step = 0) {
  const corners = Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  const attributes = [0, 1].map((location) => attribute(location, "R32G32B32_SFLOAT", corners));
  const pushConstants = new Uint8Array(Float32Array.from([...clip, 0, 0, 0, 0]).buffer);
  return draw({ state, step, attributes, bindings: { sets: [], pushConstants, pushLine: 1 } });
}

export function finish(batch, screen = SCREEN) {
  const gpu = new Gpu();
  const problem = gpu.submit(batch);
  const { scene, problems } = gpu.finish(screen);
  return { scene, problems: problem ? [problem, ...problems] : problems };
}
