import { decodeFile, MAX_FILE_BYTES } from "@/engine/project/decode";
import type { Playground } from "../playground/context";
import { saveFile } from "../ui/saveFile";

function complain({ store }: Playground, message: string) {
  store.set({ notice: { message, tone: "error" } });
}

export async function openFile(playground: Playground, file: File) {
  const decoded = await file
    .slice(0, MAX_FILE_BYTES + 1)
    .arrayBuffer()
    .then(
      (buffer) => decodeFile(new Uint8Array(buffer)),
      () => ({ error: "The browser could not read it. Is it a folder?" }),
    );
  if ("error" in decoded) return complain(playground, `${file.name} was not opened. ${decoded.error}`);
  const reading = decoded.encoding === "UTF-8" ? "" : `, read as ${decoded.encoding}`;
  playground.actions.load(decoded.text, `Opened ${file.name}${reading}.`);
}

export function saveProgram({ store }: Playground) {
  saveFile("program.cpp", new Blob([store.get().text], { type: "text/x-c++src" }));
}

export async function saveProject(playground: Playground) {
  try {
    const { downloadProject } = await import("../export/downloadProject");
    await downloadProject(playground.store.get().text);
  } catch (error) {
    complain(playground, error instanceof Error ? error.message : String(error));
  }
}
