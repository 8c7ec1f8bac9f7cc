// Loads and stores. Beyond its memory a load gives 0, and a store does nothing.
import type { BufferSlot } from "../ports";
import { memoryKey, type StatementOf } from "../scalar/program";
import type { Machine, Operation } from "./machine";

type Access = StatementOf<"load" | "store">;

function wordsOf(bytes: Uint8Array): Int32Array {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
}

/** These two return the first lane that missed the memory, or -1. */
function gather(
  n: number,
  at: Int32Array,
  to: Int32Array,
  words: Int32Array,
  offset: number,
  index: Int32Array,
): number {
  let missed = -1;
  for (let k = n - 1; k >= 0; k--) {
    const lane = at[k];
    const word = offset + index[lane];
    if (word >= 0 && word < words.length) to[lane] = words[word];
    else {
      to[lane] = 0;
      missed = lane;
    }
  }
  return missed;
}

function scatter(
  n: number,
  at: Int32Array,
  from: Int32Array,
  words: Int32Array,
  offset: number,
  index: Int32Array,
): number {
  let missed = -1;
  for (let k = 0; k < n; k++) {
    const lane = at[k];
    const word = offset + index[lane];
    if (word >= 0 && word < words.length) words[word] = from[lane];
    else if (missed < 0) missed = lane;
  }
  return missed;
}

export class MemoryOperations {
  private readonly buffers = new Map<string, () => Int32Array>();
  private readonly zeros: Int32Array;
  private readonly places: Int32Array;

  constructor(private readonly machine: Machine) {
    this.zeros = machine.laneList();
    this.places = machine.laneList();
  }

  size({ memory, to }: StatementOf<"size">): Operation {
    const buffer = this.buffer(memory);
    const { int } = this.machine.registers.column(to[0]);
    return (n, at) => {
      for (let k = 0; k < n; k++) int[at[k]] = buffer().byteLength;
    };
  }

  access(statement: Access): Operation {
    const { machine, places } = this;
    const { memory, offset, line } = statement;
    const writes = statement.kind === "store";
    const [value, index = this.zeros] = [...statement.to, ...statement.from].map(
      (register) => machine.registers.column(register).int,
    );
    const move = writes ? scatter : gather;
    if (memory === "shared") {
      const { sharedStart, sharedWords } = machine;
      return (n, at) => {
        for (let k = 0; k < n; k++) {
          const word = offset + index[at[k]];
          places[at[k]] = word >= 0 && word < sharedWords ? sharedStart[at[k]] + word : -1;
        }
        move(n, at, value, machine.shared, 0, places);
      };
    }
    const buffer = this.buffer(memory);
    const operation: Operation = (n, at) => {
      const words = buffer();
      const lane = move(n, at, value, words, offset, index);
      if (lane < 0 || statement.speculative || machine.helper[lane] || machine.discarded[lane]) return;
      machine.outOfBounds ??= {
        slot: memory,
        offset: (offset + index[lane]) * 4,
        size: words.byteLength,
        writes,
        line,
      };
    };
    return writes ? machine.unlessHelper(operation) : operation;
  }

  private buffer(slot: BufferSlot): () => Int32Array {
    const key = memoryKey(slot);
    const buffer = this.buffers.get(key) ?? this.machine.bound((resources) => wordsOf(resources.buffer(slot)));
    this.buffers.set(key, buffer);
    return buffer;
  }
}
