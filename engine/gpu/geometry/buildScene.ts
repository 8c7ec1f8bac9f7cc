import { Gpu } from "../gpu";
import type { Operation } from "../operations";

/** For callers that have only a list of operations. */
export function buildScene(operations: readonly Operation[]): ReturnType<Gpu["finish"]> {
  const gpu = new Gpu();
  const starts = operations.flatMap(({ kind }, index) => (index === 0 || kind === "clear" ? [index] : []));
  const problems = starts.flatMap((start, i) => gpu.submit(operations.slice(start, starts[i + 1])) ?? []);
  const built = gpu.finish();
  return { scene: built.scene, problems: [...problems, ...built.problems] };
}
