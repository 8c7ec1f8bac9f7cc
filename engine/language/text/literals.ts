import { notModelled, reject } from "../diagnostics";
import { compact, type Wide } from "../runtime/arithmetic";
import { type Arithmetic, DOUBLE, FLOAT, INT, LONG, LONG_LONG, UINT, ULONG, ULONG_LONG } from "../types";
import type { Token } from "./lexer";

const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/;
const DECIMAL_FLOAT = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)([fl]?)$/;
const HEX_FLOAT = /^0x([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)([fl]?)$/;

function integerLiteral(token: Token, digits: string, suffix: string) {
  const value = digits.length > 100 ? 1n << 64n : BigInt(/^0\d/.test(digits) ? `0o${digits.slice(1)}` : digits);
  const unsigned = suffix.includes("u");
  const longs = suffix.length - Number(unsigned);
  const type = [INT, UINT, LONG, ULONG, LONG_LONG, ULONG_LONG]
    .slice(2 * longs)
    .filter(({ signed, size }) => (signed ? !unsigned : unsigned || digits[0] === "0" || size === 8))
    .find(({ size, signed }) => value < 1n << BigInt(size * 8 - Number(signed)));
  if (!type) reject("PG-syntax", token, "This number is too large for any integer type.");
  return { type, value: compact(value) };
}

function floatLiteral(token: Token, value: number, suffix: string) {
  if (suffix === "l") notModelled(token, "`long double`", "Use `double`.");
  return suffix ? { type: FLOAT, value: Math.fround(value) } : { type: DOUBLE, value };
}

export function numberLiteral(token: Token): { type: Arithmetic; value: Wide } {
  if (/^(0|[1-9]\d{0,8})$/.test(token.text)) return { type: INT, value: Number(token.text) };
  const text = token.text.replaceAll("'", "").toLowerCase();
  const decimal = DECIMAL_FLOAT.exec(text);
  if (decimal) return floatLiteral(token, Number(decimal[1]), decimal[2]);
  const integer = INTEGER.exec(text);
  if (integer) return integerLiteral(token, integer[1], integer[2]);
  const hex = HEX_FLOAT.exec(text);
  if (hex) {
    const [, whole, fraction = "", exponent, suffix] = hex;
    return floatLiteral(
      token,
      Number(`0x0${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length),
      suffix,
    );
  }
  if (/^[\d.]+([dyi]|i[fl]|_\w+)$/.test(text)) notModelled(token, "A literal with this suffix");
  const advice = /^\d+f$/.test(text) ? { fix: `A float needs a decimal point: \`${text.slice(0, -1)}.0f\`.` } : {};
  reject("PG-syntax", token, `\`${token.text.slice(0, 40)}\` is not a valid number.`, advice);
}

const ESCAPES: Record<string, number> = { n: 10, t: 9, r: 13, a: 7, b: 8, f: 12, v: 11, e: 27 };
const PIECE = /\\(?:x([\da-fA-F]+)|([0-7]{1,3})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|(.))|[^\\]+/gsu;
const encoder = new TextEncoder();

/** The UTF-8 bytes of a string or character literal, without a terminator. */
export function literalBytes(token: Token): number[] {
  const { text } = token;
  if (/^[LuU]/.test(text))
    notModelled(token, "A wide or Unicode literal", "Leave out its prefix: plain ones are UTF-8.");
  if (text[0] === "R") {
    const inner = text.slice(text.indexOf("(") + 1, text.lastIndexOf(")"));
    return [...encoder.encode(inner.replace(/\r\n?/g, "\n"))];
  }
  return [...text.slice(1, -1).matchAll(PIECE)].flatMap(([piece, hex, octal, short, long, single]) => {
    if (hex || octal) return Number.parseInt(hex ?? octal, hex ? 16 : 8) & 255;
    if (short || long) return [...encoder.encode(String.fromCodePoint(Number.parseInt(short ?? long, 16)))];
    return ESCAPES[single] ?? [...encoder.encode(single ?? piece)];
  });
}
