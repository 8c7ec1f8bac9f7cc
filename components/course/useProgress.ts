import { useSyncExternalStore } from "react";
import { clearProgress, completeLesson, noteBorrowed, type Progress, readProgress } from "./progress";

const NO_PROGRESS: Progress = { completed: [] };
const listeners = new Set<() => void>();

// Outlives the step from one page to the next, so the course also works with storage blocked.
let progress = NO_PROGRESS;

function update(next: Progress) {
  progress = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  const reread = () => update(readProgress(progress));
  listeners.add(listener);
  addEventListener("storage", reread);
  // Back can restore a page from memory, with what it knew then.
  addEventListener("pageshow", reread);
  reread();
  return () => {
    listeners.delete(listener);
    removeEventListener("storage", reread);
    removeEventListener("pageshow", reread);
  };
}

export const useProgress = () =>
  useSyncExternalStore(
    subscribe,
    () => progress,
    () => NO_PROGRESS,
  );

export const markCompleted = (slug: string) => update(completeLesson(progress, slug));

export const forgetCompleted = () => update(clearProgress(progress));

export const hasBorrowed = (slug: string) => readProgress(progress).borrowed?.includes(slug) ?? false;

export function markBorrowed(slug: string, isBorrowed: boolean) {
  if (hasBorrowed(slug) !== isBorrowed) update(noteBorrowed(progress, slug, isBorrowed));
}
