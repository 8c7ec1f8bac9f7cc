import type { Token } from "../../language/text/lexer";
import type { Source } from "../../language/text/source";
import type { Range } from "./excerpt";

export interface Directive extends Range {
  /** The tokens after the `#`. */
  words: Token[];
}

export function findDirectives(source: Source, tokens: Token[]): Directive[] {
  const directives: Directive[] = [];
  let open: Directive | undefined;
  for (const token of tokens) {
    if (token.startsLine) open = undefined;
    if (open) open.words.push(token);
    else if (token.startsLine && token.text === "#") {
      open = { start: source.offset(token.line, token.column), end: 0, words: [] };
      directives.push(open);
    }
    if (open) open.end = source.offset(token.endLine, token.endColumn);
  }
  return directives;
}

export const isInclude = ({ words }: Directive) => words[0]?.text === "include";

/** The playground ignores includes, so a header that this machine lacks must not stop the build. */
export function includeLines(source: Source, { words }: Directive): string[] {
  const header = words
    .slice(1)
    .map((word) => source.slice(word))
    .join("");
  if (!/^(<.+>|".+")$/.test(header)) return [];
  const include = `#include ${header}`;
  return /^<\w+>$/.test(header) ? [include] : [`#if __has_include(${header})`, include, "#endif"];
}

/** Whether all directives could stand at the top: they only define macros, whose names mean nothing else earlier. */
export function canStandFirst(directives: Directive[], tokens: Token[]): boolean {
  const firstUses = new Map(tokens.toReversed().map((token) => [token.text, token]));
  return directives.every(({ words: [word, name] }) => word?.text === "define" && firstUses.get(name?.text) === name);
}

export function definedMacros(directives: Directive[]): string[] {
  const names = directives.flatMap(({ words: [word, name] }) => (word?.text === "define" && name ? [name.text] : []));
  return [...new Set(names)];
}
