import type { Subject } from "../core/subject";
import { vkCmdBindIndexBuffer, vkCmdBindVertexBuffers, vkCmdPushConstants } from "./bindData";
import { CONDITIONAL_COMMANDS } from "./conditional";
import { vkCmdDraw, vkCmdDrawIndexed } from "./draw";

export const draws: Subject = {
  commands: {
    ...CONDITIONAL_COMMANDS,
    vkCmdBindVertexBuffers,
    vkCmdBindIndexBuffer,
    vkCmdPushConstants,
    vkCmdDraw,
    vkCmdDrawIndexed,
  },
};
