// Running a compiled program, from its first initializer to its last destructor.

import type { Problem } from "../../problem";
import { problemAt } from "../diagnostics";
import { Halt } from "../library";
import { runExitActions } from "../runtime/blocks";
import { uncaughtEnds } from "../runtime/exceptions";
import { Exit, machine, NO_CALLER } from "../runtime/machine";
import { PAUSE } from "../runtime/pause";
import { settleTouches } from "../runtime/watch";
import { blameUser } from "../std/blame";
import type { Code } from "./functions";
import { pausableCall, tooDeep } from "./invoke";

export const isStackOverflow = (error: unknown) =>
  error instanceof Error && /call stack|too much recursion/i.test(error.message);

function untilExit(run: () => void) {
  try {
    uncaughtEnds(run);
  } catch (error) {
    if (isStackOverflow(error)) tooDeep();
    if (!(error instanceof Exit)) throw error;
  }
}

/** Gives what runs the program on: to its end, until something halts it, or until it pauses. */
export function programRunner(code: Code): () => Problem | "finished" | "paused" {
  const run = pausableCall(
    () => ({ code }),
    () => {},
    NO_CALLER,
  );
  return () => {
    try {
      untilExit(run);
      machine.callDepth = 0;
      untilExit(runExitActions);
      settleTouches();
      return "finished";
    } catch (error) {
      if (error === PAUSE) return "paused";
      if (!(error instanceof Halt)) throw error;
      const { id, span = machine.site, message, fix } = error.problem;
      return blameUser(problemAt(id, span, message, fix ? { fix } : {}), machine.site, machine.source);
    }
  };
}
