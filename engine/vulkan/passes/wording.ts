import { RENDERING_RULES } from "./rendering.wording";

export const WORDING = [RENDERING_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    passes: typeof WORDING;
  }
}
