// The state of the one run in progress. Compiled closures share it, which keeps them free of arguments.
import type { Span } from "../../problem";
import { grouped } from "../diagnostics";
import { Halt } from "../library";
import { MAX_OUTPUT_CHARACTERS, SNIPPET_LIMITS } from "../limits";
import { inLibrary, Source, TEXT_START } from "../text/source";
import type { Wide } from "./arithmetic";

/** Gives a scalar, or an address. A 64-bit integer beyond 2^53 is a bigint: see `Wide`. */
export type Eval = () => number;
/** Initializes the object at an address. */
export type Build = (address: number) => void;

let runs = 0;

class Machine {
  runNumber = runs++;
  source = new Source("");
  /** The address of the running function's frame. */
  frame = 0;
  limits = SNIPPET_LIMITS;
  /** Steps left. */
  steps = SNIPPET_LIMITS.steps;
  callDepth = 0;
  /** The calls in progress, up to `callDepth`. */
  calls: Span[] = [];
  /** The scalar that a function has just returned. */
  result: Wide = 0;
  /** The innermost loop that is running. */
  loop: Span | undefined = undefined;
  /** A constant is being worked out for the compiler. */
  compiling = false;
  /** How often a library has asked for a pause since the last one. */
  pausesAsked = 0;
  /** It is on its way back to where it paused. */
  rewinding = false;
  output = "";
  private userSite = TEXT_START;

  /** The user's call or declaration in progress, for errors that arise far from the text. */
  get site(): Span {
    return this.userSite;
  }

  set site(span: Span) {
    if (span.line >= 0) this.userSite = span;
  }
}

export const machine = new Machine();

export function resetMachine(source: Source) {
  Object.assign(machine, new Machine(), { source });
}

/** For a call that no text of the user's makes. */
export const NO_CALLER: Span = { line: -1, column: 1, endLine: -1, endColumn: 1 };

/** The calls in progress, outermost first. Those inside a library have its lines. */
export const callStack = (): Span[] => machine.calls.slice(0, Math.max(0, machine.callDepth));

export function halt(id: string, span: Span | undefined, message: string, fix?: string): never {
  throw new Halt({ id, span, message, fix });
}

/** Thrown by `exit`. */
export class Exit extends Error {}

export const quote = (span: Span) => machine.source.quote(span);

export function outOfSteps(): never {
  const { site } = machine;
  const loop = machine.loop && !inLibrary(machine.loop) ? machine.loop : undefined;
  halt(
    "PG-limit-steps",
    loop ?? site,
    `The program was stopped${loop ? " in this loop" : ""} after ${grouped(machine.limits.steps)} steps, which is the limit.`,
    loop ? "Check that the loop ends, or give it less to do." : "Give the program less to do.",
  );
}

export function charge(steps: number) {
  machine.steps -= steps;
  if (machine.steps < 0) outOfSteps();
}

export function print(text: string) {
  const room = MAX_OUTPUT_CHARACTERS - machine.output.length;
  machine.output += text.slice(0, room);
  if (text.length <= room) return;
  const message = `The program has printed more than ${grouped(MAX_OUTPUT_CHARACTERS)} characters, which is the limit.`;
  halt("PG-limit-output", undefined, message, "Check that the loop around this ends, or print less.");
}
