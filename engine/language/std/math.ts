// <cmath>. Results are worked out in double and, for float, rounded once.

import type { Context } from "../compile/context";
import { convert, promoted } from "../compile/convert";
import type { Builtin, BuiltinCall } from "../compile/scope";
import { allConstant, knownValue, reader, type Value } from "../compile/value";
import { typeError } from "../diagnostics";
import { conversion, operation } from "../runtime/arithmetic";
import { type Arithmetic, BOOL, DOUBLE, FLOAT, INT, isIntegral, LONG, type Type } from "../types";
import { apply as applied, converted, described, type Node, type Rep, repOf } from "../wasm/forms";
import { taking } from "./builtin";

const isNegative = (x: number) => x < 0 || Object.is(x, -0);
const round = (x: number) => (x < 0 ? -Math.round(-x) : Math.round(x));

/** As std::min and std::max, which differ from Math's for NaN, and also take a bigint. */
export function smaller(a: number, b: number): number {
  if (b < a) return b;
  return a;
}

export function larger(a: number, b: number): number {
  if (a < b) return b;
  return a;
}

export const clamp = (value: number, low: number, high: number) => smaller(larger(value, low), high);

function roundToEven(x: number): number {
  const near = Math.round(x);
  return near - x === 0.5 && near % 2 ? near - 1 : near;
}

/** In two steps, since the factor alone may not fit. */
const scaled = (x: number, exponent: number) => x * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));

function exponentOf(x: number): number {
  const guess = Math.floor(Math.log2(Math.abs(x)));
  return Number.isFinite(guess) && scaled(Math.abs(x), -guess) < 1 ? guess - 1 : guess;
}

/** The neighbour of `x` towards `y`, among the values of that many bytes. */
function nextAfter(x: number, y: number, size: number): number {
  if (x === y || Number.isNaN(x + y)) return x === y ? y : Number.NaN;
  const floats = size === 4 ? Float32Array.of(x || Math.sign(y) * 0) : Float64Array.of(x || Math.sign(y) * 0);
  const step = x === 0 || x < y === x > 0 ? 1 : -1;
  if (size === 4) new Int32Array(floats.buffer)[0] += step;
  else new BigInt64Array(floats.buffer)[0] += BigInt(step);
  return floats[0];
}

export const MATH: Record<string, (...values: number[]) => number> = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2: Math.atan2,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  exp: Math.exp,
  exp2: (x) => 2 ** x,
  expm1: Math.expm1,
  log: Math.log,
  log2: Math.log2,
  log10: Math.log10,
  log1p: Math.log1p,
  pow: (x, y) => (x === 1 ? 1 : x ** y),
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  hypot: Math.hypot,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  round,
  rint: roundToEven,
  nearbyint: roundToEven,
  remainder: (x, y) => x - y * roundToEven(x / y),
  logb: exponentOf,
  fabs: Math.abs,
  fmod: (x, y) => x % y,
  fmin: (x, y) => (Number.isNaN(x) || y < x ? y : x),
  fmax: (x, y) => (Number.isNaN(x) || y > x ? y : x),
  fdim: (x, y) => Math.max(x - y, 0),
  fma: (x, y, z) => x * y + z,
  copysign: (x, y) => (isNegative(x) === isNegative(y) ? x : -x),
};

function apply(
  c: Context,
  { name, args, span }: BuiltinCall,
  type: Arithmetic,
  compute: (...values: number[]) => number,
  result: Type = type,
): Value {
  const values = args.map((value) => convert(c, value, type, `the argument of \`${name}\``));
  const reads = values.map(reader);
  const [a, b, third] = reads;
  const exact = third ? () => compute(a(), b(), third()) : b ? () => compute(a(), b()) : undefined;
  let read = exact ?? (() => compute(a()));
  if (result.id === "float") read = exact ? () => Math.fround(exact()) : () => Math.fround(compute(a()));
  described(read, () => {
    const given = reads.map((each): [Node, Rep] => [each, type.kind === "float" ? "f64" : repOf(type)]);
    if (result.kind !== "float") return applied(compute, given, repOf(result), true);
    return converted(applied(compute, given, "f64", true), DOUBLE, result);
  });
  c.weight += 6;
  return values.every(({ known }) => known !== undefined)
    ? knownValue(result, read(), span)
    : { type: result, span, read, constant: allConstant(values) };
}

const overloadType = ({ args }: BuiltinCall) => (args.every(({ type }) => type.id === "float") ? FLOAT : DOUBLE);

function family(typeOf: (call: BuiltinCall) => Arithmetic, suffix = ""): Record<string, Builtin> {
  const toLong = conversion(DOUBLE, LONG);
  const entries = Object.entries(MATH).map(([name, compute]): [string, Builtin] => [
    name + suffix,
    taking(compute.length, name === "hypot" ? 3 : compute.length, (c, call) => apply(c, call, typeOf(call), compute)),
  ]);
  const lround = taking(1, 1, (c, call) => apply(c, call, typeOf(call), (x) => toLong?.(round(x)) ?? 0, LONG));
  const ldexp = taking(2, 2, (c, call) => apply(c, call, typeOf({ ...call, args: [call.args[0]] }), scaled));
  const others = {
    lround,
    llround: lround,
    lrint: taking(1, 1, (c, call) => apply(c, call, typeOf(call), (x) => toLong?.(roundToEven(x)) ?? 0, LONG)),
    ldexp,
    scalbn: ldexp,
    nextafter: taking(2, 2, (c, call) => apply(c, call, typeOf(call), (x, y) => nextAfter(x, y, typeOf(call).size))),
  };
  return Object.fromEntries([...entries, ...Object.entries(others).map(([name, compile]) => [name + suffix, compile])]);
}

const absolute = (typeOf: (call: BuiltinCall) => Arithmetic) =>
  taking(1, 1, (c, call) => {
    const type = typeOf(call);
    const subtract = operation("-", type, call.span);
    return apply(c, call, type, (x) => (x <= 0 ? subtract(0, x) : x));
  });

const classify = (test: (x: number) => boolean) =>
  taking(1, 1, (c, call) => apply(c, call, DOUBLE, (x) => Number(test(x)), BOOL));

/** Outside `std`, `sin` is C's and always takes a double, and `abs` an int. */
export const C_MATH: Record<string, Builtin> = {
  ...family(() => DOUBLE),
  ...family(() => FLOAT, "f"),
  abs: (c, call) => {
    if (call.args[0]?.type.kind === "float") {
      c.warn("PG-narrowing", call.span, "Without `std::`, this `abs` takes an `int`, so the fraction is lost.", {
        fix: "Use `std::abs`.",
      });
    }
    return absolute(() => INT)(c, call);
  },
  labs: absolute(() => LONG),
  llabs: absolute(() => LONG),
  isnan: classify(Number.isNaN),
  isinf: classify((x) => Math.abs(x) === Infinity),
  isfinite: classify(Number.isFinite),
  signbit: classify(isNegative),
};

export const STD_MATH: Record<string, Builtin> = {
  ...family(overloadType),
  abs: absolute(({ args: [{ type, span }] }) => {
    const wide = isIntegral(type) || type.kind === "float" ? promoted(type) : DOUBLE;
    if (wide.kind === "int" && !wide.signed)
      typeError(
        span,
        "`std::abs` does not take an unsigned value, which is never negative.",
        "Convert to a signed type before subtracting.",
      );
    return wide;
  }),
  lerp: taking(3, 3, (c, call) => apply(c, call, overloadType(call), (a, b, t) => a + t * (b - a))),
};
