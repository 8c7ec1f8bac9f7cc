// A playground program is a list of statements. This makes a C++ source file of it.
import { findMain } from "../../language/compile/program";
import { CompileError } from "../../language/diagnostics";
import { parseTokens } from "../../language/parse";
import type { Statement } from "../../language/syntax/ast";
import { type Token, tokenize } from "../../language/text/lexer";
import { Preprocessor } from "../../language/text/preprocessor";
import { Source } from "../../language/text/source";
import { vulkanLibrary } from "../../libraries/library";
import type { Span } from "../../problem";
import { canStandFirst, definedMacros, findDirectives, includeLines, isInclude } from "./directives";
import { neededFeatures } from "./features";
import { findHoisted, isDeclaration } from "./hoist";
import { Layout } from "./layout";
import { recentEnumerants } from "./vulkanNames";

/** The file that holds the program as it was written, and whose lines the compiler names. */
export const SNIPPET_FILE = "snippet.cpp";

/** A program that does not parse is exported all the same, and the compiler says what is wrong with it. */
function parseLeniently(tokens: Token[]): { expanded: Token[]; statements: Statement[] } {
  try {
    const expanded = new Preprocessor(vulkanLibrary).run(tokens);
    return { expanded, statements: parseTokens(expanded, vulkanLibrary).statements };
  } catch (error) {
    if (error instanceof CompileError) return { expanded: [], statements: [] };
    throw error;
  }
}

/** The words of each statement, with macros expanded. */
function wordsByStatement(statements: Statement[], expanded: Token[]): Map<Statement, string[]> {
  let next = 0;
  const takeUntil = ({ endLine, endColumn }: Span) => {
    const start = next;
    const isBefore = ({ line, column }: Token) => line < endLine || (line === endLine && column < endColumn);
    while (next < expanded.length && isBefore(expanded[next])) next++;
    return expanded.slice(start, next).map((token) => token.text);
  };
  return new Map(statements.map((statement) => [statement, takeUntil(statement.span)]));
}

/** The text of program.cpp, from a program that `cleanText` has seen. */
export function wrapProgram(text: string): string {
  const source = new Source(text);
  const tokens = tokenize(source);
  const allDirectives = findDirectives(source, tokens);
  const includes = allDirectives.filter(isInclude);
  const directives = allDirectives.filter((directive) => !isInclude(directive));

  const { expanded, statements } = parseLeniently(tokens);
  const words = expanded.filter(({ kind }) => kind !== "string").map((token) => token.text);
  const main = findMain(statements);
  const hoisted = main
    ? new Set(statements.filter(isDeclaration))
    : findHoisted(wordsByStatement(statements, expanded));

  const layout = new Layout(source);
  for (const statement of statements) layout.place(statement, hoisted.has(statement));
  const mainCall = main ? [layout.callMain(main)] : [];
  const { before, body } = layout;

  // Where their order matters, both parts go through all the directives.
  const twice = hoisted.size > 0 && !canStandFirst(directives, tokens);
  if (hoisted.size > 0) before.add(directives);
  if (twice) body.add(directives);
  else if (hoisted.size > 0) body.remove(directives);

  const features = neededFeatures(words).map((feature) => `"${feature}"`);
  const sections = [
    ['#include "commands.h"', ...includes.flatMap((include) => includeLines(source, include))],
    ["namespace program {"],
    [`const std::vector<const char*> pgNeededFeatures = {${features.join(", ")}};`],
    recentEnumerants(words),
    before.remove(includes).write(SNIPPET_FILE),
    twice ? definedMacros(directives).map((name) => `#undef ${name}`) : [],
    ["void pgProgram() {", ...body.remove(includes).write(SNIPPET_FILE), ...mainCall, "}"],
    ["}  // namespace program\n"],
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? [lines.join("\n")] : [])).join("\n\n");
}
