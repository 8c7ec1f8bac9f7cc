// The operations on 32-bit scalars that all of SPIR-V's arithmetic comes down to.

/** How 32 bits are read: as float, int, uint or bool (0 or 1). "*" takes them as they are. */
export type View = "f" | "i" | "u" | "b" | "*";

/** The view of each one's result, and then of its operands. */
export const SIGNATURES = {
  move: "**",
  select: "*b**",
  fadd: "fff",
  fsub: "fff",
  fmul: "fff",
  fdiv: "fff",
  /** a × b + c, rounded twice. */
  fmad: "ffff",
  fmin: "fff",
  fmax: "fff",
  fneg: "ff",
  fabs: "ff",
  floor: "ff",
  ceil: "ff",
  trunc: "ff",
  roundEven: "ff",
  sqrt: "ff",
  sin: "ff",
  cos: "ff",
  tan: "ff",
  asin: "ff",
  acos: "ff",
  atan: "ff",
  atan2: "fff",
  sinh: "ff",
  cosh: "ff",
  tanh: "ff",
  asinh: "ff",
  acosh: "ff",
  atanh: "ff",
  exp: "ff",
  log: "ff",
  exp2: "ff",
  log2: "ff",
  pow: "fff",
  flt: "bff",
  fle: "bff",
  feq: "bff",
  iadd: "iii",
  isub: "iii",
  imul: "iii",
  sdiv: "iii",
  udiv: "uuu",
  and: "iii",
  or: "iii",
  xor: "iii",
  shl: "iii",
  sar: "iii",
  shr: "uui",
  ieq: "bii",
  slt: "bii",
  ult: "buu",
  both: "bbb",
  either: "bbb",
  not: "bb",
  ftoi: "if",
  ftou: "uf",
  itof: "fi",
  utof: "fu",
  toHalf: "uf",
  fromHalf: "fu",
} as const;

export type Primitive = keyof typeof SIGNATURES;

/** Makes scalars. What the numbers stand for is its own affair: registers, or the bits themselves. */
export interface Calculator {
  op(primitive: Primitive, ...operands: number[]): number;
  int(bits: number): number;
  float(value: number): number;
}

const float = new Float32Array(1);
const int = new Int32Array(float.buffer);

export function bitsOf(value: number): number {
  float[0] = value;
  return int[0];
}

export function floatOf(bits: number): number {
  int[0] = bits;
  return float[0];
}
