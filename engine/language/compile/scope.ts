import type { Span } from "../../problem";
import type { Member, Type, TypeOf } from "../types";
import type { Context, Frame } from "./context";
import type { Overload } from "./functions";
import type { HostFunction } from "./hostCalls";
import type { Place, Value } from "./value";

export interface Variable {
  name: string;
  /** As declared, so it may be a reference. */
  type: Type;
  /** Absent for static storage, which every function can reach. */
  frame?: Frame;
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
}

export interface BuiltinCall {
  name: string;
  span: Span;
  args: Value[];
  /** Explicit template arguments. */
  types: Type[];
}

export type Builtin = (c: Context, call: BuiltinCall) => Value;

export type Entity =
  | { kind: "variable"; variable: Variable }
  | { kind: "constant"; type: Type; value: number }
  | { kind: "member"; member: Member; of: TypeOf<"struct"> }
  | { kind: "type"; type: Type }
  | { kind: "template"; name: string }
  | { kind: "functions"; overloads: Overload[] }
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

export class Scope {
  readonly entities = new Map<string, Entity>();
  /** Namespaces brought in by `using namespace`. */
  readonly used = new Set<Scope>();
  /** Each says whether the end of this scope has something to do for one of its variables. */
  readonly cleanups: (() => boolean)[] = [];
  /** The lines of its declarations, for the message about a second one. */
  readonly lines = new Map<string, number>();

  /** The file's scope or a namespace: its variables are static, and it may hold functions. */
  isNamespace = false;
  isStruct = false;
  /** The scope of the `for` or `if` whose body this is. Its names cannot be declared again here. */
  head?: Scope;

  constructor(
    readonly parent?: Scope,
    private readonly provider?: Provider,
  ) {}

  own(name: string): Entity | undefined {
    return this.entities.get(name) ?? this.provider?.find(name);
  }

  /** What a `using namespace` brings in counts as declared far out: the program's own names hide it. */
  find(name: string): Entity | undefined {
    let brought: Entity | undefined;
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const entity = scope.own(name);
      if (entity) return scope.parent || !brought || brought.kind === "unmodelled" ? entity : brought;
      for (const namespace of scope.used) {
        if (!brought || brought.kind === "unmodelled") brought = namespace.own(name) ?? brought;
      }
    }
    return brought;
  }

  ownNames(): string[] {
    return [...this.entities.keys(), ...(this.provider?.names() ?? [])];
  }

  /** The innermost first. */
  visibleNames(): string[] {
    const used = [...this.used].flatMap((namespace) => namespace.ownNames());
    return this.ownNames().concat(used, this.parent?.visibleNames() ?? []);
  }

  isWithin(outer: Scope): boolean {
    return this === outer || (this.parent?.isWithin(outer) ?? false);
  }
}
