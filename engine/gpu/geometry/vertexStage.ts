import type { Draw } from "../operations";
import type { Layout } from "./assembly";
import { fetchAttribute } from "./fetch";
import type { Vertices } from "./scene";

const { fround } = Math;

/** PG_SHADER_VERTEX, in place. It rounds as a float shader does, which decides vertices on a clip plane. */
function shade(m: Float32Array, position: Float32Array, from: number, to: number): void {
  for (let at = from * 4; at < to * 4; at += 4) {
    const x = position[at];
    const y = position[at + 1];
    const z = position[at + 2];
    for (let row = 0; row < 4; row++) {
      const sum = fround(fround(fround(m[8 + row] * z) + m[12 + row]) + fround(m[4 + row] * y));
      position[at + row] = sum + fround(m[row] * x);
    }
  }
}

/** Fetches and shades one instance's vertices into `out`, from `base` on. No later stage knows the shader. */
export function runVertexStage(draw: Draw, layout: Layout, instance: number, out: Vertices, base: number): void {
  const end = base + layout.vertices;
  const sparse = layout.dense ? undefined : draw.indices;
  for (let n = 0; n < layout.vertices; n++) {
    out.index[base + n] = (sparse ? sparse[n] : layout.lowest + n) + draw.vertexOffset;
  }
  fetchAttribute(draw.position, out.index, draw.firstInstance + instance, out.clip, base, end);
  fetchAttribute(draw.color, out.index, draw.firstInstance + instance, out.color, base, end);
  shade(draw.transform, out.clip, base, end);
}
