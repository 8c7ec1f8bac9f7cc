import type { BraceItem, Expression } from "./ast";
import { parseAssignment, parseListed } from "./expressions";
import type { Parser } from "./parser";

const startsIndex = (p: Parser) =>
  p.at("[") && p.lookAhead(() => p.skipBrackets() ?? (p.at("=") || (p.isC && /^[.[]$/.test(p.token.text))));

/** C's `.a.b = 1` is read as `.a = {.b = 1}`. */
function parseDesignated(p: Parser): BraceItem {
  const start = p.token;
  const designation = p.accept(".") ? { designator: p.identifier("a member's name") } : { index: parseIndex(p) };
  if (!p.at(".") && !p.at("[")) {
    if (!p.at("{")) p.expect("=");
    return { ...designation, value: parseAssignment(p) };
  }
  if (!p.isC) p.expected("`=`", { fix: `C++ designates one level at a time: \`.${p.previous.text} = {…}\`.` });
  const inner = p.nested(() => parseDesignated(p));
  return { ...designation, value: { kind: "braces", items: [inner], span: p.from(start) } };
}

function parseIndex(p: Parser): Expression {
  p.next();
  const index = parseAssignment(p);
  p.expect("]");
  return index;
}

const keyOf = ({ designator, index }: BraceItem) => {
  if (index?.kind === "name") return `[${index.name.parts[0].token.text}]`;
  return index?.kind === "number" ? `[${index.token.text}]` : designator?.text;
};

/** In C, items that designate the same part add to it, and a later value replaces an earlier one. */
function merged(items: BraceItem[]): BraceItem[] {
  const result: BraceItem[] = [];
  const byKey = new Map<string | undefined, BraceItem>();
  for (const item of items) {
    const earlier = keyOf(item) === undefined ? undefined : byKey.get(keyOf(item));
    if (!earlier) {
      result.push(item);
      byKey.set(keyOf(item), item);
    } else if (earlier.value.kind === "braces" && item.value.kind === "braces" && keyOf(item.value.items[0] ?? item))
      earlier.value = { ...earlier.value, items: merged([...earlier.value.items, ...item.value.items]) };
    else earlier.value = item.value;
  }
  return result;
}

export function parseBraces(p: Parser): Expression {
  const start = p.expect("{");
  const items = p.list("}", (): BraceItem => {
    const isIndex = startsIndex(p);
    if (isIndex && !p.isC && p.peek().kind !== "number" && p.peek().kind !== "word") p.expected("a value");
    return p.at(".") || isIndex ? parseDesignated(p) : { value: parseListed(p) };
  });
  return { kind: "braces", items: p.isC ? merged(items) : items, span: p.from(start) };
}
