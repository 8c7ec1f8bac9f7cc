// A folder, an archive or a choice of files, before anything of it is read.
import { nameOf } from "../../files";
import { foldersAbove, projectPath } from "../paths";

export interface Listed {
  /** As it was written, with either kind of slash. */
  path: string;
  size: number;
  read(): Uint8Array | Promise<Uint8Array>;
}

/** What a tool keeps for itself. Whoever walks a folder need not enter these. */
export const isToolFolder = (name: string): boolean => /^(\..+|__MACOSX|node_modules|CMakeFiles|_deps)$/.test(name);

const TOOL_FILE =
  /^(\..*|thumbs\.db|desktop\.ini)$|~$|\.(exe|dll|so(\.\d+)*|dylib|a|lib|o|(cpp|c)\.(obj|d)|pdb|ilk|idb|ipch|pch|gch|exp|tlog|log|sln|vcxproj(\.\w+)?|pbxproj|suo|ninja|zip|7z|rar|tar|gz|xz|pdf|mp4|mov|webm|blend\d?|psd|rdc|swp)$/i;

/** Folders that are part of a project's own layout, not a wrapper around it. */
const OWN_FOLDER = /^(src|sources?|include|shaders?|assets|textures|models)$/i;

function withoutTopFolder(files: Listed[]): { files: Listed[]; top: string } {
  const folders = foldersAbove(files[0]?.path ?? "");
  const inner = folders.findIndex(
    (folder) => OWN_FOLDER.test(nameOf(folder)) || files.some(({ path }) => !path.startsWith(`${folder}/`)),
  );
  const folder = (inner < 0 ? folders : folders.slice(0, inner)).at(-1);
  const top = folder ? `${folder}/` : "";
  return { files: files.map((file) => ({ ...file, path: file.path.slice(top.length) })), top };
}

/** Each path once and from the project's root. `strays` are those that no project can hold. */
export function tidyListing(listing: readonly Listed[]): { files: Listed[]; top: string; strays: string[] } {
  const byPath = new Map<string, Listed>();
  const strays: string[] = [];
  for (const file of listing) {
    const path = projectPath(file.path);
    if (path === undefined) strays.push(file.path);
    else if (!TOOL_FILE.test(nameOf(path)) && !path.split("/").some(isToolFolder)) byPath.set(path, { ...file, path });
  }
  const folders = new Set([...byPath.keys()].flatMap(foldersAbove));
  return { ...withoutTopFolder([...byPath.values()].filter(({ path }) => !folders.has(path))), strays };
}
