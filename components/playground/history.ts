// Undo for the whole playground: it covers both editors, Reset, controls and loaded programs.

export interface History {
  past: readonly string[];
  future: readonly string[];
  /** When the last change was typed; absent if it was not typed. */
  typedAt?: number;
}

export const EMPTY_HISTORY: History = { past: [], future: [] };

const MAX_ENTRIES = 100;
const TYPING_PAUSE_MS = 1000;

/** Remembers the text that a change replaces. Typing without a pause is one change. */
export function remember(history: History, replaced: string, typedAt?: number): History {
  const continues =
    typedAt !== undefined && history.typedAt !== undefined && typedAt - history.typedAt < TYPING_PAUSE_MS;
  return { past: continues ? history.past : [...history.past, replaced].slice(-MAX_ENTRIES), future: [], typedAt };
}

export function travel({ past, future }: History, text: string, direction: "undo" | "redo") {
  const target = (direction === "undo" ? past : future).at(-1);
  if (target === undefined) return undefined;
  const history: History =
    direction === "undo"
      ? { past: past.slice(0, -1), future: [...future, text] }
      : { past: [...past, text], future: future.slice(0, -1) };
  return { text: target, history };
}
