import { FRAMEBUFFER_SIZE } from "../../engine/gpu/drawState";

const MAX_WRONG = 24;
const MAX_MOVED = 2600;

/**
 * The conformance check's rule: drivers may move an edge by a pixel, so a neighbour may stand in for a pixel.
 * `tolerance` is for each channel: 4 for a snippet, and 8 for a whole program.
 */
export function comparePictures(
  a: Uint8Array,
  b: Uint8Array,
  width = FRAMEBUFFER_SIZE,
  tolerance = 4,
): { wrong: number; moved: number; agree: boolean } {
  const height = a.length / 4 / width;
  const isClose = (one: Uint8Array, i: number, other: Uint8Array, j: number) =>
    [0, 1, 2].every((channel) => Math.abs(one[i * 4 + channel] - other[j * 4 + channel]) <= tolerance);
  const hasMatchNearby = (one: Uint8Array, other: Uint8Array, x: number, y: number) => {
    for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
      for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
        if (isClose(one, y * width + x, other, row * width + column)) return true;
      }
    }
    return false;
  };
  let [wrong, moved] = [0, 0];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (isClose(a, pixel, b, pixel)) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    if (hasMatchNearby(a, b, x, y) && hasMatchNearby(b, a, x, y)) moved++;
    else wrong++;
  }
  return { wrong, moved, agree: a.length === b.length && wrong <= MAX_WRONG && moved <= MAX_MOVED };
}
