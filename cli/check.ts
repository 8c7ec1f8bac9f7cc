import type { Problem } from "../engine/problem";
import { run } from "../engine/run";
import { formatJson, formatProblems, formatSummary, type Report } from "./format";
import { readProgram } from "./read";
import { CANNOT_RUN, complain, HAS_ERRORS } from "./terminal";

const isError = (problem: Problem) => problem.severity === "error";

/** Prints the problems of every file that can be read, and returns the exit status. */
export async function check(paths: string[], json: boolean): Promise<number> {
  const reports: Report[] = [];
  let unreadable = false;
  for (const path of new Set(paths)) {
    const file = path === "-" ? "<stdin>" : path;
    const program = await readProgram(path);
    if ("error" in program) {
      complain(`${file}: ${program.error}`);
      unreadable = true;
      continue;
    }
    // An empty program is valid, but more likely a step that should have written the file has failed.
    if (program.text.trim() === "") complain(`${file}: warning: The file is empty.`);
    const report = { file, problems: run(program.text).problems };
    reports.push(report);
    if (!json) process.stdout.write(formatProblems(report, program.text));
  }

  if (json) process.stdout.write(formatJson(reports));
  else if (reports.length > 0) process.stdout.write(formatSummary(reports));
  if (unreadable) return CANNOT_RUN;
  return reports.some(({ problems }) => problems.some(isError)) ? HAS_ERRORS : 0;
}
