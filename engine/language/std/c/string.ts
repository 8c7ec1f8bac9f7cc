// <string.h>
import type { Builtin } from "../../compile/scope";
import { blockOf } from "../../runtime/blocks";
import { copyBytes, fillBytes } from "../../runtime/memory";
import { typeCopied } from "../../runtime/paths";
import { accessBytes, reachBytes, stringBytes } from "../../runtime/strings";
import { settleTouches } from "../../runtime/watch";
import { C_STRING, INT, SIZE } from "../../types";
import { BYTES, CHARACTERS, CONST_BYTES, native, pure } from "../builtin";
import { bytesAt, compareBytes, storeBytes, storeText, textAt, toBytes } from "../bytes";

const move = native(BYTES, [BYTES, CONST_BYTES, SIZE], (to, from, size) => {
  if (!size) return to;
  const [target, source] = [blockOf(to), blockOf(from)];
  const isWatched = target?.watch || source?.watch;
  if (isWatched) settleTouches();
  const [there, here] = [reachBytes(to, size, "The destination"), reachBytes(from, size, "The source")];
  source?.watch?.copied("read", here, size);
  copyBytes(there, here, size);
  target?.watch?.copied("write", there, size, typeCopied(source, here, size));
  return to;
});

const bytesOf = (pointer: number, most = Infinity) => stringBytes(pointer, "The string", Number(most));

const compare = (a: number, b: number, most?: number) => Math.sign(compareBytes(bytesOf(a, most), bytesOf(b, most)));

function compareFolded(a: number, b: number, most = Infinity): number {
  const [x, y] = [a, b].map((each) =>
    toBytes(textAt(each, Number(most)).replace(/[A-Z]/g, (big) => big.toLowerCase())),
  );
  return Math.sign(compareBytes(x, y));
}

function append(to: number, from: number, most = Infinity): number {
  storeText(to + bytesOf(to).length, textAt(from, Number(most)));
  return to;
}

const found = (start: number, index: number) => (index < 0 ? 0 : start + index);
const terminated = (pointer: number) => `${textAt(pointer)}\0`;

/** How many of the first characters are in `set`, or are not. */
function span(text: number, set: number, inside: boolean): number {
  const [bytes, members] = [bytesOf(text), new Set(bytesOf(set))];
  const index = bytes.findIndex((byte) => members.has(byte) !== inside);
  return index < 0 ? bytes.length : index;
}

export const STRING: Record<string, Builtin> = {
  memcpy: move,
  memmove: move,
  memset: native(BYTES, [BYTES, INT, SIZE], (to, byte, size) => {
    if (!size) return to;
    settleTouches();
    const address = reachBytes(to, size, "The destination");
    fillBytes(address, size, byte);
    blockOf(to)?.watch?.copied("write", address, size);
    return to;
  }),
  memcmp: native(INT, [CONST_BYTES, CONST_BYTES, SIZE], (a, b, size) =>
    Math.sign(
      compareBytes(bytesAt(a, size, "This argument of `memcmp`"), bytesAt(b, size, "This argument of `memcmp`")),
    ),
  ),
  memchr: native(BYTES, [CONST_BYTES, INT, SIZE], (from, byte, size) =>
    found(from, bytesAt(from, size, "The source").indexOf(byte & 255)),
  ),
  strlen: pure(SIZE, [C_STRING], (text) => bytesOf(text).length),
  strnlen: native(SIZE, [C_STRING, SIZE], (text, most) => bytesOf(text, most).length),
  strcmp: native(INT, [C_STRING, C_STRING], compare),
  strncmp: native(INT, [C_STRING, C_STRING, SIZE], compare),
  strcasecmp: native(INT, [C_STRING, C_STRING], compareFolded),
  strncasecmp: native(INT, [C_STRING, C_STRING, SIZE], compareFolded),
  strcpy: native(CHARACTERS, [CHARACTERS, C_STRING], (to, from) => {
    storeText(to, textAt(from));
    return to;
  }),
  strncpy: native(CHARACTERS, [CHARACTERS, C_STRING, SIZE], (to, from, size) => {
    const copied = bytesOf(from, size).slice();
    if (size) fillBytes(accessBytes(to, size, "The destination"), size);
    storeBytes(to, copied);
    return to;
  }),
  strcat: native(CHARACTERS, [CHARACTERS, C_STRING], append),
  strncat: native(CHARACTERS, [CHARACTERS, C_STRING, SIZE], append),
  strchr: native(CHARACTERS, [C_STRING, INT], (text, code) =>
    found(text, terminated(text).indexOf(String.fromCharCode(code & 255))),
  ),
  strrchr: native(CHARACTERS, [C_STRING, INT], (text, code) =>
    found(text, terminated(text).lastIndexOf(String.fromCharCode(code & 255))),
  ),
  strstr: native(CHARACTERS, [C_STRING, C_STRING], (text, part) => found(text, textAt(text).indexOf(textAt(part)))),
  strspn: native(SIZE, [C_STRING, C_STRING], (text, set) => span(text, set, true)),
  strcspn: native(SIZE, [C_STRING, C_STRING], (text, set) => span(text, set, false)),
};
