// The state of the one run in progress. Compiled closures share it, which keeps them free of arguments.
import type { Span } from "../../problem";
import { grouped } from "../diagnostics";
import { Halt } from "../library";
import { MAX_OUTPUT_CHARACTERS, MAX_STEPS } from "../limits";
import { Source, TEXT_START } from "../text/source";
import type { Wide } from "./arithmetic";

/** Gives a scalar, or an address. A 64-bit integer beyond 2^53 is a bigint: see `Wide`. */
export type Eval = () => number;
/** Initializes the object at an address. */
export type Build = (address: number) => void;

export const machine = {
  source: new Source(""),
  /** The address of the running function's frame. */
  frame: 0,
  /** Steps left. */
  steps: 0,
  callDepth: 0,
  /** The scalar that a function has just returned. */
  result: 0 as Wide,
  /** The call or declaration in progress, for errors that arise far from the text. */
  site: TEXT_START,
  /** The innermost loop that is running. */
  loop: undefined as Span | undefined,
  output: "",
  /** The state of `rand`, once it is used. */
  random: undefined as number[] | undefined,
};

export function resetMachine(source: Source) {
  Object.assign(machine, {
    source,
    frame: 0,
    steps: MAX_STEPS,
    callDepth: 0,
    site: TEXT_START,
    loop: undefined,
    output: "",
    random: undefined,
  });
}

export function halt(id: string, span: Span | undefined, message: string, fix?: string): never {
  throw new Halt({ id, span, message, fix });
}

/** Thrown by `exit`. */
export class Exit extends Error {}

export const quote = (span: Span) => machine.source.quote(span);

export function outOfSteps(): never {
  const { loop, site } = machine;
  halt(
    "PG-limit-steps",
    loop ?? site,
    `The program was stopped${loop ? " in this loop" : ""} after ${grouped(MAX_STEPS)} steps, which is the limit.`,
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
