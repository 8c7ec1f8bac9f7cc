// The explicit rules that a struct must keep wherever it is used.

import type { Call } from "../core/call";
import { checkBlendAttachment, checkBlendEquation } from "../pipelines/blendRules";
import { checkPushConstantRange } from "../pipelines/layout";
import { checkShaderStage, checkSpecialization } from "../pipelines/stageRules";
import { checkDepthStencil, checkMultisample, checkRasterization } from "../pipelines/stateRules";
import { checkAttribute, checkBinding, checkDivisor } from "../state/vertexInput";
import { checkViewport } from "../state/viewportRules";
import type { Place } from "../core/parameters";

export const STRUCT_RULES: Record<string, ((call: Call, view: never, place: Place) => void) | undefined> = {
  VkViewport: checkViewport,
  VkPushConstantRange: checkPushConstantRange,
  VkPipelineShaderStageCreateInfo: checkShaderStage,
  VkSpecializationInfo: checkSpecialization,
  VkVertexInputBindingDescription: (call, view, place) => checkBinding(call, view, place, "pipeline"),
  VkVertexInputAttributeDescription: (call, view, place) => checkAttribute(call, view, place, "pipeline"),
  VkVertexInputBindingDescription2EXT: (call, view, place) => {
    checkBinding(call, view, place, "command");
    checkDivisor(call, view, place);
  },
  VkVertexInputAttributeDescription2EXT: (call, view, place) => checkAttribute(call, view, place, "command"),
  VkPipelineRasterizationStateCreateInfo: checkRasterization,
  VkPipelineMultisampleStateCreateInfo: checkMultisample,
  VkPipelineDepthStencilStateCreateInfo: checkDepthStencil,
  VkPipelineColorBlendAttachmentState: checkBlendAttachment,
  VkColorBlendEquationEXT: checkBlendEquation,
};
