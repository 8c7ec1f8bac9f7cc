// Comparing vectors, arrays and glm values.
import type { Span } from "../../problem";
import type { Context } from "../compile/context";
import { placeOf, uninitialized, type Value } from "../compile/value";
import { notModelled } from "../diagnostics";
import { COMPARISONS } from "../runtime/arithmetic";
import { charge } from "../runtime/machine";
import { cellOf } from "../runtime/scalars";
import { vectorLength, vectorStart } from "../runtime/vectors";
import { BOOL, isScalar, quoteType, sizeOf, type Type } from "../types";

/** Negative, zero or positive; NaN where there is no order. */
type Order = (a: number, b: number) => number;

function elementwise(element: Type, span: Span) {
  const order = orderOf(element, span);
  const stride = sizeOf(element);
  return (a: number, b: number, count: number) => {
    charge(4 * count);
    for (let index = 0; index < count; index++) {
      const result = order(a + index * stride, b + index * stride);
      if (result !== 0) return result;
    }
    return 0;
  };
}

function orderOf(type: Type, span: Span): Order {
  if (isScalar(type)) {
    const { load, isSet } = cellOf(type);
    return (a, b) => {
      if (!isSet(a) || !isSet(b)) uninitialized(span);
      const [x, y] = [load(a), load(b)];
      return x < y ? -1 : x > y ? 1 : x === y ? 0 : Number.NaN;
    };
  }
  if (type.kind === "glm" || type.kind === "array") {
    const each = elementwise(type.kind === "glm" ? type.scalar : type.element, span);
    const count = type.kind === "glm" ? type.rows * type.columns : type.length;
    return (a, b) => each(a, b, count);
  }
  if (type.kind === "vector") {
    const each = elementwise(type.element, span);
    return (a, b) => {
      const [first, second] = [vectorLength(a), vectorLength(b)];
      const result = each(vectorStart(a), vectorStart(b), Math.min(first, second));
      return result === 0 ? first - second : result;
    };
  }
  notModelled(span, `Comparing containers of ${quoteType(type)}`, "Compare the elements in a loop.");
}

export function compareObjects(c: Context, operator: string, left: Value, right: Value, span: Span): Value | undefined {
  const { type } = left;
  const compare = COMPARISONS[operator];
  const ordered = type.kind === "vector" || type.kind === "array";
  if (!compare || type.id !== right.type.id || !(ordered || (type.kind === "glm" && /[=!]=/.test(operator))))
    return undefined;
  const order = orderOf(type, span);
  const [a, b] = [placeOf(c, left).address, placeOf(c, right).address];
  return { type: BOOL, span, constant: left.constant && right.constant, read: () => compare(order(a(), b()), 0) };
}
