// WebAssembly's binary format, for a module with one function and an imported memory.
import type { Rep } from "./forms";

export const OP = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  branch: 0x0c,
  branchIf: 0x0d,
  return: 0x0f,
  call: 0x10,
  drop: 0x1a,
  get: 0x20,
  set: 0x21,
  isZero: 0x45,
} as const;

export const NO_TYPE = 0x40;

export const TYPES: Record<Rep, number> = { i32: 0x7f, u32: 0x7f, i64: 0x7e, u64: 0x7e, f32: 0x7d, f64: 0x7c };

export const isWide = (rep: Rep | undefined) => rep === "i64" || rep === "u64";

export function unsigned(value: number): number[] {
  const bytes: number[] = [];
  for (; value > 127; value >>>= 7) bytes.push((value & 127) | 128);
  bytes.push(value);
  return bytes;
}

function signed(value: bigint): number[] {
  const bytes: number[] = [];
  for (; value > 63n || value < -64n; value >>= 7n) bytes.push(Number(value & 127n) | 128);
  bytes.push(Number(value & 127n));
  return bytes;
}

export function constant(value: number | bigint, rep: Rep): number[] {
  if (rep === "f32") return [0x43, ...new Uint8Array(Float32Array.of(Number(value)).buffer)];
  if (rep === "f64") return [0x44, ...new Uint8Array(Float64Array.of(Number(value)).buffer)];
  return [isWide(rep) ? 0x42 : 0x41, ...signed(BigInt.asIntN(isWide(rep) ? 64 : 32, BigInt(value)))];
}

export interface Signature {
  parameters: readonly Rep[];
  result?: Rep;
}

const list = (items: number[][]) => unsigned(items.length).concat(items.flat());
const sized = (bytes: number[]) => unsigned(bytes.length).concat(bytes);
const section = (id: number, items: number[][]) => [id].concat(sized(list(items)));
const name = (text: string) => sized([...text].map((character) => character.charCodeAt(0)));

const typeOf = ({ parameters, result }: Signature) => [
  0x60,
  ...sized(parameters.map((rep) => TYPES[rep])),
  ...sized(result ? [TYPES[result]] : []),
];

/** It imports `js.memory` and the functions `js[0]`, `js[1]` and so on, and exports `run`. */
export function moduleOf(imports: readonly Signature[], own: Signature, locals: readonly Rep[], code: number[]) {
  const count = unsigned(imports.length);
  const body = list(locals.map((rep) => [1, TYPES[rep]])).concat(code, OP.end);
  const functions = imports.map((_, index) => [...name("js"), ...name(String(index)), 0, ...unsigned(index)]);
  return new Uint8Array(
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
      section(1, [...imports, own].map(typeOf)),
      section(2, [...functions, [...name("js"), ...name("memory"), 2, 0, 1]]),
      section(3, [count]),
      section(7, [[...name("run"), 0, ...count]]),
      section(10, [sized(body)]),
    ),
  );
}
