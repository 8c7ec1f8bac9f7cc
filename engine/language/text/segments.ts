import type { Token } from "./lexer";

/** One directive without its `#`, or the text between two. */
export interface Segment {
  directive: boolean;
  tokens: readonly Token[];
}

/** A header is cut once, however often it is included. */
const known = new WeakMap<readonly Token[], Segment[]>();

/** `tokens` end with one of kind "end". */
export function segmentsOf(tokens: readonly Token[]): Segment[] {
  let segments = known.get(tokens);
  if (segments) return segments;
  segments = [];
  const last = tokens.length - 1;
  const startsDirective = (index: number) => tokens[index].startsLine && tokens[index].text === "#";
  for (let start = 0, end = 1; start < last; start = end++) {
    const directive = startsDirective(start);
    while (end < last && !(directive ? tokens[end].startsLine : startsDirective(end))) end++;
    segments.push({ directive, tokens: tokens.slice(start + Number(directive), end) });
  }
  known.set(tokens, segments);
  return segments;
}
