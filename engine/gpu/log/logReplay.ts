// Runs the log's entries on the CPU, for what the program reads back and for what no painter does.

import type { Problem } from "../../problem";
import { atOnce, blame, OPERATIONS_PER_UNIT } from "../budget";
import { rasterize } from "../fragments/rasterizer";
import { buildGeometry } from "../geometry/buildGeometry";
import type { Store } from "../images/store";
import { blankTexels } from "../images/texels";
import { copyWithBuffer } from "../images/transfers";
import { Replay } from "../replay";
import type { Plane } from "../resources";
import { boundRunner } from "../shading/bind";
import { withScratchBuffers } from "../shading/descriptors";
import { outOfBoundsWarning } from "../shading/outOfBounds";
import { Warnings } from "../warnings";
import type { Logged, LoggedDispatch, LoggedDraw, Stage } from "./entries";

export const onScratch = ({ shader, bindings }: Stage): Stage => ({
  shader,
  bindings: withScratchBuffers(shader, bindings),
});

/** Returns a warning, if it has one. */
export function dispatch(entry: LoggedDispatch, store: Store): Problem | undefined {
  const { stage, groups } = entry;
  const { budget } = store;
  const runner = boundRunner(stage.shader, stage.bindings, { store, textures: store.read });
  const invocations = [...groups, ...stage.shader.workgroupSize].reduce((product, count) => product * count);
  budget.spend(10 + invocations / 8);
  const finished = runner.dispatch(groups, (budget.limit - budget.spent) * OPERATIONS_PER_UNIT);
  budget.spend(finished ? runner.work / OPERATIONS_PER_UNIT : Infinity);
  return outOfBoundsWarning(runner, stage, entry);
}

export function draw(entry: LoggedDraw, store: Store): Generator<void> {
  const images = { store, textures: store.read };
  const { geometry, draws } = buildGeometry([entry], () => images);
  return rasterize(geometry, draws[0], images);
}

/** It stores to images, and never loads from those. */
const onlyStores = (entry: Logged): entry is LoggedDispatch =>
  entry.kind === "dispatch" &&
  !entry.stage.shader.descriptors.some(({ image, reads, writes }) => image && reads && writes);

/** A failed try costs a dispatch, so only the last few are tried. */
const DISPATCHES_TO_TRY = 4;

export class LogReplay extends Replay<Logged> {
  readonly warnings = new Warnings();
  private readonly tried = new Set<Logged>();

  override forget(): void {
    super.forget();
    this.tried.clear();
  }

  /** Only running a dispatch shows whether it stores every texel. If so, those of earlier frames need not run. */
  findOverwrites(wanted: Plane[], end: number): void {
    for (let tries = 0; tries < DISPATCHES_TO_TRY; tries++) {
      const pending = this.plan(wanted, end).steps.flatMap(({ operation, known }) => (known ? [] : [operation]));
      const entry = pending
        .slice(1)
        .filter(onlyStores)
        .findLast((each) => !this.tried.has(each));
      if (!entry || entry.reads.some((plane) => entry.writes.includes(plane))) return;
      this.tried.add(entry);
      const store = atOnce(this.contents(entry.reads, this.operations.lastIndexOf(entry)));
      for (const plane of entry.writes) {
        store.load({ ...blankTexels(plane), stored: new Uint8Array(plane.width * plane.height) });
      }
      this.running = entry;
      try {
        this.execute(entry, store);
      } catch (error) {
        throw blame(error, entry);
      }
      this.running = undefined;
      const results = entry.writes.map((plane) => store.share(plane));
      if (results.some(({ stored }) => stored?.includes(0))) return;
      for (const texels of results) this.remember(entry, { ...texels, stored: undefined });
    }
  }

  protected execute(entry: Logged, store: Store): Iterable<void> {
    switch (entry.kind) {
      case "clear":
        store.clear(entry);
        break;
      case "draw":
        return draw(
          { ...entry, vertex: onScratch(entry.vertex), fragment: entry.fragment && onScratch(entry.fragment) },
          store,
        );
      case "dispatch":
        this.warnings.add(dispatch({ ...entry, stage: onScratch(entry.stage) }, store));
        break;
      case "bufferToImage":
        for (const plane of entry.writes) copyWithBuffer(entry, store.write(plane));
        break;
      case "computed":
        for (const texels of entry.results.values()) store.load(texels);
        break;
      case "discard":
      case "readBack":
        break;
      default:
        store.transfer(entry, store.read);
    }
    return [];
  }
}
