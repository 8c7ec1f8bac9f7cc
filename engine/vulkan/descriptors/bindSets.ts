// vkCmdBindDescriptorSets.
import type { Arguments } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { canRun } from "../core/enabled";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { elements } from "../core/pointers";
import type { Recording } from "../core/recording";
import { capitalized, code, count } from "../core/words";
import { LIMITS } from "../device/device";
import { useView as holdView } from "../images/views";
import { type BindPoint, type BoundSet, bindPointOf, pointNamed } from "./bindPoints";
import { layoutDifference } from "./setLayouts";
import { type Slot, writtenAt } from "./sets";

type DescriptorSet = Live<"VkDescriptorSet">;

const aligned = (kind: string, name: keyof typeof LIMITS) =>
  `The dynamic offset of a ${kind} buffer has to be a multiple of \`${name}\`, here ${LIMITS[name]}.`;

export const BIND_SET_RULES = {
  vkCmdBindDescriptorSets: {
    "pipelineBindPoint-00361": "The command buffer's queue family has to do the work of `pipelineBindPoint`.",
    "firstSet-00360": "`layout` has to have a set layout for each number from `firstSet` on that the call binds.",
    "pDescriptorSets-06563": "Each element of `pDescriptorSets` has to be a set that exists.",
    "pDescriptorSets-00358":
      "Each set has to come from a layout that is defined just like the one that `layout` has at the set's number.",
    "dynamicOffsetCount-00359": "Give exactly one dynamic offset for each dynamic buffer descriptor in the sets.",
    "pDynamicOffsets-01971": aligned("uniform", "minUniformBufferOffsetAlignment"),
    "pDynamicOffsets-01972": aligned("storage", "minStorageBufferOffsetAlignment"),
    "pDescriptorSets-01979": "With its dynamic offset added, a descriptor's range still has to end inside its buffer.",
    "pDescriptorSets-06715": "A descriptor that was written with `VK_WHOLE_SIZE` takes only the dynamic offset 0.",
  },
} as const;

const dynamicSlots = ({ layout }: DescriptorSet): Slot[] =>
  layout.bindings.flatMap((binding) =>
    binding.type.dynamic ? Array.from({ length: binding.count }, (_, element) => ({ binding, element })) : [],
  );

function checkDynamicOffset(call: Call, set: DescriptorSet, slot: Slot, offset: number): void {
  const isUniform = slot.binding.type.kind === "uniformBuffer";
  const limit = isUniform ? "minUniformBufferOffsetAlignment" : "minStorageBufferOffsetAlignment";
  const is = () => `The dynamic offset for binding ${slot.binding.binding} of ${nameOf(set)} is ${offset}`;
  if (offset % LIMITS[limit])
    call.report(
      `vkCmdBindDescriptorSets-pDynamicOffsets-${isUniform ? "01971" : "01972"}`,
      `${is()}, and this device's ${code(limit)} is ${LIMITS[limit]}.`,
      `Round the size of one element up to a multiple of ${LIMITS[limit]}, both where you fill the buffer and here.`,
    );
  const written = writtenAt(set, slot);
  if (!offset || !written?.buffer || written.broken) return;
  const end = written.offset + offset + written.size;
  const oneElement = `On line ${written.line}, make \`range\` the size of one element`;
  if (written.toTheEnd)
    call.report(
      "vkCmdBindDescriptorSets-pDescriptorSets-06715",
      `${is()}, but line ${written.line} wrote the descriptor with \`VK_WHOLE_SIZE\`, so any offset moves its end past the buffer's.`,
      `${oneElement}.`,
    );
  else if (end > written.buffer.size)
    call.report(
      "vkCmdBindDescriptorSets-pDescriptorSets-01979",
      `${is()}, so its ${count(written.size, "byte")} end at ${end}, and ${nameOf(written.buffer)} has ${written.buffer.size}.`,
      `${oneElement}, and make the buffer long enough for all elements.`,
    );
}

/** All that a set holds has to last while a command buffer that binds it does. */
function holdSet(recording: Recording, set: DescriptorSet): void {
  if (set.users?.has(recording)) return;
  recording.uses(set);
  for (const written of [...set.contents.values()].flat()) {
    if (written?.buffer) recording.uses(written.buffer);
    if (written?.view) holdView(recording, written.view);
    for (const object of [written?.sampler, written?.bufferView]) if (object) recording.uses(object);
  }
}

function fits(call: Call, set: DescriptorSet, layout: Live<"VkPipelineLayout">, number: number): boolean {
  const wanted = layout.setLayouts[number];
  if (!wanted || wanted.signature === set.layout.signature) return true;
  const fitting = layout.setLayouts.findIndex(({ signature }) => signature === set.layout.signature);
  const [own, other] = [set.layout, wanted].map(({ source }) => source?.site.span.line);
  const clash =
    own === other
      ? `Its set layout differs from the one that ${nameOf(layout)} has there (both are made on line ${own})`
      : `It has the set layout from line ${own}, and ${nameOf(layout)} has the one from line ${other} there`;
  call.report(
    "vkCmdBindDescriptorSets-pDescriptorSets-00358",
    `${capitalized(nameOf(set))} is bound as set ${number}. ${clash}: ${layoutDifference(set.layout, wanted)}.`,
    fitting < 0
      ? "Allocate the set with the set layout that the pipeline layout lists, or bind through the pipeline layout that lists this one."
      : `Its layout is that of set ${fitting}: check \`firstSet\` and the order of the sets.`,
  );
  return false;
}

/** A bind keeps the other sets only as far as their layouts agree with its own. */
function place(point: BindPoint, first: number, bound: BoundSet[], line: number): void {
  const { setSignatures } = bound[0].layout;
  const last = first + bound.length - 1;
  const agrees = (number: number) => point.sets[number]?.layout.setSignatures[number] === setSignatures[number];
  const sets = point.sets.map((old, number) => {
    const stays = number < first ? agrees(number) : !point.sets[last] || agrees(last);
    if (old && !stays) point.disturbedOn[number] = line;
    return stays ? old : undefined;
  });
  for (const [index, each] of bound.entries()) sets[first + index] = each;
  point.sets = sets;
}

export function vkCmdBindDescriptorSets(
  call: Call,
  values: Arguments["vkCmdBindDescriptorSets"],
  recording: Recording,
) {
  const { firstSet, descriptorSetCount, dynamicOffsetCount } = values;
  const name = pointNamed(values.pipelineBindPoint) ?? "graphics";
  const { family } = recording.buffer.pool;
  if (
    !canRun(call.device.families[family], [`VK_QUEUE_${name.toUpperCase()}_BIT`]) &&
    recording.isFirstOffender("queue", call.site)
  )
    call.report(
      "vkCmdBindDescriptorSets-pipelineBindPoint-00361",
      `This binds for ${name} work, which queue family ${family} cannot do.`,
      "Allocate the command buffer from a pool of family 0.",
    );
  const layout = call.find("VkPipelineLayout", values.layout);
  const sets = elements(values.pDescriptorSets, descriptorSetCount).flatMap((handle, index) => {
    const fault = call.model.objects.fault("VkDescriptorSet", handle);
    // The implicit rules have reported a handle that is not null.
    if (!handle)
      call.report(
        "vkCmdBindDescriptorSets-pDescriptorSets-06563",
        `\`pDescriptorSets[${index}]\` ${fault}.`,
        "Allocate the set with `vkAllocateDescriptorSets` before you record this.",
      );
    return call.find("VkDescriptorSet", handle) ?? [];
  });
  for (const set of sets) holdSet(recording, set);
  const point = bindPointOf(recording, name);
  const last = firstSet + descriptorSetCount - 1;
  const isBeyond = layout && !layout.broken && last >= layout.setLayouts.length;
  if (isBeyond)
    call.report(
      "vkCmdBindDescriptorSets-firstSet-00360",
      `The call binds ${last > firstSet ? `sets ${firstSet} to ${last}` : `set ${firstSet}`}, and ${nameOf(layout)} has ${count(layout.setLayouts.length, "set layout")}.`,
      "List a set layout for each in `pSetLayouts` and `setLayoutCount`, or bind only the sets that the shaders declare.",
    );
  if (!layout || layout.broken || sets.length < Math.max(descriptorSetCount, 1) || sets.some(({ broken }) => broken)) {
    point.hasFaultyBind = true;
    return;
  }

  const allFit = sets.map((set, index) => fits(call, set, layout, firstSet + index)).every(Boolean);
  const slots = sets.map(dynamicSlots);
  const needed = slots.flat().length;
  if (needed !== dynamicOffsetCount && allFit && !isBeyond)
    call.report(
      "vkCmdBindDescriptorSets-dynamicOffsetCount-00359",
      `\`dynamicOffsetCount\` is ${dynamicOffsetCount}, and the sets have ${count(needed, "dynamic buffer descriptor")}.`,
      needed
        ? `Pass ${count(needed, "offset")}, in the order of the sets and their bindings.`
        : "Pass 0 and `nullptr`, or make the binding's type one that ends in `_DYNAMIC`.",
    );
  const offsets = call.invalid ? [] : elements(values.pDynamicOffsets, needed);
  const bound = sets.map((set, index): BoundSet => {
    const dynamicOffsets = slots[index].length ? new Map<number, number[]>() : undefined;
    for (const slot of slots[index]) {
      const offset = offsets.shift() ?? 0;
      checkDynamicOffset(call, set, slot, offset);
      dynamicOffsets?.set(slot.binding.binding, [...(dynamicOffsets.get(slot.binding.binding) ?? []), offset]);
    }
    return { set, layout, dynamicOffsets, line: call.line };
  });
  if (call.invalid) point.hasFaultyBind = true;
  else place(point, firstSet, bound, call.line);
}
