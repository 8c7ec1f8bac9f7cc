import { LAYERS_RULES } from "./operands";
import { TRANSFER_RULES } from "./transfers.wording";

export const WORDING = [LAYERS_RULES, TRANSFER_RULES] as const;

declare module "../core/rule" {
  interface Wordings {
    transfers: typeof WORDING;
  }
}
