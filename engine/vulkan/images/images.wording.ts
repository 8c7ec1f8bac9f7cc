import { lacksFeature, needsFeature, notInUse } from "../core/phrases";
import { bindWording } from "../memory/binding";
import { SHARING_WORDING } from "../memory/creation";

const bound = bindWording("the image");
const BIND = {
  "image-07460": bound.again,
  "memoryOffset-01046": bound.offset,
  "memory-02628": bound.dedicated,
  "memory-10926": "Memory that is dedicated to a buffer takes no image.",
};
const notZero = (member: string) => `\`${member}\` cannot be 0.`;
const CUBE = "An image that can be a cube";

export const IMAGE_RULES = {
  VkImageCreateInfo: {
    "imageCreateMaxMipLevels-02251": "The device has to support the format with this tiling and for this usage.",
    "pNext-01975": "The format cannot be `VK_FORMAT_UNDEFINED`.",
    "extent-00944": notZero("extent.width"),
    "extent-00945": notZero("extent.height"),
    "extent-00946": notZero("extent.depth"),
    "mipLevels-00947": notZero("mipLevels"),
    "arrayLayers-00948": notZero("arrayLayers"),
    "imageType-00956": "A 1D image has a height and a depth of 1.",
    "imageType-00957": "A 2D image has a depth of 1.",
    "extent-02252": "The width cannot be more than the device allows for such an image.",
    "extent-02253": "The height cannot be more than the device allows for such an image.",
    "usage-00964": "An attachment cannot be wider than `maxFramebufferWidth`.",
    "usage-00965": "An attachment cannot be higher than `maxFramebufferHeight`.",
    "mipLevels-00958": "The mip levels end with the one that has a single texel.",
    "arrayLayers-02256": "There cannot be more layers than the device allows for such an image.",
    "flags-00949": `${CUBE} is 2D.`,
    "flags-08865": `${CUBE} is square.`,
    "flags-08866": `${CUBE} has at least six layers.`,
    "flags-00969": lacksFeature("Leave out `VK_IMAGE_CREATE_SPARSE_BINDING_BIT`.", "sparseBinding"),
    "samples-02257": "A multisampled image is 2D and no cube, with one level and optimal tiling.",
    "samples-02258": "The device has to support the sample count for such an image.",
    "usage-00968": needsFeature("A storage image can be multisampled", "shaderStorageImageMultisample"),
    "flags-04738": "Several view formats need `VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT`.",
    "usage-04815": "An image for decoding video needs a `VkVideoProfileListInfoKHR` in its chain.",
    "pNext-06722": "Each format that is listed for views has to be compatible with the image's.",
    "usage-10245": needsFeature("The usage can have `VK_IMAGE_USAGE_HOST_TRANSFER_BIT`", "hostImageCopy"),
    "imageCreateFormatFeatures-09048":
      "For `VK_IMAGE_USAGE_HOST_TRANSFER_BIT`, the format has to allow copies by the host. None here does.",
    "usage-00963": "A transient image can be used only as an attachment.",
    "usage-00966": "A transient image has to be a color, depth and stencil, or input attachment.",
    "initialLayout-00993": "An image starts as `VK_IMAGE_LAYOUT_UNDEFINED` or `VK_IMAGE_LAYOUT_PREINITIALIZED`.",
    "initialLayout-12478": "Only a linear image can start as `VK_IMAGE_LAYOUT_PREINITIALIZED`.",
    "sharingMode-00941": SHARING_WORDING.pointer,
    "sharingMode-00942": SHARING_WORDING.several,
    "sharingMode-01420": SHARING_WORDING.distinct,
  },
  vkDestroyImage: {
    "image-01000": notInUse("image"),
    "image-04882": "A swapchain's images are destroyed with it, never on their own.",
  },
  vkBindImageMemory: { ...BIND, "memory-01047": bound.type, "None-10735": bound.alignment, "None-10737": bound.size },
  VkDeviceImageMemoryRequirements: { "planeAspect-12399": "`planeAspect` is 0, or one aspect." },
  VkBindImageMemoryInfo: {
    ...BIND,
    "pNext-01632": "`memory` has to be an allocation that exists.",
    "pNext-01615": bound.type,
    "pNext-01616": bound.alignment,
    "pNext-01617": bound.size,
  },
  vkGetImageSubresourceLayout: {
    "image-07790": "Only a linear image has a layout that can be asked for.",
    "mipLevel-01716": "The image has to have the mip level.",
    "arrayLayer-01717": "The image has to have the layer.",
    "format-08886": "For a color image the aspect is `VK_IMAGE_ASPECT_COLOR_BIT`.",
  },
} as const;
