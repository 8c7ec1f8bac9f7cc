// The line of an example that its page is about. The editor opens with that line in sight.

const isComment = (line: string | undefined) => line?.trimStart().startsWith("//") ?? false;

/** An example says what to try in a comment, which is as good as any name for finding the line. */
const INVITATION = /\b(Change|Try|Delete|Remove|Swap|Make|Set|Move|Replace|Add|Put|Turn)\b/;

/** The statements that follow comments, by index, with those comments. */
function commented(lines: string[]): Map<number, string> {
  const found = new Map<number, string>();
  let comment = "";
  for (const [index, line] of lines.entries()) {
    if (comment && !isComment(line)) found.set(index, comment);
    comment = isComment(line) ? comment + line : "";
  }
  return found;
}

/** The lines of code that have a name, counting from 1. */
export function linesWith(program: string, name: string): number[] {
  if (!program.includes(name)) return [];
  const word = new RegExp(`\\b${name}\\b`);
  return program.split("\n").flatMap((line, index) => (!isComment(line) && word.test(line) ? [index + 1] : []));
}

/**
 * Counts from 1. It is a line with the first of `names` that the program has, and a commented one if there is a
 * choice. Failing that, it is the line that a comment invites the reader to edit, or else the last commented one.
 */
export function keyLineOf(program: string, names: readonly string[] = []): number {
  const lines = program.split("\n");
  const comments = commented(lines);
  const invited = [...comments.keys()].filter((index) => INVITATION.test(comments.get(index) ?? ""));
  for (const name of names) {
    const uses = linesWith(program, name).map((line) => line - 1);
    const best = uses.find((index) => invited.includes(index)) ?? uses.find((index) => comments.has(index)) ?? uses[0];
    if (best !== undefined) return best + 1;
  }
  return (invited[0] ?? [...comments.keys()].at(-1) ?? 0) + 1;
}

/** The first line on which two programs differ, counting from 1. */
export function firstDifference(program: string, other: string): number {
  const others = other.split("\n");
  return (
    Math.max(
      0,
      program.split("\n").findIndex((line, index) => line !== others[index]),
    ) + 1
  );
}

const NOT_CODE = /\/\/.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'/g;
const OPENS_A_SCOPE = /^\s*(class|struct|namespace)\b[^=(]*$/;

/** The outermost blocks that are no class or namespace, by their first and last lines. */
function functionsOf(lines: string[]): [number, number][] {
  const found: [number, number][] = [];
  let [first, depth] = [0, 0];
  for (const [index, line] of lines.entries()) {
    const code = line.replace(NOT_CODE, "");
    if (depth === 0 && OPENS_A_SCOPE.test(code)) continue;
    for (const [brace] of code.matchAll(/[{}]/g)) {
      if (brace === "{" && depth++ === 0) first = index + 1;
      if (brace === "}" && depth > 0 && --depth === 0) found.push([first, index + 1]);
    }
  }
  return found;
}

/** What stays open of a whole program: the function around each of these lines, with the comment above it. */
export function shownAround(program: string, keyLines: readonly number[]): [number, number][] {
  const lines = program.split("\n");
  const functions = functionsOf(lines);
  const ranges = keyLines.map((line): [number, number] => {
    let [first, last] = functions.find(([from, to]) => from <= line && line <= to) ?? [line, line];
    // Up through a long signature and the comment, to the end of whatever comes before.
    while (first > 1 && (isComment(lines[first - 2]) || /[,(]$/.test(lines[first - 2]))) first--;
    return [first, last];
  });
  return [...new Map(ranges)].sort(([a], [b]) => a - b);
}
