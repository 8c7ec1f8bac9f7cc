// Edits of statements and braced lists, in the layout that the program has around them.
import type { Expression, ExpressionOf } from "../../language/syntax/ast";
import { endOf, plainSpan, startOf } from "../../language/text/source";
import type { Span, TextEdit } from "../../problem";
import type { Outline, Placed } from "./outline";

export type Braces = ExpressionOf<"braces">;

/** Thrown where the program is not written in a way that can be mended with certainty. */
export class NoFix extends Error {}

export function certain<T>(value: T | undefined | false): T {
  if (value === undefined || value === false) throw new NoFix();
  return value;
}

export const replace = (span: Span, text: string): TextEdit => ({ span: plainSpan(span), text });

const textBefore = ({ source }: Outline, span: Span) => source.slice({ ...startOf(span), column: 1 });

/** The indentation of what starts its line. */
function indentOf(outline: Outline, span: Span): string | undefined {
  const before = textBefore(outline, span).replace("\ufeff", "");
  return before.trim() ? undefined : before;
}

const lineIndent = (outline: Outline, span: Span) => /^[^\S\ufeff]*/.exec(textBefore(outline, span))?.[0] ?? "";

function wrapInBraces(outline: Outline, { statement: { span }, parent }: Placed, lines: string[]): TextEdit[] {
  const [newline, source] = [outline.newlineAt(span), outline.fileAt(span)];
  const own = indentOf(outline, span);
  const headIndent = lineIndent(outline, own !== undefined && parent && parent.kind !== "switch" ? parent.span : span);
  const indent =
    own !== undefined && own.length > headIndent.length
      ? own
      : `${headIndent}${/^\t/m.test(source.text) ? "\t" : "    "}`;
  const start = source.offset(span.line, span.column);
  // The brace goes after the head, unless a comment ends that line.
  const head = source.text.slice(Math.max(0, start - 400), start).trimEnd();
  const skipped = source.text.slice(Math.max(0, start - 400) + head.length, start).split(/\r\n?|\n/);
  const line = span.line - skipped.length + 1;
  const gap = {
    ...startOf(span),
    line,
    column: start - (Math.min(400, start) - head.length) - source.offset(line, 1) + 1,
  };
  const attaches = !/\/\/[^\r\n]*$|#[^\r\n]*$/.test(head);
  const opening = `{${lines.map((each) => newline + indent + each).join("")}${newline}${indent}`;
  return [
    attaches ? replace(gap, ` ${opening}`) : replace(startOf(span), opening),
    replace(endOf(span), `${newline}${headIndent}}`),
  ];
}

export function insertBefore(outline: Outline, placed: Placed, lines: string[]): TextEdit[] {
  const { statement, parent } = placed;
  certain(!(parent && "setup" in parent && parent.setup.includes(statement)));
  const declares = lines.some((line) => !/^[\w.[\]]+( \|?=|\()/.test(line));
  const standsInList = !parent || parent.kind === "block" || (parent.kind === "switch" && !declares);
  if (!standsInList) return wrapInBraces(outline, placed, lines);
  const indent = indentOf(outline, statement.span);
  const separator = indent === undefined ? " " : outline.newlineAt(statement.span) + indent;
  return [replace(startOf(statement.span), lines.map((line) => line + separator).join(""))];
}

export function insertAfter(outline: Outline, { statement: { span }, parent }: Placed, lines: string[]): TextEdit[] {
  certain(!parent || parent.kind === "block" || parent.kind === "switch");
  const rest =
    /^[^\r\n]*/.exec(outline.source.slice({ ...endOf(span), endLine: span.endLine + 1, endColumn: 1 }))?.[0] ?? "";
  if (!/^\s*(\/\/.*)?$/.test(rest)) return [replace(endOf(span), lines.map((line) => ` ${line}`).join(""))];
  const lineEnd = endOf({ ...span, endColumn: span.endColumn + rest.length });
  return [replace(lineEnd, lines.map((line) => outline.newlineAt(span) + lineIndent(outline, span) + line).join(""))];
}

/** The list in `{…}` or `T{…}`, where it is written out and does not come from a macro. */
export function bracesOf(outline: Outline, node: Expression | undefined): Braces | undefined {
  if (node?.kind === "construct")
    return node.initializer.style === "braces" ? bracesOf(outline, node.initializer.value) : undefined;
  return node?.kind === "braces" && outline.source.slice(node.span).startsWith("{") ? node : undefined;
}

/** Each of `additions` goes before the item with its index, or last. */
export function insertItems(
  outline: Outline,
  { items, span }: Braces,
  additions: { index: number; text: string }[],
): TextEdit[] {
  if (!items.length) {
    const inside = startOf({ ...span, column: span.column + 1 });
    return [replace(inside, additions.map(({ text }) => text).join(", "))];
  }
  const starts = items.map(({ designator, value }) =>
    designator
      ? { ...startOf(designator), column: designator.column - 1, endColumn: designator.column - 1 }
      : startOf(value.span),
  );
  const indent = indentOf(outline, starts[starts.length - 1]);
  const separator = indent === undefined ? ", " : `,${outline.newlineAt(span)}${indent}`;
  // An item's span leaves out parentheses around it, so the place for a last item is found from the text.
  const lastValue = items[items.length - 1].value.span;
  const tail = outline.source.slice({ ...endOf(lastValue), endLine: span.endLine, endColumn: span.endColumn });
  const end = endOf({ ...lastValue, endColumn: lastValue.endColumn + (/^([ \t]*\))*/.exec(tail)?.[0].length ?? 0) });
  return additions.map(({ index, text }) =>
    index < items.length ? replace(starts[index], text + separator) : replace(end, separator + text),
  );
}

export const appendItems = (outline: Outline, braces: Braces, texts: string[]) =>
  insertItems(
    outline,
    braces,
    texts.map((text) => ({ index: Infinity, text })),
  );

/** In the order of the text, with insertions at one place joined. */
export function ordered(edits: TextEdit[]): TextEdit[] {
  const result: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.span.line - b.span.line || a.span.column - b.span.column)) {
    const last = result.at(-1);
    const adjoins = last && last.span.endLine === edit.span.line && last.span.endColumn === edit.span.column;
    if (adjoins)
      result[result.length - 1] = {
        span: { ...edit.span, line: last.span.line, column: last.span.column },
        text: last.text + edit.text,
      };
    else result.push(edit);
  }
  return result;
}
