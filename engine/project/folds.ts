// An example's file can open at the lines that matter. Folds are found by their text, so they survive edits.
import type { ProjectFile } from "../files";

/** From 1, with both ends included. */
export type LineRange = readonly [first: number, last: number];

export interface FoldedFile extends ProjectFile {
  /** The lines that are open at first. Without it, all are. */
  shown?: readonly LineRange[];
}

export interface Fold {
  first: number;
  last: number;
  /** Where `first` stood in the example. */
  origin: number;
}

/** Fewer lines are not worth the row that stands for them. */
const MIN_FOLD = 4;
/** Fewer lines could match elsewhere by chance. */
const MIN_PIECE = 6;

const lengthOf = ([first, last]: LineRange) => last - first + 1;

/** What is left of the ranges without these lines. */
export function without(ranges: readonly LineRange[], [from, to]: LineRange): LineRange[] {
  return ranges
    .flatMap(([first, last]): LineRange[] => [
      [first, Math.min(last, from - 1)],
      [Math.max(first, to + 1), last],
    ])
    .filter((range) => lengthOf(range) >= MIN_FOLD);
}

export function foldedRanges(text: string, shown?: readonly LineRange[]): LineRange[] {
  return shown?.length ? shown.reduce<LineRange[]>(without, [[1, text.split("\n").length]]) : [];
}

/**
 * Where the example's folded ranges stand in a text that was made from it. What has changed is left open, and a text
 * that has less than half of them is another program.
 */
export function findFolds(example: string, ranges: readonly LineRange[], text: string): Fold[] {
  const [original, lines] = [example.split("\n"), text.split("\n")];
  const folds: Fold[] = [];

  function find(origin: number, count: number): void {
    const before = folds.at(-1);
    const wanted = original.slice(origin - 1, origin - 1 + count);
    const standsAt = (start: number) => wanted.every((line, n) => lines[start - 1 + n] === line);
    const from = (before?.last ?? 0) + 1;
    // Of equal passages, the one that has moved as far as the fold before it.
    let first = origin + (before ? before.first - before.origin : 0);
    if (!standsAt(first)) for (first = from; first <= lines.length && !standsAt(first); ) first++;
    if (first > lines.length) {
      const half = count >> 1;
      if (half < MIN_PIECE) return;
      find(origin, half);
      find(origin + half, count - half);
    } else if (before && first === from && first - origin === before.first - before.origin) before.last += count;
    else folds.push({ first, last: first + count - 1, origin });
  }

  for (const range of ranges) find(range[0], lengthOf(range));
  const found = folds.reduce((sum, { first, last }) => sum + lengthOf([first, last]), 0);
  const all = ranges.reduce((sum, range) => sum + lengthOf(range), 0);
  return found * 2 >= all && found < lines.length ? folds : [];
}
