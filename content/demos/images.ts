// Images, their views and samplers.
import { after, all, before, moved, repeat, set, swap } from "./edits";
import { alongWith, from, type RecipeBook } from "./recipe";
import { destroyedEarly, TRIANGLE } from "./setups";

/** Ends the program once the image is created, where nothing could use it. */
const imageOnly = swap("VkMemoryRequirements needs…vkFreeMemory(device, memory, nullptr);", "");
const cube = all(
  set("imageInfo.flags", "VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT"),
  set("imageInfo.arrayLayers", 6),
  imageOnly,
);
const multisampled = all(set("imageInfo.samples", "VK_SAMPLE_COUNT_4_BIT"), imageOnly);
const viewRange = (member: string, value: string | number) => set(`viewInfo.subresourceRange.${member}`, value);

export const IMAGES: RecipeBook = {
  VkImageCreateInfo: from("vkCreateImage", {
    "extent-00944": set("imageInfo.extent", "{0, 64, 1}"),
    "extent-00945": set("imageInfo.extent", "{64, 0, 1}"),
    "extent-00946": alongWith(set("imageInfo.extent", "{64, 64}"), "imageType-00957"),
    "imageType-00957": set("imageInfo.extent", "{64, 64, 4}"),
    "imageType-00956": alongWith(set("imageInfo.imageType", "VK_IMAGE_TYPE_1D"), "extent-02253"),
    "samples-parameter": alongWith(swap(".samples =", "// .samples ="), "samples-02258"),
    "usage-parameter": { given: imageOnly, edit: set("imageInfo.usage", 0) },
    "mipLevels-00947": set("imageInfo.mipLevels", 0),
    "mipLevels-00958": set("imageInfo.mipLevels", 8),
    "arrayLayers-00948": set("imageInfo.arrayLayers", 0),
    "initialLayout-00993": set("imageInfo.initialLayout", "VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL"),
    "imageCreateMaxMipLevels-02251": set("imageInfo.format", "VK_FORMAT_R8G8B8_SRGB"),
    "pNext-01975": set("imageInfo.format", "VK_FORMAT_UNDEFINED"),
    "samples-02257": { given: multisampled, edit: set("imageInfo.mipLevels", 7) },
    "samples-02258": { given: multisampled, edit: swap("COUNT_4", "COUNT_64") },
    "flags-08866": { given: cube, edit: set("imageInfo.arrayLayers", 1) },
  }),
  vkBindImageMemory: from("vkCreateImage", {
    "image-07460": repeat("vkBindImageMemory("),
    "memory-01047": swap("while (!(needs…memoryTypeIndex++;", "memoryInfo.memoryTypeIndex = 1;  // host-visible"),
    "None-10737": set("memoryInfo.allocationSize", "64 * 64 * 3"),
  }),
  vkDestroyImage: from("vkCreateImage", { "image-01000": destroyedEarly("vkDestroyImage(device, image, nullptr);") }),
  vkDestroyImageView: from("vkCreateImage", {
    "imageView-01026": destroyedEarly("vkDestroyImageView(device, view, nullptr);"),
  }),
  VkImageViewCreateInfo: {
    ...from("vkCreateImage", {
      "image-01020": moved("VkImageView view = pgCreateImageView(image, imageInfo.format);", "vkBindImageMemory("),
    }),
    ...from("vkCreateImageView", {
      "image-04441": {
        given: all(
          swap("VkClearColorValue orange…pgEndCommands(commandBuffer);", ""),
          swap("VkDescriptorSetLayout setLayout…pgEndFrame(commandBuffer);", ""),
          swap("void transition…&barrier); }", ""),
        ),
        edit: swap(" | VK_IMAGE_USAGE_SAMPLED_BIT", ""),
      },
      "image-12397": set("viewInfo.format", "VK_FORMAT_R8G8B8A8_SRGB"),
      "subresourceRange-09594": viewRange("aspectMask", "VK_IMAGE_ASPECT_DEPTH_BIT"),
      "subresourceRange-01718": viewRange("levelCount", 3),
      "subresourceRange-01478": alongWith(viewRange("baseMipLevel", 1), "subresourceRange-01718"),
      "subResourceRange-01021": set("viewInfo.viewType", "VK_IMAGE_VIEW_TYPE_1D"),
      "image-01003": alongWith(set("viewInfo.viewType", "VK_IMAGE_VIEW_TYPE_CUBE"), "viewType-02960"),
    }),
  },
  VkImageSubresourceRange: from("vkCreateImageView", {
    "levelCount-01720": viewRange("levelCount", 0),
    "aspectMask-parameter": alongWith(viewRange("aspectMask", 0), "VkImageViewCreateInfo-subresourceRange-09594"),
    "layerCount-01721": alongWith(viewRange("layerCount", 0), "VkImageViewCreateInfo-imageViewType-04973"),
  }),
  VkSamplerCreateInfo: {
    ...from("vkCreateSampler", {
      "anisotropyEnable-01070": all(
        set("samplerInfo.maxAnisotropy", 16),
        set("samplerInfo.anisotropyEnable", "VK_TRUE"),
      ),
      "maxLod-01973": all(set("samplerInfo.maxLod", 0), set("samplerInfo.minLod", 2)),
      "mipLodBias-01069": set("samplerInfo.mipLodBias", 100),
    }),
    "anisotropyEnable-01071": {
      on: TRIANGLE,
      given: all(
        after(
          "Frames frames =",
          "VkSamplerCreateInfo samplerInfo{",
          "    .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,",
          "    .anisotropyEnable = VK_TRUE,",
          "    .maxAnisotropy = 16.0f,",
          "};",
          "VkSampler sampler;",
          "vkCreateSampler(context.device, &samplerInfo, nullptr, &sampler);",
          "vkDestroySampler(context.device, sampler, nullptr);",
        ),
        before(
          "check(vkCreateDevice(",
          "VkPhysicalDeviceFeatures features{.samplerAnisotropy = VK_TRUE};",
          "deviceInfo.pEnabledFeatures = &features;",
        ),
      ),
      edit: set("samplerInfo.maxAnisotropy", "0.0f"),
    },
  },
  vkDestroySampler: from("vkCreateSampler", {
    "sampler-01082": destroyedEarly("vkDestroySampler(device, sampler, nullptr);"),
  }),
};
