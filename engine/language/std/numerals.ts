// Reading numbers from text, for strtol, scanf and the streams alike.

export const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
export const FLOATING = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan)/i;

export const floatOf = (text: string) =>
  /inf/i.test(text) ? (text[0] === "-" ? -Infinity : Infinity) : Number.parseFloat(text);

const patterns = new Map<number, RegExp>();

/** With a base of 0, the prefix decides. */
export function integerPattern(base: number): RegExp {
  const digits = base <= 10 ? `[0-${base - 1}]+` : `[0-9a-${(base - 1).toString(36)}]+`;
  const body = base === 0 ? "0x[\\da-f]+|0[0-7]*|\\d+" : base === 16 ? `0x${digits}|${digits}` : digits;
  const pattern = patterns.get(base) ?? new RegExp(`^[+-]?(?:${body})`, "i");
  patterns.set(base, pattern);
  return pattern;
}

/** Of a text that `integerPattern` has matched. */
export function integerOf(text: string, base: number): bigint {
  const unsigned = text.replace(/^[+-]/, "");
  const isHex = (base === 0 || base === 16) && /^0x/i.test(unsigned);
  const radix = isHex ? 16 : base || (unsigned[0] === "0" ? 8 : 10);
  let value = 0n;
  for (const digit of unsigned.slice(isHex ? 2 : 0))
    value = value * BigInt(radix) + BigInt(Number.parseInt(digit, radix));
  return text[0] === "-" ? -value : value;
}

/** As C has it: a value out of range becomes the nearest, but a negative one that is wanted unsigned wraps. */
export function fitted(value: bigint, bits: number, signed: boolean): { value: bigint; overflows: boolean } {
  const top = (1n << BigInt(bits - Number(signed))) - 1n;
  if (value > top || value < (signed ? -top - 1n : -top))
    return { value: signed && value < 0 ? -top - 1n : top, overflows: true };
  return { value: signed ? value : BigInt.asUintN(bits, value), overflows: false };
}
