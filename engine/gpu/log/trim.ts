// Keeps the log of a program that plays from growing with its frames.
import type { Plane } from "../resources";
import type { Computed, Logged } from "./entries";
import type { LogReplay } from "./logReplay";

/** The step of work from a frame that is over. */
const EARLIER = -1;

/** A plane may rest on this many frames before its own. A longer chain is taken for one that has no end. */
const LONGEST_CHAIN = 2;

const computed = ({ step, span, batch }: Logged, results: Computed["results"]): Computed => ({
  kind: "computed",
  step,
  span,
  batch,
  reads: [],
  inputs: [],
  writes: [...results.keys()],
  replaces: true,
  results,
});

/** What the planes of living images rest on, up to `end`. Results that are known stand in for their work. */
export function stillNeeded(replay: LogReplay, end: number): Logged[] {
  const living = new Set<Plane>();
  replay.operations.forEach(({ reads, inputs, writes }, index) => {
    for (const plane of writes) if (!plane.image.destroyed) living.add(plane);
    if (index >= end) for (const plane of [...reads, ...inputs, ...writes]) living.add(plane);
  });
  return replay.plan(living, end).steps.map(({ operation, known }) => {
    // A clear is smaller than its result, and WebGL can repeat it for any format.
    const entry =
      known && operation.kind !== "clear"
        ? computed(operation, new Map(known.map((texels) => [texels.plane, texels])))
        : operation;
    return entry.step === EARLIER ? entry : { ...entry, step: EARLIER };
  });
}

/** Finds the planes that each frame takes over from the one before: a LOAD of the last picture, or ping-pong. */
export class Feedback {
  /** The last batch of each frame that the log still has work from. */
  private frameEnds: number[] = [];
  private readonly found = new WeakSet<Plane>();

  /** Call it once for each frame. Unless the planes that it gives are computed, their chains grow for ever. */
  planesIn(entries: readonly Logged[], lastBatch: number): Plane[] {
    this.frameEnds.push(lastBatch);
    const frames = new Set<number>();
    const chains = new Map<Plane, { frame: number; length: number }>();
    const carried = new Set<Plane>();
    for (const { batch, reads, inputs, writes, replaces } of entries) {
      const frame = this.frameEnds.find((end) => end >= batch) ?? lastBatch;
      frames.add(frame);
      let length = 0;
      for (const plane of [...reads, ...inputs, ...(replaces ? [] : writes)]) {
        const chain = chains.get(plane);
        if (!chain) continue;
        if (chain.frame < frame) carried.add(plane);
        length = Math.max(length, chain.length + (chain.frame < frame ? 1 : 0));
      }
      for (const plane of writes) chains.set(plane, { frame, length });
    }
    this.frameEnds = [...frames];
    // Once found, a plane is computed in every frame, so that all frames take equally long.
    const planes = [...chains].flatMap(([plane, { length }]) =>
      (this.found.has(plane) ? length > 0 : carried.has(plane) && length > LONGEST_CHAIN) ? [plane] : [],
    );
    for (const plane of planes) this.found.add(plane);
    return planes;
  }
}
