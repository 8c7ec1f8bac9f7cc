/** Offsets in the text; the end is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** A compiler does not see a `#line` in a branch that it skips. */
const ENDS_BRANCH = /^\s*#\s*(el|endif)/;

/** A choice of a text's characters, which is written out with each of them at its own line and column. */
export class Excerpt {
  private readonly chosen: Uint8Array;
  private readonly insertions = new Map<number, string>();

  constructor(private readonly text: string) {
    this.chosen = new Uint8Array(text.length);
  }

  add(ranges: Range[]): this {
    for (const { start, end } of ranges) this.chosen.fill(1, start, end);
    return this;
  }

  remove(ranges: Range[]): this {
    for (const { start, end } of ranges) this.chosen.fill(0, start, end);
    return this;
  }

  /** Puts words after the character that ends at this offset. */
  insert(offset: number, words: string): void {
    this.insertions.set(offset - 1, words);
  }

  /** Lines of C++, with a `#line` wherever some are left out. */
  write(fileName: string): string[] {
    const output: string[] = [];
    let blanks = 0;
    let inStep = false;
    this.lines().forEach((line, index) => {
      if (line === undefined) inStep = false;
      else if (line.trim() === "") blanks++;
      else {
        if (inStep) output.push("\n".repeat(blanks) + line);
        else output.push(`${output.length > 0 ? "\n" : ""}#line ${index + 1} "${fileName}"`, line);
        blanks = 0;
        inStep = !ENDS_BRANCH.test(line);
      }
    });
    return output;
  }

  /** Undefined for a line of which nothing is chosen. */
  private lines(): (string | undefined)[] {
    let start = 0;
    return this.text.split("\n").map((original) => {
      const line = original.replace(/./gs, (character, column) => {
        return (this.chosen[start + column] ? character : " ") + (this.insertions.get(start + column) ?? "");
      });
      start += original.length + 1;
      return line === original ? line : line.trimEnd() || undefined;
    });
  }
}
