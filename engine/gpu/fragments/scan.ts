import type { Rect } from "../drawState";
import { SUBPIXELS } from "../geometry/pieces";
import type { Geometry, SceneDraw } from "../geometry/scene";

/** Receives the covered pixels of one row, from `from` up to `to`. There may be none. */
export type SpanVisitor = (y: number, from: number, to: number) => void;

/** A place within a pixel. */
export interface SamplePosition {
  x: number;
  y: number;
}

export const CENTER: SamplePosition = { x: 0.5, y: 0.5 };

const FOUR_SAMPLES = [
  { x: 0.375, y: 0.125 },
  { x: 0.875, y: 0.375 },
  { x: 0.125, y: 0.625 },
  { x: 0.625, y: 0.875 },
];

/** The standard locations. */
export const samplePositions = (samples: number): SamplePosition[] => (samples > 1 ? FOUR_SAMPLES : [CENTER]);

/** In subpixels from the first pixel's sample. Whole numbers keep the edge tests exact. */
const fixed = (value: number, sample: number) => Math.round(value * SUBPIXELS) - SUBPIXELS * sample;

/** The first pixel whose sample is on or to the right of an edge. */
function crossing(x0: number, y0: number, x1: number, y1: number, y: number): number {
  return Math.ceil((x0 * (y1 - y0) + (x1 - x0) * (y - y0)) / ((y1 - y0) * SUBPIXELS));
}

/**
 * Visits the pixels of `within` whose sample a triangle covers. A sample on a top or a left edge is inside.
 * `a`, `b` and `c` say where in `xy` each corner's x stands, with its y behind it.
 */
export function scanTriangle(
  xy: ArrayLike<number>,
  a: number,
  b: number,
  c: number,
  within: Rect,
  visit: SpanVisitor,
  sample = CENTER,
): void {
  const top = xy[a + 1] <= xy[b + 1] ? (xy[a + 1] <= xy[c + 1] ? a : c) : xy[b + 1] <= xy[c + 1] ? b : c;
  const bottom = xy[a + 1] > xy[b + 1] ? (xy[a + 1] > xy[c + 1] ? a : c) : xy[b + 1] > xy[c + 1] ? b : c;
  const y0 = fixed(xy[top + 1], sample.y);
  const y2 = fixed(xy[bottom + 1], sample.y);
  const first = Math.max(Math.ceil(y0 / SUBPIXELS), within.y);
  const end = Math.min(Math.ceil(y2 / SUBPIXELS), within.y + within.height);
  if (first >= end) return;
  const middle = a + b + c - top - bottom;
  const x0 = fixed(xy[top], sample.x);
  const x1 = fixed(xy[middle], sample.x);
  const y1 = fixed(xy[middle + 1], sample.y);
  const x2 = fixed(xy[bottom], sample.x);
  for (let row = first; row < end; row++) {
    const y = row * SUBPIXELS;
    const long = crossing(x0, y0, x2, y2, y);
    const short = y < y1 ? crossing(x0, y0, x1, y1, y) : crossing(x1, y1, x2, y2, y);
    visit(row, Math.max(Math.min(long, short), within.x), Math.min(Math.max(long, short), within.x + within.width));
  }
}

export function scanPiece(
  { pieces: { corners, indices } }: Geometry,
  { cornerSize }: SceneDraw,
  piece: number,
  within: Rect,
  visit: SpanVisitor,
  sample?: SamplePosition,
): void {
  const at = piece * 3;
  scanTriangle(
    corners,
    indices[at] * cornerSize,
    indices[at + 1] * cornerSize,
    indices[at + 2] * cornerSize,
    within,
    visit,
    sample,
  );
}

/** The same for a convex polygon. */
export function scanPolygon(polygon: number[][], within: Rect, visit: SpanVisitor): void {
  const xy = polygon.flatMap((point) => point.slice(0, 2));
  for (let i = 2; i < polygon.length; i++) scanTriangle(xy, 0, i * 2 - 2, i * 2, within, visit);
}
