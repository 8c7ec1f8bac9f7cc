// Which operations some planes depend on. The rest never run.
import type { Texels } from "./images/texels";
import type { Plane } from "./resources";

/** What an operation does with images. */
export interface Access {
  /** It may read any of their texels. */
  reads: readonly Plane[];
  /** It reads only the pixel that it writes: input attachments, and the source of a resolve. */
  inputs: readonly Plane[];
  writes: readonly Plane[];
  /** Nothing is left of what `writes` held. */
  replaces: boolean;
}

export const NO_PLANES: readonly Plane[] = [];

export interface Planned<Op> {
  operation: Op;
  /** What it leaves in the planes that matter. Then it need not run. */
  known?: Texels[];
}

export interface Plan<Op> {
  steps: Planned<Op>[];
  /** Planes whose initial contents matter. */
  untouched: Set<Plane>;
  /** How many operations were looked at. */
  searched: number;
}

export type Results = ReadonlyMap<Plane, Texels>;

/** Takes an operation's planes off what is still needed, and adds those that it needs itself. */
export function followBack(needed: Set<Plane>, { reads, inputs, writes, replaces }: Access): void {
  for (const plane of writes) {
    if (replaces) needed.delete(plane);
    else needed.add(plane);
  }
  for (const plane of reads) needed.add(plane);
  for (const plane of inputs) needed.add(plane);
}

/** What it takes to have `wanted` as they are before the operation at `end`. */
export function plan<Op extends Access>(
  operations: readonly Op[],
  wanted: Iterable<Plane>,
  end: number,
  resultsOf: (operation: Op) => Results | undefined,
): Plan<Op> {
  const needed = new Set(wanted);
  const isNeeded = (plane: Plane) => needed.has(plane);
  const steps: Planned<Op>[] = [];
  let at = end;
  while (at > 0 && needed.size > 0) {
    const operation = operations[--at];
    if (!operation.writes.some(isNeeded)) continue;
    const results = resultsOf(operation);
    const known = results && operation.writes.filter(isNeeded).map((plane) => results.get(plane));
    if (known?.every((texels) => texels !== undefined)) {
      for (const { plane } of known) needed.delete(plane);
      steps.push({ operation, known });
    } else {
      followBack(needed, operation);
      steps.push({ operation });
    }
  }
  return { steps: steps.reverse(), untouched: needed, searched: end - at };
}
