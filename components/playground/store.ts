import type { TraceRequest } from "@/engine/explain/trace/request";
import { type Project, type ProjectFile, SNIPPET_PATH } from "@/engine/files";
import type { Problem } from "@/engine/problem";
import type { LineRange } from "@/engine/project/folds";
import type { Refusal } from "@/engine/project/limits";
import type { RunResult } from "@/engine/result";
import type { InspectorRequest } from "../inspector/request";
import type { PictureView } from "../picture/view";
import type { StorageFailure } from "../storage/storage";
import { EMPTY_HISTORY, type History } from "./history";
import type { PlayState } from "./play/state";
import { firstView } from "./projects";

/** The page that a playground stands on. */
export interface PageSetup {
  /** Names its draft. Without one, edits are not kept. */
  pageKey?: string;
  example: string;
  /** The shaders that come with it. */
  exampleFiles: readonly ProjectFile[];
  /** Of a whole program, which is fetched: `example` and `exampleFiles` are empty until then. */
  exampleUrl?: string;
  /** The example's file that the editor opens, and the lines of it that are not folded. */
  path?: string;
  shown?: readonly LineRange[];
  /** The example's line that the editor opens at. */
  keyLine: number;
  /** A short link can name the example. */
  published: boolean;
  defaultView: PictureView;
}

/** The program that a link opened, as it was shared. */
export interface Shared {
  project: Project;
  /** The published text that the link rests on. */
  base?: string;
  /** What the reader made of it on an earlier visit. */
  earlierEdits?: Project;
}

export interface Notice {
  /** In a problem's notation. */
  message: string;
  tone?: "error";
  /** The words on a button that undoes what the message tells of. */
  undo?: string;
}

export interface PlaygroundState {
  /** The starting project (link, draft or example) has been chosen. */
  started: boolean;
  project: Project;
  /** The file in the editor, which is among the tabs. A given shader can be there without being in the project. */
  path: string;
  tabs: readonly string[];
  /** Undefined until the reader opens or closes the file list. */
  filesShown?: boolean;
  /** Files are being read. */
  opening?: boolean;
  /** Of the last archive given, also where it was refused. */
  archiveName?: string;
  history: History;
  /** The latest finished run, and the project that it ran. */
  result?: RunResult;
  resultProject?: Project;
  /** Stands for the result where the engine crashed or got stuck on that project. */
  runFailure?: Problem;
  /** The latest run that compiled, which the picture and the inspector show, and the project that it ran. */
  pictured?: RunResult;
  picturedProject?: Project;
  shownScene?: RunResult["scene"];
  play?: PlayState;
  /** Index into the timeline; undefined for the finished picture. */
  step?: number;
  /** The run of a shader whose values the editor shows. */
  traced?: TraceRequest;
  inspecting?: InspectorRequest;
  view: PictureView;
  /** `restored` where it only came back with its tab. */
  cursor: { line: number; column: number; restored?: boolean };
  /** A new object for each request, so that the editor hears of a repeated one. */
  reveal?: { path: string; line: number; column: number; focus: boolean };
  /** The name or VUID whose reference is open over the page. */
  peek?: string;
  shared?: Shared;
  /** Why a link or an archive did not open. */
  refusal?: Refusal;
  storageFailure?: StorageFailure;
  notice?: Notice;
}

export interface Store {
  setup: PageSetup;
  example: Project;
  get(): PlaygroundState;
  set(change: Partial<PlaygroundState>): void;
  subscribe(listener: () => void): () => void;
  /** Calls the listener whenever the selected value changes. */
  watch<T>(select: (state: PlaygroundState) => T, listener: (value: T) => void): () => void;
}

export function createStore(setup: PageSetup): Store {
  const { path, shown } = setup;
  const files = [{ path: SNIPPET_PATH, content: setup.example }, ...setup.exampleFiles];
  const example = { files: files.map((file) => (shown && file.path === path ? { ...file, shown } : file)) };
  let state: PlaygroundState = {
    started: false,
    project: example,
    ...firstView(example),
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
    setup: { ...setup },
    example,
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

/** The problems and the picture of the current project are on screen. */
export function isSettled(state: PlaygroundState): boolean {
  const { started, opening, project, result, resultProject, pictured, picturedProject, shownScene, play } = state;
  const isPainted = pictured ? pictured.scene === shownScene || play?.status === "playing" : shownScene !== undefined;
  const awaitsFrame = play && result?.playable && picturedProject !== project;
  return started && !opening && resultProject === project && isPainted && !awaitsFrame;
}
