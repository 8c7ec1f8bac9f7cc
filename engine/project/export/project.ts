import { strToU8, zipSync } from "fflate";
import { cleanText } from "./clean";
import { SNIPPET_FILE, wrapProgram } from "./program";
import { commandsHeader } from "./vulkanNames";

/** Text by path. */
export type ProjectFiles = Record<string, string>;

export const PROJECT_NAME = "vkplay-project";

/** A zip with one folder: the files of runtime/, and those that are made from the program. */
export function zipProject(text: string, nativeFiles: ProjectFiles): Uint8Array<ArrayBuffer> {
  const cleaned = cleanText(text);
  const files = Object.entries({
    ...nativeFiles,
    "playground/commands.h": commandsHeader(),
    "program.cpp": wrapProgram(cleaned),
    [SNIPPET_FILE]: cleaned,
  });
  return zipSync(Object.fromEntries(files.map(([path, content]) => [`${PROJECT_NAME}/${path}`, strToU8(content)])));
}
