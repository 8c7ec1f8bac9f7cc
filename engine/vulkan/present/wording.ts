import { SURFACE_RULES } from "./surface";
import { SWAPCHAIN_RULES } from "./swapchainRules";

export const WORDING = [SURFACE_RULES, SWAPCHAIN_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    present: typeof WORDING;
  }
}
