import type { LoggedDraw } from "../log/entries";
import type { Primitives } from "./scene";
import { provokesLast, topologyOf } from "./topology";

/** The size of one instance of a draw, known before any vertex is fetched. */
export interface Layout {
  primitives: number;
  /** Vertices to shade. */
  vertices: number;
  /** The range of the indices used; without indices, from 0 to count - 1. */
  lowest: number;
  highest: number;
  /** Vertex n holds index `lowest + n`. Where the indices are too sparse for that, it holds the draw's nth. */
  dense: boolean;
}

function restartIndex({ indices, state }: LoggedDraw): number {
  return indices && state.primitiveRestartEnable ? 2 ** (8 * indices.BYTES_PER_ELEMENT) - 1 : -1;
}

/** Calls `visit` for each stretch between restarts, with the number of whole primitives in it. */
function forEachRun(draw: LoggedDraw, visit: (start: number, primitives: number) => void): void {
  const { size, advance } = topologyOf(draw.state);
  const restart = restartIndex(draw);
  for (let start = 0; start < draw.count; ) {
    const found = draw.indices && restart >= 0 ? draw.indices.indexOf(restart, start) : -1;
    const end = found < 0 ? draw.count : found;
    if (end - start >= size) visit(start, Math.floor((end - start - size) / advance) + 1);
    start = end + 1;
  }
}

export function measure(draw: LoggedDraw): Layout {
  let primitives = 0;
  forEachRun(draw, (_, count) => {
    primitives += count;
  });
  const { indices, count } = draw;
  let lowest = 0;
  let highest = count - 1;
  if (indices && primitives > 0) {
    const restart = restartIndex(draw);
    [lowest, highest] = [Infinity, 0];
    for (let i = 0; i < count; i++) {
      if (indices[i] === restart) continue;
      if (indices[i] < lowest) lowest = indices[i];
      if (indices[i] > highest) highest = indices[i];
    }
  }
  const range = highest - lowest + 1;
  return { primitives, vertices: primitives > 0 ? Math.min(range, count) : 0, lowest, highest, dense: range <= count };
}

/** Writes one instance's primitives from `first` on. Its vertices begin at `base`. */
export function assemble(draw: LoggedDraw, layout: Layout, base: number, out: Primitives, first: number): void {
  const topology = topologyOf(draw.state);
  const last = provokesLast(draw.state);
  const indices = layout.dense ? draw.indices : undefined;
  const { vertices, runStart, ordinal, provoking } = out;
  const { element, size } = topology;
  const offset = indices ? base - layout.lowest : base;
  const vertexAt = (at: number) => offset + (indices ? indices[at] : at);
  let next = first;
  forEachRun(draw, (start, count) => {
    for (let i = 0, primitive = next; i < count; i++, primitive++) {
      vertices[primitive * 3] = vertexAt(start + element(i, 0));
      vertices[primitive * 3 + 1] = vertexAt(start + element(i, size > 1 ? 1 : 0));
      vertices[primitive * 3 + 2] = vertexAt(start + element(i, size - 1));
      runStart[primitive] = start;
      ordinal[primitive] = i;
      if (last) provoking[primitive] = topology.last(i);
    }
    next += count;
  });
}
