import { tokenize } from "../../language/text/lexer";
import { Source } from "../../language/text/source";

/** Between two tokens: what C++ allows there, or else any one character. */
const BETWEEN_TOKENS = /(\/\/(?:\\[ \t]*\n|[^\n])*|\/\*.*?\*\/|\\[ \t]*\n|[ \t\n])|./gs;

/**
 * The text without what the playground's lexer forgives and a compiler does not, such as a code fence or no-break
 * spaces. Every token stays on its line.
 */
export function cleanText(pasted: string): string {
  const source = new Source(pasted.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  let cleaned = "";
  let end = 0;
  for (const token of tokenize(source)) {
    const start = source.offset(token.line, token.column);
    const written = source.slice(token);
    cleaned += source.text.slice(end, start).replace(BETWEEN_TOKENS, (_, allowed) => allowed ?? " ");
    cleaned += token.line === token.endLine && /\P{ASCII}/u.test(written) ? token.text : written;
    end = start + written.length;
  }
  return cleaned;
}
