import { destroy } from "../core/destroy";
import type { Subject } from "../core/subject";
import { noteBoundPipeline, vkCmdBindPipeline, vkCmdBindShadersEXT } from "./bindShaders";
import { checkBlendAttachment, checkBlendEquation } from "./blendRules";
import { vkCreateGraphicsPipelines } from "./create";
import { checkPushConstantRange, vkCreatePipelineLayout } from "./layout";
import { checkShaderStage, checkSpecialization } from "./stageRules";
import { checkDepthStencil, checkMultisample, checkRasterization } from "./stateRules";

export const pipelines: Subject = {
  commands: {
    vkCreatePipelineLayout,
    vkCreateGraphicsPipelines,
    vkCmdBindPipeline,
    vkCmdBindShadersEXT,
    vkCmdBeginRendering: noteBoundPipeline,
    vkCmdBeginRenderPass: noteBoundPipeline,
    vkDestroyPipeline: (call, { pipeline }) =>
      destroy(call, "VkPipeline", pipeline, "vkDestroyPipeline-pipeline-00765"),
    vkDestroyPipelineLayout: (call, { pipelineLayout }) => destroy(call, "VkPipelineLayout", pipelineLayout),
    vkDestroyShaderModule: (call, { shaderModule }) => destroy(call, "VkShaderModule", shaderModule),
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
    VkPushConstantRange: checkPushConstantRange,
    VkPipelineShaderStageCreateInfo: checkShaderStage,
    VkSpecializationInfo: checkSpecialization,
    VkPipelineRasterizationStateCreateInfo: checkRasterization,
    VkPipelineMultisampleStateCreateInfo: checkMultisample,
    VkPipelineDepthStencilStateCreateInfo: checkDepthStencil,
    VkPipelineColorBlendAttachmentState: checkBlendAttachment,
    VkColorBlendEquationEXT: checkBlendEquation,
  },
};
