// What programs use of <cstdio>, <cstring>, <cstdlib> and <cassert>.
import { convert, toBool } from "../compile/convert";
import type { Builtin, Entity } from "../compile/scope";
import { effect, reader, rvalue } from "../compile/value";
import { typeError } from "../diagnostics";
import { charge, Exit, halt, machine, quote } from "../runtime/machine";
import { allSet, copyBytes, fillBytes, memory, writeBytes } from "../runtime/memory";
import { accessBytes, stringBytes } from "../runtime/strings";
import {
  C_STRING,
  CHAR,
  INT,
  isScalar,
  newStruct,
  pointerTo,
  quoteType,
  SIZE,
  type Type,
  UINT,
  VOID,
  withConst,
} from "../types";
import { taking } from "./builtin";
import { byteString, format, type Printed } from "./format";
import { processState, writeConsole } from "./process";

const CHARACTERS = pointerTo(CHAR);
const BYTES = pointerTo(VOID);
const CONST_BYTES = pointerTo(withConst(VOID));
const STREAM = pointerTo(newStruct("FILE", "handle"));

export const STREAMS: [string, Entity][] = [
  ["stdout", { kind: "constant", type: STREAM, value: 1 }],
  ["stderr", { kind: "constant", type: STREAM, value: 2 }],
];

/** With `variadic`, further arguments are passed as they are, with their types. */
export const cFunction = (
  returns: Type,
  parameters: Type[],
  run: (values: number[], rest: Printed[]) => number,
  variadic = false,
) =>
  taking(parameters.length, variadic ? Infinity : parameters.length, (c, { name, args, span }) => {
    const values = args.map((value, index) =>
      parameters[index]
        ? convert(c, value, parameters[index], `argument ${index + 1} of \`${name}\``)
        : rvalue(c, value),
    );
    const odd = values.find(({ type }) => !isScalar(type));
    if (odd) typeError(odd.span, `\`${name}\` cannot print ${quoteType(odd.type)}.`, "Pass its members one by one.");
    const reads = values.map(reader);
    c.frame.impure = true;
    c.weight += 30;
    const read = () => {
      const results = new Array<number>(reads.length);
      for (let index = reads.length - 1; index >= 0; index--) results[index] = reads[index]();
      machine.site = span;
      const rest = values
        .slice(parameters.length)
        .map(({ type }, index) => ({ type, value: results[parameters.length + index] }));
      return run(results.slice(0, parameters.length).map(Number), rest);
    };
    return { type: returns, span, read };
  });

const toBytes = (text: string) => Uint8Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
const text = (pointer: number, most?: number) => byteString(stringBytes(pointer, "The string", most));

const write = (bytes: string, stream = 1) => writeConsole(stream === 2 ? "stderr" : "stdout", bytes);

const formatted = (pointer: number, rest: Printed[]) => format(byteString(stringBytes(pointer, "The format")), rest);

function store(pointer: number, bytes: string) {
  charge(60 + 8 * bytes.length);
  if (bytes) writeBytes(accessBytes(pointer, bytes.length, "The destination"), toBytes(bytes));
}

function printInto(pointer: number, room: number, bytes: string): number {
  if (room) store(pointer, `${bytes.slice(0, room - 1)}\0`);
  return bytes.length;
}

const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b));

function comparedBytes(pointer: number, size: number): string {
  const start = accessBytes(pointer, size, "This argument of `memcmp`");

  if (!allSet(start, size))
    halt("PG-uninitialized", undefined, "`memcmp` reads bytes that have not been given a value.");
  return byteString(memory.u8.subarray(start, start + size));
}

const move = cFunction(BYTES, [BYTES, CONST_BYTES, SIZE], ([to, from, size]) => {
  if (size) copyBytes(accessBytes(to, size, "The destination"), accessBytes(from, size, "The source"), size);
  return to;
});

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

export const C_FUNCTIONS: Record<string, Builtin> = {
  printf: cFunction(INT, [C_STRING], ([pattern], rest) => write(formatted(pattern, rest)), true),
  fprintf: cFunction(
    INT,
    [STREAM, C_STRING],
    ([stream, pattern], rest) => write(formatted(pattern, rest), stream),
    true,
  ),
  snprintf: cFunction(
    INT,
    [CHARACTERS, SIZE, C_STRING],
    ([to, room, pattern], rest) => printInto(to, room, formatted(pattern, rest)),
    true,
  ),
  sprintf: cFunction(
    INT,
    [CHARACTERS, C_STRING],
    ([to, pattern], rest) => printInto(to, Infinity, formatted(pattern, rest)),
    true,
  ),
  puts: cFunction(INT, [C_STRING], ([string]) => write(`${text(string)}\n`)),
  fputs: cFunction(INT, [C_STRING, STREAM], ([string, stream]) => write(text(string), stream)),
  putchar: cFunction(INT, [INT], ([code]) => write(String.fromCharCode(code & 255)) && code),
  fflush: cFunction(INT, [STREAM], () => 0),
  memcpy: move,
  memmove: move,
  memset: cFunction(BYTES, [BYTES, INT, SIZE], ([to, byte, size]) => {
    if (size) fillBytes(accessBytes(to, size, "The destination"), size, byte);
    return to;
  }),
  memcmp: cFunction(
    INT,
    [CONST_BYTES, CONST_BYTES, SIZE],
    ([a, b, size]) => size && compare(comparedBytes(a, size), comparedBytes(b, size)),
  ),
  strlen: cFunction(SIZE, [C_STRING], ([string]) => stringBytes(string, "The string").length),
  strcmp: cFunction(INT, [C_STRING, C_STRING], ([a, b]) => compare(text(a), text(b))),
  strncmp: cFunction(INT, [C_STRING, C_STRING, SIZE], ([a, b, most]) => compare(text(a, most), text(b, most))),
  strcpy: cFunction(CHARACTERS, [CHARACTERS, C_STRING], ([to, from]) => {
    store(to, `${text(from)}\0`);
    return to;
  }),
  strncpy: cFunction(CHARACTERS, [CHARACTERS, C_STRING, SIZE], ([to, from, size]) => {
    const copied = text(from, size);
    if (size) fillBytes(accessBytes(to, size, "The destination"), size);
    store(to, copied);
    return to;
  }),
  rand: cFunction(INT, [], () => {
    machine.random ??= seedRandom(1);
    return nextRandom(machine.random);
  }),
  srand: cFunction(VOID, [UINT], ([seed]) => {
    machine.random = seedRandom(seed);
    return 0;
  }),
  exit: cFunction(VOID, [INT], ([code]) => {
    processState().exitCode = code & 255;
    throw new Exit();
  }),
  abort: cFunction(VOID, [], () => halt("PG-abort", undefined, "The program calls `abort`.")),
  assert: taking(1, 1, (c, { args: [condition], span }) => {
    const holds = reader(toBool(c, condition));
    return effect(
      span,
      () => holds() || halt("PG-assert", span, `This assertion fails: ${quote(condition.span)} is false.`),
    );
  }),
};
