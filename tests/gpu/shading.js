// Draws with shaders given as text, and ways to read what they leave.
import { Gpu } from "@/engine/gpu/gpu";
import { shaderFrom } from "../shaders/support.js";
import { aspectsOf, draw, image, range, rect, spanOn, view } from "./work.js";

/** One triangle over the whole target. `uv` runs from 0 to 1 across it. */
export const COVER = shaderFrom(
  "vert",
  `layout(location = 0) out vec2 uv;
  void main() { uv = vec2(gl_VertexIndex & 2, gl_VertexIndex << 1 & 2); gl_Position = vec4(uv * 2 - 1, 0.5, 1); }`,
);

/** `body` stands on line 3. */
export const fragmentOf = (body, declarations = "") =>
  shaderFrom(
    "frag",
    `layout(location = 0) in vec2 uv; layout(location = 0) out vec4 color; ${declarations}\nvoid main() { ${body} }`,
  );

export const targetOf = (...images) => ({
  area: rect(images[0].width, images[0].height),
  colors: images.filter(({ format }) => format.color).map((each) => view(each)),
  depth: images.filter(({ format }) => format.depth).map((each) => view(each))[0],
  line: 1,
});

export const bound = (...descriptors) => ({
  sets: [descriptors.map((each) => [each])],
  pushConstants: new Uint8Array(0),
});

export const cover = (into, fragment, more) =>
  draw({ target: targetOf(...[into].flat()), vertex: COVER, fragment, ...more });

export function sampler(more) {
  const filters = { magFilter: "nearest", minFilter: "nearest", mipmapMode: "nearest" };
  const lods = { mipLodBias: 0, minLod: 0, maxLod: 1000 };
  const addressModes = ["edge", "edge", "edge"];
  return { ...filters, ...lods, addressModes, borderColor: [0, 0, 0, 0], unnormalizedCoordinates: false, ...more };
}

export function region(of, { level = 0, ...more } = {}) {
  const area = rect(Math.max(of.width >> level, 1), Math.max(of.height >> level, 1));
  return { image: of, aspects: aspectsOf(of), level, baseLayer: 0, layerCount: of.layers, area, ...more };
}

export const command = (kind, more, step = 0) => ({ kind, step, span: spanOn(step), ...more });

function copy(kind, of, data, where) {
  const place = region(of, where);
  return command(kind, {
    buffer: range(data),
    rowLength: place.area.width,
    imageHeight: place.area.height,
    region: place,
  });
}

export const upload = (to, data, where) => copy("bufferToImage", to, data, where);
export const download = (from, data, where) => copy("imageToBuffer", from, data, where);
export const clear = (of, value, step) => command("clear", { target: view(of), value, by: "loadOp" }, step);

export const dispatch = (text, bindings, groups = [1, 1, 1], step = 0) =>
  command("dispatch", { shader: shaderFrom("comp", text), bindings, groups }, step);

/** What an image holds after a batch. */
export function readBack(batch, from, data, where) {
  const problem = new Gpu().submit([...batch, download(from, data, where)]);
  if (problem) throw new Error(problem.message);
  return [...data];
}

/** The red values that a fragment shader gives along one row. */
export function reds(width, fragment, bindings = bound(), before = []) {
  const row = image("R32_SFLOAT", width, 1);
  const values = readBack([...before, cover(row, fragment, { bindings })], row, new Float32Array(width));
  return values.map((value) => Math.round(value * 1000) / 1000);
}
