import { destroy } from "../core/destroy";
import type { Subject } from "../core/subject";
import { noteBoundPipeline, vkCmdBindPipeline, vkCmdBindShadersEXT } from "./bindShaders";
import { checkBlendAttachment, checkBlendEquation } from "./blendRules";
import { CACHE_COMMANDS } from "./caches";
import { vkCreateComputePipelines } from "./compute";
import { vkCreateGraphicsPipelines } from "./create";
import { SHADER_MODULE_COMMANDS } from "./shaderModules";
import { checkShaderStage, checkSpecialization } from "./stageRules";
import { checkDepthStencil, checkMultisample, checkRasterization } from "./stateRules";

export const pipelines: Subject = {
  commands: {
    ...SHADER_MODULE_COMMANDS,
    ...CACHE_COMMANDS,
    vkCreateComputePipelines,
    vkCreateGraphicsPipelines,
    vkCmdBindPipeline,
    vkCmdBindShadersEXT,
    vkCmdBeginRendering: noteBoundPipeline,
    vkCmdBeginRenderPass: noteBoundPipeline,
    vkCmdBeginRenderPass2: noteBoundPipeline,
    vkDestroyPipeline: (call, { pipeline }) =>
      destroy(call, "VkPipeline", pipeline, "vkDestroyPipeline-pipeline-00765"),
    vkDestroyShaderEXT(call, { shader }) {
      call.requireFeature(
        "shaderObject",
        "vkDestroyShaderEXT-None-08481",
        "This destroys a shader object",
        "Use pipelines",
      );
      destroy(call, "VkShaderEXT", shader, "vkDestroyShaderEXT-shader-08482");
    },
  },
  structs: {
    VkPipelineShaderStageCreateInfo: checkShaderStage,
    VkSpecializationInfo: checkSpecialization,
    VkPipelineRasterizationStateCreateInfo: checkRasterization,
    VkPipelineMultisampleStateCreateInfo: checkMultisample,
    VkPipelineDepthStencilStateCreateInfo: checkDepthStencil,
    VkPipelineColorBlendAttachmentState: checkBlendAttachment,
    VkColorBlendEquationEXT: checkBlendEquation,
  },
};
