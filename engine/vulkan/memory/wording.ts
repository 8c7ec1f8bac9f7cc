import { BUFFER_RULES } from "./buffers.wording";

export const WORDING = [BUFFER_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    memory: typeof WORDING;
  }
}
