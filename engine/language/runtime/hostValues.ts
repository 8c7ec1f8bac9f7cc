// The program's memory as the library sees it.
import type { Callback, HostResult, HostValue, Origin, Sequence, Shape, View } from "../library";
import { plainSpan } from "../text/source";
import {
  alignOf,
  isHandle,
  type Layout,
  quoteType,
  sizeOf,
  spell,
  type Type,
  type TypeOf,
  unqualified,
} from "../types";
import { addressOf, blockOf, describeBlock, usableAddress } from "./blocks";
import { type Destination, ProgramPointer, storeHostResult } from "./hostResults";
import { charge, halt } from "./machine";
import { ALL_SET, allSet, memory, writeBytes } from "./memory";
import { isSpare, objectsAt, typeCopied } from "./paths";
import { cellOf } from "./scalars";
import { shapeOf } from "./shapes";
import { accessBytes, readString } from "./strings";
import { vectorData, vectorLength } from "./vectors";

const READ_STEPS = 12;

/** Where a value came from: what to call it in an error, and how to resolve the types that the library names. */
export interface Via extends Destination {
  label: string;
  callback(target: number, signature: TypeOf<"function">): Callback;
  resolve(spelling: string): Type;
}

function nameAt(pointer: number): string | undefined {
  const block = blockOf(pointer);
  if (!block || block.owner.kind === "unchecked") return undefined;
  const path = objectsAt(block, addressOf(pointer)).at(-1)?.path;
  if (block.owner.name) return `\`${path}\``;
  return path ? `\`${path}\` of ${describeBlock(block)}` : undefined;
}

function unset(pointer: number, { label }: Via): never {
  const declaration = blockOf(pointer)?.owner.declaration;
  halt(
    "PG-uninitialized",
    undefined,
    `This call reads ${nameAt(pointer) ?? `what ${label} points to`}, which has not been given a value.`,
    `Set it, or start from zero with \`{}\`${declaration ? ` where it is declared, on line ${declaration.line}` : ""}.`,
  );
}

export class HostPointer<T = HostValue> extends ProgramPointer implements Sequence<T> {
  constructor(
    pointer: number,
    private readonly element: Type,
    private readonly via: Via,
    /** Only of an array or a vector. */
    readonly length = 0,
    /** Where this pointer is stored, if it is a member. */
    private readonly holder = 0,
  ) {
    super(pointer);
  }

  get address(): number {
    return addressOf(this.pointer);
  }

  private get subject(): string {
    const name = (this.holder && nameAt(this.holder)) || this.via.label;
    return name[0].toUpperCase() + name.slice(1);
  }

  private reach(offset: number, size: number): number {
    const pointer = this.pointer && this.pointer + Math.min(offset, 2 ** 27);
    if (usableAddress(pointer, size) < 0) accessBytes(pointer, size, this.subject);
    return pointer;
  }

  private elementAt(index: number): number {
    const size = sizeOf(this.element);
    const pointer = this.reach(index * size, size);
    if (addressOf(pointer) % alignOf(this.element) === 0) return pointer;
    halt("PG-undefined-behavior", undefined, `${this.subject} is not aligned for ${quoteType(this.element)}.`);
  }

  at(index: number): T {
    return hostValueAt(this.elementAt(index), this.element, this.via) as T;
  }

  exact(index: number, member?: string): bigint {
    const { element } = this;
    const part = element.kind === "struct" ? element.layout.members.find(({ name }) => name === member) : undefined;
    const pointer = this.elementAt(index) + (part?.offset ?? 0);
    const cell = cellOf(part?.type ?? element);
    return cell.isSet(addressOf(pointer)) ? BigInt(cell.load(addressOf(pointer))) : unset(pointer, this.via);
  }

  set(index: number, value: HostResult, keep?: readonly string[]) {
    storeHostResult(addressOf(this.elementAt(index)), this.element, value, this.via, keep);
  }

  write(bytes: Uint8Array) {
    if (bytes.length === 0) return;
    charge(20 + (bytes.length >> 4));
    writeBytes(addressOf(this.reach(0, bytes.length)), bytes);
  }

  get available(): number {
    if (!this.pointer) return 0;
    this.reach(0, 0);
    return Math.floor(((blockOf(this.pointer)?.end ?? 0) - this.address) / sizeOf(this.element));
  }

  as<U>(type: string): HostPointer<U> {
    return new HostPointer<U>(this.pointer, this.via.resolve(type), this.via, 0, this.holder);
  }

  bytes(count: number): Uint8Array {
    if (count === 0) return new Uint8Array();
    const start = addressOf(this.reach(0, count));
    charge(20 + (count >> 2));
    if (!allSet(start, count)) this.allowOnlySpareUnset(start, count);
    return memory.u8.slice(start, start + count);
  }

  rawBytes(count: number): Uint8Array {
    if (count === 0) return new Uint8Array();
    const start = addressOf(this.reach(0, count));
    charge(20 + (count >> 4));
    const bytes = memory.u8.slice(start, start + count);
    return allSet(start, count) ? bytes : bytes.map((byte, index) => (memory.set[start + index] ? byte : 0));
  }

  private allowOnlySpareUnset(start: number, count: number) {
    const block = blockOf(this.pointer);
    const marks = memory.set.subarray(start, start + count);
    // Only the first byte of each word without a value is looked into.
    for (let index = marks.indexOf(0); index >= 0 && block; index++) {
      if (index >= count) break;
      if (marks[index] || (index > 0 && !marks[index - 1] && (start + index) % 4)) continue;
      charge(20);
      if (!isSpare(block, start + index)) unset(this.pointer + index, this.via);
    }
  }

  text(): string {
    return readString(this.pointer, this.subject);
  }

  shape(count: number): Shape | undefined {
    const type = typeCopied(blockOf(this.pointer), this.address, count);
    return type && shapeOf(type);
  }

  origin(index: number): Origin | undefined {
    const block = blockOf(this.pointer);
    const declaration = block?.owner.declaration;
    if (!block?.alive || !block.owner.name || !declaration) return undefined;
    const address = this.address + index * sizeOf(this.element);
    const starting = objectsAt(block, address).filter(({ offset }) => offset === 0);
    const found =
      starting.find(({ type }) => type.id === this.element.id) ?? starting.find(({ type }) => type.kind !== "array");
    return found && { path: found.path, type: spell(unqualified(found.type)), declaration: plainSpan(declaration) };
  }
}

const POINTER = Symbol("pointer");
const VIA = Symbol("via");
type ViewState = { [POINTER]: number; [VIA]: Via };

const viewPrototypes = new WeakMap<Layout, object>();

function getterOf(type: Type, offset: number): (this: ViewState) => HostValue {
  // Most members are enums, flags and counts.
  const numbers = type.kind === "enum" ? type.underlying : type;
  const isWord = numbers.kind === "int" && numbers.size === 4;
  return function () {
    const index = addressOf(this[POINTER] + offset) >> 2;
    if (!isWord || memory.set32[index] !== ALL_SET) return hostValueAt(this[POINTER] + offset, type, this[VIA]);
    charge(READ_STEPS);
    return numbers.signed ? memory.i32[index] : memory.u32[index];
  };
}

function viewOf(pointer: number, layout: Layout, via: Via): View {
  let prototype = viewPrototypes.get(layout);
  if (!prototype) {
    prototype = {};
    for (const { name, type, offset } of layout.members) {
      Object.defineProperty(prototype, name, { enumerable: true, get: getterOf(type, offset) });
    }
    viewPrototypes.set(layout, prototype);
  }
  const view = Object.create(prototype);
  view[POINTER] = pointer;
  view[VIA] = via;
  return view;
}

export function hostScalar(value: number, type: Type, via: Via, holder?: number): HostValue {
  if (type.kind !== "pointer" || isHandle(type)) return Number(value);
  if (!value) return null;
  return type.to.kind === "function" ? via.callback(value, type.to) : new HostPointer(value, type.to, via, 0, holder);
}

/** `pointer` is known to be usable. */
export function hostValueAt(pointer: number, type: Type, via: Via): HostValue {
  charge(READ_STEPS);
  const address = addressOf(pointer);
  switch (type.kind) {
    case "struct":
      return viewOf(pointer, type.layout, via);
    case "array":
      return new HostPointer(pointer, type.element, via, type.length);
    case "vector":
      return new HostPointer(vectorData(address), type.element, via, vectorLength(address));
    case "glm":
      if (!allSet(address, sizeOf(type))) unset(pointer, via);
      return memory.f32.slice(address >> 2, (address + sizeOf(type)) >> 2);
    default: {
      const cell = cellOf(type);
      return cell.isSet(address) ? hostScalar(cell.load(address), type, via, pointer) : unset(pointer, via);
    }
  }
}
