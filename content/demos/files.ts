// Edits see all text files of a program as one text, in which a line of this form starts each file.
import type { ProjectFile } from "../../engine/files";
import type { Edit } from "./edits";

const HEADING = /^@file (.*)\n/m;
const withHeading = (path: string, text: string) => `@file ${path}\n${text.trim()}\n`;

export type Texts = Record<string, string>;

export const textsOf = (files: readonly ProjectFile[]): Texts =>
  Object.fromEntries(files.flatMap(({ path, content }) => (typeof content === "string" ? [[path, content]] : [])));

/** The first file has no heading, so that an edit can put lines ahead of it. */
export const joined = (texts: Texts): string =>
  Object.entries(texts)
    .map(([path, text], index) => (index ? withHeading(path, text) : `${text.trim()}\n`))
    .join("");

export function split(text: string, firstPath: string): Texts {
  const parts = [firstPath, ...text.split(HEADING)];
  return Object.fromEntries(parts.flatMap((path, index) => (index % 2 ? [] : [[path, parts[index + 1]]])));
}

/** Confines an edit to one file, other than the first. */
export const inFile =
  (path: string, edit: Edit): Edit =>
  (text) => {
    const texts = split(text, "");
    if (!texts[path]) throw new Error(`the program has no file ${path}`);
    return joined({ ...texts, [path]: edit(texts[path]) });
  };

export const addFile =
  (path: string, ...lines: string[]): Edit =>
  (text) =>
    `${text.trimEnd()}\n${withHeading(path, lines.join("\n"))}`;
