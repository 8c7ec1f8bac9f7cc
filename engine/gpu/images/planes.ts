// Images are kept, and their dependencies followed, plane by plane.
import type { Image, Plane, Subresources } from "../resources";
import type { ImageRegion } from "../work";
import type { Aspect, Format, TexelLayout } from "./format";

const ASPECTS: Aspect[] = ["color", "depth", "stencil"];

export function layoutOf(format: Format, aspect: Aspect): TexelLayout {
  const layout = format[aspect];
  if (!layout) throw new Error(`${format.name} has no ${aspect}`);
  return layout;
}

/** Always the same object for the same plane. */
export function planeOf(image: Image, aspect: Aspect, level: number, layer: number): Plane {
  const key = (layer * image.levels + level) * ASPECTS.length + ASPECTS.indexOf(aspect);
  image.planes ??= new Map();
  let plane = image.planes.get(key);
  if (!plane) {
    const [width, height] = [image.width, image.height].map((size) => Math.max(size >> level, 1));
    plane = { image, aspect, level, layer, layout: layoutOf(image.format, aspect), x: 0, y: 0, width, height };
    image.planes.set(key, plane);
  }
  return plane;
}

/** The plane that a view gives as an attachment. */
export const firstPlane = ({ image, baseLevel, baseLayer }: Subresources, aspect: Aspect): Plane =>
  planeOf(image, aspect, baseLevel, baseLayer);

export function planesOf({ image, aspects, baseLevel, levelCount, baseLayer, layerCount }: Subresources): Plane[] {
  const planes: Plane[] = [];
  for (const aspect of aspects) {
    if (!image.format[aspect]) continue;
    for (let layer = baseLayer; layer < baseLayer + layerCount; layer++) {
      for (let level = baseLevel; level < baseLevel + levelCount; level++) {
        planes.push(planeOf(image, aspect, level, layer));
      }
    }
  }
  return planes;
}

export const planesIn = (region: ImageRegion): Plane[] =>
  planesOf({ ...region, baseLevel: region.level, levelCount: 1 });
