// PG-undefined-contents for buffers: work whose result rests on bytes that nothing has written.
import { Budget } from "../../../gpu/budget";
import { Store } from "../../../gpu/images/store";
import { groupsOf } from "../../../gpu/log/parameters";
import type { BufferRange } from "../../../gpu/resources";
import { boundRunner } from "../../../gpu/shading/bind";
import { type Use, usesOf, withBuffers } from "../../../gpu/shading/descriptors";
import type { BufferWrite, Dispatch, Draw, DrawRange } from "../../../gpu/work";
import type { Span } from "../../../problem";
import type { Model } from "../../core/model";
import { type Contents, knownContents, warn } from "./contents";
import { boundsOf, indicesOf, inputName, memberParts, parametersOf, shadersOf, someElement } from "./readings";
import { type Stretch, spellBytes, stretchOf } from "./stretches";

/** As a float about 0.19, and as an integer far from 0. */
const OTHER_BYTE = 0x3e;
const TRIAL_OPERATIONS = 20_000_000;

class Trials {
  readonly lines = new Set<number>();
}

function report(model: Model, span: Span, does: string, contents: Contents, buffer: Uint8Array, hole: Stretch): true {
  const copy = contents.holesCopiedOn;
  const how = copy ? `The copy on line ${copy} filled them from bytes that nothing had` : "Nothing has";
  warn(
    model,
    "PG-undefined-contents",
    { span },
    {
      message: `This ${does} from ${spellBytes(hole, buffer)} of ${contents.nameAt(hole)}. ${how} written${copy ? "" : " them"}, so a real GPU finds whatever the memory held before; the playground reads zeros.`,
      fix: `Write them first, ${contents.isVisible ? "through mapped memory or with a copy" : "with a copy from a staging buffer or with `vkCmdFillBuffer`"}. If the program means to, check the size and offset of its \`memcpy\` or copy, and that each member has a value.`,
    },
  );
  return true;
}

function incomplete(model: Model, range: BufferRange): Contents | undefined {
  const contents = knownContents(model, range.bytes);
  return contents?.isMisread || contents?.isWhole(boundsOf(range)) ? undefined : contents;
}

function checkWords(model: Model, work: Draw | Dispatch, range: BufferRange, stretch: Stretch, what: string): boolean {
  const contents = knownContents(model, range.bytes);
  const hole = contents?.holesIn(stretch)[0];
  return !!hole && report(model, work.span, `${work.kind} reads ${what}`, contents, range.bytes, hole);
}

function checkMembers(model: Model, work: Draw | Dispatch, use: Use): boolean {
  const { declaration, descriptor } = use;
  const contents = descriptor.buffer && !declaration.stores && incomplete(model, descriptor.buffer);
  if (!contents || !descriptor.buffer || declaration.type.kind !== "struct") return false;
  const { members } = declaration.type;
  for (const part of memberParts(use)) {
    if (!declaration.members[part.index].alwaysRead) continue;
    // Code reads a matrix as a whole, but of an array or a struct perhaps only the part that was written.
    const isMatrix = members[part.index].type.kind === "matrix";
    const hole = isMatrix
      ? contents.holesIn(part).find(({ to }) => to === part.to)
      : contents.isAllUnwritten(part) && part;
    if (hole)
      return report(model, work.span, `${work.kind} reads ${part.name}`, contents, descriptor.buffer.bytes, hole);
  }
  return false;
}

function checkVertices(model: Model, draw: Draw, range: DrawRange): boolean {
  const indices = indicesOf(draw, range);
  if (indices && draw.indices && checkWords(model, draw, draw.indices.buffer, indices, "indices")) return true;
  return draw.attributes.some((attribute) => {
    const contents = incomplete(model, attribute.buffer);
    if (!contents || !draw.vertex.inputs.some(({ location, used }) => used && location === attribute.location))
      return false;
    const bounds = boundsOf(attribute.buffer);
    return someElement(draw, range, attribute, (element) => {
      const from = bounds.from + attribute.offset + element * attribute.stride;
      const hole = { from, to: from + attribute.layout.bytes };
      if (from < bounds.from || hole.to > bounds.to || !contents.isAllUnwritten(hole)) return false;
      const does = `draw reads ${inputName(draw, attribute)} of ${attribute.perInstance ? "instance" : "vertex"} ${element}`;
      return report(model, draw.span, does, contents, attribute.buffer.bytes, hole);
    });
  });
}

/** Runs the dispatch on copies of its buffers, in which the holes of `suspect` hold `byte`. */
function trial(work: Dispatch, suspect: Uint8Array, holes: Stretch[], byte: number) {
  const copies = new Map<Uint8Array, Uint8Array>();
  const bindings = withBuffers(work.shader, work.bindings, (range) => {
    const bytes = copies.get(range.bytes) ?? range.bytes.slice();
    copies.set(range.bytes, bytes);
    return { ...range, bytes };
  });
  for (const { from, to } of holes) copies.get(suspect)?.fill(byte, from - suspect.byteOffset, to - suspect.byteOffset);
  const store = new Store(new Budget());
  const runner = boundRunner(work.shader, bindings, { store, textures: store.read });
  return runner.dispatch(groupsOf(work), TRIAL_OPERATIONS) ? copies : undefined;
}

/** Whether a computed index reaches a hole, and before a store does, only running it can tell. */
function checkByTrial(model: Model, work: Dispatch, { declaration, descriptor: { buffer } }: Use): boolean {
  const contents = buffer && declaration.reads && incomplete(model, buffer);
  const holes = buffer && contents ? contents.holesIn(boundsOf(buffer)) : [];
  if (!buffer || !contents || holes.length === 0) return false;
  const zeros = trial(work, buffer.bytes, holes, 0);
  const others = zeros && trial(work, buffer.bytes, holes, OTHER_BYTE);
  for (const [bytes, result] of others ?? []) {
    const plain = zeros?.get(bytes);
    const isUntouched = (at: number) =>
      bytes === buffer.bytes && result[at] === OTHER_BYTE && contents.isUnwritten(bytes.byteOffset + at);
    const first = result.findIndex((byte, at) => byte !== plain?.[at] && !isUntouched(at));
    if (first < 0) continue;
    const hole = (bytes === buffer.bytes && holes.find(({ to }) => to > bytes.byteOffset + first)) || holes[0];
    const does = `dispatch's result depends on what \`${declaration.name}\` (line ${declaration.line}) reads`;
    return report(model, work.span, does, contents, buffer.bytes, hole);
  }
  return false;
}

export function checkWritten(model: Model, work: Draw | Dispatch, ranges: readonly DrawRange[]): void {
  const isFound = (range: BufferRange) =>
    checkWords(model, work, range, boundsOf({ ...range, size: 12 }), "its parameters");
  if (parametersOf(work).some((range) => range.size >= 12 && isFound(range))) return;
  const uses = shadersOf(work).flatMap((shader) => usesOf(shader, work.bindings));
  if (uses.some((use) => checkMembers(model, work, use))) return;
  if (work.kind === "draw") return void ranges.some((range) => checkVertices(model, work, range));
  // Without its images the trial would be another dispatch than the program's.
  const { lines } = model.of(Trials);
  if (lines.has(work.span.line) || uses.some(({ descriptor }) => descriptor.view)) return;
  lines.add(work.span.line);
  uses.some((use) => checkByTrial(model, work, use));
}

/** Returns the marks for the destination. A copy may well carry padding and spare room along, but not only that. */
export function checkCopied(model: Model, { from, span }: BufferWrite): Uint8Array | undefined {
  const source = typeof from === "number" ? undefined : knownContents(model, from);
  if (typeof from === "number" || !source) return undefined;
  const stretch = stretchOf(from);
  if (!source.isAllUnwritten(stretch)) return source.marksOf(stretch);
  const start = source.memory?.resources.findLast(({ binding }) => binding && binding.offset <= stretch.from)?.binding;
  report(model, span, "copy takes all of its data", source, source.bytes.subarray(start?.offset), stretch);
  return undefined;
}
