export const HAS_ERRORS = 1;
export const CANNOT_RUN = 2;

/** A reason, written for the user, why the command cannot do its work. */
export class Refusal extends Error {}

/** What a terminal would obey instead of showing: control characters, and marks that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** One line of text with those characters spelled as `\u001b`, which is also how JSON spells them. */
export function printable(line: string): string {
  return line.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function complain(message: string): void {
  console.error(`vkplay: ${printable(message)}`);
}

/** The same for a program's output, which keeps its lines, its tabs and its colors. */
export const harmless = (text: string): string =>
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a color starts with an escape
  text.replace(/(\x1b\[[\d;]*m|[\t\r\n])|./gsu, (character, kept) => kept ?? printable(character));
