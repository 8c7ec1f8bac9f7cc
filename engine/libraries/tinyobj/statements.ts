/** The lines of an OBJ or MTL file, each as its first word, its other words, and all after the first word. */
export function* statementsOf(
  text: string,
): Generator<{ keyword: string; words: string[]; rest: string; line: number }> {
  for (const [index, source] of text.split(/\r\n?|\n/).entries()) {
    const trimmed = source.trim();
    if (!trimmed || trimmed.startsWith("#")) continue;
    const [keyword, ...words] = trimmed.split(/[ \t]+/);
    yield { keyword, words, rest: trimmed.slice(keyword.length).trim(), line: index + 1 };
  }
}

/** What is missing or no number is `fallback`. */
export function numberOf(word: string | undefined, fallback = 0): number {
  const value = Number.parseFloat(word ?? "");
  return Number.isNaN(value) ? fallback : Math.fround(value);
}
