// What WebAssembly knows of the machine: the words of `memory.cells`, which lie beyond the program's reach.
import type { Span } from "../../problem";
import { sizeOf } from "../types";
import type { Block, Owner } from "./blocks";
import { memory } from "./memory";

/** A table has a row of four cells for a block, in the place that its number gives: that number, its start, its end, and one more. */
export interface BlockTable {
  first: number;
  rows: number;
}

/** Blocks that were used of late. The fourth cell stands for a vector's name. */
export const KNOWN: BlockTable = { first: 0, rows: 32 };

/** Blocks that WebAssembly has opened. The fourth cell stands for the owner. The end is 0 once it is closed, or a real block. */
export const OPENED: BlockTable = { first: 1024, rows: 1024 };

export const CELL = {
  steps: 128,
  /** The outermost loop returns once the steps are below this. */
  sliceEnd: 129,
  /** The watched block that is being written from start to end, how far that has come, and where the block ends. */
  watched: 130,
  watchedStart: 131,
  watchedEnd: 132,
  watchedLimit: 133,
  /** A bit for each row of KNOWN whose vector has grown beyond what its block says. */
  grown: 134,
  /** As JavaScript has it, and with the blocks that WebAssembly has opened since. */
  settledMark: 135,
  scopeMark: 136,
  /** Of the last block that was opened, and of the last one that WebAssembly may open unasked. */
  lastNumber: 137,
  lastLeased: 138,
  /** The block that an object is being made in. */
  constructed: 139,
  constructedStart: 140,
  constructedEnd: 141,
  zeroedStart: 142,
  zeroedEnd: 143,
  /** The first of the numbers of the open blocks between the two marks. */
  unsettled: 256,
};

export const rowOf = ({ first, rows }: BlockTable, id: number) => first + 4 * (id & (rows - 1));

let names = new Map<Span, number>();
let owners: Owner[] = [];

export function resetCells() {
  names = new Map();
  owners = [];
}

export function nameNumber(declaration: Span): number {
  if (!names.has(declaration)) names.set(declaration, names.size + 1);
  return names.get(declaration) ?? 0;
}

export const ownerNumber = (owner: Owner) => owners.push(owner) - 1;

export function rememberBlock({ id, start, end, owner }: Block) {
  const { cells } = memory;
  const row = rowOf(KNOWN, id);
  cells[row] = id;
  cells[row + 1] = start;
  cells[row + 2] = end;
  cells[row + 3] = owner.kind === "elements" && owner.declaration ? nameNumber(owner.declaration) : 0;
}

/** It has ended, shrunk or got another name. */
export function forgetBlock({ id }: Block) {
  memory.cells[rowOf(KNOWN, id) + 2] = 0;
}

/** One that WebAssembly has opened, unless a later one has taken its row. */
export function openedBlock(id: number, alive: boolean): Block | undefined {
  const { cells } = memory;
  const row = rowOf(OPENED, id);
  if (cells[row] !== id) return undefined;
  const [start, owner] = [cells[row + 1], owners[cells[row + 3]]];
  return {
    id,
    start,
    end: start + sizeOf(owner.type),
    alive,
    owner,
    movedAt: undefined,
    ended: undefined,
    watch: undefined,
  };
}
