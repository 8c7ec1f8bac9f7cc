// A pointer is an address plus the number of the block that it was made from, so every use can be held
// against that block's bounds and lifetime, even after its memory has been given to something else.

import type { Span } from "../../problem";
import { plural } from "../diagnostics";
import { sizeOf, type Type, VOID } from "../types";
import { forgetBlock, openedBlock, resetCells } from "./cells";
import { halt, machine, quote } from "./machine";
import { ADDRESS_SPACE } from "./memory";
import { forgetTouches, type Watch } from "./watch";

/** What a block holds. One serves every block that the same piece of text creates. */
export interface Owner {
  kind: "variable" | "temporary" | "elements" | "heap" | "literal" | "unchecked";
  /** For "elements" and "heap", that of one element. */
  type: Type;
  name?: string;
  declaration?: Span;
  /** What messages call it. */
  description?: string;
}

export interface Block {
  id: number;
  start: number;
  /** For a vector's elements, after the last one in use. */
  end: number;
  alive: boolean;
  owner: Owner;
  /** Where a vector's elements were moved elsewhere. */
  movedAt?: Span;
  /** How it ended, in words that follow "which". */
  ended?: { how: string; fix: string };
  /** It is the host's, which wants to know of each access. */
  watch?: Watch;
}

const ADDRESS_MASK = ADDRESS_SPACE - 1;
const LAST_ID = 2 ** 25 - 1;
export const UNCHECKED_ID = 1;

/** Blocks by `id & mask`. A dead one keeps its slot until the numbers come round, to say what it was. */
let ring: (Block | undefined)[] = [];
let mask = 0;
let lastId = 0;
let highestId = 0;
let liveCount = 0;
const cleanups: { block?: Block; destroy?: (address: number) => void; address: number }[] = [];
let cleanupCount = 0;
let exitActions: (() => void)[] = [];
let underConstruction: Block | undefined;

export function resetBlocks() {
  ring = new Array(1024).fill(undefined);
  mask = ring.length - 1;
  lastId = highestId = 0;
  liveCount = 0;
  cleanups.length = 0;
  cleanupCount = 0;
  exitActions = [];
  underConstruction = undefined;
  forgetTouches();
  resetCells();
  openBlock(0, ADDRESS_SPACE, { kind: "unchecked", type: VOID });
}

function growRing() {
  const old = ring;
  ring = new Array(old.length * 2).fill(undefined);
  mask = ring.length - 1;
  for (const block of old) if (block) ring[block.id & mask] = block;
}

export function openBlock(start: number, size: number, owner: Owner): Block {
  // Blocks that live long cost the garbage collector more.
  if (liveCount > 1024) machine.steps -= 150;
  if (++liveCount * 2 > ring.length) growRing();
  do lastId = lastId === LAST_ID ? 1 : lastId + 1;
  while (ring[lastId & mask]?.alive);
  if (lastId > highestId) highestId = lastId;
  const block: Block = {
    id: lastId,
    start,
    end: start + size,
    alive: true,
    owner,
    movedAt: undefined,
    ended: undefined,
    watch: undefined,
  };
  ring[lastId & mask] = block;
  return block;
}

/** Takes in a block that has its number already. */
export function adoptBlock(block: Block) {
  liveCount++;
  while (liveCount * 2 > ring.length || ring[block.id & mask]?.alive) growRing();
  ring[block.id & mask] = block;
  highestId = Math.max(highestId, block.id);
}

export const lastBlockNumber = () => lastId;

/** Others have been given out, up to this one. */
export function skipNumbers(id: number) {
  lastId = id;
  if (id > highestId) highestId = id;
}

export const MAX_LEASE = 512;

/** Gives the last of a run of free numbers, which starts after `lastBlockNumber`. */
export function leaseNumbers(): number {
  const isFree = (id: number) => id <= LAST_ID && !ring[id & mask]?.alive;
  while (!isFree(lastId + 1)) lastId = lastId === LAST_ID ? 1 : lastId + 1;
  let last = lastId + 1;
  while (last < lastId + MAX_LEASE && isFree(last + 1)) last++;
  return last;
}

export function closeBlock(block: Block) {
  forgetBlock(block);
  block.alive = false;
  liveCount--;
}

export const makePointer = (id: number, address: number) => id * ADDRESS_SPACE + address;

/** For an object under construction, whose block is not known. */
export const uncheckedPointer = (address: number) => makePointer(UNCHECKED_ID, address);

/** Says which block the next object is made in. */
export function constructIn(block: Block | undefined) {
  underConstruction = block;
}

export const constructionBlock = () => (underConstruction?.alive ? underConstruction : undefined);

/** `this` for an object of which only the address is at hand. It is checked if `constructIn` named its block. */
export function pointerAt(address: number): number {
  const block = underConstruction;
  const inside = block?.alive && address >= block.start && address < block.end;
  return makePointer(inside ? block.id : UNCHECKED_ID, address);
}

export const addressOf = (pointer: number) => pointer & ADDRESS_MASK;

export function blockById(id: number): Block | undefined {
  const block = ring[id & mask];
  return block?.id === id ? block : undefined;
}

export const blockOf = (pointer: number) => blockById((pointer / ADDRESS_SPACE) | 0);

/** Ends a block, destroys an object or both, when the scope or the full expression in progress ends. */
export function onScopeEnd(address: number, block?: Block, destroy?: (address: number) => void) {
  const entry = cleanups[cleanupCount++];
  if (entry) {
    entry.address = address;
    entry.block = block;
    entry.destroy = destroy;
  } else cleanups.push({ block, destroy, address });
}

export const scopeMark = () => cleanupCount;

export function unwind(mark: number) {
  while (cleanupCount > mark) {
    const { block, destroy, address } = cleanups[--cleanupCount];
    destroy?.(address);
    if (block) closeBlock(block);
  }
}

/** Forgets what `unwind` would do, for objects that something else has taken over. */
export function dismiss(mark: number) {
  cleanupCount = mark;
}

/** Runs when the program ends in good order, the latest first. */
export function onExit(action: () => void) {
  exitActions.push(action);
}

export function runExitActions() {
  for (let action = exitActions.pop(); action; action = exitActions.pop()) action();
}

export function describeBlock({ owner }: Block): string {
  if (owner.description) return owner.description;
  if (owner.kind === "elements") return owner.name ? `the vector \`${owner.name}\`` : "a vector";
  if (owner.kind === "literal") return "a string literal";
  return owner.name ? `\`${owner.name}\`` : "a temporary";
}

function dangling(subject: string, at: Span | undefined, block?: Block): never {
  const report: (message: string, fix: string) => never = (message, fix) =>
    halt("PG-dangling-pointer", at, `${subject} is dangling: it ${message}.`, fix);
  if (!block) report("refers to an object that no longer exists", "Keep the object alive for as long as it is used.");
  const { owner, movedAt } = block;
  if (block.ended) report(`points into ${describeBlock(block)}, which ${block.ended.how}`, block.ended.fix);
  const line = owner.declaration ? ` on line ${owner.declaration.line}` : "";
  if (movedAt) {
    report(
      `points into ${describeBlock(block)}, whose elements moved to new memory on line ${movedAt.line}`,
      "Take the pointer after the vector has stopped growing, or `reserve` enough first.",
    );
  }
  if (owner.kind === "temporary") {
    report(`refers to a temporary made${line}, which ended with that statement`, "Keep the value in a variable.");
  }
  const what = owner.kind === "elements" ? "points into" : "refers to";
  report(
    `${what} ${describeBlock(block)}${line && `, declared${line}`}, whose lifetime has ended`,
    "Declare it in a scope that lasts until this use.",
  );
}

/** Says why `size` bytes at `pointer` cannot be used. `subject` names the pointer. */
export function badAccess(pointer: number, size: number, subject: string, at?: Span): never {
  if (Math.abs(pointer) < 4096)
    halt("PG-null-pointer", at, `${subject} is a null pointer, so there is nothing to read or write.`);
  const block = blockOf(pointer);
  const id = Math.floor(pointer / ADDRESS_SPACE);
  if (id < 1 || id > highestId) halt("PG-invalid-pointer", at, `${subject} does not point to any object.`);
  if (!block?.alive) dangling(subject, at, block ?? openedBlock(id, false));
  const offset = addressOf(pointer) - block.start;
  const { type, kind } = block.owner;
  const stride = sizeOf(kind !== "elements" && kind !== "heap" && type.kind === "array" ? type.element : type);
  const length = block.end - block.start;
  const reach =
    size === stride && offset % stride === 0
      ? `element ${offset / stride} of ${describeBlock(block)}, which has ${plural(length / stride, "element")}`
      : `bytes ${offset} to ${offset + size - 1} of ${describeBlock(block)}, which has ${plural(length, "byte")}`;
  halt("PG-out-of-bounds", at, `${subject} is out of bounds: this reaches ${reach}.`);
}

/** The address of `size` usable bytes at `pointer`, or -1. With `at`, the text there is about to use them. */
export function usableAddress(pointer: number, size: number, at?: Span, type?: Type): number {
  const id = (pointer / ADDRESS_SPACE) | 0;
  const block = ring[id & mask];
  const address = pointer & ADDRESS_MASK;
  if (block?.id !== id || !block.alive || address < block.start || address + size > block.end) return -1;
  if (block.watch !== undefined && at !== undefined) block.watch.touch(address, size, at, type);
  return address;
}

/** As `usableAddress`, but halts with an error about the expression at `at`. */
export function access(pointer: number, size: number, at: Span, type?: Type): number {
  const address = usableAddress(pointer, size, at, type);
  return address < 0 ? badAccess(pointer, size, quote(at), at) : address;
}

/** Keeps a wild offset from carrying over into the block's number. */
export function movePointer(pointer: number, bytes: number, at: Span): number {
  const address = (pointer & ADDRESS_MASK) + bytes;
  if (address >= 0 && address < ADDRESS_SPACE) return pointer + bytes;
  if (pointer === 0) badAccess(0, 0, quote(at), at);
  halt("PG-out-of-bounds", at, `${quote(at)} is out of bounds: it lies ${bytes} bytes from where the pointer points.`);
}
