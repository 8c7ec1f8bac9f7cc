// PG-not-coherent. The playground's own memory acts coherent, as many drivers' does, which is what hides the mistake.
import type { Call } from "../../core/call";
import type { Model } from "../../core/model";
import { type Contents, type Place, type Result, warn } from "./contents";
import type { Reading } from "./readings";
import { common, overlaps, type Stretch, spellBytes, without } from "./stretches";

const ID = "PG-not-coherent";
const OR_COHERENT = "Or choose a memory type with `VK_MEMORY_PROPERTY_HOST_COHERENT_BIT`.";

const lacksCoherence = ({ memory }: Contents) =>
  `The memory, of type ${memory?.type} from line ${memory?.creation?.span.line}, is not \`HOST_COHERENT\``;

export function flush(call: Call, contents: Contents, range: Stretch): void {
  contents.unflushed = without(contents.unflushed, range);
  contents.lastFlush = { from: range.from, to: Math.min(range.to, contents.bytes.length), line: call.line };
}

export function invalidate(call: Call, contents: Contents, range: Stretch): void {
  const pending = contents.results.filter(({ batch }) => !batch.done);
  for (const result of pending) if (overlaps(result, range)) result.invalidatedEarlyOn = call.line;
  const finished = contents.results.filter(({ batch }) => batch.done);
  contents.results = [...without(finished, range), ...pending];
}

export function checkFlushed(model: Model, contents: Contents, reading: Reading): void {
  const { lastFlush } = contents;
  for (const write of contents.unflushed) {
    if (!overlaps(write, reading.bounds)) continue;
    // A program that does flush may have prepared another part of an array for later.
    const part = reading.parts().find((each) => overlaps(each, write) && !(each.isRough && lastFlush));
    if (!part) continue;
    const flushed =
      lastFlush && !overlaps(lastFlush, write)
        ? `the flush on line ${lastFlush.line} covers only ${spellBytes(lastFlush, contents.bytes)} of it`
        : "nothing has flushed them since this write";
    warn(model, ID, write.place, {
      message: `This writes ${spellBytes(write, contents.bytes)} of the memory of ${contents.nameAt(common(write, part))}, where the ${reading.by} on line ${reading.span.line} reads ${part.name}. ${lacksCoherence(contents)}, and ${flushed}, so the GPU may read older bytes.`,
      fix: `Call \`vkFlushMappedMemoryRanges\` for them after writing and before submitting; unmapping does not flush. ${OR_COHERENT}`,
    });
    contents.unflushed = contents.unflushed.filter((each) => each !== write);
  }
}

export function warnOfStaleRead(model: Model, contents: Contents, place: Place, read: Stretch, result: Result): void {
  const stale = common(read, result);
  const early = result.invalidatedEarlyOn;
  const why = early
    ? `the invalidation on line ${early} came before the wait for that work`
    : "nothing has invalidated them since";
  warn(model, ID, place, {
    message: `This reads ${spellBytes(stale, result.buffer)} of ${contents.nameAt(stale)}, which the GPU wrote on line ${result.span.line}. ${lacksCoherence(contents)}, and ${why}, so the program may read older bytes from its cache.`,
    fix: `Call \`vkInvalidateMappedMemoryRanges\` after waiting and before reading; mapping does not invalidate. ${OR_COHERENT}`,
  });
}
