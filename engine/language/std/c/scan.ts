// scanf's formats.
import { asScalar, compact } from "../../runtime/arithmetic";
import { charge, halt } from "../../runtime/machine";
import { cellOf } from "../../runtime/scalars";
import { accessBytes } from "../../runtime/strings";
import { CHAR, DOUBLE, FLOAT, INT, LONG, quoteType, SHORT, sizeOf, spell, type Type } from "../../types";
import type { Passed } from "../builtin";
import { byteString, isSpace, storeBytes, storeText } from "../bytes";
import { type Channel, END } from "../channels";
import { FLOATING, floatOf, integerOf, integerPattern } from "../numerals";

const DIRECTIVE = /\s+|%(\*?)(\d*)(hh|ll|[hlzjt]?)(\[\^?\]?[^\]]*\]|.?)|./gs;
const BASES: Record<string, number> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16 };
const INTEGERS: Record<string, Type> = { "": INT, hh: CHAR, h: SHORT };

function memberOf(set: string): (byte: number) => boolean {
  const negated = set[1] === "^";
  const ranges = [...set.slice(negated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gs)];
  return (byte) =>
    ranges.some(([, low, high = low]) => byte >= low.charCodeAt(0) && byte <= high.charCodeAt(0)) !== negated;
}

function targetOf(directive: string, type: Type, given: Passed | undefined): number {
  const to = given?.type.kind === "pointer" ? given.type.to : undefined;
  const fits =
    to && (to.kind === "void" || (sizeOf(to) === sizeOf(type) && (to.kind === "float") === (type.kind === "float")));
  if (given && fits) return given.value;
  const found = given ? `is given ${quoteType(given.type)}` : "has no argument left";
  halt(
    "PG-format",
    undefined,
    `\`${directive}\` needs \`${spell(type)}*\`, but ${found}.`,
    "Pass the address of a variable of that type.",
  );
}

/** Gives how many arguments were assigned. */
export function scan(input: Channel, pattern: string, targets: Passed[]): number {
  const start = input.readAt;
  let [next, assigned] = [0, 0];
  for (const [directive, skips, digits, length, conversion] of pattern.matchAll(DIRECTIVE)) {
    charge(60);
    if (/^\s/.test(directive) || /^[^c[n]/.test(conversion ?? "")) input.skipSpace();
    if (/^\s/.test(directive)) continue;
    if (conversion !== "n" && input.peek() === END) return assigned || END;
    if (conversion === undefined || conversion === "%") {
      if (input.peek() !== directive.charCodeAt(0)) break;
      input.get();
      continue;
    }
    const most = Number(digits) || Infinity;
    const target = (type: Type) => targetOf(directive, type, targets[next++]);
    const store = (type: Type, value: number) =>
      skips || cellOf(type).store(accessBytes(target(type), sizeOf(type), "The destination"), value);
    const integer = INTEGERS[length] ?? LONG;
    if (conversion === "n") store(integer, input.readAt - start);
    else if (conversion === "c") {
      const bytes = input.read(Number(digits) || 1);
      if (!skips) storeBytes(target(CHAR), bytes);
    } else if (conversion === "s" || conversion[0] === "[") {
      const text = byteString(
        input.readWhile(conversion === "s" ? (byte) => !isSpace(byte) : memberOf(conversion), most),
      );
      if (!text) break;
      if (!skips) storeText(target(CHAR), text);
    } else if (conversion in BASES) {
      const text = input.readMatch(integerPattern(BASES[conversion]), most);
      if (!text) break;
      store(integer, asScalar(compact(BigInt.asIntN(8 * sizeOf(integer), integerOf(text, BASES[conversion])))));
    } else if (/[aefg]/i.test(conversion)) {
      const text = input.readMatch(FLOATING, most);
      if (!text) break;
      store(length ? DOUBLE : FLOAT, floatOf(text));
    } else halt("PG-format", undefined, `\`${directive}\` is not a format of \`scanf\`.`);
    if (!skips && conversion !== "n") assigned++;
  }
  return assigned;
}
