// The pipelines that the helpers spell out.

import { FRAMEBUFFER_SIZE } from "../../gpu/drawState";
import type { Sequence } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../../vulkan/core/call";
import { invoke } from "../../vulkan/core/dispatch";
import { elements, one, pointerTo, pointerToArray, pointerToData, struct, untyped } from "../../vulkan/core/pointers";
import { FRAGMENT_STAGE, VERTEX_STAGE } from "../../vulkan/descriptors/stages";
import { COLOR_FORMAT, DEPTH_FORMAT } from "../../vulkan/passes/pass";
import { GIVEN_HANDLES } from "./declarations";
import { VERTEX_BYTES } from "./meshes";
import { pgCreateShaderModule } from "./shaders";

export interface PipelineInfo {
  fragmentShader: number;
  topology: number;
  primitiveRestartEnable: number;
  polygonMode: number;
  cullMode: number;
  frontFace: number;
  provokingVertexMode: number;
  depthTestEnable: number;
  depthWriteEnable: number;
  depthCompareOp: number;
  dynamicStates: Sequence<number>;
  vertexModule: number;
  fragmentModule: number;
  layout: number;
}

export const WHOLE_FRAMEBUFFER: Vk.VkRect2D = {
  offset: { x: 0, y: 0 },
  extent: { width: FRAMEBUFFER_SIZE, height: FRAMEBUFFER_SIZE },
};

export const GIVEN_FORMATS = {
  colorAttachmentCount: 1,
  pColorAttachmentFormats: pointerTo(COLOR_FORMAT),
  depthAttachmentFormat: DEPTH_FORMAT,
  stencilAttachmentFormat: DEPTH_FORMAT,
};

const VERTEX_INPUT = one<Vk.VkPipelineVertexInputStateCreateInfo>("VkPipelineVertexInputStateCreateInfo", {
  vertexBindingDescriptionCount: 1,
  pVertexBindingDescriptions: pointerTo({ binding: 0, stride: VERTEX_BYTES, inputRate: 0 }),
  vertexAttributeDescriptionCount: 2,
  pVertexAttributeDescriptions: pointerToArray(
    [0, 1].map((location) => ({
      location,
      binding: 0,
      format: enumValue("VK_FORMAT_R32G32B32_SFLOAT"),
      offset: (location * VERTEX_BYTES) / 2,
    })),
  ),
});

const stageOf = (stage: number, module: number) =>
  struct<Vk.VkPipelineShaderStageCreateInfo>("VkPipelineShaderStageCreateInfo", {
    stage,
    module,
    pName: pointerToData("main"),
  });

const ONE_PIPELINE = { device: GIVEN_HANDLES.device, pipelineCache: 0, createInfoCount: 1, pAllocator: null };

export function pgCreateComputePipeline(call: Call, shader: number, layout: number): number {
  const stage = stageOf(enumValue("VK_SHADER_STAGE_COMPUTE_BIT"), shader);
  const pCreateInfos = one<Vk.VkComputePipelineCreateInfo>("VkComputePipelineCreateInfo", { stage, layout });
  const pPipelines = pointerTo(0);
  invoke(call, "vkCreateComputePipelines", { ...ONE_PIPELINE, pCreateInfos, pPipelines });
  return pPipelines.at(0);
}

export function pgCreatePipeline(call: Call, info: PipelineInfo): number {
  const {
    topology,
    primitiveRestartEnable,
    polygonMode,
    cullMode,
    frontFace,
    provokingVertexMode,
    depthTestEnable,
    depthWriteEnable,
    depthCompareOp,
  } = info;
  const dynamicStates = elements(info.dynamicStates, info.dynamicStates.length);
  const countUnless = (state: string) => Number(!dynamicStates.includes(enumValue(state)));
  const provoking = one<Vk.VkPipelineRasterizationProvokingVertexStateCreateInfoEXT>(
    "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT",
    { provokingVertexMode },
  );
  const pCreateInfos = one<Vk.VkGraphicsPipelineCreateInfo>("VkGraphicsPipelineCreateInfo", {
    pNext: untyped(one<Vk.VkPipelineRenderingCreateInfo>("VkPipelineRenderingCreateInfo", GIVEN_FORMATS)),
    stageCount: 2,
    pStages: pointerTo(
      stageOf(VERTEX_STAGE, info.vertexModule || pgCreateShaderModule(call, 0)),
      stageOf(FRAGMENT_STAGE, info.fragmentModule || pgCreateShaderModule(call, info.fragmentShader)),
    ),
    pVertexInputState: VERTEX_INPUT,
    pInputAssemblyState: one("VkPipelineInputAssemblyStateCreateInfo", { topology, primitiveRestartEnable }),
    pViewportState: one("VkPipelineViewportStateCreateInfo", {
      viewportCount: countUnless("VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT"),
      pViewports: pointerTo({ x: 0, y: 0, ...WHOLE_FRAMEBUFFER.extent, minDepth: 0, maxDepth: 1 }),
      scissorCount: countUnless("VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT"),
      pScissors: pointerTo(WHOLE_FRAMEBUFFER),
    }),
    pRasterizationState: one("VkPipelineRasterizationStateCreateInfo", {
      pNext: provokingVertexMode ? untyped(provoking) : null,
      polygonMode,
      cullMode,
      frontFace,
      lineWidth: 1,
    }),
    pMultisampleState: one("VkPipelineMultisampleStateCreateInfo", { rasterizationSamples: 1 }),
    pDepthStencilState: one("VkPipelineDepthStencilStateCreateInfo", {
      depthTestEnable,
      depthWriteEnable,
      depthCompareOp,
    }),
    pColorBlendState: one("VkPipelineColorBlendStateCreateInfo", {
      attachmentCount: 1,
      pAttachments: one("VkPipelineColorBlendAttachmentState", { colorWriteMask: 0xf }),
      blendConstants: pointerTo(0, 0, 0, 0) as Sequence<number>,
    }),
    pDynamicState: one("VkPipelineDynamicStateCreateInfo", {
      dynamicStateCount: dynamicStates.length,
      pDynamicStates: pointerToArray(dynamicStates),
    }),
    layout: info.layout || GIVEN_HANDLES.pipelineLayout,
  });
  const pPipelines = pointerTo(0);
  invoke(call, "vkCreateGraphicsPipelines", { ...ONE_PIPELINE, pCreateInfos, pPipelines });
  return pPipelines.at(0);
}
