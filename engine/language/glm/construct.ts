import type { Span } from "../../problem";
import type { Context } from "../compile/context";
import { arithmeticOf, convert, convertNumber } from "../compile/convert";
import { allConstant, builderOf, expectAtCursor, type Value } from "../compile/value";
import { plural, typeError } from "../diagnostics";
import { conversion } from "../runtime/arithmetic";
import { glmOf, isNumeric, quoteType, type Type, unqualified } from "../types";
import { computed, type Glm } from "./components";

/** glm's converting constructors are not `explicit`: a longer vector, or any other matrix, converts unasked. */
export const glmConverts = (from: Type, to: Glm) =>
  from.kind === "glm" && (to.columns > 1 ? from.columns > 1 : from.columns === 1 && from.rows >= to.rows);

const converter = (from: Type, to: Glm) =>
  conversion(from.kind === "glm" ? from.scalar : arithmeticOf(from), to.scalar) ?? Number;

export function convertGlm(c: Context, value: Value, to: Glm): Value {
  const change = converter(value.type, to);
  const { rows, columns } = to;
  const given = value.type.kind === "glm" ? value.type.rows : 1;
  return computed(c, to, [value], value.span, ([numbers]) => {
    const result: number[] = [];
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < rows; row++)
        result.push(row < given && column < given ? change(numbers[column * given + row]) : Number(row === column));
    }
    return result;
  });
}

function fromOneNumber(c: Context, type: Glm, value: Value, span: Span): Value {
  const { rows, columns } = type;
  return computed(c, type, [convertNumber(value, type.scalar)], span, ([[number]]) => {
    const result: number[] = [];
    for (let index = 0; index < rows * columns; index++)
      result.push(columns === 1 || index % (rows + 1) === 0 ? number : 0);
    return result;
  });
}

/** Each part is a scalar or a vector of the right scalar type, and they lie one after another. */
function fromParts(type: Glm, parts: Value[], span: Span, inOrder: boolean): Value {
  const builds = parts.map(builderOf);
  let end = 0;
  const offsets = parts.map((part) => {
    const offset = end;
    end += (part.type.kind === "glm" ? part.type.rows : 1) * type.scalar.size;
    return offset;
  });
  // g++ evaluates arguments in parentheses from the last to the first.
  if (!inOrder) for (const list of [builds, offsets]) list.reverse();
  const build = (address: number) => {
    for (let index = 0; index < builds.length; index++) builds[index](address + offsets[index]);
  };
  return { type, span, build, constant: allConstant(parts) };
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
  return fromParts(type, parts, span, braced);
}
