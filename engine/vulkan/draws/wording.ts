import { BIND_DATA_RULES } from "./bindData.wording";
import { CONDITIONAL_RULES } from "./conditional.wording";
import { DRAW_RULES } from "./draw.wording";

export const WORDING = [BIND_DATA_RULES, CONDITIONAL_RULES, DRAW_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    draws: typeof WORDING;
  }
}
