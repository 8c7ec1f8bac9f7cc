// Snippet or whole program: whether a text starts with playground.h.

import type { Problem } from "../problem";
import type { Library } from "./library";
import { withMachine } from "./runtime/session";
import type { Token } from "./text/lexer";
import { ProjectSource } from "./text/source";
import type { Translation } from "./translation";

export interface Libraries {
  /** What a whole program has, and playground.h. Where the two are one object, every text is a snippet. */
  snippet: Library;
  whole: Library;
}

const isCalled = (tokens: readonly Token[], name: RegExp) =>
  tokens.some(({ kind, text }, index) => kind === "word" && tokens[index + 1].text === "(" && name.test(text));

function definesMain(tokens: readonly Token[]): boolean {
  let depth = 0;
  return tokens.some(({ text }, index) => {
    depth += Number(text === "{") - Number(text === "}");
    return (
      text === "main" && depth <= 0 && tokens[index + 1].text === "(" && !/^[;.:>}]/.test(tokens[index - 1]?.text ?? "")
    );
  });
}

/** A whole program defines `main`, and uses no name of playground.h that it does not declare itself. */
export function isWholeProgram(translation: Translation, { snippet, whole }: Libraries): boolean {
  if (snippet === whole || translation.sources.length === 0) return false;
  if (translation.sources.length > 1) return true;
  if (!/\b(main|WinMain|vkCreateInstance|glfwInit)\b/.test(translation.source.file(translation.sources[0]).text))
    return false;
  const tokens = translation.firstTokens(whole);
  if (isCalled(tokens, /^(vkCreateInstance|glfwInit|WinMain)$/)) return true;
  if (!definesMain(tokens)) return false;
  const words = new Set(tokens.filter(({ kind }) => kind === "word").map(({ text }) => text));
  const given = [...words].filter((word) => snippet.lookup(word) && !whole.lookup(word));
  if (given.length === 0) return true;
  // Names such as `device` may well be its own. Only compiling tells.
  const problems: Problem[] = [];
  const source = new ProjectSource(translation.source.project);
  if (withMachine(source, () => translation.compile(whole, true, problems))) return true;
  return !(
    given.some((word) => /^pg/i.test(word)) ||
    problems.some(({ id, span }) => id === "PG-unknown-name" && given.includes(source.slice(span)))
  );
}
