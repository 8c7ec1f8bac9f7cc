// What a draw or a dispatch has bound: each descriptor with the write that filled it, and its push constants.
import { codecOf } from "../gpu/images/codec";
import type { LoggedDraw } from "../gpu/log/entries";
import type { AddressMode, Bindings, Descriptor as GpuDescriptor, Sampler } from "../gpu/resources";
import { descriptorAt, rangeBytes } from "../gpu/shading/descriptors";
import type { Slot } from "../shaders/ports";
import type { Descriptor, Shader, Type } from "../shaders/reflection";
import { typeName } from "../shaders/types";
import { covers, type Journal } from "../vulkan/commandBuffers/journal";
import type { Bound, HeldSet } from "../vulkan/commandBuffers/journalCommands";
import { code, list, number } from "../vulkan/core/words";
import { bindingOf } from "../vulkan/descriptors/setLayouts";
import type { Written } from "../vulkan/descriptors/sets";
import type { BufferBinding } from "../vulkan/state/graphicsState";
import type { BufferPart } from "../vulkan/sync/hazards";
import { isSameLayout } from "../vulkan/sync/layouts";
import { firstPlaneOf } from "./barriers";
import type { Block, DescriptorFacts, Fact, PushFacts } from "./facts";
import { layoutName, shorten, spellCall, spellPart } from "./words";

const MAX_BYTES = 4 * 2 ** 20;
const MAX_TEXELS = 2 ** 16;
const MAX_ELEMENTS = 64;

/** The buffers as the command's shaders found them, and as a dispatch left them. */
export interface Memory {
  before: readonly Bindings[];
  after?: Bindings;
}

export interface Moment {
  journal: Journal;
  step: number;
}

/** `filledOn` is where the bytes got their values: a copy passes on the line of the program's own write. */
function originOf({ journal, step }: Moment, { buffer, offset, size }: BufferPart, filledOn?: number): Fact[] {
  const write = journal.bufferWrites
    .get(buffer)
    ?.findLast((each) => each.step < step && each.offset < offset + size && offset < each.offset + each.size);
  // A shader need not store to all that its descriptor spans.
  const isExact = write && !/^vkCmd(Draw|Dispatch)/.test(write.call.name);
  const bytes = isExact ? `bytes ${write.offset} to ${write.offset + write.size - 1} ` : "";
  const byCommand = write && `${bytes}by ${spellCall(write.call)}`;
  const byProgram = filledOn !== undefined && filledOn !== write?.call.line && `on line ${filledOn}`;
  return byCommand || byProgram ? [["Filled", [byProgram, byCommand].filter(Boolean).join("; ")]] : [];
}

const ADDRESSING: Record<AddressMode, string> = {
  repeat: "REPEAT",
  mirror: "MIRRORED_REPEAT",
  edge: "CLAMP_TO_EDGE",
  border: "CLAMP_TO_BORDER",
  mirrorOnce: "MIRROR_CLAMP_TO_EDGE",
};

function spellSampler({ magFilter, minFilter, mipmapMode, addressModes, minLod, maxLod, compareOp }: Sampler): string {
  const filter =
    magFilter === minFilter ? `${magFilter} filter` : `${magFilter} magnification, ${minFilter} minification`;
  const outside = [...new Set(addressModes.slice(0, 2))].map((mode) => code(ADDRESSING[mode])).join(" and ");
  const compares = compareOp ? `, ${code(compareOp)}` : "";
  return `${filter}, ${mipmapMode} mipmaps, LOD ${number(minLod)} to ${number(maxLod)}, ${outside}${compares}`;
}

function describeContents(moment: Moment, written: Written, added?: number, filledOn?: number): Fact[] {
  const { journal } = moment;
  const { buffer, view, sampler, size, line } = written;
  const facts: Fact[] = [["Descriptor", `written on line ${line}`]];
  if (buffer) {
    const part = { buffer, offset: written.offset + (added ?? 0), size };
    const dynamic = added === undefined ? "" : `, with a dynamic offset of ${added}`;
    facts.push(["Buffer", spellPart(journal, part) + dynamic], ...originOf(moment, part, filledOn));
  }
  if (view) facts.push(["Image", `${spellPart(journal, view)}, to be in ${code(layoutName(written.layout))}`]);
  if (sampler?.gpu) facts.push(["Sampler", `${journal.names.of(sampler)}: ${spellSampler(sampler.gpu)}`]);
  return facts;
}

function layoutFault({ journal, step }: Moment, { view, layout }: Written): string | undefined {
  if (!view || view.broken) return undefined;
  const changes = journal.layouts.get(view.image) ?? [];
  for (let baseLevel = view.baseLevel; baseLevel < view.baseLevel + view.levelCount; baseLevel++) {
    const plane = { ...view, baseLevel, levelCount: 1, layerCount: 1 };
    const change = changes.findLast((each) => each.step <= step && covers(each.range, plane));
    const actual = change?.layout ?? view.image.initialLayout;
    if (isSameLayout(actual, layout, view.aspects[0])) continue;
    const how = change ? `as ${spellCall(change.call)} left it` : "since no submitted command has changed it";
    return `${view.levelCount > 1 ? `Level ${baseLevel}` : "It"} is in ${code(layoutName(actual))}, ${how}.`;
  }
  return undefined;
}

/** A texel buffer reads as an array of vectors. */
function texelBlock({ buffer, format }: GpuDescriptor, { image }: Descriptor): Block | undefined {
  if (!buffer || !format?.color || !image) return undefined;
  const bytes = rangeBytes(buffer).slice(0, MAX_TEXELS * format.color.bytes);
  const length = Math.floor(bytes.length / format.color.bytes);
  const values = new { float: Float32Array, int: Int32Array, uint: Uint32Array }[image.texel](length * 4);
  const [codec, texel] = [codecOf(bytes, format.color), new Float64Array(4)];
  for (let index = 0; index < length; index++) {
    codec.read(index * format.color.bytes, texel);
    values.set(texel, index * 4);
  }
  const element: Type = { kind: "vector", length: 4, element: { kind: image.texel, bits: 32 } };
  const type: Type = { kind: "array", element, length, stride: 16 };
  return { type, bytes: new Uint8Array(values.buffer), isCut: bytes.length < buffer.size };
}

const bufferAt = ({ before }: Memory, slot: Slot) =>
  before.map((bindings) => descriptorAt(bindings, slot)).find((each) => each?.buffer);

function blockOf(memory: Memory, declaration: Descriptor, element: number): Block | undefined {
  const { after } = memory;
  const slot = { ...declaration, element };
  const found = bufferAt(memory, slot);
  if (!found?.buffer) return undefined;
  const changed = after && declaration.writes ? descriptorAt(after, slot) : undefined;
  const texels = texelBlock(found, declaration);
  if (texels) return { ...texels, after: changed && texelBlock(changed, declaration)?.bytes };
  return {
    type: declaration.type,
    bytes: rangeBytes(found.buffer).slice(0, MAX_BYTES),
    after: changed?.buffer && rangeBytes(changed.buffer).slice(0, MAX_BYTES),
    isCut: found.buffer.size > MAX_BYTES,
  };
}

interface Place {
  set: number;
  binding: number;
  declaration?: Descriptor;
  stages: string[];
}

/** All that a shader declares, and all that a bound set has. */
function placesOf({ shaders, sets }: Bound): Place[] {
  const places = new Map<string, Place>();
  const at = (set: number, binding: number) => {
    const place = places.get(`${set} ${binding}`) ?? { set, binding, stages: [] };
    places.set(`${set} ${binding}`, place);
    return place;
  };
  for (const { stage, descriptors } of shaders)
    for (const declaration of descriptors) {
      const place = at(declaration.set, declaration.binding);
      if (!place.declaration?.used) place.declaration = declaration;
      if (declaration.used) place.stages.push(stage);
    }
  for (const [set, held] of sets.entries()) for (const { binding } of held?.set.layout.bindings ?? []) at(set, binding);
  return [...places.values()].sort((a, b) => a.set - b.set || a.binding - b.binding);
}

function absence({ journal }: Moment, held: HeldSet | undefined, { set, binding }: Place): string {
  if (!held) return `Nothing is bound as set ${set}.`;
  const name = journal.names.of(held.set);
  if (!bindingOf(held.set.layout, binding)) return `There is no binding ${binding} in ${name}.`;
  return `Nothing has written this descriptor of ${name}.`;
}

export function descriptorsOf(moment: Moment, bound: Bound, memory: Memory): DescriptorFacts[] {
  return placesOf(bound).flatMap((place) => {
    const { set, binding, declaration, stages } = place;
    const held = bound.sets[set];
    const inLayout = held && bindingOf(held.set.layout, binding);
    const length = Math.min(declaration?.count || inLayout?.count || 1, MAX_ELEMENTS);
    return Array.from({ length }, (_, element): DescriptorFacts => {
      const written = held?.contents.get(binding)?.[element];
      const index = length > 1 ? `[${element}]` : "";
      const lacks = written ? undefined : absence(moment, held, place);
      const fault = written?.broken
        ? `The write on line ${written.line} broke a rule.`
        : written && layoutFault(moment, written);
      const isUsed = stages.length > 0;
      const filledOn = bufferAt(memory, { set, binding, element })?.buffer?.filledOn;
      const facts = written
        ? describeContents(moment, written, held?.dynamicOffsets?.get(binding)?.[element], filledOn)
        : [];
      if (lacks && !isUsed) facts.push(["Descriptor", lacks]);
      if (held) facts.push(["Set", `${moment.journal.names.of(held.set)}, bound on line ${held.line}`]);
      return {
        place: `set ${set}, binding ${binding}${index}`,
        name: declaration?.name ? declaration.name + index : undefined,
        declaredOn: declaration?.line,
        type: inLayout ? shorten(inLayout.type.name) : declaration ? typeName(declaration.type) : "",
        stages,
        facts,
        fault: isUsed ? (lacks ?? fault) : undefined,
        plane: written?.view && !written.view.broken ? firstPlaneOf(written.view) : undefined,
        block: declaration && blockOf(memory, declaration, element),
      };
    });
  });
}

function describePush({ pushBytes, pushedWords }: Bound, { stage, pushConstants: block }: Shader): PushFacts[] {
  if (!block) return [];
  const wordsOf = ({ offset, size }: { offset: number; size: number }) =>
    Array.from({ length: Math.ceil(size / 4) }, (_, index) => pushedWords[Math.floor(offset / 4) + index]);
  const lines = [...new Set(wordsOf(block).flatMap((word) => word?.line ?? []))];
  const missing = block.usedRanges.filter((member) => wordsOf(member).some((word) => !word?.layout));
  return [
    {
      name: block.name,
      declaredOn: block.line,
      stages: block.used ? [stage] : [],
      facts: lines.map((line) => ["Pushed", `on line ${line}`]),
      fault: missing.length
        ? `No valid push has filled ${list(
            missing.map(({ name }) => code(name)),
            "and",
          )}.`
        : undefined,
      block: { type: block.type, bytes: pushBytes },
    },
  ];
}

/** Stages that declare the same block share one entry. */
export function pushesOf(bound: Bound): PushFacts[] {
  const [first, second] = bound.shaders.flatMap((shader) => describePush(bound, shader));
  if (!second) return first ? [first] : [];
  if (JSON.stringify(first.block.type) !== JSON.stringify(second.block.type)) return [first, second];
  return [{ ...first, stages: [...first.stages, ...second.stages], fault: first.fault ?? second.fault }];
}

/** `draw` is absent where it did not run. */
export function inputsOf(
  moment: Moment,
  { vertexBuffers, indexBuffer }: Bound,
  isIndexed: boolean,
  draw?: LoggedDraw,
): Fact[] {
  const describe = (
    label: string,
    { buffer, offset, size, line }: BufferBinding,
    more = "",
    filledOn?: number,
  ): Fact[] =>
    buffer
      ? [
          [label, `${spellPart(moment.journal, { buffer, offset, size })}${more}, bound on line ${line}`],
          ...originOf(moment, { buffer, offset, size }, filledOn),
        ]
      : [[label, `the bind on line ${line} broke a rule`]];
  const vertices = [...vertexBuffers].flatMap(([binding, bound]) => {
    const readers = draw?.attributes.filter(
      ({ buffer }) => buffer.line === bound.line && buffer.offset === bound.offset && buffer.size === bound.size,
    );
    // One call may bind two buffers that look alike.
    const lines = new Set(readers?.map(({ buffer }) => buffer.filledOn));
    return describe(`Binding ${binding}`, bound, "", lines.size === 1 ? [...lines][0] : undefined);
  });
  const indices =
    isIndexed && indexBuffer ? describe("Indices", indexBuffer, ` of ${code(`UINT${indexBuffer.indexSize * 8}`)}`) : [];
  return [...vertices, ...indices];
}
