// The helpers that record and submit.

import type { Sequence } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../../vulkan/core/call";
import { invoke } from "../../vulkan/core/dispatch";
import { one, pointerTo, pointerToData, untyped } from "../../vulkan/core/pointers";
import { VERTEX_STAGE } from "../../vulkan/descriptors/stages";
import { DeviceQueues } from "../../vulkan/device/queues";
import { create } from "./create";
import { GIVEN_HANDLES, TRANSFORM_BYTES } from "./declarations";
import type { Mesh } from "./meshes";
import { GIVEN_FORMATS, WHOLE_FRAMEBUFFER } from "./pipelines";

const IDENTITY = Float32Array.from({ length: 16 }, (_, index) => Number(index % 5 === 0));

const clearValue = {
  color: { float32: pointerTo(...new Float32Array([0.1, 0.1, 0.12, 1])) as Sequence<number> },
  depthStencil: { depth: 1, stencil: 0 },
} as Vk.VkClearValue;

const attachment = (imageView: number, layout: string) =>
  one<Vk.VkRenderingAttachmentInfo>("VkRenderingAttachmentInfo", {
    imageView,
    imageLayout: enumValue(layout),
    loadOp: enumValue("VK_ATTACHMENT_LOAD_OP_CLEAR"),
    clearValue,
  });

const COLOR = attachment(GIVEN_HANDLES.colorView, "VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL");
const DEPTH = attachment(GIVEN_HANDLES.depthView, "VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL");

export function pgAllocateCommandBuffer(call: Call, level: number, queueFamilyIndex: number): number {
  const commandPool = create<Vk.VkCommandPoolCreateInfo>(call, "vkCreateCommandPool", { queueFamilyIndex });
  return create<Vk.VkCommandBufferAllocateInfo>(call, "vkAllocateCommandBuffers", {
    commandPool,
    level,
    commandBufferCount: 1,
  });
}

/** Asking a small typed array for its buffer is slow, so each matrix passes through this one. */
const MATRIX = new Float32Array(16);
const MATRIX_BYTES = pointerToData(new Uint8Array(MATRIX.buffer));

export function pgSetTransform(call: Call, commandBuffer: number, transform: Float32Array): void {
  MATRIX.set(transform);
  invoke(call, "vkCmdPushConstants", {
    commandBuffer,
    layout: GIVEN_HANDLES.pipelineLayout,
    stageFlags: VERTEX_STAGE,
    offset: 0,
    size: TRANSFORM_BYTES,
    pValues: MATRIX_BYTES,
  });
}

export function pgBindMesh(call: Call, commandBuffer: number, mesh: Mesh): void {
  invoke(call, "vkCmdBindVertexBuffers", {
    commandBuffer,
    firstBinding: 0,
    bindingCount: 1,
    pBuffers: pointerTo(mesh.vertexBuffer),
    pOffsets: pointerTo(0),
  });
  if (mesh.indexBuffer)
    invoke(call, "vkCmdBindIndexBuffer", {
      commandBuffer,
      buffer: mesh.indexBuffer,
      offset: 0,
      indexType: enumValue("VK_INDEX_TYPE_UINT32"),
    });
}

export function pgBeginCommands(call: Call, commandBuffer: number): void {
  invoke(call, "vkBeginCommandBuffer", { commandBuffer, pBeginInfo: one("VkCommandBufferBeginInfo", {}) });
}

export function pgBeginFrame(call: Call, commandBuffer: number, flags: number): void {
  pgBeginCommands(call, commandBuffer);
  const pRenderingInfo = one<Vk.VkRenderingInfo>("VkRenderingInfo", {
    flags,
    renderArea: WHOLE_FRAMEBUFFER,
    layerCount: 1,
    colorAttachmentCount: 1,
    pColorAttachments: COLOR,
    pDepthAttachment: DEPTH,
    pStencilAttachment: DEPTH,
  });
  invoke(call, "vkCmdBeginRendering", { commandBuffer, pRenderingInfo });
  if (!flags) pgSetTransform(call, commandBuffer, IDENTITY);
}

export function pgBeginSecondary(call: Call, commandBuffer: number): void {
  const rendering = one<Vk.VkCommandBufferInheritanceRenderingInfo>("VkCommandBufferInheritanceRenderingInfo", {
    ...GIVEN_FORMATS,
    rasterizationSamples: 1,
  });
  const pBeginInfo = one<Vk.VkCommandBufferBeginInfo>("VkCommandBufferBeginInfo", {
    flags: enumValue("VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT"),
    pInheritanceInfo: one("VkCommandBufferInheritanceInfo", { pNext: untyped(rendering) }),
  });
  invoke(call, "vkBeginCommandBuffer", { commandBuffer, pBeginInfo });
  pgSetTransform(call, commandBuffer, IDENTITY);
}

export function pgSubmit(call: Call, commandBuffer: number): void {
  const queue = call.model.of(DeviceQueues).byFamily[0].handle;
  const pSubmits = one<Vk.VkSubmitInfo>("VkSubmitInfo", {
    commandBufferCount: 1,
    pCommandBuffers: pointerTo(commandBuffer),
  });
  if (!call.model.badHandles.has(commandBuffer))
    invoke(call, "vkQueueSubmit", { queue, submitCount: 1, pSubmits, fence: 0 });
  invoke(call, "vkQueueWaitIdle", { queue });
}

export function pgEndFrame(call: Call, commandBuffer: number): void {
  invoke(call, "vkCmdEndRendering", { commandBuffer });
  invoke(call, "vkEndCommandBuffer", { commandBuffer });
  pgSubmit(call, commandBuffer);
}

/** Its barrier lets whatever comes later, the host too, see what the commands wrote. */
export function pgEndCommands(call: Call, commandBuffer: number): void {
  const allCommands = enumValue("VK_PIPELINE_STAGE_ALL_COMMANDS_BIT");
  const srcAccessMask = enumValue("VK_ACCESS_MEMORY_WRITE_BIT");
  const dstAccessMask = srcAccessMask | enumValue("VK_ACCESS_MEMORY_READ_BIT");
  invoke(call, "vkCmdPipelineBarrier", {
    commandBuffer,
    srcStageMask: allCommands,
    dstStageMask: allCommands | enumValue("VK_PIPELINE_STAGE_HOST_BIT"),
    dependencyFlags: 0,
    memoryBarrierCount: 1,
    pMemoryBarriers: one<Vk.VkMemoryBarrier>("VkMemoryBarrier", { srcAccessMask, dstAccessMask }),
    bufferMemoryBarrierCount: 0,
    pBufferMemoryBarriers: null,
    imageMemoryBarrierCount: 0,
    pImageMemoryBarriers: null,
  });
  invoke(call, "vkEndCommandBuffer", { commandBuffer });
  pgSubmit(call, commandBuffer);
}
