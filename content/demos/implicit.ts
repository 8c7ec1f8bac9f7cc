// Implicit rules that are often broken: a missing sType, a zero, a null pointer, a command in the wrong place.
import { facts } from "../../engine/registry/registry";
import { after, all, before, moved, pass, repeat, set, swap } from "./edits";
import { from, type RecipeBook } from "./recipe";
import { PIPELINE, TRIANGLE } from "./setups";

/** The structs that a first renderer fills in, by a program that names their sType. */
const TYPED: Record<string, string> = {
  [TRIANGLE]: `VkInstanceCreateInfo VkDeviceQueueCreateInfo VkDeviceCreateInfo
    VkCommandPoolCreateInfo VkCommandBufferAllocateInfo VkCommandBufferBeginInfo
    VkSwapchainCreateInfoKHR VkShaderModuleCreateInfo VkPipelineLayoutCreateInfo VkPipelineDynamicStateCreateInfo
    VkPresentInfoKHR`,
  [PIPELINE]: `VkGraphicsPipelineCreateInfo VkPipelineShaderStageCreateInfo VkPipelineVertexInputStateCreateInfo
    VkPipelineInputAssemblyStateCreateInfo VkPipelineViewportStateCreateInfo VkPipelineRasterizationStateCreateInfo
    VkPipelineMultisampleStateCreateInfo VkPipelineDepthStencilStateCreateInfo`,
  vkCmdBeginRenderPass: "VkRenderPassBeginInfo",
  vkCmdBeginRendering: "VkRenderingInfo VkRenderingAttachmentInfo",
  "reference/vkCreateRenderPass": "VkRenderPassCreateInfo VkFramebufferCreateInfo",
  "reference/vkCreateImage": "VkImageCreateInfo VkMemoryAllocateInfo",
  "reference/vkCreateImageView": "VkImageViewCreateInfo",
  "reference/vkCreateSampler": "VkSamplerCreateInfo",
  "reference/vkCmdCopyBufferToImage": "VkImageMemoryBarrier",
  "reference/vkCreateDescriptorSetLayout": "VkDescriptorSetLayoutCreateInfo",
  "reference/vkAllocateDescriptorSets": "VkDescriptorPoolCreateInfo VkDescriptorSetAllocateInfo",
  "reference/vkUpdateDescriptorSets": "VkWriteDescriptorSet",
  "reference/vkCreateComputePipelines": "VkComputePipelineCreateInfo",
  "reference/vkWaitForFences": "VkFenceCreateInfo VkSubmitInfo",
};

export const MISSING_TYPES: RecipeBook = Object.fromEntries(
  Object.entries(TYPED).flatMap(([on, structs]) =>
    structs.split(/\s+/).map((struct) => {
      const edit = swap(`.sType = ${facts.structs[struct].sType},`, "/* no sType */");
      return [struct, { "sType-sType": { on, edit } }];
    }),
  ),
);

/** The program at content/reference/NAME ends by destroying the object. The broken one does so twice. */
const destroyedTwice = (name: string, command: string, parameter: string): RecipeBook => ({
  [command]: from(name, { [`${parameter}-parameter`]: repeat(`${command}(`) }),
});

/** A command that stands after the end of the recording. */
const tooLate = (name: string, command: string): RecipeBook => ({
  [command]: from(name, {
    "commandBuffer-recording": (text) => {
      const [statement] = new RegExp(`${command}\\([^;]*;`).exec(text) ?? [command];
      return after("pgEndCommands(", statement)(text);
    },
  }),
});

export const MISPLACED: RecipeBook[] = [
  destroyedTwice("vkCreateImage", "vkDestroyImage", "image"),
  destroyedTwice("vkCreateImage", "vkDestroyImageView", "imageView"),
  destroyedTwice("vkCreateImage", "vkFreeMemory", "memory"),
  destroyedTwice("vkCreateSampler", "vkDestroySampler", "sampler"),
  destroyedTwice("vkCreateRenderPass", "vkDestroyFramebuffer", "framebuffer"),
  destroyedTwice("vkCreateRenderPass", "vkDestroyRenderPass", "renderPass"),
  destroyedTwice("vkWaitForFences", "vkDestroyFence", "fence"),
  destroyedTwice("vkQueueSubmit2", "vkDestroySemaphore", "semaphore"),
  tooLate("vkCmdCopyBuffer", "vkCmdCopyBuffer"),
  tooLate("vkCmdPipelineBarrier", "vkCmdPipelineBarrier"),
];

export const IMPLICIT: RecipeBook = {
  VkPipelineInputAssemblyStateCreateInfo: {
    "pNext-pNext": {
      on: PIPELINE,
      given: all(
        before(
          "VkPipelineInputAssemblyStateCreateInfo",
          "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT provoking = {",
          "    VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_PROVOKING_VERTEX_STATE_CREATE_INFO_EXT,",
          "};",
        ),
        set("rasterization.pNext", "&provoking"),
      ),
      edit: swap("rasterization.pNext", "inputAssembly.pNext"),
    },
  },
  VkPipelineMultisampleStateCreateInfo: {
    "rasterizationSamples-parameter": { on: PIPELINE, edit: swap(".rasterizationSamples", "// .rasterizationSamples") },
  },
  VkPipelineRasterizationStateCreateInfo: {
    "cullMode-parameter": { on: PIPELINE, edit: set("rasterization.cullMode", 4) },
  },
  vkCmdSetStencilReference: { "faceMask-parameter": pass("vkCmdSetStencilReference", { faceMask: 0 }) },
  vkCmdSetViewport: { "pViewports-parameter": pass("vkCmdSetViewport", { pViewports: "nullptr" }) },
  ...Object.fromEntries(
    ["vkCmdDraw", "vkCmdDrawIndexed"].map((owner) => [
      owner,
      {
        renderpass: {
          on: "vkCmdBeginRendering",
          edit: moved("vkCmdEndRendering(commandBuffer);", "vkCmdDrawIndexed("),
        },
      },
    ]),
  ),
  vkCmdCopyBuffer: {
    renderpass: {
      on: "reference/vkCmdCopyBuffer",
      edit: all(swap("pgBeginCommands", "pgBeginFrame"), swap("pgEndCommands", "pgEndFrame")),
    },
  },
};
