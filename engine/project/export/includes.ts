// What a real compiler needs in order to find the headers that the playground finds by itself.
import { folderOf, isCpp, type ProjectFile } from "../../files";
import { projectPath, sharedDepth, stepsOf } from "../paths";
import { withoutComments } from "../programs";
import { isPlain } from "./cmake";

const FORWARDING_FOLDER = "forwarding";

/** The end of a library's header, which is how an installed copy is included. */
const INSTALLED = /(?:^|\/)((?:glm|GLFW|vulkan)\/(?!.*\b(?:glm|GLFW|vulkan)\/).+|stb_image\.h|tiny_obj_loader\.h)$/;

export interface Includes {
  folders: string[];
  /** Headers that stand where the program's own copy of a library stood, and include the installed one. */
  forwarding: ProjectFile[];
}

export function findIncludes(files: readonly ProjectFile[]): Includes {
  const paths = files.map(({ path }) => path);
  const folders = new Set<string>();
  const forwarding = new Map<string, ProjectFile>();

  for (const { path: includer, content } of files) {
    if (!isCpp(includer) || typeof content !== "string") continue;
    for (const [, mark, written] of withoutComments(content).matchAll(
      /^[ \t]*#[ \t]*include[ \t]*(["<])([^">\n]+)/gm,
    )) {
      const beside = projectPath(`${folderOf(includer)}/${written}`);
      if (mark === '"' && beside && paths.includes(beside)) continue;
      const { steps, ups } = stepsOf(written);
      const end = steps.join("/");
      const [own] = paths
        .filter((path) => `/${path}`.endsWith(`/${end}`))
        .sort((a, b) => sharedDepth(b, includer) - sharedDepth(a, includer));
      const installed = end.match(INSTALLED)?.[1];
      if (own) folders.add(own.slice(0, -end.length).replace(/\/$/, ""));
      else if (installed && (installed !== end || ups > 0)) {
        const path = ups > 0 ? beside : projectPath(`${FORWARDING_FOLDER}/${end}`);
        if (path) forwarding.set(path, { path, content: `#include <${installed}>\n` });
        if (ups === 0) folders.add(FORWARDING_FOLDER);
      }
    }
  }
  return { folders: [...folders].filter(isPlain), forwarding: [...forwarding.values()] };
}
