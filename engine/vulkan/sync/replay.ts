// Goes through recorded commands in the order of their execution, and reports hazards and wrong layouts on their lines.
import type { Call } from "../core/call";
import type { Model } from "../core/model";
import { nameOf } from "../core/names";
import type { Effect, Recorded, Recording } from "../core/recording";
import { capitalized } from "../core/words";
import type { ImageRange } from "../images/ranges";
import type { DeclaredAccess, Expectation } from "./accesses";
import { checkAcquired } from "./acquisition";
import { reportHazard } from "./hazardReport";
import { Hazards, type Part, resourceOf } from "./hazards";
import type { Access, Dependency, Hazard } from "./history";
import { adviseOnLayout } from "./layoutAdvice";
import { Layouts, spellLayout } from "./layouts";
import { PassRun } from "./passRun";
import { type Handover, Ownership } from "./queueFamilies";
import { type Masks, TRANSITION } from "./stages";
import { Witness } from "./witness";

export interface Barrier extends Dependency {
  /** Without one, it is for all memory. */
  part?: Part;
  transition?: { from: number; to: number };
  /** As the program wrote them. */
  masks?: Masks;
  handover?: Handover;
}

declare module "../core/recording" {
  interface Effects {
    barriers: { barriers: Barrier[] };
    /** Something that has to be done in its turn, such as setting an event. */
    act: { act(replay: Replay): void };
  }
}

/** The helpers keep the images that they give in order. */
const isTracked = (part: Part) => !resourceOf(part).broken && !("image" in part && part.image.givenBy === "playground");

const ORDERS = /^vkCmd(PipelineBarrier|WaitEvents|NextSubpass|EndRender|ExecuteCommands)/;

export class Replay {
  readonly hazards = new Hazards();
  readonly layouts: Layouts;
  /** The call that has submitted what is being replayed. */
  submission?: Call;
  /** That of the queue. */
  family = 0;
  /** Only where there is another family to own things. */
  private readonly ownership?: Ownership;
  /** Stands for one execution of one primary command buffer. */
  private execution = {};
  private pass?: PassRun;
  /** Its command buffer is not fit to run: only what it changes is followed. */
  private quiet = false;
  /** Commands that read one buffer in many places leave a history for each; barriers over all of them cost time. */
  private looked = 0;

  /** A replay that is not `isReal` starts from nothing known, for what is never submitted. */
  constructor(
    private readonly model: Model,
    readonly isReal = true,
  ) {
    this.layouts = new Layouts(isReal);
    if (isReal && model.device.families.length > 1) this.ownership = new Ownership();
  }

  run(recording: Recording, submission?: Call, quiet = false): void {
    Object.assign(this, { submission, quiet, execution: {}, pass: undefined, family: recording.buffer.pool.family });
    if (recording.cameTooEarly("vkCmdPipelineBarrier", "vkCmdPipelineBarrier2", "vkCmdBeginRenderPass"))
      this.loseTrack();
    this.runCommands(recording);
    if (this.pass || this.model.strays.has(recording.buffer)) this.loseTrack();
  }

  /** What a faulty command would have done is unknown, and what rests on it is not to blame. */
  loseTrack(): void {
    this.layouts.forget();
    this.excuseMissingWait();
  }

  /** A missing wait has been reported, and the hazards that it would have prevented are the same mistake. */
  excuseMissingWait(): void {
    this.hazards.forget(this.hazards.time);
  }

  private runCommands(recording: Recording): void {
    recording.replayed = true;
    for (const command of recording.commands) {
      const { call, effects } = command;
      if (effects.length) this.runCommand(command);
      const isLost = call.name.startsWith("vkCmdBeginRender") ? !this.pass : call.invalid && ORDERS.test(call.name);
      if (isLost) this.loseTrack();
      // A draw that is left out would have come between the attachments' other accesses.
      else if (
        this.pass &&
        call.name.startsWith("vkCmdDraw") &&
        !effects.some(({ kind }) => kind === "attachmentWrites")
      )
        this.excuseMissingWait();
    }
  }

  private runCommand({ call, effects }: Recorded): void {
    const accesses: DeclaredAccess[] = [];
    for (const effect of effects) {
      if (effect.kind === "access") accesses.push(effect);
      else if (effect.kind === "attachmentWrites") accesses.push(...(this.pass?.drawAccesses(effect) ?? []));
      else this.runEffect(call, effect);
    }
    this.accesses(call, accesses);
  }

  private runEffect(call: Call, effect: Effect): void {
    if (effect.kind === "expectLayout") this.expect(call, effect);
    else if (effect.kind === "barriers") this.barriers(call, effect.barriers);
    else if (effect.kind === "act") effect.act(this);
    else if (effect.kind === "execute") for (const secondary of effect.secondaries) this.runCommands(secondary);
    else if (effect.kind === "enterPass") {
      this.pass = new PassRun(this, effect.plan, call);
      this.pass.enterSubpass(call);
    } else if (effect.kind === "nextSubpass") {
      this.pass?.leaveSubpass(call);
      this.pass?.enterSubpass(call);
    } else if (effect.kind === "leavePass") {
      this.pass?.end(call);
      this.pass = undefined;
    }
  }

  private report(hazard: Hazard | undefined, part: Part): void {
    // A faulty command has its own error, and what it would have ordered is unknown.
    if (hazard && !this.quiet && !hazard.later.call.invalid && !hazard.earlier.access.call.invalid)
      reportHazard(hazard, part, this.pass);
  }

  private stamp(call: Call, { usage, what, attachment }: Omit<DeclaredAccess, "part">): Access {
    return { usage, what, attachment, call, time: ++this.hazards.time, subpass: this.pass?.subpass };
  }

  /** The accesses of one command never conflict with each other. */
  accesses(call: Call, declared: readonly DeclaredAccess[]): void {
    const accesses = declared
      .filter(({ part }) => isTracked(part))
      .map((each) => [each.part, this.stamp(call, each)] as const);
    for (const [part, access] of accesses) this.report(this.hazards.hazardOf(part, access), part);
    for (const [part, { usage }] of this.quiet ? [] : accesses)
      this.ownership?.access(call, this.family, part, usage.writes);
    for (const [part, access] of accesses) if (!access.usage.writes) this.hazards.record(part, access);
    for (const [part, access] of accesses) if (access.usage.writes) this.hazards.record(part, access);
  }

  barriers(call: Call, barriers: readonly Barrier[]): void {
    const { hazards } = this;
    for (const { part, handover } of barriers)
      if (part && handover && this.submission && !this.quiet && !call.invalid)
        this.ownership?.hand(call, this.family, part, handover, this.submission);
    const transitions = barriers.flatMap((barrier) => {
      const { part, transition } = barrier;
      if (!part || !transition || !("image" in part)) return [];
      if (this.submission && !this.quiet) checkAcquired(call, part.image);
      this.setLayout(call, part, transition.to);
      const what = `from ${spellLayout(transition.from)} to ${spellLayout(transition.to)}`;
      return isTracked(part) ? [{ barrier, part, access: this.stamp(call, { usage: TRANSITION, what }) }] : [];
    });
    for (const { barrier, part, access } of transitions)
      this.report(hazards.hazardOfTransition(part, access, barrier), part);
    hazards.applyBarriers(barriers.filter(({ transition }) => !transition));
    for (const { barrier, part, access } of transitions) hazards.replace(part, access, barrier.dst);
    this.looked += hazards.breadth;
    this.model.budget.spendElements(Math.floor(this.looked / 50));
    this.looked %= 50;
  }

  setLayout(call: Call, range: ImageRange, layout: number): void {
    this.layouts.set(range, layout, call, this.execution, call.invalid);
    if (this.isReal) this.model.of(Witness).listener?.layoutSet(call, range, layout);
  }

  private expect(call: Call, expectation: Expectation): void {
    const { range, layout, what, rule, ruleAcrossBuffers } = expectation;
    const mismatch = !range.image.broken && this.layouts.expect(range, layout, call, this.execution);
    if (!mismatch || this.quiet) return;
    const id = mismatch.wasKnown ? rule : ruleAcrossBuffers;
    const expects = `expects ${nameOf(range.image)} in ${spellLayout(layout)}, but ${mismatch.actual}`;
    const advice = adviseOnLayout(call, expectation, mismatch, this.pass?.begin);
    if (range.image.givenBy === "playground" && this.submission && !mismatch.wasKnown)
      this.submission.report(id, `${capitalized(what)} on line ${call.line} ${expects}.`, advice);
    else call.tolerate(id, `${capitalized(what)} ${expects}.`, advice);
  }
}
