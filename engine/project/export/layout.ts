import type { Statement, StatementOf } from "../../language/syntax/ast";
import type { Source } from "../../language/text/source";
import type { Span } from "../../problem";
import { Excerpt, type Range } from "./excerpt";

/** Deals a program's text out to two parts, one top-level statement after another. */
export class Layout {
  /** What stands before the function, and what inside it. */
  readonly before: Excerpt;
  readonly body: Excerpt;
  /** Where the last statement ended. Comments and attributes after that belong to the next. */
  private end = 0;

  constructor(private readonly source: Source) {
    this.before = new Excerpt(source.text);
    this.body = new Excerpt(source.text).add([{ start: 0, end: source.text.length }]);
  }

  place(statement: Statement, hoisted: boolean): void {
    const start = this.end;
    const { end } = this.rangeOf(statement.span);
    const trailingComment = /[ \t]*\/\/(?:\\[ \t]*\n|[^\n])*|/y;
    trailingComment.lastIndex = end;
    trailingComment.test(this.source.text);
    this.end = Math.max(start, trailingComment.lastIndex);
    if (!hoisted) return;

    const [type, rest] = statement.kind === "group" ? statement.statements : [];
    if (rest?.kind === "variables" && (type.kind === "struct" || type.kind === "enum")) this.splitType(type);
    else this.hoist({ start, end: this.end });
  }

  /** `main` is an ordinary function inside a namespace, so it does not return 0 by itself. */
  callMain({ span, function: { returns, parameters } }: StatementOf<"function">): string {
    if (returns && this.source.slice(returns.span) !== "void")
      this.before.insert(this.rangeOf(span).end - 1, "return 0; ");
    return `main(${["0", "nullptr"].slice(0, parameters.length).join(", ")});`;
  }

  /** In `struct Point {…} a, b;` the type goes first and the variables stay. A nameless type can only stay with them. */
  private splitType({ span, name }: StatementOf<"struct" | "enum">): void {
    if (this.source.slice(name) !== name.text) return;
    const range = this.rangeOf(span);
    this.hoist(range);
    this.before.insert(range.end, ";");
    this.body.add([this.rangeOf(name)]);
  }

  private hoist(range: Range): void {
    this.before.add([range]);
    this.body.remove([range]);
  }

  private rangeOf({ line, column, endLine, endColumn }: Span): Range {
    return { start: this.source.offset(line, column), end: this.source.offset(endLine, endColumn) };
  }
}
