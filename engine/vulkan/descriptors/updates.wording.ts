import { needsFeature } from "../core/phrases";
import { LIMITS } from "../device/device";

const limit = (name: keyof typeof LIMITS) => `\`${name}\`, here ${LIMITS[name]}`;
const RUNS_ON = "Where a write runs on into further bindings, they all need";
const createdWith = (what: string, object: string, usage: string) =>
  `For ${what}, the ${object} has to be one that was created with \`${usage}\`.`;
const readable = (what: string) =>
  `For ${what}, \`imageLayout\` has to be \`VK_IMAGE_LAYOUT_GENERAL\` or one of the read-only layouts.`;

export const UPDATE_RULES = {
  vkUpdateDescriptorSets: {
    "None-03047": "A set cannot change while a submitted command buffer that binds it may still be running.",
    "pDescriptorWrites-06493": "For samplers and images, `pImageInfo` has to lead to `descriptorCount` elements.",
  },
  VkWriteDescriptorSet: {
    "dstSet-00320": "`dstSet` has to be a set that exists, and so does its layout.",
    "dstBinding-00315": "`dstBinding` cannot lie past the highest binding of the set's layout.",
    "dstBinding-00316": "`dstBinding` has to be a binding that the layout gives at least one descriptor.",
    "dstBinding-10009": "A set whose layout has no bindings cannot be written.",
    "descriptorType-00319": "`descriptorType` has to be the type that the layout gives `dstBinding`.",
    "dstArrayElement-00321":
      "All `descriptorCount` descriptors have to fit in the binding and in those that follow it.",
    "descriptorCount-00317": `${RUNS_ON} the same type.`,
    "descriptorCount-10776": `${RUNS_ON} the same \`stageFlags\`.`,
    "descriptorCount-00318": `${RUNS_ON} immutable samplers, or none does.`,
    "descriptorType-00324":
      "For uniform and storage buffers, `pBufferInfo` has to lead to `descriptorCount` valid elements.",
    "descriptorType-00329": "The buffer has to be bound to memory already.",
    "descriptorType-00327": `A uniform buffer's \`offset\` has to be a multiple of ${limit("minUniformBufferOffsetAlignment")}.`,
    "descriptorType-00328": `A storage buffer's \`offset\` has to be a multiple of ${limit("minStorageBufferOffsetAlignment")}.`,
    "descriptorType-00330": createdWith("a uniform buffer", "buffer", "VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT"),
    "descriptorType-00331": createdWith("a storage buffer", "buffer", "VK_BUFFER_USAGE_STORAGE_BUFFER_BIT"),
    "descriptorType-00332": `A uniform buffer's descriptor can span no more bytes than ${limit("maxUniformBufferRange")}.`,
    "descriptorType-00333": `A storage buffer's descriptor can span no more bytes than ${limit("maxStorageBufferRange")}.`,
    "descriptorType-02994": "For texel buffers, `pTexelBufferView` has to lead to buffer views that exist.",
    "descriptorType-02995": needsFeature("Write a null buffer view", "nullDescriptor"),
    "descriptorType-08765": createdWith(
      "a uniform texel buffer",
      "view's buffer",
      "VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT",
    ),
    "descriptorType-08766": createdWith(
      "a storage texel buffer",
      "view's buffer",
      "VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT",
    ),
    "descriptorType-00325":
      "Unless the layout has immutable samplers there, `sampler` has to be a sampler that exists.",
    "descriptorType-02752": "A binding of immutable samplers alone cannot be written.",
    "descriptorType-02996": "For images, `imageView` has to be a view that exists.",
    "descriptorType-02997": needsFeature("Write a null image view", "nullDescriptor"),
    "descriptorType-07683": "An input attachment's `imageView` cannot be null.",
    "descriptorType-00336": "The view of a storage image or an input attachment cannot swizzle.",
    "descriptorType-00337": createdWith(
      "a sampled image, with or without its sampler",
      "image",
      "VK_IMAGE_USAGE_SAMPLED_BIT",
    ),
    "descriptorType-00338": createdWith("an input attachment", "image", "VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT"),
    "descriptorType-00339": createdWith("a storage image", "image", "VK_IMAGE_USAGE_STORAGE_BIT"),
    "descriptorType-04149": readable("a sampled image"),
    "descriptorType-04150": readable("a combined image sampler"),
    "descriptorType-04151": readable("an input attachment"),
    "descriptorType-04152": "For a storage image, `imageLayout` has to be `VK_IMAGE_LAYOUT_GENERAL`.",
  },
  VkDescriptorBufferInfo: {
    "offset-00340": "`offset` has to lie inside the buffer.",
    "range-00341": "`range` cannot be 0.",
    "range-00342": "Unless it is `VK_WHOLE_SIZE`, `range` has to end inside the buffer.",
    "buffer-02998": needsFeature("Write a null buffer", "nullDescriptor"),
  },
  VkDescriptorImageInfo: {
    "imageView-01976": "A view of a depth/stencil image has to show depth or stencil, not both.",
    "imageLayout-09425": "The color attachment layout is not for a view of depth or stencil.",
    "imageLayout-09426": "The depth and stencil layouts are not for a view of color.",
  },
  VkCopyDescriptorSet: {
    "srcBinding-00345": "`srcBinding` has to be a binding of `srcSet`.",
    "srcArrayElement-00346":
      "All of the copied descriptors have to lie in `srcBinding` and the bindings that follow it.",
    "dstBinding-00347": "`dstBinding` has to be a binding of `dstSet`.",
    "dstArrayElement-00348":
      "All of the copied descriptors have to fit in `dstBinding` and the bindings that follow it.",
    "dstBinding-02632": "Both bindings need the same descriptor type.",
    "dstBinding-02753": "A binding of immutable samplers alone cannot be copied to.",
    "srcSet-00349": "Within one set, what is read and what is written cannot overlap.",
  },
} as const;
