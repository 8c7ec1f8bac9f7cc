import { shownText } from "../playground/selectors";
import type { PlaygroundState } from "../playground/store";
import { offsetAt } from "./textEdits";

const LIBRARY_NAME = /\b(?:(?:vk|Vk|pg|Pg)[A-Z]|VK_|PG_)\w+/g;

/** The Vulkan or pg name at the cursor; elsewhere on a line, the line's first, which is usually the call. */
export function nameAt(text: string, cursor: PlaygroundState["cursor"]): string | undefined {
  const line = text.slice(offsetAt(text, cursor.line, 1), offsetAt(text, cursor.line, Number.POSITIVE_INFINITY));
  const names = [...line.matchAll(LIBRARY_NAME)];
  const at = cursor.column - 1;
  return (names.find((name) => name.index <= at && at <= name.index + name[0].length) ?? names[0])?.[0];
}

export const nameAtCursor = (state: PlaygroundState) => nameAt(shownText(state) ?? "", state.cursor);
