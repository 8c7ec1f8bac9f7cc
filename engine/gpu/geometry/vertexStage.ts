// Fetches and shades a draw's vertices. No later stage knows the vertex shader.
import type { Column, ShaderRunner } from "../../shaders/cpu/types";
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
  private readonly position: (Column | undefined)[];
  private readonly color: (Column | undefined)[];
  private readonly carried: (Column | undefined)[];
  private readonly distanceCounts: { clip: number; all: number };
  private bits = new Uint32Array(0);
  private floats = new Float32Array(0);

  constructor(
    readonly runner: ShaderRunner,
    { builtInOutputs }: Shader,
    readonly fragment: Shader | undefined,
  ) {
    const output = (port: Parameters<typeof isSamePort>[1]) =>
      runner.outputs.find((each) => isSamePort(each, port))?.column;
    this.fetcher = new VertexFetcher(runner);
    this.position = FOUR.map((component) => output({ builtIn: "Position", location: -1, component }));
    const color = colorInputOf(fragment);
    this.color = FOUR.map((c) =>
      color && c < color.components ? output({ location: color.location, component: color.component + c }) : undefined,
    );
    const pointSize = { builtIn: "PointSize", location: -1, component: 0 } as const;
    const [clip, cull] = (["ClipDistance", "CullDistance"] as const).map((name) =>
      builtInOutputs.includes(name) ? runner.outputs.filter(({ builtIn }) => builtIn === name) : [],
    );
    this.distanceCounts = { clip: clip.length, all: clip.length + cull.length };
    this.carried = [...varyingsOf(fragment).ports, pointSize, ...clip, ...cull].map(output);
  }

  /** Shades the vertices from `from` up to `to`, one instance after another. The result lasts until the next call. */
  run(draw: LoggedDraw, layout: Layout, out: Vertices, from: number, to: number, budget: Budget): Outputs {
    const { runner, carried, fetcher } = this;
    const { vertexIndices, instanceIndices } = fetcher;
    const stride = carried.length;
    budget.spend(((to - from) * (stride + draw.attributes.length)) / 8);
    if (this.bits.length < (to - from) * stride) {
      this.bits = new Uint32Array((to - from) * stride);
      this.floats = new Float32Array(this.bits.buffer);
    }
    const sparse = layout.dense ? undefined : draw.indices;
    runner.helper.fill(0);
    for (let first = from, n = 0, instance = draw.firstInstance; first < to; first += runner.lanes) {
      const count = Math.min(runner.lanes, to - first);
      for (let lane = 0; lane < count; lane++) {
        out.index[first + lane] = vertexIndices[lane] = (sparse ? sparse[n] : layout.lowest + n) + draw.vertexOffset;
        instanceIndices[lane] = instance;
        if (++n < layout.vertices) continue;
        n = 0;
        instance++;
      }
      fetcher.fetch(draw, count);
      const before = runner.work;
      runner.run(count);
      budget.spend((runner.work - before) / OPERATIONS_PER_UNIT);
      for (let c = 0; c < 4; c++) {
        scatter(this.position[c]?.float, 0, out.clip, first * 4 + c, 4, count);
        scatter(this.color[c]?.float, 1, out.color, first * 4 + c, 4, count);
      }
      for (let i = 0; i < stride; i++) scatterBits(carried[i], this.bits, (first - from) * stride + i, stride, count);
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
    const at = (lane: number, row: number) => this.position[row]?.float[lane] ?? 0;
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

function scatter(
  from: Float32Array | undefined,
  otherwise: number,
  to: Float32Array,
  at: number,
  stride: number,
  count: number,
): void {
  for (let lane = 0; lane < count; lane++) to[at + lane * stride] = from ? from[lane] : otherwise;
}

/** As bits, since integers travel this way too. */
function scatterBits(from: Column | undefined, to: Uint32Array, at: number, stride: number, count: number): void {
  const bits = from?.uint;
  for (let lane = 0; lane < count; lane++) to[at + lane * stride] = bits ? bits[lane] : 0;
}
