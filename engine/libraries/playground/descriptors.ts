// Descriptor sets in a line each.
import { ALL_ONES_64, type Sequence } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../../vulkan/core/call";
import { invoke } from "../../vulkan/core/dispatch";
import { elements, one, pointerTo, pointerToArray, struct } from "../../vulkan/core/pointers";
import { FRAGMENT_STAGE, VERTEX_STAGE } from "../../vulkan/descriptors/stages";
import { create } from "./create";
import { GIVEN_HANDLES, TRANSFORM_BYTES } from "./declarations";

const ALL_THREE_STAGES = VERTEX_STAGE | FRAGMENT_STAGE | enumValue("VK_SHADER_STAGE_COMPUTE_BIT");
const STORAGE_IMAGE = enumValue("VK_DESCRIPTOR_TYPE_STORAGE_IMAGE");
/** VkDescriptorType's values from the sampler to the input attachment. */
const CORE_TYPES = 11;

export function pgCreateSetLayout(call: Call, types: Sequence<number>): number {
  const bindings = elements(types, types.length).map((descriptorType, binding) =>
    struct<Vk.VkDescriptorSetLayoutBinding>("VkDescriptorSetLayoutBinding", {
      binding,
      descriptorType,
      descriptorCount: 1,
      stageFlags: ALL_THREE_STAGES,
    }),
  );
  return create<Vk.VkDescriptorSetLayoutCreateInfo>(call, "vkCreateDescriptorSetLayout", {
    bindingCount: bindings.length,
    pBindings: pointerToArray(bindings),
  });
}

export const pgCreatePipelineLayout = (call: Call, setLayout: number): number =>
  create<Vk.VkPipelineLayoutCreateInfo>(call, "vkCreatePipelineLayout", {
    setLayoutCount: 1,
    pSetLayouts: pointerTo(setLayout),
    pushConstantRangeCount: 1,
    pPushConstantRanges: pointerTo({ stageFlags: VERTEX_STAGE, offset: 0, size: TRANSFORM_BYTES }),
  });

export function pgAllocateSet(call: Call, setLayout: number): number {
  const bindings = call.find("VkDescriptorSetLayout", setLayout)?.bindings ?? [];
  const descriptorCount = bindings.reduce((sum, { count }) => sum + count, 1);
  const sizes = Array.from({ length: CORE_TYPES }, (_, type) => ({ type, descriptorCount }));
  const descriptorPool = create<Vk.VkDescriptorPoolCreateInfo>(call, "vkCreateDescriptorPool", {
    maxSets: 1,
    poolSizeCount: sizes.length,
    pPoolSizes: pointerToArray(sizes),
  });
  return create<Vk.VkDescriptorSetAllocateInfo>(call, "vkAllocateDescriptorSets", {
    descriptorPool,
    descriptorSetCount: 1,
    pSetLayouts: pointerTo(setLayout),
  });
}

function write(call: Call, members: Partial<Vk.VkWriteDescriptorSet>): void {
  invoke(call, "vkUpdateDescriptorSets", {
    device: GIVEN_HANDLES.device,
    descriptorWriteCount: 1,
    pDescriptorWrites: one<Vk.VkWriteDescriptorSet>("VkWriteDescriptorSet", { descriptorCount: 1, ...members }),
    descriptorCopyCount: 0,
    pDescriptorCopies: null,
  });
}

export const pgWriteBuffer = (call: Call, dstSet: number, dstBinding: number, descriptorType: number, buffer: number) =>
  write(call, {
    dstSet,
    dstBinding,
    descriptorType,
    pBufferInfo: pointerTo({ buffer, offset: 0, range: ALL_ONES_64 }),
  });

export function pgWriteImage(
  call: Call,
  dstSet: number,
  dstBinding: number,
  descriptorType: number,
  imageView: number,
  sampler: number,
): void {
  const imageLayout = enumValue(
    `VK_IMAGE_LAYOUT_${descriptorType === STORAGE_IMAGE ? "GENERAL" : "SHADER_READ_ONLY_OPTIMAL"}`,
  );
  write(call, { dstSet, dstBinding, descriptorType, pImageInfo: pointerTo({ sampler, imageView, imageLayout }) });
}
