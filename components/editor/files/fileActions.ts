// Changes to the list of files. Each is one step of Undo.
import { fileKind } from "@/engine/files";
import { MAX_FILES } from "@/engine/project/limits";
import { starterContent } from "@/engine/project/opening/starters";
import { faultOfName, projectPath, quoted } from "@/engine/project/paths";
import type { Playground } from "../../playground/context";
import { fileAt, withFile } from "../../playground/projects";
import { GIVEN_FILES } from "../../playground/selectors";

const NEEDS_SOURCE = "A project needs at least one C or C++ source.";

const isSource = (path: string) => fileKind(path) === "source";

/** Returns why it cannot be done, as a sentence. */
export function addFile({ store, actions }: Playground, written: string): string | undefined {
  const { project } = store.get();
  const paths = project.files.map(({ path }) => path);
  const path = projectPath(written);
  const fault = faultOfName(written, paths);
  if (fault || !path) return fault;
  if (paths.length >= MAX_FILES) return `A project can have at most ${MAX_FILES.toLocaleString("en")} files.`;
  const given = GIVEN_FILES.find((file) => file.path === path);
  actions.edit(withFile(project, given ?? { path, content: starterContent(project, path) }));
  actions.showFile(path);
}

/** Returns why it cannot be done, as a sentence. */
export function renameFile({ store, actions }: Playground, from: string, written: string): string | undefined {
  const { project, tabs, path: shown } = store.get();
  const others = project.files.map(({ path }) => path).filter((path) => path !== from);
  const to = projectPath(written);
  if (written === from) return undefined;
  const fault = faultOfName(written, others);
  if (fault || !to) return fault;
  if (![to, ...others].some(isSource)) return NEEDS_SOURCE;
  const moved = (path: string) => (path === from ? to : path);
  const files = project.files.map((file) => (file.path === from ? { ...file, path: to } : file));
  const view = { path: moved(shown), tabs: [...new Set(tabs.map(moved))] };
  actions.edit({ ...project, files, entry: project.entry && moved(project.entry) }, view);
}

export function deleteFile({ store, actions }: Playground, path: string): void {
  const { project } = store.get();
  const files = project.files.filter((file) => file.path !== path);
  if (!fileAt(project, path)) return;
  if (!files.some((file) => isSource(file.path))) {
    store.set({ notice: { message: NEEDS_SOURCE, tone: "error" } });
    return;
  }
  const entry = project.entry === path ? undefined : project.entry;
  actions.edit(
    { ...project, files, entry },
    { notice: { message: `Deleted ${quoted(path)}.`, undo: "Bring it back" } },
  );
}
