import type { Subject } from "../core/subject";
import { BindPoints } from "./bindPoints";
import { vkCmdBindDescriptorSets } from "./bindSets";
import { checkPushConstantRange, PIPELINE_LAYOUT_COMMANDS } from "./pipelineLayouts";
import { checkPoolSize, POOL_COMMANDS } from "./pools";
import { checkLayoutBinding, SET_LAYOUT_COMMANDS } from "./setLayouts";
import { vkUpdateDescriptorSets } from "./updates";

export const descriptors: Subject = {
  commands: {
    ...SET_LAYOUT_COMMANDS,
    ...PIPELINE_LAYOUT_COMMANDS,
    ...POOL_COMMANDS,
    vkUpdateDescriptorSets,
    vkCmdBindDescriptorSets,
    vkCmdExecuteCommands: (_call, _values, recording) => recording.of(BindPoints).forgetAll(),
  },
  structs: {
    VkDescriptorSetLayoutBinding: checkLayoutBinding,
    VkDescriptorPoolSize: checkPoolSize,
    VkPushConstantRange: checkPushConstantRange,
  },
};
