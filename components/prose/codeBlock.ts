import styles from "../code/code.module.css";
import { type Language, tokenize } from "../code/tokenize";
import { escapeHtml, linkNames } from "./names";

const LANGUAGES: Record<string, Language> = { c: "cpp", cpp: "cpp", "c++": "cpp", glsl: "cpp", rust: "rust" };

/** A block of code as HTML, colored like `<Code>`, with its names linked. */
export function codeBlock(code: string, fenceLanguage: string, currentPage?: string): string {
  const language = LANGUAGES[fenceLanguage] ?? "text";
  const spans = tokenize(code.trimEnd(), language).map(({ text, kind }) => {
    const html = kind === "string" ? escapeHtml(text) : linkNames(text, currentPage);
    return kind ? `<span class="${styles[kind]}">${html}</span>` : html;
  });
  return `<pre class="${styles.block}"><code>${spans.join("")}</code></pre>`;
}
