// What a shader's use of an image does, lane by lane.
import type { Column, ImageAccess } from "../../shaders/cpu/types";
import type { ImageOperands, ImageUse } from "../../shaders/ports";
import { clamp } from "../geometry/clip";
import { codecOf } from "../images/codec";
import { CubePoint } from "../images/cube";
import type { TexelLayout } from "../images/format";
import { Sampling } from "../images/sampling";
import type { ViewTexels } from "../images/viewTexels";
import type { ImageView, Sampler } from "../resources";

type Operands = ImageOperands<Column>;
/** Does one lane, and leaves its result in `value`. */
type LaneAccess = (operands: Operands, lane: number) => void;

const value = new Float64Array(4);

/** The device's maxSamplerLodBias. */
export const MAX_LOD_BIAS = 16;

function overLanes({ action, type }: ImageUse, access: LaneAccess): ImageAccess {
  const kind = action === "lod" ? "float" : /size|levels|samples/.test(action) ? "int" : type.texel;
  return (operands, result, lanes, count) => {
    const [r, g, b, a] = result.map((column) => column[kind]);
    for (let i = 0; i < count; i++) {
      const lane = lanes[i];
      access(operands, lane);
      if (action === "write") continue;
      r[lane] = value[0];
      g[lane] = value[1];
      b[lane] = value[2];
      a[lane] = value[3];
    }
  };
}

function takeTexel({ type }: ImageUse, { texel = [] }: Operands, lane: number): Float64Array {
  for (let c = 0; c < 4; c++) value[c] = c < texel.length ? texel[c][type.texel][lane] : 0;
  return value;
}

/** What `textureSize` gives. */
export function sizeOf({ type, layerCount }: ImageView, width: number, height: number): number[] {
  if (type.startsWith("1d")) return [width, layerCount, 0];
  return [width, height, type === "cubeArray" ? layerCount / 6 : layerCount];
}

function texelAccess(use: ImageUse, texels: ViewTexels): LaneAccess {
  const { view } = texels;
  const isRow = use.type.dimension === "1D";
  return (operands, lane) => {
    const { coordinate, offset } = operands;
    const x = coordinate[0].int[lane] + (offset ? offset[0].int[lane] : 0);
    const y = isRow ? 0 : coordinate[1].int[lane] + (offset ? offset[1].int[lane] : 0);
    const layer = coordinate[isRow ? 1 : 2]?.int[lane] ?? 0;
    const sample = operands.sample?.int[lane] ?? 0;
    if (use.action === "write") return texels.write(x, y, layer, sample, takeTexel(use, operands, lane));
    texels.read(x, y, layer, operands.lod?.int[lane] ?? 0, view.image.samples > 1 ? sample : 0, value);
    texels.applySwizzle(value);
  };
}

function samplingAccess(use: ImageUse, texels: ViewTexels, sampler: Sampler): LaneAccess {
  const { view } = texels;
  const isRow = use.type.dimension === "1D";
  const [width, height] = [texels.width(0), isRow ? 0 : texels.height(0)];
  const cube = use.type.dimension === "Cube" ? new CubePoint() : undefined;
  const layerAt = cube ? 3 : isRow ? 1 : 2;
  const lastLayer = view.layerCount / (cube ? 6 : 1) - 1;
  let sampling: Sampling | undefined;

  /** The squared distance in texels from one pixel to the next. */
  const stride = (d: Column[], lane: number) =>
    cube
      ? cube.stride(d[0].float[lane], d[1].float[lane], d[2].float[lane]) * width * width
      : (d[0].float[lane] * width) ** 2 + (isRow ? 0 : d[1].float[lane] * height) ** 2;

  return ({ coordinate, lod, dx, dy, bias, minLod, reference, offset }, lane) => {
    sampling ??= new Sampling(texels, sampler, reference !== undefined);
    const layer = use.type.arrayed ? clamp(Math.round(coordinate[layerAt].float[lane]) || 0, 0, lastLayer) : 0;
    cube?.aim(coordinate[0].float[lane], coordinate[1].float[lane], coordinate[2].float[lane]);
    sampling.u = cube ? cube.u : coordinate[0].float[lane];
    sampling.v = cube ? cube.v : isRow ? 0.5 : coordinate[1].float[lane];
    sampling.layer = cube ? layer * 6 + cube.face : layer;
    if (reference) sampling.reference = reference.float[lane];
    if (offset) {
      sampling.offsetX = offset[0].int[lane];
      sampling.offsetY = offset[1]?.int[lane] ?? 0;
    }
    if (use.action === "gather") return sampling.gather(use.component, value);
    const base = lod ? lod.float[lane] : dx && dy ? Math.log2(Math.max(stride(dx, lane), stride(dy, lane))) / 2 : 0;
    const biased = base + clamp(sampler.mipLodBias + (bias ? bias.float[lane] : 0), -MAX_LOD_BIAS, MAX_LOD_BIAS);
    if (use.action === "sample") return sampling.sample(minLod ? Math.max(biased, minLod.float[lane]) : biased, value);
    value[0] = sampling.levelFor(biased);
    value[1] = biased;
  };
}

export function viewAccess(use: ImageUse, texels: ViewTexels, sampler?: Sampler): ImageAccess {
  const { view } = texels;
  switch (use.action) {
    case "size":
      return overLanes(use, ({ lod }, lane) => {
        const level = lod?.int[lane] ?? 0;
        value.set(sizeOf(view, texels.width(level), texels.height(level)));
      });
    case "levels":
      return overLanes(use, () => value.fill(view.levelCount));
    case "samples":
      return overLanes(use, () => value.fill(view.image.samples));
    case "fetch":
    case "write":
      return overLanes(use, texelAccess(use, texels));
    default:
      return sampler ? overLanes(use, samplingAccess(use, texels, sampler)) : emptyAccess(use);
  }
}

export function texelBufferAccess(use: ImageUse, bytes: Uint8Array, layout: TexelLayout): ImageAccess {
  const codec = codecOf(bytes, layout);
  const length = Math.floor(bytes.length / layout.bytes);
  return overLanes(use, (operands, lane) => {
    if (use.action === "size") return void value.fill(length);
    const index = operands.coordinate[0].int[lane];
    if (index < 0 || index >= length) value.fill(0);
    else if (use.action === "write") codec.write(index * layout.bytes, takeTexel(use, operands, lane), 15);
    else codec.read(index * layout.bytes, value);
  });
}

/** For an element of an array that nothing was written to. */
export const emptyAccess = (use: ImageUse): ImageAccess => overLanes(use, () => value.fill(0));
