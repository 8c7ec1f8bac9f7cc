// What the program does to mapped memory, held against what the GPU does with it: PG-in-flight.
import type { Touch } from "../../../language/library";
import type { Model } from "../../core/model";
import type { Live } from "../../core/objects";
import { warnOfStaleRead } from "./coherence";
import { type Contents, contentsOf, type Submitted, warn, withLatest } from "./contents";
import type { Part } from "./readings";
import { common, covers, difference, overlaps, type Stretch, spellBytes, without } from "./stretches";

const ID = "PG-in-flight";
const WAIT = "wait for that submission's fence with `vkWaitForFences`, or call `vkQueueWaitIdle`";

const pending = ({ call }: Submitted) => `was submitted on line ${call.line}, and nothing has waited for it`;

/** By the line that writes: where it last wrote, and the newest batch that might have read that. */
class Rewrites {
  readonly byLine = new Map<number, { from: number; batch: Submitted }>();
}

/**
 * Frames in flight may each use their own part of one array. So a write into it counts only if it replaces all of
 * the array, or if the same line writes the same place under one submission after another.
 */
function hitsRoughPart(model: Model, touch: Touch, written: Stretch, part: Part, batch: Submitted): boolean {
  if (covers(written, part)) return true;
  const { byLine } = model.of(Rewrites);
  const last = byLine.get(touch.span.line);
  if (last?.batch === batch) return false;
  byLine.set(touch.span.line, { from: touch.offset, batch });
  return last?.from === touch.offset;
}

function checkWrite(model: Model, contents: Contents, touch: Touch, written: Stretch): void {
  contents.dropFinishedReads();
  let newestRough: Submitted | undefined;
  for (let index = contents.reads.length - 1; index >= 0; index--) {
    const read = contents.reads[index];
    const { reading, batch } = read;
    if (batch.done || !overlaps(read, written)) continue;
    const part = reading.parts().find((each) => overlaps(each, written));
    if (part?.isRough) newestRough ??= batch;
    if (!part || (part.isRough && !hitsRoughPart(model, touch, written, part, newestRough ?? batch))) continue;
    warn(model, ID, touch, {
      message: `This writes ${spellBytes(common(written, read), reading.buffer)} of ${contents.nameAt(part)}, where the ${reading.by} on line ${reading.span.line} reads ${part.name}. That ${pending(batch)}, so it may read the old bytes, the new ones or a mix.`,
      fix: `First ${WAIT}. To keep frames in flight, give each its own buffer, or its own part of one.`,
    });
    return;
  }
}

function checkResults(model: Model, contents: Contents, touch: Touch, stretch: Stretch, writes: boolean): void {
  const result = contents.results.findLast((each) => overlaps(each, stretch));
  if (!result) return;
  const part = common(result, stretch);
  if (!result.batch.done)
    warn(model, ID, touch, {
      message: `This ${writes ? "writes" : "reads"} ${spellBytes(part, result.buffer)} of ${contents.nameAt(part)}, which the GPU writes on line ${result.span.line}. That work ${pending(result.batch)}, so on a real GPU ${writes ? "either write may come last" : "the result may not be there yet"}.`,
      fix: `First ${WAIT}.`,
    });
  else if (writes) contents.results = without(contents.results, stretch);
  else if (!contents.isCoherent) warnOfStaleRead(model, contents, touch, stretch, result);
}

export function followTouch(model: Model, { storage, mapping }: Live<"VkDeviceMemory">, touch: Touch): void {
  if (!storage || !mapping) return;
  const contents = contentsOf(model, storage);
  const { how, offset, marks, shape } = touch;
  const from = mapping.offset + offset;
  const stretch = { from, to: from + marks.length };
  const bytes = mapping.host.bytes().subarray(offset, offset + marks.length);
  const written =
    how === "read" ? undefined : how === "write" ? stretch : difference(bytes, storage.subarray(from), from);
  // A store of the value that was there looks like a read, and still writes.
  if (how !== "read") contents.write(stretch, marks);
  if (!written && how !== "scattered") checkResults(model, contents, touch, stretch, false);
  if (!written) return;
  storage.set(bytes, from);
  contents.fills = withLatest(contents.fills, { ...written, line: touch.span.line });
  if (how !== "scattered") {
    checkWrite(model, contents, touch, written);
    checkResults(model, contents, touch, written, true);
  }
  const place = { span: touch.span, callers: touch.callers };
  if (!contents.isCoherent) contents.unflushed = withLatest(contents.unflushed, { ...written, place });
  if (shape) contents.typed = withLatest(contents.typed, { ...stretch, base: from, shape, place });
  else if (how === "write") contents.typed = without(contents.typed, stretch);
}
