// Descriptors, from their layouts to the draws and dispatches that use them.
import { after, all, before, drop, instead, moved, pass, set, swap } from "./edits";
import { inFile } from "./files";
import { alongWith, from, type RecipeBook, type Recipes } from "./recipe";
import { destroyedEarly, device, spelledOutEnd } from "./setups";

const [LAYOUT, POOL, BUFFER, IMAGE, DYNAMIC] = [
  "vkCreateDescriptorSetLayout",
  "vkAllocateDescriptorSets",
  "vkUpdateDescriptorSets",
  "VkDescriptorImageInfo",
  "vkCmdBindDescriptorSets",
];
const inTexture = (find: string, replacement: string) => inFile("shaders/texture.frag", swap(find, replacement));
const inMultiply = (find: string, replacement: string) => inFile("shaders/multiply.comp", swap(find, replacement));
const bindSets = (values: Record<string, string | number>) => pass("vkCmdBindDescriptorSets", values);

/** The program ends with the write, of a view of an image that has this usage. */
const writing = (type: string, usage: string, layout: string) =>
  all(
    swap(
      "uint32_t texels…pgCreateTexture(2, 2, texels);",
      `VkImage image = pgCreateImage(colorFormat, 64, 64,\n    VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_${usage}_BIT);\nVkImageView view = pgCreateImageView(image, colorFormat);`,
    ),
    swap("VkPipelineLayout layout…pgEndFrame(commandBuffer);", ""),
    (text) => text.replaceAll("COMBINED_IMAGE_SAMPLER", type),
    set("imageInfo.imageLayout", `VK_IMAGE_LAYOUT_${layout}`),
  );
const storageImage = writing("STORAGE_IMAGE", "STORAGE", "GENERAL");

const IN_DRAWS: Recipes = {
  ...from(BUFFER, { "None-08600": drop("vkCmdBindDescriptorSets(") }),
  ...from(LAYOUT, { "None-08114": drop("pgWriteImage(") }),
  ...from(IMAGE, {
    "viewType-07752": all(inTexture("sampler2D", "samplerCube"), inTexture("picture, uv", "picture, vec3(uv, 1.0)")),
    "format-07753": swap("pgCreateTexture(2, 2, texels)", "pgCreateTexture(2, 2, texels, VK_FORMAT_R8G8B8A8_UINT)"),
    "None-06479": all(
      inTexture("sampler2D", "sampler2DShadow"),
      inTexture("texture(picture, uv)", "vec4(texture(picture, vec3(uv, 0.5)))"),
    ),
  }),
  ...from("vkCmdNextSubpass", {
    "subpass-02685": moved(
      "vkCmdNextSubpass(commandBuffer, VK_SUBPASS_CONTENTS_INLINE);",
      "vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain",
    ),
  }),
  // The layout is known within the command buffer only where that has the barrier too.
  ...from(
    "vkCmdCopyBufferToImage",
    {
      "imageLayout-00344": swap(
        "newLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL",
        "newLayout = VK_IMAGE_LAYOUT_GENERAL",
      ),
    },
    all(
      instead("pgEndCommands("),
      instead(
        "pgBeginFrame(",
        "VkRenderingAttachmentInfo color{VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, nullptr,",
        "    colorView, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};",
        "VkRenderingInfo rendering{VK_STRUCTURE_TYPE_RENDERING_INFO, nullptr, 0, {{0, 0}, extent},",
        "    1, 0, 1, &color};",
        "vkCmdBeginRendering(commandBuffer, &rendering);",
      ),
    ),
  ),
};

const FREE = "vkFreeDescriptorSets(device, pool, 1, &sets[0]);";

export const DESCRIPTORS: RecipeBook = {
  VkDescriptorSetLayoutCreateInfo: from(LAYOUT, { "binding-00279": swap("{1, VK_DESCRIPTOR", "{0, VK_DESCRIPTOR") }),
  VkGraphicsPipelineCreateInfo: from(LAYOUT, {
    "layout-07988": swap("SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT", "SAMPLER, 1, VK_SHADER_STAGE_VERTEX_BIT"),
    "layout-07990": swap("uniform Material", "readonly buffer Material"),
    "layout-07991": all(
      swap("sampler2D pattern", "sampler2D pattern[2]"),
      swap("texture(pattern", "texture(pattern[1]"),
    ),
  }),
  VkDescriptorPoolCreateInfo: from(POOL, { "descriptorPoolOverallocation-09227": set("poolInfo.maxSets", 0) }),
  VkDescriptorPoolSize: from(POOL, { "descriptorCount-00302": set("size.descriptorCount", 0) }),
  vkFreeDescriptorSets: from(POOL, {
    "descriptorPool-00312": set("poolInfo.flags", 0),
    "pDescriptorSets-00309": destroyedEarly(FREE),
  }),
  vkDestroyDescriptorPool: from(POOL, {
    "descriptorPool-00303": destroyedEarly(
      "vkDestroyDescriptorPool(device, pool, nullptr);",
      all(instead("vkFreeDescriptorSets("), instead("vkResetDescriptorPool(")),
    ),
  }),
  vkUpdateDescriptorSets: {
    ...from(BUFFER, {
      "None-03047": {
        given: all(
          spelledOutEnd(),
          after("vkQueueWaitIdle(", "vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);"),
        ),
        edit: drop("vkQueueWaitIdle("),
      },
    }),
    ...from(IMAGE, { "pDescriptorWrites-06493": set("write.pImageInfo", "nullptr") }),
  },
  VkWriteDescriptorSet: {
    ...from(BUFFER, {
      "descriptorCount-arraylength": set("write.descriptorCount", 0),
      "dstSet-00320": set("write.dstSet", "VK_NULL_HANDLE"),
      "dstBinding-00315": set("write.dstBinding", 1),
      "dstArrayElement-00321": set("write.dstArrayElement", 1),
      "descriptorType-00319": set("write.descriptorType", "VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC"),
      "descriptorType-00324": set("write.pBufferInfo", "nullptr"),
      "descriptorType-00330": swap("VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT", "VK_BUFFER_USAGE_VERTEX_BUFFER_BIT"),
    }),
    ...from(DYNAMIC, { "descriptorType-00327": set("oneMaterial.offset", "sizeof(glm::vec4)") }),
    ...from("vkCmdDispatch", {
      "descriptorType-00331": swap("VK_BUFFER_USAGE_STORAGE_BUFFER_BIT", "VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT"),
    }),
    ...from(IMAGE, {
      "descriptorType-00325": set("imageInfo.sampler", "VK_NULL_HANDLE"),
      "descriptorType-02997": set("imageInfo.imageView", "VK_NULL_HANDLE"),
      "descriptorType-04150": set("imageInfo.imageLayout", "VK_IMAGE_LAYOUT_UNDEFINED"),
      "descriptorType-00337": {
        given: writing("COMBINED_IMAGE_SAMPLER", "SAMPLED", "SHADER_READ_ONLY_OPTIMAL"),
        edit: swap(" | VK_IMAGE_USAGE_SAMPLED_BIT", ""),
      },
      "descriptorType-00339": { given: storageImage, edit: swap(" | VK_IMAGE_USAGE_STORAGE_BIT", "") },
      "descriptorType-04152": { given: storageImage, edit: swap("LAYOUT_GENERAL", "LAYOUT_SHADER_READ_ONLY_OPTIMAL") },
    }),
  },
  VkDescriptorImageInfo: from(IMAGE, {
    "imageLayout-09426": set("imageInfo.imageLayout", "VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL"),
  }),
  VkDescriptorBufferInfo: from(BUFFER, {
    "range-00341": set("bufferInfo.range", 0),
    "range-00342": set("bufferInfo.range", "sizeof(glm::mat4)"),
    "buffer-02998": set("bufferInfo.buffer", "VK_NULL_HANDLE"),
  }),
  vkCmdBindDescriptorSets: {
    ...from(BUFFER, {
      "pDescriptorSets-06563": all(
        before("pgBeginFrame(", "VkDescriptorSet none = VK_NULL_HANDLE;"),
        bindSets({ pDescriptorSets: "&none" }),
      ),
      "firstSet-00360": bindSets({ firstSet: 1 }),
      "pDescriptorSets-00358": all(
        before(
          "pgBeginFrame(",
          "VkDescriptorSet other = pgAllocateSet(pgCreateSetLayout({VK_DESCRIPTOR_TYPE_STORAGE_BUFFER}));",
        ),
        bindSets({ pDescriptorSets: "&other" }),
      ),
    }),
    ...from(DYNAMIC, {
      "dynamicOffsetCount-00359": bindSets({ dynamicOffsetCount: 0, pDynamicOffsets: "nullptr" }),
      "pDynamicOffsets-01971": swap("i * sizeof(Material)", "i * sizeof(glm::vec4)"),
      "pDescriptorSets-01979": swap("i * sizeof(Material)", "(i + 1) * sizeof(Material)"),
      "pDescriptorSets-06715": set("oneMaterial.range", "VK_WHOLE_SIZE"),
    }),
  },
  vkCmdDraw: IN_DRAWS,
  vkCmdDrawIndexed: IN_DRAWS,
  vkCmdDispatch: from("vkCmdDispatch", {
    "None-08600": bindSets({ pipelineBindPoint: "VK_PIPELINE_BIND_POINT_GRAPHICS" }),
    "None-08114": drop("pgWriteBuffer("),
    "None-10743": drop("vkCmdBindPipeline("),
    "None-08606": { given: device([]), edit: drop("vkCmdBindPipeline(") },
    "groupCountX-00386": pass("vkCmdDispatch", { groupCountX: 100000 }),
    "None-10672": all(swap("pgBeginCommands", "pgBeginFrame"), swap("pgEndCommands", "pgEndFrame")),
  }),
  vkCmdBindPipeline: from("vkCmdDispatch", {
    "pipelineBindPoint-00780": pass("vkCmdBindPipeline", { pipelineBindPoint: "VK_PIPELINE_BIND_POINT_GRAPHICS" }),
  }),
  VkComputePipelineCreateInfo: from("vkCreateComputePipelines", {
    "layout-07987": all(
      inMultiply("void main", "layout(push_constant) uniform Push {\n    uint more;\n};\n\nvoid main"),
      inMultiply("*= FACTOR", "*= FACTOR + more"),
    ),
    "layout-07988": inMultiply("binding = 0", "binding = 1"),
    "layout-07990": all(
      inMultiply("buffer Numbers { uint numbers[]; };", "uniform Numbers {\n    uint first;\n};"),
      inMultiply("if (i <…FACTOR;", "i += first * FACTOR;"),
    ),
    "stage-00701": alongWith(
      swap("VK_SHADER_STAGE_COMPUTE_BIT", "VK_SHADER_STAGE_VERTEX_BIT"),
      "VkPipelineShaderStageCreateInfo-pName-00707",
    ),
  }),
  VkSpecializationMapEntry: from("vkCreateComputePipelines", {
    "constantID-00776": swap("uint32_t factor", "uint8_t factor"),
  }),
  RuntimeSpirv: from("vkCmdDispatch", {
    "x-06432": inMultiply("local_size_x = 4", "local_size_x = 64, local_size_y = 64"),
  }),
  vkCmdDrawIndirect: from("vkCmdDrawIndirect", {
    "buffer-02709": swap("VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT", "VK_BUFFER_USAGE_STORAGE_BUFFER_BIT"),
    "drawCount-00487": pass("vkCmdDrawIndirect", { offset: 4 }),
    "drawCount-02718": alongWith(pass("vkCmdDrawIndirect", { drawCount: 2 }), "drawCount-00488"),
  }),
};
