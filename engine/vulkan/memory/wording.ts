import { BUFFER_RULES } from "./buffers.wording";
import { MEMORY_RULES } from "./deviceMemory";
import { MAPPING_RULES } from "./mapping";

export const WORDING = [BUFFER_RULES, MEMORY_RULES, MAPPING_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    memory: typeof WORDING;
  }
}
