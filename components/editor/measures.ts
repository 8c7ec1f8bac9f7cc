import type { Fold } from "@/engine/project/folds";

// In pixels. code.module.css repeats them, so that nothing moves when Monaco replaces the plain text.
export const FONT_SIZE = 13;
export const LINE_HEIGHT = 20;
export const FOLD_HEIGHT = 28;
export const PADDING = 8;

export function middleOfLine(line: number, folds: readonly Fold[] = []): number {
  let middle = PADDING + (line - 0.5) * LINE_HEIGHT;
  for (const { first, last } of folds) {
    if (first < line) middle += FOLD_HEIGHT - (Math.min(last, line) - first + 1) * LINE_HEIGHT;
  }
  return middle;
}
