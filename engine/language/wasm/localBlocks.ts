// The blocks of variables and temporaries. WebAssembly notes them in cells, and most end before JavaScript is called
// again. Only those that are still there then become real blocks.
import {
  adoptBlock,
  type Block,
  blockById,
  constructIn,
  constructionBlock,
  lastBlockNumber,
  leaseNumbers,
  MAX_LEASE,
  type Owner,
  onScopeEnd,
  scopeMark,
  skipNumbers,
  UNCHECKED_ID,
  unwind,
} from "../runtime/blocks";
import { CELL, OPENED, openedBlock, ownerNumber, rememberBlock, rowOf } from "../runtime/cells";
import { memory, zeroedRange } from "../runtime/memory";
import { sizeOf, UINT } from "../types";
import { pointerFrom } from "./accesses";
import { all, cell, inTable, is, setCell } from "./cells";
import { after, apply, choose, type Form, hold, type Node, operate, plus } from "./forms";

/** Makes real blocks of those that WebAssembly has opened and not closed. */
export function settleBlocks() {
  const { cells } = memory;
  if (cells[CELL.lastNumber] === lastBlockNumber()) return;
  skipNumbers(cells[CELL.lastNumber]);
  for (let index = 0; index < cells[CELL.scopeMark] - cells[CELL.settledMark]; index++) {
    const block = openedBlock(cells[CELL.unsettled + index], true) as Block;
    cells[rowOf(OPENED, block.id) + 2] = 0;
    adoptBlock(block);
    rememberBlock(block);
    onScopeEnd(block.start, block);
  }
  constructIn(blockById(cells[CELL.constructed]));
}

/** Tells WebAssembly what JavaScript has done with blocks. */
export function showBlocks() {
  const { cells } = memory;
  const [block, zeroed] = [constructionBlock(), zeroedRange()];
  cells[CELL.scopeMark] = cells[CELL.settledMark] = scopeMark();
  cells[CELL.lastNumber] = lastBlockNumber();
  cells[CELL.constructed] = block?.id ?? 0;
  cells[CELL.constructedStart] = block?.start ?? 0;
  cells[CELL.constructedEnd] = block?.end ?? 0;
  cells[CELL.zeroedStart] = zeroed.start;
  cells[CELL.zeroedEnd] = zeroed.end;
}

function renewLease() {
  memory.cells[CELL.lastLeased] = leaseNumbers();
}

/** How far the number of the next open block lies from the first, in bytes. */
const unsettledBytes = () => is(is(cell(CELL.scopeMark), "-", cell(CELL.settledMark)), "*", 4);

/** Opens a block at `address`, for an object without a destructor. It lasts until its scope ends. */
export function withLocalBlock(owner: Owner, address: Node, use: (id: Form) => Node): Form {
  const leased = is(is(cell(CELL.lastLeased), "-", cell(CELL.lastNumber)), "-", 1);
  const open = (id: Form, start: Form) => {
    const end = plus(start, sizeOf(owner.type));
    return [
      inTable(OPENED, id, (row) =>
        after([id, start, end, ownerNumber(owner)].map((value, column) => row.set(column, value))),
      ),
      setCell(CELL.unsettled, id, unsettledBytes()),
      setCell(CELL.scopeMark, plus(cell(CELL.scopeMark), 1)),
      setCell(CELL.lastNumber, id),
      setCell(CELL.constructed, id),
      setCell(CELL.constructedStart, start),
      setCell(CELL.constructedEnd, end),
    ];
  };
  return after(
    [choose(operate(UINT, leased, "<", MAX_LEASE), 0, renewLease)],
    hold(plus(cell(CELL.lastNumber), 1), "i32", (id) =>
      hold(address, "i32", (start) => after(open(id, start), use(id))),
    ),
  );
}

/** One step of ending the objects that were made since `mark`. */
export function unwindingStep(mark: Form): Form {
  const close = (id: Form) =>
    after([
      inTable(OPENED, id, (row) => row.set(2, 0)),
      choose(is(id, "==", cell(CELL.constructed)), setCell(CELL.constructedEnd, 0), 0),
    ]);
  const closeLast = after([
    setCell(CELL.scopeMark, is(cell(CELL.scopeMark), "-", 1)),
    hold(cell(CELL.unsettled, unsettledBytes()), "i32", close),
  ]);
  return choose(is(cell(CELL.scopeMark), ">", cell(CELL.settledMark)), closeLast, apply(unwind, [[mark, "i32"]]));
}

const isBetween = (address: Node, start: number, end: number) =>
  all(is(address, ">=", cell(start)), is(address, "<", cell(end)));

/** What `forgetUnlessZeroed` does, and then what `pointerAt` gives. */
export function constructedAt(address: Node, size: number): Form {
  const id = choose(
    isBetween(address, CELL.constructedStart, CELL.constructedEnd),
    cell(CELL.constructed),
    UNCHECKED_ID,
  );
  const forget = choose(isBetween(address, CELL.zeroedStart, CELL.zeroedEnd), 0, {
    kind: "clear",
    address,
    size,
    set: false,
  });
  return after([forget], pointerFrom(id, address));
}
