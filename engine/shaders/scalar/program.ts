// A shader with its calls inlined and its values taken apart: the one form that the CPU runs and GLSL ES is written from.
import type { BufferSlot, ImageOperands, ImageUse, Port } from "../ports";
import type { Primitive, View } from "./primitives";

/** Holds 32 bits. A variable is written by any `move` or `put`; every other register by one statement at most. */
export type Register = number;

/** Up to so many candidates, a `pick` or a `put` is best written as comparisons. */
export const MAX_CHOICES = 8;

export type Memory = BufferSlot | "shared";

/** The word at `offset` plus, where `from` ends with one, the value of a register. */
export interface Access {
  memory: Memory;
  offset: number;
  /** It was moved out of a branch, so it may never have been meant to happen. */
  speculative?: boolean;
}

/** Gets the bits of its operands, and the lanes that have come to it: `lanes[0]` to `lanes[count - 1]`. */
export type Hearing = (operands: Int32Array[], lanes: Int32Array, count: number) => void;

export type Action =
  | { kind: "compute"; primitive: Primitive }
  /** From an index and the candidates; 0 where it is out of range. */
  | { kind: "pick" }
  /** From an index and a value, to the one candidate in `to`. */
  | { kind: "put" }
  | ({ kind: "load" } & Access)
  /** From the value. */
  | ({ kind: "store" } & Access)
  /** In bytes. */
  | { kind: "size"; memory: BufferSlot }
  | { kind: "derivative"; axis: "x" | "y"; coarse: boolean }
  /** The operands are indices into `from`. */
  | { kind: "image"; use: ImageUse; operands: ImageOperands<number> }
  | { kind: "isHelper" }
  /** From an index into an array of `count` descriptors. The CPU remembers one that is out of range. */
  | { kind: "indexes"; set: number; binding: number; count: number }
  /** Only in a program that is traced. */
  | { kind: "note"; hear: Hearing }
  | { kind: "discard"; demotes: boolean }
  /** Leaves the block or loop with this label. */
  | { kind: "break"; label: number }
  | { kind: "if"; body: Statement[]; otherwise: Statement[] }
  | { kind: "block" | "loop"; label: number; body: Statement[] }
  /** One invocation after the other. */
  | { kind: "atomic"; body: Statement[] };

export type Statement = Action & { to: Register[]; from: Register[]; line?: number };

export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

export interface RegisterPort {
  port: Port;
  register: Register;
}

export interface Program {
  /** Straight code that is the same for every invocation. */
  prologue: Statement[];
  body: Statement[];
  constants: Map<Register, number>;
  /** Those of one array have consecutive numbers. */
  variables: Map<Register, View>;
  inputs: RegisterPort[];
  outputs: RegisterPort[];
  sharedWords: number;
}

export const bodiesOf = (statement: Statement): Statement[][] =>
  statement.kind === "if" ? [statement.body, statement.otherwise] : "body" in statement ? [statement.body] : [];

/** Visits every statement, each before those that it holds. */
export function walk(statements: Statement[], visit: (statement: Statement) => void): void {
  for (const statement of statements) {
    visit(statement);
    for (const body of bodiesOf(statement)) walk(body, visit);
  }
}

export function contains(statements: Statement[], test: (statement: Statement) => boolean): boolean {
  return statements.some((statement) => test(statement) || bodiesOf(statement).some((body) => contains(body, test)));
}

export const writesResource = (statement: Statement): boolean =>
  statement.kind === "store"
    ? statement.memory !== "shared"
    : statement.kind === "image" && statement.use.action === "write";

export const memoryKey = (memory: Memory): string =>
  typeof memory === "string" ? memory : `${memory.set}.${memory.binding}.${memory.element}`;

export function mapOperands<A, B>(operands: ImageOperands<A>, map: (operand: A) => B): ImageOperands<B> {
  const mapped = Object.entries(operands).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.map(map) : map(value),
  ]);
  return Object.fromEntries(mapped);
}
