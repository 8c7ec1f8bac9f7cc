import { paint } from "../../engine/gpu/fragments/paint";
import type { Scene } from "../../engine/gpu/geometry/scene";

// Another way to the same picture may round differently: in its colors, and in a few pixels along its edges.
const COLOR_TOLERANCE = 4;
const PIXEL_TOLERANCE = 100;

export function paintSamePicture(scene: Scene, other: Scene): boolean {
  const [ours, theirs] = [paint(scene), paint(other)];
  const differs = (byte: number) => Math.abs(ours[byte] - theirs[byte]) > COLOR_TOLERANCE;
  let different = 0;
  for (let pixel = 0; pixel < ours.length; pixel += 4) {
    if (differs(pixel) || differs(pixel + 1) || differs(pixel + 2)) different++;
  }
  return different <= PIXEL_TOLERANCE;
}
