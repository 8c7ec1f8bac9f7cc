import { TOKEN_KINDS } from "../../code/tokenize";
import { currentTheme } from "../../shell/theme";
import { monaco } from "./api";

/** Monaco takes only hex colors, so this asks the browser what a token of tokens.css is now. */
function hexOf(token: string): string {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(--${token})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${channels
    .slice(0, 3)
    .map((channel) => Number(channel).toString(16).padStart(2, "0"))
    .join("")}`;
}

const TOKENS_BY_COLOR = {
  "editor.background": "background",
  "editor.foreground": "text",
  "editor.lineHighlightBackground": "surface",
  "editor.lineHighlightBorder": "surface",
  "editorLineNumber.foreground": "code-comment",
  "editorLineNumber.activeForeground": "text",
  "editorError.foreground": "error",
  "editorWarning.foreground": "warning",
  "editorInfo.foreground": "accent",
  "editorWidget.background": "surface-raised",
  "editorWidget.border": "border-strong",
  "editorSuggestWidget.selectedBackground": "accent-soft",
  "editorSuggestWidget.selectedForeground": "text",
  "editorSuggestWidget.selectedIconForeground": "text",
  "editorSuggestWidget.focusHighlightForeground": "accent",
  "list.highlightForeground": "accent",
  "textLink.foreground": "accent",
  focusBorder: "accent",
};

export function applyTheme() {
  monaco.editor.defineTheme("vkplay", {
    base: currentTheme() === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: [
      { token: "", foreground: hexOf("text") },
      ...TOKEN_KINDS.map((kind) => ({ token: kind, foreground: hexOf(`code-${kind}`) })),
    ],
    colors: Object.fromEntries(Object.entries(TOKENS_BY_COLOR).map(([color, token]) => [color, hexOf(token)])),
  });
  monaco.editor.setTheme("vkplay");
}
