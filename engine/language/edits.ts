// Whether an edit has left all but the bodies of functions as they were.
import type { Parsed } from "./parse";
import type { Definition } from "./syntax/parser";
import { isSameToken, type Token } from "./text/lexer";

/** No declaration is found by these, so they may move along with the function before them. */
const LOOSE = /^([{};:]|public|protected|private|namespace|)$/;

type Likeness = "same" | "moved" | "different";

function compare(before: readonly Token[], after: readonly Token[]): Likeness {
  if (before.length !== after.length) return "different";
  let likeness: Likeness = "same";
  for (let index = 0; index < before.length; index++) {
    if (isSameToken(before[index], after[index])) continue;
    if (before[index].text !== after[index].text || before[index].pack !== after[index].pack) return "different";
    likeness = "moved";
  }
  return likeness;
}

/** What stands between two definitions. */
function isSameGap(before: readonly Token[], after: readonly Token[]): boolean {
  const likeness = compare(before, after);
  if (likeness !== "moved") return likeness === "same";
  const fixed = before.findIndex(({ text }) => !LOOSE.test(text));
  return fixed < 0 || compare(before.slice(fixed), after.slice(fixed)) === "same";
}

/** Default arguments, and a class that is defined in the return type, have left their lines in other code. */
const canMove = ({ node }: Definition, head: readonly Token[]) =>
  !node.parameters.some(({ initializer }) => initializer) && !head.some(({ text }) => text === "{");

/** The indices of the definitions that have changed or moved, or undefined if anything else has. */
export function changedDefinitions(before: Parsed, after: Parsed): number[] | undefined {
  if (before.tokens === after.tokens) return [];
  if (before.definitions.length !== after.definitions.length) return undefined;
  const both = (cut: (parsed: Parsed) => readonly Token[]) => [cut(before), cut(after)] as const;
  const gapBefore = (index: number) =>
    both(({ tokens, definitions }) => tokens.slice(definitions[index - 1]?.end ?? 0, definitions[index]?.start));
  const changed: number[] = [];
  for (const [index, definition] of before.definitions.entries()) {
    const heads = both(({ tokens, definitions }) => tokens.slice(definitions[index].start, definitions[index].body));
    const bodies = both(({ tokens, definitions }) => tokens.slice(definitions[index].body, definitions[index].end));
    const head = compare(...heads);
    if (!isSameGap(...gapBefore(index)) || head === "different") return undefined;
    if (head === "moved" && !canMove(definition, heads[0])) return undefined;
    if (head === "moved" || compare(...bodies) !== "same") changed.push(index);
  }
  return isSameGap(...gapBefore(before.definitions.length)) ? changed : undefined;
}
