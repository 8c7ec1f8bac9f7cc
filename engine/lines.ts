// Inside the engine a line is one number, whatever its file: the file's index times LINES_PER_FILE, plus the line
// in it. A snippet is file 0, so its lines are themselves. Only what is shown to people is taken apart again.

export const LINES_PER_FILE = 1_000_000;

/** A line as people know it. */
export interface Place {
  file: string;
  line: number;
}

export const lineIn = (fileIndex: number, line: number): number => fileIndex * LINES_PER_FILE + line;

export const fileIndexOf = (line: number): number => Math.floor(line / LINES_PER_FILE);

export const localLine = (line: number): number => line % LINES_PER_FILE;

/** `paths` are the project's, in the order of its files. */
export const placeOf = (paths: readonly string[], line: number): Place => ({
  file: paths[fileIndexOf(line)],
  line: localLine(line),
});

/** Rewrites each "line N" outside backticks for a reader of the file `from`: "line 7", or "line 7 of `gpu.cpp`". */
export function spellLines(text: string, paths: readonly string[], from?: string): string {
  return text.replace(/`[^`]*`|\b([Ll]ine) (\d+)\b/g, (whole, word?: string, digits?: string) => {
    if (!word) return whole;
    const { file, line } = placeOf(paths, Number(digits));
    if (file === undefined) return whole;
    return file === from || paths.length === 1
      ? `${word} ${line}`
      : `${word} ${line} of \`${file.replaceAll("`", "'")}\``;
  });
}
