import type { Subject } from "../core/subject";
import { bindIndexBuffer, bindVertexBuffers } from "./bindBuffers";
import { CONDITIONAL_COMMANDS } from "./conditional";
import { DISPATCH_COMMANDS } from "./dispatch";
import { DRAW_HANDLERS } from "./draw";
import { checkSecondaryFeedback } from "./feedback";
import { vkCmdPushConstants } from "./pushConstants";
import { SAMPLE_MASK_COMMANDS } from "./sampleCounts";

export const draws: Subject = {
  commands: {
    ...CONDITIONAL_COMMANDS,
    ...DRAW_HANDLERS,
    ...DISPATCH_COMMANDS,
    ...SAMPLE_MASK_COMMANDS,
    vkCmdExecuteCommands: checkSecondaryFeedback,
    vkCmdBindVertexBuffers: bindVertexBuffers,
    vkCmdBindVertexBuffers2: bindVertexBuffers,
    vkCmdBindIndexBuffer: bindIndexBuffer,
    vkCmdBindIndexBuffer2: bindIndexBuffer,
    vkCmdPushConstants,
  },
};
