// The closures that read and write one scalar.
import type { Span } from "../../problem";
import { type Build, type Eval, halt, machine, quote } from "../runtime/machine";
import { ALL_SET, memory } from "../runtime/memory";
import { type Cell, cellOf, POINTER_CELL, storeWord } from "../runtime/scalars";
import { NULLPTR, sizeOf, type Type } from "../types";
import { built, described, slot as inFrame, load, store } from "../wasm/forms";

export const constantReader = (value: number): Eval =>
  described(
    () => value,
    () => value,
  );

export const frameAddress = (slot: number): Eval =>
  described(
    () => machine.frame + slot,
    () => inFrame(slot),
  );

/** Reads the pointer in a slot that always has one. */
export const pointerInFrame = (slot: number): Eval =>
  described(
    () => POINTER_CELL.load(machine.frame + slot),
    () => load(NULLPTR, inFrame(slot)),
  );

export function uninitialized(at: Span): never {
  halt(
    "PG-uninitialized",
    at,
    `${quote(at)} is read before it has been given a value.`,
    "Initialize it where it is declared; `{}` makes it zero.",
  );
}

function slotReader(type: Type, slot: number, at: Span): Eval | undefined {
  if (sizeOf(type) !== 4) return undefined;
  if (type.kind === "float") {
    return () => {
      const index = (machine.frame + slot) >> 2;
      return memory.set32[index] === ALL_SET ? memory.f32[index] : uninitialized(at);
    };
  }
  if (type.kind !== "int") return undefined;
  if (type.signed) {
    return () => {
      const index = (machine.frame + slot) >> 2;
      return memory.set32[index] === ALL_SET ? memory.i32[index] : uninitialized(at);
    };
  }
  return () => {
    const index = (machine.frame + slot) >> 2;
    return memory.set32[index] === ALL_SET ? memory.u32[index] : uninitialized(at);
  };
}

/** With `slot`, that is where in the frame `locate` leads. */
export function loading(type: Type, locate: Eval, slot: number | undefined, at: Span): Eval {
  const fast = slot === undefined ? undefined : slotReader(type, slot, at);
  return described(fast ?? cellReader(cellOf(type), locate, at), () => load(type, locate, () => uninitialized(at)));
}

export function cellReader({ load, isSet }: Cell, locate: Eval, at: Span): Eval {
  return () => {
    const address = locate();
    return isSet(address) ? load(address) : uninitialized(at);
  };
}

export const storing = (type: Type, read: Eval): Build =>
  described(storer(type, read), () => built((address) => store(type, address, read)));

function storer(type: Type, read: Eval): Build {
  if (type.id === "float") {
    return (address) => {
      const result = read();
      memory.f32[address >> 2] = result;
      memory.set32[address >> 2] = ALL_SET;
    };
  }
  const { store } = cellOf(type);
  if (store === storeWord) return (address) => storeWord(address, read());
  return (address) => store(address, read());
}
