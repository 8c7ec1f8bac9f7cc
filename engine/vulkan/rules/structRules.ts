// The explicit rules that a struct must keep wherever it is used.

import type { Call } from "../call";
import { checkBlendAttachment, checkBlendEquation } from "../pipeline/blendRules";
import { checkPushConstantRange } from "../pipeline/layout";
import { checkShaderStage, checkSpecialization } from "../pipeline/stageRules";
import { checkDepthStencil, checkMultisample, checkRasterization } from "../pipeline/stateRules";
import { checkAttribute, checkBinding, checkDivisor } from "../state/vertexInput";
import { checkViewport } from "../state/viewportRules";
import type { Place } from "./parameters";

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
