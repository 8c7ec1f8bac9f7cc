import { type Project, snippetProject, withPlainLineEnds } from "@/engine/files";
import { fileIndexOf, localLine } from "@/engine/lines";
import type { RunResult } from "@/engine/result";
import { type History, remember, travel } from "./history";
import { fileAt, firstView, sameProject, withFile } from "./projects";
import { fileOrGiven } from "./selectors";
import type { PlaygroundState, Store } from "./store";

export type Actions = ReturnType<typeof createActions>;

const showing = (tabs: readonly string[], path: string) => ({
  path,
  tabs: tabs.includes(path) ? tabs : [...tabs, path],
});

/** Closes the tabs of files that are gone. */
function viewAfter({ project: before, tabs, path }: PlaygroundState, project: Project, wanted = path) {
  const stays = (each: string) => fileAt(project, each) || !fileAt(before, each);
  const kept = tabs.filter(stays);
  const neighbour = kept[Math.min(tabs.indexOf(path), kept.length - 1)];
  return showing(kept, stays(wanted) ? wanted : (neighbour ?? firstView(project).path));
}

export function createActions(store: Store) {
  function change(project: Project, more?: Partial<PlaygroundState>, typed?: History["typed"]) {
    const state = store.get();
    if (sameProject(project, state.project)) return;
    const history = remember(state.history, state.project, typed);
    store.set({ project, history, ...viewAfter(state, project), notice: undefined, refusal: undefined, ...more });
  }

  /** A click can come before the draft has been read, which would then replace what it loaded. */
  function onceStarted(work: () => void) {
    if (store.get().started) return work();
    const stop = store.watch(
      (state) => state.started,
      () => {
        stop();
        queueMicrotask(work);
      },
    );
  }

  function reveal(path: string, line: number, { column = 1, focus = true } = {}) {
    const { project, tabs } = store.get();
    if (fileOrGiven(project, path)) store.set({ ...showing(tabs, path), reveal: { path, line, column, focus } });
  }

  return {
    /** An editor reports what the reader typed. A given shader joins the project with its first edit. */
    type(content: string) {
      const { project, path } = store.get();
      change(withFile(project, { path, content }), {}, { at: Date.now(), path });
    },

    /** Changes a part of the project, undoably. */
    edit(project: Project, more?: Partial<PlaygroundState>) {
      change(project, more);
    },

    /** Replaces the project, undoably, and says so below the editor. */
    load(loaded: string | Project, message = "Loaded another program.", path?: string): void {
      const project = typeof loaded === "string" ? snippetProject(withPlainLineEnds(loaded)) : loaded;
      const notice = { message, undo: "Bring my text back" };
      onceStarted(() =>
        change(project, {
          ...firstView(project, path),
          step: undefined,
          traced: undefined,
          play: undefined,
          reveal: undefined,
          notice,
        }),
      );
    },

    /** Also shows the file that this changes. */
    travel(direction: "undo" | "redo") {
      const state = store.get();
      const arrived = travel(state.history, state.project, direction);
      if (!arrived) return;
      const { project } = arrived;
      const changed = project.files.filter((file) => !state.project.files.includes(file));
      const wanted = changed.length === 0 || changed.some(({ path }) => path === state.path) ? state : changed[0];
      const view = project.name === state.project.name ? viewAfter(state, project, wanted.path) : firstView(project);
      store.set({ ...arrived, ...view, notice: undefined });
    },

    /** Runs another project without showing it. */
    async runAside(project: Project): Promise<RunResult> {
      return (await import("./run/aside")).runAside(project);
    },

    showFile(path: string) {
      store.set({ ...showing(store.get().tabs, path), reveal: undefined });
    },

    /** Shows a file, scrolls to a line of it and puts the cursor there. */
    reveal,

    /** The same for a line as the picture and the timeline have it, with its file's index in it. */
    revealLine(line: number, options?: Parameters<typeof reveal>[2]) {
      const { project, picturedProject = project } = store.get();
      const [ran, now] = [picturedProject, project].map(({ files }) => files[fileIndexOf(line)]?.path);
      reveal(fileAt(project, ran) ? ran : now, localLine(line), options);
    },
  };
}
