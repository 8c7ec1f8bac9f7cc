// SPIR-V's and GLSL.std.450's instructions that treat each component alike, by name, in terms of primitives.
import type { Calculator, Primitive } from "./primitives";

export type Formula = (c: Calculator, x: number, y: number, z: number, w: number) => number;

const one =
  (primitive: Primitive): Formula =>
  (c, x) =>
    c.op(primitive, x);
const two =
  (primitive: Primitive): Formula =>
  (c, x, y) =>
    c.op(primitive, x, y);
const swapped =
  (primitive: Primitive): Formula =>
  (c, x, y) =>
    c.op(primitive, y, x);
const not =
  (formula: Formula): Formula =>
  (c, ...operands) =>
    c.op("not", formula(c, ...operands));

const differs = (c: Calculator, x: number, y: number) => c.op("either", c.op("flt", x, y), c.op("flt", y, x));
const lesser = (c: Calculator, less: Primitive, x: number, y: number) => c.op("select", c.op(less, x, y), x, y);
const greater = (c: Calculator, less: Primitive, x: number, y: number) => c.op("select", c.op(less, x, y), y, x);
const negate = (c: Calculator, x: number) => c.op("isub", c.int(0), x);
const remainder = (c: Calculator, divide: Primitive, x: number, y: number) =>
  c.op("isub", x, c.op("imul", c.op(divide, x, y), y));

export const clamp = (c: Calculator, x: number, low: number, high: number): number =>
  c.op("fmin", c.op("fmax", x, low), high);

export const shifted = (c: Calculator, shift: "shl" | "shr" | "sar", x: number, by: number): number =>
  by === 0 ? x : c.op(shift, x, c.int(by));

export const masked = (c: Calculator, x: number, mask: number): number => c.op("and", x, c.int(mask));

/** The remainder with the divisor's sign. */
function signedModulo(c: Calculator, x: number, y: number): number {
  const rest = remainder(c, "sdiv", x, y);
  const opposite = c.op("both", c.op("slt", c.op("xor", rest, y), c.int(0)), c.op("not", c.op("ieq", rest, c.int(0))));
  return c.op("select", opposite, c.op("iadd", rest, y), rest);
}

const BIT_GROUPS = [0x55555555, 0x33333333, 0x0f0f0f0f, 0x00ff00ff, 0x0000ffff];

const bitCount = (c: Calculator, x: number) =>
  BIT_GROUPS.reduce((v, mask, n) => c.op("iadd", masked(c, v, mask), masked(c, shifted(c, "shr", v, 1 << n), mask)), x);

const bitReverse = (c: Calculator, x: number) =>
  BIT_GROUPS.reduce(
    (v, mask, n) =>
      c.op("or", shifted(c, "shl", masked(c, v, mask), 1 << n), masked(c, shifted(c, "shr", v, 1 << n), mask)),
    x,
  );

function highestBit(c: Calculator, x: number): number {
  const smeared = [1, 2, 4, 8, 16].reduce((v, by) => c.op("or", v, shifted(c, "shr", v, by)), x);
  return c.op("isub", bitCount(c, smeared), c.int(1));
}

/** Shifts by 32 are undefined, so a field of no bits is a case of its own. */
function bitField(c: Calculator, shift: Primitive, x: number, offset: number, count: number): number {
  const spare = c.op("isub", c.int(32), count);
  const field = c.op(shift, c.op("shl", x, c.op("isub", spare, offset)), spare);
  return c.op("select", c.op("ieq", count, c.int(0)), c.int(0), field);
}

function insertBits(c: Calculator, base: number, insert: number, offset: number, count: number): number {
  const mask = c.op("shl", bitField(c, "shr", c.int(-1), c.int(0), count), offset);
  return c.op("xor", base, c.op("and", mask, c.op("xor", base, c.op("shl", insert, offset))));
}

function smoothStep(c: Calculator, low: number, high: number, x: number): number {
  const t = clamp(c, c.op("fdiv", c.op("fsub", x, low), c.op("fsub", high, low)), c.float(0), c.float(1));
  return c.op("fmul", t, c.op("fmul", t, c.op("fmad", t, c.float(-2), c.float(3))));
}

/** In two factors, since 2 to the exponent may itself be no float. */
function ldexp(c: Calculator, x: number, exponent: number): number {
  const held = lesser(c, "slt", greater(c, "slt", exponent, c.int(-252)), c.int(254));
  const half = shifted(c, "sar", held, 1);
  const power = (n: number) => shifted(c, "shl", c.op("iadd", n, c.int(127)), 23);
  return c.op("fmul", c.op("fmul", x, power(half)), power(c.op("isub", held, half)));
}

function sign(c: Calculator, less: Primitive, x: number, plus: number, minus: number): number {
  const zero = c.int(0);
  return c.op("select", c.op(less, zero, x), plus, c.op("select", c.op(less, x, zero), minus, zero));
}

export const COMPONENTWISE: Partial<Record<string, Formula>> = {
  ConvertFToU: one("ftou"),
  ConvertFToS: one("ftoi"),
  ConvertSToF: one("itof"),
  ConvertUToF: one("utof"),
  QuantizeToF16: (c, x) => c.op("fromHalf", c.op("toHalf", x)),
  Bitcast: (_, x) => x,
  SNegate: negate,
  FNegate: one("fneg"),
  IAdd: two("iadd"),
  FAdd: two("fadd"),
  ISub: two("isub"),
  FSub: two("fsub"),
  IMul: two("imul"),
  FMul: two("fmul"),
  VectorTimesScalar: two("fmul"),
  MatrixTimesScalar: two("fmul"),
  UDiv: two("udiv"),
  SDiv: two("sdiv"),
  FDiv: two("fdiv"),
  UMod: (c, x, y) => remainder(c, "udiv", x, y),
  SRem: (c, x, y) => remainder(c, "sdiv", x, y),
  SMod: signedModulo,
  FRem: (c, x, y) => c.op("fsub", x, c.op("fmul", y, c.op("trunc", c.op("fdiv", x, y)))),
  FMod: (c, x, y) => c.op("fsub", x, c.op("fmul", y, c.op("floor", c.op("fdiv", x, y)))),
  // On the bits, since a GLSL ES compiler may assume that there is no NaN.
  IsNan: (c, x) => c.op("slt", c.int(0x7f800000), masked(c, x, 0x7fffffff)),
  IsInf: (c, x) => c.op("ieq", c.int(0x7f800000), masked(c, x, 0x7fffffff)),
  LogicalEqual: two("ieq"),
  LogicalNotEqual: not(two("ieq")),
  LogicalOr: two("either"),
  LogicalAnd: two("both"),
  LogicalNot: one("not"),
  Select: (c, x, y, z) => c.op("select", x, y, z),
  IEqual: two("ieq"),
  INotEqual: not(two("ieq")),
  UGreaterThan: swapped("ult"),
  SGreaterThan: swapped("slt"),
  UGreaterThanEqual: not(two("ult")),
  SGreaterThanEqual: not(two("slt")),
  ULessThan: two("ult"),
  SLessThan: two("slt"),
  ULessThanEqual: not(swapped("ult")),
  SLessThanEqual: not(swapped("slt")),
  FOrdEqual: two("feq"),
  FUnordEqual: not(differs),
  FOrdNotEqual: differs,
  FUnordNotEqual: not(two("feq")),
  FOrdLessThan: two("flt"),
  FUnordLessThan: not(swapped("fle")),
  FOrdGreaterThan: swapped("flt"),
  FUnordGreaterThan: not(two("fle")),
  FOrdLessThanEqual: two("fle"),
  FUnordLessThanEqual: not(swapped("flt")),
  FOrdGreaterThanEqual: swapped("fle"),
  FUnordGreaterThanEqual: not(two("flt")),
  ShiftRightLogical: two("shr"),
  ShiftRightArithmetic: two("sar"),
  ShiftLeftLogical: two("shl"),
  BitwiseOr: two("or"),
  BitwiseXor: two("xor"),
  BitwiseAnd: two("and"),
  Not: (c, x) => c.op("xor", x, c.int(-1)),
  BitFieldInsert: insertBits,
  BitFieldSExtract: (c, x, y, z) => bitField(c, "sar", x, y, z),
  BitFieldUExtract: (c, x, y, z) => bitField(c, "shr", x, y, z),
  BitReverse: bitReverse,
  BitCount: bitCount,

  Round: one("roundEven"),
  RoundEven: one("roundEven"),
  Trunc: one("trunc"),
  FAbs: one("fabs"),
  SAbs: (c, x) => greater(c, "slt", x, negate(c, x)),
  FSign: (c, x) => sign(c, "flt", x, c.float(1), c.float(-1)),
  SSign: (c, x) => sign(c, "slt", x, c.int(1), c.int(-1)),
  Floor: one("floor"),
  Ceil: one("ceil"),
  Fract: (c, x) => c.op("fsub", x, c.op("floor", x)),
  Radians: (c, x) => c.op("fmul", x, c.float(Math.PI / 180)),
  Degrees: (c, x) => c.op("fmul", x, c.float(180 / Math.PI)),
  Sin: one("sin"),
  Cos: one("cos"),
  Tan: one("tan"),
  Asin: one("asin"),
  Acos: one("acos"),
  Atan: one("atan"),
  Sinh: one("sinh"),
  Cosh: one("cosh"),
  Tanh: one("tanh"),
  Asinh: one("asinh"),
  Acosh: one("acosh"),
  Atanh: one("atanh"),
  Atan2: two("atan2"),
  Pow: two("pow"),
  Exp: one("exp"),
  Log: one("log"),
  Exp2: one("exp2"),
  Log2: one("log2"),
  Sqrt: one("sqrt"),
  InverseSqrt: (c, x) => c.op("fdiv", c.float(1), c.op("sqrt", x)),
  FMin: two("fmin"),
  NMin: two("fmin"),
  UMin: (c, x, y) => lesser(c, "ult", x, y),
  SMin: (c, x, y) => lesser(c, "slt", x, y),
  FMax: two("fmax"),
  NMax: two("fmax"),
  UMax: (c, x, y) => greater(c, "ult", x, y),
  SMax: (c, x, y) => greater(c, "slt", x, y),
  FClamp: clamp,
  NClamp: clamp,
  UClamp: (c, x, y, z) => lesser(c, "ult", greater(c, "ult", x, y), z),
  SClamp: (c, x, y, z) => lesser(c, "slt", greater(c, "slt", x, y), z),
  FMix: (c, x, y, z) => c.op("fmad", y, z, c.op("fmul", x, c.op("fsub", c.float(1), z))),
  Step: (c, x, y) => c.op("select", c.op("flt", y, x), c.float(0), c.float(1)),
  SmoothStep: smoothStep,
  Fma: (c, x, y, z) => c.op("fmad", x, y, z),
  Ldexp: ldexp,
  FindILsb: (c, x) => highestBit(c, c.op("and", x, negate(c, x))),
  FindSMsb: (c, x) => highestBit(c, c.op("xor", x, shifted(c, "sar", x, 31))),
  FindUMsb: highestBit,
};
