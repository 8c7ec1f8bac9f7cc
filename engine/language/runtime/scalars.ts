import type { Type } from "../types";
import { asScalar, compact, type Wide } from "./arithmetic";
import { machine } from "./machine";
import { ALL_SET, memory } from "./memory";

export interface Cell {
  /** Does not check that the bytes have a value. */
  load(address: number): number;
  store(address: number, value: number): void;
  isSet(address: number): boolean;
}

const WORD = 2 ** 32;
const isByteSet = (address: number) => memory.set[address] === 1;
const isHalfSet = (address: number) => (memory.set[address] & memory.set[address + 1]) === 1;
const isWordSet = (address: number) => memory.set32[address >> 2] === ALL_SET;
const isDoubleSet = (address: number) => (memory.set32[address >> 2] & memory.set32[(address >> 2) + 1]) === ALL_SET;

function storeByte(address: number, value: number) {
  memory.u8[address] = value;
  memory.set[address] = 1;
}

function storeHalf(address: number, value: number) {
  memory.u16[address >> 1] = value;
  memory.set[address] = 1;
  memory.set[address + 1] = 1;
}

export function storeWord(address: number, value: number) {
  memory.i32[address >> 2] = value;
  memory.set32[address >> 2] = ALL_SET;
}

function storeWide(address: number, value: Wide) {
  const exact = typeof value === "number";
  storeWord(address, exact ? value | 0 : Number(BigInt.asIntN(32, value)));
  storeWord(address + 4, exact ? Math.floor(value / WORD) : Number(value >> 32n));
}

function joinWords(high: number, low: number): number {
  if (Math.abs(high) < 2 ** 21) return high * WORD + low;
  machine.steps -= 25;
  return asScalar(compact((BigInt(high) << 32n) + BigInt(low)));
}

export const POINTER_CELL: Cell = {
  load: (address) => memory.i32[(address >> 2) + 1] * WORD + memory.u32[address >> 2],
  store: storeWide,
  isSet: isDoubleSet,
};

const FLOAT_CELL: Cell = {
  load: (address) => memory.f32[address >> 2],
  store(address, value) {
    memory.f32[address >> 2] = value;
    memory.set32[address >> 2] = ALL_SET;
  },
  isSet: isWordSet,
};

const DOUBLE_CELL: Cell = {
  load: (address) => memory.f64[address >> 3],
  store(address, value) {
    memory.f64[address >> 3] = value;
    memory.set32[address >> 2] = ALL_SET;
    memory.set32[(address >> 2) + 1] = ALL_SET;
  },
  isSet: isDoubleSet,
};

/** By size, negated for the signed types. */
const INTEGER_CELLS = new Map<number, Cell>([
  [-1, { load: (address) => memory.i8[address], store: storeByte, isSet: isByteSet }],
  [1, { load: (address) => memory.u8[address], store: storeByte, isSet: isByteSet }],
  [-2, { load: (address) => memory.i16[address >> 1], store: storeHalf, isSet: isHalfSet }],
  [2, { load: (address) => memory.u16[address >> 1], store: storeHalf, isSet: isHalfSet }],
  [-4, { load: (address) => memory.i32[address >> 2], store: storeWord, isSet: isWordSet }],
  [4, { load: (address) => memory.u32[address >> 2], store: storeWord, isSet: isWordSet }],
  [-8, { ...POINTER_CELL, load: (address) => joinWords(memory.i32[(address >> 2) + 1], memory.u32[address >> 2]) }],
  [8, { ...POINTER_CELL, load: (address) => joinWords(memory.u32[(address >> 2) + 1], memory.u32[address >> 2]) }],
]);

/** How a scalar or a reference of this type lies in memory. */
export function cellOf(type: Type): Cell {
  if (type.kind === "enum") return cellOf(type.underlying);
  if (type.kind === "float") return type.size === 4 ? FLOAT_CELL : DOUBLE_CELL;
  return (type.kind === "int" && INTEGER_CELLS.get(type.signed ? -type.size : type.size)) || POINTER_CELL;
}
