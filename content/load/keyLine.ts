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

/**
 * Counts from 1. It is a line with the first of `names` that the program has, and a commented one if there is a
 * choice. Failing that, it is the line that a comment invites the reader to edit, or else the last commented one.
 */
export function keyLineOf(program: string, names: readonly string[] = []): number {
  const lines = program.split("\n");
  const comments = commented(lines);
  const invited = [...comments.keys()].filter((index) => INVITATION.test(comments.get(index) ?? ""));
  for (const name of names) {
    const word = new RegExp(`\\b${name}\\b`);
    const uses = [...lines.keys()].filter((index) => !isComment(lines[index]) && word.test(lines[index]));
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
