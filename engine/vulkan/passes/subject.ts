import type { Subject } from "../core/subject";
import { vkCmdClearAttachments } from "./clearAttachments";
import { RENDER_PASS_COMMANDS } from "./createRenderPass";
import { FRAMEBUFFER_COMMANDS } from "./framebuffer";
import { INSTANCE_COMMANDS } from "./instances";
import { RENDERING_COMMANDS } from "./rendering";

export const passes: Subject = {
  commands: {
    ...RENDER_PASS_COMMANDS,
    ...FRAMEBUFFER_COMMANDS,
    ...INSTANCE_COMMANDS,
    ...RENDERING_COMMANDS,
    vkCmdClearAttachments,
  },
};
