// What a command reads from buffers before it can begin.
import type { BufferRange } from "../resources";
import type { Condition, Dispatch, Draw, DrawRange } from "../work";
import type { Indices } from "./entries";

/** Past the buffer's end it reads zeros. */
function wordsAt({ bytes, offset }: BufferRange, count: number, skipped = 0): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: count }, (_, i) => {
    const at = offset + skipped + i * 4;
    return at + 4 <= bytes.length ? view.getUint32(at, true) : 0;
  });
}

export const isDiscarded = (condition?: Condition): condition is Condition =>
  condition !== undefined && (wordsAt(condition.value, 1)[0] === 0) !== condition.inverted;

export function groupsOf({ groups }: Dispatch): readonly [number, number, number] {
  if (!("bytes" in groups)) return groups;
  const [x, y, z] = wordsAt(groups, 3);
  return [x, y, z];
}

export function* rangesOf({ range, indices }: Draw): Generator<DrawRange & { drawIndex?: number }> {
  if (!("commands" in range)) return yield range;
  const { commands, drawCount, stride, countBuffer } = range;
  const draws = countBuffer ? Math.min(wordsAt(countBuffer, 1)[0], drawCount) : drawCount;
  for (let drawIndex = 0; drawIndex < draws; drawIndex++) {
    const [count, instanceCount, third, fourth, fifth] = wordsAt(commands, 5, drawIndex * stride);
    yield indices
      ? { count, instanceCount, firstIndex: third, vertexOffset: fourth | 0, firstInstance: fifth, drawIndex }
      : { count, instanceCount, firstIndex: 0, vertexOffset: third, firstInstance: fourth, drawIndex };
  }
}

const INDEX_ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array };

/** `buffer` must be a snapshot, which begins at the start of its memory. Indices past its end are left out. */
export function indicesIn(buffer: BufferRange, size: 1 | 2 | 4, { firstIndex, count }: DrawRange): Indices {
  const available = Math.floor(buffer.size / size);
  const first = Math.min(firstIndex, available);
  const memory = buffer.bytes.buffer as ArrayBuffer;
  return new INDEX_ARRAYS[size](memory, buffer.offset + first * size, Math.min(count, available - first));
}
