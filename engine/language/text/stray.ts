import type { Problem } from "../../problem";
import { problemAt, replacement } from "../diagnostics";
import type { Token } from "./lexer";

const LOOK_ALIKES: [characters: string, name: string, plain: string][] = [
  ["–", "an en dash", "-"],
  ["—", "an em dash", "-"],
  ["−", "a typographic minus sign", "-"],
  ["‐‑‒", "a typographic hyphen", "-"],
  ["×∗", "a multiplication sign", "*"],
  ["÷∕⁄", "a division sign", "/"],
  ["…", "an ellipsis", "..."],
  ["→", "an arrow", "->"],
  ["≤", "a less-or-equal sign", "<="],
  ["≥", "a greater-or-equal sign", ">="],
  ["≠", "a not-equal sign", "!="],
  ["\u037e", "a Greek question mark", ";"],
  ["、", "an ideographic comma", ","],
  ["。", "an ideographic full stop", "."],
  ["«»″", "a typographic quote", '"'],
  ["′´", "a prime or accent", "'"],
  ["∣│¦", "a typographic bar", "|"],
];

const codePoint = (text: string) => `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;

function lookAlike(text: string): [name: string, plain: string] | undefined {
  if (/^[\uff01-\uff5e]$/.test(text)) return ["a full-width character", text.normalize("NFKC")];
  const found = LOOK_ALIKES.find(([characters]) => characters.includes(text));
  return found && [found[1], found[2]];
}

/** Names a piece of text that is no C++ token. */
export function strayProblem(token: Token): Problem {
  const { text } = token;
  const error = (message: string, fix: string, plain?: string) =>
    problemAt("PG-syntax", token, message, { fix, ...(plain && { quickFixes: [replacement(token, plain)] }) });
  if (text === "/*") return error("This comment is never closed.", "End it with `*/`.");
  if (/^R?"/.test(text)) {
    if (!/[“”]/.test(text)) return error("This string is never closed.", 'End it with `"` on the same line.');
    return error(
      "This string ends in a curly quote (”), which does not close it.",
      'Use a straight quote, `"`.',
      text.replace(/[“”]/, '"'),
    );
  }
  if (text[0] === "'") return error("This character literal is never closed.", "End it with `'`.");
  if (/^[“”„‟‘’‚‛]/.test(text)) {
    const double = /^[“”„‟]/.test(text);
    const quote = double ? '"' : "'";
    return error(
      `These are curly quotes (${double ? "“ ”" : "‘ ’"}), as word processors and chats write them. C++ needs straight ones.`,
      `Replace them with \`${quote}\`.`,
      text.length > 1 ? quote + text.slice(1, -1) + quote : quote,
    );
  }
  const similar = lookAlike(text);
  if (similar) {
    const [name, plain] = similar;
    return error(
      `\`${text}\` is ${name} (${codePoint(text)}), not \`${plain}\`.`,
      `Replace it with \`${plain}\`.`,
      plain,
    );
  }
  const shown = /^[^\p{C}`]$/u.test(text) ? `\`${text}\` (${codePoint(text)})` : codePoint(text);
  return error(`The character ${shown} cannot stand in C++ outside a comment or a string.`, "Remove it.");
}
