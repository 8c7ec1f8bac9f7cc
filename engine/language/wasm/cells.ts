// The cells, as forms.
import type { BlockTable } from "../runtime/cells";
import { CELLS_START } from "../runtime/memory";
import { INT } from "../types";
import { type Form, hold, load, type Node, operate, plus } from "./forms";

/** An operation on words. */
export const is = (a: Node, operator: string, b: Node) => operate(INT, a, operator, b);

export const all = (...tests: Node[]) => tests.reduce((a, b) => is(a, "&", b));

/** Writes a word without marking it. */
export const setWord = (address: Node, value: Node): Form => ({
  kind: "store",
  type: INT,
  address,
  value,
  unmarked: true,
});

const cellAddress = (index: number, bytes: Node) =>
  bytes ? plus(bytes, CELLS_START + 4 * index) : CELLS_START + 4 * index;

/** With `bytes`, the one that lies so much further on. */
export const cell = (index: number, bytes: Node = 0): Form => load(INT, cellAddress(index, bytes));

export const setCell = (index: number, value: Node, bytes: Node = 0): Form => setWord(cellAddress(index, bytes), value);

export interface Row extends Record<"id" | "start" | "end" | "name", Form> {
  set(column: number, value: Node): Form;
}

/** `use` gets the row in the place of this block, which may be of another. */
export function inTable({ first, rows }: BlockTable, id: Node, use: (row: Row) => Node): Form {
  return hold(is(is(id, "&", rows - 1), "*", 16), "i32", (bytes) => {
    const [known, start, end, name] = [0, 1, 2, 3].map((column) => cell(first + column, bytes));
    return use({ id: known, start, end, name, set: (column, value) => setCell(first + column, value, bytes) });
  });
}
