import { BINDING_RULES } from "./bindShaders.wording";
import { PIPELINE_RULES } from "./create.wording";
import { PIPELINE_STATE_RULES } from "./stateRules.wording";

export const WORDING = [BINDING_RULES, PIPELINE_RULES, PIPELINE_STATE_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    pipelines: typeof WORDING;
  }
}
