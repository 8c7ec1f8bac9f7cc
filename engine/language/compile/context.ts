import { NOT_MODELLED, type Problem, type Span } from "../../problem";
import { type Advice, CompileError, grouped, problemAt, reject, TooManyErrors } from "../diagnostics";
import { Halt } from "../library";
import { MAX_CHAIN, MAX_COMPILED_NODES, MAX_NESTING, MAX_REPORTED_ERRORS, MAX_TEMPLATE_DEPTH } from "../limits";
import { dismiss } from "../runtime/blocks";
import { checkpoint, openFrame } from "../runtime/frames";
import { charge, machine } from "../runtime/machine";
import { forgetBytes } from "../runtime/memory";
import { blameUser } from "../std/blame";
import type { Statement } from "../syntax/ast";
import type { Token } from "../text/lexer";
import { inLibrary, type Source, TEXT_START } from "../text/source";
import type { Type } from "../types";
import type { CompiledBody } from "./bodies";
import { Frame } from "./frame";
import type { Code, Overload } from "./functions";
import type { LibraryNames } from "./libraryNames";
import { Linker } from "./linker";
import { type Entity, Scope } from "./scope";
import type { Place } from "./value";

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

/** Where a struct or an enum is kept that only `struct S` or `enum S` names. */
export const tagKey = (name: string) => `tag ${name}`;

/** In `Context.declared`, stands for a declaration that can change what any name means. */
export const ANY_NAME = "*";

const keyOf = ({ span, id }: Problem) => `${span.line}:${span.column}:${id}`;

export class Context {
  /** Functions and types that stand before the body. */
  fileScope: Scope;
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
  readonly linker = new Linker();
  /** Bodies that are compiled once all files are read. */
  readonly pending: (() => void)[] = [];
  /** What waits for the outermost class that is being defined. */
  afterClass?: (() => void)[];
  /** They give the variables of libraries and templates their values, before those of the program get theirs. */
  readonly initializers: Code[] = [];
  /** In the order in which they ended, which is one that they can run in again. */
  readonly finishedInitializers: Code[] = [];
  unfinishedInitializers = 0;
  /** One of them belongs to a template of the program's. */
  hasTemplateInitializers = false;
  /** The program's own functions, by their bodies. */
  readonly bodies = new Map<Statement, CompiledBody>();
  /** The names that the source in hand has declared in its namespaces, in their order. */
  declared: string[] = [];
  /** Those of them that come after the function that is being compiled again. */
  laterNames: readonly string[] = [];
  /** An error has left its mark on something that outlasts the function in which it was found. */
  spoiled = false;
  /** The program has started. What only a library's code calls is compiled when that is first reached. */
  running = false;
  /** It is compiled for a run that pauses between frames. */
  pausable = false;
  /** A pause can come from what the statement has so far. */
  mayPause = false;
  /** Of the expression that is being compiled, in such a run. */
  operandsWithEffects = 0;
  isC = false;
  /** Inside a namespace without a name. */
  internal = false;
  /** Inside `sizeof`, `decltype` or a requirement. */
  unevaluated = false;
  /** The innermost text of the user's that led to what is being compiled. */
  userSite: Span = TEXT_START;
  /** The instance of a template that is being compiled, and how many led to it. */
  instance?: { name: () => string; depth: number };
  /** The body's own variables, which top-level functions cannot see. */
  readonly bodyNames = new Map<string, Span>();
  /** Whether what is being compiled stands before the body. */
  beforeBody = false;
  /** What top-level functions are defined, for the message about a call that comes too early. */
  readonly functionNames = new Map<string, Span>();
  readonly literals = new Map<string, Place>();
  /** Names of which some declaration has an error, so that a definition may seem to be missing. */
  readonly incomplete = new Set<string>();
  /** Something failed to compile, even if there was nothing new to say. */
  failed = false;
  private lastId = 0;
  macroNames: readonly string[] = [];
  muted = false;
  private errorCount = 0;
  nodes = 0;
  private depth = 0;
  private readonly reported = new Set<string>();

  constructor(
    public source: Source,
    readonly library: LibraryNames,
    /** Unknown names that are not worth a report: see `Parser.suspects`. */
    readonly suspects: Set<string>,
    public problems: Problem[] = [],
    readonly probe?: Probe,
  ) {
    this.fileScope = this.linker.openNamespace(new Scope(library.scope()), "");
    this.scope = this.fileScope;
  }

  /** Makes it ready to compile more, and to run from the start again. */
  restart(source: Source, problems: Problem[]) {
    Object.assign(this, { source, problems, running: false, failed: false, errorCount: 0, userSite: TEXT_START });
    for (const names of [this.suspects, this.incomplete, this.reported, this.functionNames]) names.clear();
    for (const problem of problems) this.reported.add(keyOf(problem));
    this.initializers.unshift(...this.finishedInitializers.splice(0));
  }

  noteDeclared(name: string, scope = this.scope) {
    if (scope.path !== undefined) this.declared.push(name);
  }

  /** For a type that no other is the same as. */
  newId(name: string): string {
    return `${name}#${++this.lastId}`;
  }

  observe(token: Token, facts: Partial<Probe>) {
    if (this.probe?.token === token) Object.assign(this.probe, facts);
  }

  observeStruct(struct: Type) {
    if (this.probe && !this.probe.expected) this.probe.struct = struct;
  }

  /** A problem in a library's text is the user's who led there; one in a template says which instance has it. */
  placed(problem: Problem): Problem {
    const { userSite, instance } = this;
    if (inLibrary(problem.span))
      return blameUser(problem, inLibrary(this.statement) ? userSite : this.statement, this.source);
    if (!instance || problem.severity !== "error") return problem;
    return {
      ...problem,
      message: `${problem.message} This is in \`${instance.name()}\`, as line ${userSite.line} uses it.`,
    };
  }

  report(found: Problem) {
    if (this.muted || (found.severity !== "error" && inLibrary(found.span))) return;
    const problem = this.placed(found);
    const key = keyOf(problem);
    const isError = problem.severity === "error";
    if (this.reported.has(key) || (!isError && this.problems.length > 2 * MAX_REPORTED_ERRORS)) return;
    this.reported.add(key);
    this.problems.push(problem);
    if (isError && ++this.errorCount >= MAX_REPORTED_ERRORS) throw new TooManyErrors();
  }

  warn(id: string, span: Span, message: string, advice?: Advice) {
    this.report({ ...problemAt(id, span, message, advice), severity: "warning" });
  }

  /** What an error in the middle of compiling would leave wrong. */
  private position() {
    const { scope, frame, depth, statement, unevaluated, internal, afterClass } = this;
    return { scope, frame, depth, statement, unevaluated, internal, afterClass };
  }

  /** Written out, since `Object.assign` here would be much of the time that compiling takes. */
  private returnTo(position: ReturnType<Context["position"]>) {
    this.scope = position.scope;
    this.frame = position.frame;
    this.depth = position.depth;
    this.statement = position.statement;
    this.unevaluated = position.unevaluated;
    this.internal = position.internal;
    this.afterClass = position.afterClass;
  }

  /** Reports what `compile` rejects, so that the next statement is still checked. */
  attempt<T>(compile: () => T): T | undefined {
    const position = this.position();
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof CompileError) || error.fatal) throw error;
      this.returnTo(position);
      this.count(this.statement, 500);
      this.failed = this.frame.broken = true;
      if (error.problem) this.report(error.problem);
      return undefined;
    }
  }

  /** Nothing that goes wrong is reported or remembered, but for errors in what it instantiates. */
  quietly<T>(compile: () => T): T {
    const { failed, muted, errorCount, frame } = this;
    const { broken } = frame;
    this.muted = true;
    try {
      return compile();
    } finally {
      this.failed = failed || this.errorCount > errorCount;
      this.muted = muted;
      frame.broken = broken;
    }
  }

  /** What `compile` gives, or undefined where C++ rejects it. */
  trial<T>(compile: () => T): T | undefined {
    const position = this.position();
    try {
      return this.quietly(compile);
    } catch (error) {
      const isVerdict = error instanceof CompileError && error.problem && error.problem.id !== NOT_MODELLED;
      if (!isVerdict || error.fatal) throw error;
      this.returnTo(position);
      return undefined;
    }
  }

  /** Compiles what never runs. */
  withoutEvaluating<T>(compile: () => T): T {
    const { unevaluated, weight, temporaries, frame } = this;
    const { impure, size } = frame;
    this.unevaluated = true;
    const result = compile();
    Object.assign(this, { unevaluated, weight, temporaries });
    Object.assign(frame, { impure, size });
    return result;
  }

  /** Compiles text that stands elsewhere, in the middle of whatever needs it. `name` is that of a template's instance. */
  elsewhere<T>(scope: Scope, at: Span, compile: () => T, name?: () => string): T {
    const { weight, temporaries, isC, userSite, instance, beforeBody } = this;
    const position = this.position();
    const depth = (instance?.depth ?? 0) + 1;
    if (!inLibrary(at)) this.userSite = at;
    else if (!inLibrary(this.statement)) this.userSite = this.statement;
    if (name && depth > MAX_TEMPLATE_DEPTH) {
      const message = `Templates are instantiated for one another more than ${MAX_TEMPLATE_DEPTH} deep, which is the limit.`;
      reject("PG-limit-templates", this.userSite, message, { fix: "Check that their recursion ends." });
    }
    const frame = new Frame("body");
    this.returnTo({
      scope,
      frame,
      depth: 0,
      statement: this.userSite,
      unevaluated: false,
      internal: false,
      afterClass: undefined,
    });
    this.isC = this.beforeBody = false;
    if (name) this.instance = { name, depth };
    try {
      return compile();
    } finally {
      this.returnTo(position);
      this.weight = weight;
      this.temporaries = temporaries;
      this.isC = isC;
      this.userSite = userSite;
      this.instance = instance;
      this.beforeBody = beforeBody;
    }
  }

  /** As `elsewhere`, for a definition: its errors are errors, whatever trial has asked for it. */
  definition<T>(scope: Scope, at: Span, compile: () => T, name?: () => string): T | undefined {
    const { muted, failed } = this;
    this.muted = !!this.probe;
    this.failed = false;
    try {
      return this.elsewhere(scope, at, () => this.attempt(compile), name);
    } finally {
      this.muted = muted;
      this.spoiled ||= this.failed;
      this.failed ||= failed;
    }
  }

  count(at: Span, nodes = 1) {
    this.weight++;
    this.nodes += nodes;
    if (this.nodes <= MAX_COMPILED_NODES) return;
    reject(
      "PG-limit-size",
      inLibrary(at) ? this.userSite : at,
      `The program compiles to more than ${grouped(MAX_COMPILED_NODES)} parts, which is the limit.`,
    );
  }

  descend(at: Span) {
    this.count(at);
    if (++this.depth <= MAX_CHAIN + MAX_NESTING) return;
    reject(
      "PG-limit-nesting",
      inLibrary(at) ? this.userSite : at,
      `This is nested more than ${MAX_CHAIN + MAX_NESTING} operations deep, which is the limit.`,
    );
  }

  ascend<T>(result: T): T {
    this.depth--;
    return result;
  }

  within<T>(scope: Scope, compile: () => T, frame = this.frame): T {
    const { scope: outerScope, frame: outerFrame, statement } = this;
    this.scope = scope;
    this.frame = frame;
    const result = compile();
    this.scope = outerScope;
    this.frame = outerFrame;
    this.statement = statement;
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
    const hidesType = earlier?.kind === "type" && /^(variable|functions|member)$/.test(entity.kind);
    if (hidesType) scope.entities.set(tagKey(name.text), earlier);
    else if (earlier && earlier.kind !== "broken") {
      const line = scope.lines?.get(name.text) ?? scope.head?.lines?.get(name.text);
      reject(
        "PG-redeclared",
        name,
        `\`${name.text}\` is already declared in this scope${line && line > 0 ? `, on line ${line}` : ""}.`,
        {
          fix: "Choose another name, or leave out the type to assign to the one that exists.",
        },
      );
    }
    scope.entities.set(name.text, entity);
    this.noteDeclared(name.text, scope);
    scope.lines ??= new Map();
    scope.lines.set(name.text, name.line);
    this.observe(name, { entity });
  }

  /** Runs constant code while compiling. What halts it is an error of the text. */
  runNow<T>(at: Span, run: () => T): T {
    const { size } = this.frame;
    const { compiling, site, result } = machine;
    const restore = checkpoint();
    try {
      machine.site = at;
      machine.compiling = true;
      charge(size >> 5);
      machine.frame = openFrame(size);
      forgetBytes(machine.frame, Math.min(size, 4096));
      const value = run();
      restore(true);
      return value;
    } catch (error) {
      dismiss(restore(false));
      if (!(error instanceof Halt)) throw error;
      const { id, span = at, message, fix } = error.problem;
      reject(id, inLibrary(span) ? at : span, message, fix ? { fix } : {});
    } finally {
      Object.assign(machine, { compiling, site, result });
    }
  }
}
