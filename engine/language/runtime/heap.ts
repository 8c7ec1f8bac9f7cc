// Memory from `new` and `malloc`.
import { type Type, VOID } from "../types";
import { addressOf, type Block, badAccess, blockOf, closeBlock, describeBlock, makePointer, openBlock } from "./blocks";
import { charge, halt, machine } from "./machine";
import { allocate, forgetBytes, release } from "./memory";

export type Allocator = "new" | "new[]" | "malloc";

const RELEASERS = { new: "delete", "new[]": "delete[]", malloc: "free" };
const ALLOCATION_STEPS = 40;

/** By address. */
const allocations = new Map<number, { block: Block; allocator: Allocator }>();

export function resetHeap() {
  allocations.clear();
}

/** `type` is that of one element, where it is known. */
export function allocateHeap(bytes: number, allocator: Allocator, type: Type = VOID): number {
  charge(ALLOCATION_STEPS);
  const start = allocate(bytes < 0 ? Infinity : bytes);
  forgetBytes(start, bytes);
  const description = `the memory that was allocated on line ${machine.site.line}`;
  const block = openBlock(start, bytes, { kind: "heap", type, description });
  allocations.set(start, { block, allocator });
  return makePointer(block.id, start);
}

/** The allocation that starts at `pointer`, or an error that says why `allocator`'s counterpart cannot take it. */
export function heapBlock(pointer: number, allocator: Allocator): Block {
  const releaser = `\`${RELEASERS[allocator]}\``;
  const origin = blockOf(pointer);
  if (!origin?.alive) badAccess(pointer, 0, `The pointer that ${releaser} is given`);
  const found = allocations.get(addressOf(pointer));
  if (!found) {
    const what = origin.owner.kind === "unchecked" ? "an object" : describeBlock(origin);
    const why = origin.owner.kind === "heap" ? "and not to its start" : `which did not come from \`${allocator}\``;
    halt("PG-invalid-pointer", undefined, `The pointer that ${releaser} is given points into ${what}, ${why}.`);
  }
  if (found.allocator === allocator) return found.block;
  halt(
    "PG-undefined-behavior",
    undefined,
    `${releaser} is given ${describeBlock(found.block)} with \`${found.allocator}\`.`,
    `Use \`${RELEASERS[found.allocator]}\`.`,
  );
}

export function heapSize(pointer: number, allocator: Allocator = "malloc"): number {
  const { start, end } = heapBlock(pointer, allocator);
  return end - start;
}

export function freeHeap(pointer: number, allocator: Allocator) {
  if (!pointer) return;
  charge(ALLOCATION_STEPS);
  const block = heapBlock(pointer, allocator);
  allocations.delete(block.start);
  block.ended = { how: `was freed on line ${machine.site.line}`, fix: "Free it once, after its last use." };
  closeBlock(block);
  release(block.start, block.end - block.start);
}
