export type Language = "cpp" | "glsl" | "rust" | "text";

/** Each has a `--code-KIND` color. */
export const TOKEN_KINDS = ["keyword", "type", "function", "constant", "string", "comment"] as const;

export interface Token {
  text: string;
  start: number;
  kind?: (typeof TOKEN_KINDS)[number];
}

const words = (list: string) => new Set(list.split(" "));

const KEYWORDS = {
  cpp: words(
    "auto bool break case char class const const_cast constexpr continue default delete do double else enum extern " +
      "false float for if inline int long namespace new nullptr reinterpret_cast return short signed sizeof static " +
      "static_cast struct switch template true typedef union unsigned using void while catch decltype dynamic_cast " +
      "explicit final friend goto mutable noexcept operator override private protected public this throw try " +
      "typename virtual volatile",
  ),
  glsl: words(
    "bool break buffer case centroid coherent const continue default discard do double else false flat float for " +
      "highp if in inout int invariant layout lowp mediump noperspective out precise precision readonly restrict " +
      "return sample shared smooth struct switch true uint uniform void volatile while writeonly",
  ),
  rust: words("as const else enum false fn for if impl let mut pub self struct true type unsafe use"),
};

const TYPE = /^(?:[A-Z]\w*|\w+_t|[iuf](?:8|16|32|64|size)|c_\w+|[iud]?(?:vec|mat)[234])$/;
const GLSL_TYPE =
  /^(?:bvec[234]|d?mat[234]x[234]|[iu]?(?:(?:sampler|image|texture)(?:[123]D|Cube|Buffer)|subpassInput)\w*|sampler)$/;
const CONSTANT = /^(?:[A-Z][A-Z\d_]+$|VK_|gl_)/;

const TOKEN =
  /(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))|("(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])')|(\.?\d[\w.']*)|(#[ \t]*[a-z]+)|([A-Za-z_]\w*)/g;

function kindOfName(name: string, next: string, language: keyof typeof KEYWORDS): Token["kind"] {
  if (KEYWORDS[language].has(name)) return "keyword";
  if (CONSTANT.test(name)) return "constant";
  if (TYPE.test(name) || (language === "glsl" && GLSL_TYPE.test(name))) return "type";
  return next === "(" ? "function" : undefined;
}

/** Splits code for coloring, by spelling alone. The tokens' texts add up to the code. */
export function tokenize(code: string, language: Language): Token[] {
  if (language === "text") return [{ text: code, start: 0 }];
  const tokens: Token[] = [];
  let end = 0;
  for (const match of code.matchAll(TOKEN)) {
    const [text, comment, string, number, directive] = match;
    const start = match.index;
    if (start > end) tokens.push({ text: code.slice(end, start), start: end });
    end = start + text.length;
    if (comment) tokens.push({ text, start, kind: "comment" });
    else if (string) tokens.push({ text, start, kind: "string" });
    else if (number) tokens.push({ text, start, kind: "constant" });
    else if (directive) tokens.push({ text, start, kind: "keyword" });
    else tokens.push({ text, start, kind: kindOfName(text, code[end], language) });
  }
  if (end < code.length) tokens.push({ text: code.slice(end), start: end });
  return tokens;
}

/** One line, given whether a block comment is open at its start. */
export function tokenizeLine(
  line: string,
  inComment: boolean,
  language: Language = "cpp",
): { tokens: Token[]; inComment: boolean } {
  const opening = inComment ? "/*" : "";
  const tokens = tokenize(opening + line, language);
  const last = tokens.at(-1)?.text ?? "";
  return {
    tokens: tokens.map(({ text, start, kind }) =>
      start === 0 ? { text: text.slice(opening.length), start, kind } : { text, start: start - opening.length, kind },
    ),
    inComment: language !== "text" && last.startsWith("/*") && !last.slice(2).endsWith("*/"),
  };
}
