// A std::vector is 24 bytes: the number of its elements' block, its length and its capacity.

import { sizeOf, type Type } from "../types";
import { type Block, blockById, closeBlock, constructIn, makePointer, type Owner, openBlock } from "./blocks";
import { forgetBlock } from "./cells";
import { type Build, charge, halt, machine } from "./machine";
import { ALL_SET, allocate, copyBytes, fillBytes, memory, reallocate, release } from "./memory";
import { assigner, copier, destroyer, isPlain, isRelocatable, mover, prefersCopy, type Transfer } from "./objects";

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
  /** Absent where copying the bytes moves an element. */
  private readonly moveElement?: Transfer;
  private readonly owner: Owner;

  constructor(readonly element: Type) {
    this.stride = sizeOf(element);
    this.copyElement = copier(element);
    this.destroyElement = destroyer(element);
    if (!isRelocatable(element)) this.moveElement = mover(element);
    this.owner = { kind: "elements", type: element };
  }

  /** Makes an empty one in raw memory. */
  construct(vector: number, capacity = 0) {
    fillBytes(vector, 24);
    this.reserve(vector, capacity);
  }

  /** `between` runs when there is new memory, while the old elements are still where they were. */
  reserve(vector: number, capacity: number, between?: Build) {
    if (capacity <= vectorCapacity(vector)) return;
    charge(ALLOCATION_STEPS);
    const old = vectorBlock(vector);
    const used = old ? old.end - old.start : 0;
    const [oldSize, size] = [vectorCapacity(vector) * this.stride, capacity * this.stride];
    const { site } = machine;
    const start = old && !this.moveElement ? reallocate(old.start, oldSize, used, size) : allocate(size);
    const block = openBlock(start, size, old?.owner ?? this.owner);
    constructIn(block);
    between?.(start + used);
    if (old && this.moveElement) {
      if (prefersCopy(this.element)) {
        this.copyElements(start, old.start, used / this.stride);
        if (this.destroyElement) this.each(old.start, used / this.stride, this.destroyElement);
      } else this.relocate(start, old.start, used / this.stride, false);
      release(old.start, oldSize);
    }
    block.end = start + used;
    forgetBlock(block);
    if (old) {
      old.movedAt = site;
      closeBlock(old);
    }
    memory.i32[vector >> 2] = block.id;
    memory.i32[(vector >> 2) + 2] = capacity;
  }

  /** Makes a last element where it will stay. What it is made from may be another element. */
  append(vector: number, build: Build) {
    const length = vectorLength(vector);
    if (length === vectorCapacity(vector)) {
      this.reserve(vector, length + Math.max(length, 1), build);
      this.open(vector, length, 1);
    } else this.fill(vector, length, 1, build);
  }

  /** Makes `count` elements before `index`. If one throws, those that are not made yet are taken out again. */
  fill(vector: number, index: number, count: number, build: Build) {
    const start = this.open(vector, index, count);
    const block = vectorBlock(vector);
    let made = 0;
    try {
      charge(count * (3 + (this.stride >> 4)));
      for (; made < count; made++) {
        constructIn(block);
        build(start + made * this.stride);
      }
    } finally {
      if (block && made < count) this.close(vector, block, start + made * this.stride, count - made);
    }
  }

  /** Moves elements to raw memory, which may overlap theirs. */
  private relocate(to: number, from: number, count: number, backwards = to > from) {
    const { moveElement, stride } = this;
    if (!moveElement) return copyBytes(to, from, count * stride);
    charge(8 * count);
    for (let done = 0; done < count && to !== from; done++) {
      const offset = (backwards ? count - 1 - done : done) * stride;
      moveElement(to + offset, from + offset);
      this.destroyElement?.(from + offset);
    }
  }

  /** Opens raw room for `count` elements before `index`, growing as libstdc++ does, and gives its address. */
  open(vector: number, index: number, count: number): number {
    const length = vectorLength(vector);
    if (length + count > vectorCapacity(vector)) this.reserve(vector, length + Math.max(length, count));
    const block = vectorBlock(vector);
    if (!block) return 0;
    const gap = block.start + index * this.stride;
    block.end += count * this.stride;
    if (index < length) this.relocate(gap + count * this.stride, gap, length - index);
    memory.i32[(vector >> 2) + 1] = length + count;
    return gap;
  }

  private close(vector: number, block: Block, gap: number, count: number) {
    const size = count * this.stride;
    this.relocate(gap, gap + size, (block.end - gap - size) / this.stride);
    block.end -= size;
    forgetBlock(block);
    memory.i32[(vector >> 2) + 1] -= count;
  }

  erase(vector: number, index: number, count: number) {
    const block = vectorBlock(vector);
    if (!block || !count) return;
    let gap = block.start + index * this.stride;
    const size = count * this.stride;
    // The program can tell that later elements are assigned down, and that the last ones are destroyed.
    if (this.moveElement && gap + size < block.end) {
      const assign = assigner(this.element, true);
      this.each(gap, (block.end - gap - size) / this.stride, (address) => assign(address, address + size));
      gap = block.end - size;
    }
    if (this.destroyElement) this.each(gap, count, this.destroyElement);
    this.close(vector, block, gap, count);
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
    this.relocate(this.open(vector, index, length), vectorStart(from), length);
    const block = vectorBlock(from);
    if (block) this.free(from, block);
  }

  /** Keeps the memory where it suffices, as real vectors do: pointers into it stay good. */
  assign(to: number, from: number) {
    this.erase(to, 0, vectorLength(to));
    this.absorb(to, 0, from);
  }

  assignCopy(to: number, from: number) {
    if (to === from) return;
    this.erase(to, 0, vectorLength(to));
    const length = vectorLength(from);
    this.copyElements(this.open(to, 0, length), vectorStart(from), length);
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
