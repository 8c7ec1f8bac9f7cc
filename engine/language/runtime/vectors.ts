// A std::vector is 24 bytes: the number of its elements' block, its length and its capacity.
import { sizeOf, type Type } from "../types";
import { type Block, blockById, closeBlock, makePointer, type Owner, openBlock } from "./blocks";
import { type Build, charge, halt, machine } from "./machine";
import { ALL_SET, allocate, copyBytes, fillBytes, memory, reallocate, release } from "./memory";
import { copier, destroyer, isPlain, type Transfer } from "./objects";

const ALLOCATION_STEPS = 80;

function damaged(): never {
  halt(
    "PG-undefined-behavior",
    undefined,
    "A `std::vector` is used before it is constructed, or its bytes were overwritten.",
  );
}

export function vectorLength(vector: number): number {
  if (memory.set32[vector >> 2] !== ALL_SET) damaged();
  return memory.i32[(vector >> 2) + 1];
}

export const vectorCapacity = (vector: number) => memory.i32[(vector >> 2) + 2];

export function vectorBlock(vector: number): Block | undefined {
  const id = memory.i32[vector >> 2];
  if (id === 0) return undefined;
  const block = blockById(id);
  return block?.alive && block.owner.kind === "elements" ? block : damaged();
}

export const vectorStart = (vector: number) => vectorBlock(vector)?.start ?? 0;

export function vectorData(vector: number): number {
  const block = vectorBlock(vector);
  return block ? makePointer(block.id, block.start) : 0;
}

/** The operations of vectors with one type of element. Each takes the address of a vector. */
export class VectorOf {
  readonly stride: number;
  readonly copyElement: Transfer;
  private readonly destroyElement?: Build;
  private readonly owner: Owner;

  constructor(readonly element: Type) {
    this.stride = sizeOf(element);
    this.copyElement = copier(element);
    this.destroyElement = destroyer(element);
    this.owner = { kind: "elements", type: element };
  }

  /** Makes an empty one in raw memory. */
  construct(vector: number, capacity = 0) {
    fillBytes(vector, 24);
    this.reserve(vector, capacity);
  }

  reserve(vector: number, capacity: number) {
    if (capacity <= vectorCapacity(vector)) return;
    charge(ALLOCATION_STEPS);
    const old = vectorBlock(vector);
    const used = old ? old.end - old.start : 0;
    const size = capacity * this.stride;
    const start = old ? reallocate(old.start, vectorCapacity(vector) * this.stride, used, size) : allocate(size);
    const block = openBlock(start, used, old?.owner ?? this.owner);
    if (old) {
      old.movedAt = machine.site;
      closeBlock(old);
    }
    memory.i32[vector >> 2] = block.id;
    memory.i32[(vector >> 2) + 2] = capacity;
  }

  /** Opens raw room for `count` elements before `index`, growing as libstdc++ does, and gives its address. */
  open(vector: number, index: number, count: number): number {
    const length = vectorLength(vector);
    if (length + count > vectorCapacity(vector)) this.reserve(vector, length + Math.max(length, count));
    const block = vectorBlock(vector);
    if (!block) return 0;
    const gap = block.start + index * this.stride;
    if (index < length) copyBytes(gap + count * this.stride, gap, block.end - gap);
    block.end += count * this.stride;
    memory.i32[(vector >> 2) + 1] = length + count;
    return gap;
  }

  erase(vector: number, index: number, count: number) {
    const block = vectorBlock(vector);
    if (!block) return;
    const gap = block.start + index * this.stride;
    const size = count * this.stride;
    if (this.destroyElement) this.each(gap, count, this.destroyElement);
    copyBytes(gap, gap + size, block.end - gap - size);
    block.end -= size;
    memory.i32[(vector >> 2) + 1] -= count;
  }

  each(start: number, count: number, action: Build) {
    charge(count * (3 + (this.stride >> 4)));
    for (let index = 0; index < count; index++) action(start + index * this.stride);
  }

  copyElements(to: number, from: number, count: number) {
    if (isPlain(this.element)) copyBytes(to, from, count * this.stride);
    else this.each(to, count, (address) => this.copyElement(address, from + address - to));
  }

  copy(to: number, from: number) {
    const length = vectorLength(from);
    this.construct(to);
    this.copyElements(this.open(to, 0, length), vectorStart(from), length);
  }

  /** Moves the elements of `from`, which is used up, to before `index`. */
  absorb(vector: number, index: number, from: number) {
    const length = vectorLength(from);
    copyBytes(this.open(vector, index, length), vectorStart(from), length * this.stride);
    const block = vectorBlock(from);
    if (block) this.free(from, block);
  }

  /** Keeps the memory where it suffices, as real vectors do: pointers into it stay good. */
  assign(to: number, from: number) {
    this.erase(to, 0, vectorLength(to));
    this.absorb(to, 0, from);
  }

  destroy(vector: number) {
    const block = vectorBlock(vector);
    if (!block) return;
    if (this.destroyElement) this.each(block.start, vectorLength(vector), this.destroyElement);
    this.free(vector, block);
  }

  private free(vector: number, block: Block) {
    release(block.start, vectorCapacity(vector) * this.stride);
    closeBlock(block);
  }
}
