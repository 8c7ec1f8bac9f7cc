// Scalars that do not lie where their type's alignment would put them.
import { sizeOf, type Type } from "../types";
import { asScalar, compact } from "./arithmetic";
import { charge } from "./machine";
import { allSet, copyBytes, memory } from "./memory";
import { type Cell, cellOf } from "./scalars";

/** No object lies this low. */
const SCRATCH = 16;

export function unalignedCell(type: Type): Cell {
  const { load, store } = cellOf(type);
  const size = sizeOf(type);
  return {
    load(address) {
      copyBytes(SCRATCH, address, size);
      return load(SCRATCH);
    },
    store(address, value) {
      store(SCRATCH, value);
      copyBytes(address, SCRATCH, size);
    },
    isSet: (address) => allSet(address, size),
  };
}

export function bitFieldCell(type: Type, { shift, width }: { shift: number; width: number }): Cell {
  const integer = type.kind === "enum" ? type.underlying : type;
  const wrap = integer.kind === "int" && integer.signed ? BigInt.asIntN : BigInt.asUintN;
  const size = Math.ceil((shift + width) / 8);
  const mask = ((1n << BigInt(width)) - 1n) << BigInt(shift);
  const bytesAt = (address: number) => {
    let bits = 0n;
    charge(10);
    for (let index = size - 1; index >= 0; index--) bits = (bits << 8n) | BigInt(memory.u8[address + index]);
    return bits;
  };
  return {
    load: (address) => asScalar(compact(wrap(width, bytesAt(address) >> BigInt(shift)))),
    store(address, value) {
      let bits = (bytesAt(address) & ~mask) | ((BigInt(value) << BigInt(shift)) & mask);
      for (let index = 0; index < size; index++, bits >>= 8n) memory.u8[address + index] = Number(bits & 255n);
      memory.set.fill(1, address, address + size);
    },
    isSet: (address) => allSet(address, size),
  };
}
