import type { TextEdit } from "@/engine/problem";

export function offsetAt(text: string, line: number, column: number): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) {
    start = text.indexOf("\n", start) + 1;
    if (start === 0) return text.length;
  }
  const end = text.indexOf("\n", start);
  return Math.min(start + column - 1, end < 0 ? text.length : end);
}

export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** The spans all refer to the given text. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: TextEdit[]): string {
  const placed = edits
    .map(({ span, text: inserted }) => ({
      start: offsetAt(text, span.line, span.column),
      end: offsetAt(text, span.endLine, span.endColumn),
      inserted,
    }))
    .sort((a, b) => a.start - b.start);
  return placed.reduceRight(
    (edited, { start, end, inserted }) => edited.slice(0, start) + inserted + edited.slice(end),
    text,
  );
}

const isLowSurrogate = (text: string, offset: number) => (text.charCodeAt(offset) & 0xfc00) === 0xdc00;

/** The one replacement that turns `from` into `to` and leaves their common start and end alone. */
export function difference(from: string, to: string): { start: number; end: number; inserted: string } {
  const shorter = Math.min(from.length, to.length);
  let start = 0;
  while (start < shorter && from[start] === to[start]) start++;
  if (start > 0 && isLowSurrogate(from, start)) start--;
  let tail = 0;
  while (tail < shorter - start && from[from.length - 1 - tail] === to[to.length - 1 - tail]) tail++;
  if (tail > 0 && isLowSurrogate(from, from.length - tail)) tail--;
  return { start, end: from.length - tail, inserted: to.slice(start, to.length - tail) };
}
