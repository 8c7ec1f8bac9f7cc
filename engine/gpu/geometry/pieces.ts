import type { DrawState } from "../drawState";
import { clamp, cut, type Point } from "./clip";
import { type CornerWriter, grown, POINT_COORD_AT } from "./corners";
import type { Pieces } from "./scene";

/** Positions that the rasterizer tells apart within a pixel, along each axis. */
export const SUBPIXELS = 256;
/** Wider than any framebuffer, and narrow enough to keep the corners exact. */
const MAX_LINE_WIDTH = 8192;
/** The end of the device's pointSizeRange. */
const MAX_POINT_SIZE = 255;

/** How many pixels a frame's draws may cover. More would stall the browser's GPU process. */
export const MAX_COVERAGE = 2 ** 30;

const snap = (value: number) => Math.round(value * SUBPIXELS) / SUBPIXELS;

/** Collects the triangles that the painters fill. */
export class PieceWriter {
  count = 0;
  /** About how many pixels all pieces cover, each counted as often as it is covered. */
  coverage = 0;
  /** The pixels of the current draw's framebuffer. */
  framebufferArea = 0;
  private indices: Uint32Array;

  constructor(
    readonly corners: CornerWriter,
    pieces: number,
  ) {
    this.indices = new Uint32Array(Math.max(pieces, 2) * 3);
  }

  get overdrawn(): boolean {
    return this.coverage > MAX_COVERAGE;
  }

  triangle(a: number, b: number, c: number): void {
    const at = this.count++ * 3;
    if (at === this.indices.length) this.indices = grown(this.indices, Uint32Array, at + 3);
    this.indices[at] = a;
    this.indices[at + 1] = b;
    this.indices[at + 2] = c;
  }

  cover(area: number): void {
    this.coverage += Math.min(Math.abs(area), this.framebufferArea);
  }

  /** Adds a convex polygon. Where its depth leaves the allowed range, that part is cut off and laid flat. */
  polygon(shape: Point[], bias: number, state: DrawState): void {
    const { minDepth, maxDepth } = state.viewport;
    const low = state.depthClampEnable ? Math.min(minDepth, maxDepth) : 0;
    const high = state.depthClampEnable ? Math.max(minDepth, maxDepth) : 1;
    if (shape.every((point) => point[2] + bias >= low && point[2] + bias <= high && point[2] >= 0 && point[2] <= 1)) {
      this.fan(shape, bias);
      return;
    }
    let rest = shape.map((point) => point.with(2, point[2] + bias));
    const bands: Point[][] = [];
    for (const beyond of [(point: Point) => low - point[2], (point: Point) => point[2] - high]) {
      if (!rest.some((point) => beyond(point) > 0)) continue;
      bands.push(cut(rest, beyond, true));
      rest = cut(rest, (point) => -beyond(point), true);
    }
    for (const band of [...bands, rest]) {
      this.fan(
        band.map((point) => point.with(2, clamp(point[2], low, high))),
        0,
      );
    }
  }

  /** A strict line: the rectangle of the line's width around the segment. */
  line(start: Point, end: Point, bias: number, state: DrawState): void {
    // Two triangles walk their shared edge in opposite directions. Only equal pieces get equal depths on every GPU.
    const [from, to] = (start[0] - end[0] || start[1] - end[1]) < 0 ? [start, end] : [end, start];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const length = Math.hypot(dx, dy);
    if (length === 0) return;
    const width = state.lineWidth > 0 ? Math.min(state.lineWidth, MAX_LINE_WIDTH) : 0;
    const [x, y] = [snap((-dy * width) / 2 / length), snap((dx * width) / 2 / length)];
    this.cover(length * width);
    this.polygon([moved(from, x, y), moved(to, x, y), moved(to, -x, -y), moved(from, -x, -y)], bias, state);
  }

  point(at: Point, bias: number, state: DrawState): void {
    const size = clamp(this.corners.pointSizeAt(at) || 1, 1, MAX_POINT_SIZE);
    const corner = (s: number, t: number) => {
      const point = moved(at, (s - 0.5) * size, (t - 0.5) * size);
      point[POINT_COORD_AT] = s;
      point[POINT_COORD_AT + 1] = t;
      return point;
    };
    this.cover(size * size);
    this.polygon([corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)], bias, state);
  }

  finish(): Pieces {
    return { corners: this.corners.finish(), indices: this.indices.subarray(0, this.count * 3) };
  }

  private fan(shape: Point[], bias: number): void {
    const corners = shape.map((point) => this.corners.ofPoint(point, bias));
    for (let i = 2; i < shape.length; i++) this.triangle(corners[0], corners[i - 1], corners[i]);
  }
}

function moved(point: Point, x: number, y: number): Point {
  const copy = point.slice();
  copy[0] = snap(point[0]) + x;
  copy[1] = snap(point[1]) + y;
  return copy;
}
