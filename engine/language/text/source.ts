import type { Project } from "../../files";
import { fileIndexOf, lineIn } from "../../lines";
import type { Span } from "../../problem";

export const plainSpan = ({ line, column, endLine, endColumn }: Span): Span => ({ line, column, endLine, endColumn });

export const TEXT_START: Span = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** The smallest span around both. Tokens out of a macro need not come in the order of the text. */
export function join(a: Span, b: Span): Span {
  if (a.line !== b.line && fileIndexOf(a.line) !== fileIndexOf(b.line)) return plainSpan(inLibrary(a) ? b : a);
  const first = a.line < b.line || (a.line === b.line && a.column <= b.column) ? a : b;
  const last = a.endLine > b.endLine || (a.endLine === b.endLine && a.endColumn > b.endColumn) ? a : b;
  return { line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}

export const startOf = ({ line, column }: Span): Span => ({ line, column, endLine: line, endColumn: column });

export const endOf = ({ endLine, endColumn }: Span): Span => ({ line: endLine, column: endColumn, endLine, endColumn });

/** Our own C++ text has negative file indices, so its lines are negative too. */
export const inLibrary = ({ line }: Span) => line < 0;

/** What `quote` gives for our own text, which no message shows: see std/blame.ts. */
export const LIBRARY_QUOTE = "`(library)`";

const librarySources: Source[] = [];

/** Gives a piece of our own C++ text lines that no other text has. */
export function librarySource(text: string): Source {
  const source = new Source(text, -1 - librarySources.length);
  librarySources.push(source);
  return source;
}

/** The text of one file, with lines counted as the editor counts them. */
export class Source {
  readonly lineStarts = [0];
  readonly firstLine: number;

  constructor(
    readonly text: string,
    fileIndex = 0,
  ) {
    this.firstLine = lineIn(fileIndex, 1);
    for (const end of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(end.index + end[0].length);
  }

  /** The file of that index, which spans may also point into. */
  file(index: number): Source {
    return index < 0 ? librarySources[-1 - index] : this;
  }

  offset(line: number, column: number): number {
    return (this.lineStarts[line - this.firstLine] ?? this.text.length) + column - 1;
  }

  slice(span: Span): string {
    const file = this.file(fileIndexOf(span.line));
    return file.text.slice(file.offset(span.line, span.column), file.offset(span.endLine, span.endColumn));
  }

  /** The text in backticks, on one line and short enough for a message. */
  quote(span: Span): string {
    if (inLibrary(span)) return LIBRARY_QUOTE;
    const text = this.slice(span)
      .slice(0, 400)
      .replace(/[\s`]+/g, " ");
    return `\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``;
  }
}

/** The latest file of each index: while one is edited, the others stay as they are. */
const latest: Source[] = [];

/** Every file of a project. It has no text of its own. */
export class ProjectSource extends Source {
  private readonly files: Source[] = [];

  constructor(readonly project: Project) {
    super("");
  }

  override file(index: number): Source {
    if (index < 0) return super.file(index);
    if (this.files[index]) return this.files[index];
    const content = this.project.files[index]?.content ?? "";
    const text = typeof content === "string" ? content : new TextDecoder().decode(content);
    if (latest[index]?.text !== text) latest[index] = new Source(text, index);
    this.files[index] = latest[index];
    return this.files[index];
  }
}
