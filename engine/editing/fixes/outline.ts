// A program's syntax, arranged for finding the places that a fix must change.
import { fileKind, type Project } from "../../files";
import type { Library } from "../../language/library";
import type { Declarator, Expression, ExpressionOf, FunctionNode, Statement } from "../../language/syntax/ast";
import type { Source } from "../../language/text/source";
import { Translation } from "../../language/translation";
import { fileIndexOf } from "../../lines";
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
  /** Outer ones first. */
  readonly statements: Placed[] = [];
  readonly declarations: Declared[] = [];
  readonly assignments: Assigned[] = [];
  private readonly calls: ExpressionOf<"call">[] = [];

  private readonly functions: FunctionNode[] = [];

  constructor(
    readonly project: Project,
    readonly library: Library,
    whole: boolean,
  ) {
    const translation = new Translation(project);
    this.source = translation.source;
    // A header's statements come again with each source that includes it.
    const seen = new Set<string>();
    for (const statements of translation.syntax(library, whole)) {
      const keyOf = ({ span }: Statement) => `${span.line}:${span.column}`;
      for (const statement of statements) if (!seen.has(keyOf(statement))) this.addStatement(statement);
      for (const statement of statements) seen.add(keyOf(statement));
    }
  }

  fileAt({ line }: Span): Source {
    return this.source.file(fileIndexOf(line));
  }

  newlineAt(span: Span): string {
    return /\r\n?|\n/.exec(this.fileAt(span).text)?.[0] ?? "\n";
  }

  isC({ line }: Span): boolean {
    return this.project.files[fileIndexOf(line)].path.endsWith(".c");
  }

  /** The innermost function around a place. */
  functionAt(span: Span): FunctionNode | undefined {
    return this.functions.findLast(({ body }) => body && contains(body.span, span));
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
      if (field === "function") this.functions.push(value);
      if (!value || typeof value !== "object" || field === "span" || field === "type" || field === "token") continue;
      for (const child of [value].flat()) {
        if (typeof child !== "object") continue;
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
    const starting = this.calls.filter(
      (call) => compareStarts(call.span, span) === 0 && !contains(call.callee.span, span),
    );
    return starting.find((call) => contains(span, call.span)) ?? starting[0];
  }

  /** The declaration that a name means at a place. */
  declarationOf(name: string, at: Span): Declared | undefined {
    return this.declarations.findLast((each) => each.declarator.name.text === name && isVisible(each, at));
  }

  hasWord(word: string): boolean {
    const pattern = new RegExp(`\\b${word}\\b`);
    return this.project.files.some(
      ({ path, content }) => typeof content === "string" && fileKind(path) !== "shader" && pattern.test(content),
    );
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
