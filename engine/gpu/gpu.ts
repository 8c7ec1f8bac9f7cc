// The door to what submitted work does.
import type { Problem } from "../problem";
import { Budget, blame, GpuError, OverBudget } from "./budget";
import { checkPaintingCost } from "./fragments/paintingCost";
import { EMPTY_SCENE, type Scene } from "./geometry/scene";
import { planeOf } from "./images/planes";
import { buildScene, clearsOnly, drawnLast, type Frame } from "./log/buildScene";
import { Log } from "./log/log";
import type { Image } from "./resources";
import type { History } from "./rewind";
import type { Unwritten } from "./undefined/undefinedTexels";
import type { Command, Work } from "./work";

/** In the units of `Budget`: a few seconds. */
const MAX_WORK = 80_000_000;

function problemOf(error: unknown, command: Command): Problem {
  const blamed = blame(error, command);
  if (blamed instanceof GpuError) return blamed.problem;
  if (!(error instanceof OverBudget)) throw error;
  return new GpuError(
    "PG-limit-gpu-work",
    command.span,
    `With this command the work that the playground must do on the CPU (compute, vertices, copies, and pixels that are read back) passes its limit, which is as much as painting ${MAX_WORK.toLocaleString("en-US")} pixels.`,
    "Use fewer workgroups, smaller images, shorter loops or fewer repetitions.",
  ).problem;
}

export class Gpu {
  private readonly budget = new Budget(MAX_WORK);
  private readonly log = new Log(this.budget);
  private presents: Frame[] = [];
  /** Where the entries of the frames that are over end. */
  private start = 0;
  private failed = false;
  /** What the next submission has to report. */
  private overdue?: Problem;

  /** Set it before any work, so that `history` also has the dispatches that write only buffers. */
  set keepsAll(keeps: boolean) {
    this.log.keepsAll = keeps;
  }

  get invocations(): number {
    return this.log.invocations;
  }

  /** Says which bytes of a buffer nothing wrote, so that texels copied from them count as undefined. */
  set unwrittenIn(find: Unwritten) {
    this.log.undefinedTexels.unwrittenIn = find;
  }

  /**
   * Executes one batch, in order. Buffers are read now, and what the work writes to them is there on return.
   * Images are computed only once something needs their texels. A problem ends the program's run.
   */
  submit(batch: Iterable<Work>): Problem | undefined {
    if (this.failed) return undefined;
    if (this.overdue) {
      this.failed = true;
      return this.overdue;
    }
    this.log.beginBatch();
    for (const work of batch) {
      try {
        this.log.execute(work);
      } catch (error) {
        this.failed = true;
        return problemOf(error, work);
      }
    }
    return undefined;
  }

  /** Ends a frame. The picture is the last image presented, as it was then. */
  present(image: Image): void {
    const screen = planeOf(image, "color", 0, 0);
    const end = this.log.entries.length;
    if (!this.failed) this.log.undefinedTexels.show(screen, true);
    const last = this.presents.at(-1);
    // Without work between them, two presents end the same frame, as those of two windows do.
    if (last?.end === end) this.log.used.add(last.screen);
    this.presents.push({
      screen,
      shown: "presented",
      start: (last?.end === end ? last.start : last?.end) ?? this.start,
      end,
    });
  }

  /**
   * For a program that plays: forgets the frames so far, but for what images still rest on, and renews the budget.
   * What is left of their work has the step -1.
   */
  beginFrame(): void {
    const { log } = this;
    const last = this.presents.at(-1);
    if (this.failed || this.overdue) return;
    this.budget.spent = 0;
    try {
      this.start = log.trim(last?.end ?? log.entries.length);
      this.presents = last ? [{ ...last, start: this.start, end: this.start }] : [];
    } catch (error) {
      this.overdue = problemOf(error, log.replay.running ?? log.entries[log.entries.length - 1]);
      this.presents = [];
    }
    this.budget.spent = 0;
  }

  /** All work since the start, or since `beginFrame`. */
  history(screen?: Image): History {
    const presented = this.presents.filter(({ end }) => end > this.start);
    const shown = presented.length > 0 ? presented : [this.presents.at(-1) ?? this.unpresented(screen)];
    const { entries, used } = this.log;
    return { entries: [...entries], frames: shown.filter((frame) => frame !== undefined), used };
  }

  /** The last frame so far. `screen` is the picture where nothing was presented: a snippet's color image. */
  finish(screen?: Image): { scene: Scene; problems: Problem[] } {
    const { warnings } = this.log.replay;
    const frame = this.presents.at(-1) ?? this.unpresented(screen);
    if (!frame) return { scene: EMPTY_SCENE, problems: warnings.all };
    try {
      if (frame.shown === "given" && !this.failed) this.log.undefinedTexels.show(frame.screen, false);
      const scene = buildScene(this.log, frame);
      checkPaintingCost(scene, this.budget, this.start > 0 ? "later" : "first");
      return { scene, problems: warnings.all };
    } catch (error) {
      const problem = problemOf(error, this.log.replay.running ?? this.log.entries[frame.end - 1]);
      return { scene: clearsOnly(this.log, frame), problems: this.failed ? [] : [problem] };
    }
  }

  /** A program without a window, or one that never presents, shows the image that it drew into last. */
  private unpresented(given?: Image): Frame | undefined {
    const { entries } = this.log;
    if (given) return { screen: planeOf(given, "color", 0, 0), shown: "given", start: this.start, end: entries.length };
    return drawnLast(entries, 0, entries.length);
  }
}
