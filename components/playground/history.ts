// Undo for the whole playground: it covers both editors, the file list, Reset, controls and loaded programs.
import type { Project } from "@/engine/files";

/** Its projects share the files that did not change. */
export interface History {
  past: readonly Project[];
  future: readonly Project[];
  /** When the last change was typed, and in which file; absent if it was not typed. */
  typed?: { at: number; path: string };
}

export const EMPTY_HISTORY: History = { past: [], future: [] };

const MAX_ENTRIES = 100;
const TYPING_PAUSE_MS = 1000;

/** Remembers the project that a change replaces. Typing in one file without a pause is one change. */
export function remember({ past, typed: last }: History, replaced: Project, typed?: History["typed"]): History {
  const continues = typed && last?.path === typed.path && typed.at - last.at < TYPING_PAUSE_MS;
  return { past: continues ? past : [...past, replaced].slice(-MAX_ENTRIES), future: [], typed };
}

export function travel({ past, future }: History, project: Project, direction: "undo" | "redo") {
  const target = (direction === "undo" ? past : future).at(-1);
  if (target === undefined) return undefined;
  const history: History =
    direction === "undo"
      ? { past: past.slice(0, -1), future: [...future, project] }
      : { past: [...past, project], future: future.slice(0, -1) };
  return { project: target, history };
}
