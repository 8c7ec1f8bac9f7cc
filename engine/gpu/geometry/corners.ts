import type { Rect } from "../drawState";
import { BIAS_AT, CORNER_HEAD, type Varyings, varyingsOf } from "../shading/varyings";
import { type Point, WEIGHTS_AT } from "./clip";
import { rectBetween } from "./rect";
import type { Geometry, SceneDraw } from "./scene";
import type { Outputs } from "./vertexStage";

/** Where the corner of a point's square has its gl_PointCoord. */
export const POINT_COORD_AT = WEIGHTS_AT + 3;

export function grown<T extends Float32Array | Float64Array | Uint32Array>(
  array: T,
  Type: new (length: number) => T,
  least: number,
): T {
  const larger = new Type(Math.max(array.length * 2, least));
  larger.set(array);
  return larger;
}

/** Collects the corners of pieces, each with the fragment shader's varyings. */
export class CornerWriter {
  /** The primitive whose corners come next. */
  primitive = 0;
  private floats: Float32Array;
  private bits: Uint32Array;
  private end = 0;
  private drawStart = 0;
  private varyings: Varyings = varyingsOf();
  private draw!: SceneDraw;
  private outputs!: Outputs;

  constructor(
    private readonly geometry: Geometry,
    floats: number,
  ) {
    this.floats = new Float32Array(floats);
    this.bits = new Uint32Array(this.floats.buffer);
  }

  get hasFlat(): boolean {
    return this.varyings.interpolated < this.varyings.ports.length;
  }

  beginDraw(draw: SceneDraw, outputs: Outputs): void {
    this.draw = draw;
    this.outputs = outputs;
    this.varyings = varyingsOf(draw.fragment?.shader);
    this.drawStart = this.end = Math.ceil(this.end / draw.cornerSize) * draw.cornerSize;
  }

  /** Adds a vertex as it is. Returns the corner's number. */
  ofVertex(projected: Float32Array, vertex: number): number {
    const at = this.reserve();
    const { floats } = this;
    const { ports, interpolated } = this.varyings;
    const from = this.outputsAt(vertex);
    const inverseW = projected[vertex * 4 + 3];
    for (let i = 0; i < 4; i++) floats[at + i] = projected[vertex * 4 + i];
    for (let i = 0; i < interpolated; i++) {
      const value = this.outputs.floats[from + i];
      floats[at + CORNER_HEAD + i] = ports[i].interpolation === "smooth" ? value * inverseW : value;
    }
    return this.close(at);
  }

  /** Adds a point within the current primitive. */
  ofPoint(point: Point, bias: number): number {
    const at = this.reserve();
    const { floats, geometry } = this;
    const { ports, interpolated } = this.varyings;
    for (let i = 0; i < 4; i++) floats[at + i] = point[i];
    floats[at + BIAS_AT] = bias;
    // The weights add up to 1/w but for rounding. Without that, a varying of 1 stays exactly 1.
    const correction = floats[at + 3] / (point[WEIGHTS_AT] + point[WEIGHTS_AT + 1] + point[WEIGHTS_AT + 2]) || 1;
    for (let i = 0; i < interpolated; i++) {
      const { builtIn, component, interpolation } = ports[i];
      let sum = builtIn ? (point[POINT_COORD_AT + component] ?? 0) : 0;
      for (let corner = 0; corner < 3 && !builtIn; corner++) {
        const weight = point[WEIGHTS_AT + corner];
        if (weight === 0) continue;
        const vertex = geometry.primitives.vertices[this.primitive * 3 + corner];
        const w = interpolation === "smooth" ? correction : geometry.vertices.clip[vertex * 4 + 3];
        sum += this.outputs.floats[this.outputsAt(vertex) + i] * weight * w;
      }
      floats[at + CORNER_HEAD + i] = sum;
    }
    return this.close(at);
  }

  pointSizeAt(point: Point): number {
    const corner = point.slice(WEIGHTS_AT).findIndex(Boolean);
    const vertex = this.geometry.primitives.vertices[this.primitive * 3 + corner];
    return this.outputs.floats[this.outputsAt(vertex) + this.varyings.ports.length];
  }

  /** The pixels around the current draw's corners. */
  bounds(): Rect {
    const { floats } = this;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = this.drawStart; at < this.end; at += this.varyings.cornerSize) {
      left = Math.min(left, floats[at]);
      right = Math.max(right, floats[at]);
      top = Math.min(top, floats[at + 1]);
      bottom = Math.max(bottom, floats[at + 1]);
    }
    return rectBetween(Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom));
  }

  finish(): Float32Array {
    return this.floats.subarray(0, this.end);
  }

  private outputsAt(vertex: number): number {
    return (vertex - this.outputs.firstVertex) * this.outputs.stride;
  }

  private reserve(): number {
    const at = this.end;
    this.end += this.varyings.cornerSize;
    if (this.end > this.floats.length) {
      this.bits = grown(this.bits, Uint32Array, this.end);
      this.floats = new Float32Array(this.bits.buffer);
    }
    return at;
  }

  /** Writes the flat varyings. */
  private close(at: number): number {
    const { ports, interpolated, cornerSize } = this.varyings;
    const { primitive, draw } = this;
    const { vertices, provoking, front } = this.geometry.primitives;
    for (let i = interpolated; i < ports.length; i++) {
      const { builtIn } = ports[i];
      this.bits[at + CORNER_HEAD + i] = !builtIn
        ? this.outputs.bits[this.outputsAt(vertices[primitive * 3 + provoking[primitive]]) + i]
        : builtIn === "FrontFacing"
          ? front[primitive]
          : (primitive - draw.start) % draw.primitivesPerInstance;
    }
    return at / cornerSize;
  }
}
