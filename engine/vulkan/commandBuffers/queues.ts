// Runs submitted recordings: turns them into the timeline and the operations.

import type { Operation, RenderTarget } from "../../gpu/operations";
import type { Step } from "../../timeline";
import type { Model } from "../core/model";
import type { Recording } from "../core/recording";

export class Queues {
  readonly steps: Step[] = [];
  readonly operations: Operation[] = [];
  private pending: { recording: Recording; family: number }[] = [];
  private target?: RenderTarget;
  private readonly leftOut = new Set<Recording>();

  constructor(private readonly model: Model) {}

  /** Counts the draws of a recording that a faulty call keeps from running. */
  leaveOut(recording: Recording): void {
    if (this.leftOut.has(recording)) return;
    this.leftOut.add(recording);
    for (const effect of recording.commands.flatMap(({ effects }) => effects)) {
      if (effect.kind === "draw" && effect.draw) this.model.invalidDraws++;
      if (effect.kind === "execute") for (const secondary of effect.secondaries) this.leaveOut(secondary);
    }
  }

  markPending(primary: Recording, family: number, line: number): void {
    for (const recording of [primary, ...primary.secondaries]) {
      recording.pendingSince = line;
      this.pending.push({ recording, family });
    }
  }

  /** Without a family, waits for all queues. */
  wait(family?: number): void {
    const isDone = (entry: { family: number }) => family === undefined || entry.family === family;
    for (const { recording } of this.pending.filter(isDone)) {
      if (recording.usage.oneTime && recording.pendingSince !== undefined)
        recording.invalidate(
          `it was begun with \`VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT\` and has run, after the submission on line ${recording.pendingSince}`,
        );
      recording.pendingSince = undefined;
    }
    this.pending = this.pending.filter((entry) => !isDone(entry));
  }

  execute(recording: Recording, discardedByLine?: number): void {
    recording.executed = true;
    for (const {
      step: recorded,
      effects: [effect],
    } of recording.commands) {
      const step = this.steps.push(recorded) - 1;
      if (effect?.kind === "begin") {
        this.target = effect.target;
        if (effect.clear) this.operations.push({ ...effect.clear, step });
      } else if (effect?.kind === "draw" && effect.draw && this.target) {
        const { draw } = effect;
        this.operations.push({
          ...draw,
          step,
          target: this.target,
          discardedByLine: draw.discardedByLine ?? discardedByLine,
        });
      } else if (effect?.kind === "execute") {
        for (const secondary of effect.secondaries) this.execute(secondary, effect.discardedByLine);
      }
    }
  }

  listUnsubmitted(recording: Recording): void {
    const copies = new Map<Step, Step>();
    for (const { step } of recording.commands) {
      const copy = copies.get(step) ?? { ...step, depth: 0, submitted: false };
      copies.set(step, copy);
      this.steps.push(copy);
    }
  }
}
