import { BIND_BUFFER_RULES } from "./bindBuffers.wording";
import { CONDITIONAL_RULES } from "./conditional.wording";
import { DISPATCH_RULES } from "./dispatch";
import { DRAW_RULES } from "./draw.wording";
import { FEEDBACK_RULES } from "./feedback";
import { INDIRECT_RULES } from "./indirect";
import { PUSH_RULES } from "./pushConstants";

export const WORDING = [
  BIND_BUFFER_RULES,
  PUSH_RULES,
  CONDITIONAL_RULES,
  INDIRECT_RULES,
  DRAW_RULES,
  FEEDBACK_RULES,
  DISPATCH_RULES,
] as const;

declare module "../core/rule" {
  interface Wordings {
    draws: typeof WORDING;
  }
}
