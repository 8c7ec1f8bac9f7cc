// Arithmetic on values of one type, with C's wrap-around.
import type { Span } from "../../problem";
import type { Arithmetic, IntType } from "../types";
import { halt, machine, quote } from "./machine";

/** A 64-bit integer is a number wherever that is exact, and a bigint only beyond, so `===` and `<` work on both. */
export type Wide = number | bigint;
export type Operation = (a: number, b: number) => number;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const BIGINT_STEPS = 25;

export const compact = (value: bigint): Wide => (value <= MAX_SAFE && value >= -MAX_SAFE ? Number(value) : value);

/** Compiled code calls every scalar a number; only the 64-bit operations look closer. */
export const asScalar = (value: Wide) => value as number;

function wrapWide(value: bigint, signed: boolean): number {
  machine.steps -= BIGINT_STEPS;
  return asScalar(compact(signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value)));
}

export const COMPARISONS: Record<string, Operation> = {
  "==": (a, b) => (a === b ? 1 : 0),
  "!=": (a, b) => (a !== b ? 1 : 0),
  "<": (a, b) => (a < b ? 1 : 0),
  ">": (a, b) => (a > b ? 1 : 0),
  "<=": (a, b) => (a <= b ? 1 : 0),
  ">=": (a, b) => (a >= b ? 1 : 0),
};

const EXACT: Record<string, (a: bigint, b: bigint) => bigint | undefined> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b ? a / b : undefined),
  "%": (a, b) => (b ? a % b : undefined),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << (b & 63n),
  ">>": (a, b) => a >> (b & 63n),
};

/** Without wrap-around; undefined for a division by zero. */
export function exactOperation(operator: string, a: bigint, b: bigint): bigint | undefined {
  const compare = COMPARISONS[operator];
  return compare ? BigInt(compare(asScalar(a), asScalar(b))) : EXACT[operator]?.(a, b);
}

const DOUBLE: Record<string, Operation> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

const FLOAT: Record<string, Operation> = {
  "+": (a, b) => Math.fround(a + b),
  "-": (a, b) => Math.fround(a - b),
  "*": (a, b) => Math.fround(a * b),
  "/": (a, b) => Math.fround(a / b),
};

const SIGNED: Record<string, Operation> = {
  "+": (a, b) => (a + b) | 0,
  "-": (a, b) => (a - b) | 0,
  "*": (a, b) => Math.imul(a, b),
  "/": (a, b) => (a / b) | 0,
  "%": (a, b) => (a % b) | 0,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

const UNSIGNED: Record<string, Operation> = {
  "+": (a, b) => (a + b) >>> 0,
  "-": (a, b) => (a - b) >>> 0,
  "*": (a, b) => Math.imul(a, b) >>> 0,
  "/": (a, b) => (a / b) >>> 0,
  "%": (a, b) => (a % b) >>> 0,
  "&": (a, b) => (a & b) >>> 0,
  "|": (a, b) => (a | b) >>> 0,
  "^": (a, b) => (a ^ b) >>> 0,
  "<<": (a, b) => (a << b) >>> 0,
  ">>": (a, b) => a >>> b,
};

const smallBits =
  (operation: Operation): Operation =>
  (a, b) =>
    a >>> 0 === a && b >>> 0 === b ? operation(a, b) : Number.NaN;

/** Right wherever the result is a safe integer. */
const WIDE_SHORTCUTS: Record<string, Operation> = {
  ...DOUBLE,
  "/": (a, b) => (a - (a % b)) / b,
  "%": (a, b) => a % b,
  "&": smallBits(UNSIGNED["&"]),
  "|": smallBits(UNSIGNED["|"]),
  "^": smallBits(UNSIGNED["^"]),
  "<<": (a, b) => a * 2 ** b,
  ">>": (a, b) => Math.floor(a / 2 ** b),
};

function wideOperation(operator: string, signed: boolean): Operation {
  const shortcut = WIDE_SHORTCUTS[operator];
  const exact = EXACT[operator];
  const lowest = signed ? Number.MIN_SAFE_INTEGER : 0;
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      const result = shortcut(a, b);
      if (result >= lowest && result <= Number.MAX_SAFE_INTEGER) return result + 0;
    }
    return wrapWide(exact(BigInt(a), BigInt(b)) ?? 0n, signed);
  };
}

/** For operands that already have the promoted `type`. What C++ leaves undefined halts at `at`. */
export function operation(operator: string, type: Arithmetic, at: Span): Operation {
  if (type.kind === "float") return (type.size === 4 ? FLOAT : DOUBLE)[operator];
  const apply = type.size === 8 ? wideOperation(operator, type.signed) : (type.signed ? SIGNED : UNSIGNED)[operator];
  if (operator === "/" || operator === "%") {
    return (a, b) =>
      b === 0 ? halt("PG-division-by-zero", at, `${quote(at)} divides an integer by zero.`) : apply(a, b);
  }
  if (operator !== "<<" && operator !== ">>") return apply;
  const bits = type.size * 8;
  return (a, b) => {
    if (b >= 0 && b < bits) return apply(a, b);
    halt(
      "PG-undefined-behavior",
      at,
      `${quote(at)} shifts a ${bits}-bit value by ${b}; only 0 to ${bits - 1} are defined.`,
    );
  };
}

type Conversion = (value: number) => number;

function wrapper({ size, signed }: IntType): Conversion {
  if (size === 8)
    return (value) => (typeof value === "number" && (signed || value >= 0) ? value : wrapWide(BigInt(value), signed));
  if (size === 4) return signed ? (value) => value | 0 : (value) => value >>> 0;
  const unused = 32 - size * 8;
  return signed ? (value) => (value << unused) >> unused : (value) => (value << unused) >>> unused;
}

/** Out of range, a float gives what x86-64 gives. */
function truncation(to: IntType): Conversion {
  const wrap = wrapper(to);
  if (to.size < 4 || (to.size === 4 && to.signed))
    return (value) => wrap(Math.abs(value) < 2 ** 31 ? value | 0 : -(2 ** 31));
  if (to.size === 4) return (value) => (Math.abs(value) < 2 ** 63 ? value >>> 0 : 0);
  const highest = to.signed ? 2 ** 63 : 2 ** 64;
  return (value) => {
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return wrap(Math.trunc(value) + 0);
    return wrapWide(value >= -(2 ** 63) && value < highest ? BigInt(value) : 1n << 63n, to.signed);
  };
}

/** Undefined where every value stays as it is. */
export function conversion(from: Arithmetic, to: Arithmetic): Conversion | undefined {
  if (from.id === to.id) return undefined;
  if (to.id === "bool") return (value) => (value !== 0 ? 1 : 0);
  const wide = from.kind === "int" && from.size === 8;
  if (to.kind === "float") {
    if (to.size === 8) return wide ? Number : undefined;
    return wide ? (value) => Math.fround(Number(value)) : Math.fround;
  }
  if (from.kind === "float") return truncation(to);
  if (from.signed === to.signed ? to.size >= from.size : to.signed && to.size > from.size) return undefined;
  const wrap = wrapper(to);
  if (!wide || to.size === 8) return wrap;
  return (value) => wrap(typeof value === "number" ? value : Number(BigInt.asIntN(32, value)));
}
