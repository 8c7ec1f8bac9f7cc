import { FRAMEBUFFER_SIZE as SIZE } from "../../engine/gpu/operations";

const CHANNEL_TOLERANCE = 4;
const MAX_WRONG = 24;
const MAX_MOVED = 2600;

const isClose = (a: Uint8Array, i: number, b: Uint8Array, j: number) =>
  [0, 1, 2].every((channel) => Math.abs(a[i * 4 + channel] - b[j * 4 + channel]) <= CHANNEL_TOLERANCE);

function hasMatchNearby(a: Uint8Array, b: Uint8Array, x: number, y: number): boolean {
  for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, SIZE - 1); row++) {
    for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, SIZE - 1); column++) {
      if (isClose(a, y * SIZE + x, b, row * SIZE + column)) return true;
    }
  }
  return false;
}

/** The conformance check's rule: drivers may move an edge by a pixel, so a neighbour may stand in for a pixel. */
export function comparePictures(a: Uint8Array, b: Uint8Array): { wrong: number; moved: number; agree: boolean } {
  let [wrong, moved] = [0, 0];
  for (let pixel = 0; pixel < SIZE * SIZE; pixel++) {
    if (isClose(a, pixel, b, pixel)) continue;
    const [x, y] = [pixel % SIZE, Math.floor(pixel / SIZE)];
    if (hasMatchNearby(a, b, x, y) && hasMatchNearby(b, a, x, y)) moved++;
    else wrong++;
  }
  return { wrong, moved, agree: wrong <= MAX_WRONG && moved <= MAX_MOVED };
}
