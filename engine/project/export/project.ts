// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the variables are CMake's
// A snippet as a CMake project: the files of runtime/, and those that are made from the program.
import type { Project, ProjectFile } from "../../files";
import { GIVEN_SHADERS } from "../../shaders/givenSources";
import { configure } from "../configure";
import { cleanText } from "./clean";
import { argument, withPlainNames } from "./cmake";
import { SNIPPET_FILE, wrapProgram } from "./program";
import { runFiles } from "./runFiles";
import { commandsHeader } from "./vulkanNames";

/** Text by path. */
export type NativeFiles = Record<string, string>;

export const SNIPPET_FOLDER = "vkplay-project";

/** `opened` are the paths that the program opened when it ran. */
export function snippetFiles(given: Project, nativeFiles: NativeFiles, opened: readonly string[] = []): ProjectFile[] {
  const project = configure(given);
  const files = withPlainNames(project.files);
  const entry = project.files.findIndex(({ path }) => path === project.entry);
  const cleaned = cleanText(String(files[entry].content));
  const sources = (project.units ?? []).filter((index) => index !== entry).map((index) => argument(files[index].path));
  const { commands, folder } = runFiles(project, files, opened);
  const ownPart = [
    "# The program's own files. It runs in this folder:",
    `set(RUN_FOLDER "\${PROJECT_BINARY_DIR}/files/${folder}")`,
    'file(MAKE_DIRECTORY "${RUN_FOLDER}")',
    ...(sources.length > 0 ? [`target_sources(program PRIVATE ${sources.join(" ")})`] : []),
    ...commands("${PROJECT_BINARY_DIR}/files"),
  ];
  const texts: NativeFiles = {
    ...nativeFiles,
    "playground/commands.h": commandsHeader(cleaned),
    "playground/files.cmake": `${ownPart.join("\n")}\n`,
    "program.cpp": wrapProgram(cleaned),
    [SNIPPET_FILE]: cleaned,
  };
  // Of two files with one path, the later counts.
  const all = [
    ...Object.values(GIVEN_SHADERS),
    ...files.filter((_, index) => index !== entry),
    ...Object.entries(texts).map(([path, content]) => ({ path, content })),
  ];
  return [...new Map(all.map((file) => [file.path, file])).values()];
}
