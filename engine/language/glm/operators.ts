import type { Span } from "../../problem";
import type { Context } from "../compile/context";
import { convert, convertNumber, promoted } from "../compile/convert";
import { INTEGER_OPERATORS } from "../compile/operators";
import type { Value } from "../compile/value";
import { typeError } from "../diagnostics";
import { COMPARISONS, operation } from "../runtime/arithmetic";
import { glmOf, isNumeric, quoteType, type Type, unqualified } from "../types";
import { operate } from "../wasm/forms";
import { inverse, multiply, rounding, transform, transpose } from "./algebra";
import { computed, type Glm, zip } from "./components";
import { eachOf, formulasFor } from "./formulas";

export const FLOAT_ADVICE = "glm does not mix types: write a float as `2.0f`, or convert with `float(…)`.";

export function glmNegation(c: Context, value: Value, type: Glm, span: Span): Value {
  const times = operation("*", promoted(type.scalar), span);
  const formula = () => eachOf(type.rows * type.columns, (x) => operate(promoted(type.scalar), x, "*", -1));
  return computed(c, type, [value], span, ([numbers]) => numbers.map((number) => times(number, -1)), 0, formula);
}

/** Unlike the plain operators, `+=` and its like convert their operand. */
export function glmOperandFor(c: Context, target: Type, operand: Value): Value {
  if (target.kind !== "glm") return operand;
  const { type } = operand;
  return type.kind === "glm"
    ? convert(c, operand, glmOf(target.scalar, type.rows, type.columns))
    : convertNumber(operand, target.scalar);
}

function product(c: Context, operator: string, left: Value, right: Value, matrix: Glm, span: Span): Value | undefined {
  const { rows } = matrix;
  const round = rounding(matrix.scalar);
  const isMatrix = ({ type }: Value) => type.kind === "glm" && type.columns > 1;
  const divisor = (numbers: number[]) => (operator === "/" ? inverse(round, numbers) : numbers);
  if (isMatrix(left) && isMatrix(right)) {
    return left.type.id === right.type.id
      ? computed(
          c,
          matrix,
          [left, right],
          span,
          ([a, b]) => multiply(round, a, divisor(b)),
          operator === "/" ? 2000 : 80,
        )
      : undefined;
  }
  const column = glmOf(matrix.scalar, rows);
  const vector = isMatrix(left) ? right : left;
  if (operator === "/" || vector.type.kind !== "glm" || vector.type.rows < rows) return undefined;
  const formula = () => (matrix.scalar.kind === "float" ? formulasFor(matrix.scalar).transform : undefined);
  if (vector === right)
    return computed(
      c,
      column,
      [left, convert(c, right, column)],
      span,
      ([m, v]) => transform(round, m, v),
      80,
      formula,
    );
  return computed(
    c,
    column,
    [convert(c, left, column), right],
    span,
    ([v, m]) => transform(round, transpose(m), v),
    120,
  );
}

export function glmBinary(c: Context, operator: string, left: Value, right: Value, span: Span): Value | undefined {
  const shapes = [left.type, right.type].filter((type) => type.kind === "glm");
  const type = shapes.find(({ columns }) => columns > 1) ?? shapes[0];
  if (!type || COMPARISONS[operator] || (INTEGER_OPERATORS.has(operator) && type.scalar.kind === "float"))
    return undefined;
  if (shapes.length === 2 && type.columns > 1 && (operator === "*" || operator === "/"))
    return product(c, operator, left, right, type, span);
  const other = left.type === type ? right.type : left.type;
  if (isNumeric(other) && other.id !== type.scalar.id) {
    typeError(
      span,
      `\`${operator}\` cannot be applied to ${quoteType(unqualified(left.type))} and ${quoteType(unqualified(right.type))}.`,
      FLOAT_ADVICE,
    );
  }
  if (other.id !== type.id && other.id !== type.scalar.id) return undefined;
  const apply = operation(operator, promoted(type.scalar), span);
  const count = type.rows * type.columns;
  const formula = () => eachOf(count, (x, y) => operate(promoted(type.scalar), x, operator, y, span));
  return computed(c, type, [left, right], span, (all) => zip(count, all, apply), 0, formula);
}
