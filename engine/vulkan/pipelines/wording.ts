import { BINDING_RULES } from "./bindShaders.wording";
import { CACHE_RULES } from "./caches";
import { COMPUTE_RULES } from "./compute";
import { PIPELINE_RULES } from "./create.wording";
import { CREATION_FEEDBACK_RULES } from "./creationFeedback";
import { FLAG_RULES } from "./flagRules";
import { LAYOUT_RULES } from "./layoutRules";
import { SHADER_LIMIT_RULES } from "./shaderLimits";
import { SHADER_MODULE_RULES } from "./shaderModules";
import { STAGE_RULES } from "./stageRules";
import { PIPELINE_STATE_RULES } from "./stateRules.wording";
import { VARYING_RULES } from "./varyings";

export const WORDING = [
  BINDING_RULES,
  SHADER_MODULE_RULES,
  STAGE_RULES,
  SHADER_LIMIT_RULES,
  VARYING_RULES,
  LAYOUT_RULES,
  PIPELINE_RULES,
  PIPELINE_STATE_RULES,
  FLAG_RULES,
  COMPUTE_RULES,
  CACHE_RULES,
  CREATION_FEEDBACK_RULES,
] as const;

declare module "../core/rule" {
  interface Wordings {
    pipelines: typeof WORDING;
  }
}
