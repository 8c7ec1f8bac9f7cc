// The instructions whose components depend on each other. A matrix is its columns, one after the other.
import { COMPONENTWISE, clamp, masked, shifted } from "./componentwise";
import type { Calculator } from "./primitives";

type Vector = number[];
/** `size` is the number of scalars in the result. */
type VectorFormula = (c: Calculator, operands: Vector[], size: number) => Vector;

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** From the last term to the first, as Mesa does: the rounding decides vertices that lie on a clip plane. */
function dot(c: Calculator, a: Vector, b: Vector): number {
  const last = a.length - 1;
  let sum = c.op("fmul", a[last], b[last]);
  for (let n = last - 1; n >= 0; n--) sum = c.op("fmad", a[n], b[n], sum);
  return sum;
}

const length = (c: Calculator, a: Vector) => (a.length === 1 ? c.op("fabs", a[0]) : c.op("sqrt", dot(c, a, a)));
const scaled = (c: Calculator, a: Vector, by: number) => a.map((x) => c.op("fmul", x, by));
const difference = (c: Calculator, a: Vector, b: Vector) => a.map((x, n) => c.op("fsub", x, b[n]));

/** `inner` is the number of a's columns, and of b's rows. */
function product(c: Calculator, a: Vector, b: Vector, inner: number): Vector {
  const rows = a.length / inner;
  return times(rows * (b.length / inner), (n) => {
    const column = Math.floor(n / rows) * inner;
    const row = times(inner, (k) => a[k * rows + (n % rows)]);
    return dot(c, row, b.slice(column, column + inner));
  });
}

function cofactor(c: Calculator, m: Vector, column: number, row: number): number {
  const side = Math.sqrt(m.length);
  const rest = m.filter((_, n) => Math.floor(n / side) !== column && n % side !== row);
  return (column + row) % 2 ? c.op("fneg", determinant(c, rest)) : determinant(c, rest);
}

function determinant(c: Calculator, m: Vector): number {
  const first = m.slice(0, Math.sqrt(m.length));
  if (first.length <= 1) return m[0];
  const cofactors = first.map((_, row) => cofactor(c, m, 0, row));
  return dot(c, first, cofactors);
}

function inverse(c: Calculator, m: Vector): Vector {
  const side = Math.sqrt(m.length);
  const adjugate = m.map((_, n) => cofactor(c, m, n % side, Math.floor(n / side)));
  return scaled(c, adjugate, c.op("fdiv", c.float(1), determinant(c, m)));
}

function refract(c: Calculator, [incident, normal, [eta]]: Vector[]): Vector {
  const cosine = dot(c, normal, incident);
  const sineSquared = c.op("fsub", c.float(1), c.op("fmul", cosine, cosine));
  const k = c.op("fsub", c.float(1), c.op("fmul", c.op("fmul", eta, eta), sineSquared));
  const along = c.op("fmad", eta, cosine, c.op("sqrt", k));
  const reflected = c.op("flt", k, c.float(0));
  const ray = difference(c, scaled(c, incident, eta), scaled(c, normal, along));
  return ray.map((x) => c.op("select", reflected, c.float(0), x));
}

function packed(c: Calculator, fields: Vector): Vector {
  const bits = 32 / fields.length;
  const placed = fields.map((field, n) => shifted(c, "shl", masked(c, field, 2 ** bits - 1), n * bits));
  return [placed.reduce((all, field) => c.op("or", all, field))];
}

const pack =
  (low: 0 | -1, scale: number): VectorFormula =>
  (c, [a]) => {
    const held = a.map((x) => clamp(c, x, c.float(low), c.float(1)));
    const fields = scaled(c, held, c.float(scale)).map((x) => c.op("ftoi", c.op("roundEven", x)));
    return packed(c, fields);
  };

const unpack =
  (low: 0 | -1, scale: number): VectorFormula =>
  (c, [[word]], size) =>
    times(size, (n) => {
      const bits = 32 / size;
      const field = shifted(c, low ? "sar" : "shr", shifted(c, "shl", word, 32 - bits * (n + 1)), 32 - bits);
      return c.op("fmax", c.op("fdiv", c.op("itof", field), c.float(scale)), c.float(low));
    });

/** The upper 32 bits of an unsigned product. */
function highProduct(c: Calculator, x: number, y: number): number {
  const low = (v: number) => masked(c, v, 0xffff);
  const high = (v: number) => shifted(c, "shr", v, 16);
  const first = c.op("iadd", c.op("imul", high(x), low(y)), high(c.op("imul", low(x), low(y))));
  const second = c.op("iadd", c.op("imul", low(x), high(y)), low(first));
  return c.op("iadd", c.op("imul", high(x), high(y)), c.op("iadd", high(first), high(second)));
}

/** For results that are a struct of two vectors. */
const pairs =
  (formula: (c: Calculator, x: number, y: number) => [number, number]): VectorFormula =>
  (c, [a, b = a]) => {
    const results = a.map((x, n) => formula(c, x, b[n]));
    return [0, 1].flatMap((half) => results.map((result) => result[half]));
  };

const VECTORWISE: Partial<Record<string, VectorFormula>> = {
  Dot: (c, [a, b]) => [dot(c, a, b)],
  Any: (c, [a]) => [a.reduce((x, y) => c.op("either", x, y))],
  All: (c, [a]) => [a.reduce((x, y) => c.op("both", x, y))],
  MatrixTimesVector: (c, [m, v]) => product(c, m, v, v.length),
  VectorTimesMatrix: (c, [v, m]) => product(c, v, m, v.length),
  MatrixTimesMatrix: (c, [a, b], size) => product(c, a, b, Math.round(Math.sqrt((a.length * b.length) / size))),
  OuterProduct: (c, [a, b]) => product(c, a, b, 1),
  IAddCarry: pairs((c, x, y) => [c.op("iadd", x, y), c.op("ult", c.op("iadd", x, y), x)]),
  ISubBorrow: pairs((c, x, y) => [c.op("isub", x, y), c.op("ult", x, y)]),
  UMulExtended: pairs((c, x, y) => [c.op("imul", x, y), highProduct(c, x, y)]),
  SMulExtended: pairs((c, x, y) => {
    const excess = c.op("iadd", c.op("and", shifted(c, "sar", x, 31), y), c.op("and", shifted(c, "sar", y, 31), x));
    return [c.op("imul", x, y), c.op("isub", highProduct(c, x, y), excess)];
  }),

  Determinant: (c, [m]) => [determinant(c, m)],
  MatrixInverse: (c, [m]) => inverse(c, m),
  ModfStruct: pairs((c, x) => [c.op("fsub", x, c.op("trunc", x)), c.op("trunc", x)]),
  FrexpStruct: pairs((c, x) => {
    const exponent = masked(c, shifted(c, "shr", x, 23), 255);
    const zero = c.op("ieq", exponent, c.int(0));
    return [
      c.op("select", zero, c.float(0), c.op("or", masked(c, x, 0x807fffff), c.float(0.5))),
      c.op("select", zero, c.int(0), c.op("isub", exponent, c.int(126))),
    ];
  }),
  PackSnorm4x8: pack(-1, 127),
  PackUnorm4x8: pack(0, 255),
  PackSnorm2x16: pack(-1, 32767),
  PackUnorm2x16: pack(0, 65535),
  PackHalf2x16: (c, [[x, y]]) => packed(c, [c.op("toHalf", x), c.op("toHalf", y)]),
  UnpackSnorm4x8: unpack(-1, 127),
  UnpackUnorm4x8: unpack(0, 255),
  UnpackSnorm2x16: unpack(-1, 32767),
  UnpackUnorm2x16: unpack(0, 65535),
  UnpackHalf2x16: (c, [[word]]) => [c.op("fromHalf", word), c.op("fromHalf", shifted(c, "shr", word, 16))],
  Length: (c, [a]) => [length(c, a)],
  Distance: (c, [a, b]) => [length(c, difference(c, a, b))],
  Cross: (c, [a, b]) =>
    times(3, (n) => {
      const [next, last] = [(n + 1) % 3, (n + 2) % 3];
      return c.op("fsub", c.op("fmul", a[next], b[last]), c.op("fmul", a[last], b[next]));
    }),
  Normalize: (c, [a]) => scaled(c, a, c.op("fdiv", c.float(1), length(c, a))),
  FaceForward: (c, [normal, incident, reference]) => {
    const facing = c.op("flt", dot(c, reference, incident), c.float(0));
    return normal.map((x) => c.op("select", facing, x, c.op("fneg", x)));
  },
  Reflect: (c, [incident, normal]) =>
    difference(c, incident, scaled(c, normal, c.op("fmul", c.float(2), dot(c, normal, incident)))),
  Refract: refract,
};

export const isArithmetic = (name: string): boolean => name in COMPONENTWISE || name in VECTORWISE;

/** The result of an instruction that `isArithmetic`. A scalar operand goes with every component. */
export function calculate(c: Calculator, name: string, operands: Vector[], size: number): Vector {
  const formula = COMPONENTWISE[name];
  if (!formula) return VECTORWISE[name]?.(c, operands, size) ?? [];
  return times(size, (n) => {
    const [x, y, z, w] = operands.map((operand) => operand[operand.length === 1 ? 0 : n]);
    return formula(c, x, y, z, w);
  });
}
