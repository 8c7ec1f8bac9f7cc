import { COMMAND_BUFFER_RULES } from "./lifeCycle.wording";
import { SUBMIT_RULES } from "./submit.wording";

export const WORDING = [COMMAND_BUFFER_RULES, SUBMIT_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    commandBuffers: typeof WORDING;
  }
}
