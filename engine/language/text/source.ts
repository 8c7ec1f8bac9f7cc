import type { Span } from "../../problem";

export const plainSpan = ({ line, column, endLine, endColumn }: Span): Span => ({ line, column, endLine, endColumn });

export const TEXT_START: Span = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** The smallest span around both. Tokens out of a macro need not come in the order of the text. */
export function join(a: Span, b: Span): Span {
  const first = a.line < b.line || (a.line === b.line && a.column <= b.column) ? a : b;
  const last = a.endLine > b.endLine || (a.endLine === b.endLine && a.endColumn > b.endColumn) ? a : b;
  return { line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}

export const startOf = ({ line, column }: Span): Span => ({ line, column, endLine: line, endColumn: column });

export const endOf = ({ endLine, endColumn }: Span): Span => ({ line: endLine, column: endColumn, endLine, endColumn });

/** The user's text, with lines counted as the editor counts them. */
export class Source {
  readonly lineStarts = [0];

  constructor(readonly text: string) {
    for (const end of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(end.index + end[0].length);
  }

  offset(line: number, column: number): number {
    return (this.lineStarts[line - 1] ?? this.text.length) + column - 1;
  }

  slice(span: Span): string {
    return this.text.slice(this.offset(span.line, span.column), this.offset(span.endLine, span.endColumn));
  }

  /** The text in backticks, on one line and short enough for a message. */
  quote(span: Span): string {
    const text = this.slice(span)
      .slice(0, 400)
      .replace(/[\s`]+/g, " ");
    return `\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``;
  }
}
