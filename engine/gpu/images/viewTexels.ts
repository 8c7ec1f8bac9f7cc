import type { ImageView } from "../resources";
import { type Codec, codecOf } from "./codec";
import type { TexelLayout } from "./format";
import { layoutOf, planeOf } from "./planes";
import type { Textures } from "./store";
import { pixelIndex, type Texels } from "./texels";

/** The texels of an image view, by its own levels and layers. A plane is asked for when it is first touched. */
export class ViewTexels {
  readonly layout: TexelLayout;
  private readonly planes: ({ texels: Texels; codec: Codec } | undefined)[] = [];
  private readonly swizzle?: number[];
  private readonly unswizzled = Float64Array.of(0, 0, 0, 0, 0, 1);

  constructor(
    readonly view: ImageView,
    private readonly textures: Textures,
  ) {
    this.layout = layoutOf(view.format, view.aspects[0]);
    if (view.swizzle !== "rgba") this.swizzle = [...view.swizzle].map((source) => "rgba01".indexOf(source));
  }

  width(level: number): number {
    return Math.max(this.view.image.width >> (this.view.baseLevel + level), 1);
  }

  height(level: number): number {
    return Math.max(this.view.image.height >> (this.view.baseLevel + level), 1);
  }

  /** Outside the image it reads zeros. */
  read(x: number, y: number, layer: number, level: number, sample: number, out: Float64Array): void {
    const plane = this.plane(layer, level);
    const at = plane ? this.offset(plane.texels, x, y, sample) : -1;
    if (plane && at >= 0) plane.codec.read(at, out);
    else out.fill(0);
  }

  /** Outside the image it writes nothing. */
  write(x: number, y: number, layer: number, sample: number, value: Float64Array): void {
    const plane = this.plane(layer, 0);
    const at = plane ? this.offset(plane.texels, x, y, sample) : -1;
    if (!plane || at < 0) return;
    plane.codec.write(at, value, 15);
    if (plane.texels.stored) plane.texels.stored[pixelIndex(plane.texels, x, y)] = 1;
  }

  applySwizzle(texel: Float64Array): void {
    if (!this.swizzle) return;
    this.unswizzled.set(texel);
    for (let c = 0; c < 4; c++) texel[c] = this.unswizzled[this.swizzle[c]];
  }

  private offset({ region }: Texels, x: number, y: number, sample: number): number {
    const { samples } = this.view.image;
    const column = x - region.x;
    const row = y - region.y;
    if (!(column >= 0 && column < region.width && row >= 0 && row < region.height)) return -1;
    return sample >= 0 && sample < samples
      ? ((row * region.width + column) * samples + sample) * this.layout.bytes
      : -1;
  }

  private plane(layer: number, level: number) {
    const { view } = this;
    if (!(layer >= 0 && layer < view.layerCount && level >= 0 && level < view.levelCount)) return undefined;
    const index = layer * view.levelCount + level;
    if (!this.planes[index]) {
      const texels = this.textures(
        planeOf(view.image, view.aspects[0], view.baseLevel + level, view.baseLayer + layer),
      );
      this.planes[index] = { texels, codec: codecOf(texels.bytes, this.layout) };
    }
    return this.planes[index];
  }
}
