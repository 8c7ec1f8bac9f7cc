// Comparing vectors, arrays and glm values.
import type { Span } from "../../problem";
import { callLibrary } from "../compile/calls";
import type { Context } from "../compile/context";
import { binary } from "../compile/operators";
import { uninitialized } from "../compile/scalarAccess";
import { knownValue, placeOf, type Value } from "../compile/value";
import { COMPARISONS } from "../runtime/arithmetic";
import { charge } from "../runtime/machine";
import { cellOf } from "../runtime/scalars";
import { vectorLength, vectorStart } from "../runtime/vectors";
import { BOOL, INT, isScalar, sizeOf, type Type } from "../types";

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
  const each = elementwise(type.kind === "vector" ? type.element : type, span);
  return (a, b) => {
    const [first, second] = [vectorLength(a), vectorLength(b)];
    const result = each(vectorStart(a), vectorStart(b), Math.min(first, second));
    return result === 0 ? first - second : result;
  };
}

/** Whether no operator of a class takes part. */
const isOfNumbers = (type: Type): boolean =>
  type.kind === "vector" || type.kind === "array" ? isOfNumbers(type.element) : isScalar(type) || type.kind === "glm";

function compareByOperators(c: Context, operator: string, operands: Value[], span: Span): Value {
  const isEquality = /[=!]=/.test(operator);
  const result = callLibrary(c, isEquality ? "std::__same_elements" : "std::__order_of_elements", operands, span);
  return binary(c, operator, result, knownValue(INT, Number(isEquality), span), span);
}

export function compareObjects(c: Context, operator: string, left: Value, right: Value, span: Span): Value | undefined {
  const { type } = left;
  const compare = COMPARISONS[operator];
  const ordered = type.kind === "vector" || type.kind === "array";
  if (!compare || type.id !== right.type.id || !(ordered || (type.kind === "glm" && /[=!]=/.test(operator))))
    return undefined;
  if (!isOfNumbers(type)) return compareByOperators(c, operator, [left, right], span);
  const order = orderOf(type, span);
  const [a, b] = [placeOf(c, left).address, placeOf(c, right).address];
  return { type: BOOL, span, constant: left.constant && right.constant, read: () => compare(order(a(), b()), 0) };
}
