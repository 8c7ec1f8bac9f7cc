// The programs under content/, by their path without an extension, and where a page opens them.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { fileKind, folderOf, isCode, nameOf, type Project, type ProjectFile, SNIPPET_PATH } from "@/engine/files";
import { entryOf, findMains } from "@/engine/project/programs";
import { cached } from "./cached";
import { contentPath, readContent } from "./document";
import { keyLineOf, linesWith, shownAround } from "./keyLine";

/** In a folder, this file names the program whose files it adds to or replaces. */
const BASE = "base.txt";

export interface PageProgram {
  /** Of a program that is on disk as it is. */
  name?: string;
  /** Of a whole program that has no name, and a route of its own. */
  url?: string;
  project: Project;
  /** The file that the editor opens, and the line in it. */
  path: string;
  keyLine: number;
  /** The first and last lines of each part of that file that is not folded. A snippet has no folds. */
  shown?: [number, number][];
}

interface Place {
  /** By default the first file that has one of the names. */
  file?: string;
  /** Names on the line that matters; the first that the program has counts. */
  lineWith?: readonly string[];
  keyLine?: number;
  /** Also leaves the functions open that have the other names. */
  showAll?: boolean;
}

const isFolderProgram = (name: string) =>
  statSync(contentPath(name), { throwIfNoEntry: false })?.isDirectory() ?? false;

export const isProgram = (name: string) => existsSync(contentPath(`${name}.cpp`)) || isFolderProgram(name);

const namesIn = cached((folder) => readdirSync(contentPath(folder)).sort());

/** NAME.cpp, each NAME.sky.frag as shaders/sky.frag, and those that it names of the shaders/ that lie beside it. */
function snippetFiles(name: string): ProjectFile[] {
  const [folder, prefix] = [folderOf(name), `${nameOf(name)}.`];
  const shaders = namesIn(folder)
    .filter((file) => file.startsWith(prefix) && fileKind(file) === "shader")
    .map((file) => ({ path: `shaders/${file.slice(prefix.length)}`, content: readContent(join(folder, file)) }));
  const content = readContent(`${name}.cpp`);
  const shared = [...new Set(content.match(/(?<=")shaders\/[\w.]+(?=")/g))]
    .filter((path) => !shaders.some((own) => own.path === path) && existsSync(contentPath(join(folder, path))))
    .map((path) => ({ path, content: readContent(join(folder, path)) }));
  return [{ path: SNIPPET_PATH, content }, ...shaders, ...shared];
}

/** Adds the starters' shared headers that the files include, unless the program has its own of that path. */
function withSetUp(own: ProjectFile[]): ProjectFile[] {
  const files = [...own];
  for (const { path, content } of files) {
    if (typeof content !== "string") continue;
    for (const [, included] of content.matchAll(/^#include "(.+)"/gm)) {
      const header = folderOf(path) === "setup" ? `setup/${included}` : included;
      if (folderOf(header) === "setup" && !files.some((file) => file.path === header))
        files.push({ path: header, content: readContent(`starters/${header}`) });
    }
  }
  return files;
}

function folderFiles(name: string): ProjectFile[] {
  const paths = readdirSync(contentPath(name), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(contentPath(name), join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
    .sort();
  const base = paths.includes(BASE) ? readProject(readContent(`${name}/${BASE}`).trim()).files : [];
  const own = paths
    .filter((path) => path !== BASE)
    .map((path) => {
      const isBinary = ["picture", "spirv"].includes(fileKind(path));
      const file = `${name}/${path}`;
      return { path, content: isBinary ? new Uint8Array(readFileSync(contentPath(file))) : readContent(file) };
    });
  const files = [...new Map([...base, ...own].map((file) => [file.path, file])).values()];
  return withSetUp(files.sort((a, b) => Number(b.path === SNIPPET_PATH) - Number(a.path === SNIPPET_PATH)));
}

export const readProject: (name: string) => Project = cached((name) => {
  if (!isProgram(name)) throw new Error(`There is neither content/${name}.cpp nor a folder content/${name}.`);
  return { files: existsSync(contentPath(`${name}.cpp`)) ? snippetFiles(name) : folderFiles(name) };
});

export function textOf({ files }: Project, path: string): string {
  const content = files.find((file) => file.path === path)?.content;
  if (typeof content !== "string") throw new Error(`The program has no text file ${path}.`);
  return content;
}

/** Sources come before headers, where a name may only be declared. */
function fileWith(project: Project, names: readonly string[]): string | undefined {
  const paths = project.files.map(({ path }) => path).filter(isCode);
  paths.sort((a, b) => Number(fileKind(b) === "source") - Number(fileKind(a) === "source"));
  return names.flatMap((name) => paths.filter((path) => linesWith(textOf(project, path), name).length > 0))[0];
}

export function openProgram(program: string | Project, place: Place = {}): PageProgram {
  const [name, project] = typeof program === "string" ? [program, readProject(program)] : [undefined, program];
  const { lineWith = [], showAll } = place;
  const isWhole = findMains(project).length > 0;
  const path = place.file ?? (isWhole ? fileWith(project, lineWith) : undefined) ?? entryOf(project) ?? SNIPPET_PATH;
  const text = textOf(project, path);
  const keyLine = place.keyLine ?? keyLineOf(text, lineWith);
  if (!isWhole || fileKind(path) === "shader") return { name, project, path, keyLine };
  const others = showAll ? lineWith.flatMap((other) => linesWith(text, other)) : [];
  return { name, project, path, keyLine, shown: shownAround(text, [keyLine, ...others]) };
}
