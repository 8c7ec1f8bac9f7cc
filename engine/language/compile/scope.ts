import type { Span } from "../../problem";
import type { Statement, StatementOf, TemplateArgument, TemplateHead } from "../syntax/ast";
import type { Member, Type, TypeOf } from "../types";
import type { Context } from "./context";
import type { Frame } from "./frame";
import type { Overload } from "./functions";
import type { Global } from "./globals";
import type { HostFunction } from "./hostCalls";
import type { Place, Value } from "./value";

export interface Variable {
  name: string;
  /** As declared, so it may be a reference. */
  type: Type;
  /** Absent for static storage, which every function can reach. */
  frame?: Frame;
  global?: Global;
  place(at: Span): Place;
  /** The value of a constant scalar. */
  known?: number;
  /** Its memory has its value while compiling. */
  constant?: boolean;
  enums?: readonly string[];
  declaration?: Span;
  /** A by-value local, which a `return` may move from. */
  local?: boolean;
  /** A constant of the program's body, as the functions and types before that body see it. */
  early?: boolean;
  /** It is the object that its function returns. Running this hands it over. */
  handOver?: () => void;
  /** Of an array of variable length, which the variable points to. */
  byteSize?: () => number;
}

export interface BuiltinCall {
  name: string;
  span: Span;
  args: Value[];
  /** Explicit template arguments. */
  types: Type[];
  templateArguments?: Entity[];
}

export type Builtin = (c: Context, call: BuiltinCall) => Value;

export type TemplateNode = StatementOf<"struct" | "alias" | "variables" | "concept">;

/** A definition for some arguments of a template. */
export interface Specialization {
  head: TemplateHead;
  pattern: TemplateArgument[];
  node: TemplateNode;
  scope: Scope;
}

/** Of a class, an alias, a variable or a concept. */
export interface Template {
  id: string;
  /** With its namespace, if that is a library's. */
  name: string;
  head: TemplateHead;
  node: TemplateNode;
  scope: Scope;
  instances: Map<string, Entity>;
  specializations: Specialization[];
  /** Members that are defined outside the class. */
  outside: { statement: Statement; scope: Scope }[];
  guides: Overload[];
}

export type Entity =
  | { kind: "variable"; variable: Variable }
  | { kind: "constant"; type: Type; value: number }
  | { kind: "member"; member: Member; of: TypeOf<"struct"> }
  | { kind: "type"; type: Type }
  /** Without `template`, it is built in. */
  | { kind: "template"; name: string; template?: Template }
  | { kind: "pack"; items: Entity[] }
  /** `builtin` is a library's function of the same name. */
  | { kind: "functions"; overloads: Overload[]; builtin?: Builtin }
  | { kind: "host"; host: HostFunction }
  | { kind: "builtin"; compile: Builtin }
  | { kind: "namespace"; scope: Scope }
  | { kind: "unmodelled"; name: string }
  /** Its declaration has an error. */
  | { kind: "broken" };

/** Names that are made when they are first asked for. */
interface Provider {
  find(name: string): Entity | undefined;
  names(): Iterable<string>;
}

const NO_SCOPES: readonly Scope[] = [];

export class Scope {
  readonly entities = new Map<string, Entity>();
  /** Namespaces brought in by `using namespace`. */
  used = NO_SCOPES;
  /** Those of its base classes. */
  bases = NO_SCOPES;
  /** Each says whether the end of this scope has something to do for one of its variables. */
  readonly cleanups: (() => boolean)[] = [];
  /** The lines of its declarations, for the message about a second one. */
  lines?: Map<string, number>;

  /** The file's scope or a namespace: its variables are static, and it may hold functions. */
  isNamespace = false;
  /** A namespace's qualified name, which is empty for a file. */
  path?: string;
  /** The class whose members it holds. */
  struct?: TypeOf<"struct">;
  /** Of its class or function, by which a class names its friends. */
  name?: string;
  /** The scope of the `for` or `if` whose body this is. Its names cannot be declared again here. */
  head?: Scope;
  /** Inside a pack expansion: the packs, whose names stand for one item each. */
  packs?: Map<string, Entity[]>;
  private deferred?: Map<string, (() => void)[]>;

  constructor(
    readonly parent?: Scope,
    private readonly provider?: Provider,
  ) {}

  use(namespace: Scope) {
    if (namespace !== this && !this.used.includes(namespace)) this.used = [...this.used, namespace];
  }

  /** Puts a declaration off until its name is looked up. */
  defer(name: string, declare: () => void) {
    this.deferred ??= new Map();
    this.deferred.set(name, [...(this.deferred.get(name) ?? []), declare]);
  }

  /** Without what it inherits. */
  local(name: string): Entity | undefined {
    const waiting = this.deferred?.get(name);
    if (waiting) {
      this.deferred?.delete(name);
      for (const declare of waiting) declare();
    }
    return this.entities.get(name) ?? this.provider?.find(name);
  }

  own(name: string): Entity | undefined {
    let entity = this.local(name);
    for (let index = 0; !entity && index < this.bases.length; index++) entity = this.bases[index].own(name);
    return entity;
  }

  /** As after a `::`. */
  qualified(name: string, seen: Scope[] = []): Entity | undefined {
    let entity = this.own(name);
    if (seen.includes(this)) return entity;
    seen.push(this);
    for (const namespace of this.used) entity ??= namespace.qualified(name, seen);
    return entity;
  }

  /** What a `using namespace` brings in counts as declared far out: the program's own names hide it. */
  find(name: string, accepts?: (entity: Entity) => boolean): Entity | undefined {
    let namespaces = NO_SCOPES;
    let entity: Entity | undefined;
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      entity = scope.own(name);
      if (entity && accepts?.(entity) === false) entity = undefined;
      if (entity && scope.parent) return entity;
      if (scope.used.length) namespaces = [...namespaces, ...scope.used];
    }
    let unmodelled: Entity | undefined;
    for (const namespace of namespaces) {
      const brought = namespace.qualified(name);
      if (brought?.kind === "unmodelled") unmodelled = brought;
      else if (brought && accepts?.(brought) !== false) return brought;
    }
    return entity ?? unmodelled;
  }

  /** The nearest scope, from this one outwards, that passes the test. */
  closest(test: (scope: Scope) => unknown): Scope | undefined {
    let scope: Scope | undefined = this;
    while (scope && !test(scope)) scope = scope.parent;
    return scope;
  }

  ownNames(): string[] {
    const inherited = this.bases.flatMap((base) => base.ownNames());
    const own = [...this.entities.keys(), ...(this.deferred?.keys() ?? []), ...(this.provider?.names() ?? [])];
    return [...own, ...inherited].filter((name) => !/^[(~]|[ :]/.test(name));
  }

  /** The innermost first. */
  visibleNames(): string[] {
    const used = this.used.flatMap((namespace) => namespace.ownNames());
    return this.ownNames().concat(used, this.parent?.visibleNames() ?? []);
  }
}
