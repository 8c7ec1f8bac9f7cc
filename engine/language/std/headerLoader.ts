// Parses and compiles a header's declarations, each when its name is first looked up.
import type { Context } from "../compile/context";
import type { Entity, Scope } from "../compile/scope";
import { declareFromLibrary } from "../compile/startup";
import { notModelled } from "../diagnostics";
import type { Library } from "../library";
import type { Statement } from "../syntax/ast";
import { Parser } from "../syntax/parser";
import { parseProgram } from "../syntax/statements";
import { tokenize } from "../text/lexer";
import { Preprocessor } from "../text/preprocessor";
import { librarySource } from "../text/source";
import type { Entry, HeaderIndex } from "./headerIndex";
import { headersOf } from "./names";

/** Kept from run to run. */
const trees = new WeakMap<Entry, Statement[]>();

function parseEntry(entry: Entry, library: Library): Statement[] {
  let statements = trees.get(entry);
  if (statements) return statements;
  const source = librarySource(entry.text);
  const parser = new Parser(new Preprocessor(library, { whole: true }).run(tokenize(source)), library, {
    namespace: entry.namespace,
  });
  statements = parseProgram(parser);
  const [problem] = parser.problems;
  if (problem)
    throw new Error(`${problem.message} In: ${entry.text.split("\n")[problem.span.line - source.firstLine]}`);
  trees.set(entry, statements);
  return statements;
}

const standIn = ({ kind }: Entry, name: string): Entity =>
  kind === "type" || kind === "class-template"
    ? { kind: "template", name }
    : { kind: "builtin", compile: (_, { span }) => notModelled(span, `\`${name}\``) };

export class HeaderLoader {
  readonly index: HeaderIndex;
  readonly libraryScope?: Scope;
  /** Names are only being listed, for which their kinds are enough. */
  listing = false;
  private readonly loaded = new Set<Entry>();

  constructor(readonly c: Context) {
    this.index = headersOf(c.library.library);
    this.libraryScope = c.fileScope.parent;
  }

  /** Declares the name in `scope`, which is that of `namespace`, if a header has it. */
  load(scope: Scope, namespace: string, name: string, builtIn?: Entity): Entity | undefined {
    const entry = this.index.entries(namespace).get(name);
    if (!entry || this.loaded.has(entry)) return undefined;
    if (this.listing) return builtIn ?? standIn(entry, name);
    this.loaded.add(entry);
    const { c } = this;
    declareFromLibrary(c, scope, parseEntry(entry, c.library.library));
    const entity = scope.entities.get(name);
    if (entity?.kind === "functions" && builtIn?.kind === "builtin") entity.builtin = builtIn.compile;
    return entity;
  }
}
