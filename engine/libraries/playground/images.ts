// Images, textures and samplers in a line each.
import type { Pointer } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { enumValue, formatFacts } from "../../registry/registry";
import { Call } from "../../vulkan/core/call";
import { invoke } from "../../vulkan/core/dispatch";
import { one } from "../../vulkan/core/pointers";
import { hasDepth, isPlainColor, spellFormat } from "../../vulkan/images/formats";
import { REMAINING } from "../../vulkan/images/ranges";
import { create } from "./create";
import { GIVEN_HANDLES } from "./declarations";
import { pgAllocateCommandBuffer, pgBeginCommands, pgSubmit } from "./frames";
import { pgCreateBuffer } from "./meshes";
import { misuse } from "./useDevice";

const TEXEL_BYTES = 4;
const NO_LOD_CLAMP = 1000;
const ANY_FAMILY = 2 ** 32 - 1;
const COLOR = enumValue("VK_IMAGE_ASPECT_COLOR_BIT");
const TRANSFER_DST = enumValue("VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL");
const TRANSFER_WRITE = enumValue("VK_ACCESS_TRANSFER_WRITE_BIT");

const allLevels = (aspectMask: number) => ({
  aspectMask,
  baseMipLevel: 0,
  levelCount: REMAINING,
  baseArrayLayer: 0,
  layerCount: 1,
});

export function pgCreateImage(
  call: Call,
  format: number,
  width: number,
  height: number,
  usage: number,
  mipLevels: number,
): number {
  const image = create<Vk.VkImageCreateInfo>(call, "vkCreateImage", {
    format,
    usage,
    mipLevels,
    arrayLayers: 1,
    samples: 1,
    imageType: enumValue("VK_IMAGE_TYPE_2D"),
    extent: { width, height, depth: 1 },
  });
  const allocationSize = call.find("VkImage", image)?.needs.size;
  const memory = create<Vk.VkMemoryAllocateInfo>(call, "vkAllocateMemory", { allocationSize, memoryTypeIndex: 0 });
  invoke(call, "vkBindImageMemory", { device: GIVEN_HANDLES.device, image, memory, memoryOffset: 0 });
  return image;
}

export const pgCreateImageView = (call: Call, image: number, format: number): number =>
  create<Vk.VkImageViewCreateInfo>(call, "vkCreateImageView", {
    image,
    format,
    viewType: enumValue("VK_IMAGE_VIEW_TYPE_2D"),
    subresourceRange: allLevels(hasDepth(format) ? enumValue("VK_IMAGE_ASPECT_DEPTH_BIT") : COLOR),
  });

function changeLayout(call: Call, commandBuffer: number, barrier: Partial<Vk.VkImageMemoryBarrier>): void {
  const allCommands = enumValue("VK_PIPELINE_STAGE_ALL_COMMANDS_BIT");
  const families = { srcQueueFamilyIndex: ANY_FAMILY, dstQueueFamilyIndex: ANY_FAMILY };
  invoke(call, "vkCmdPipelineBarrier", {
    commandBuffer,
    srcStageMask: allCommands,
    dstStageMask: allCommands,
    dependencyFlags: 0,
    memoryBarrierCount: 0,
    pMemoryBarriers: null,
    bufferMemoryBarrierCount: 0,
    pBufferMemoryBarriers: null,
    imageMemoryBarrierCount: 1,
    pImageMemoryBarriers: one("VkImageMemoryBarrier", { ...families, subresourceRange: allLevels(COLOR), ...barrier }),
  });
}

function upload(helper: Call, srcBuffer: number, image: number, width: number, height: number): void {
  // A recording goes by its call's first argument, and this helper's is no command buffer.
  const site = { ...helper.site, arguments: [{ ...helper.site.arguments[0], text: "upload" }] };
  const call = new Call(helper.model, helper.name, site, helper.moment, helper.program);
  const commandBuffer = pgAllocateCommandBuffer(call, enumValue("VK_COMMAND_BUFFER_LEVEL_PRIMARY"), 0);
  pgBeginCommands(call, commandBuffer);
  changeLayout(call, commandBuffer, { image, newLayout: TRANSFER_DST, dstAccessMask: TRANSFER_WRITE });
  const pRegions = one<Vk.VkBufferImageCopy>("VkBufferImageCopy", {
    imageSubresource: { aspectMask: COLOR, mipLevel: 0, baseArrayLayer: 0, layerCount: 1 },
    imageExtent: { width, height, depth: 1 },
  });
  invoke(call, "vkCmdCopyBufferToImage", {
    commandBuffer,
    srcBuffer,
    dstImage: image,
    dstImageLayout: TRANSFER_DST,
    regionCount: 1,
    pRegions,
  });
  changeLayout(call, commandBuffer, {
    image,
    oldLayout: TRANSFER_DST,
    newLayout: enumValue("VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL"),
    srcAccessMask: TRANSFER_WRITE,
    dstAccessMask: enumValue("VK_ACCESS_SHADER_READ_BIT"),
  });
  invoke(call, "vkEndCommandBuffer", { commandBuffer });
  pgSubmit(call, commandBuffer);
}

export function pgCreateTexture(
  call: Call,
  width: number,
  height: number,
  texels: Pointer | null,
  format: number,
): number {
  if (formatFacts(format)?.blockSize !== TEXEL_BYTES || !isPlainColor(format))
    misuse(
      `${spellFormat(format)} is no color format of ${TEXEL_BYTES} bytes a texel.`,
      "Use one such as `VK_FORMAT_R8G8B8A8_SRGB`, or fill an image of `pgCreateImage` yourself.",
    );
  const usage = enumValue("VK_IMAGE_USAGE_SAMPLED_BIT") | enumValue("VK_IMAGE_USAGE_TRANSFER_DST_BIT");
  const image = pgCreateImage(call, format, width, height, usage, 1);
  if (!call.find("VkImage", image)?.broken) {
    const staging = pgCreateBuffer(
      call,
      enumValue("VK_BUFFER_USAGE_TRANSFER_SRC_BIT"),
      texels,
      width * height * TEXEL_BYTES,
    );
    upload(call, staging, image, width, height);
  }
  return pgCreateImageView(call, image, format);
}

export const pgCreateSampler = (call: Call, filter: number, mode: number): number =>
  create<Vk.VkSamplerCreateInfo>(call, "vkCreateSampler", {
    magFilter: filter,
    minFilter: filter,
    maxLod: NO_LOD_CLAMP,
    addressModeU: mode,
    addressModeV: mode,
    addressModeW: mode,
  });
