// The work of std::string and std::string_view. A string starts with a vector of its characters and their closing zero.
import type { Builtin } from "../../compile/scope";
import { makePointer, type Owner } from "../../runtime/blocks";
import { charge } from "../../runtime/machine";
import { fillBytes, writeBytes } from "../../runtime/memory";
import { accessBytes } from "../../runtime/strings";
import { VectorOf, vectorBlock, vectorCapacity, vectorLength, vectorStart } from "../../runtime/vectors";
import { C_STRING, CHAR, INT, LONG, SIZE, VOID } from "../../types";
import { CHARACTERS, CONST_BYTES, native, pure, variadic } from "../builtin";
import { byteString, bytesAt, compareBytes, textAt, toBytes } from "../bytes";
import { format, listed } from "../format";

/** What libstdc++ has room for without allocating. */
const SHORTEST_CAPACITY = 15;
const OWNER: Owner = { kind: "elements", type: CHAR, description: "a `std::string`" };

let characters: VectorOf | undefined;

function vectors(): VectorOf {
  characters ??= new VectorOf(CHAR);
  return characters;
}

const vectorAt = (string: number) => accessBytes(string, 24, "The string");
const lengthOf = (vector: number) => Math.max(0, vectorLength(vector) - 1);
const capacityOf = (vector: number) => Math.max(SHORTEST_CAPACITY, vectorCapacity(vector) - 1);

function reserve(vector: number, wanted: number) {
  const capacity = capacityOf(vector);
  if (wanted + 1 > vectorCapacity(vector))
    vectors().reserve(vector, (wanted > capacity ? Math.max(wanted, 2 * capacity) : capacity) + 1);
  if (vectorLength(vector) === 0) fillBytes(vectors().open(vector, 0, 1), 1);
}

/** Makes `added` raw characters stand where up to `removed` stood, and gives their address. */
function splice(string: number, at: number, removed: number, added: number): number {
  const vector = vectorAt(string);
  const length = lengthOf(vector);
  const gone = Math.min(Number(removed), length - at);
  reserve(vector, length - gone + added);
  if (added > gone) vectors().open(vector, at + gone, added - gone);
  else if (added < gone) vectors().erase(vector, at + added, gone - added);
  return vectorStart(vector) + at;
}

/** `bytes` must not lie in the program's memory. */
const replaceIn = (string: number, at: number, removed: number, bytes: Uint8Array) =>
  writeBytes(splice(string, at, removed, bytes.length), bytes);

export const assignTo = (string: number, bytes: Uint8Array) => replaceIn(string, 0, Infinity, bytes);

const viewed = (pointer: number, size: number) => bytesAt(pointer, size, "The text");

/** In the order of `__search` in the header. */
const SEARCHES: ((text: string, sought: string, from: number) => number)[] = [
  (text, sought, from) => (from > text.length ? -1 : text.indexOf(sought, from)),
  (text, sought, from) => text.lastIndexOf(sought, from),
  ...[true, false].flatMap((inside) =>
    [1, -1].map((step) => (text: string, set: string, from: number) => {
      for (let at = step > 0 ? from : Math.min(from, text.length - 1); at >= 0 && at < text.length; at += step)
        if (set.includes(text[at]) === inside) return at;
      return -1;
    }),
  ),
];

const FIRST_WINDOW = 256;

/** Looks at little of a long text if it can, since a loop may search it once for each line. */
function search(text: number, size: number, sought: string, from: number, how: number): number {
  if (from > size && how % 2 === 0) return -1;
  for (let window = FIRST_WINDOW; ; window *= 4) {
    const start = how % 2 ? Math.max(0, Math.min(from, size) - window) : from;
    const end = Math.min(size, from + sought.length + (how % 2 ? 1 : window));
    const index = SEARCHES[how](byteString(viewed(text + start, end - start)), sought, from - start);
    charge(((end - start) * sought.length) >> 6);
    if (index >= 0) return start + index;
    if (how % 2 ? start === 0 : end === size) return -1;
  }
}

export const STRING_SUPPORT: Record<string, Builtin> = {
  __string_size: native(SIZE, [CONST_BYTES], (string) => lengthOf(vectorAt(string))),
  __string_capacity: native(SIZE, [CONST_BYTES], (string) => capacityOf(vectorAt(string))),
  __string_reserve: native(VOID, [CONST_BYTES, SIZE], (string, size) => reserve(vectorAt(string), Number(size))),
  __string_data: native(CHARACTERS, [CONST_BYTES], (string) => {
    const vector = vectorAt(string);
    reserve(vector, 0);
    const block = vectorBlock(vector);
    if (block) block.owner = OWNER;
    return block && makePointer(block.id, block.start);
  }),
  __string_replace: native(VOID, [CONST_BYTES, SIZE, SIZE, C_STRING, SIZE], (string, at, removed, text, size) =>
    replaceIn(string, at, removed, viewed(text, size).slice()),
  ),
  __string_fill: native(VOID, [CONST_BYTES, SIZE, SIZE, CHAR, SIZE], (string, at, removed, byte, count) =>
    fillBytes(splice(string, at, removed, Number(count)), count, byte),
  ),
  __string_print: variadic(VOID, [CONST_BYTES, C_STRING], ([string, pattern], rest) => {
    assignTo(string, toBytes(format(textAt(pattern), listed(rest))));
    return 0;
  }),
  __text_compare: pure(INT, [C_STRING, SIZE, C_STRING, SIZE], (a, sizeA, b, sizeB) =>
    compareBytes(viewed(a, sizeA), viewed(b, sizeB)),
  ),
  __text_search: pure(LONG, [C_STRING, SIZE, C_STRING, SIZE, SIZE, INT], (text, size, sought, soughtSize, from, how) =>
    search(text, size, byteString(viewed(sought, soughtSize)), Number(from), how),
  ),
};
