// The history of one allocation's bytes: which have been written, as what type, and who may still be using them.
import type { Shape } from "../../../language/library";
import type { Comparison, Span } from "../../../problem";
import { enumValue } from "../../../registry/registry";
import type { Call } from "../../core/call";
import type { Model } from "../../core/model";
import { nameOf } from "../../core/names";
import type { Live } from "../../core/objects";
import { MEMORY_TYPES } from "../../device/memoryTypes";
import type { Reading } from "./readings";
import { overlaps, type Stretch, without } from "./stretches";

const VISIBLE = enumValue("VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT");
const COHERENT = enumValue("VK_MEMORY_PROPERTY_HOST_COHERENT_BIT");

/** Lists of stretches keep only their latest, so that many small writes stay cheap. Forgetting never warns. */
const KEPT = 32;

export interface Place {
  span: Span;
  callers?: readonly Span[];
}

/** Objects of one C++ type, side by side from `base` on. */
export interface Typed extends Stretch {
  base: number;
  shape: Shape;
  /** Where the program handed them over. */
  place: Place;
}

/** One batch of a submission. */
export interface Submitted {
  call: Call;
  /** The program has waited for it. */
  done?: boolean;
}

export interface PendingRead extends Stretch {
  reading: Reading;
  batch: Submitted;
}

/** What the GPU has changed. */
export interface Result extends Stretch {
  buffer: Uint8Array;
  span: Span;
  batch: Submitted;
  /** Where the program invalidated it before it had waited. */
  invalidatedEarlyOn?: number;
}

export function withLatest<T extends Stretch>(stretches: readonly T[], latest: T): T[] {
  return [...without(stretches, latest), latest].slice(-KEPT);
}

export class Contents {
  memory?: Live<"VkDeviceMemory">;
  isVisible = false;
  isCoherent = true;
  typed: Typed[] = [];
  /** The lines on which the program gave the bytes their values. */
  fills: (Stretch & { line: number })[] = [];
  reads: PendingRead[] = [];
  results: Result[] = [];
  unflushed: (Stretch & { place: Place })[] = [];
  lastFlush?: Stretch & { line: number };
  /** The latest copy into it from bytes that were partly unwritten. */
  holesCopiedOn?: number;
  /** A wrong layout has been reported, which also explains why a shader reads past the data. */
  isMisread = false;
  /** Without it, all bytes are written. */
  private written?: Uint8Array;
  private whole = new Set<string>();

  constructor(readonly bytes: Uint8Array) {}

  belongTo(memory: Live<"VkDeviceMemory">): void {
    const { propertyFlags = VISIBLE | COHERENT } = MEMORY_TYPES[memory.type] ?? {};
    this.memory = memory;
    this.isVisible = Boolean(propertyFlags & VISIBLE);
    this.isCoherent = !this.isVisible || Boolean(propertyFlags & COHERENT);
    this.written = new Uint8Array(this.bytes.length);
  }

  /** The buffer or image that holds these bytes. */
  nameAt(stretch: Stretch): string {
    const resource = this.memory?.resources.findLast(
      ({ binding, needs }) => binding && overlaps(stretch, { from: binding.offset, to: binding.offset + needs.size }),
    );
    return resource ? nameOf(resource) : "the buffer";
  }

  dropFinishedReads(): void {
    if (this.reads[0]?.batch.done) this.reads = this.reads.filter(({ batch }) => !batch.done);
  }

  filledOn(stretch: Stretch): number | undefined {
    return this.fills.findLast((fill) => overlaps(fill, stretch))?.line;
  }

  /** `marks` has a 0 for each byte that is the copy of an unwritten one. */
  write({ from, to }: Stretch, marks?: Uint8Array): void {
    if (!marks) this.written?.fill(1, from, to);
    else if (this.written) {
      this.written.set(marks, from);
      if (this.whole.size > 0 && marks.includes(0)) this.whole = new Set();
    }
  }

  marksOf({ from, to }: Stretch): Uint8Array | undefined {
    return this.isWhole({ from, to }) ? undefined : this.written?.slice(from, to);
  }

  /** Unwritten bytes are zero here, so any other value shows a write that went unseen. */
  isUnwritten(at: number): boolean {
    return this.written?.[at] === 0 && this.bytes[at] === 0;
  }

  isAllUnwritten({ from, to }: Stretch): boolean {
    for (let at = from; at < to; at++) if (!this.isUnwritten(at)) return false;
    return from < to;
  }

  isWhole({ from, to }: Stretch): boolean {
    if (!this.written) return true;
    const key = to - from > 1024 ? `${from} ${to}` : undefined;
    if (key && this.whole.has(key)) return true;
    const isWhole = !this.written.subarray(from, to).includes(0);
    if (key && isWhole && this.whole.size < 1024) this.whole.add(key);
    return isWhole;
  }

  holesIn(stretch: Stretch): Stretch[] {
    const holes: Stretch[] = [];
    if (this.isWhole(stretch)) return holes;
    for (let at = stretch.from; at < stretch.to; at++) {
      const from = at;
      while (at < stretch.to && this.isUnwritten(at)) at++;
      if (at > from) holes.push({ from, to: at });
    }
    return holes;
  }
}

class Ledger {
  readonly byBuffer = new WeakMap<ArrayBufferLike, Contents>();
}

export const knownContents = (model: Model, bytes: Uint8Array): Contents | undefined =>
  model.of(Ledger).byBuffer.get(bytes.buffer);

export function contentsOf(model: Model, bytes: Uint8Array): Contents {
  const { byBuffer } = model.of(Ledger);
  const contents = byBuffer.get(bytes.buffer) ?? new Contents(new Uint8Array(bytes.buffer));
  byBuffer.set(bytes.buffer, contents);
  return contents;
}

export interface Warning {
  message: string;
  fix: string;
  comparison?: Comparison;
}

export function warn(model: Model, id: string, { span, callers }: Place, warning: Warning): void {
  model.findings.add({ id, severity: "warning", span, callers, ...warning });
}
