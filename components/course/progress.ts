import { readStored, type StorageFailure, type StoredFormat, writeStored } from "../storage/storage";

interface StoredProgress {
  /** Slugs of lessons, also of those that this release does not have. */
  completed: string[];
  /** Those whose draft began as the loaded solution. */
  borrowed?: string[];
}

export interface Progress extends StoredProgress {
  /** Why it is not being saved. */
  failure?: StorageFailure;
}

const KEY = "progress";

const isSlugs = (value: unknown) => Array.isArray(value) && value.every((slug) => typeof slug === "string");

const FORMAT: StoredFormat<StoredProgress> = {
  version: 1,
  isValid(value): value is StoredProgress {
    const { completed, borrowed = [] } = Object(value);
    return isSlugs(completed) && isSlugs(borrowed);
  },
};

const union = (some: string[], others: string[]) => [...new Set([...some, ...others])];

/** What is stored, together with what the page knows and could not store. */
export function readProgress(known: Progress = { completed: [] }): Progress {
  const stored = readStored(KEY, FORMAT);
  if (stored.status !== "found" && stored.status !== "empty") return { ...known, failure: stored.status };
  const value = stored.status === "found" ? stored.value : { completed: [] };
  return known.failure ? { ...known, completed: union(value.completed, known.completed) } : value;
}

/** Reads before it writes, so that what another tab has stored is kept. */
function change(known: Progress, apply: (now: Required<StoredProgress>) => Partial<StoredProgress>): Progress {
  const { completed: before, borrowed: lent = [] } = readProgress(known);
  const { completed = before, borrowed = lent } = apply({ completed: before, borrowed: lent });
  const value = borrowed.length > 0 ? { completed, borrowed } : { completed };
  const isEmpty = completed.length + borrowed.length === 0;
  return { ...value, failure: writeStored(KEY, FORMAT, isEmpty ? undefined : value) };
}

export const completeLesson = (known: Progress, slug: string) =>
  change(known, ({ completed }) => ({ completed: union(completed, [slug]) }));

export const noteBorrowed = (known: Progress, slug: string, isBorrowed: boolean) =>
  change(known, ({ borrowed }) => ({
    borrowed: isBorrowed ? union(borrowed, [slug]) : borrowed.filter((each) => each !== slug),
  }));

export const clearProgress = (known: Progress) => change(known, () => ({ completed: [] }));
