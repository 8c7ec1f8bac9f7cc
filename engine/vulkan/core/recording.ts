// What a command buffer holds between one vkBeginCommandBuffer and the next reset.

import type { Clear, Draw, RenderTarget } from "../../gpu/operations";
import type { CallSite } from "../../language/library";
import type { Step } from "../../timeline";
import { ValidStates } from "../draws/validStates";
import type { ModelledCommand } from "../modelled";
import type { Identity, Live } from "./objects";
import type { Pass } from "../passes/pass";
import { GraphicsState } from "../state/graphicsState";

/** A draw as recorded. Where it draws is known only when it executes. */
export type RecordedDraw = Omit<Draw, "step" | "target">;

export interface LayoutMismatch {
  rule: `pRenderingInfo-${"09588" | "09590" | "09592"}`;
  message: string;
  fix: string;
}

export type Effect =
  | {
      kind: "begin";
      target?: RenderTarget;
      clear?: Omit<Clear, "step">;
      resumes: boolean;
      mismatches: LayoutMismatch[];
    }
  | { kind: "end"; suspends: boolean }
  /** Without `draw` it broke a rule, or rests on something that did. */
  | { kind: "draw"; draw?: RecordedDraw }
  | { kind: "execute"; secondaries: Recording[]; discardedByLine?: number };

export interface Recorded {
  step: Step;
  site: CallSite;
  effect?: Effect;
}

export interface Condition {
  line: number;
  discards: boolean;
  /** The render pass instance that it began in. */
  pass?: Pass;
  broken: boolean;
}

export class Recording {
  readonly commands: Recorded[] = [];
  readonly state = new GraphicsState();
  readonly validStates = new ValidStates();
  /** The secondary command buffers that it executes. */
  readonly secondaries = new Set<Recording>();
  /** The primary command buffers that execute it. */
  readonly primaries = new Set<Recording>();
  pass?: Pass;
  /** What a secondary command buffer said that it would run inside. */
  inherited?: Pass;
  condition?: Condition;
  videoCodingSince?: number;
  /** The line that suspended a render pass instance which is still to be resumed. */
  suspendedOn?: number;
  endedOn?: number;
  /** The line of the submission that has not been waited for. */
  pendingSince?: number;
  /** Why it is in the invalid state, to follow "because". */
  invalidBecause?: string;
  executed = false;
  /** Beginning it broke a rule. */
  broken = false;
  /** For mistakes that every later command would repeat: the call that reported each. */
  readonly firstOffenders = new Map<string, CallSite>();

  constructor(
    readonly buffer: Live<"VkCommandBuffer">,
    /** As the program calls the command buffer. */
    readonly name: string,
    readonly beganOn: number,
    readonly usage: { oneTime: boolean; continuesPass: boolean; simultaneous: boolean },
    private readonly earlyCommands: ReadonlySet<string>,
  ) {}

  /** Whether one of these commands stood before the begin. It has its error there, so a call that misses it gets none. */
  cameTooEarly(...commands: ModelledCommand[]): boolean {
    return commands.some((command) => this.earlyCommands.has(command));
  }

  /** Whether this call is the one to report a mistake that all commands here share. */
  isFirstOffender(mistake: string, site: CallSite): boolean {
    if (!this.firstOffenders.has(mistake)) this.firstOffenders.set(mistake, site);
    return this.firstOffenders.get(mistake) === site;
  }

  uses(object: Identity): void {
    object.users ??= new Set();
    object.users.add(this);
  }

  invalidate(because: string): void {
    this.invalidBecause ??= because;
    this.invalidatePrimaries(`the secondary command buffer \`${this.name}\` became invalid: ${because}`);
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
