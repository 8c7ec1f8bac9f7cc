import { formatJson, formatProblems, formatSummary, type Report } from "./format";
import { hasError, runInput } from "./report";
import { CANNOT_RUN, HAS_ERRORS } from "./terminal";

/** Prints the problems of every program that can be read, and returns the exit status. */
export async function check(inputs: string[], { json, main }: { json: boolean; main?: string }): Promise<number> {
  const reports: Report[] = [];
  let unreadable = false;
  for (const input of new Set(inputs)) {
    const ran = await runInput(input, { main });
    if (!ran) {
      unreadable = true;
      continue;
    }
    // Without the result, which can be large.
    const { result: _, ...report } = ran;
    reports.push(report);
    if (!json) process.stdout.write(formatProblems(report));
  }

  if (json) process.stdout.write(formatJson(reports));
  else if (reports.length > 0) process.stdout.write(formatSummary(reports));
  if (unreadable) return CANNOT_RUN;
  return reports.some(hasError) ? HAS_ERRORS : 0;
}
