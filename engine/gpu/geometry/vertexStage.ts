// Fetches and shades a draw's vertices. No later stage knows the vertex shader.
import { LANES } from "../../shaders/cpu/runner";
import type { ShaderRunner } from "../../shaders/cpu/types";
import { ShaderError } from "../../shaders/error";
import type { Shader } from "../../shaders/reflection";
import { type Budget, OPERATIONS_PER_UNIT } from "../budget";
import type { LoggedDraw } from "../log/entries";
import { colorInputOf, isSamePort, varyingsOf } from "../shading/varyings";
import type { Layout } from "./assembly";
import { VertexFetcher } from "./fetch";
import type { Distances, Vertices } from "./scene";

/** For each vertex of one draw, a value for each of the fragment shader's varyings, then the point size, and then its distances. */
export interface Outputs {
  floats: Float32Array;
  bits: Uint32Array;
  stride: number;
  firstVertex: number;
}

// What the shader does not write.
const ZEROS = new Float32Array(LANES);
const ONES = new Float32Array(LANES).fill(1);
const NO_BITS = new Int32Array(LANES);

const FOUR = [0, 1, 2, 3];
/** Where the shader is tried: the origin, each axis, and a point that checks the outcome. */
const PROBES = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [-0.5, 0.25, 2],
];

/** A vertex shader's runner, wired to a fragment shader. Draws with the same two share it. */
export class VertexStage {
  private readonly fetcher: VertexFetcher;
  private readonly position: Float32Array[];
  private readonly color: Float32Array[];
  private readonly carried: Int32Array[];
  private readonly distanceCounts: { clip: number; all: number };
  private bits = new Uint32Array(0);
  private words = new Int32Array(0);
  private floats = new Float32Array(0);

  constructor(
    readonly runner: ShaderRunner,
    { builtInOutputs }: Shader,
    readonly fragment: Shader | undefined,
  ) {
    const output = (port: Parameters<typeof isSamePort>[1]) =>
      runner.outputs.find((each) => isSamePort(each, port))?.column;
    this.fetcher = new VertexFetcher(runner);
    this.position = FOUR.map((component) => output({ builtIn: "Position", location: -1, component })?.float ?? ZEROS);
    const color = colorInputOf(fragment);
    this.color = FOUR.map(
      (c) =>
        (color &&
          c < color.components &&
          output({ location: color.location, component: color.component + c })?.float) ||
        ONES,
    );
    const pointSize = { builtIn: "PointSize", location: -1, component: 0 } as const;
    const [clip, cull] = (["ClipDistance", "CullDistance"] as const).map((name) =>
      builtInOutputs.includes(name) ? runner.outputs.filter(({ builtIn }) => builtIn === name) : [],
    );
    this.distanceCounts = { clip: clip.length, all: clip.length + cull.length };
    this.carried = [...varyingsOf(fragment).ports, pointSize, ...clip, ...cull].map(
      (port) => output(port)?.int ?? NO_BITS,
    );
  }

  /** Shades the vertices from `from` up to `to`, one instance after another. The result lasts until the next call. */
  run(draw: LoggedDraw, layout: Layout, out: Vertices, from: number, to: number, budget: Budget): Outputs {
    const { runner, carried, fetcher } = this;
    const { vertexIndices, instanceIndices } = fetcher;
    const stride = carried.length;
    budget.spend(((to - from) * (stride + draw.attributes.length)) / 8);
    if (this.bits.length < (to - from) * stride) {
      this.bits = new Uint32Array((to - from) * stride);
      this.words = new Int32Array(this.bits.buffer);
      this.floats = new Float32Array(this.bits.buffer);
    }
    const sparse = layout.dense ? undefined : draw.indices;
    runner.helper.fill(0);
    for (let first = from, n = 0, instance = draw.firstInstance; first < to; first += runner.lanes) {
      const count = Math.min(runner.lanes, to - first);
      for (let lane = 0; lane < count; ) {
        const length = Math.min(count - lane, layout.vertices - n);
        if (sparse) for (let k = 0; k < length; k++) vertexIndices[lane + k] = sparse[n + k] + draw.vertexOffset;
        else countUp(vertexIndices, lane, length, layout.lowest + n + draw.vertexOffset);
        instanceIndices.fill(instance, lane, lane + length);
        lane += length;
        n = (n + length) % layout.vertices;
        if (n === 0) instance++;
      }
      out.index.set(count < runner.lanes ? vertexIndices.subarray(0, count) : vertexIndices, first);
      fetcher.fetch(draw, count);
      const before = runner.work;
      runner.run(count);
      budget.spend((runner.work - before) / OPERATIONS_PER_UNIT);
      scatterFloats(this.position, out.clip, first * 4, count);
      scatterFloats(this.color, out.color, first * 4, count);
      const at = (first - from) * stride;
      let i = 0;
      for (; i + 4 <= stride; i += 4) scatterBits(carried, i, this.words, at + i, stride, count);
      for (; i < stride; i++) scatterOne(carried[i], this.words, at + i, stride, count);
    }
    return { floats: this.floats, bits: this.bits, stride, firstVertex: from };
  }

  /** Of the vertices up to `to`, if the shader writes any. */
  distances({ floats, stride, firstVertex }: Outputs, to: number): Distances | undefined {
    const { clip, all } = this.distanceCounts;
    if (all === 0) return undefined;
    const value = (_: unknown, i: number) => floats[(Math.floor(i / all) + 1) * stride - all + (i % all)];
    return { clip, all, firstVertex, values: Float32Array.from({ length: (to - firstVertex) * all }, value) };
  }

  /** The matrix that takes the first input to gl_Position, if the shader amounts to one. Call it after `run`. */
  transform({ vertex: { shader } }: LoggedDraw): Float32Array | undefined {
    const { runner } = this;
    const { byLocation } = this.fetcher;
    const ports = byLocation.get(Math.min(...byLocation.keys()));
    if (ports?.[0].kind !== "float" || runner.hasSideEffects || runner.lanes < PROBES.length) return undefined;
    if (!shader.pushConstants && shader.descriptors.length === 0) return undefined;
    for (const { column } of runner.inputs) column.uint.fill(column.uint[0], 1, PROBES.length);
    PROBES.forEach((probe, lane) => {
      for (const { column, component } of ports) column.float[lane] = probe[component] ?? 1;
    });
    try {
      runner.run(PROBES.length);
    } catch (error) {
      if (error instanceof ShaderError) return undefined;
      throw error;
    }
    const at = (lane: number, row: number) => this.position[row][lane];
    const m = Float32Array.from({ length: 16 }, (_, i) =>
      i < 12 ? at(1 + (i >> 2), i & 3) - at(0, i & 3) : at(0, i & 3),
    );
    const [x, y, z] = PROBES[4];
    const scale = Math.max(...m.map(Math.abs));
    const holds = (row: number) =>
      Math.abs(m[row] * x + m[4 + row] * y + m[8 + row] * z + m[12 + row] - at(4, row)) <= scale / 1000;
    return FOUR.every(holds) ? m : undefined;
  }
}

function countUp(to: Uint32Array, at: number, length: number, first: number): void {
  for (let k = 0; k < length; k++) to[at + k] = first + k;
}

// Four columns at a time, so that each line of the cache is written once.
function scatterFloats([x, y, z, w]: Float32Array[], to: Float32Array, start: number, count: number): void {
  for (let lane = 0, at = start; lane < count; lane++, at += 4) {
    to[at] = x[lane];
    to[at + 1] = y[lane];
    to[at + 2] = z[lane];
    to[at + 3] = w[lane];
  }
}

/** As bits, since integers travel this way too. */
function scatterBits(
  columns: Int32Array[],
  first: number,
  to: Int32Array,
  start: number,
  stride: number,
  count: number,
): void {
  const x = columns[first];
  const y = columns[first + 1];
  const z = columns[first + 2];
  const w = columns[first + 3];
  for (let lane = 0, at = start; lane < count; lane++, at += stride) {
    to[at] = x[lane];
    to[at + 1] = y[lane];
    to[at + 2] = z[lane];
    to[at + 3] = w[lane];
  }
}

function scatterOne(column: Int32Array, to: Int32Array, start: number, stride: number, count: number): void {
  for (let lane = 0; lane < count; lane++) to[start + lane * stride] = column[lane];
}
