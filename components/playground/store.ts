import type { Problem } from "@/engine/problem";
import type { LinkError } from "@/engine/project/links/linkErrors";
import type { RunResult } from "@/engine/result";
import type { PictureView } from "../picture/view";
import type { StorageFailure } from "../storage/storage";
import { EMPTY_HISTORY, type History } from "./history";

/** The page that a playground stands on. */
export interface PageSetup {
  /** Names its draft. Without one, edits are not kept. */
  pageKey?: string;
  example: string;
  /** The example's line that the editor opens at. */
  keyLine: number;
  /** A short link can name the example. */
  published: boolean;
  defaultView: PictureView;
}

/** The program that a link opened, as it was shared. */
export interface Shared {
  text: string;
  published: boolean;
  /** What the reader made of it on an earlier visit. */
  earlierEdits?: string;
}

export interface Notice {
  message: string;
  tone?: "error";
  undoable?: boolean;
}

export interface PlaygroundState {
  /** The starting text (link, draft or example) has been chosen. */
  started: boolean;
  text: string;
  history: History;
  /** The latest finished run, and the text that it ran. */
  result?: RunResult;
  resultText?: string;
  /** Stands for the result where the engine crashed or got stuck on that text. */
  runFailure?: Problem;
  /** The latest run that compiled, which the picture and the inspector show, and the text that it ran. */
  pictured?: RunResult;
  picturedText?: string;
  shownScene?: RunResult["scene"];
  /** Index into the timeline; undefined for the finished picture. */
  step?: number;
  view: PictureView;
  cursor: { line: number; column: number };
  /** A new object for each request, so that the editor hears of a repeated one. */
  reveal?: { line: number; column: number; focus: boolean };
  /** The name or VUID whose reference is open over the page. */
  peek?: string;
  shared?: Shared;
  linkError?: LinkError;
  storageFailure?: StorageFailure;
  notice?: Notice;
}

export interface Store {
  setup: PageSetup;
  get(): PlaygroundState;
  set(change: Partial<PlaygroundState>): void;
  subscribe(listener: () => void): () => void;
  /** Calls the listener whenever the selected value changes. */
  watch<T>(select: (state: PlaygroundState) => T, listener: (value: T) => void): () => void;
}

export function createStore(setup: PageSetup): Store {
  let state: PlaygroundState = {
    started: false,
    text: setup.example,
    history: EMPTY_HISTORY,
    view: setup.defaultView,
    cursor: { line: 1, column: 1 },
  };
  const listeners = new Set<() => void>();

  function subscribe(listener: () => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  return {
    setup,
    get: () => state,
    set(change) {
      state = { ...state, ...change };
      for (const listener of listeners) listener();
    },
    subscribe,
    watch(select, listener) {
      let seen = select(state);
      return subscribe(() => {
        const value = select(state);
        if (Object.is(value, seen)) return;
        seen = value;
        listener(value);
      });
    },
  };
}

/** The problems and the picture of the current text are on screen. */
export function isSettled({ started, text, resultText, pictured, shownScene }: PlaygroundState): boolean {
  const pictureShown = pictured ? pictured.scene === shownScene : shownScene !== undefined;
  return started && resultText === text && pictureShown;
}
