// The texels of one plane that are surely undefined. A texel that anything may have written counts as defined.
import type { Rect } from "../drawState";
import { intersect } from "../geometry/rect";
import { codecOf } from "../images/codec";
import { blankTexels, crop, fill, pixelSize, type Texels } from "../images/texels";
import type { LoggedDiscard, LoggedDraw } from "../log/entries";
import type { Plane } from "../resources";
import type { Command, Discard } from "../work";

/** How texels came to be undefined. */
export type Cause = { by: "creation" } | ({ by: "upload" } & Command) | Pick<Discard, "by" | "span" | "caller">;

/** What undefined texels are tried with: all components at their least, and at their greatest. */
export const FILLINGS = [0, 1] as const;
export type Filling = (typeof FILLINGS)[number];

export const fillingValue = ({ aspect }: Plane, filling: Filling) => (aspect === "stencil" ? filling * 255 : filling);

export class Gap {
  /** 1 for each undefined pixel. Absent while all are. */
  private mask?: Uint8Array;
  /** Draws into the plane whose pixels are not taken off yet. */
  draws: LoggedDraw[] = [];
  /** The latest discard of the whole plane. */
  discard?: LoggedDiscard;
  /** All that was taken off was certainly overwritten. */
  isExact = true;
  /** The plane and the copy that brought the texels here. */
  source?: { plane: Plane; copy: Command };

  constructor(
    readonly plane: Plane,
    public causes: Cause[],
    isWhole = true,
  ) {
    if (!isWhole) this.mask = new Uint8Array(plane.width * plane.height);
  }

  get isWhole(): boolean {
    return !this.mask;
  }

  get isEmpty(): boolean {
    return this.mask?.includes(1) === false;
  }

  has(x: number, y: number): boolean {
    return !this.mask || this.mask[y * this.plane.width + x] === 1;
  }

  /** The first undefined pixel of a row's stretch, or -1. */
  firstIn(y: number, from: number, to: number): number {
    if (!this.mask) return from < to ? from : -1;
    const row = y * this.plane.width;
    const found = this.mask.subarray(row + from, row + to).indexOf(1);
    return found < 0 ? -1 : from + found;
  }

  countIn(area: Rect): number {
    const { x, y, width, height } = intersect(area, this.plane);
    const { mask } = this;
    if (!mask) return width * height;
    let count = 0;
    for (let row = y; row < y + height; row++)
      for (let at = row * this.plane.width + x, end = at + width; at < end; at++) count += mask[at];
    return count;
  }

  setRow(y: number, from: number, to: number, isUndefined: boolean): void {
    const { width, height } = this.plane;
    if (from >= to || (isUndefined && !this.mask)) return;
    this.mask ??= new Uint8Array(width * height).fill(1);
    this.mask.fill(Number(isUndefined), y * width + from, y * width + to);
  }

  set(area: Rect, isUndefined: boolean): void {
    const { x, y, width, height } = intersect(area, this.plane);
    for (let row = y; row < y + height; row++) this.setRow(row, x, x + width, isUndefined);
  }

  /** A copy of the plane's contents within a region, with the filling in its undefined texels. */
  filled(filling: Filling, contents: () => Texels, within: Rect = this.plane): Texels {
    const { plane } = this;
    const value = fillingValue(plane, filling);
    const color = [value, value, value, value] as const;
    if (!this.mask) {
      const texels = blankTexels(plane, within);
      fill(texels, within, { color, depth: value, stencil: value });
      return texels;
    }
    const texels = crop(contents(), within);
    const { region, bytes } = texels;
    const [codec, size] = [codecOf(bytes, plane.layout), pixelSize(plane)];
    for (let y = region.y, at = 0; y < region.y + region.height; y++) {
      for (let x = region.x; x < region.x + region.width; x++, at += size) {
        if (!this.has(x, y)) continue;
        for (let sample = at; sample < at + size; sample += plane.layout.bytes) codec.write(sample, color, 15);
      }
    }
    return texels;
  }
}
