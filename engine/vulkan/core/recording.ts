// What a command buffer holds between one vkBeginCommandBuffer and the next reset.

import type { Condition as WorkCondition } from "../../gpu/work";
import type { CallSite } from "../../language/library";
import type { Step } from "../../timeline";
import type { Call } from "./call";
import { nameOf } from "./names";
import type { Identity, Live } from "./objects";
import { Parts } from "./parts";
import type { Command } from "./subject";

/** What a command leaves for the submission, by kind. A subject adds its kinds by declaration merging. */
export interface Effects {
  execute: { secondaries: Recording[]; condition?: WorkCondition };
}

export type Effect<K extends keyof Effects = keyof Effects> = { [Each in K]: { kind: Each } & Effects[Each] }[K];

export interface Recorded {
  step: Step;
  /** A rule that is found broken only at the submission can still be reported on this. */
  call: Call;
  effects: readonly Effect[];
}

/** A render pass instance, as far as the implicit rules care. passes/pass.ts adds the rest. */
export interface Pass {
  /** Begun by vkCmdBeginRendering, not by vkCmdBeginRenderPass. */
  dynamic: boolean;
  /** Its contents come from secondary command buffers. */
  secondaries: boolean;
  line: number;
  /** Beginning it broke a rule. */
  broken: boolean;
}

export interface Condition {
  line: number;
  /** Absent where beginning it broke a rule. */
  gpu?: WorkCondition;
  /** The render pass instance that it began in. */
  pass?: Pass;
  broken: boolean;
}

export class Recording extends Parts<Recording> {
  readonly commands: Recorded[] = [];
  /** The effects of the command that is being recorded. A handler may add any number. */
  readonly effects: Effect[] = [];
  /** The secondary command buffers that it executes. */
  readonly secondaries = new Set<Recording>();
  /** The primary command buffers that execute it. */
  readonly primaries = new Set<Recording>();
  pass?: Pass;
  /** What a secondary command buffer said that it would run inside. */
  inherited?: Pass;
  passEndedOn?: number;
  condition?: Condition;
  videoCodingSince?: number;
  /** The line that suspended a render pass instance which is still to be resumed. */
  suspendedOn?: number;
  endedOn?: number;
  /** The line of the submission that has not been waited for. */
  pendingSince?: number;
  /** That submission's fence. */
  fence?: Identity;
  /** The first line that destroyed something under it while it was pending. */
  disturbedOn?: number;
  /** Why it is in the invalid state, to follow "because". */
  invalidBecause?: string;
  executed = false;
  /** Its accesses and layouts have been judged. */
  replayed = false;
  /** Beginning it broke a rule. */
  broken = false;
  /** For mistakes that every later command would repeat: the call that reported each. */
  readonly firstOffenders = new Map<string, CallSite>();
  private readonly used: Identity[] = [];

  constructor(
    readonly buffer: Live<"VkCommandBuffer">,
    /** As the program calls the command buffer. */
    readonly name: string,
    readonly beganOn: number,
    readonly usage: { oneTime: boolean; continuesPass: boolean; simultaneous: boolean },
    private readonly earlyCommands: ReadonlySet<string>,
  ) {
    super();
  }

  /** Whether one of these commands stood before the begin. It has its error there, so a call that misses it gets none. */
  cameTooEarly(...commands: Command[]): boolean {
    return commands.some((command) => this.earlyCommands.has(command));
  }

  /** Whether this call is the one to report a mistake that all commands here share. */
  isFirstOffender(mistake: string, site: CallSite): boolean {
    if (!this.firstOffenders.has(mistake)) this.firstOffenders.set(mistake, site);
    return this.firstOffenders.get(mistake) === site;
  }

  uses(object: Identity): void {
    object.users ??= new Set();
    if (!object.users.has(this)) this.used.push(object);
    object.users.add(this);
  }

  /** Makes what it used forget it, once it can never run again. */
  release(): void {
    for (const object of this.used) object.users?.delete(this);
    for (const secondary of this.secondaries) secondary.primaries.delete(this);
  }

  invalidate(because: string): void {
    this.invalidBecause ??= because;
    if (this.primaries.size)
      this.invalidatePrimaries(`its secondary, ${nameOf(this.buffer)}, became invalid: ${because}`);
  }

  invalidatePrimaries(because: string): void {
    for (const primary of this.primaries) primary.invalidBecause ??= because;
  }
}

export type Phase = "initial" | "recording" | "executable" | "pending" | "invalid";

export function phaseOf({ recording }: Live<"VkCommandBuffer">): Phase {
  if (!recording) return "initial";
  if (recording.pendingSince !== undefined) return "pending";
  if (recording.invalidBecause) return "invalid";
  return recording.endedOn === undefined ? "recording" : "executable";
}

/** The state and how it came about, to follow the command buffer's name. */
export function describePhase(buffer: Live<"VkCommandBuffer">): string {
  const { recording } = buffer;
  return {
    initial: "is in the initial state: its recording has not begun",
    recording: `is still recording, since line ${recording?.beganOn}`,
    executable: `is in the executable state: its recording ended on line ${recording?.endedOn}`,
    pending: `is pending: it was submitted on line ${recording?.pendingSince}, and nothing has waited for it since`,
    invalid: `is in the invalid state, because ${recording?.invalidBecause}`,
  }[phaseOf(buffer)];
}

/** The first argument of every call on a command buffer, helpers included. */
export const bufferName = (call: Call): string => call.site.arguments[0]?.text ?? "commandBuffer";

export const WAIT_FIRST = "Call `vkQueueWaitIdle` first.";

export const waitFirst = ({ fence }: Recording): string =>
  fence && fence.destroyedOn === undefined
    ? `Wait for ${nameOf(fence)} with \`vkWaitForFences\` first, or call \`vkDeviceWaitIdle\`.`
    : WAIT_FIRST;
