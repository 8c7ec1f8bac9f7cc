// Finds what `#include` names among a project's files.
import { folderOf, nameOf } from "../../files";
import { fileIndexOf, LINES_PER_FILE } from "../../lines";
import { NOT_MODELLED, type Problem, type Span } from "../../problem";
import { grouped, problemAt, reject } from "../diagnostics";
import { MAX_INCLUDE_DEPTH, MAX_PROGRAM_TOKENS } from "../limits";
import { builtInLibrary, comesWithCompiler, copiedLibrary, otherLibrary } from "./knownHeaders";
import { type Token, tokenize } from "./lexer";
import { join, type ProjectSource, type Source } from "./source";

export interface HeaderName {
  /** With forward slashes. */
  path: string;
  quoted: boolean;
  span: Span;
}

export function headerName(tokens: readonly Token[]): HeaderName | undefined {
  const [first] = tokens;
  const named = (text: string, quoted: boolean, span: Span) =>
    text ? { path: text.trim().replace(/[\\/]+/g, "/"), quoted, span } : undefined;
  if (first?.kind === "string") return named(first.text.slice(1, -1), true, first);
  const close = tokens.findIndex(({ text }) => text === ">");
  if (first?.text !== "<" || close < 0) return undefined;
  const pieces = tokens.slice(1, close).map(({ text, spaced }) => (spaced ? ` ${text}` : text));
  return named(pieces.join(""), false, join(first, tokens[close]));
}

/** The parts of a path without `.` and `..`. What would leave the project is dropped. */
function partsOf(path: string): string[] {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return parts;
}

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const length = a.findIndex((part, index) => part !== b[index]);
  return length < 0 ? a.length : length;
}

const lexed = new WeakMap<Source, Token[]>();

export class Includes {
  /** Headers that are not there, and libraries that are not modelled: one problem for each. */
  readonly problems = new Map<string, Problem>();
  private readonly byName = new Map<string, number[]>();
  private readonly answers = new Map<string, number | undefined>();
  tokenCount = 0;
  private texts = new Map<number, string>();

  constructor(private readonly source: ProjectSource) {
    source.project.files.forEach(({ path }, index) => {
      const name = nameOf(path).toLowerCase();
      this.byName.set(name, [...(this.byName.get(name) ?? []), index]);
    });
  }

  pathOf(index: number): string {
    return this.source.project.files[index]?.path ?? "";
  }

  tokensOf(index: number): Token[] {
    const file = this.source.file(index);
    if (file.lineStarts.length >= LINES_PER_FILE) {
      const start = { line: file.firstLine, column: 1, endLine: file.firstLine, endColumn: 1 };
      reject("PG-limit-source", start, `This file has ${grouped(LINES_PER_FILE)} lines or more, which is the limit.`);
    }
    this.texts.set(index, file.text);
    const tokens = lexed.get(file) ?? tokenize(file);
    lexed.set(file, tokens);
    return tokens;
  }

  /** Gives what will have the text of each file that is read from now on. */
  beginUnit(): Map<number, string> {
    this.texts = new Map();
    return this.texts;
  }

  /** Counts what is read, over all translation units. */
  charge(tokens: number, at: Span) {
    this.tokenCount += tokens + 1;
    if (this.tokenCount <= MAX_PROGRAM_TOKENS) return;
    const message = `With each header counted as often as it is included, the program has more than ${grouped(MAX_PROGRAM_TOKENS)} tokens, which is the limit.`;
    reject("PG-limit-includes", at, message, { fix: "Start each header with `#pragma once`." });
  }

  /** The index of the project's file, or the kind of built-in library. Where there is neither, a problem is noted. */
  open(header: HeaderName, depth: number): number | "glm" | "other" | undefined {
    const { path, span } = header;
    const index = this.find(header);
    const builtIn = index === undefined ? builtInLibrary(path) : copiedLibrary(this.pathOf(index));
    if (builtIn) return builtIn;
    if (index === undefined && !isBuiltIn(path)) this.noteAbsent(header);
    if (index === undefined || depth < MAX_INCLUDE_DEPTH) return index;
    const message = `Headers include each other more than ${MAX_INCLUDE_DEPTH} deep here, which is the limit.`;
    reject("PG-limit-includes", span, message, { fix: `Start \`${this.pathOf(index)}\` with \`#pragma once\`.` });
  }

  find({ path, quoted, span }: HeaderName): number | undefined {
    const from = fileIndexOf(span.line);
    const key = `${from}${quoted ? '"' : "<"}${path}`;
    if (!this.answers.has(key)) this.answers.set(key, this.search(path, quoted, from));
    return this.answers.get(key);
  }

  private search(path: string, quoted: boolean, from: number): number | undefined {
    if (!quoted && (comesWithCompiler(path) || builtInLibrary(path))) return undefined;
    const wanted = partsOf(path);
    const namesakes = this.byName.get(wanted.at(-1)?.toLowerCase() ?? "") ?? [];
    const library = otherLibrary(path);
    // A header of the program's own may be called `io.h` or `vulkan.hpp`; a library's copy is far longer.
    const candidates = library ? namesakes.filter((index) => isOwn(path, this.source.file(index).text)) : namesakes;
    const here = folderOf(this.pathOf(from));
    const places = [...(quoted ? [here] : []), "include", "src", ""];
    // `#include "string.h"` inside `String.h` means the standard one.
    const others = candidates.filter((index) => index !== from);
    for (const place of places) {
      const full = partsOf(`${place}/${path}`).join("/");
      const found =
        candidates.find((index) => this.pathOf(index) === full) ??
        others.find((index) => this.pathOf(index).toLowerCase() === full.toLowerCase());
      if (found !== undefined) return found;
    }
    // Anywhere else: the file that ends most like the path, and then the nearest.
    const backwards = (text: string) => partsOf(text.toLowerCase()).reverse();
    const likeness = (index: number) => sharedLength(backwards(path), backwards(this.pathOf(index)));
    const nearness = (index: number) => sharedLength(partsOf(here), partsOf(this.pathOf(index)));
    const needsWholePath = !quoted || library || isBuiltIn(path);
    return others
      .filter((index) => !needsWholePath || likeness(index) === wanted.length)
      .sort((a, b) => likeness(b) - likeness(a) || nearness(b) - nearness(a))[0];
  }

  private noteAbsent({ path, quoted, span }: HeaderName) {
    const library = otherLibrary(path);
    const shown = path.slice(0, 200).replaceAll("`", "'");
    const key = library?.name ?? (quoted ? (partsOf(path).at(-1) ?? "") : path.split("/")[0]).toLowerCase();
    if (this.problems.has(key)) return;
    const note = (id: string, message: string, fix?: string) =>
      this.problems.set(key, problemAt(id, span, message, fix ? { fix } : {}));
    const modelled = "It has Vulkan's C API, GLFW, glm, stb_image, tinyobjloader and the standard library.";
    if (library)
      note(NOT_MODELLED, `${library.name} (\`${shown}\`) is not modelled by the playground. ${modelled}`, library.fix);
    else if (quoted)
      note(
        "PG-missing-file",
        `\`${shown}\` is included here, but the project has no such file.`,
        "Add the file, or open the whole folder.",
      );
    else
      note(
        NOT_MODELLED,
        `\`${shown}\` is neither a file of the project nor part of a library that the playground models. ${modelled}`,
        "If the header is your own, add it to the project.",
      );
  }
}

const isBuiltIn = (path: string) => !!builtInLibrary(path) || comesWithCompiler(path);

const LONGEST_NAMESAKE = 20_000;

const isOwn = (path: string, text: string) => text.length < LONGEST_NAMESAKE && !/SDL|imgui|spdlog|fmt\//i.test(path);

export const hasHeader = (header: HeaderName, includes?: Includes) =>
  isBuiltIn(header.path) || includes?.find(header) !== undefined;
