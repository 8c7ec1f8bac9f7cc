// The checks of pointers and indices. Each passes the usual case itself, and leaves all others to the closure's code.

import type { Span } from "../../problem";
import { addressOf, blockById, blockOf } from "../runtime/blocks";
import { type BlockTable, CELL, KNOWN, nameNumber, OPENED, rememberBlock } from "../runtime/cells";
import { ADDRESS_SPACE, ALL_SET, memory } from "../runtime/memory";
import { type Arithmetic, INT, LONG, UINT, ULONG } from "../types";
import { all, cell, inTable, is, setCell, setWord } from "./cells";
import { after, apply, choose, converted, type Form, hold, load, type Node, operate, plus, repOf } from "./forms";

const ADDRESS_BITS = Math.log2(ADDRESS_SPACE);

const narrow = (value: Node) => converted(value, LONG, INT);

export const addressIn = (pointer: Node) => operate(INT, narrow(pointer), "&", ADDRESS_SPACE - 1);

export const pointerFrom = (id: Node, address: Node) =>
  operate(LONG, operate(LONG, converted(id, INT, LONG), "*", ADDRESS_SPACE), "+", converted(address, INT, LONG));

/** Tells the watch of the bytes that were used without asking it. */
export function settleWatched() {
  const { cells } = memory;
  const start = cells[CELL.watchedStart];
  blockById(cells[CELL.watched])?.watch?.touch(start, cells[CELL.watchedEnd] - start);
  cells[CELL.watched] = 0;
}

function learn(pointer: number, size: number) {
  const block = blockOf(pointer);
  if (!block?.watch) return block && rememberBlock(block);
  const { cells } = memory;
  cells[CELL.watched] = size && block.id;
  cells[CELL.watchedStart] = addressOf(pointer);
  cells[CELL.watchedEnd] = addressOf(pointer) + size;
  cells[CELL.watchedLimit] = block.end;
}

/** The address of `size` bytes at a pointer, as `check` gives it. */
export function reached(pointer: Node, size: number, misalignment: number, check: (pointer: number) => number): Form {
  const slowly = (found: number) => {
    const address = check(found);
    learn(found, size);
    return address;
  };
  const within = (whole: Form, id: Form, address: Form) => {
    const end = plus(address, Math.max(size, 1));
    const aligned = misalignment ? [is(operate(INT, address, "&", misalignment), "==", 0)] : [];
    const [start, reach, limit] = [CELL.watchedStart, CELL.watchedEnd, CELL.watchedLimit].map((index) => cell(index));
    const goesOn = all(
      is(id, "!=", 0),
      is(id, "==", cell(CELL.watched)),
      is(address, ">=", start),
      is(address, "<=", reach),
      is(end, "<=", limit),
      ...aligned,
    );
    const extend = choose(is(plus(address, size), ">", reach), setCell(CELL.watchedEnd, end), 0);
    const watched = choose(goesOn, after([extend], address), apply(slowly, [[whole, "f64"]], "i32"));
    const lookUp = (table: BlockTable, otherwise: Node) =>
      inTable(table, id, (row) =>
        choose(
          all(is(row.id, "==", id), is(address, ">=", row.start), is(end, "<=", row.end), ...aligned),
          address,
          otherwise,
        ),
      );
    return lookUp(KNOWN, lookUp(OPENED, watched));
  };
  return hold(pointer, "i64", (whole) =>
    hold(narrow(operate(LONG, whole, ">>", ADDRESS_BITS)), "i32", (id) =>
      hold(addressIn(whole), "i32", (address) => within(whole, id, address)),
    ),
  );
}

/** A pointer that is moved by `count` elements, as `move` gives it. */
export function moved(
  pointer: Node,
  count: Node,
  type: Arithmetic,
  stride: number,
  move: (pointer: number, count: number) => number,
) {
  const rep = repOf(type) === "u64" ? "u64" : "i64";
  return hold(pointer, "i64", (from) =>
    hold(count, rep, (steps) => {
      const to = operate(LONG, from, "+", operate(LONG, steps, "*", stride));
      const isNear = operate(ULONG, operate(LONG, steps, "+", rep === "u64" ? 0 : 2 ** 30), "<", 2 ** 31);
      const staysInside = operate(ULONG, operate(LONG, from, "^", to), "<", ADDRESS_SPACE);
      return choose(
        all(isNear, staysInside),
        to,
        apply(
          move,
          [
            [from, "f64"],
            [steps, rep],
          ],
          "i64",
        ),
      );
    }),
  );
}

/** An index and its type. */
export type Index = readonly [Node, Arithmetic];

const indexRep = ([, type]: Index) => (repOf(type) === "u64" ? "u64" : "i64");

/** `base` is an address, of the type INT, or a pointer, of the type LONG. */
export function elementAt(
  base: Node,
  type: Arithmetic,
  index: Index,
  last: number,
  stride: number,
  fail: (index: number) => never,
) {
  const rep = indexRep(index);
  return hold(base, repOf(type), (start) =>
    hold(index[0], rep, (position) => {
      const element = operate(type, start, "+", operate(type, converted(position, LONG, type), "*", stride));
      return after([choose(operate(ULONG, position, "<", last + 1), 0, apply(fail, [[position, rep]]))], element);
    }),
  );
}

const isConstructed = (vector: Form) => is(load(INT, plus(vector, ADDRESS_SPACE)), "==", ALL_SET);

export const lengthOfVector = (locate: Node, length: (vector: number) => number) =>
  hold(locate, "i32", (vector) =>
    choose(isConstructed(vector), load(INT, plus(vector, 4)), apply(length, [[vector, "i32"]], "i32")),
  );

interface VectorElement {
  locate: Node;
  index: Index;
  stride: number;
  find: (vector: number, index: number) => number;
  /** It is wanted as a pointer, whose block is to carry the name that is declared there. */
  pointer?: { declaration?: Span };
}

export function elementOfVector({ locate, index, stride, find, pointer }: VectorElement): Form {
  const rep = indexRep(index);
  const slowly = (vector: number, position: number) => {
    const found = find(vector, position);
    const block = blockById(memory.i32[vector >> 2]);
    if (block) rememberBlock(block);
    return found;
  };
  const within = (vector: Form, position: Form, id: Form) =>
    inTable(KNOWN, id, (row) =>
      hold(plus(row.start, operate(INT, narrow(position), "*", stride)), "i32", (address) => {
        const inRange = operate(ULONG, position, "<", load(UINT, plus(vector, 4)));
        const named = pointer?.declaration ? [is(row.name, "==", nameNumber(pointer.declaration))] : [];
        const inBlock = [is(row.id, "==", id), is(address, ">=", row.start), is(address, "<", row.end)];
        return choose(
          all(isConstructed(vector), inRange, ...inBlock, ...named),
          pointer ? pointerFrom(id, address) : address,
          apply(
            slowly,
            [
              [vector, "i32"],
              [position, rep],
            ],
            pointer ? "i64" : "i32",
          ),
        );
      }),
    );
  return hold(locate, "i32", (vector) =>
    hold(index[0], rep, (position) => hold(load(INT, vector), "i32", (id) => within(vector, position, id))),
  );
}

/** A pointer to its last element, as `find` gives it. */
export const lastOfVector = (vector: Form, stride: number, find: (vector: number) => number) =>
  elementOfVector({ locate: vector, index: [is(load(INT, plus(vector, 4)), "-", 1), INT], stride, find, pointer: {} });

/** Tells the blocks of vectors how far they have grown. */
export function settleGrown() {
  const { cells } = memory;
  for (let rows = cells[CELL.grown]; rows; rows &= rows - 1) {
    const row = 4 * (31 - Math.clz32(rows & -rows));
    const block = blockById(cells[row]);
    if (block) block.end = cells[row + 2];
  }
  cells[CELL.grown] = 0;
}

/** Copies an element to the end of a vector, as `append` does, and gives the vector's address. */
export function appended(
  element: Node,
  locate: Node,
  stride: number,
  append: (from: number, vector: number) => number,
): Form {
  const slowly = (from: number, vector: number) => {
    append(from, vector);
    const block = blockById(memory.i32[vector >> 2]);
    if (block) rememberBlock(block);
  };
  const within = (from: Form, vector: Form, id: Form) =>
    inTable(KNOWN, id, (row) => {
      const [length, capacity] = [4, 8].map((offset) => load(INT, plus(vector, offset)));
      const isAtEnd = is(row.end, "==", plus(row.start, operate(INT, length, "*", stride)));
      const hasRoom = all(isConstructed(vector), is(row.id, "==", id), isAtEnd, is(length, "<", capacity));
      const quickly = after([
        { kind: "copy", to: row.end, from, size: stride },
        row.set(2, plus(row.end, stride)),
        setWord(plus(vector, 4), plus(length, 1)),
        setCell(CELL.grown, operate(INT, cell(CELL.grown), "|", operate(INT, 1, "<<", id))),
      ]);
      return after(
        [
          choose(
            hasRoom,
            quickly,
            apply(slowly, [
              [from, "i32"],
              [vector, "i32"],
            ]),
          ),
        ],
        vector,
      );
    });
  return hold(element, "i32", (from) =>
    hold(locate, "i32", (vector) => hold(load(INT, vector), "i32", (id) => within(from, vector, id))),
  );
}
