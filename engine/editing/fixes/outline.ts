// A program's syntax, arranged for finding the places that a fix must change.
import type { Library } from "../../language/library";
import { parse } from "../../language/parse";
import type { Declarator, Expression, ExpressionOf, Statement } from "../../language/syntax/ast";
import { Source } from "../../language/text/source";
import type { Span } from "../../problem";

export interface Placed {
  statement: Statement;
  /** Absent at the top level. */
  parent?: Statement;
}

export interface Declared extends Placed {
  declarator: Declarator;
}

export interface Assigned extends Placed {
  /** The left side, without spaces. */
  path: string;
  value: Expression;
}

export const compareStarts = (a: Span, b: Span) => a.line - b.line || a.column - b.column;

const contains = (outer: Span, inner: Span) =>
  compareStarts(outer, inner) <= 0 && (outer.endLine - inner.endLine || outer.endColumn - inner.endColumn) >= 0;

const STATEMENT_FIELDS = new Set(["statements", "setup", "body", "otherwise", "statement"]);

export class Outline {
  readonly source: Source;
  readonly newline: string;
  /** Outer ones first. */
  readonly statements: Placed[] = [];
  readonly declarations: Declared[] = [];
  readonly assignments: Assigned[] = [];
  private readonly calls: ExpressionOf<"call">[] = [];

  constructor(
    text: string,
    readonly library: Library,
  ) {
    this.source = new Source(text);
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    for (const statement of parse(this.source, library).statements) this.addStatement(statement);
  }

  private addStatement(statement: Statement, parent?: Statement) {
    const placed = { statement, parent };
    this.statements.push(placed);
    if (statement.kind === "variables") {
      for (const declarator of statement.declarators) this.declarations.push({ ...placed, declarator });
    } else if (statement.kind === "expression") {
      for (let node = statement.value; node.kind === "assign" && !node.operator; node = node.right) {
        this.assignments.push({
          ...placed,
          path: this.source.slice(node.left.span).replace(/\s/g, ""),
          value: node.right,
        });
      }
    }
    this.addChildren(statement, statement);
  }

  private addChildren(node: object, parent: Statement) {
    for (const [field, value] of Object.entries(node)) {
      if (typeof value !== "object" || field === "span" || field === "type" || field === "token") continue;
      for (const child of [value].flat()) {
        if (STATEMENT_FIELDS.has(field)) this.addStatement(child, parent);
        else {
          if (child.kind === "call") this.calls.push(child);
          this.addChildren(child, parent);
        }
      }
    }
  }

  /** The outermost statement that starts there, which for a macro is all of it. */
  statementAt(span: Span): Placed | undefined {
    return this.statements.find(({ statement }) => compareStarts(statement.span, span) === 0);
  }

  /** Not one that comes out of a macro, whose text is elsewhere. */
  callAt(span: Span): ExpressionOf<"call"> | undefined {
    return this.calls.find((call) => compareStarts(call.span, span) === 0 && !contains(call.callee.span, span));
  }

  /** The declaration that a name means at a place. */
  declarationOf(name: string, at: Span): Declared | undefined {
    return this.declarations.findLast((each) => each.declarator.name.text === name && isVisible(each, at));
  }

  hasWord(word: string): boolean {
    return new RegExp(`\\b${word}\\b`).test(this.source.text);
  }

  /** A name like `wanted` that the program does not use. */
  freshName(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.hasWord(name); number++) name = `${wanted}${number}`;
    return name;
  }
}

export const isVisible = ({ statement, parent }: Placed, at: Span) =>
  compareStarts(statement.span, at) <= 0 && (!parent || contains(parent.span, at));
