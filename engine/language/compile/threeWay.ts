// `<=>` and its results.
import type { Span } from "../../problem";
import { notModelled } from "../diagnostics";
import { COMPARISONS } from "../runtime/arithmetic";
import { cellOf } from "../runtime/scalars";
import { standardEntity } from "../std/namespaces";
import { BOOL, SCHAR, type Type } from "../types";
import type { Context } from "./context";
import { held, partOf, reader, type Value } from "./value";

const UNORDERED = 2;

export function standardType(name: string, span: Span): Type {
  const entity = standardEntity("std", name);
  return entity?.kind === "type" ? entity.type : notModelled(span, `\`std::${name}\``);
}

export const orderingType = (strength: string, span: Span) => standardType(`${strength}_ordering`, span);

/** For scalars. `compare` compiles the other comparisons. */
export function threeWay(
  c: Context,
  left: Value,
  right: Value,
  span: Span,
  compare: (operator: string, a: Value, b: Value) => Value,
): Value {
  const [[first, a], [second, b]] = [held(c, left), held(c, right)];
  const [less, greater, equal] = ["<", ">", "=="].map((operator) => reader(compare(operator, a, b)));
  const { store } = cellOf(SCHAR);
  const build = (address: number) => {
    first();
    second();
    store(address, less() ? -1 : greater() ? 1 : equal() ? 0 : UNORDERED);
  };
  const type = orderingType(left.type.kind === "float" || right.type.kind === "float" ? "partial" : "strong", span);
  return { type, span, build, constant: left.constant && right.constant };
}

const isOrdering = ({ type }: Value) => /^std::(strong|weak|partial)_ordering#/.test(type.id);

/** `(a <=> b) < 0` and its like. */
export function compareWithZero(
  c: Context,
  operator: string,
  left: Value,
  right: Value,
  span: Span,
): Value | undefined {
  const [order, zero] = left.zeroLiteral ? [right, left] : [left, right];
  const compare = COMPARISONS[operator];
  if (!zero.zeroLiteral || !compare || !isOrdering(order)) return undefined;
  const read = reader(partOf(c, order, { type: SCHAR, offset: 0 }, span));
  const sign = order === left ? 1 : -1;
  const test = (value: number) => compare(value === UNORDERED ? Number.NaN : value * sign + 0, 0);
  return { type: BOOL, span, constant: order.constant, read: () => test(read()) };
}
