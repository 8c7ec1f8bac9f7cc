// Static memory. Compiled code holds its addresses, so code that runs again needs it in the same place, as it began.
import { adoptBlock, type Block, type Owner, openBlock } from "./blocks";
import { allocate, allocateUpTo, fillBytes, memory, rounded } from "./memory";

/** Small objects share such a piece. A run starts with half of one free, for what is compiled while it runs. */
const PIECE_BYTES = 16 * 1024;

export class Statics {
  /** Some of it lies amid the memory of a run. */
  scattered = false;
  private readonly initial = new Map<Block, { bytes: Uint8Array; marks: Uint8Array } | undefined>();
  private free = { start: 0, end: 0 };
  private end = 0;
  private running = false;

  private take(size: number): number {
    const start = allocate(size);
    this.scattered ||= this.running;
    this.end = Math.max(this.end, start + size);
    return start;
  }

  private leaveRoom(size: number) {
    if (this.free.start + size <= this.free.end) return;
    const start = this.take(PIECE_BYTES);
    this.free = { start, end: start + PIECE_BYTES };
  }

  private place(size: number): number {
    if (size > PIECE_BYTES / 8) return this.take(size);
    this.leaveRoom(size);
    this.free.start += size;
    return this.free.start - size;
  }

  /** A block of zeros. */
  open(size: number, owner: Owner): Block {
    const block = openBlock(this.place(rounded(size)), size, owner);
    fillBytes(block.start, size);
    this.initial.set(block, undefined);
    return block;
  }

  /** What the block holds now is what every run starts with. */
  keep(block: Block) {
    const { start, end } = block;
    this.initial.set(block, { bytes: memory.u8.slice(start, end), marks: memory.set.slice(start, end) });
  }

  beginRun() {
    this.leaveRoom(PIECE_BYTES / 2);
    this.running = true;
  }

  /** Into a fresh machine. */
  restore() {
    current = this;
    this.running = false;
    allocateUpTo(this.end);
    for (const [block, contents] of this.initial) {
      adoptBlock(block);
      if (!contents) fillBytes(block.start, block.end - block.start);
      else {
        memory.u8.set(contents.bytes, block.start);
        memory.set.set(contents.marks, block.start);
      }
    }
  }
}

let current = new Statics();

export const statics = () => current;

export function resetStatics() {
  current = new Statics();
}
