import type { RunResult } from "../engine/result";
import { prepare, type RunOptions, runProject } from "../engine/run";
import type { Report } from "./format";
import { nameOfInput, readProgram } from "./read";
import { complain } from "./terminal";

export const hasError = ({ problems }: Report) => problems.some(({ severity }) => severity === "error");

/** Reads and runs a program. Where it cannot be read, says why and returns nothing. */
export async function runInput(
  input: string,
  { main, ...options }: RunOptions & { main?: string },
): Promise<(Report & { result: RunResult }) | undefined> {
  const program = await readProgram(input, main);
  for (const remark of "error" in program ? [program.error] : program.remarks)
    complain(`${nameOfInput(input)}: ${remark}`);
  if ("error" in program) return undefined;
  await prepare(program.project);
  const result = runProject(program.project, options);
  return { ...program, problems: result.problems, result };
}
