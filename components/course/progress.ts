import { readStored, type StorageFailure, type StoredFormat, writeStored } from "../storage/storage";

interface StoredProgress {
  /** Slugs of lessons, also of those that this release does not have. */
  completed: string[];
}

export interface Progress extends StoredProgress {
  /** Why it is not being saved. */
  failure?: StorageFailure;
}

const KEY = "progress";

const FORMAT: StoredFormat<StoredProgress> = {
  version: 1,
  isValid(value): value is StoredProgress {
    const completed = (value as Partial<StoredProgress> | null)?.completed;
    return Array.isArray(completed) && completed.every((slug) => typeof slug === "string");
  },
};

/** What is stored, together with what the page knows and could not store. */
export function readProgress(known: Progress = { completed: [] }): Progress {
  const stored = readStored(KEY, FORMAT);
  if (stored.status === "empty") return known;
  if (stored.status !== "found") return { ...known, failure: stored.status };
  return { ...known, completed: [...new Set([...stored.value.completed, ...known.completed])] };
}

/** Reads before it writes, so that what another tab has stored is kept. */
export function completeLesson(known: Progress, slug: string): Progress {
  const completed = [...new Set([...readProgress(known).completed, slug])];
  return { completed, failure: writeStored(KEY, FORMAT, { completed }) };
}
