// A descriptor set and what it holds.
import type { Live } from "../core/objects";
import type { LayoutBinding, SetLayout } from "./setLayouts";

/** One descriptor as a write left it. It has the parts that its type has. */
export interface Written {
  line: number;
  /** The write broke a rule, or named something that did. */
  broken: boolean;
  buffer?: Live<"VkBuffer">;
  offset: number;
  /** Never VK_WHOLE_SIZE; `toTheEnd` says that it was. */
  size: number;
  toTheEnd?: boolean;
  bufferView?: Live<"VkBufferView">;
  view?: Live<"VkImageView">;
  layout: number;
  sampler?: Live<"VkSampler">;
}

export interface DescriptorSet {
  layout: SetLayout & { destroyedOn?: number };
  /** Absent where the allocation named none. */
  pool?: Live<"VkDescriptorPool">;
  /** By binding and array element. */
  contents: Map<number, (Written | undefined)[]>;
  /** A faulty update may have been meant for any descriptor that is still empty. */
  hasFaultyUpdate?: boolean;
}

declare module "../core/objects" {
  interface Kinds {
    VkDescriptorSet: DescriptorSet;
  }
}

export interface Slot {
  binding: LayoutBinding;
  element: number;
}

export const blank = (line: number): Written => ({ line, broken: false, offset: 0, size: 0, layout: 0 });

/** A binding of immutable samplers is complete from the start. */
export const initialContents = ({ bindings }: SetLayout, line: number): DescriptorSet["contents"] =>
  new Map(
    bindings.map(({ binding, type, immutableSamplers = [] }) => [
      binding,
      type.kind === "sampler" ? immutableSamplers.map((sampler) => ({ ...blank(line), sampler })) : [],
    ]),
  );

const isAlike = (a: LayoutBinding, b: LayoutBinding) =>
  a.type === b.type && a.stageFlags === b.stageFlags && !a.immutableSamplers === !b.immutableSamplers;

/**
 * Up to `amount` descriptors from an element on. What a binding cannot hold goes on into the next, unless that is
 * defined differently: then it is the `obstacle`.
 */
export function slotsFrom({ layout }: DescriptorSet, first: LayoutBinding, element: number, amount: number) {
  const slots: Slot[] = [];
  let skipped = element;
  for (const binding of layout.bindings.filter((each) => each.binding >= first.binding && each.count)) {
    if (slots.length === amount) break;
    if (!isAlike(first, binding)) return { slots, obstacle: binding };
    for (let at = skipped; at < binding.count && slots.length < amount; at++) slots.push({ binding, element: at });
    skipped = Math.max(0, skipped - binding.count);
  }
  return { slots };
}

export const writtenAt = ({ contents }: DescriptorSet, { binding, element }: Slot) =>
  contents.get(binding.binding)?.[element];

export function fill({ contents }: DescriptorSet, { binding, element }: Slot, written: Written | undefined): void {
  const held = contents.get(binding.binding) ?? [];
  const immutable = binding.immutableSamplers?.[element];
  held[element] = written && immutable ? { ...written, sampler: immutable } : written;
}
