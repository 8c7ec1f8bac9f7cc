// Goes back to any step of the work that was done, on the CPU.
import { Budget } from "./budget";
import { EMPTY_SCENE, type Scene } from "./geometry/scene";
import { planeOf } from "./images/planes";
import type { Texels } from "./images/texels";
import { buildScene, drawnLast, type Frame } from "./log/buildScene";
import type { Logged } from "./log/entries";
import { LogReplay } from "./log/logReplay";
import type { Image, Plane } from "./resources";
import type { Images } from "./shading/bind";

/** Plain data: it survives structured cloning. */
export interface History {
  entries: Logged[];
  /** One for each present; where there was none, the one that is shown. */
  frames: Frame[];
  used: ReadonlySet<Plane>;
}

/** Its generators pause every few milliseconds. All that computes may throw a GpuError. */
export class Rewind {
  private readonly replay: LogReplay;

  constructor(
    readonly history: History,
    budget = new Budget(),
  ) {
    this.replay = new LogReplay(history.entries, budget);
  }

  /** An indirect draw has one entry for each of its draws. */
  workAt(step: number): Logged[] {
    return this.history.entries.filter((entry) => entry.step === step);
  }

  /** Those that any work touches, in the order of their first use. */
  images(): Image[] {
    const planes = this.history.entries.flatMap(({ reads, inputs, writes }) => [...writes, ...inputs, ...reads]);
    return [...new Set(planes.map(({ image }) => image))];
  }

  /** What the plane holds once `step` is done. */
  *texels(plane: Plane, step: number): Generator<void, Texels> {
    return (yield* this.replay.contents([plane], this.indexOf(step + 1))).share(plane);
  }

  /** The images as the entry found them, for running one of its shaders again. */
  *imagesFor(entry: Logged): Generator<void, Images> {
    const { reads, inputs, writes } = entry;
    const loaded = entry.kind === "draw" ? writes.filter((plane) => this.history.used.has(plane)) : writes;
    const store = yield* this.replay.contents([...reads, ...inputs, ...loaded], this.history.entries.indexOf(entry));
    return { store, textures: store.read };
  }

  /** Of the steps from `firstStep` up to `endStep`. Without an image, it shows the one that they drew into last. */
  scene(firstStep: number, endStep: number, image?: Image): Scene {
    const { entries, frames, used } = this.history;
    const [start, end] = [this.indexOf(firstStep), this.indexOf(endStep)];
    const screen = image ? planeOf(image, "color", 0, 0) : drawnLast(entries, start, end)?.screen;
    if (!screen) return EMPTY_SCENE;
    const shown = frames[0]?.shown === "given" ? "given" : "presented";
    return buildScene({ entries, used, replay: this.replay, isDeep: true }, { screen, shown, start, end });
  }

  /** How many entries come before the step. */
  private indexOf(step: number): number {
    return this.history.entries.findLastIndex((entry) => entry.step < step) + 1;
  }
}
