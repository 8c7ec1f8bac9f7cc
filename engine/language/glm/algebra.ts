// Vectors and square matrices as lists of numbers, column by column, rounded after each operation as float arithmetic is.
import type { Arithmetic } from "../types";

export type Round = (value: number) => number;

export const rounding = (scalar: Arithmetic): Round =>
  scalar.kind === "int" ? Math.trunc : scalar.size === 4 ? Math.fround : Number;

const sideOf = (matrix: number[]) => Math.sqrt(matrix.length);

/** Four terms are added in pairs. */
function sum(r: Round, [a, b = 0, c = 0, d]: number[]): number {
  return d === undefined ? r(r(a + b) + c) : r(r(a + b) + r(c + d));
}

export const dot = (r: Round, a: number[], b: number[]) =>
  sum(
    r,
    a.map((x, index) => r(x * b[index])),
  );

export const length = (r: Round, v: number[]) => r(Math.sqrt(dot(r, v, v)));

export const times = (r: Round, v: number[], factor: number) => v.map((x) => r(x * factor));

export const minus = (r: Round, a: number[], b: number[]) => a.map((x, index) => r(x - b[index]));

export const normalize = (r: Round, v: number[]) => times(r, v, r(1 / length(r, v)));

export function cross(r: Round, a: number[], b: number[]): number[] {
  const term = (i: number, j: number) => r(r(a[i] * b[j]) - r(b[i] * a[j]));
  return [term(1, 2), term(2, 0), term(0, 1)];
}

export const transform = (r: Round, m: number[], v: number[]) =>
  v.map((_, row) =>
    sum(
      r,
      v.map((x, column) => r(m[column * v.length + row] * x)),
    ),
  );

export function multiply(r: Round, a: number[], b: number[]): number[] {
  const side = sideOf(a);
  const result: number[] = [];
  for (let column = 0; column < side; column++) {
    for (let row = 0; row < side; row++) {
      let total = r(a[row] * b[column * side]);
      for (let k = 1; k < side; k++) total = r(total + r(a[k * side + row] * b[column * side + k]));
      result.push(total);
    }
  }
  return result;
}

export function transpose(m: number[]): number[] {
  const side = sideOf(m);
  return m.map((_, index) => m[(index % side) * side + Math.floor(index / side)]);
}

export const identity = (side: number) =>
  Array.from({ length: side * side }, (_, index) => Number(index % (side + 1) === 0));

function cofactor(m: number[], column: number, row: number): number {
  const side = sideOf(m);
  const minor = determinant(m.filter((_, index) => index % side !== row && Math.floor(index / side) !== column));
  return (column + row) % 2 ? -minor : minor;
}

/** In double precision. */
export function determinant(m: number[]): number {
  if (m.length <= 4) return m.length === 1 ? m[0] : m[0] * m[3] - m[2] * m[1];
  let total = 0;
  for (let row = 0; row < sideOf(m); row++) total += m[row] * cofactor(m, 0, row);
  return total;
}

export function inverse(r: Round, m: number[]): number[] {
  const side = sideOf(m);
  const whole = determinant(m);
  return m.map((_, index) => r(cofactor(m, index % side, Math.floor(index / side)) / whole));
}
