import { BIND_SET_RULES } from "./bindSets";
import { RUNTIME_IMAGE_RULES } from "./imageUse";
import { LIMIT_RULES } from "./limits";
import { PIPELINE_LAYOUT_RULES } from "./pipelineLayouts";
import { POOL_RULES } from "./pools";
import { SET_LAYOUT_RULES } from "./setLayouts";
import { UPDATE_RULES } from "./updates.wording";

export const WORDING = [
  RUNTIME_IMAGE_RULES,
  SET_LAYOUT_RULES,
  PIPELINE_LAYOUT_RULES,
  LIMIT_RULES,
  POOL_RULES,
  UPDATE_RULES,
  BIND_SET_RULES,
] as const;

declare module "../core/rule" {
  interface Wordings {
    descriptors: typeof WORDING;
  }
}
