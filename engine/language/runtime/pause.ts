// Pausing leaves JavaScript's stack by an exception, and each closure on the way notes how far it had come.
// Resuming calls the same closures again, which go straight down to the loop that paused: that is rewinding.
// All else of a run is in the machine and its memory, and stays as it is.
import { NOT_MODELLED, type Span } from "../../problem";
import { inLibrary } from "../text/source";
import { halt, machine, quote } from "./machine";

export const PAUSE = Symbol("pause");
const ASTRAY = Symbol("astray");
/** Of turns of a loop that should have paused and could not. */
const MAX_MISSED = 100;

interface Mark<Kept = unknown> {
  owner: object;
  stage: number;
  kept: Kept;
}

/** The outermost last. */
let marks: Mark[] = [];
let missed = 0;
/** The calls in progress that can be entered again. */
let activations = 0;

export function resetPauses() {
  marks = [];
  missed = activations = 0;
}

/** A call whose frame is open and filled. */
export class Activation {
  constructor(
    readonly at: Span,
    private readonly finish: () => number,
  ) {}

  run(): number {
    activations++;
    try {
      return this.finish();
    } finally {
      activations--;
    }
  }
}

/** For code that cannot be entered again. */
export function withoutPausing(run: () => number): number {
  const outer = activations;
  activations = -Infinity;
  try {
    return run();
  } finally {
    activations = outer;
  }
}

/** Renews the steps. Until the loop is reached there are none, so that whatever would do work a second time fails. */
export function rewind() {
  machine.rewinding = marks.length > 0;
  machine.steps = machine.rewinding ? -1 : machine.limits.steps;
}

/** How far `owner` had come, if the machine is rewinding. */
export function reenter<Kept>(owner: object): Mark<Kept> | undefined {
  if (!machine.rewinding) return undefined;
  if (marks.at(-1)?.owner !== owner) throw ASTRAY;
  return marks.pop() as Mark<Kept>;
}

/** For code that must not run twice, and for where rewinding should have ended. */
export function notRewinding() {
  if (machine.rewinding) throw ASTRAY;
}

/** Where the way down cannot be retraced, the call below still goes on. Only its return has nowhere to go. */
function skipToCall(): unknown {
  marks.length = marks.findLastIndex(({ kept }) => kept instanceof Activation) + 1;
  const mark = marks.pop() as Mark<Activation>;
  try {
    mark.kept.run();
    const at = inLibrary(mark.kept.at) ? machine.site : mark.kept.at;
    halt(
      NOT_MODELLED,
      at,
      `The program has paused between frames inside ${quote(at)}. The playground cannot go on with the code around it, now that it has returned.`,
      "Give the call a statement of its own in the first thread, such as `auto result = run();`.",
    );
  } catch (error) {
    if (error === PAUSE) marks.push(mark);
    return error;
  }
}

/** For the `catch` of a closure that can be entered again. */
export function leave(thrown: unknown, owner: object, stage: number, kept?: unknown): never {
  const error = machine.rewinding ? skipToCall() : thrown;
  if (error === PAUSE) marks.push({ owner, stage, kept });
  throw error;
}

/** Runs `first` and then `second`. After a pause inside `second`, what `first` gave is used again. */
export function resumable<Input, Kept, Output>(
  first: (input: Input) => Kept,
  second: (kept: Kept, input: Input) => Output,
): (input: Input) => Output {
  const run = (input: Input) => {
    const mark = reenter<Kept>(run);
    let stage = mark?.stage ?? 0;
    let kept = mark?.kept as Kept;
    try {
      if (stage === 0) {
        kept = first(input);
        notRewinding();
        stage = 1;
      }
      const output = second(kept, input);
      notRewinding();
      return output;
    } catch (error) {
      leave(error, run, stage, kept);
    }
  };
  return run;
}

/**
 * The end of a loop's turn, where the program pauses and goes on. `before` is `machine.pausesAsked` at the loop's
 * start: a loop that began after the frame had ended is not the one that makes the frames.
 */
export function endTurn(before: number) {
  if (machine.rewinding) {
    marks = [];
    rewind();
  } else if (machine.pausesAsked > before) {
    if (activations === machine.callDepth) {
      machine.pausesAsked = missed = 0;
      throw PAUSE;
    }
    if (++missed < MAX_MISSED) return;
    halt(
      NOT_MODELLED,
      machine.loop,
      "This loop makes frame after frame inside a callback, a destructor or a copy of an object. The playground cannot pause there to show them.",
      "Run the loop from `main`, or from a function that it calls.",
    );
  }
}
