// Filtering, addressing, mip selection and comparison. webgl/samplingSource.ts says the same in GLSL.
import { clamp } from "../geometry/clip";
import type { AddressMode, Sampler } from "../resources";
import { COMPARE_BITS, passes } from "./compare";
import { CubePoint } from "./cube";
import type { TexelLayout } from "./format";
import { saturate } from "./numbers";
import type { ViewTexels } from "./viewTexels";

const modulo = (value: number, size: number) => (value >= 0 && value < size ? value : ((value % size) + size) % size);

/** Each gives a texel's place within a row or column; -1 for the border. */
const ADDRESSING: Record<AddressMode, (at: number, size: number) => number> = {
  repeat: modulo,
  mirror: (at, size) => Math.min(modulo(at, 2 * size), 2 * size - 1 - modulo(at, 2 * size)),
  edge: (at, size) => clamp(at, 0, size - 1),
  border: (at, size) => (at >= 0 && at < size ? at : -1),
  mirrorOnce: (at, size) => Math.min(at < 0 ? -1 - at : at, size - 1),
};

/** The border stands in for a texel, so it has only the format's components. */
export function borderOf({ borderColor }: Sampler, { channels }: TexelLayout): number[] {
  return borderColor.map((value, c) => (channels.some(({ component }) => component === c) ? value : c === 3 ? 1 : 0));
}

/** Where `gather` takes its four texels, from the top left one. */
export const GATHERED = [
  [0, 1],
  [1, 1],
  [1, 0],
  [0, 0],
] as const;

/** An image view with a sampler. Set the place, then ask for its value. */
export class Sampling {
  u = 0;
  v = 0;
  /** For a cube, counts faces. */
  layer = 0;
  offsetX = 0;
  offsetY = 0;
  /** The depth to compare with, if it compares. */
  reference = 0;
  readonly isCube: boolean;
  private readonly texel = new Float64Array(4);
  private readonly neighbor = new CubePoint();
  private readonly border: number[];
  private readonly addressU: (typeof ADDRESSING)[AddressMode];
  private readonly addressV: (typeof ADDRESSING)[AddressMode];
  private readonly compareBits: number;
  private readonly clampsReference: boolean;

  constructor(
    private readonly texels: ViewTexels,
    private readonly sampler: Sampler,
    private readonly compares: boolean,
  ) {
    const { type } = texels.view;
    this.isCube = type.startsWith("cube");
    this.border = borderOf(sampler, texels.layout);
    this.addressU = ADDRESSING[this.isCube ? "edge" : sampler.addressModes[0]];
    this.addressV = ADDRESSING[type.startsWith("2d") ? sampler.addressModes[1] : "edge"];
    this.compareBits = COMPARE_BITS[sampler.compareOp ?? "VK_COMPARE_OP_ALWAYS"];
    this.clampsReference = texels.layout.channels[0].numeric === "UNORM";
  }

  /** The level that a biased LOD selects. Between two levels it has a fraction. */
  levelFor(lod: number): number {
    const { minLod, maxLod, mipmapMode } = this.sampler;
    const level = clamp(clamp(lod, minLod, maxLod) || 0, 0, this.texels.view.levelCount - 1);
    return mipmapMode === "linear" ? level : Math.max(Math.ceil(level - 0.5), 0);
  }

  sample(lod: number, out: Float64Array): void {
    const { minLod, maxLod, minFilter, magFilter } = this.sampler;
    const linear = (clamp(lod, minLod, maxLod) > 0 ? minFilter : magFilter) === "linear";
    const level = this.levelFor(lod);
    const lower = Math.floor(level);
    out[0] = out[1] = out[2] = out[3] = 0;
    this.addLevel(lower, linear, 1 - (level - lower), out);
    if (level > lower) this.addLevel(lower + 1, linear, level - lower, out);
    if (!this.compares) this.texels.applySwizzle(out);
  }

  gather(component: number, out: Float64Array): void {
    const left = Math.floor(this.u * this.texels.width(0) - 0.5) + this.offsetX;
    const top = Math.floor(this.v * this.texels.height(0) - 0.5) + this.offsetY;
    GATHERED.forEach(([x, y], i) => {
      this.take(left + x, top + y, 0, true);
      if (!this.compares) this.texels.applySwizzle(this.texel);
      out[i] = this.texel[this.compares ? 0 : component];
    });
  }

  private addLevel(level: number, linear: boolean, weight: number, out: Float64Array): void {
    const inTexels = this.sampler.unnormalizedCoordinates;
    const x = (inTexels ? this.u : this.u * this.texels.width(level)) + this.offsetX;
    const y = (inTexels ? this.v : this.v * this.texels.height(level)) + this.offsetY;
    if (!linear) {
      this.add(Math.floor(x), Math.floor(y), level, false, weight, out);
      return;
    }
    const left = Math.floor(x - 0.5);
    const top = Math.floor(y - 0.5);
    const across = x - 0.5 - left;
    const down = y - 0.5 - top;
    this.add(left, top, level, true, weight * (1 - across) * (1 - down), out);
    this.add(left + 1, top, level, true, weight * across * (1 - down), out);
    this.add(left, top + 1, level, true, weight * (1 - across) * down, out);
    this.add(left + 1, top + 1, level, true, weight * across * down, out);
  }

  private add(x: number, y: number, level: number, seamless: boolean, weight: number, out: Float64Array): void {
    if (!(weight > 0)) return;
    const { texel } = this;
    this.take(x, y, level, seamless);
    out[0] += texel[0] * weight;
    out[1] += texel[1] * weight;
    out[2] += texel[2] * weight;
    out[3] += texel[3] * weight;
  }

  /** Only three texels meet at a cube's corner. Their mean stands in for the fourth. */
  private takeCorner(x: number, y: number, level: number): void {
    const [innerX, innerY] = [x, y].map((at) => clamp(at, 0, this.texels.width(level) - 1));
    const sum = new Float64Array(4);
    this.add(x, innerY, level, true, 1 / 3, sum);
    this.add(innerX, y, level, true, 1 / 3, sum);
    this.add(innerX, innerY, level, true, 1 / 3, sum);
    this.texel.set(sum);
  }

  private take(x: number, y: number, level: number, seamless: boolean): void {
    const { texel, texels, neighbor } = this;
    const width = texels.width(level);
    const height = texels.height(level);
    let { layer } = this;
    if (this.isCube && seamless && (x < 0 || x >= width) && (y < 0 || y >= height)) {
      this.takeCorner(x, y, level);
      return;
    }
    if (x < 0 || y < 0 || x >= width || y >= height) {
      if (this.isCube && seamless) {
        neighbor.cross(layer % 6, (x + 0.5) / width, (y + 0.5) / height);
        layer += neighbor.face - (layer % 6);
        x = Math.floor(neighbor.u * width);
        y = Math.floor(neighbor.v * height);
      }
      x = this.addressU(x, width);
      y = this.addressV(y, height);
    }
    if (x < 0 || y < 0) texel.set(this.border);
    else texels.read(x, y, layer, level, 0, texel);
    if (!this.compares) return;
    const reference = this.clampsReference ? saturate(this.reference) : this.reference;
    texel[0] = passes(this.compareBits, reference, Math.fround(texel[0])) ? 1 : 0;
  }
}
