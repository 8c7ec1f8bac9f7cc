// <stdlib.h>, <assert.h> and the clock.
import { toBool } from "../../compile/convert";
import type { Builtin } from "../../compile/scope";
import { effect, reader } from "../../compile/value";
import { compact } from "../../runtime/arithmetic";
import { allocateHeap, freeHeap, heapSize } from "../../runtime/heap";
import { charge, Exit, halt, quote } from "../../runtime/machine";
import { POINTER_CELL } from "../../runtime/scalars";
import { accessBytes } from "../../runtime/strings";
import {
  type Arithmetic,
  C_STRING,
  DOUBLE,
  FLOAT,
  INT,
  type IntType,
  LONG,
  LONG_LONG,
  pointerTo,
  SIZE,
  UINT,
  ULONG,
  ULONG_LONG,
  VOID,
} from "../../types";
import { BYTES, CHARACTERS, native, taking } from "../builtin";
import { textAt } from "../bytes";
import { FLOATING, fitted, floatOf, integerOf, integerPattern } from "../numerals";
import { perRun, processState } from "../process";
import { OUT_OF_RANGE, setError } from "./errno";

const END_POINTER = pointerTo(CHARACTERS);
const LONGEST_NUMBER = 2000;

/** The number at the start of a string, after white space. Where it ends is stored at `end`. */
function leadingNumber(pointer: number, end: number, pattern: RegExp): string {
  const text = textAt(pointer, LONGEST_NUMBER);
  const rest = text.replace(/^[ \t-\r]+/, "");
  const match = pattern.exec(rest)?.[0] ?? "";
  if (end)
    POINTER_CELL.store(
      accessBytes(end, 8, "The end pointer"),
      pointer + (match ? text.length - rest.length + match.length : 0),
    );
  return match;
}

function toInteger(text: number, end: number, base: number, signed: boolean): bigint {
  if (base < 0 || base === 1 || base > 36) return 0n;
  const { value, overflows } = fitted(integerOf(leadingNumber(text, end, integerPattern(base)), base), 64, signed);
  if (overflows) setError(OUT_OF_RANGE);
  return value;
}

function toFloat(text: number, end: number, type: Arithmetic): number {
  const match = leadingNumber(text, end, FLOATING);
  const exact = match ? floatOf(match) : 0;
  const value = type.size === 4 ? Math.fround(exact) : exact;
  if (Math.abs(value) === Infinity && /\d/.test(match)) setError(OUT_OF_RANGE);
  return value;
}

const strtol = (type: IntType) =>
  native(type, [C_STRING, END_POINTER, INT], (text, end, base) => compact(toInteger(text, end, base, type.signed)));

const atol = (type: IntType) =>
  native(type, [C_STRING], (text) => compact(BigInt.asIntN(8 * type.size, toInteger(text, 0, 10, true))));

/** glibc's generator, so that a program draws the same picture natively. */
function seedRandom(seed: number): number[] {
  const state = [seed | 0 || 1];
  for (let index = 1; index < 31; index++)
    state.push((((16807 * state[index - 1]) % 2147483647) + 2147483647) % 2147483647);
  state.push(...state.splice(0, 3));
  for (let index = 0; index < 310; index++) nextRandom(state);
  charge(2000);
  return state;
}

function nextRandom(state: number[]): number {
  const value = (state[0] + state[28]) >>> 0;
  state.shift();
  state.push(value);
  return value >>> 1;
}

const random = perRun(() => ({ state: seedRandom(1) }));

export const STDLIB: Record<string, Builtin> = {
  __allocate: native(BYTES, [SIZE], (size) => allocateHeap(Number(size), "malloc")),
  __free: native(VOID, [BYTES], (pointer) => pointer && freeHeap(pointer, "malloc")),
  __allocated_size: native(SIZE, [BYTES], (pointer) => heapSize(pointer)),
  strtol: strtol(LONG),
  strtoll: strtol(LONG_LONG),
  strtoul: strtol(ULONG),
  strtoull: strtol(ULONG_LONG),
  strtod: native(DOUBLE, [C_STRING, END_POINTER], (text, end) => toFloat(text, end, DOUBLE)),
  strtof: native(FLOAT, [C_STRING, END_POINTER], (text, end) => toFloat(text, end, FLOAT)),
  atoi: atol(INT),
  atol: atol(LONG),
  atoll: atol(LONG_LONG),
  atof: native(DOUBLE, [C_STRING], (text) => toFloat(text, 0, DOUBLE)),
  rand: native(INT, [], () => nextRandom(random().state)),
  srand: native(VOID, [UINT], (seed) => {
    random().state = seedRandom(seed);
  }),
  exit: native(VOID, [INT], (code) => {
    processState().exitCode = code & 255;
    throw new Exit();
  }),
  abort: native(VOID, [], () => halt("PG-abort", undefined, "The program calls `abort`.")),
  assert: taking(1, 1, (c, { args: [condition], span }) => {
    const holds = reader(toBool(c, condition));
    return effect(
      span,
      () => holds() || halt("PG-assert", span, `This assertion fails: ${quote(condition.span)} is false.`),
    );
  }),
};
