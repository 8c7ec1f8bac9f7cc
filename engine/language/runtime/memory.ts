// One flat, growing byte array, with a second that says which bytes have been given a value.
import { charge, halt, machine } from "./machine";

/** Addresses stay below this, which leaves room for the gaps between live allocations. */
export const ADDRESS_SPACE = 2 ** 28;
/** Four bytes of `memory.set` that all have a value. */
export const ALL_SET = 0x01010101;
const FIRST_ADDRESS = 4096;
const INITIAL_BYTES = 64 * 1024;
/** Few and far apart, since growing copies, while pages that are never touched cost nothing. */
const SIZES = [2 ** 20, 2 ** 25, ADDRESS_SPACE / 2, ADDRESS_SPACE];
/** Memory of which a run used no more than this is wiped and kept, which is quicker than touching new pages. */
const KEPT_BYTES = 2 ** 25;
const GRAIN = 16;
const LARGEST_SMALL = 2048;

const CELL_COUNT = 5120;
const PAGE_BYTES = 2 ** 16;
/** In WebAssembly's memory, which has the bytes, then their marks, and then the cells. */
export const CELLS_START = 2 * ADDRESS_SPACE;

function views(size: number, shared?: WebAssembly.Memory) {
  const buffer = shared?.buffer ?? new ArrayBuffer(2 * size + 4 * CELL_COUNT);
  return {
    i8: new Int8Array(buffer, 0, size),
    u8: new Uint8Array(buffer, 0, size),
    i16: new Int16Array(buffer, 0, size / 2),
    u16: new Uint16Array(buffer, 0, size / 2),
    i32: new Int32Array(buffer, 0, size / 4),
    u32: new Uint32Array(buffer, 0, size / 4),
    f32: new Float32Array(buffer, 0, size / 4),
    f64: new Float64Array(buffer, 0, size / 8),
    set: new Uint8Array(buffer, size, size),
    set32: new Int32Array(buffer, size, size / 4),
    /** What WebAssembly is told of the machine. */
    cells: new Int32Array(buffer, 2 * size, CELL_COUNT),
    shared,
  };
}

/** Its arrays are replaced when it grows: work out a value before choosing the array to store it in. */
export const memory = views(INITIAL_BYTES);

let top = FIRST_ADDRESS;
let highestTop = top;
let liveBytes = 0;
let zeroed = { start: 0, end: 0 };
let smallGaps: (number[] | undefined)[] = [];
/** In the order of their addresses. */
let largeGaps: { start: number; size: number }[] = [];

export function resetMemory() {
  if (highestTop > KEPT_BYTES) Object.assign(memory, views(INITIAL_BYTES));
  memory.u8.fill(0, 0, highestTop);
  memory.set.fill(0, 0, highestTop);
  memory.cells.fill(0);
  top = highestTop = FIRST_ADDRESS;
  liveBytes = 0;
  smallGaps = [];
  largeGaps = [];
}

export const memoryLimitMessage = () =>
  `The program needs more than ${machine.limits.bytes / 2 ** 20} MiB of memory, which is the limit.`;

function outOfMemory(): never {
  halt(
    "PG-limit-memory",
    undefined,
    memoryLimitMessage(),
    "Use smaller arrays, or check that the loop which fills them ends.",
  );
}

function extend(size: number): number {
  const start = top;
  top += size;
  highestTop = Math.max(highestTop, top);
  if (top > Math.min(2 * machine.limits.bytes, ADDRESS_SPACE - FIRST_ADDRESS)) outOfMemory();
  if (top > memory.u8.length) moveTo(views(SIZES.find((each) => each >= top) ?? top), start);
  return start;
}

function moveTo(larger: typeof memory, used: number) {
  larger.u8.set(memory.u8.subarray(0, used));
  larger.set.set(memory.set.subarray(0, used));
  Object.assign(memory, larger);
}

/** Moves everything to where WebAssembly can reach it. That is of full size at once, since running code cannot be given another. */
export function sharedMemory(): WebAssembly.Memory | undefined {
  if (memory.shared) return memory.shared;
  const pages = CELLS_START / PAGE_BYTES + 1;
  try {
    moveTo(views(ADDRESS_SPACE, new WebAssembly.Memory({ initial: pages, maximum: pages })), top);
  } catch {
    // A small device may not have the addresses to spare.
  }
  return memory.shared;
}

export const rounded = (size: number) => (size + GRAIN - 1) & -GRAIN || GRAIN;

export function allocate(bytes: number): number {
  if (!(liveBytes + bytes <= machine.limits.bytes)) outOfMemory();
  const size = rounded(bytes);
  liveBytes += size;
  if (size <= LARGEST_SMALL) return smallGaps[size >> 4]?.pop() ?? extend(size);
  charge(20 + largeGaps.length);
  const index = largeGaps.findIndex((gap) => gap.size >= size);
  if (index < 0) return extend(size);
  const gap = largeGaps[index];
  gap.size -= size;
  gap.start += size;
  if (gap.size === 0) largeGaps.splice(index, 1);
  return gap.start - size;
}

/** Of a fresh machine: sets everything below this address aside. */
export function allocateUpTo(end: number) {
  if (end > top) liveBytes += end - extend(end - top);
}

/** Gives a larger allocation that starts with the first `used` bytes of the old one. The last one grows where it is. */
export function reallocate(start: number, bytes: number, used: number, newBytes: number): number {
  const size = rounded(bytes);
  if (size > LARGEST_SMALL && start + size === top && liveBytes - size + newBytes <= machine.limits.bytes) {
    liveBytes += rounded(newBytes) - size;
    extend(rounded(newBytes) - size);
    return start;
  }
  const moved = allocate(newBytes);
  copyBytes(moved, start, used);
  release(start, bytes);
  return moved;
}

export function release(start: number, bytes: number) {
  const size = rounded(bytes);
  liveBytes -= size;
  if (size <= LARGEST_SMALL) {
    smallGaps[size >> 4] ??= [];
    smallGaps[size >> 4]?.push(start);
    return;
  }
  charge(20 + largeGaps.length);
  let index = largeGaps.findLastIndex((gap) => gap.start < start);
  if (index >= 0 && largeGaps[index].start + largeGaps[index].size === start) largeGaps[index].size += size;
  else largeGaps.splice(++index, 0, { start, size });
  const gap = largeGaps[index];
  if (largeGaps[index + 1]?.start === gap.start + gap.size) gap.size += largeGaps.splice(index + 1, 1)[0].size;
  if (gap.start + gap.size === top) top = largeGaps.splice(index, 1)[0].start;
}

/** So many bytes, in whole words, are copied or filled without a charge. */
export const SHORT_RUN = 128;

export const stepsToMove = (size: number) => 10 + (size >> 4);

/** Bytes without a value stay so in the copy: only reading them is an error. */
export function copyBytes(to: number, from: number, size: number) {
  if (size <= SHORT_RUN && ((to | from | size) & 3) === 0 && (to <= from || to >= from + size)) {
    const { i32, set32 } = memory;
    for (let target = to >> 2, source = from >> 2, end = (to + size) >> 2; target < end; target++, source++) {
      i32[target] = i32[source];
      set32[target] = set32[source];
    }
    return;
  }
  charge(stepsToMove(size));
  memory.u8.copyWithin(to, from, from + size);
  memory.set.copyWithin(to, from, from + size);
}

function fill(start: number, size: number, byte: number, mark: number) {
  // This was done before the pause, and a constructor has been at work since.
  if (machine.rewinding) return;
  if (size <= SHORT_RUN && ((start | size) & 3) === 0) {
    const { i32, set32 } = memory;
    for (let index = start >> 2, end = (start + size) >> 2; index < end; index++) {
      i32[index] = Math.imul(byte, ALL_SET);
      set32[index] = mark * ALL_SET;
    }
    return;
  }
  charge(stepsToMove(size));
  memory.u8.fill(byte, start, start + size);
  memory.set.fill(mark, start, start + size);
}

export const fillBytes = (start: number, size: number, byte = 0) => fill(start, size, byte & 255, 1);

export const forgetBytes = (start: number, size: number) => fill(start, size, 0, 0);

/** Runs constructors over an object that is all zero. What they leave alone keeps that value. */
export function overZeroes(start: number, size: number, construct: (address: number) => void) {
  const outer = zeroed;
  fillBytes(start, size);
  zeroed = { start, end: start + size };
  try {
    construct(start);
  } finally {
    zeroed = outer;
  }
}

export const zeroedRange = () => zeroed;

export function forgetUnlessZeroed(start: number, size: number) {
  if (start < zeroed.start || start >= zeroed.end) forgetBytes(start, size);
}

export function writeBytes(start: number, bytes: ArrayLike<number>) {
  memory.u8.set(bytes, start);
  memory.set.fill(1, start, start + bytes.length);
}

export function allSet(start: number, size: number): boolean {
  const { set, set32 } = memory;
  const end = start + size;
  for (let at = start; at < end; ) {
    if ((at & 3) === 0 && set32[at >> 2] === ALL_SET) at += 4;
    else if (!set[at++]) return false;
  }
  return true;
}
