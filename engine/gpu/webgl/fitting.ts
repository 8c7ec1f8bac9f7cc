// Some GPUs round a triangle's corners to sixteenths of a pixel, which moves its edges over samples and shifts its
// texture. For them each piece is cut into bands with corners on that grid, which cover just the samples that it should.
import { samplePositions } from "../fragments/scan";
import { clamp } from "../geometry/clip";
import { grown } from "../geometry/corners";
import { SUBPIXELS } from "../geometry/pieces";
import type { Pieces, Scene, SceneDraw } from "../geometry/scene";
import { BIAS_AT, CORNER_HEAD, varyingsOf } from "../shading/varyings";
import { attachmentsOf } from "../targets";

/** In subpixels: the coarsest grid that WebGL allows. */
const GRID = SUBPIXELS / 16;
/** Larger scenes are left as they are. */
const MAX_ROWS = 500_000;

export interface Fitted extends Pieces {
  /** Piece p has become those from first[p] up to first[p + 1]. */
  first: Uint32Array;
}

/** From its upper end to its lower one, in subpixels. */
type Edge = [x0: number, y0: number, x1: number, y1: number];

const xAt = ([x0, y0, x1, y1]: Edge, y: number) => x0 + ((x1 - x0) * (y - y0)) / (y1 - y0);

class Fitter {
  count = 0;
  rows = 0;
  private indices: Uint32Array = new Uint32Array(1024);
  private bits: Uint32Array = new Uint32Array(4096);
  private floats: Float32Array = new Float32Array(this.bits.buffer);
  private end = 0;
  private readonly sourceBits: Uint32Array;
  private size = 0;
  private interpolated = 0;
  /** No two samples of a pixel lie at one height, so samples form rows. These are their distance and their offsets. */
  private pitch = SUBPIXELS;
  private offsets: number[] = [];
  /** Where the piece's corners begin. */
  private corners: number[] = [];

  constructor(private readonly pieces: Pieces) {
    const { buffer, byteOffset, length } = pieces.corners;
    this.sourceBits = new Uint32Array(buffer, byteOffset, length);
  }

  beginDraw(draw: SceneDraw): void {
    this.size = draw.cornerSize;
    this.interpolated = CORNER_HEAD + varyingsOf(draw.fragment?.shader).interpolated;
    this.end = Math.ceil(this.end / this.size) * this.size;
    this.offsets = samplePositions(attachmentsOf(draw).samples).map(({ x }) => x * SUBPIXELS);
    this.pitch = SUBPIXELS / this.offsets.length;
  }

  fit(piece: number): void {
    const { corners, indices } = this.pieces;
    this.corners = [0, 1, 2].map((i) => indices[piece * 3 + i] * this.size);
    const points = this.corners.map((at) => [0, 1].map((axis) => Math.round(corners[at + axis] * SUBPIXELS)));
    if (points.every(([x, y]) => x % GRID === 0 && y % GRID === 0)) {
      const [a, b, c] = points.map(([x, y]) => this.corner(x, y));
      this.triangle(a, b, c);
      return;
    }
    const [[x0, y0], [x1, y1], [x2, y2]] = points.sort((a, b) => a[1] - b[1]);
    const long: Edge = [x0, y0, x2, y2];
    const isLongLeft = (x1 - x0) * (y2 - y0) > (x2 - x0) * (y1 - y0);
    for (const short of [
      [x0, y0, x1, y1],
      [x1, y1, x2, y2],
    ] as Edge[]) {
      const [from, to] = [short[1], short[3]].map((y) => Math.max(Math.ceil(y / this.pitch - 0.5), 0));
      this.rows += to - from;
      if (isLongLeft) this.band(long, short, from, to);
      else this.band(short, long, from, to);
    }
  }

  finish(): Pieces {
    return { corners: this.floats.subarray(0, this.end), indices: this.indices.subarray(0, this.count * 3) };
  }

  private yOf(row: number): number {
    return (row + 0.5) * this.pitch;
  }

  /** The first pixel whose sample in this row is on or to the right of the edge. */
  private column(edge: Edge, row: number): number {
    const height = edge[3] - edge[1];
    const x =
      (edge[0] - this.offsets[row % this.offsets.length]) * height + (edge[2] - edge[0]) * (this.yOf(row) - edge[1]);
    return Math.ceil(x / (height * SUBPIXELS));
  }

  /** An edge on the grid, from just above the rows to just below them, that parts their samples as this one does. */
  private onGrid(edge: Edge, from: number, to: number): Edge | undefined {
    const [top, bottom] = [this.yOf(from) - GRID, this.yOf(to - 1) + GRID];
    if (to - from === 1) {
      const sample = this.column(edge, from) * SUBPIXELS + this.offsets[from % this.offsets.length];
      const x = clamp(Math.round(xAt(edge, this.yOf(from)) / GRID) * GRID, sample - SUBPIXELS + GRID, sample);
      return [x, top, x, bottom];
    }
    const [upper, lower] = [Math.floor(xAt(edge, top) / GRID), Math.floor(xAt(edge, bottom) / GRID)];
    for (let rounding = 0; rounding < 4; rounding++) {
      const tried: Edge = [(upper + (rounding & 1)) * GRID, top, (lower + (rounding >> 1)) * GRID, bottom];
      let row = from;
      while (row < to && this.column(tried, row) === this.column(edge, row)) row++;
      if (row === to) return tried;
    }
    return undefined;
  }

  private band(leftEdge: Edge, rightEdge: Edge, from: number, to: number): void {
    while (from < to && this.column(leftEdge, from) >= this.column(rightEdge, from)) from++;
    while (from < to && this.column(leftEdge, to - 1) >= this.column(rightEdge, to - 1)) to--;
    if (from >= to) return;
    const left = this.onGrid(leftEdge, from, to);
    const right = left && this.onGrid(rightEdge, from, to);
    if (left && right && left[0] <= right[0] && left[2] <= right[2]) {
      const [a, b] = [this.corner(left[0], left[1]), this.corner(right[0], right[1])];
      const [c, d] = [this.corner(right[2], right[3]), this.corner(left[2], left[3])];
      this.triangle(a, b, c);
      this.triangle(a, c, d);
      return;
    }
    // Near a tip the edges may cross, and then only that row goes apart.
    const middle = !right ? (from + to) >> 1 : left[0] > right[0] ? from + 1 : to - 1;
    this.band(leftEdge, rightEdge, from, middle);
    this.band(leftEdge, rightEdge, middle, to);
  }

  /** Adds a corner with the values that the piece's plane has there. Returns its number. */
  private corner(subX: number, subY: number): number {
    const at = this.end;
    this.end += this.size;
    if (this.end > this.bits.length) {
      this.bits = grown(this.bits, Uint32Array, this.end);
      this.floats = new Float32Array(this.bits.buffer);
    }
    const {
      floats,
      corners: [a, b, c],
    } = this;
    const from = this.pieces.corners;
    const [x, y] = [subX / SUBPIXELS - from[a], subY / SUBPIXELS - from[a + 1]];
    const [x1, y1, x2, y2] = [
      from[b] - from[a],
      from[b + 1] - from[a + 1],
      from[c] - from[a],
      from[c + 1] - from[a + 1],
    ];
    const determinant = x1 * y2 - x2 * y1 || Infinity;
    const [toB, toC] = [(x * y2 - y * x2) / determinant, (y * x1 - x * y1) / determinant];
    for (let i = 2; i < this.size; i++) {
      if (i === BIAS_AT || i >= this.interpolated) this.bits[at + i] = this.sourceBits[a + i];
      else floats[at + i] = from[a + i] + (from[b + i] - from[a + i]) * toB + (from[c + i] - from[a + i]) * toC;
    }
    floats[at] = subX / SUBPIXELS;
    floats[at + 1] = subY / SUBPIXELS;
    floats[at + 2] = clamp(floats[at + 2], 0, 1);
    return at / this.size;
  }

  private triangle(a: number, b: number, c: number): void {
    const at = this.count++ * 3;
    if (at + 3 > this.indices.length) this.indices = grown(this.indices, Uint32Array, at + 3);
    this.indices[at] = a;
    this.indices[at + 1] = b;
    this.indices[at + 2] = c;
  }
}

/**
 * Only for a scene with textures or several samples, where rounding changes colors. Elsewhere it moves an edge by a
 * pixel at most. All of a scene is fitted or none, so that a triangle which is drawn twice gets the same depths.
 */
export function fitToGrid({ operations, pieces, primitives: { firstPiece } }: Scene): Fitted | undefined {
  const total = pieces.indices.length / 3;
  const draws = operations.filter((operation) => operation.kind === "draw");
  if (!draws.some((draw) => draw.reads.length > 0 || attachmentsOf(draw).samples > 1)) return undefined;
  const [fitter, first] = [new Fitter(pieces), new Uint32Array(total + 1)];
  for (const draw of draws.sort((a, b) => a.start - b.start)) {
    fitter.beginDraw(draw);
    for (let piece = firstPiece[draw.start]; piece < firstPiece[draw.end]; piece++) {
      fitter.fit(piece);
      first[piece + 1] = fitter.count;
      if (fitter.rows > MAX_ROWS) return undefined;
    }
  }
  return { ...fitter.finish(), first };
}
