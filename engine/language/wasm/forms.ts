// What a closure does, said in a few kinds of forms that can be written as WebAssembly.
// A closure without a form is simply called from there, so forms are needed only where speed is.
import type { Span } from "../../problem";
import type { Wide } from "../runtime/arithmetic";
import { type Arithmetic, INT, isArithmetic, LONG, type Type } from "../types";

/** How a number is held. An address is an `i32` and a pointer an `i64`. */
export type Rep = "i32" | "u32" | "i64" | "u64" | "f32" | "f64";

export type Closure = ((address: never) => unknown) & { form?: () => Node | undefined };

export type Node = Closure | Form | Wide;

export interface Loop {
  head: Span;
  weight: number;
  test: () => number;
  body: () => number;
  step: () => number;
  bodyFirst?: boolean;
}

export type Form =
  /** An address in the frame. */
  | { kind: "slot"; slot: number }
  | { kind: "held"; local: number; rep: Rep }
  | { kind: "hold"; value: Node; rep: Rep; use: (held: Form) => Node }
  /** Something that is built, at the address that `into` gives. */
  | { kind: "build"; at: (address: Form) => Node }
  | { kind: "into"; address: Node; build: Node }
  | { kind: "after"; effects: readonly Node[]; last: Node }
  | { kind: "choose"; test: Node; yes: Node; no: Node }
  /** Without `unset`, the marks are not looked at. */
  | { kind: "load"; type: Arithmetic; address: Node; unset?: () => never }
  | { kind: "store"; type: Arithmetic; address: Node; value: Node; unmarked?: boolean }
  | { kind: "copy"; to: Node; from: Node; size: number }
  /** Makes bytes zero, with or without a value. */
  | { kind: "clear"; address: Node; size: number; set: boolean }
  /** Only the count of a shift has a type of its own. Without `at`, it cannot fail. */
  | { kind: "operation"; operator: string; type: Arithmetic; a: Node; b: Node; count?: Arithmetic; at?: Span }
  | { kind: "conversion"; from: Arithmetic; to: Arithmetic; value: Node }
  /** A call of JavaScript. One that is `pure` neither fails nor looks at the machine. */
  | { kind: "apply"; run: (...values: number[]) => unknown; values: [Node, Rep][]; rep?: Rep; pure?: boolean }
  /** Each ends with a signal. */
  | { kind: "statements"; list: readonly Node[] }
  /** The objects that `body` makes end with it. */
  | { kind: "scope"; body: Node }
  | { kind: "charge"; steps: number }
  | { kind: "loop"; loop: Loop }
  /** `starts` says which statement of the list each case begins at. */
  | {
      kind: "switch";
      value: Node;
      type: Arithmetic;
      starts: ReadonlyMap<number | "default", number>;
      list: readonly Node[];
    }
  /** Gives the function its scalar result. */
  | { kind: "result"; value: Node; rep: Rep }
  | {
      kind: "call";
      callee: { frameSize: number };
      at: Span;
      /** Runs as part of the caller. `address` is where an object is to be made. */
      fill: (frame: Form, address: Node) => Node;
      body: Node;
      rep?: Rep;
    };

/** The form is asked for only once a loop is hot, and so when all around it is compiled. */
export function described<T extends Closure>(closure: T, form: () => Node | undefined): T {
  closure.form = form;
  return closure;
}

/** The numbers that a scalar or a reference is made of. */
export const numbersOf = (type: Type): Arithmetic =>
  isArithmetic(type) ? type : type.kind === "enum" ? type.underlying : LONG;

export function repOf(given: Type): Rep {
  const type = numbersOf(given);
  if (type.kind === "float") return type.size === 4 ? "f32" : "f64";
  if (type.size === 8) return type.signed ? "i64" : "u64";
  return type.size === 4 && !type.signed ? "u32" : "i32";
}

export const slot = (offset: number): Form => ({ kind: "slot", slot: offset });
export const hold = (value: Node, rep: Rep, use: (held: Form) => Node): Form => ({ kind: "hold", value, rep, use });
export const built = (at: (address: Form) => Node): Form => ({ kind: "build", at });
export const into = (address: Node, build: Node): Form => ({ kind: "into", address, build });
export const after = (effects: readonly Node[], last: Node = 0): Form => ({ kind: "after", effects, last });
export const choose = (test: Node, yes: Node, no: Node): Form => ({ kind: "choose", test, yes, no });
export const statements = (list: readonly Node[]): Form => ({ kind: "statements", list });
export const charging = (steps: number): Form => ({ kind: "charge", steps });

export const load = (type: Type, address: Node, unset?: () => never): Form => ({
  kind: "load",
  type: numbersOf(type),
  address,
  unset,
});

export const store = (type: Type, address: Node, value: Node): Form => ({
  kind: "store",
  type: numbersOf(type),
  address,
  value,
});

export const operate = (type: Arithmetic, a: Node, operator: string, b: Node, at?: Span, count?: Arithmetic): Form => ({
  kind: "operation",
  operator,
  type,
  a,
  b,
  at,
  count,
});

export const plus = (address: Node, offset: Node): Form => operate(INT, address, "+", offset);

export const converted = (value: Node, from: Arithmetic, to: Arithmetic): Node =>
  from.id === to.id ? value : { kind: "conversion", from, to, value };

export const apply = (run: (...values: number[]) => unknown, values: [Node, Rep][], rep?: Rep, pure = false): Form => ({
  kind: "apply",
  run,
  values,
  rep,
  pure,
});

/** Evaluates them in their order. */
export function holdAll(values: readonly Node[], rep: Rep, use: (held: Form[]) => Node, held: Form[] = []): Node {
  if (held.length === values.length) return use(held);
  return hold(values[held.length], rep, (next) => holdAll(values, rep, use, [...held, next]));
}
