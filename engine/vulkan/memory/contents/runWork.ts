// Hands submitted work to the GPU, and follows what each piece does with the bytes of buffers.

import type { Gpu } from "../../../gpu/gpu";
import { isDiscarded, rangesOf } from "../../../gpu/log/parameters";
import type { BufferRange } from "../../../gpu/resources";
import { usesOf } from "../../../gpu/shading/descriptors";
import type { BufferWrite, Dispatch, Draw, DrawRange, Work } from "../../../gpu/work";
import type { Problem } from "../../../problem";
import type { Model } from "../../core/model";
import { Allocations } from "../deviceMemory";
import { checkBlockLayouts } from "./blockLayout";
import { checkFlushed } from "./coherence";
import { contentsOf, knownContents, type Submitted, withLatest } from "./contents";
import { boundsOf, readingsOf, shadersOf, targetsOf } from "./readings";
import { common, difference, overlaps, stretchOf, without } from "./stretches";
import { checkCopied, checkWritten } from "./unwritten";
import { checkVertexLayout } from "./vertexLayout";

/** Of an indirect draw, and of the reads that are kept for one allocation. */
const MAX_RANGES = 256;
const MAX_READS = 2048;

function firstRanges(draw: Draw): DrawRange[] {
  const ranges: DrawRange[] = [];
  for (const range of rangesOf(draw)) if (ranges.push(range) === MAX_RANGES) break;
  return ranges;
}

function noteReads(batch: Submitted, work: Work, ranges: readonly DrawRange[]): void {
  const { model } = batch.call;
  for (const reading of readingsOf(work, ranges)) {
    const contents = knownContents(model, reading.buffer);
    if (!contents?.isVisible) continue;
    contents.dropFinishedReads();
    if (contents.reads.length < MAX_READS) contents.reads.push({ ...reading.bounds, reading, batch });
    checkFlushed(model, contents, reading);
  }
}

/** A copy passes on which bytes were written, and as what. */
function followCopy(model: Model, work: BufferWrite): void {
  const target = contentsOf(model, work.to.bytes);
  const to = boundsOf(work.to);
  const marks = checkCopied(model, work)?.subarray(0, to.to - to.from);
  target.write(to, marks);
  if (marks) target.holesCopiedOn = work.span.line;
  const from = typeof work.from === "number" ? undefined : work.from;
  const origin = from && knownContents(model, from);
  const typed = origin?.typed ?? [];
  target.fills = withLatest(target.fills, {
    ...to,
    line: (from && origin?.filledOn(stretchOf(from))) ?? work.span.line,
  });
  target.typed = without(target.typed, to);
  if (!from) return;
  const source = stretchOf(from);
  const shift = to.from - source.from;
  for (const each of typed.filter((other) => overlaps(other, source))) {
    const part = common(each, source);
    const moved = { ...each, from: part.from + shift, to: part.to + shift, base: each.base + shift };
    target.typed = withLatest(target.typed, moved);
  }
}

/** Returns what to call once the work has run. */
function watchTarget(batch: Submitted, work: Work, range: BufferRange): (() => void) | undefined {
  const contents = knownContents(batch.call.model, range.bytes);
  const bounds = boundsOf(range);
  if (contents && work.kind !== "writeBuffer") {
    contents.write(bounds);
    contents.fills = withLatest(contents.fills, { ...bounds, line: work.span.line });
  }
  if (!contents?.isVisible) return undefined;
  const bytes = contents.bytes.subarray(bounds.from, bounds.to);
  // A shader's descriptor may be far larger than what it stores.
  const before = work.kind === "draw" || work.kind === "dispatch" ? bytes.slice() : undefined;
  return () => {
    const changed = before ? difference(before, bytes, bounds.from) : bounds;
    if (changed)
      contents.results = withLatest(contents.results, { ...changed, buffer: range.bytes, span: work.span, batch });
  };
}

/** For the inspector, and for the explanation of a blank picture. */
function noteFills(model: Model, work: Draw | Dispatch): void {
  const bound = shadersOf(work).flatMap((shader) => usesOf(shader, work.bindings).map(({ descriptor }) => descriptor));
  for (const { buffer } of [...(work.kind === "draw" ? work.attributes : []), ...bound])
    if (buffer) buffer.filledOn = knownContents(model, buffer.bytes)?.filledOn(boundsOf(buffer));
}

const readsTheSame = (a: Draw, b: Work | undefined) =>
  b?.kind === "draw" &&
  a.attributes === b.attributes &&
  a.indices === b.indices &&
  a.bindings.sets === b.bindings.sets &&
  a.vertex === b.vertex &&
  a.fragment === b.fragment &&
  Object.entries(a.range).every(([key, value]) => b.range[key as keyof Draw["range"]] === value);

/** Each piece is looked at just before it executes, since it may read what the one before has written. */
function* followed(batch: Submitted, pieces: readonly Work[]): Generator<Work> {
  const { model } = batch.call;
  // Only memory of the program's own can be unwritten or mapped.
  const hasMemory = model.of(Allocations).storedBytes > 0;
  let last: Work | undefined;
  for (const work of pieces) {
    if ("condition" in work && isDiscarded(work.condition)) {
      yield work;
      continue;
    }
    const runsShaders = work.kind === "draw" || work.kind === "dispatch";
    const isRepeat = work.kind === "draw" && readsTheSame(work, last);
    last = work;
    if (runsShaders) checkBlockLayouts(model, work, isRepeat);
    if (work.kind === "draw" && !isRepeat) checkVertexLayout(model, work);
    if (runsShaders && !isRepeat) noteFills(model, work);
    if (hasMemory && !isRepeat) {
      const ranges = work.kind === "draw" ? firstRanges(work) : [];
      if (runsShaders) checkWritten(model, work, ranges);
      noteReads(batch, work, ranges);
    }
    if (work.kind === "writeBuffer") followCopy(model, work);
    const watches = hasMemory ? targetsOf(work).map((range) => watchTarget(batch, work, range)) : [];
    yield work;
    for (const finish of watches) finish?.();
  }
}

/** The work sees what the program has written to mapped memory, and then the program what the work has. */
export function runWork(gpu: Gpu, batch: Submitted, pieces: readonly Work[]): Problem | undefined {
  const { model } = batch.call;
  const { mapped } = model.of(Allocations);
  gpu.unwrittenIn = (range) =>
    (knownContents(model, range.bytes)?.holesIn(boundsOf(range)) ?? []).map(
      ({ from, to }) => [from - range.bytes.byteOffset, to - range.bytes.byteOffset] as const,
    );
  for (const { storage, mapping } of mapped) if (mapping) storage?.set(mapping.host.bytes(), mapping.offset);
  const problem = gpu.submit(followed(batch, pieces));
  for (const { storage, mapping } of mapped)
    if (storage) mapping?.host.bytes().set(storage.subarray(mapping.offset, mapping.offset + mapping.size));
  return problem;
}
