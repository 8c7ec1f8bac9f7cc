import type { Span } from "../../problem";
import { badAccess, blockOf, describeBlock, usableAddress } from "./blocks";
import { charge, halt, machine } from "./machine";
import { memory } from "./memory";

const decoder = new TextDecoder();

/** The address of `size` bytes, or an error on the call in progress. `subject` names the pointer. */
export function reachBytes(pointer: number, size: number, subject: string, at?: Span): number {
  const address = usableAddress(pointer, Number(size), at);
  return address < 0 ? badAccess(pointer, Number(size), subject) : address;
}

/** As `reachBytes`, for a caller that does not tell a block's watch itself. */
export const accessBytes = (pointer: number, size: number, subject: string) =>
  reachBytes(pointer, size, subject, machine.site);

/** The bytes up to a zero, or the first `most`. They are good until memory changes. */
export function stringBytes(pointer: number, subject: string, most = Infinity): Uint8Array {
  const start = accessBytes(pointer, Math.min(1, most), subject);
  const block = blockOf(pointer);
  const limit = Math.min(block?.end ?? start, start + most);
  let end = start;
  while (end < limit && memory.set[end] && memory.u8[end]) end++;
  charge(10 + (end - start));
  if (end - start < most && block) {
    if (end === limit)
      halt(
        "PG-out-of-bounds",
        undefined,
        `${subject} runs past the end of ${describeBlock(block)} without a terminating zero.`,
      );
    if (!memory.set[end])
      halt(
        "PG-uninitialized",
        undefined,
        `${subject} runs into characters of ${describeBlock(block)} that have no value yet.`,
      );
  }
  return memory.u8.subarray(start, end);
}

export const readString = (pointer: number, subject: string, most?: number) =>
  decoder.decode(stringBytes(pointer, subject, most));
