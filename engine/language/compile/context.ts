import type { Problem, Span } from "../../problem";
import { type Advice, CompileError, grouped, problemAt, reject, TooManyErrors } from "../diagnostics";
import { Halt, type Host } from "../library";
import { MAX_CHAIN, MAX_COMPILED_NODES, MAX_NESTING, MAX_REPORTED_ERRORS } from "../limits";
import { scopeMark, unwind } from "../runtime/blocks";
import { charge, machine } from "../runtime/machine";
import { allocate, forgetBytes, release } from "../runtime/memory";
import type { Token } from "../text/lexer";
import { type Source, TEXT_START } from "../text/source";
import { alignOf, alignUp, sizeOf, type Type, VOID } from "../types";
import type { Code, Overload } from "./functions";
import type { LibraryNames } from "./libraryNames";
import { type Entity, Scope } from "./scope";
import type { Place } from "./value";

/** A frame starts with the address for a returned object, and then `this`. */
export const RESULT_SLOT = 0;
export const THIS_SLOT = 8;

/** The function being compiled. Its locals and temporaries each get a slot of their own. */
export class Frame {
  size = 16;
  name = "program";
  returns: Type = VOID;
  /** The `auto` that `returns` was deduced from. */
  pattern?: Type;
  /** A `return` has an error, so what the function gives may be unknown. */
  returnFailed = false;
  /** It prints, calls the library or uses static variables, so it cannot run while compiling. */
  impure = false;
  loops = 0;
  switches = 0;

  constructor(readonly kind: "body" | "function" | "lambda") {}

  reserve(type: Type): number {
    const slot = alignUp(this.size, alignOf(type));
    this.size = slot + sizeOf(type);
    return slot;
  }
}

/** What the editor wants to know about one token. Compiling fills it in. */
export interface Probe {
  token: Token;
  /** Where the name is looked up; only there, if it is `qualified`. */
  scope?: Scope;
  qualified?: boolean;
  entity?: Entity;
  /** What it is a member of. */
  object?: Type;
  expected?: Type;
  /** The struct whose member was last in question before that. */
  struct?: Type;
}

/** The text of a probe's token where it stands for what is yet to be typed. */
export const CURSOR = "__cursor";

/** For compiling without running. */
export const NO_HOST: Host = { call: () => undefined };

export class Context {
  /** Functions and types that stand before the body. */
  readonly fileScope: Scope;
  scope: Scope;
  frame = new Frame("body");
  statement: Span = TEXT_START;
  /** The steps that what was just compiled takes; whoever runs it repeatedly charges them. */
  weight = 0;
  /** Counts what was compiled that leaves work for the end of its full expression. */
  temporaries = 0;
  /** What function pointers point to. */
  readonly targets: Code[] = [];
  /** Functions that are called, with the first call. */
  readonly called = new Map<Overload, Span>();
  /** The body's own variables, which top-level functions cannot see. */
  readonly bodyNames = new Map<string, Span>();
  /** Whether what is being compiled stands before the body. */
  beforeBody = false;
  /** What top-level functions are defined, for the message about a call that comes too early. */
  readonly functionNames = new Map<string, Span>();
  readonly literals = new Map<string, Place>();
  /** Something failed to compile, even if there was nothing new to say. */
  failed = false;
  lambdaCount = 0;
  macroNames: readonly string[] = [];
  muted = false;
  private errorCount = 0;
  private nodes = 0;
  private depth = 0;
  private readonly reported = new Set<string>();

  constructor(
    readonly source: Source,
    readonly library: LibraryNames,
    readonly host: Host,
    /** Unknown names that are not worth a report: see `Parser.suspects`. */
    readonly suspects: Set<string>,
    readonly problems: Problem[] = [],
    readonly probe?: Probe,
  ) {
    this.fileScope = new Scope(library.scope());
    this.fileScope.isNamespace = true;
    this.scope = this.fileScope;
  }

  observe(token: Token, facts: Partial<Probe>) {
    if (this.probe?.token === token) Object.assign(this.probe, facts);
  }

  observeStruct(struct: Type) {
    if (this.probe && !this.probe.expected) this.probe.struct = struct;
  }

  report(problem: Problem) {
    const key = `${problem.span.line}:${problem.span.column}:${problem.id}`;
    const isError = problem.severity === "error";
    if (this.muted || this.reported.has(key) || (!isError && this.problems.length > 2 * MAX_REPORTED_ERRORS)) return;
    this.reported.add(key);
    this.problems.push(problem);
    if (isError && ++this.errorCount >= MAX_REPORTED_ERRORS) throw new TooManyErrors();
  }

  warn(id: string, span: Span, message: string, advice?: Advice) {
    this.report({ ...problemAt(id, span, message, advice), severity: "warning" });
  }

  /** Reports what `compile` rejects, so that the next statement is still checked. */
  attempt<T>(compile: () => T): T | undefined {
    const { scope, frame, depth } = this;
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof CompileError) || error.fatal) throw error;
      Object.assign(this, { scope, frame, depth });
      this.count(this.statement, 500);
      this.failed = true;
      if (error.problem) this.report(error.problem);
      return undefined;
    }
  }

  /** Compiles on trial: nothing that goes wrong is reported or remembered. */
  quietly<T>(compile: () => T): T {
    const { failed, muted } = this;
    this.muted = true;
    const result = compile();
    Object.assign(this, { failed, muted });
    return result;
  }

  count(at: Span, nodes = 1) {
    this.weight++;
    this.nodes += nodes;
    if (this.nodes <= MAX_COMPILED_NODES) return;
    reject(
      "PG-limit-size",
      at,
      `The program compiles to more than ${grouped(MAX_COMPILED_NODES)} parts, which is the limit.`,
    );
  }

  descend(at: Span) {
    this.count(at);
    if (++this.depth <= MAX_CHAIN + MAX_NESTING) return;
    reject(
      "PG-limit-nesting",
      at,
      `This is nested more than ${MAX_CHAIN + MAX_NESTING} operations deep, which is the limit.`,
    );
  }

  ascend<T>(result: T): T {
    this.depth--;
    return result;
  }

  within<T>(scope: Scope, compile: () => T, frame = this.frame): T {
    const outer = { scope: this.scope, frame: this.frame, statement: this.statement };
    this.scope = scope;
    this.frame = frame;
    const result = compile();
    Object.assign(this, outer);
    return result;
  }

  /** Takes the weight of what `compile` makes out of the running total. */
  weighed<T>(compile: () => T): [T, number] {
    const before = this.weight;
    const result = compile();
    const weight = this.weight - before + 1;
    this.weight = before;
    return [result, weight];
  }

  declare(name: Token, entity: Entity, scope = this.scope) {
    const earlier = scope.entities.get(name.text) ?? scope.head?.entities.get(name.text);
    if (earlier && earlier.kind !== "broken" && !(earlier.kind === "type" && entity.kind === "variable")) {
      const line = scope.lines.get(name.text) ?? scope.head?.lines.get(name.text);
      reject(
        "PG-redeclared",
        name,
        `\`${name.text}\` is already declared in this scope${line ? `, on line ${line}` : ""}.`,
        {
          fix: "Choose another name, or leave out the type to assign to the one that exists.",
        },
      );
    }
    scope.entities.set(name.text, entity);
    scope.lines.set(name.text, name.line);
    this.observe(name, { entity });
  }

  /** Runs constant code while compiling. What halts it is an error of the text. */
  runNow<T>(at: Span, run: () => T): T {
    const { size } = this.frame;
    const mark = scopeMark();
    try {
      machine.site = at;
      charge(size >> 5);
      machine.frame = allocate(size);
      forgetBytes(machine.frame, Math.min(size, 4096));
      const result = run();
      unwind(mark);
      release(machine.frame, size);
      return result;
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      machine.callDepth = 0;
      const { id, span = at, message, fix } = error.problem;
      reject(id, span, message, fix ? { fix } : {});
    }
  }
}
