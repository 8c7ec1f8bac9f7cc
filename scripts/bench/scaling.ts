// The engine on a program, and on one ten times its size.
import assert from "node:assert/strict";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { transferables } from "../../engine/gpu/geometry/scene";
import { run } from "./engine";
import { cubes, torus, writtenOut } from "./programs";
import { kB, median, millisecondsOf, type Row, timesAsMuch } from "./report";

const PAIRS = {
  "3,000 lines beside 300": [writtenOut(3000), writtenOut(300)],
  "10,000 commands beside 1,000": [cubes(2000), cubes(200)],
  "100,000 triangles beside 10,000": [torus(250, 200), torus(100, 50)],
};

const ROUNDS = 21;

/** All that a run allocates on the heap, whether it is collected meanwhile or not, and its scene's buffers. */
function bytesOf(program: string): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  const { scene, problems } = run(program);
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics)
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  assert(problems.every(({ severity }) => severity !== "error"));
  return transferables(scene).reduce((sum, buffer) => sum + buffer.byteLength, bytes);
}

/** The mean of several runs, so that a small program pays its share of garbage collection. */
function timeOf(program: string, runs: number): number {
  const total = millisecondsOf(() => {
    for (let i = 0; i < runs; i++) run(program);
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
