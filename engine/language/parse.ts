import type { Problem } from "../problem";
import { notModelled } from "./diagnostics";
import type { Library } from "./library";
import type { ExpandedUnit } from "./preprocessing";
import type { Statement } from "./syntax/ast";
import { CLOSERS, type Definition, Parser } from "./syntax/parser";
import type { Resumption } from "./syntax/resumption";
import { parseProgram } from "./syntax/statements";
import { type Token, tokenize } from "./text/lexer";
import type { Language } from "./text/predefined";
import { Preprocessor } from "./text/preprocessor";
import type { Source } from "./text/source";
import { strayProblem } from "./text/stray";

export interface Parsed {
  /** As the parser has them. */
  tokens: readonly Token[];
  statements: Statement[];
  definitions: Definition[];
  problems: Problem[];
  suspects: Set<string>;
}

export type Unit = Parsed & Pick<ExpandedUnit, "language" | "macros" | "catches">;

/** What is kept of reading a source, for when it is read again. */
interface Kept {
  language: Language;
  resumption?: Resumption;
}

function bracketsMatch(tokens: readonly Token[]): boolean {
  const open: string[] = [];
  for (const { text } of tokens) {
    const closer = CLOSERS.get(text);
    if (closer) open.push(closer);
    else if ((text === ")" || text === "]" || text === "}") && open.pop() !== text) return false;
  }
  return open.length === 0;
}

export function parseTokens(tokens: readonly Token[], library: Library, language?: Language, kept?: Kept): Parsed {
  const parser = new Parser(tokens, library, { language });
  const statements = parseProgram(parser, kept);
  const { problems, suspects, definitions } = parser;
  // Once brackets are out of step, only the first error is likely to be real.
  return {
    tokens: parser.tokens,
    statements,
    definitions,
    suspects,
    problems: problems.length > 1 && !bracketsMatch(tokens) ? problems.slice(0, 1) : problems,
  };
}

/** `import std;`, `export module mesh;` or `module;`, at the left edge. */
function startsModuleLine(tokens: readonly Token[], index: number): boolean {
  const { text, column } = tokens[index];
  if (column !== 1 || !/^(import|export|module)$/.test(text)) return false;
  const next = tokens[index + 1];
  return text === "module" ? next.text === ";" : next.kind === "word" || (text === "import" && next.text === "<");
}

/** What the preprocessor has left. */
function parseExpanded(tokens: readonly Token[], library: Library, language?: Language, kept?: Kept): Parsed {
  const strays = tokens.filter((token) => token.kind === "stray");
  if (strays.length)
    return {
      tokens,
      statements: [],
      definitions: [],
      problems: strays.slice(0, 100).map(strayProblem),
      suspects: new Set(),
    };
  const module = tokens.find((_, index) => startsModuleLine(tokens, index));
  if (module) notModelled(module, "A module", "Use headers and `#include`.");
  return parseTokens(tokens, library, language, kept);
}

const parsedUnits = new WeakMap<ExpandedUnit, Unit>();
/** By the index of the source. */
const keptOfSources = new WeakMap<Library, Kept[]>();

export function parseUnit(expanded: ExpandedUnit, library: Library): Unit {
  const known = parsedUnits.get(expanded);
  if (known) return known;
  const { index, tokens, language, macros, catches } = expanded;
  const kept = keptOfSources.get(library) ?? [];
  keptOfSources.set(library, kept);
  if (kept[index]?.language !== language) kept[index] = { language };
  const unit = { ...parseExpanded(tokens, library, language, kept[index]), language, macros, catches };
  parsedUnits.set(expanded, unit);
  return unit;
}

/** A snippet by itself. Throws a CompileError for a limit, or for an error in a directive. */
export const parse = (source: Source, library: Library): Parsed =>
  parseExpanded(new Preprocessor(library).run(tokenize(source)), library);
