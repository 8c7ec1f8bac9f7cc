export const TOKEN = /\w+|\S/g;

/** The text with spaces in place of its comments, so that all else keeps its line and column. */
export const withoutComments = (text: string): string =>
  text.replace(/"[^"\n]*"|\/\/(?:\\\r?\n|[^\n])*|\/\*[\s\S]*?(?:\*\/|$)/g, (match) =>
    match[0] === '"' ? match : match.replace(/[^\n]/g, " "),
  );

/** For each name outside all braces and parentheses, the index of the first line that has it: its declaration. */
export function declarationLines(lines: readonly string[]): Map<string, number> {
  const found = new Map<string, number>();
  let depth = 0;
  lines.forEach((line, index) => {
    if (/^\s*#/.test(line)) return;
    for (const token of line.match(TOKEN) ?? []) {
      if (token === "{" || token === "(") depth++;
      else if (token === "}" || token === ")") depth--;
      else if (depth === 0 && !found.has(token)) found.set(token, index);
    }
  });
  return found;
}
