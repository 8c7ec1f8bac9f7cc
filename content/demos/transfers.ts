// Copies, blits and clears.
import { all, before, instead, pass, set, swap } from "./edits";
import { alongWith, from, type RecipeBook } from "./recipe";

const layout = (name: string) => `VK_IMAGE_LAYOUT_${name}`;
const without = (usage: string) => swap(`VK_IMAGE_USAGE_${usage}_BIT | `, "");

/** In place of the helper that would also give the image its memory. */
const spelledOut = (name: string, size: number, usage: string) =>
  instead(
    `VkImage ${name}`,
    "VkImageCreateInfo imageInfo{",
    "    .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,",
    "    .imageType = VK_IMAGE_TYPE_2D,",
    "    .format = VK_FORMAT_R8G8B8A8_UNORM,",
    `    .extent = {${size}, ${size}, 1},`,
    "    .mipLevels = 1,",
    "    .arrayLayers = 1,",
    "    .samples = VK_SAMPLE_COUNT_1_BIT,",
    `    .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_${usage}_BIT,`,
    "};",
    `VkImage ${name};`,
    `vkCreateImage(device, &imageInfo, nullptr, &${name});`,
    "VkMemoryRequirements needs;",
    `vkGetImageMemoryRequirements(device, ${name}, &needs);`,
    "VkMemoryAllocateInfo memoryInfo{VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, nullptr, needs.size, 0};",
    "VkDeviceMemory memory;",
    "vkAllocateMemory(device, &memoryInfo, nullptr, &memory);",
    `vkBindImageMemory(device, ${name}, memory, 0);`,
    "",
  );

/** The image is bound only once the commands that use it have been recorded. */
export const boundLate = (name: string, size: number, usage: string) => ({
  given: spelledOut(name, size, usage),
  edit: all(instead("vkBindImageMemory("), before("pgEndCommands(", `vkBindImageMemory(device, ${name}, memory, 0);`)),
});

const UNBOUND_IN_BARRIER = "VkImageMemoryBarrier-image-01932";

export const TRANSFERS: RecipeBook = {
  vkCmdCopyBuffer: from("vkCmdCopyBuffer", {
    "srcBuffer-00118": swap("VK_BUFFER_USAGE_TRANSFER_SRC_BIT", "VK_BUFFER_USAGE_VERTEX_BUFFER_BIT"),
    "dstBuffer-00120": swap("VK_BUFFER_USAGE_TRANSFER_DST_BIT", "VK_BUFFER_USAGE_VERTEX_BUFFER_BIT"),
    "size-00115": swap(".srcOffset = 7", ".srcOffset = 10"),
    "size-00116": swap(".dstOffset = 7", ".dstOffset = 10"),
    "srcOffset-00113": alongWith(swap(".srcOffset = 7", ".srcOffset = sizeof from"), "size-00115"),
    "dstOffset-00114": alongWith(swap(".dstOffset = 7", ".dstOffset = sizeof to"), "size-00116"),
  }),
  VkBufferCopy: from("vkCmdCopyBuffer", { "size-01988": swap(".size = 5", ".size = 0") }),
  vkCmdFillBuffer: from("vkCmdFillBuffer", {
    "dstBuffer-00029": swap("VK_BUFFER_USAGE_TRANSFER_DST_BIT", "VK_BUFFER_USAGE_STORAGE_BUFFER_BIT"),
    "size-00028": pass("vkCmdFillBuffer", { size: 3 }),
  }),
  vkCmdCopyBufferToImage: from("vkCmdCopyBufferToImage", {
    "srcBuffer-00174": swap("VK_BUFFER_USAGE_TRANSFER_SRC_BIT", "VK_BUFFER_USAGE_TRANSFER_DST_BIT"),
    "dstImage-00177": alongWith(without("TRANSFER_DST"), "VkImageMemoryBarrier-oldLayout-01213"),
    "pRegions-00171": swap("sizeof texels", "2 * 2 * 3"),
    "dstImageLayout-00180": pass("vkCmdCopyBufferToImage", { dstImageLayout: layout("GENERAL") }),
    "dstImageLayout-01396": alongWith(
      pass("vkCmdCopyBufferToImage", { dstImageLayout: layout("SHADER_READ_ONLY_OPTIMAL") }),
      "dstImageLayout-00180",
    ),
    "imageSubresource-07971": set("region.imageOffset", "{1, 0, 0}"),
    "imageSubresource-07972": set("region.imageOffset", "{0, 1, 0}"),
    "imageSubresource-07967": alongWith(set("region.imageSubresource.mipLevel", 1), "imageSubresource-07971"),
    "imageSubresource-09105": swap(
      ".aspectMask = VK_IMAGE_ASPECT_COLOR_BIT",
      ".aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT",
    ),
    "dstImage-07966": alongWith(boundLate("image", 2, "SAMPLED"), UNBOUND_IN_BARRIER),
  }),
  VkBufferImageCopy: from("vkCmdCopyBufferToImage", {
    "imageExtent-06661": alongWith(set("region.imageExtent", "{2, 2}"), "vkCmdCopyBufferToImage-dstImage-07980"),
    "bufferRowLength-09101": set("region.bufferRowLength", 1),
  }),
  VkImageSubresourceLayers: from("vkCmdCopyBufferToImage", {
    "layerCount-01700": swap(".layerCount = 1", ".layerCount = 0"),
  }),
  vkCmdCopyImageToBuffer: from("vkCmdCopyImageToBuffer", {
    "pRegions-00183": swap("4 * 4 * 4", "4 * 4"),
    "srcImage-00186": alongWith(without("TRANSFER_SRC"), "VkImageMemoryBarrier-oldLayout-01212"),
    "srcImageLayout-00189": pass("vkCmdCopyImageToBuffer", { srcImageLayout: layout("GENERAL") }),
  }),
  vkCmdBlitImage: from("vkCmdBlitImage", {
    "srcImage-00219": alongWith(swap(" | VK_IMAGE_USAGE_TRANSFER_SRC_BIT", ""), "VkImageMemoryBarrier-oldLayout-01212"),
    "dstImage-00224": alongWith(
      swap("VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT", "VK_IMAGE_USAGE_SAMPLED_BIT"),
      "VkImageMemoryBarrier-oldLayout-01213",
    ),
    "srcImage-00220": alongWith(
      boundLate("small", 2, "TRANSFER_SRC"),
      UNBOUND_IN_BARRIER,
      "vkCmdCopyBufferToImage-dstImage-07966",
    ),
    "dstImage-00225": alongWith(boundLate("large", 16, "SAMPLED"), UNBOUND_IN_BARRIER),
    "srcOffset-00243": swap("{2, 2, 1}},", "{4, 2, 1}},"),
    "srcOffset-00244": swap("{2, 2, 1}},", "{2, 4, 1}},"),
    "dstOffset-00248": swap("{16, 16, 1}", "{32, 16, 1}"),
    "dstOffset-00249": swap("{16, 16, 1}", "{16, 32, 1}"),
    "srcImage-00247": swap("{2, 2, 1}},", "{2, 2, 0}},"),
    "srcImageLayout-00221": pass("vkCmdBlitImage", { srcImageLayout: layout("GENERAL") }),
    "dstImageLayout-00226": pass("vkCmdBlitImage", { dstImageLayout: layout("GENERAL") }),
    "dstSubresource-01706": alongWith(set("region.dstSubresource.mipLevel", 1), "dstOffset-00248"),
  }),
  vkCmdClearColorImage: from("vkCreateImage", {
    "imageLayout-00004": pass("vkCmdClearColorImage", { imageLayout: layout("GENERAL") }),
    "image-00002": alongWith(without("TRANSFER_DST"), "VkImageMemoryBarrier-oldLayout-01213"),
  }),
};
