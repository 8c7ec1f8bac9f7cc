// The engine on a program, and on one ten times its size.
import assert from "node:assert/strict";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { type Project, snippetProject } from "../../engine/files";
import { transferables } from "../../engine/gpu/geometry/scene";
import { runProject } from "./engine";
import { cubes, manyFiles, texture, torus, writtenOut } from "./programs";
import { kB, median, millisecondsOf, type Row, timesAsMuch } from "./report";

/** Gives a project that differs from the last, as after an edit. */
type Program = () => Project;

let edition = 0;

const snippet = (text: string) => () => snippetProject(`${text}// ${edition++}`);

const PAIRS: Record<string, [large: Program, usual: Program]> = {
  "3,000 lines beside 300": [snippet(writtenOut(3000)), snippet(writtenOut(300))],
  "201 files beside 21": [() => manyFiles(100, edition++), () => manyFiles(10, edition++)],
  "10,000 commands beside 1,000": [snippet(cubes(2000)), snippet(cubes(200))],
  "100,000 triangles beside 10,000": [snippet(torus(250, 200)), snippet(torus(100, 50))],
  "1,000,000 texels beside 100,000": [snippet(texture(1000)), snippet(texture(100))],
};

const ROUNDS = 21;

/** All that a run allocates on the heap, whether it is collected meanwhile or not, and its scene's buffers. */
function bytesOf(program: Program): number {
  const project = program();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  const { scene, problems } = runProject(project);
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics)
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  assert(problems.every(({ severity }) => severity !== "error"));
  return transferables(scene).reduce((sum, buffer) => sum + buffer.byteLength, bytes);
}

/** The mean of several runs, so that a small program pays its share of garbage collection. */
function timeOf(program: Program, runs: number): number {
  const projects = Array.from({ length: runs }, program);
  const total = millisecondsOf(() => {
    for (const project of projects) runProject(project);
  });
  return total / runs;
}

export function measureScaling(): Row[] {
  return Object.entries(PAIRS).flatMap(([name, [large, usual]]) => {
    const rounds = Array.from({ length: ROUNDS }, () => [
      timeOf(large, 1),
      timeOf(usual, 10),
      bytesOf(large),
      bytesOf(usual),
    ]);
    const [largeTime, usualTime, largeBytes, usualBytes] = rounds[0].map((_, at) => median(rounds.map((r) => r[at])));
    return [
      timesAsMuch(`${name}: time`, largeTime, usualTime, 12),
      timesAsMuch(`${name}: memory`, largeBytes, usualBytes, 12, kB),
    ];
  });
}
