// This build of glslang reads no files, so a shader and its includes become one text.
import { folderOf, type Project } from "../../files";
import { lineIn } from "../../lines";
import { ShaderError } from "../error";
import { MAX_GLSL_CHARACTERS, MAX_INCLUDE_DEPTH, tooLarge } from "../limits";
import { withoutComments } from "./text";

/** Begins the text of an `#error` that stands for an include: it counts only if no `#if` skips it. */
export const FAILED_INCLUDE = "failed_include";

export interface Source {
  /** Without comments. */
  lines: string[];
  /** Where each came from, as lines.ts counts. */
  origins: number[];
  /** By index into `lines`. */
  failedIncludes: Map<number, ShaderError>;
}

/** Beside the including file or, as with a build's -I, in any one folder. */
function findInclude({ files }: Project, from: string, name: string): number {
  const steps: string[] = [];
  for (const step of `${folderOf(from)}/${name}`.split(/[\\/]/)) {
    if (step === ".." && steps.length > 0) steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  const beside = files.findIndex(({ path }) => path === steps.join("/"));
  const ending = `/${name.replaceAll("\\", "/").replace(/^(\.\.?\/)+/, "")}`;
  return beside >= 0 ? beside : files.findIndex(({ path }) => `/${path}`.endsWith(ending));
}

const tooLong = () => tooLarge("With its includes, the shader has", MAX_GLSL_CHARACTERS, "characters");

export function sourceOf(project: Project, root: number): Source {
  const source: Source = { lines: [], origins: [], failedIncludes: new Map() };
  const once = new Set<number>();
  let size = 0;

  function failure(name: string, file: number, chain: number[]): ShaderError | undefined {
    if (file < 0) {
      const message = `The project has no file \`${name}\` to include.`;
      return new ShaderError("PG-shader", message, undefined, "Add the file, or correct its name.");
    }
    if (chain.length >= MAX_INCLUDE_DEPTH) {
      const message = `Includes nest more than ${MAX_INCLUDE_DEPTH} deep, which is the playground's limit.`;
      return new ShaderError("PG-limit-shader-depth", message);
    }
    // The second time round, a file's guard hides this line.
    if (chain.indexOf(file) !== chain.lastIndexOf(file)) {
      const fix = "Put the file's contents between `#ifndef NAME`, `#define NAME` and `#endif`.";
      return new ShaderError("PG-shader", `\`${name}\` includes itself without end.`, undefined, fix);
    }
  }

  function add(chain: number[]): void {
    const index = chain[chain.length - 1];
    const { path, content } = project.files[index];
    size += content.length + 1;
    if (size > MAX_GLSL_CHARACTERS) throw tooLong();
    const text = typeof content === "string" ? content : new TextDecoder().decode(content);
    // A zero would end the text early.
    const lines = withoutComments(
      text
        .replace(/^\uFEFF/, "")
        .replace(/\r\n?/g, "\n")
        .replaceAll("\0", "\uFFFD"),
    ).split("\n");
    lines.forEach((line, n) => {
      const name = /^\s*#\s*include\s*["<]([^">]+)[">]/.exec(line)?.[1];
      const file = name ? findInclude(project, path, name) : -1;
      const error = name && !once.has(file) ? failure(name, file, chain) : undefined;
      if (/^\s*#\s*pragma\s+once\b/.test(line)) once.add(index);
      if (error) source.failedIncludes.set(source.lines.length, error);
      source.lines.push(error ? `#error ${FAILED_INCLUDE}` : name || /^\s*#\s*line\b/.test(line) ? "" : line.trimEnd());
      source.origins.push(lineIn(index, n + 1));
      if (name && !error && !once.has(file)) add([...chain, file]);
    });
  }

  add([root]);
  return source;
}
