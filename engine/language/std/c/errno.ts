// `errno`, and strings that the C library owns.
import type { Builtin } from "../../compile/scope";
import { addressOf, makePointer } from "../../runtime/blocks";
import { openHostBlock } from "../../runtime/hostResults";
import { memory } from "../../runtime/memory";
import { storeWord } from "../../runtime/scalars";
import { CHAR, INT, pointerTo, type Type } from "../../types";
import { CHARACTERS, native } from "../builtin";
import { storeText } from "../bytes";
import { perRun } from "../process";

function lasting(element: Type, bytes: number, description: string): number {
  const { id, start } = openHostBlock(element, bytes, description);
  return makePointer(id, start);
}

const location = perRun(() => lasting(INT, 4, "`errno`"));

export const setError = (code: number) => storeWord(addressOf(location()), code);

export function lastError(): number {
  const address = addressOf(location());
  return memory.i32[address >> 2];
}

export const OUT_OF_RANGE = 34;

const TEXTS: Record<number, string> = {
  0: "Success",
  2: "No such file or directory",
  12: "Cannot allocate memory",
  22: "Invalid argument",
  33: "Numerical argument out of domain",
  [OUT_OF_RANGE]: "Numerical result out of range",
};

export const errorText = (code: number) => TEXTS[code] ?? `Unknown error ${code}`;

const textBuffer = perRun(() => lasting(CHAR, 64, "the text of `strerror`"));

export const ERRNO: Record<string, Builtin> = {
  __errno_location: native(pointerTo(INT), [], location),
  strerror: native(CHARACTERS, [INT], (code) => {
    storeText(textBuffer(), errorText(code));
    return textBuffer();
  }),
};
