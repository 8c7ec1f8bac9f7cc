import type { Subject } from "../core/subject";
import { SURFACE_COMMANDS } from "./surface";
import { SWAPCHAIN_COMMANDS } from "./swapchain";

export const present: Subject = {
  commands: { ...SURFACE_COMMANDS, ...SWAPCHAIN_COMMANDS },
};
