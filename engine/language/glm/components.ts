// glm values as lists of numbers, column by column.

import type { Span } from "../../problem";
import type { Context } from "../compile/context";
import { uninitialized } from "../compile/scalarAccess";
import { allConstant, placeOf, reader, type Value } from "../compile/value";
import type { Eval } from "../runtime/machine";
import { ALL_SET, memory } from "../runtime/memory";
import { cellOf } from "../runtime/scalars";
import { type Type, type TypeOf, unqualified } from "../types";
import {
  after,
  built,
  described,
  hold,
  holdAll,
  load as loaded,
  type Node,
  numbersOf,
  plus,
  repOf,
  store as stored,
} from "../wasm/forms";
import type { Formula } from "./formulas";

export type Glm = TypeOf<"glm">;

/** A scalar is a list of one. */
function componentsOf(c: Context, { type, span }: Value, locate: Eval): () => number[] {
  if (type.kind !== "glm") return () => [locate()];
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

/** The form of reading the operands, of which `sources` give the address or the number. */
function holdComponents(operands: Value[], sources: Eval[], use: (all: Node[][]) => Node, all: Node[][] = []): Node {
  if (all.length === operands.length) return use(all);
  const { type, span } = operands[all.length];
  const next = (components: Node[]) => holdComponents(operands, sources, use, [...all, components]);
  if (type.kind !== "glm") return holdAll([sources[all.length]], repOf(type), next);
  const { scalar, rows, columns } = type;
  return hold(sources[all.length], "i32", (start) => {
    const at = (index: number) => loaded(scalar, plus(start, index * scalar.size), () => uninitialized(span));
    return holdAll(
      Array.from({ length: rows * columns }, (_, index) => at(index)),
      repOf(scalar),
      next,
    );
  });
}

const scalarOf = (type: Type) => (type.kind === "glm" ? type.scalar : numbersOf(type));

/** A glm value or a scalar that `compute` makes from the components of `operands`. */
export function computed(
  c: Context,
  result: Type,
  operands: Value[],
  span: Span,
  compute: (all: number[][]) => number[],
  steps = 0,
  formula?: () => Formula | undefined,
): Value {
  const sources = operands.map((each) => (each.type.kind === "glm" ? placeOf(c, each).address : reader(each)));
  const loads = operands.map((operand, index) => componentsOf(c, operand, sources[index]));
  const form = (give: (components: Node[]) => Node) => {
    const hasWideIntegers = [{ type: result }, ...operands].some(({ type }) => /^[iu]64/.test(repOf(scalarOf(type))));
    const make = hasWideIntegers ? undefined : formula?.();
    return make && holdComponents(operands, sources, (all) => make(all, give));
  };
  const run = () => {
    const all: number[][] = [];
    for (const load of loads) all.push(load());
    return compute(all);
  };
  const type = unqualified(result);
  const constant = allConstant(operands);
  c.weight += 10 + steps;
  if (type.kind !== "glm")
    return {
      type,
      span,
      constant,
      read: described(
        () => run()[0],
        () => form(([number]) => number),
      ),
    };
  const { store } = cellOf(type.scalar);
  const { size } = type.scalar;
  c.weight += 3 * type.rows * type.columns;
  const build = (address: number) => {
    const numbers = run();
    for (let index = 0; index < numbers.length; index++) store(address + index * size, numbers[index]);
  };
  const storeAll = (address: Node, components: Node[]) =>
    after(components.map((number, index) => stored(type.scalar, plus(address, index * size), number)));
  described(build, () => form((components) => built((address) => storeAll(address, components))));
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
