import type { Problem } from "../problem";
import { notModelled } from "./diagnostics";
import type { Library } from "./library";
import type { Statement } from "./syntax/ast";
import { CLOSERS, Parser } from "./syntax/parser";
import { parseProgram } from "./syntax/statements";
import { type Token, tokenize } from "./text/lexer";
import type { Language } from "./text/predefined";
import { Preprocessor } from "./text/preprocessor";
import type { Source } from "./text/source";
import { strayProblem } from "./text/stray";

interface Parsed {
  statements: Statement[];
  problems: Problem[];
  suspects: Set<string>;
}

/** A source file with all that it includes. */
export interface Unit {
  path: string;
  language: Language;
  /** The names of its own, but for glm's options where they come too late. */
  macros: string[];
  statements: Statement[];
  suspects: Set<string>;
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

export function parseTokens(tokens: readonly Token[], library: Library, language?: Language): Parsed {
  const parser = new Parser(tokens, library, { language });
  const statements = parseProgram(parser);
  const { problems, suspects } = parser;
  // Once brackets are out of step, only the first error is likely to be real.
  return {
    statements,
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
export function parseExpanded(tokens: readonly Token[], library: Library, language?: Language): Parsed {
  const strays = tokens.filter((token) => token.kind === "stray");
  if (strays.length) return { statements: [], problems: strays.slice(0, 100).map(strayProblem), suspects: new Set() };
  const module = tokens.find((_, index) => startsModuleLine(tokens, index));
  if (module) notModelled(module, "A module", "Use headers and `#include`.");
  return parseTokens(tokens, library, language);
}

/** A snippet by itself. Throws a CompileError for a limit, or for an error in a directive. */
export const parse = (source: Source, library: Library): Parsed =>
  parseExpanded(new Preprocessor(library).run(tokenize(source)), library);
