import type { Budget } from "../budget";
import { sameBytes } from "../images/bytes";
import type { BufferRange } from "../resources";

/** Comparing is quick, but a copy also holds memory until the run ends. */
const COMPARED_PER_UNIT = 128;
const COPIED_PER_UNIT = 8;

const overlap = (a: Uint8Array, b: Uint8Array) =>
  a.buffer === b.buffer && a.byteOffset < b.byteOffset + b.length && b.byteOffset < a.byteOffset + a.length;

/** Copies of buffers as work read them. A buffer that has not changed is not copied again. */
export class Snapshots {
  /** Grows whenever a buffer may have changed. */
  epoch = 0;
  private readonly latest = new WeakMap<Uint8Array, Uint8Array>();
  private readonly upToDate = new Set<Uint8Array>();

  constructor(private readonly budget: Budget) {}

  of(bytes: Uint8Array): Uint8Array {
    let copy = this.latest.get(bytes);
    if (copy && this.upToDate.has(bytes)) return copy;
    this.budget.spend(bytes.length / COMPARED_PER_UNIT);
    if (!copy || !sameBytes(bytes, copy)) copy = this.copy(bytes);
    this.latest.set(bytes, copy);
    this.upToDate.add(bytes);
    return copy;
  }

  readonly ofRange = (range: BufferRange): BufferRange => ({ ...range, bytes: this.of(range.bytes) });

  copy(bytes: Uint8Array): Uint8Array {
    this.budget.spend(bytes.length / COPIED_PER_UNIT);
    return bytes.slice();
  }

  /** Without bytes, any buffer may have been written. */
  changed(bytes?: Uint8Array): void {
    this.epoch++;
    this.budget.spend(this.upToDate.size / 8);
    for (const other of this.upToDate) if (!bytes || overlap(bytes, other)) this.upToDate.delete(other);
  }
}
