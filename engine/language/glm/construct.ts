import type { Span } from "../../problem";
import type { Context } from "../compile/context";
import { arithmeticOf, convert, convertNumber } from "../compile/convert";
import { buildParts } from "../compile/pausing";
import { allConstant, builderOf, expectAtCursor, type Value } from "../compile/value";
import { plural, typeError } from "../diagnostics";
import { conversion } from "../runtime/arithmetic";
import { glmOf, isNumeric, quoteType, type Type, unqualified } from "../types";
import { converted, type Node } from "../wasm/forms";
import { computed, type Glm } from "./components";

/** glm's converting constructors are not `explicit`: a longer vector, or any other matrix, converts unasked. */
export const glmConverts = (from: Type, to: Glm) =>
  from.kind === "glm" && (to.columns > 1 ? from.columns > 1 : from.columns === 1 && from.rows >= to.rows);

export function convertGlm(c: Context, value: Value, to: Glm): Value {
  const from = value.type.kind === "glm" ? value.type.scalar : arithmeticOf(value.type);
  const { rows, columns } = to;
  const given = value.type.kind === "glm" ? value.type.rows : 1;
  const resized = <T>(numbers: T[], change: (number: T) => T) => {
    const result: (T | number)[] = [];
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < rows; row++)
        result.push(row < given && column < given ? change(numbers[column * given + row]) : Number(row === column));
    }
    return result;
  };
  const change = conversion(from, to.scalar) ?? Number;
  return computed(
    c,
    to,
    [value],
    value.span,
    ([numbers]) => resized(numbers, change),
    0,
    () =>
      ([numbers], give) =>
        give(resized<Node>(numbers, (number) => converted(number, from, to.scalar))),
  );
}

function fromOneNumber(c: Context, type: Glm, value: Value, span: Span): Value {
  const { rows, columns } = type;
  const spread = <T>([[number]]: T[][]) => {
    const result: (T | number)[] = [];
    for (let index = 0; index < rows * columns; index++)
      result.push(columns === 1 || index % (rows + 1) === 0 ? number : 0);
    return result;
  };
  return computed(
    c,
    type,
    [convertNumber(value, type.scalar)],
    span,
    spread,
    0,
    () => (all, give) => give(spread(all)),
  );
}

/** Each part is a scalar or a vector of the right scalar type, and they lie one after another. */
function fromParts(c: Context, type: Glm, parts: Value[], span: Span, inOrder: boolean): Value {
  const builds = parts.map(builderOf);
  let end = 0;
  const offsets = parts.map((part) => {
    const offset = end;
    end += (part.type.kind === "glm" ? part.type.rows : 1) * type.scalar.size;
    return offset;
  });
  // g++ evaluates arguments in parentheses from the last to the first.
  if (!inOrder) for (const list of [builds, offsets]) list.reverse();
  return { type, span, build: buildParts(c, builds, offsets), constant: allConstant(parts) };
}

/** `direct` allows the explicit constructor from one number. */
export function constructGlm(
  c: Context,
  target: Glm,
  args: Value[],
  span: Span,
  direct: boolean,
  braced = false,
): Value {
  const type = unqualified(target);
  const { rows, columns, scalar } = type;
  const [first] = args;
  const name = quoteType(type);
  expectAtCursor(c, args.at(-1), scalar);
  if (args.length === 1 && isNumeric(first.type)) {
    if (!direct) typeError(span, `${name} is not made from one number in braces alone.`, `Write \`${type.id}(…)\`.`);
    return fromOneNumber(c, type, first, span);
  }
  if (args.length === 1 && (first.items || glmConverts(first.type, type))) return convert(c, first, type);
  if (columns > 1 && args.length === columns) {
    return fromParts(
      c,
      type,
      args.map((column) => convert(c, column, glmOf(scalar, rows), `a column of ${name}`)),
      span,
      braced,
    );
  }
  const parts = args.map((part) => {
    if (part.type.kind === "glm" && part.type.columns === 1 && columns === 1)
      return convert(c, part, glmOf(scalar, part.type.rows));
    return part.type.kind === "enum" ? convertNumber(part, scalar) : convert(c, part, scalar, `a component of ${name}`);
  });
  const count = parts.reduce((sum, part) => sum + (part.type.kind === "glm" ? part.type.rows : 1), 0);
  if (count !== rows * columns)
    typeError(span, `${name} has ${plural(rows * columns, "component")}, but is given ${count}.`);
  return fromParts(c, type, parts, span, braced);
}
