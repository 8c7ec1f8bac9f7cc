// Names in CMake. No quoting gets `;`, `$<`, `#` and the like unread through CMake, its generators and a shell, so a
// name that is not plain never stands in a script.
import { fileKind, nameOf, type ProjectFile } from "../../files";

const NOT_PLAIN = /[^\p{L}\p{M}\p{N} _.+,@/-]/gu;

export const isPlain = (path: string): boolean => path.search(NOT_PLAIN) < 0;

export function argument(path: string, folder?: string): string {
  if (!isPlain(path)) throw new Error(`The name ${path} cannot stand in a CMake script.`);
  return `"${folder ? `${folder}/` : ""}${path}"`;
}

/** The files in their order, with `_` for what is not plain. A header keeps its name: only `#include` says it. */
export function withPlainNames(files: readonly ProjectFile[]): ProjectFile[] {
  const taken = new Set(files.map(({ path }) => path));
  return files.map((file) => {
    const plain = file.path.replace(NOT_PLAIN, "_");
    const folder = plain.slice(0, plain.length - nameOf(plain).length);
    const name = nameOf(fileKind(file.path) === "header" ? file.path : plain);
    if (folder + name === file.path) return file;
    let path = folder + name;
    for (let count = 2; taken.has(path); count++) path = `${folder}${count}_${name}`;
    taken.add(path);
    return { ...file, path };
  });
}
