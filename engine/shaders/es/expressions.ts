// Scalars as GLSL ES spells them.
import { floatOf, type Primitive, type View } from "../scalar/primitives";

export type Kind = Exclude<View, "*">;

export const TYPE_NAMES: Record<Kind, string> = { f: "float", i: "int", u: "uint", b: "bool" };

const NAN = "uintBitsToFloat(0x7fc00000u)";

/** With $0, $1 and $2 for the operands. The others are functions of the same name. */
export const FORMS: Partial<Record<Primitive, string>> = {
  move: "$0",
  select: "$0 ? $1 : $2",
  fadd: "$0 + $1",
  fsub: "$0 - $1",
  fmul: "$0 * $1",
  fdiv: "$0 / $1",
  fmad: "$0 * $1 + $2",
  fmin: "min($0, $1)",
  fmax: "max($0, $1)",
  fneg: "-$0",
  fabs: "abs($0)",
  // Some GPUs give a number here where there is none.
  pow: `$0 >= 0.0 ? pow($0, $1) : ${NAN}`,
  log: `$0 >= 0.0 ? log($0) : ${NAN}`,
  log2: `$0 >= 0.0 ? log2($0) : ${NAN}`,
  exp: "$0 <= 1e38 ? exp($0) : $0",
  exp2: "$0 <= 1e38 ? exp2($0) : $0",
  atan2: "atan($0, $1)",
  flt: "$0 < $1",
  fle: "$0 <= $1",
  feq: "$0 == $1",
  iadd: "$0 + $1",
  isub: "$0 - $1",
  imul: "$0 * $1",
  sdiv: "$0 / $1",
  udiv: "$0 / $1",
  and: "$0 & $1",
  or: "$0 | $1",
  xor: "$0 ^ $1",
  shl: "$0 << ($1 & 31)",
  sar: "$0 >> ($1 & 31)",
  shr: "$0 >> ($1 & 31)",
  ieq: "$0 == $1",
  slt: "$0 < $1",
  ult: "$0 < $1",
  both: "$0 && $1",
  either: "$0 || $1",
  not: "!$0",
  ftoi: "int($0)",
  ftou: "uint($0)",
  itof: "float($0)",
  utof: "float($0)",
  toHalf: "packHalf2x16(vec2($0, 0.0))",
  fromHalf: "unpackHalf2x16($0).x",
};

/** Whether the bits survive being held in a float: GPUs may change a denormal or a NaN. */
export function isPlainFloat(bits: number): boolean {
  const exponent = (bits >>> 23) & 255;
  return bits === 0 || (exponent > 0 && exponent < 255);
}

export function literal(bits: number, kind: Kind): string {
  if (kind === "b") return String(bits !== 0);
  if (kind === "u") return `${bits >>> 0}u`;
  if (kind === "i") return bits < 0 ? `int(${bits >>> 0}u)` : String(bits);
  if (!isPlainFloat(bits)) return `uintBitsToFloat(${bits >>> 0}u)`;
  const digits = String(Number(floatOf(bits).toPrecision(9)));
  const text = /[.e]/.test(digits) ? digits : `${digits}.0`;
  return bits < 0 ? `(${text})` : text;
}

/** The same bits as another type. */
export function reinterpret(text: string, from: Kind, to: Kind): string {
  if (from === to) return text;
  if (from === "f" && to !== "b") return `floatBitsTo${to === "i" ? "Int" : "Uint"}(${text})`;
  if (to === "f") return from === "u" ? `uintBitsToFloat(${text})` : `intBitsToFloat(${reinterpret(text, from, "i")})`;
  return `${TYPE_NAMES[to]}(${text})`;
}
