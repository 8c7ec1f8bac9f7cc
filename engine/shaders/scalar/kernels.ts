import { fromHalf, toHalf } from "./half";
import { bitsOf, type Calculator, type Primitive, SIGNATURES, type View } from "./primitives";

export type Lanes = Float32Array | Int32Array | Uint32Array;

/** Computes `to` from the operands, in the lanes `at[0]` to `at[n - 1]`. The store rounds or wraps. */
export type Kernel = (n: number, at: Int32Array, to: Lanes, a: Lanes, b: Lanes, c: Lanes) => void;

// As on GPUs, a NaN loses against a number.
const min = (a: number, b: number) => (a < b || Number.isNaN(b) ? a : b);
const max = (a: number, b: number) => (a > b || Number.isNaN(b) ? a : b);

/** GPUs go through the logarithm, so a negative base gives NaN. */
const power = (a: number, b: number) => (a === 0 && b >= 0 ? 0 : Math.exp(b * Math.log(a)));

function roundEven(a: number): number {
  const up = Math.round(a);
  return up - a === 0.5 && up % 2 !== 0 ? up - 1 : up;
}

const rare =
  (compute: (a: number, b: number) => number): Kernel =>
  (n, at, to, a, b) => {
    for (let k = 0; k < n; k++) to[at[k]] = compute(a[at[k]], b[at[k]]);
  };

/** The common ones each spell out their loop, even where two read alike: only then is it compiled for its arrays. */
export const KERNELS: Record<Primitive, Kernel> = {
  move(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]];
  },
  select(n, at, to, a, b, c) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] ? b[at[k]] : c[at[k]];
  },
  fadd(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] + b[at[k]];
  },
  fsub(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] - b[at[k]];
  },
  fmul(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] * b[at[k]];
  },
  fdiv(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] / b[at[k]];
  },
  fmad(n, at, to, a, b, c) {
    for (let k = 0; k < n; k++) to[at[k]] = Math.fround(a[at[k]] * b[at[k]]) + c[at[k]];
  },
  fmin(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = min(a[at[k]], b[at[k]]);
  },
  fmax(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = max(a[at[k]], b[at[k]]);
  },
  fneg(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = -a[at[k]];
  },
  fabs(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = Math.abs(a[at[k]]);
  },
  floor(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = Math.floor(a[at[k]]);
  },
  sqrt(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = Math.sqrt(a[at[k]]);
  },
  sin(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = Math.sin(a[at[k]]);
  },
  cos(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = Math.cos(a[at[k]]);
  },
  exp(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = Math.exp(a[at[k]]);
  },
  pow(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = power(a[at[k]], b[at[k]]);
  },
  flt(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = +(a[at[k]] < b[at[k]]);
  },
  fle(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = +(a[at[k]] <= b[at[k]]);
  },
  feq(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = +(a[at[k]] === b[at[k]]);
  },
  iadd(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] + b[at[k]];
  },
  isub(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] - b[at[k]];
  },
  imul(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = Math.imul(a[at[k]], b[at[k]]);
  },
  sdiv(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] / b[at[k]];
  },
  udiv(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] / b[at[k]];
  },
  and(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] & b[at[k]];
  },
  or(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] | b[at[k]];
  },
  xor(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] ^ b[at[k]];
  },
  shl(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] << b[at[k]];
  },
  sar(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] >> b[at[k]];
  },
  shr(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] >>> b[at[k]];
  },
  ieq(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = +(a[at[k]] === b[at[k]]);
  },
  slt(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = +(a[at[k]] < b[at[k]]);
  },
  ult(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = +(a[at[k]] < b[at[k]]);
  },
  both(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] & b[at[k]];
  },
  either(n, at, to, a, b) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] | b[at[k]];
  },
  not(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]] ^ 1;
  },
  ftoi(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]];
  },
  ftou(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]];
  },
  itof(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]];
  },
  utof(n, at, to, a) {
    for (let k = 0; k < n; k++) to[at[k]] = a[at[k]];
  },
  ceil: rare(Math.ceil),
  trunc: rare(Math.trunc),
  tan: rare(Math.tan),
  asin: rare(Math.asin),
  acos: rare(Math.acos),
  atan: rare(Math.atan),
  atan2: rare(Math.atan2),
  sinh: rare(Math.sinh),
  cosh: rare(Math.cosh),
  tanh: rare(Math.tanh),
  asinh: rare(Math.asinh),
  acosh: rare(Math.acosh),
  atanh: rare(Math.atanh),
  log: rare(Math.log),
  log2: rare(Math.log2),
  exp2: rare((a) => 2 ** a),
  roundEven: rare(roundEven),
  toHalf: rare(toHalf),
  fromHalf: rare(fromHalf),
};

export const VIEWS = { f: "float", i: "int", u: "uint", b: "int", "*": "int" } as const;

const cells = [0, 1, 2, 3].map(() => {
  const int = new Int32Array(1);
  return { int, float: new Float32Array(int.buffer), uint: new Uint32Array(int.buffer) };
});
const FIRST_LANE = new Int32Array(1);

/** Calculates at once: its numbers are the bits themselves. */
export const EVALUATOR: Calculator = {
  op(primitive, ...operands) {
    const [to, a, b, c] = cells.map((cell, n) => {
      cell.int[0] = operands[n - 1];
      return cell[VIEWS[(SIGNATURES[primitive][n] ?? "*") as View]];
    });
    KERNELS[primitive](1, FIRST_LANE, to, a, b, c);
    return cells[0].int[0];
  },
  int: (bits) => bits | 0,
  float: bitsOf,
};
