// Our glslang takes `nonuniformEXT(x)` for a constructor, and so refuses an image or a sampler as `x`.

const OPAQUE = String.raw`[iu]?(?:sampler|texture|image|subpassInput)(?:[1-3]D|Cube|Buffer|Shadow|MS)?\w*`;

function closing(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    if ("([".includes(text[at])) depth++;
    else if (")]".includes(text[at]) && --depth === 0) return at;
  }
  return text.length;
}

/** Moves the qualifier to the index that chooses the descriptor, which says the same. Lines stay as they are. */
export function withNonuniformIndices(text: string): string {
  const declared = [...text.matchAll(new RegExp(String.raw`\b${OPAQUE}\s+(\w+)`, "g"))].map(([, name]) => name);
  const starts = [String.raw`[iu]?sampler(?:[1-3]D|Cube|Buffer)\w*`, ...declared].join("|");
  const uses = [...text.matchAll(new RegExp(String.raw`\bnonuniformEXT(?=\s*\(\s*(?:${starts})\b)`, "g"))];
  return uses.reduceRight((edited, { 0: word, index }) => {
    const start = index + word.length;
    const open = edited.indexOf("[", start);
    if (open < 0 || open > closing(edited, start)) return edited.slice(0, index) + edited.slice(start);
    const close = closing(edited, open);
    const [before, chooser] = [edited.slice(start, open + 1), edited.slice(open + 1, close)];
    return `${edited.slice(0, index)}${before}${word}(${chooser})${edited.slice(close)}`;
  }, text);
}
