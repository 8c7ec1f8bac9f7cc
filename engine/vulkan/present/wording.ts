import { SURFACE_RULES } from "./surface";

export const WORDING = [SURFACE_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    present: typeof WORDING;
  }
}
