// The replacement fields of std::format.
import type { Builtin } from "../../compile/scope";
import { MAX_OUTPUT_CHARACTERS } from "../../limits";
import { charge, halt } from "../../runtime/machine";
import { C_STRING, INT, SIZE, VOID } from "../../types";
import { BYTES, native, type Passed, variadic } from "../builtin";
import { byteString, bytesAt, toBytes } from "../bytes";
import { format, formatFloat, listed } from "../format";
import { perRun } from "../process";
import { assignTo } from "./strings";

type Field = Passed | string;

const FIELD = /\{\{|\}\}|\{(\d*)(?::((?:[^{}]|\{\d*\})*))?\}|[{}]/gs;
const SPECIFICATION = /^(?:(.)?([<>^]))?([-+ ]?)(#?)(0?)(\d*)(?:\.(\d+))?L?([a-zA-Z]?)$/s;
const RADIXES: Record<string, number> = { "": 10, d: 10, b: 2, o: 8, x: 16 };

function refuse(why: string): never {
  halt(
    "PG-format",
    undefined,
    `This format is not valid: ${why}.`,
    "Write `{}` for each argument, and `{{` for a brace.",
  );
}

/** The fewest digits that read back as this value, in the shorter of the two notations. */
function shortest(value: number, isFloat: boolean): string {
  let exact = value;
  for (let digits = 9; isFloat && digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) exact = rounded;
  }
  const [mantissa, exponent] = exact.toExponential().split("e");
  const scientific = `${mantissa}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
  const places = Math.max(0, mantissa.length - 2 - Number(exponent) + Number(mantissa.length === 1));
  const fixed = formatFloat(exact, "f", places, false);
  return fixed.length <= scientific.length ? fixed : scientific;
}

function magnitude({ type, value }: Passed, letter: string, precision: string | undefined): string {
  if (type.kind !== "float")
    return (value < 0 ? -value : value).toString(RADIXES[letter] ?? refuse(`\`${letter}\` is not for integers`));
  if (!/^[efg]?$/.test(letter)) refuse(`\`${letter}\` is not for a float or a double`);
  if (!letter && !precision && Number.isFinite(value)) return shortest(Math.abs(value), type.size === 4);
  return formatFloat(Math.abs(value), letter || "g", Math.min(Number(precision ?? 6), 1000), false);
}

function asText(field: Field, letter: string): string | undefined {
  if (typeof field === "string") return /^s?$/.test(letter) ? field : refuse(`\`${letter}\` is not for text`);
  if (field.type.id === "bool" && /^s?$/.test(letter)) return String(!!field.value);
  return letter === "c" || (field.type.id === "char" && !letter) ? String.fromCharCode(field.value & 255) : undefined;
}

function spelled(field: Field, specification: string): string {
  const [, fill = " ", side, sign, prefixed, zeros, digits, precision, written] =
    SPECIFICATION.exec(specification) ?? refuse(`\`${specification.slice(0, 40)}\` is no specification`);
  const [letter, width] = [written.toLowerCase(), Math.min(Number(digits), MAX_OUTPUT_CHARACTERS)];
  const plain = asText(field, letter);
  let text = plain?.slice(0, precision ? Number(precision) : undefined) ?? "";
  if (plain === undefined && typeof field !== "string") {
    const { type, value } = field;
    const base = prefixed && type.kind === "int" ? ({ b: "0b", o: "0", x: "0x" }[letter] ?? "") : "";
    const head = (value < 0 || Object.is(value, -0) ? "-" : sign === "-" ? "" : sign) + base;
    if (type.kind === "pointer" || type.kind === "null") text = value ? format("%p", listed([field])) : "0x0";
    else text = head + magnitude(field, letter, precision).padStart(zeros && !side ? width - head.length : 0, "0");
    if (written !== letter) text = text.toUpperCase();
  }
  const room = Math.max(0, width - text.length);
  const before = { "<": 0, ">": room, "^": room >> 1 }[side ?? (plain === undefined ? ">" : "<")] ?? 0;
  charge(200 + width);
  return fill.repeat(before) + text + fill.repeat(room - before);
}

function formatted(pattern: string, fields: Field[]): string {
  let next = 0;
  const fieldAt = (index: string) =>
    fields[index ? Number(index) : next++] ?? refuse("it has more fields than arguments");
  return pattern.replace(FIELD, (whole, index: string | undefined, specification = "") => {
    if (index === undefined) return whole.length === 2 ? whole[0] : refuse(`a \`${whole}\` stands alone`);
    const field = fieldAt(index);
    return spelled(
      field,
      specification.replace(/\{(\d*)\}/g, (_: string, inner: string) => spelled(fieldAt(inner), "")),
    );
  });
}

/** The calls in progress, by their numbers. */
const pending = perRun((): Field[][] => []);

export const FORMAT_SUPPORT: Record<string, Builtin> = {
  __format_start: native(INT, [], () => pending().push([]) - 1),
  __format_scalar: variadic(VOID, [INT], ([id], [given]) => pending()[id]?.push(given)),
  __format_text: native(VOID, [INT, C_STRING, SIZE], (id, text, size) =>
    pending()[id]?.push(byteString(bytesAt(text, size, "The text"))),
  ),
  __format_finish: native(VOID, [INT, BYTES, C_STRING, SIZE], (id, string, pattern, size) => {
    const [fields = []] = pending().splice(id);
    assignTo(string, toBytes(formatted(byteString(bytesAt(pattern, size, "The format")), fields)));
  }),
};
