import type { RunResult } from "@/engine/result";
import { remember, travel } from "./history";
import type { Store } from "./store";

export type Actions = ReturnType<typeof createActions>;

/** The editors hold text with \n only, so the store does too. */
export const withPlainLineEnds = (text: string) => text.replace(/\r\n?/g, "\n");

export function createActions(store: Store) {
  function change(newText: string, typedAt?: number) {
    const { text, history } = store.get();
    if (newText === text) return false;
    store.set({ text: newText, history: remember(history, text, typedAt), notice: undefined, linkError: undefined });
    return true;
  }

  return {
    /** An editor reports what the reader typed. */
    type(text: string) {
      change(text, Date.now());
    },

    /** Changes a part of the program, undoably. */
    edit(text: string) {
      change(text);
    },

    /** Replaces the program, undoably, and says so above the editor. */
    load(text: string, message = "Loaded another program."): void {
      const replace = () => {
        if (change(withPlainLineEnds(text))) store.set({ step: undefined, notice: { message, undoable: true } });
      };
      if (store.get().started) {
        replace();
        return;
      }
      // A click can come before the draft has been read, which would then replace this text.
      const stop = store.watch(
        (state) => state.started,
        () => {
          stop();
          queueMicrotask(replace);
        },
      );
    },

    travel(direction: "undo" | "redo") {
      const { history, text } = store.get();
      store.set({ ...travel(history, text, direction), notice: undefined });
    },

    /** Runs another text without showing it. */
    async runAside(text: string): Promise<RunResult> {
      return (await import("./run/aside")).runAside(text);
    },

    /** Scrolls the editor to a line and puts the cursor there. */
    revealLine(line: number, { column = 1, focus = true } = {}) {
      store.set({ reveal: { line, column, focus } });
    },
  };
}
