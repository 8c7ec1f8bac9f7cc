import { LAYOUT_RULES } from "./accesses";
import { BARRIER_RULES } from "./barriers.wording";
import { EVENT_RULES } from "./events.wording";
import { FENCE_RULES } from "./fences";
import { PRESENTATION_RULES } from "./presentation";
import { FAMILY_RULES } from "./queueFamilies";
import { SEMAPHORE_RULES } from "./semaphores";

export const WORDING = [
  LAYOUT_RULES,
  BARRIER_RULES,
  EVENT_RULES,
  FAMILY_RULES,
  FENCE_RULES,
  PRESENTATION_RULES,
  SEMAPHORE_RULES,
] as const;

declare module "../core/rule" {
  interface Wordings {
    sync: typeof WORDING;
  }
}
