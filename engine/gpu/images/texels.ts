import type { Rect } from "../drawState";
import { intersect } from "../geometry/rect";
import type { ClearValue, Plane } from "../resources";
import { codecOf } from "./codec";

/** A plane's contents within a region, which may be a single pixel: row by row, each texel's samples together. */
export interface Texels {
  plane: Plane;
  region: Rect;
  bytes: Uint8Array;
  /** Where present, a shader's store sets its pixel to 1. */
  stored?: Uint8Array;
}

export const pixelSize = ({ layout, image }: Plane): number => layout.bytes * image.samples;

/** Counts pixels from the region's first. */
export const pixelIndex = ({ region }: Texels, x: number, y: number): number =>
  (y - region.y) * region.width + x - region.x;

/** Where a pixel's first sample begins. */
export const byteOffset = (texels: Texels, x: number, y: number): number =>
  pixelIndex(texels, x, y) * pixelSize(texels.plane);

export function blankTexels(plane: Plane, within: Rect = plane): Texels {
  const region = intersect(plane, within);
  return { plane, region, bytes: new Uint8Array(region.width * region.height * pixelSize(plane)) };
}

export function initialTexels(plane: Plane, within?: Rect): Texels {
  const texels = blankTexels(plane, within);
  if (plane.image.initial) fill(texels, plane, plane.image.initial);
  return texels;
}

/** A copy of the part that lies within a rectangle. */
export function crop(from: Texels, within: Rect): Texels {
  const texels = blankTexels(from.plane, within);
  copyRows(from, texels.region, texels, texels.region);
  return texels;
}

export function copyRows(from: Texels, area: Rect, to: Texels, corner: Pick<Rect, "x" | "y">): void {
  const length = area.width * pixelSize(from.plane);
  for (let row = 0; row < area.height; row++) {
    const at = byteOffset(from, area.x, area.y + row);
    to.bytes.set(from.bytes.subarray(at, at + length), byteOffset(to, corner.x, corner.y + row));
  }
}

/** The four components that a clear gives a plane, if it gives any. */
export function componentsOf({ color, depth, stencil }: ClearValue, { aspect }: Plane): readonly number[] | undefined {
  if (aspect === "color") return color;
  const value = aspect === "depth" ? depth : stencil;
  return value === undefined ? undefined : [value, 0, 0, 1];
}

/** `layout` is that of the view through which it is cleared. */
export function fill(texels: Texels, area: Rect, value: ClearValue, layout = texels.plane.layout): void {
  const components = componentsOf(value, texels.plane);
  const { x, y, width, height } = intersect(area, texels.region);
  if (!components || width === 0) return;
  const { bytes } = texels;
  const [first, length] = [byteOffset(texels, x, y), width * pixelSize(texels.plane)];
  codecOf(bytes, layout).write(first, components, 15);
  for (let done = layout.bytes; done < length; done *= 2) {
    bytes.copyWithin(first + done, first, first + Math.min(done, length - done));
  }
  for (let row = y + 1; row < y + height; row++) bytes.copyWithin(byteOffset(texels, x, row), first, first + length);
}
