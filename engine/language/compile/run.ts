// Running a compiled program, from its first initializer to its last destructor.
import type { Problem } from "../../problem";
import { problemAt } from "../diagnostics";
import { Halt } from "../library";
import { runExitActions } from "../runtime/blocks";
import { uncaughtEnds } from "../runtime/exceptions";
import { Exit, machine, NO_CALLER } from "../runtime/machine";
import { blameUser } from "../std/blame";
import type { Code } from "./functions";
import { enter, tooDeep } from "./invoke";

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

/** What halted the run, if anything did. */
export function runProgram(code: Code): Problem | undefined {
  try {
    untilExit(() => enter(code, () => {}, NO_CALLER));
    machine.callDepth = 0;
    untilExit(runExitActions);
    return undefined;
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    const { id, span = machine.site, message, fix } = error.problem;
    return blameUser(problemAt(id, span, message, fix ? { fix } : {}), machine.site, machine.source);
  }
}
