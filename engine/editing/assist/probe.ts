// Compiles a text to learn about one token in it, whatever errors the text has.
import type { Project } from "../../files";
import { Context, CURSOR, type Probe } from "../../language/compile/context";
import { libraryNames } from "../../language/compile/libraryNames";
import { compileUnits } from "../../language/compile/program";
import { CompileError } from "../../language/diagnostics";
import type { Library } from "../../language/library";
import { parseTokens } from "../../language/parse";
import { withMachine } from "../../language/runtime/session";
import { attachHeaders } from "../../language/std/namespaces";
import { CLOSERS } from "../../language/syntax/parser";
import { Includes } from "../../language/text/includes";
import { type Token, tokenize } from "../../language/text/lexer";
import { Preprocessor } from "../../language/text/preprocessor";
import { ProjectSource, Source } from "../../language/text/source";
import { MAX_SOURCE_BYTES } from "../../limits";
import type { Position } from "./types";

export interface Probed extends Probe {
  context: Context;
  preprocessor: Preprocessor;
}

/** `tokens` end with one of kind "end". `answer` may still look names up. The text stands for the first file of `project`. */
export function probe<T>(
  text: Source,
  tokens: Token[],
  token: Token,
  { library, project }: { library: Library; project?: Project },
  answer: (probed: Probed) => T,
): T {
  const names = libraryNames(library);
  const [own, ...others] = project?.files ?? [];
  const files = own && new ProjectSource({ files: [{ path: own.path, content: text.text }, ...others] });
  const source = files ?? text;
  const language = own?.path.endsWith(".c") ? "c" : "c++";
  return withMachine(source, () => {
    const facts: Probe = { token };
    const preprocessor = new Preprocessor(names.library, { language, includes: files && new Includes(files) });
    const context = new Context(source, names, new Set(), [], facts);
    attachHeaders(context);
    // Nothing is reported, and no constant function is run.
    Object.assign(context, { muted: true, failed: true });
    try {
      const expanded = preprocessor.run(tokens, true).filter(({ kind }) => kind !== "stray");
      compileUnits(context, [{ language, statements: parseTokens(expanded, names.library, language).statements }]);
    } catch (error) {
      if (!(error instanceof CompileError || error instanceof RangeError)) throw error;
    }
    return answer({ ...facts, context, preprocessor });
  });
}

interface Bracket {
  index: number;
  commas: number;
}

export interface Prefix {
  source: Source;
  /** Up to the position, and then the cursor in place of the word being typed. */
  tokens: Token[];
  cursor: Token;
  typed: string;
  /** Those that are open at the cursor, the innermost last. */
  open: Bracket[];
}

function openBrackets(tokens: readonly Token[]): Bracket[] {
  const open: Bracket[] = [];
  tokens.forEach(({ text }, index) => {
    const innermost = () => tokens[open.at(-1)?.index ?? -1]?.text;
    if (CLOSERS.has(text)) open.push({ index, commas: 0 });
    else if (text === "," && open.length) open[open.length - 1].commas++;
    else if ((text === ")" || text === "]") && innermost() !== "{") open.pop();
    else if (text === "}" || text === ";") {
      // What an earlier statement left open does not reach into this one.
      const isHead = () => /^(for|if|switch)$/.test(tokens[(open.at(-1)?.index ?? 0) - 1]?.text ?? "");
      while (open.length && innermost() !== "{" && !(text === ";" && isHead())) open.pop();
      if (text === "}") open.pop();
    }
  });
  return open;
}

/** The text before a position; undefined inside a comment, a string or a number. */
export function prefixAt(text: string, { line, column }: Position): Prefix | undefined {
  if (text.length > MAX_SOURCE_BYTES) return undefined;
  const before = text.slice(0, new Source(text).offset(line, column));
  const source = new Source(before + CURSOR);
  const tokens = tokenize(source).slice(0, -1);
  const last = tokens.pop();
  if (last?.kind !== "word" || !last.text.endsWith(CURSOR) || last.endLine !== line) return undefined;
  const cursor = { ...last, text: CURSOR };
  return {
    source,
    tokens: [...tokens, cursor],
    cursor,
    typed: last.text.slice(0, -CURSOR.length),
    open: openBrackets(tokens),
  };
}

/** The prefix with the tokens that finish all it has begun, so that it parses. */
export function finished({ tokens, cursor, open }: Prefix): Token[] {
  const texts: string[] = [];
  const at = (index: number) => tokens[index]?.text ?? "";
  const sinceBoundary = tokens.slice(tokens.findLastIndex(({ text }) => /^[;{}(,:]$/.test(text)) + 1);
  if (at(tokens.length - 2) === "." && /^[{,]$/.test(at(tokens.length - 3))) texts.push("=", "0");
  if (sinceBoundary.some(({ text }) => text === "?")) texts.push(":", "0");
  if (sinceBoundary[0]?.text === "case") texts.push(":");
  for (const { index } of open.toReversed()) {
    const keyword = at(index - 1);
    if (at(index) === "(" && keyword === "for") {
      const inside = tokens.slice(index).map(({ text }) => text);
      const semicolons = inside.filter((text) => text === ";").length;
      if (semicolons || !inside.includes(":")) texts.push(...";;".slice(semicolons));
    }
    const isBlock =
      at(index) === "{" && (/^([);}:]|else|do|const|mutable|)$/.test(keyword) || isBodyOpening(tokens, index));
    if (isBlock) texts.push(";");
    texts.push(CLOSERS.get(at(index)) ?? "");
    if (isBlock && keyword === "do") texts.push("while", "(", "0", ")");
    if (at(index) === "(" && keyword === "switch") texts.push("{", "}");
  }
  const made = [...texts, ";"].map(
    (text): Token => ({
      ...cursor,
      kind: text === "0" ? "number" : text === "while" ? "word" : "symbol",
      text,
      startsLine: false,
    }),
  );
  return [...tokens, ...made, { ...cursor, kind: "end", text: "", startsLine: true }];
}

/** After `struct S`, `[&]` or `-> T`. */
function isBodyOpening(tokens: readonly Token[], index: number): boolean {
  const before = tokens
    .slice(Math.max(0, index - 8), index)
    .map(({ text }) => text)
    .join(" ");
  return (
    /\b(struct|class|union|namespace) \w+$|\[( [&=])? \]$|\) -> [\w: *&]+$/.test(before) && !/\w \[ \]$/.test(before)
  );
}
