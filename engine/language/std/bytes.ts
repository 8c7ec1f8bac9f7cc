// Text as C has it. A "byte string" has one character for each byte, so that lengths and widths count as they do there.
import { charge, halt } from "../runtime/machine";
import { allSet, memory, writeBytes } from "../runtime/memory";
import { accessBytes, stringBytes } from "../runtime/strings";

const PIECE = 4096;

export function byteString(bytes: Uint8Array): string {
  let text = "";
  charge(4 + bytes.length);
  for (let start = 0; start < bytes.length; start += PIECE)
    text += Reflect.apply(
      String.fromCharCode,
      null,
      bytes.length > PIECE ? bytes.subarray(start, start + PIECE) : bytes,
    );
  return text;
}

export function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  charge(4 + text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Up to a zero, or the first `most` bytes. */
export const textAt = (pointer: number, most?: number) => byteString(stringBytes(pointer, "The string", most));

/** They are good until memory changes. `subject` names the pointer. */
export function bytesAt(pointer: number, size: number, subject: string): Uint8Array {
  if (!size) return memory.u8.subarray(0, 0);
  const start = accessBytes(pointer, size, subject);
  charge(Number(size) >> 4);
  if (!allSet(start, size))
    halt("PG-uninitialized", undefined, `${subject} has bytes that have not been given a value.`);
  return memory.u8.subarray(start, start + size);
}

export function storeBytes(pointer: number, bytes: Uint8Array) {
  charge(20 + (bytes.length >> 4));
  if (bytes.length) writeBytes(accessBytes(pointer, bytes.length, "The destination"), bytes);
}

export const storeText = (pointer: number, text: string) => storeBytes(pointer, toBytes(`${text}\0`));

/** The difference of the first bytes that differ, or else of the lengths. */
export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const length = Math.min(a.length, b.length);
  let index = 0;
  while (index < length && a[index] === b[index]) index++;
  charge(index >> 1);
  return index < length ? a[index] - b[index] : a.length - b.length;
}

export const isSpace = (byte: number) => byte === 32 || (byte >= 9 && byte <= 13);
