import type { Problem } from "../problem";
import type { Library } from "./library";
import type { Statement } from "./syntax/ast";
import { CLOSERS, Parser } from "./syntax/parser";
import { parseProgram } from "./syntax/statements";
import { type Token, tokenize } from "./text/lexer";
import { Preprocessor } from "./text/preprocessor";
import type { Source } from "./text/source";
import { strayProblem } from "./text/stray";

interface Parsed {
  statements: Statement[];
  problems: Problem[];
  suspects: Set<string>;
  /** The names of the program's own. */
  macros?: string[];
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

export function parseTokens(tokens: readonly Token[], library: Library): Parsed {
  const parser = new Parser(tokens, library);
  const statements = parseProgram(parser);
  const { problems, suspects } = parser;
  // Once brackets are out of step, only the first error is likely to be real.
  return {
    statements,
    suspects,
    problems: problems.length > 1 && !bracketsMatch(tokens) ? problems.slice(0, 1) : problems,
  };
}

/** Throws a CompileError for a limit, or for an error in a directive. */
export function parse(source: Source, library: Library): Parsed {
  const preprocessor = new Preprocessor(library);
  const tokens = preprocessor.run(tokenize(source));
  const strays = tokens.filter((token) => token.kind === "stray");
  if (strays.length) return { statements: [], problems: strays.slice(0, 100).map(strayProblem), suspects: new Set() };
  const parsed = parseTokens(tokens, library);
  return {
    ...parsed,
    macros: [...preprocessor.macros.keys()],
    problems: [...preprocessor.warnings, ...parsed.problems],
  };
}
