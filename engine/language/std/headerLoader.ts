// Parses and compiles a header's declarations, each when its name is first looked up.
import { callValue } from "../compile/calls";
import { type Context, Frame } from "../compile/context";
import { entityValue } from "../compile/names";
import type { Builtin, Entity, Scope } from "../compile/scope";
import { compileStatement } from "../compile/statements";
import { CompileError } from "../diagnostics";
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

export function parseEntry(entry: Entry, library: Library): Statement[] {
  let statements = trees.get(entry);
  if (statements) return statements;
  const source = librarySource(entry.text);
  const parser = new Parser(new Preprocessor(library, { whole: true }).run(tokenize(source)), library);
  if (entry.namespace) parser.usedNamespaces.add(entry.namespace);
  statements = parseProgram(parser);
  const [problem] = parser.problems;
  if (problem)
    throw new Error(`${problem.message} In: ${entry.text.split("\n")[problem.span.line - source.firstLine]}`);
  trees.set(entry, statements);
  return statements;
}

/** Tries both ways to compile a call. Where neither works, the first says why. */
function either(first: Builtin, second: Builtin): Builtin {
  return (c, call) => {
    try {
      return first(c, call);
    } catch (error) {
      if (!(error instanceof CompileError) || error.fatal) throw error;
      const value = c.quietly(() => c.attempt(() => second(c, call)));
      if (value) return value;
      throw error;
    }
  };
}

/** One name for a built-in function and for a header's overloads, which come first where an argument is a class. */
function merged(builtIn: Builtin, overloads: Entity): Entity {
  const written: Builtin = (c, { args, span }) => callValue(c, entityValue(c, overloads, span), args, span);
  const compile: Builtin = (c, call) =>
    (call.args.some(({ type }) => type.kind === "struct") ? either(written, builtIn) : either(builtIn, written))(
      c,
      call,
    );
  return { kind: "builtin", compile };
}

export class HeaderLoader {
  readonly index: HeaderIndex;
  readonly libraryScope?: Scope;
  private readonly loaded = new Set<Entry>();

  constructor(private readonly c: Context) {
    this.index = headersOf(c.library.library);
    this.libraryScope = c.fileScope.parent;
  }

  /** Declares the name in `scope`, which is that of `namespace`, if a header has it. */
  load(scope: Scope, namespace: string, name: string, builtIn?: Entity): Entity | undefined {
    const entry = this.index.entries(namespace).get(name);
    if (!entry || this.loaded.has(entry)) return undefined;
    this.loaded.add(entry);
    const { c } = this;
    const declare = () => {
      for (const statement of parseEntry(entry, c.library.library)) {
        const execute = compileStatement(c, statement);
        // A header's variables have their values before the program starts.
        if (statement.kind === "variables") c.runNow(statement.span, execute);
      }
    };
    c.weighed(() => c.within(scope, declare, new Frame("body")));
    const entity = scope.entities.get(name);
    if (entity && builtIn?.kind === "builtin") scope.entities.set(name, merged(builtIn.compile, entity));
    return scope.entities.get(name);
  }
}
