import { QUEUE_RULES } from "./queues.wording";

export const WORDING = [QUEUE_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    device: typeof WORDING;
  }
}
