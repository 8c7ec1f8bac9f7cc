import { STATE_COMMAND_RULES } from "./setState.wording";
import { VERTEX_INPUT_RULES } from "./vertexInput.wording";

export const WORDING = [STATE_COMMAND_RULES, VERTEX_INPUT_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    state: typeof WORDING;
  }
}
