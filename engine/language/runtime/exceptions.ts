// The program's exceptions. One that is in flight is a JavaScript exception; a Halt is never one of them.
import type { Span } from "../../problem";
import { Halt } from "../library";
import { quoteType, type Type } from "../types";
import { addressOf, onScopeEnd } from "./blocks";
import { freeHeap } from "./heap";
import { destroyer } from "./objects";

export class Thrown {
  inFlight = true;
  /** How many `catch` blocks are busy with it. */
  handlers = 0;

  constructor(
    readonly type: Type,
    readonly pointer: number,
    readonly site: Span,
    /** What it says of itself. */
    readonly message: () => string | undefined,
  ) {}
}

/** The innermost last. */
let handled: Thrown[] = [];

export function resetExceptions() {
  handled = [];
}

export const currentException = (): Thrown | undefined => handled.at(-1);

/** The object lasts until its last handler ends without throwing it on. */
export function beginHandler(thrown: Thrown) {
  thrown.inFlight = false;
  thrown.handlers++;
  handled.push(thrown);
  onScopeEnd(addressOf(thrown.pointer), undefined, (address) => {
    handled.pop();
    if (--thrown.handlers > 0 || thrown.inFlight) return;
    destroyer(thrown.type)?.(address);
    freeHeap(thrown.pointer, "new");
  });
}

/** Runs code that no exception may leave. */
export function uncaughtEnds<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    const what = error.message();
    const ending = what === undefined ? `. It is ${quoteType(error.type)}.` : `: ${what.slice(0, 300)}`;
    throw new Halt({
      id: "PG-exception",
      span: error.site,
      message: `The program throws an exception, and nothing catches it${ending}`,
    });
  }
}
