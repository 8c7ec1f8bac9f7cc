// A small whole program, and ways to change it.
import { readFileSync } from "node:fs";

const PATHS = ["main.cpp", "shaders/fill.comp", "shaders/draw.vert", "shaders/draw.frag"];
const read = (path) => readFileSync(new URL(`../fixtures/renderer/${path}`, import.meta.url), "utf8");

/** Each edit is [from, to], for the first file that has `from`. */
export function renderer(...edits) {
  const files = PATHS.map((path) => ({ path, content: read(path).replaceAll("\r\n", "\n") }));
  for (const [from, to] of edits) {
    const file = files.find(({ content }) => content.includes(from));
    if (!file) throw new Error(`the renderer has no ${from}`);
    file.content = file.content.replace(from, to);
  }
  return { files };
}

/** Puts statements ahead of the one that starts so. */
export const ahead = (start, statements) => [`    ${start}`, `    ${statements}\n    ${start}`];

export const without = (start) => [`    ${start}`, `    // ${start}`];

export const OUTPUT = "121 ff00ff00\n";
