import type { Problem, Severity, Span } from "../engine/problem";
import { printable } from "./terminal";

export interface Report {
  file: string;
  problems: Problem[];
}

const EXCERPT_WIDTH = 120;
const SEVERITIES: Severity[] = ["error", "warning", "hint"];

const asLines = (lines: string[]) => lines.map((line) => `${printable(line)}\n`).join("");

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** In GCC's form, which editors and CI services know how to read. */
export function formatProblems({ file, problems }: Report, text: string): string {
  const source = text.split(/\r\n|\r|\n/);
  return asLines(
    problems.flatMap(({ span, severity, id, message, fix, count }) => [
      `${file}:${span.line}:${span.column}: ${severity}: ${id}: ${message}${count > 1 ? ` (${count} times)` : ""}`,
      ...excerpt(source[span.line - 1] ?? "", span),
      ...(fix ? [`      = fix: ${fix}`] : []),
    ]),
  );
}

/** The line with the span marked under it. A long line is cut to the part around the start of the span. */
function excerpt(line: string, span: Span): string[] {
  if (line.trim() === "") return [];
  const start = span.column - 1;
  const from = start < EXCERPT_WIDTH ? 0 : start - EXCERPT_WIDTH / 2;
  const to = Math.min(line.length, from + EXCERPT_WIDTH);
  const end = span.endLine === span.line ? Math.min(span.endColumn - 1, to) : to;
  const shown = (first: number, last: number) => printable(line.slice(first, last).replaceAll("\t", "    "));

  const before = (from > 0 ? "..." : "") + shown(from, start);
  return [
    `${String(span.line).padStart(5)} | ${before}${shown(start, to)}${to < line.length ? "..." : ""}`,
    `      | ${" ".repeat(before.length)}${"^".padEnd(shown(start, end).length, "~")}`,
  ];
}

export function formatSummary(reports: Report[]): string {
  const problems = reports.flatMap((report) => report.problems);
  const counts = SEVERITIES.flatMap((severity) => {
    const { length } = problems.filter((problem) => problem.severity === severity);
    return length > 0 ? [counted(length, severity)] : [];
  });
  return `${counts.join(", ") || "No problems"} in ${counted(reports.length, "file")}.\n`;
}

export function formatJson(reports: Report[]): string {
  const rows = reports.flatMap(({ file, problems }) =>
    problems.map(({ span, severity, id, message, fix, count }) => {
      const { line, column, endLine, endColumn } = span;
      return { file, line, column, endLine, endColumn, severity, id, message, fix, count };
    }),
  );
  return asLines(JSON.stringify(rows, null, 2).split("\n"));
}
