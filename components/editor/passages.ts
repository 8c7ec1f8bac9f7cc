import type { Fold } from "@/engine/project/folds";

/** A fold, or the open lines between two. */
export type Passage = { fold: Fold } | OpenPassage;

export interface OpenPassage {
  fold?: undefined;
  first: number;
  text: string;
  /** Of its first character in the whole text. */
  offset: number;
}

export function passagesOf(text: string, folds: readonly Fold[]): Passage[] {
  if (folds.length === 0) return [{ first: 1, text, offset: 0 }];
  const lines = text.split("\n");
  const passages: Passage[] = [];
  let [first, offset] = [1, 0];
  function take(last: number, fold?: Fold) {
    if (last < first) return;
    const taken = lines.slice(first - 1, last).join("\n");
    passages.push(fold ? { fold } : { first, text: taken, offset });
    first = last + 1;
    offset += taken.length + 1;
  }
  for (const fold of folds) {
    take(fold.first - 1);
    take(fold.last, fold);
  }
  take(lines.length);
  return passages;
}

export const foldLabel = ({ first, last }: Fold) => `Show lines ${first} to ${last}`;
