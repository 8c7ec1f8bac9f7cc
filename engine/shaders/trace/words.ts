// A trace's values as text.
import type { Type } from "../reflection";
import { isScalar } from "../types";
import type { Event, Value } from "./notes";

/** Seven tell nearly all floats apart. */
export const ALL_DIGITS = 7;

function scalarText(kind: string, value: number, digits: number): string {
  if (kind === "bool") return value ? "true" : "false";
  if (kind !== "float") return String(value);
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "inf");
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) return rounded.toExponential();
  // Rounding never takes digits from before the point.
  return String(size >= 10 ** digits ? Math.round(value) : rounded);
}

/** A matrix is the list of its columns. */
export function valueText({ type, scalars }: Pick<Value, "type" | "scalars">, digits = 4): string {
  let next = 0;
  function list(count: number, item: (n: number) => string): string {
    const items: string[] = [];
    while (items.length < count && next < scalars.length) items.push(item(items.length));
    return [...items, ...(items.length < count ? ["…"] : [])].join(", ");
  }
  function text(part: Type): string {
    if (isScalar(part)) return scalarText(part.kind, scalars[next++], digits);
    if (part.kind === "struct") {
      const { members } = part;
      return `{${list(members.length, (n) => `${members[n].name}: ${text(members[n].type)}`)}}`;
    }
    if (!("element" in part)) return "?";
    const items = list(part.length, () => text(part.element));
    return part.kind === "vector" ? `(${items})` : `[${items}]`;
  }
  return text(type);
}

export const namedText = (value: Value, digits?: number): string => `${value.name} = ${valueText(value, digits)}`;

const SIGNS: [RegExp, string][] = [
  [/^FAdd$/, "+"],
  [/^FSub$/, "-"],
  [/^FDiv$/, "/"],
  [/^FMul$|Times/, "*"],
];

const FUNCTIONS: Record<string, string> = {
  InverseSqrt: "inversesqrt",
  MatrixInverse: "inverse",
  SmoothStep: "smoothstep",
  Atan2: "atan",
  Bitcast: "uintBitsToFloat",
};

/** The expression that made it, such as `0 / 0` or `normalize(0, 0, 0)`; or the name that it was read from. */
export function eventText({ op, operands, value }: Event): string {
  if (!op) return value.name ? namedText(value) : valueText(value);
  const texts = operands.map((operand) => valueText(operand));
  const sign = SIGNS.find(([pattern]) => pattern.test(op))?.[1];
  if (sign) return texts.join(` ${sign} `);
  const name = FUNCTIONS[op] ?? op.replace(/^[FN](?=[A-Z])/, "").replace(/^./, (letter) => letter.toLowerCase());
  return texts.length === 1 && texts[0].startsWith("(") ? name + texts[0] : `${name}(${texts.join(", ")})`;
}
