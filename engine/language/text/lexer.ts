import type { Span } from "../../problem";
import { Source } from "./source";

export interface Token extends Span {
  /** What is "stray" is an error only if the preprocessor keeps it. */
  kind: "word" | "number" | "string" | "character" | "symbol" | "stray" | "end";
  text: string;
  startsLine: boolean;
  spaced: boolean;
  /** On `struct`, `class` and `union`: the largest alignment that a `#pragma pack` allows its members. */
  pack?: number;
}

export const isSameToken = (a: Token, b: Token) =>
  a === b ||
  (a.text === b.text &&
    a.line === b.line &&
    a.column === b.column &&
    a.endLine === b.endLine &&
    a.endColumn === b.endColumn &&
    a.pack === b.pack);

/** What copying from a page leaves in a text unseen, and a backslash that continues a line. */
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]|\\[ \t]*(?:\r\n?|\n)/g;
const WIDE_SPACE = /[\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/g;
const FENCE = /(?:`{3,}|~{3,}(?=[\w+ ]{0,20}$))(?: ?[\w+#.-]{1,20}(?=[ \t]{0,80}$))?/my;
const LINE_COMMENT = /[^\r\n]*/y;
const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const NUMBER = /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y;
const RAW_STRING = /R"([^()\\\s]{0,16})\(/y;
const WIDE_PREFIX = /(?:u8|[LuU])(?=["'])/y;
// `>>` is left as two tokens, because it may close two template argument lists.
const SYMBOL = /\.\.\.|<=>|<<=|::|->|\+\+|--|<<|&&|\|\||##|[-+*/%&|^<>=!]=|[-+*/%&|^<>=!~?:;,.(){}[\]#]/y;
const CURLY_QUOTED = /[“”„‟][^“”„‟"\r\n]{0,400}[“”„‟"]|[‘’‚‛][^‘’'\r\n]{0,8}[‘’']/y;

const SPELLED_OPERATORS = new Map(
  Object.entries({ and: "&&", or: "||", not: "!", xor: "^", bitand: "&", bitor: "|", compl: "~", not_eq: "!=" }),
);

/** The text without what is invisible, and where each of its characters stood. */
function clean(original: string): { text: string; offsets?: number[] } {
  const text = original.replace(WIDE_SPACE, " ");
  const offsets: number[] = [];
  let next = 0;
  for (const match of text.matchAll(INVISIBLE)) {
    while (next < match.index) offsets.push(next++);
    next += match[0].length;
  }
  if (next === 0) return { text };
  while (next <= text.length) offsets.push(next++);
  return { text: text.replace(INVISIBLE, ""), offsets };
}

const isWordCode = (code: number) =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= 57);

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function scanQuoted(text: string, start: number): [Token["kind"], number] {
  let end = start + 1;
  for (; end < text.length && text[end] !== "\n" && text[end] !== "\r"; end++) {
    if (text[end] === text[start]) return [text[start] === '"' ? "string" : "character", end + 1];
    if (text[end] === "\\") end++;
  }
  return ["stray", Math.min(end, text.length)];
}

function scan(text: string, start: number): [Token["kind"], number] {
  const first = text[start];
  if (first === "R" && matchEnd(RAW_STRING, text, start)) {
    const closing = `)${text.slice(start + 2, RAW_STRING.lastIndex - 1)}"`;
    const end = text.indexOf(closing, RAW_STRING.lastIndex);
    return end < 0 ? ["stray", text.length] : ["string", end + closing.length];
  }
  if (first === '"' || first === "'") return scanQuoted(text, start);
  if ((first === "L" || first === "u" || first === "U") && matchEnd(WIDE_PREFIX, text, start)) {
    return scanQuoted(text, WIDE_PREFIX.lastIndex);
  }
  if ((first === "." || (first >= "0" && first <= "9")) && matchEnd(NUMBER, text, start)) {
    return ["number", NUMBER.lastIndex];
  }
  let end = start;
  while (isWordCode(text.charCodeAt(end))) end++;
  if (end > start && !(text.charCodeAt(end) > 127) && text[end] !== "$") return ["word", end];
  if (matchEnd(SYMBOL, text, start)) return ["symbol", SYMBOL.lastIndex];
  if (matchEnd(WORD, text, start)) return ["word", WORD.lastIndex];
  return ["stray", matchEnd(CURLY_QUOTED, text, start) || start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1)];
}

/** The last token is of kind "end". */
export function tokenize(source: Source): Token[] {
  const { text, offsets } = clean(source.text);
  const { lineStarts, firstLine } = source;
  const tokens: Token[] = [];
  let row = 0;
  let startsLine = true;
  let spaced = false;

  function push(kind: Token["kind"], start: number, end: number) {
    const from = offsets ? offsets[start] : start;
    const to = offsets && end > start ? offsets[end - 1] + 1 : from + end - start;
    while (row + 1 < lineStarts.length && lineStarts[row + 1] <= from) row++;
    const line = row + firstLine;
    const column = from - lineStarts[row] + 1;
    while (row + 1 < lineStarts.length && lineStarts[row + 1] < to) row++;
    const written = text.slice(start, end);
    const operator = kind === "word" && written.length < 7 ? SPELLED_OPERATORS.get(written) : undefined;
    tokens.push({
      kind: operator ? "symbol" : kind,
      text: operator ?? written,
      line,
      column,
      endLine: row + firstLine,
      endColumn: to - lineStarts[row] + 1,
      startsLine,
      spaced,
    });
    startsLine = false;
    spaced = false;
  }

  for (let index = 0; index < text.length; ) {
    const code = text.charCodeAt(index);
    let skipTo = 0;
    if (code === 32 || (code >= 9 && code <= 13)) {
      startsLine ||= code === 10 || code === 13;
      skipTo = index + 1;
    } else if (code === 47 && text[index + 1] === "/") skipTo = matchEnd(LINE_COMMENT, text, index);
    else if (code === 47 && text[index + 1] === "*") {
      const close = text.indexOf("*/", index + 2);
      if (close < 0) push("stray", index, index + 2);
      skipTo = close < 0 ? text.length : close + 2;
    } else if (code === 96 || (code === 126 && startsLine)) skipTo = matchEnd(FENCE, text, index);
    if (skipTo) {
      spaced = true;
      index = skipTo;
    } else {
      const [kind, end] = scan(text, index);
      push(kind, index, end);
      index = end;
    }
  }
  startsLine = true;
  push("end", text.length, text.length);
  return tokens;
}

export const tokenizeText = (text: string): Token[] => tokenize(new Source(text));
