// What choosing or dropping files does: those with a source replace the project, and others join it.
import { fileKind, nameOf, type Project, SNIPPET_PATH, withPlainLineEnds } from "@/engine/files";
import { decodeFile, MAX_FILE_BYTES } from "@/engine/project/decode";
import { isArchiveName } from "@/engine/project/intake/archive";
import { hasSource, type Intake, withoutSource } from "@/engine/project/intake/intake";
import { exceededLimit, type Refusal } from "@/engine/project/limits";
import { faultOfName, listed, projectPath, quoted } from "@/engine/project/paths";
import { entryOf, findMains } from "@/engine/project/programs";
import type { Playground } from "../../playground/context";
import { snippetText, withFile } from "../../playground/projects";
import { WorkerClient } from "../../playground/run/WorkerClient";
import type { Picked } from "./picked";

const reader = new WorkerClient<Picked[], Intake | Refusal>(
  () => new Worker(new URL("./open.worker.ts", import.meta.url), { type: "module" }),
);

const unreadable = (error: Error): Refusal => ({
  id: "PG-open-failed",
  message: `The files could not be read: ${error.message}.`,
  fix: "Open them again. If they lie in a cloud folder, download them first.",
});

const counted = (count: number) => (count === 1 ? "1 file" : `${count.toLocaleString("en")} files`);

/** A lone file that is to be the program, as opposed to one that the program at hand can use. */
function isLoneProgram([{ path }, ...others]: Picked[], current: Project): boolean {
  if (others.length > 0 || path !== nameOf(path) || isArchiveName(path)) return false;
  const isBareSnippet = snippetText(current) !== undefined && findMains(current).length === 0;
  return fileKind(path) === "source" || (isBareSnippet && /^(header|other)$/.test(fileKind(path)));
}

async function openLoneProgram({ store, actions }: Playground, file: File) {
  const decoded = decodeFile(new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()));
  const name = quoted(file.name);
  if ("error" in decoded)
    return store.set({ notice: { message: `${name} was not opened. ${decoded.error}`, tone: "error" } });
  const content = withPlainLineEnds(decoded.text);
  // A whole program keeps its name, which says whether it is C.
  const named = { files: [{ path: projectPath(file.name) ?? SNIPPET_PATH, content }] };
  const reading = decoded.encoding === "UTF-8" ? "" : `, read as ${decoded.encoding}`;
  actions.load(findMains(named).length > 0 ? named : content, `Opened ${name}${reading}.`);
}

/** A file takes the place of the only one of its name, in whichever folder that is. */
function join({ store, actions }: Playground, { project: { files }, remarks }: Intake) {
  let { project } = store.get();
  const paths: string[] = [];
  for (const { path: given, content } of files) {
    const taken = project.files.map(({ path }) => path);
    const namesakes = taken.filter((path) => `/${path}`.endsWith(`/${given}`));
    const path = namesakes.length === 1 ? namesakes[0] : given;
    if (!taken.includes(path) && faultOfName(path, taken)) {
      remarks.push(`Left out ${quoted(path)}: the project cannot have that name.`);
      continue;
    }
    project = withFile(project, { path, content });
    paths.push(path);
  }
  const refusal = exceededLimit(project);
  if (refusal) return store.set({ refusal });
  actions.edit(project);
  if (paths.length > 0) actions.showFile(paths[0]);
  const message = [paths.length > 0 ? `Added ${listed(paths, 3)}.` : "There was nothing to add.", ...remarks].join(" ");
  store.set({
    notice: { message, undo: project === store.get().project && paths.length > 0 ? "Undo that" : undefined },
  });
}

async function open(playground: Playground, picked: Picked[], adding: boolean, isNewest: () => boolean) {
  const { store, actions } = playground;
  if (picked.length === 0) return store.set({ notice: { message: "There is no file in that folder.", tone: "error" } });
  if (!adding && isLoneProgram(picked, store.get().project)) return openLoneProgram(playground, picked[0].file);

  const [top] = picked[0].path.split("/");
  const isArchive = picked.length === 1 && isArchiveName(top);
  const isFolder = picked.every(({ path }) => path.startsWith(`${top}/`));
  const name = isArchive ? top.replace(/\.\w+$/, "") : isFolder ? top : "project";
  const intake = await reader.call(picked).catch(unreadable);
  if (!isNewest()) return;
  reader.stop();

  if ("id" in intake) store.set({ refusal: intake });
  else if (hasSource(intake.project) && !adding) {
    const project = { ...intake.project, name };
    const what = isArchive || isFolder ? `${quoted(top)}, with ` : "";
    const message = [`Opened ${what}${counted(project.files.length)}.`, ...intake.remarks].join(" ");
    store.set({ refusal: undefined });
    actions.load(project, message, entryOf(project));
  } else if (!adding && (isArchive || intake.project.files.length === 0))
    store.set({ refusal: withoutSource(top, intake) });
  else join(playground, intake);
  if (isArchive) store.set({ archiveName: name });
}

let newest = 0;

/** With `adding`, sources too join the project. */
export async function openPicked(playground: Playground, picked: Picked[] | Promise<Picked[]>, adding = false) {
  const ticket = ++newest;
  reader.stop();
  try {
    await open(playground, await picked, adding, () => ticket === newest);
  } catch (error) {
    playground.store.set({ refusal: unreadable(error instanceof Error ? error : new Error(String(error))) });
  }
  if (ticket === newest) playground.store.set({ opening: false });
}
