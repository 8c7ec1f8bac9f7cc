import type { Problem } from "@/engine/problem";

/** The common part of an error about a link or the engine, which belongs to no line of the program. */
export const OWN_PROBLEM: Omit<Problem, "id" | "message"> = {
  severity: "error",
  span: { line: 1, column: 1, endLine: 1, endColumn: 1 },
  count: 1,
};

export function engineFailure(error: Error): Problem {
  return {
    ...OWN_PROBLEM,
    id: "PG-engine-failed",
    message: `The playground's engine did not finish this program: ${error.message}. Your text is safe.`,
    fix: "Edit the program or reload the page to try again.",
  };
}
