import type { Column, ShaderRunner } from "../../shaders/cpu/types";
import type { Interpolation } from "../../shaders/reflection";
import type { Geometry, SceneDraw } from "../geometry/scene";
import { saturate } from "../images/numbers";
import { BIAS_AT, CORNER_HEAD, isSamePort, varyingsOf } from "../shading/varyings";
import { CENTER, type SamplePosition } from "./scan";

interface Input {
  column: Column;
  /** Its place within a corner. */
  at: number;
  perspective: boolean;
  sampling: Interpolation["sampling"];
}

/** Gives the depth and the fragment shader's inputs anywhere on a piece's plane. */
export class Interpolator {
  readonly hasCentroid: boolean;
  private readonly interpolated: Input[] = [];
  private readonly flat: Input[] = [];
  private readonly fragCoord: (Float32Array | undefined)[] = [];
  private readonly corners: Float32Array;
  private readonly bits: Uint32Array;
  /** For each float of a corner: its value at the first corner, and its slopes along x and y. */
  private readonly planes: Float64Array;
  private origin = 0;
  private piece = -1;

  constructor(
    private readonly geometry: Geometry,
    private readonly draw: SceneDraw,
    inputs: ShaderRunner["inputs"],
  ) {
    const { corners } = geometry.pieces;
    const { ports, interpolated } = varyingsOf(draw.fragment?.shader);
    this.corners = corners;
    this.bits = new Uint32Array(corners.buffer, corners.byteOffset, corners.length);
    this.planes = new Float64Array(draw.cornerSize * 3);
    for (const input of inputs) {
      const { column, builtIn, component, interpolation, sampling } = input;
      const index = ports.findIndex((port) => isSamePort(port, input));
      if (builtIn === "FragCoord") this.fragCoord[component] = column.float;
      if (index < 0) continue;
      const perspective = !builtIn && interpolation === "smooth";
      const list = index < interpolated ? this.interpolated : this.flat;
      list.push({ column, at: CORNER_HEAD + index, perspective, sampling });
    }
    this.hasCentroid = this.interpolated.some(({ sampling }) => sampling === "centroid");
  }

  use(piece: number): void {
    if (piece === this.piece) return;
    const { corners, planes } = this;
    const { indices } = this.geometry.pieces;
    const size = this.draw.cornerSize;
    const a = indices[piece * 3] * size;
    const b = indices[piece * 3 + 1] * size;
    const c = indices[piece * 3 + 2] * size;
    const x1 = corners[b] - corners[a];
    const y1 = corners[b + 1] - corners[a + 1];
    const x2 = corners[c] - corners[a];
    const y2 = corners[c + 1] - corners[a + 1];
    const determinant = x1 * y2 - x2 * y1 || Infinity;
    for (let i = 2; i < size; i++) {
      const value = corners[a + i];
      const toB = corners[b + i] - value;
      const toC = corners[c + i] - value;
      planes[i * 3] = value;
      planes[i * 3 + 1] = (toB * y2 - toC * y1) / determinant;
      planes[i * 3 + 2] = (toC * x1 - toB * x2) / determinant;
    }
    this.origin = a;
    this.piece = piece;
  }

  depthAt(x: number, y: number): number {
    const { corners, origin } = this;
    const depth = this.valueAt(2, x - corners[origin], y - corners[origin + 1]);
    return saturate(Math.fround(Math.fround(depth) + corners[origin + BIAS_AT]));
  }

  /**
   * Inputs marked `sample` are taken at `position`, and those marked `centroid` at `covered`. The rest may be taken
   * anywhere in the pixel; as in lavapipe that is its center, also under sample shading.
   */
  fill(lane: number, x: number, y: number, position: SamplePosition, covered = position): void {
    const { corners, origin, interpolated, flat, fragCoord } = this;
    const dx = x + CENTER.x - corners[origin];
    const dy = y + CENTER.y - corners[origin + 1];
    const w = 1 / this.valueAt(3, dx, dy);
    for (let i = 0; i < interpolated.length; i++) {
      const { column, at, perspective, sampling } = interpolated[i];
      if (sampling === "center") column.float[lane] = this.valueAt(at, dx, dy) * (perspective ? w : 1);
      else {
        const place = sampling === "sample" ? position : covered;
        const [px, py] = [dx + place.x - CENTER.x, dy + place.y - CENTER.y];
        column.float[lane] = this.valueAt(at, px, py) / (perspective ? this.valueAt(3, px, py) : 1);
      }
    }
    for (let i = 0; i < flat.length; i++) flat[i].column.uint[lane] = this.bits[origin + flat[i].at];
    if (fragCoord.length === 0) return;
    if (fragCoord[0]) fragCoord[0][lane] = x + position.x;
    if (fragCoord[1]) fragCoord[1][lane] = y + position.y;
    if (fragCoord[2]) fragCoord[2][lane] = this.depthAt(x + position.x, y + position.y);
    if (fragCoord[3]) fragCoord[3][lane] = 1 / w;
  }

  private valueAt(at: number, dx: number, dy: number): number {
    const { planes } = this;
    return planes[at * 3] + planes[at * 3 + 1] * dx + planes[at * 3 + 2] * dy;
  }
}
