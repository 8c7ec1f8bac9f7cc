// Projects as values. A change keeps the objects of the files that it leaves alone, and all else relies on that.
import { isCode, type Project, type ProjectFile, SNIPPET_PATH } from "@/engine/files";

/** A small project opens with a tab for each file. */
const MAX_FIRST_TABS = 6;

export const fileAt = ({ files }: Project, path: string) => files.find((file) => file.path === path);

/** The text of a project that is nothing but a snippet, which older formats can hold. */
export function snippetText({ files, name }: Project): string | undefined {
  const [{ path, content }] = files;
  return files.length === 1 && !name && path === SNIPPET_PATH && typeof content === "string" ? content : undefined;
}

/** Replaces the file of that path, or adds it. */
export function withFile(project: Project, file: ProjectFile): Project {
  const at = project.files.findIndex(({ path }) => path === file.path);
  return { ...project, files: at < 0 ? [...project.files, file] : project.files.with(at, file) };
}

function sameContent(a: ProjectFile["content"], b: ProjectFile["content"]): boolean {
  if (a === b || typeof a === "string" || typeof b === "string") return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

export const sameProject = (a: Project, b: Project): boolean =>
  a.entry === b.entry &&
  a.name === b.name &&
  a.files.length === b.files.length &&
  a.files.every(({ path, content }, at) => path === b.files[at].path && sameContent(content, b.files[at].content));

/** The file in the editor and the tabs, for a project that has just been opened. */
export function firstView({ files, entry = files[0].path }: Project, path = entry): { path: string; tabs: string[] } {
  const code = files.map((file) => file.path).filter((other) => other !== path && isCode(other));
  return { path, tabs: code.length < MAX_FIRST_TABS ? [path, ...code] : [path] };
}
