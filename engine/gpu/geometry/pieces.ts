import { type DrawState, FRAMEBUFFER_SIZE, type Rect } from "../operations";
import { clamp, cut, type Point } from "./clip";
import { rectBetween } from "./rect";
import { CORNER_SIZE, type Pieces } from "./scene";

/** Positions that the rasterizer tells apart within a pixel, along each axis. */
export const SUBPIXELS = 256;
/** Wider than any framebuffer, and narrow enough to keep the corners exact. */
const MAX_LINE_WIDTH = 8192;

/** How often the draws may cover the framebuffer. More would stall the browser's GPU process. */
export const MAX_OVERDRAW = 4096;

const snap = (value: number) => Math.round(value * SUBPIXELS) / SUBPIXELS;

/** Collects the triangles that the painters fill. */
export class PieceWriter {
  count = 0;
  /** About how many pixels all pieces cover, each counted as often as it is covered. */
  private coverage = 0;
  private corners: Float32Array;
  private indices: Uint32Array;
  private cornerCount = 0;

  constructor(corners: number, pieces: number) {
    this.corners = new Float32Array(Math.max(corners, 4) * CORNER_SIZE);
    this.indices = new Uint32Array(Math.max(pieces, 2) * 3);
  }

  get overdrawn(): boolean {
    return this.coverage > MAX_OVERDRAW * FRAMEBUFFER_SIZE ** 2;
  }

  get nextCorner(): number {
    return this.cornerCount;
  }

  /** Adds a corner from a projected position and a color that is not yet divided by w. */
  vertex(position: Float32Array, p: number, color: Float32Array, c: number): number {
    const at = this.reserve();
    for (let i = 0; i < 4; i++) {
      this.corners[at + i] = position[p + i];
      this.corners[at + 4 + i] = color[c + i] * position[p + 3];
    }
    return this.cornerCount++;
  }

  triangle(a: number, b: number, c: number): void {
    const at = this.count++ * 3;
    if (at === this.indices.length) this.indices = doubled(this.indices, Uint32Array);
    this.indices[at] = a;
    this.indices[at + 1] = b;
    this.indices[at + 2] = c;
  }

  cover(area: number): void {
    this.coverage += Math.min(Math.abs(area), FRAMEBUFFER_SIZE ** 2);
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
  line(from: Point, to: Point, bias: number, state: DrawState): void {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const length = Math.hypot(dx, dy);
    if (length === 0) return;
    const width = state.lineWidth > 0 ? Math.min(state.lineWidth, MAX_LINE_WIDTH) : 0;
    const [x, y] = [snap((-dy * width) / 2 / length), snap((dx * width) / 2 / length)];
    this.cover(Math.min(length, FRAMEBUFFER_SIZE) * width);
    this.polygon([moved(from, x, y), moved(to, x, y), moved(to, -x, -y), moved(from, -x, -y)], bias, state);
  }

  point(at: Point, bias: number, state: DrawState): void {
    const square = [moved(at, -0.5, -0.5), moved(at, 0.5, -0.5), moved(at, 0.5, 0.5), moved(at, -0.5, 0.5)];
    this.polygon(square, bias, state);
  }

  /** The pixels around all corners from `firstCorner` on. */
  boundsFrom(firstCorner: number): Rect {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = firstCorner * CORNER_SIZE; at < this.cornerCount * CORNER_SIZE; at += CORNER_SIZE) {
      left = Math.min(left, this.corners[at]);
      right = Math.max(right, this.corners[at]);
      top = Math.min(top, this.corners[at + 1]);
      bottom = Math.max(bottom, this.corners[at + 1]);
    }
    return rectBetween(Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom));
  }

  finish(): Pieces {
    return {
      corners: this.corners.subarray(0, this.cornerCount * CORNER_SIZE),
      indices: this.indices.subarray(0, this.count * 3),
    };
  }

  private fan(shape: Point[], bias: number): void {
    const first = this.cornerCount;
    for (const point of shape) {
      const at = this.reserve();
      for (let i = 0; i < 8; i++) this.corners[at + i] = point[i];
      this.corners[at + 8] = bias;
      this.cornerCount++;
    }
    for (let i = 2; i < shape.length; i++) this.triangle(first, first + i - 1, first + i);
  }

  private reserve(): number {
    const at = this.cornerCount * CORNER_SIZE;
    if (at === this.corners.length) this.corners = doubled(this.corners, Float32Array);
    return at;
  }
}

function doubled<T extends Float32Array | Uint32Array>(array: T, Type: new (length: number) => T): T {
  const larger = new Type(array.length * 2);
  larger.set(array);
  return larger;
}

function moved(point: Point, x: number, y: number): Point {
  const copy = point.slice();
  copy[0] = snap(point[0]) + x;
  copy[1] = snap(point[1]) + y;
  return copy;
}
