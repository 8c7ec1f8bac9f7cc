// Computes what planes hold at any point of a list of operations, and remembers it.
import { type Budget, blame } from "./budget";
import { Store } from "./images/store";
import type { Texels } from "./images/texels";
import { type Access, type Plan, plan, type Results } from "./plan";
import type { Plane } from "./resources";
import type { Command } from "./work";

/** Enough for a plane that two passes take turns with. An older version is computed again. */
const VERSIONS_KEPT = 3;

export abstract class Replay<Op extends Access & Command & { results?: Results }> {
  /** The operation that began to run and did not end. */
  running?: Op;
  private readonly known = new Map<Op, Map<Plane, Texels>>();
  private readonly versions = new Map<Plane, Op[]>();

  constructor(
    readonly operations: readonly Op[],
    readonly budget: Budget,
  ) {}

  /** It may pause. */
  protected abstract execute(operation: Op, store: Store): Iterable<void>;

  plan(wanted: Iterable<Plane>, end: number): Plan<Op> {
    return plan(this.operations, wanted, end, (operation) => operation.results ?? this.known.get(operation));
  }

  /** A store that has `wanted` as they are before the operation at `end`. It pauses every few milliseconds. */
  *contents(wanted: Iterable<Plane>, end: number): Generator<void, Store> {
    const { steps, searched } = this.plan(wanted, end);
    this.budget.spend(searched / 4);
    const store = new Store(this.budget);
    const writers = new Map<Plane, Op>();
    for (const { operation, known } of steps) {
      if (known) {
        for (const texels of known) {
          store.load(texels);
          writers.delete(texels.plane);
        }
        continue;
      }
      this.running = operation;
      try {
        yield* this.execute(operation, store);
      } catch (error) {
        throw blame(error, operation);
      }
      this.running = undefined;
      for (const plane of operation.writes) writers.set(plane, operation);
    }
    for (const [plane, operation] of writers) this.remember(operation, store.share(plane));
    return store;
  }

  /** For when the operations have been replaced. */
  forget(): void {
    this.known.clear();
    this.versions.clear();
  }

  remember(operation: Op, texels: Texels): void {
    const { plane } = texels;
    this.known.set(operation, (this.known.get(operation) ?? new Map()).set(plane, texels));
    const versions = [operation, ...(this.versions.get(plane) ?? []).filter((other) => other !== operation)];
    for (const old of versions.splice(VERSIONS_KEPT)) this.known.get(old)?.delete(plane);
    this.versions.set(plane, versions);
  }
}
