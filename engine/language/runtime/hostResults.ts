// What the library gives, written into the program's memory.
import { ALL_ONES_64, type HostResult, LibraryFunction } from "../library";
import { sizeOf, type Type, unqualified } from "../types";
import { asScalar, compact } from "./arithmetic";
import { type Block, closeBlock, makePointer, openBlock } from "./blocks";
import { charge } from "./machine";
import { allocate, fillBytes, memory, release } from "./memory";
import { cellOf } from "./scalars";

const encoder = new TextEncoder();

/** A pointer that the host has been given, and may give back. */
export class ProgramPointer {
  constructor(readonly pointer: number) {}
}

/** Where what a written pointer points to comes from. */
export interface Destination {
  /** A pointer to a copy of `data`, as one or more of `element`. */
  pointerTo(data: HostResult, element: Type): number;
}

/** Opens a block of zeros that belongs to the host. */
export function openHostBlock(element: Type, bytes: number, description: string): Block {
  const owner = { kind: "elements" as const, type: unqualified(element), description };
  const block = openBlock(allocate(bytes), bytes, owner);
  fillBytes(block.start, bytes);
  return block;
}

export function closeHostBlock(block: Block, how: string, fix: string) {
  if (!block.alive) return;
  closeBlock(Object.assign(block, { ended: { how, fix } }));
  release(block.start, block.end - block.start);
}

/** The copies that the host's pointers point to. */
export class HostStorage implements Destination {
  private readonly blocks = new Map<HostResult, Block>();

  constructor(
    private readonly description = "data that the library owns",
    private readonly functionPointer: (name: string) => number = () => 0,
  ) {}

  pointerTo(data: HostResult, element: Type): number {
    if (data instanceof LibraryFunction) return this.functionPointer(data.name);
    const block = this.blocks.get(data) ?? this.copy(data, element);
    return makePointer(block.id, block.start);
  }

  private copy(data: HostResult, element: Type): Block {
    const size = sizeOf(element);
    const bytes =
      typeof data === "string" ? encoder.encode(`${data}\0`) : data instanceof Uint8Array ? data : undefined;
    const items: readonly HostResult[] = Array.isArray(data) ? data : [data];
    const block = openHostBlock(element, bytes?.length ?? items.length * size, this.description);
    this.blocks.set(data, block);
    if (bytes) memory.u8.set(bytes, block.start);
    else for (const [index, item] of items.entries()) storeOverZeros(block.start + index * size, element, item, this);
    return block;
  }

  end(how: string, fix: string) {
    for (const block of this.blocks.values()) closeHostBlock(block, how, fix);
  }
}

/** The result as the scalar of this type that compiled code works with. */
export function scalarOf(result: HostResult, type: Type, destination: Destination): number {
  if (!result && result !== "") return typeof result === "number" ? result : 0;
  if (typeof result === "boolean") return 1;
  if (typeof result === "bigint") return asScalar(compact(result));
  if (typeof result === "number") {
    if (type.kind !== "int" || Math.abs(result) <= Number.MAX_SAFE_INTEGER) return result;
    return asScalar(BigInt(result) - (result === ALL_ONES_64 ? 1n : 0n));
  }
  if (result instanceof ProgramPointer) return result.pointer;
  if (type.kind !== "pointer") throw new Error(`The host gave an object for ${type.id}`);
  return destination.pointerTo(result, type.to);
}

function storeOverZeros(address: number, type: Type, result: HostResult, destination: Destination) {
  if (result === undefined || result === null) return;
  charge(2);
  if (type.kind === "struct") {
    const members = result as Record<string, HostResult>;
    for (const { name, offset, type: part } of type.layout.members)
      storeOverZeros(address + offset, part, members[name], destination);
  } else if (type.kind === "glm") memory.f32.set(result as Float32Array, address >> 2);
  else if (type.kind !== "array") cellOf(type).store(address, scalarOf(result, type, destination));
  else if (typeof result === "string") memory.u8.set(encoder.encode(result).subarray(0, type.length - 1), address);
  else if (result instanceof Uint8Array) memory.u8.set(result.subarray(0, sizeOf(type)), address);
  else {
    const items = result as ArrayLike<HostResult>;
    const stride = sizeOf(type.element);
    for (let index = 0; index < Math.min(items.length, type.length); index++)
      storeOverZeros(address + index * stride, type.element, items[index], destination);
  }
}

/** The members of a struct that are named in `keep` stay as they are. */
export function storeHostResult(
  address: number,
  type: Type,
  result: HostResult,
  destination: Destination,
  keep?: readonly string[],
) {
  if (keep && type.kind === "struct") {
    const members = (result ?? {}) as Record<string, HostResult>;
    for (const { name, offset, type: part } of type.layout.members)
      if (!keep.includes(name)) storeHostResult(address + offset, part, members[name], destination);
    return;
  }
  fillBytes(address, sizeOf(type));
  storeOverZeros(address, type, result, destination);
}
