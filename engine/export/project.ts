import { strToU8, zipSync } from "fflate";

/** Text by path. */
export type ProjectFiles = Record<string, string>;

export const PROJECT_NAME = "vkplay-project";

/** A zip with one folder: the files of content/native, and the program as program.cpp. */
export function zipProject(text: string, nativeFiles: ProjectFiles): Uint8Array<ArrayBuffer> {
  const files = Object.entries({ ...nativeFiles, "program.cpp": text });
  return zipSync(Object.fromEntries(files.map(([path, content]) => [`${PROJECT_NAME}/${path}`, strToU8(content)])));
}
