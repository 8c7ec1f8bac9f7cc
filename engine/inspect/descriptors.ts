// What a draw or a dispatch has bound: each descriptor with the write that filled it, and its push constants.
import { codecOf } from "../gpu/images/codec";
import type { Bindings, Descriptor as GpuDescriptor, Sampler } from "../gpu/resources";
import { descriptorAt, rangeBytes } from "../gpu/shading/descriptors";
import type { Descriptor, Shader, Type } from "../shaders/reflection";
import { typeName } from "../shaders/types";
import { covers, type Journal } from "../vulkan/commandBuffers/journal";
import type { Bound, HeldSet } from "../vulkan/commandBuffers/journalCommands";
import type { Live } from "../vulkan/core/objects";
import { capitalized, code, list, number } from "../vulkan/core/words";
import { bindingOf } from "../vulkan/descriptors/setLayouts";
import type { Written } from "../vulkan/descriptors/sets";
import type { BufferBinding } from "../vulkan/state/graphicsState";
import { isSameLayout } from "../vulkan/sync/layouts";
import { firstPlaneOf } from "./barriers";
import type { Block, DescriptorFacts, PushFacts } from "./facts";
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

/** Which command last wrote some of these bytes, if one did. */
export function lastWrite({ journal, step }: Moment, buffer: Live<"VkBuffer">, offset: number, size: number): string[] {
  const write = journal.bufferWrites
    .get(buffer)
    ?.findLast((each) => each.step < step && each.offset < offset + size && offset < each.offset + each.size);
  if (!write) return [];
  return [
    `The last command to write it was ${spellCall(write.call)}: bytes ${write.offset} to ${write.offset + write.size - 1}.`,
  ];
}

function spellSampler({ magFilter, minFilter, mipmapMode, addressModes, minLod, maxLod, compareOp }: Sampler): string {
  const filter = magFilter === minFilter ? magFilter : `${magFilter} up and ${minFilter} down`;
  const outside = [...new Set(addressModes.slice(0, 2))].join(" and ");
  const compares = compareOp ? `, compares with ${code(compareOp)}` : "";
  return `${filter}, ${mipmapMode} between levels, LOD ${number(minLod)} to ${number(maxLod)}, addressing ${outside}${compares}`;
}

function describeContents(moment: Moment, written: Written, added?: number): string[] {
  const { journal } = moment;
  const { buffer, view, sampler, size, line } = written;
  const offset = written.offset + (added ?? 0);
  const samples = sampler?.gpu ? `${journal.nameOf(sampler)}: ${spellSampler(sampler.gpu)}` : undefined;
  if (buffer)
    return [
      `Written on line ${line}: ${spellPart(journal, { buffer, offset, size })}${added === undefined ? "" : `, with a dynamic offset of ${added}`}.`,
      ...lastWrite(moment, buffer, offset, size),
    ];
  if (!view) return [`Written on line ${line}${samples ? `: ${samples}` : ""}.`];
  return [
    `Written on line ${line}: ${spellPart(journal, view)}, to be in ${code(layoutName(written.layout))}.`,
    ...(samples ? [`Sampled by ${samples}.`] : []),
  ];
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

function blockOf({ before, after }: Memory, declaration: Descriptor, element: number): Block | undefined {
  const slot = { ...declaration, element };
  const found = before.map((bindings) => descriptorAt(bindings, slot)).find((each) => each?.buffer);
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
  const name = journal.nameOf(held.set);
  if (!bindingOf(held.set.layout, binding)) return `${capitalized(name)} has no binding ${binding}.`;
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
      return {
        place: `set ${set}, binding ${binding}${index}`,
        name: declaration?.name ? declaration.name + index : undefined,
        declaredOn: declaration?.line,
        type: inLayout ? shorten(inLayout.type.name) : declaration ? typeName(declaration.type) : "",
        stages,
        texts: [
          ...(written ? describeContents(moment, written, held?.dynamicOffsets?.get(binding)?.[element]) : []),
          ...(lacks && !isUsed ? [lacks] : []),
          ...(held ? [`In ${moment.journal.nameOf(held.set)}, bound on line ${held.line}.`] : []),
        ],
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
      texts: lines.length
        ? [
            `Pushed on ${list(
              lines.map((line) => `line ${line}`),
              "and",
            )}.`,
          ]
        : [],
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

export function inputsOf(moment: Moment, { vertexBuffers, indexBuffer }: Bound, isIndexed: boolean): string[] {
  const bindings = [...vertexBuffers].map(([binding, bound]): [string, BufferBinding] => [`Binding ${binding}`, bound]);
  if (isIndexed && indexBuffer) bindings.push([`Indices of ${indexBuffer.indexSize * 8} bits`, indexBuffer]);
  return bindings.map(([what, { buffer, offset, size, line }]) =>
    buffer
      ? [
          `${what}: ${spellPart(moment.journal, { buffer, offset, size })}, bound on line ${line}.`,
          ...lastWrite(moment, buffer, offset, size),
        ].join(" ")
      : `${what}: the bind on line ${line} broke a rule.`,
  );
}
