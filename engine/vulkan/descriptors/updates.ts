// vkUpdateDescriptorSets.
import type * as Vk from "../../registry/generated/views";
import type { Call } from "../core/call";
import { invalidateUsers, pendingUser } from "../core/destroy";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { arrayFault, checkStructs, Place } from "../core/parameters";
import { elements } from "../core/pointers";
import { capitalized, code, count } from "../core/words";
import { readBuffer, readImage, readSampler, readTexelBuffer } from "./contents";
import { bindingOf, describeBindings, type LayoutBinding } from "./setLayouts";
import { blank, fill, type Slot, slotsFrom, type Written, writtenAt } from "./sets";
import { type DescriptorType, descriptorType } from "./types";

type DescriptorSet = Live<"VkDescriptorSet">;

const layoutLine = ({ layout }: DescriptorSet) => `its layout from line ${layout.source?.site.span.line}`;

/** Command buffers read a set when they run, so one that has bound it cannot be submitted after a change. */
function disturbUsers(call: Call, set: DescriptorSet): void {
  call.model.threads.write(call, set);
  if (!set.users?.size) return;
  const user = pendingUser(set);
  if (user)
    call.report(
      "vkUpdateDescriptorSets-None-03047",
      `${capitalized(nameOf(user.buffer))} uses ${nameOf(set)} and may still be running: it was submitted on line ${user.pendingSince}, and nothing has waited for it since.`,
      "Keep one set for each frame in flight and update only the one whose fence you have waited for. To change what a buffer holds, no update is needed.",
    );
  invalidateUsers(set, `line ${call.line} updated ${nameOf(set)}, which it had bound`);
  if (!user) set.users.clear();
}

function checkLayoutExists(call: Call, set: DescriptorSet, id: string): void {
  if (set.layout.destroyedOn !== undefined)
    call.error(
      id,
      `Line ${set.layout.destroyedOn} destroyed the set layout of ${nameOf(set)}, and an update still needs it.`,
      "Destroy the set layout only after the last update of its sets.",
    );
}

function reportObstacle(call: Call, first: LayoutBinding, next: LayoutBinding): void {
  const [number, how] =
    next.type !== first.type
      ? (["00317", `is a ${code(next.type.name)}`] as const)
      : next.stageFlags !== first.stageFlags
        ? (["10776", "has other `stageFlags`"] as const)
        : (["00318", "differs in having immutable samplers"] as const);
  call.report(
    `VkWriteDescriptorSet-descriptorCount-${number}`,
    `The write runs on past the end of binding ${first.binding} into binding ${next.binding}, which ${how}.`,
    "Give each binding a `VkWriteDescriptorSet` of its own, and check `descriptorCount`.",
  );
}

/** Undefined where the write has no place in the set. */
function findSlots(call: Call, set: DescriptorSet, write: Vk.VkWriteDescriptorSet, type: DescriptorType, place: Place) {
  const { dstBinding, dstArrayElement, descriptorCount } = write;
  const { bindings } = set.layout;
  const binding = bindingOf(set.layout, dstBinding);
  if (!binding?.count) {
    const beyond = dstBinding > (bindings.at(-1)?.binding ?? 0);
    call.report(
      `VkWriteDescriptorSet-dstBinding-${bindings.length ? (beyond ? "00315" : "00316") : "10009"}`,
      `${place.member("dstBinding")} is ${dstBinding}, and in ${nameOf(set)}, ${layoutLine(set)} has ${binding ? "no descriptors there" : describeBindings(set.layout)}.`,
      binding
        ? "Give that binding a `descriptorCount` of 1 in the layout."
        : `Write to a binding that the layout has, or add binding ${dstBinding} to the layout and count it in \`bindingCount\`.`,
    );
  }
  if (!binding) return undefined;
  if (binding.type !== type)
    call.report(
      "VkWriteDescriptorSet-descriptorType-00319",
      `${place.member("descriptorType")} is ${code(type.name)}, but in ${nameOf(set)}, ${layoutLine(set)} makes binding ${dstBinding} a ${code(binding.type.name)}.`,
      "Use the same type in the layout, the pool and the write, and check `dstBinding`.",
    );
  const { slots, obstacle } = slotsFrom(set, binding, dstArrayElement, descriptorCount);
  if (obstacle && slots.length) reportObstacle(call, binding, obstacle);
  if (slots.length < descriptorCount)
    call.report(
      "VkWriteDescriptorSet-dstArrayElement-00321",
      `The write fills ${count(descriptorCount, "descriptor")} from element ${dstArrayElement} on, and binding ${dstBinding} of ${nameOf(set)} has ${binding.count}.`,
      binding.count
        ? "`dstArrayElement` and `descriptorCount` count the elements of the shader's array: they are 0 and 1 for a plain variable."
        : "Give that binding a `descriptorCount` of 1 in the layout.",
    );
  if (type.kind === "sampler" && binding.immutableSamplers)
    call.report(
      "VkWriteDescriptorSet-descriptorType-02752",
      `Binding ${dstBinding} of ${nameOf(set)} has immutable samplers, from ${layoutLine(set)}.`,
      "Leave this write out, or create the layout with a null `pImmutableSamplers`.",
    );
  return slots;
}

const MISSING_ARRAY_RULES = {
  pBufferInfo: "VkWriteDescriptorSet-descriptorType-00324",
  pImageInfo: "vkUpdateDescriptorSets-pDescriptorWrites-06493",
  pTexelBufferView: "VkWriteDescriptorSet-descriptorType-02994",
} as const;

function readParts(
  call: Call,
  write: Vk.VkWriteDescriptorSet,
  type: DescriptorType,
  { binding }: Slot,
  index: number,
): Partial<Written> {
  const name = `${type.source}[${index}]`;
  if (type.source === "pTexelBufferView")
    return readTexelBuffer(call, type, write.pTexelBufferView?.at(index) ?? 0, name);
  if (type.source === "pBufferInfo" && write.pBufferInfo)
    return readBuffer(call, type, write.pBufferInfo.at(index), new Place(name, write.pBufferInfo, index));
  if (!write.pImageInfo) return {};
  const [info, place] = [write.pImageInfo.at(index), new Place(name, write.pImageInfo, index)];
  return {
    ...(type.hasSampler && !binding.immutableSamplers ? readSampler(call, info, place) : {}),
    ...(type.hasView ? readImage(call, type, info, place) : {}),
  };
}

function applyWrite(call: Call, write: Vk.VkWriteDescriptorSet, place: Place): void {
  const set = call.find("VkDescriptorSet", write.dstSet);
  if (!set) {
    call.report(
      "VkWriteDescriptorSet-dstSet-00320",
      `${place.member("dstSet")} ${call.model.objects.fault("VkDescriptorSet", write.dstSet)}.`,
      "Set it to a set from `vkAllocateDescriptorSets`.",
    );
    call.model.of(LostWrites).any = true;
    return;
  }
  const type = descriptorType(call, write.descriptorType);
  disturbUsers(call, set);
  checkLayoutExists(call, set, "VUID-VkWriteDescriptorSet-dstSet-00320");
  const slots = type && !set.broken ? findSlots(call, set, write, type, place) : undefined;
  if (type && slots?.length) {
    const fault = arrayFault(write[type.source], write.descriptorCount);
    if (fault)
      call.report(
        MISSING_ARRAY_RULES[type.source],
        `${place.member(type.source)} ${fault}, and that is where a ${code(type.name)} is read from.`,
        `Point it at ${count(write.descriptorCount, "element")} that still exist${write.descriptorCount === 1 ? "s" : ""} at this call.`,
      );
    if (!fault && type.source === "pBufferInfo")
      checkStructs(call, "VkDescriptorBufferInfo", write.pBufferInfo, slots.length, type.source);
    for (const [index, slot] of slots.entries()) {
      const parts = fault ? {} : readParts(call, write, type, slot, index);
      const broken =
        call.invalid || [parts.buffer, parts.bufferView, parts.view, parts.sampler].some((each) => each?.broken);
      fill(set, slot, { ...blank(call.line), ...parts, broken });
    }
  }
  set.hasFaultyUpdate ||= call.invalid;
}

/** A write that named no set may have been meant for any. */
export class LostWrites {
  any = false;
}

function copySlots(
  call: Call,
  side: "src" | "dst",
  set: DescriptorSet,
  copy: Vk.VkCopyDescriptorSet,
  place: Place,
): Slot[] {
  const [number, element] = [copy[`${side}Binding`], copy[`${side}ArrayElement`]];
  const binding = bindingOf(set.layout, number);
  const slots = binding ? slotsFrom(set, binding, element, copy.descriptorCount).slots : [];
  if (!binding)
    call.report(
      `VkCopyDescriptorSet-${side === "src" ? "srcBinding-00345" : "dstBinding-00347"}`,
      `${place.member(`${side}Binding`)} is ${number}, and in ${nameOf(set)}, ${layoutLine(set)} has ${describeBindings(set.layout)}.`,
      "Name a binding that the layout has.",
    );
  else if (slots.length < copy.descriptorCount)
    call.report(
      `VkCopyDescriptorSet-${side === "src" ? "srcArrayElement-00346" : "dstArrayElement-00348"}`,
      `The copy takes ${count(copy.descriptorCount, "descriptor")} from element ${element} on, and binding ${number} of ${nameOf(set)} has ${binding.count}.`,
      "Copy no more than both bindings hold.",
    );
  return slots;
}

function applyCopy(call: Call, copy: Vk.VkCopyDescriptorSet, place: Place): void {
  const [from, to] = [copy.srcSet, copy.dstSet].map((handle) => call.find("VkDescriptorSet", handle));
  if (!to) return;
  disturbUsers(call, to);
  if (from) checkLayoutExists(call, from, "VUID-VkCopyDescriptorSet-srcSet-parameter");
  checkLayoutExists(call, to, "VUID-VkCopyDescriptorSet-dstSet-parameter");
  const isSound = from && !from.broken && !to.broken;
  const [sources, targets] = isSound
    ? [copySlots(call, "src", from, copy, place), copySlots(call, "dst", to, copy, place)]
    : [[], []];
  const pairs = sources.slice(0, targets.length).map((source, index) => [source, targets[index]]);
  for (const [{ binding: source }, { binding }] of pairs) {
    if (source.type !== binding.type)
      call.report(
        "VkCopyDescriptorSet-dstBinding-02632",
        `The copy goes from a ${code(source.type.name)} in binding ${source.binding} to a ${code(binding.type.name)} in binding ${binding.binding}.`,
        "Copy between bindings of one type.",
      );
    if (binding.type.kind === "sampler" && binding.immutableSamplers)
      call.report(
        "VkCopyDescriptorSet-dstBinding-02753",
        `Binding ${binding.binding} of ${nameOf(to)} has immutable samplers.`,
        "Leave this copy out.",
      );
  }
  const isTarget = ({ binding, element }: Slot) =>
    targets.some((each) => each.binding === binding && each.element === element);
  if (from === to && sources.some(isTarget))
    call.report(
      "VkCopyDescriptorSet-srcSet-00349",
      `${capitalized(nameOf(to))} is copied onto itself, and the two ranges overlap.`,
      "Copy to descriptors that the copy does not read.",
    );
  to.hasFaultyUpdate ||= call.invalid || !isSound || from.hasFaultyUpdate;
  if (!from || call.invalid) return;
  for (const [source, slot] of pairs) fill(to, slot, writtenAt(from, source));
}

export function vkUpdateDescriptorSets(call: Call, values: Vk.Arguments["vkUpdateDescriptorSets"]): void {
  const { pDescriptorWrites: writes, pDescriptorCopies: copies } = values;
  for (const [index, write] of elements(writes, values.descriptorWriteCount).entries())
    applyWrite(call, write, new Place(`pDescriptorWrites[${index}]`, writes ?? undefined, index));
  for (const [index, copy] of elements(copies, values.descriptorCopyCount).entries())
    applyCopy(call, copy, new Place(`pDescriptorCopies[${index}]`, copies ?? undefined, index));
}
