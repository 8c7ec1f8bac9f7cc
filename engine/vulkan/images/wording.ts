import { BUFFER_VIEW_RULES } from "./bufferViews";
import { IMAGE_RULES } from "./images.wording";
import { RANGE_RULES } from "./ranges";
import { SAMPLER_RULES } from "./samplers";
import { VIEW_RULES } from "./views";

export const WORDING = [BUFFER_VIEW_RULES, IMAGE_RULES, RANGE_RULES, SAMPLER_RULES, VIEW_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    images: typeof WORDING;
  }
}
