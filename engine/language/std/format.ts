// printf's formats, with glibc's rounding: exact, and to even on a tie.

import { NOT_MODELLED } from "../../problem";
import { notModelledMessage } from "../diagnostics";
import { MAX_OUTPUT_CHARACTERS } from "../limits";
import { addressOf } from "../runtime/blocks";
import { charge, halt } from "../runtime/machine";
import { stringBytes } from "../runtime/strings";
import { C_STRING, DOUBLE, isHandle, LONG, quoteType, sizeOf, type Type } from "../types";
import type { Passed } from "./builtin";
import { byteString } from "./bytes";

/** Gives the next argument. `expected` is for one that has no type of its own. */
export type Arguments = (expected: Type) => Passed | undefined;

export function listed(values: readonly Passed[]): Arguments {
  let next = 0;
  return () => values[next++];
}

const SPECIFICATION = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hlzjtL]?)(.?)/gs;
const MOST_DIGITS = 1100;

/** `value` times 10 to the `exponent`, rounded to an integer. */
function scaled(value: number, exponent: number): bigint {
  let [whole, halvings] = [value, 0];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  charge(60 + halvings + 2 * Math.abs(exponent));
  const power = 10n ** BigInt(Math.abs(exponent));
  const numerator = BigInt(whole) * (exponent > 0 ? power : 1n);
  const denominator = (1n << BigInt(halvings)) * (exponent < 0 ? power : 1n);
  const [quotient, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

const withPoint = (digits: string, places: number) =>
  places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;

const fixed = (value: number, places: number) =>
  withPoint(String(scaled(value, places)).padStart(places + 1, "0"), places);

function scientific(value: number, places: number): [mantissa: string, exponent: number] {
  let exponent = Number(value.toExponential(40).split("e")[1]);
  if (String(scaled(value, places - exponent)).length > places + 1) exponent++;
  return [withPoint(String(scaled(value, places - exponent)).padStart(places + 1, "0"), places), exponent];
}

export function formatFloat(value: number, letter: string, precision: number, keepsZeros: boolean): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : "inf";
  if (letter === "f") return fixed(value, precision);
  const places = letter === "e" ? precision : Math.max(precision, 1) - 1;
  const [mantissa, exponent] = scientific(value, places);
  const trim = (text: string) =>
    letter === "g" && !keepsZeros && text.includes(".") ? text.replace(/\.?0*$/, "") : text;
  if (letter === "g" && exponent >= -4 && exponent <= places) return trim(fixed(value, places - exponent));
  return `${trim(mantissa)}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

const LENGTH_BITS: Record<string, number> = { "": 32, hh: 8, h: 16 };
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16 };

function integerOf({ type, value }: Passed, length: string, signed: boolean): bigint {
  // A 32-bit argument fills only the lower half of its register.
  const passed = BigInt.asUintN(Math.max(32, sizeOf(type) * 8), BigInt(value));
  return (signed ? BigInt.asIntN : BigInt.asUintN)(LENGTH_BITS[length] ?? 64, passed);
}

function mismatch(specification: string, needs: string, given: Passed | undefined): never {
  const found = given ? `is given ${quoteType(given.type)}` : "has no argument left";
  halt(
    "PG-format",
    undefined,
    `\`${specification}\` needs ${needs}, but ${found}.`,
    "Use `%d` or `%u` for integers, `%zu` for sizes, `%f` for floats and `%s` for strings.",
  );
}

/** The format and the result are byte strings. */
export function format(text: string, next: Arguments): string {
  let total = 0;
  return text.replace(
    SPECIFICATION,
    (whole, flags: string, written: string, dotted: string | undefined, length: string, conversion: string) => {
      charge(80);
      if (conversion === "%") return "%";
      const take = (needs: string, expected: Type, fits: (type: Type) => boolean) => {
        const given = next(expected);
        return given && fits(given.type) ? given : mismatch(whole, needs, given);
      };
      const takeInteger = () => take("an integer", LONG, ({ kind }) => kind !== "float");
      const number = (digits: string) => Number(digits === "*" ? integerOf(takeInteger(), "", true) : digits);
      const width = number(written);
      const precision = dotted === undefined ? -1 : number(dotted);
      const letter = conversion.toLowerCase();
      let [prefix, body, padsWithZeros] = ["", "", flags.includes("0")];
      const sign = (negative: boolean) => (negative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "");
      if (RADIXES[conversion] || conversion === "X") {
        const signed = letter === "d" || letter === "i";
        const value = integerOf(takeInteger(), length, signed);
        body =
          precision === 0 && !value
            ? ""
            : (value < 0 ? -value : value).toString(RADIXES[letter]).padStart(Math.min(precision, MOST_DIGITS), "0");
        prefix = signed
          ? sign(value < 0)
          : flags.includes("#") && value && letter !== "u"
            ? letter === "x"
              ? "0x"
              : "0"
            : "";
        padsWithZeros &&= precision < 0;
      } else if (/[efg]/.test(letter)) {
        const { value } = take("a float or a double", DOUBLE, ({ kind }) => kind === "float");
        prefix = sign(value < 0 || Object.is(value, -0));
        body = formatFloat(
          Math.abs(value),
          letter,
          precision < 0 ? 6 : Math.min(precision, MOST_DIGITS),
          flags.includes("#"),
        );
        padsWithZeros &&= Number.isFinite(value);
      } else if (conversion === "c") body = String.fromCharCode(Number(integerOf(takeInteger(), "hh", false)));
      else if (conversion === "s") {
        const { value } = take("a string", C_STRING, (type) => type.kind === "pointer" && !isHandle(type));
        body = byteString(stringBytes(value, "The string for `%s`", precision < 0 ? Infinity : precision));
      } else if (conversion === "p") {
        const { value, type } = take("a pointer", C_STRING, ({ kind }) => kind === "pointer" || kind === "null");
        body = value ? `0x${(isHandle(type) ? value : addressOf(value)).toString(16)}` : "(nil)";
      } else if (/[an]/.test(letter)) halt(NOT_MODELLED, undefined, notModelledMessage(`The format \`${whole}\``));
      else
        halt(
          "PG-format",
          undefined,
          `\`${whole.trim()}\` is not a format of \`printf\`.`,
          "Write `%%` for a percent sign.",
        );
      if (conversion !== letter) [prefix, body] = [prefix.toUpperCase(), body.toUpperCase()];
      const room = Math.min(Math.abs(width), Math.max(0, 2 * MAX_OUTPUT_CHARACTERS - total));
      total += room;
      charge(room);
      if (flags.includes("-") || width < 0) return (prefix + body).padEnd(room);
      return padsWithZeros ? prefix + body.padStart(room - prefix.length, "0") : (prefix + body).padStart(room);
    },
  );
}
