// Markdown as plain words, for descriptions, anchors and search.
import { lexer, type Token } from "marked";

/** The anchor of a heading. */
export const slug = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .trim()
    .replace(/ +/g, "-");

function wordsOf(token: Token): string {
  if (token.type === "html") return "";
  if (token.type === "list") return token.items.map(wordsOf).join(" ");
  if (token.type === "table") return [token.header, ...token.rows].flat().map(wordsOf).join(" · ");
  if ("tokens" in token && token.tokens) return token.tokens.map(wordsOf).join("");
  return "text" in token ? token.text : " ";
}

export const plainText = (tokens: Token[], gap = "") => tokens.map(wordsOf).join(gap).replace(/\s+/g, " ").trim();

/** The words without their markup. */
export const stripMarkdown = (markdown: string) => plainText(lexer(markdown), " ");

/** The text under each heading. The first section has none. */
export function sectionsOf(markdown: string): { heading: string; text: string }[] {
  const sections = [{ heading: "", tokens: [] as Token[] }];
  for (const token of lexer(markdown)) {
    if (token.type === "heading") sections.push({ heading: plainText([token]), tokens: [] });
    else sections[sections.length - 1].tokens.push(token);
  }
  return sections.map(({ heading, tokens }) => ({ heading, text: plainText(tokens, " ") }));
}
