// Runs submitted recordings: turns them into the timeline and the operations.

import type { RenderTarget, Work } from "../../gpu/work";
import { Halt } from "../../language/library";
import type { Step } from "../../timeline";
import type { Model } from "../core/model";
import type { Effect, Recording } from "../core/recording";
import { runWork } from "../memory/contents/runWork";
import type { Batch } from "../sync/batches";
import { Replay } from "../sync/replay";
import { Execution } from "../sync/work";
import { journalOf } from "./journal";

export class Queues {
  steps: Step[] = [];
  private batch: Work[] = [];
  private target?: RenderTarget;
  private readonly leftOut = new WeakSet<Recording>();

  constructor(private readonly model: Model) {}

  /** Counts the draws of a recording that a faulty call keeps from running. */
  leaveOut(recording: Recording): void {
    if (this.leftOut.has(recording)) return;
    this.leftOut.add(recording);
    for (const effect of recording.commands.flatMap(({ effects }) => effects)) {
      if (effect.kind === "work" && effect.work.kind === "draw") this.model.invalidDraws++;
      if (effect.kind === "execute") for (const secondary of effect.secondaries) this.leaveOut(secondary);
    }
  }

  /** Runs one batch. `isSound`: submitting it broke no rule. */
  run(batch: Batch, primaries: readonly Recording[], isSound: boolean): void {
    const { model } = this;
    const submission = batch.call;
    const wasInvalid = submission.invalid;
    for (const recording of primaries) model.of(Replay).run(recording, submission, !isSound);
    if (!isSound) model.of(Replay).loseTrack();
    // A whole program goes on with its results, and would only fail again without them.
    if (model.device.isGiven && (!isSound || (submission.invalid && !wasInvalid))) {
      for (const recording of primaries) this.leaveOut(recording);
      return;
    }
    this.batch = [];
    for (const recording of primaries) this.execute(recording);
    const problem = this.batch.length ? runWork(model.of(Execution).gpu, batch, this.batch) : undefined;
    if (problem) throw new Halt(problem);
  }

  private execute(recording: Recording, outer?: Effect<"execute">): void {
    recording.executed = true;
    const journal = journalOf(this.model);
    for (const command of recording.commands) {
      const step = this.steps.push(command.step) - 1;
      journal?.executed(command);
      for (const effect of command.effects) this.apply(effect, step, outer);
    }
  }

  private apply(effect: Effect, step: number, outer?: Effect<"execute">): void {
    if (effect.kind === "target") this.target = effect.target;
    else if (effect.kind === "execute") for (const secondary of effect.secondaries) this.execute(secondary, effect);
    else if (effect.kind === "work") {
      const { work } = effect;
      const { target } = this;
      if (work.kind !== "draw") this.batch.push({ ...work, step });
      else if (target) this.batch.push({ ...work, step, target, condition: work.condition ?? outer?.condition });
    } else if (effect.kind === "workInTarget") {
      const work = this.target && effect.workIn(this.target);
      if (work) this.batch.push({ ...work, step, condition: work.condition ?? outer?.condition });
    }
  }

  listUnsubmitted(recording: Recording): void {
    journalOf(this.model)?.unsubmitted(recording);
    const copies = new Map<Step, Step>();
    for (const { step } of recording.commands) {
      const copy = copies.get(step) ?? { ...step, depth: 0, submitted: false };
      copies.set(step, copy);
      this.steps.push(copy);
    }
  }
}
