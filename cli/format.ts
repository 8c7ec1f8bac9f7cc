import { isCode } from "../engine/files";
import type { Comparison, Problem, Severity, Span } from "../engine/problem";
import type { Program } from "./read";
import { printable } from "./terminal";

export interface Report extends Program {
  problems: Problem[];
}

const EXCERPT_WIDTH = 120;
const SEVERITIES: Severity[] = ["error", "warning", "hint"];

const asLines = (lines: string[]) => lines.map((line) => `${printable(line)}\n`).join("");

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** In GCC's form, which editors and CI services know how to read. */
export function formatProblems({ project, shown, problems }: Report): string {
  const lines = new Map<string, string[]>();
  function lineOf(file: string, line: number): string {
    const content = project.files.find(({ path }) => path === file)?.content;
    if (!lines.has(file)) lines.set(file, typeof content === "string" ? content.split(/\r\n|\r|\n/) : []);
    return lines.get(file)?.[line - 1] ?? "";
  }
  return asLines(
    problems.flatMap(
      ({ file = project.files[0].path, span, severity, id, message, fix, count, callers = [], comparison }) => [
        `${shown(file)}:${span.line}:${span.column}: ${severity}: ${id}: ${message}${count > 1 ? ` (${count} times)` : ""}`,
        ...excerpt(lineOf(file, span.line), span),
        ...(comparison ? table(comparison) : []),
        ...callers.map((caller) => `      = called from ${shown(caller.file)}:${caller.line}`),
        ...(fix ? [`      = fix: ${fix}`] : []),
      ],
    ),
  );
}

function table({ heads, rows }: Comparison): string[] {
  const all = [{ cells: heads, differs: false }, ...rows];
  const widths = heads.map((_, column) => Math.max(...all.map(({ cells }) => cells[column].length)));
  return all.map(({ cells, differs }) =>
    `      ${differs ? "!" : " "} ${cells.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd(),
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
  const files = reports.flatMap(({ project }) => project.files.filter(({ path }) => isCode(path)));
  return `${counts.join(", ") || "No problems"} in ${counted(files.length, "file")}.\n`;
}

export function formatJson(reports: Report[]): string {
  const rows = reports.flatMap(({ project, shown, problems }) =>
    problems.map(({ file = project.files[0].path, span, severity, id, message, fix, count, callers }) => {
      const { line, column, endLine, endColumn } = span;
      const calls = callers?.map((caller) => ({ file: shown(caller.file), line: caller.line }));
      return { file: shown(file), line, column, endLine, endColumn, severity, id, message, fix, count, callers: calls };
    }),
  );
  return asLines(JSON.stringify(rows, null, 2).split("\n"));
}
