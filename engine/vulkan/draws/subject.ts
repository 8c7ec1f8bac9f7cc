import type { Subject } from "../core/subject";
import { bindIndexBuffer, bindVertexBuffers } from "./bindBuffers";
import { CONDITIONAL_COMMANDS } from "./conditional";
import { DISPATCH_COMMANDS } from "./dispatch";
import { DRAW_HANDLERS } from "./draw";
import { vkCmdPushConstants } from "./pushConstants";

export const draws: Subject = {
  commands: {
    ...CONDITIONAL_COMMANDS,
    ...DRAW_HANDLERS,
    ...DISPATCH_COMMANDS,
    vkCmdBindVertexBuffers: bindVertexBuffers,
    vkCmdBindVertexBuffers2: bindVertexBuffers,
    vkCmdBindIndexBuffer: bindIndexBuffer,
    vkCmdBindIndexBuffer2: bindIndexBuffer,
    vkCmdPushConstants,
  },
};
