import { nameOf, SNIPPET_PATH } from "@/engine/files";
import type { Playground } from "../playground/context";
import { saveFile } from "../ui/saveFile";

async function orComplain({ store }: Playground, work: () => Promise<void>) {
  try {
    await work();
  } catch (error) {
    store.set({ notice: { message: error instanceof Error ? error.message : String(error), tone: "error" } });
  }
}

export const saveZip = (playground: Playground) =>
  orComplain(playground, async () => {
    const { name = "project", files } = playground.store.get().project;
    const { safeName, zipFiles } = await import("@/engine/project/zip");
    saveFile(`${safeName(name)}.zip`, new Blob([zipFiles(name, files)], { type: "application/zip" }));
  });

/** One file as it is, and several as a zip. */
export function save(playground: Playground) {
  const { files } = playground.store.get().project;
  const [{ path, content }] = files;
  if (files.length > 1 || typeof content !== "string") return void saveZip(playground);
  saveFile(path === SNIPPET_PATH ? "program.cpp" : nameOf(path), new Blob([content], { type: "text/x-c++src" }));
}

export const exportProject = (playground: Playground) =>
  orComplain(playground, async () => {
    const { downloadProject } = await import("../export/downloadProject");
    const { project, result, resultProject } = playground.store.get();
    // Only a run tells a whole program from a snippet, and which files it opens.
    await downloadProject(
      project,
      (resultProject === project && result) || (await playground.actions.runAside(project)),
    );
  });
