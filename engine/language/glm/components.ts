// glm values as lists of numbers, column by column.
import type { Span } from "../../problem";
import type { Context } from "../compile/context";
import { allConstant, placeOf, reader, uninitialized, type Value } from "../compile/value";
import { ALL_SET, memory } from "../runtime/memory";
import { cellOf } from "../runtime/scalars";
import { type Type, type TypeOf, unqualified } from "../types";

export type Glm = TypeOf<"glm">;

/** A scalar is a list of one. */
function componentsOf(c: Context, value: Value): () => number[] {
  const { type, span } = value;
  if (type.kind !== "glm") {
    const read = reader(value);
    return () => [read()];
  }
  const locate = placeOf(c, value).address;
  const count = type.rows * type.columns;
  const { size, id } = type.scalar;
  const { load, isSet } = cellOf(type.scalar);
  c.weight += 2 + count;
  if (id === "float") {
    return () => {
      const start = locate() >> 2;
      const { f32, set32 } = memory;
      const numbers: number[] = [];
      for (let index = start; index < start + count; index++)
        numbers.push(set32[index] === ALL_SET ? f32[index] : uninitialized(span));
      return numbers;
    };
  }
  return () => {
    const start = locate();
    const numbers: number[] = [];
    for (let address = start; address < start + count * size; address += size)
      numbers.push(isSet(address) ? load(address) : uninitialized(span));
    return numbers;
  };
}

/** A glm value or a scalar that `compute` makes from the components of `operands`. */
export function computed(
  c: Context,
  result: Type,
  operands: Value[],
  span: Span,
  compute: (all: number[][]) => number[],
  steps = 0,
): Value {
  const loads = operands.map((operand) => componentsOf(c, operand));
  const run = () => {
    const all: number[][] = [];
    for (const load of loads) all.push(load());
    return compute(all);
  };
  const type = unqualified(result);
  const constant = allConstant(operands);
  c.weight += 10 + steps;
  if (type.kind !== "glm") return { type, span, constant, read: () => run()[0] };
  const { store } = cellOf(type.scalar);
  const { size } = type.scalar;
  c.weight += 3 * type.rows * type.columns;
  const build = (address: number) => {
    const numbers = run();
    for (let index = 0; index < numbers.length; index++) store(address + index * size, numbers[index]);
  };
  return { type, span, constant, build };
}

/** Applies `apply` to each position; a scalar stands at every one. */
export function zip(
  count: number,
  [a, b = a, c = a]: number[][],
  apply: (x: number, y: number, z: number) => number,
): number[] {
  const result: number[] = [];
  for (let index = 0; index < count; index++) {
    result.push(apply(a[a.length > 1 ? index : 0], b[b.length > 1 ? index : 0], c[c.length > 1 ? index : 0]));
  }
  return result;
}
