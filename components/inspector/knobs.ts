import type { Knob } from "@/engine/result";
import { applyEdits } from "../editor/textEdits";

export const withChoice = (text: string, { span }: Knob, choice: string) => applyEdits(text, [{ span, text: choice }]);

/** VK_CULL_MODE_BACK_BIT among its fellows is BACK. */
export function shortName({ choices }: Knob, choice: string): string {
  const words = choice.split("_");
  let common = 0;
  while (common < words.length - 1 && choices.every((other) => other.split("_")[common] === words[common])) common++;
  return words
    .slice(common)
    .join("_")
    .replace(/(_BIT)?(_EXT|_KHR)?$/, "");
}
