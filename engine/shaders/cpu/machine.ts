import type { Registers } from "./registers";
import type { OutOfBounds, Resources } from "./types";

/** Runs in the lanes `at[0]` to `at[n - 1]`, which ascend. */
export type Operation = (n: number, at: Int32Array) => void;

/** Like an operation, but it leaves in `at` only the lanes that go on, and returns their number. */
export type Step = (n: number, at: Int32Array) => number;

/** What a lane waits for when it has discarded. */
export const ENDED = -1;

/** The state that a shader's steps share. */
export class Machine {
  /** The label that each lane has broken out to, or 0. */
  readonly waiting: Int32Array;
  readonly helper: Uint8Array;
  readonly discarded: Uint8Array;
  /** Where the shared memory of each lane's workgroup starts. */
  readonly sharedStart: Int32Array;
  shared = new Int32Array(0);
  /** The lanes of the current run. */
  count = 0;
  work = 0;
  /** The `work` at which a loop counts as endless. */
  deadline = 0;
  outOfBounds?: OutOfBounds;
  private resources?: Resources;
  private generation = 0;
  private readonly storing: Int32Array;

  constructor(
    readonly registers: Registers,
    readonly needsQuads: boolean,
    readonly sharedWords: number,
  ) {
    this.waiting = this.laneList();
    this.storing = this.laneList();
    this.helper = new Uint8Array(registers.lanes);
    this.discarded = new Uint8Array(registers.lanes);
    this.sharedStart = this.laneList();
  }

  bind(resources: Resources): void {
    this.resources = resources;
    this.generation++;
    this.work = 0;
    this.outOfBounds = undefined;
  }

  /** A getter that asks the resources once after each `bind`. */
  bound<T>(ask: (resources: Resources) => T): () => T {
    let generation = -1;
    let value: T;
    return () => {
      if (generation === this.generation) return value;
      if (!this.resources) throw new Error("A shader runs before bind().");
      value = ask(this.resources);
      generation = this.generation;
      return value;
    };
  }

  laneList(): Int32Array {
    return new Int32Array(this.registers.lanes);
  }

  /** The operation, for only those lanes whose stores count. */
  unlessHelper(operation: Operation): Operation {
    const { helper, discarded, storing } = this;
    return (n, at) => {
      let count = 0;
      for (let k = 0; k < n; k++) if (!(helper[at[k]] | discarded[at[k]])) storing[count++] = at[k];
      if (count > 0) operation(count, storing);
    };
  }
}
