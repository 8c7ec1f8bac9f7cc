import { SUBPIXELS } from "../geometry/pieces";
import type { Rect } from "../operations";

/** Receives the covered pixels of one row, from `from` up to `to`. There may be none. */
export type SpanVisitor = (y: number, from: number, to: number) => void;

/** In subpixels from the first pixel's center. Whole numbers keep the edge tests exact. */
const fixed = (value: number) => Math.round(value * SUBPIXELS) - SUBPIXELS / 2;

/** The first pixel whose center is on or to the right of an edge. */
function crossing(x0: number, y0: number, x1: number, y1: number, y: number): number {
  return Math.ceil((x0 * (y1 - y0) + (x1 - x0) * (y - y0)) / ((y1 - y0) * SUBPIXELS));
}

/**
 * Visits the pixels of `within` whose centers a triangle covers. A center on a top or a left edge is inside.
 * `a`, `b` and `c` say where in `xy` each corner's x stands, with its y behind it.
 */
export function scanTriangle(
  xy: ArrayLike<number>,
  a: number,
  b: number,
  c: number,
  within: Rect,
  visit: SpanVisitor,
): void {
  const top = xy[a + 1] <= xy[b + 1] ? (xy[a + 1] <= xy[c + 1] ? a : c) : xy[b + 1] <= xy[c + 1] ? b : c;
  const bottom = xy[a + 1] > xy[b + 1] ? (xy[a + 1] > xy[c + 1] ? a : c) : xy[b + 1] > xy[c + 1] ? b : c;
  const y0 = fixed(xy[top + 1]);
  const y2 = fixed(xy[bottom + 1]);
  const first = Math.max(Math.ceil(y0 / SUBPIXELS), within.y);
  const end = Math.min(Math.ceil(y2 / SUBPIXELS), within.y + within.height);
  if (first >= end) return;
  const middle = a + b + c - top - bottom;
  const x0 = fixed(xy[top]);
  const x1 = fixed(xy[middle]);
  const y1 = fixed(xy[middle + 1]);
  const x2 = fixed(xy[bottom]);
  for (let row = first; row < end; row++) {
    const y = row * SUBPIXELS;
    const long = crossing(x0, y0, x2, y2, y);
    const short = y < y1 ? crossing(x0, y0, x1, y1, y) : crossing(x1, y1, x2, y2, y);
    visit(row, Math.max(Math.min(long, short), within.x), Math.min(Math.max(long, short), within.x + within.width));
  }
}

/** The same for a convex polygon. */
export function scanPolygon(polygon: number[][], within: Rect, visit: SpanVisitor): void {
  const xy = polygon.flatMap((point) => point.slice(0, 2));
  for (let i = 2; i < polygon.length; i++) scanTriangle(xy, 0, i * 2 - 2, i * 2, within, visit);
}
