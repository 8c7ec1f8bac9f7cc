import type { Span } from "../../problem";
import { CompileError, notModelled, typeError } from "../diagnostics";
import { glmBinary, glmNegation } from "../glm/operators";
import { Halt } from "../library";
import { COMPARISONS, type Operation, operation } from "../runtime/arithmetic";
import { addressOf, movePointer } from "../runtime/blocks";
import type { Eval } from "../runtime/machine";
import { compareObjects } from "../std/comparison";
import {
  type Arithmetic,
  BOOL,
  INT,
  isHandle,
  isIntegral,
  isNumeric,
  isScalar,
  LONG,
  pointerTo,
  quoteType,
  sizeOf,
  type Type,
  unqualified,
  unsignedOf,
  withConst,
} from "../types";
import { addressIn, moved } from "../wasm/accesses";
import { after, choose, described, type Node, operate } from "../wasm/forms";
import type { Context } from "./context";
import { arithmeticOf, conversionRank, convert, convertNumber, promoted, toBool } from "./convert";
import { decayedFunction, functionValueType } from "./functionPointers";
import { findBase } from "./hierarchy";
import { builtInPart, dereference } from "./members";
import { inStages } from "./pausing";
import { requireObject } from "./resolveType";
import { compareWithZero, threeWay } from "./threeWay";
import { asOperand } from "./userConversions";
import { tryUserOperator } from "./userOperators";
import { discard, expectAtCursor, knownValue, placeOf, reader, rvalue, type Value } from "./value";

export const INTEGER_OPERATORS = new Set(["%", "&", "|", "^", "<<", ">>"]);

/** The usual arithmetic conversions. */
export function commonType(first: Type, second: Type): Arithmetic {
  const [a, b] = [promoted(first), promoted(second)];
  if (a.kind === "float" || b.kind === "float")
    return a.kind === "float" && (b.kind !== "float" || a.size >= b.size) ? a : b;
  if (a.signed === b.signed) return a.rank >= b.rank ? a : b;
  const [signed, unsigned] = a.signed ? [a, b] : [b, a];
  if (unsigned.rank >= signed.rank) return unsigned;
  return signed.size > unsigned.size ? signed : unsignedOf(signed);
}

/** The most common operations get a closure of their own, which saves a call. */
const FUSED: Record<string, (a: Eval, b: Eval) => Eval> = {
  "float+": (a, b) => () => Math.fround(a() + b()),
  "float-": (a, b) => () => Math.fround(a() - b()),
  "float*": (a, b) => () => Math.fround(a() * b()),
  "float/": (a, b) => () => Math.fround(a() / b()),
  "int+": (a, b) => () => (a() + b()) | 0,
  "int-": (a, b) => () => (a() - b()) | 0,
  "int*": (a, b) => () => Math.imul(a(), b()),
  "unsigned int+": (a, b) => () => (a() + b()) >>> 0,
  "unsigned int*": (a, b) => () => Math.imul(a(), b()) >>> 0,
  "int<": (a, b) => () => (a() < b() ? 1 : 0),
  "unsigned int<": (a, b) => () => (a() < b() ? 1 : 0),
};

function fold(apply: Operation, { known: a }: Value, { known: b }: Value): number | undefined {
  try {
    return a === undefined || b === undefined ? undefined : apply(a, b);
  } catch (error) {
    // Dividing by zero is an error only if the program gets there.
    if (error instanceof Halt) return undefined;
    throw error;
  }
}

function combine(
  type: Type,
  left: Value,
  right: Value,
  span: Span,
  apply: Operation,
  form?: (a: Eval, b: Eval) => Node,
  fused?: (a: Eval, b: Eval) => Eval,
): Value {
  const folded = fold(apply, left, right);
  if (folded !== undefined) return knownValue(type, folded, span);
  const [a, b, k] = [reader(left), reader(right), right.known];
  const read = fused?.(a, b) ?? (k === undefined ? () => apply(a(), b()) : () => apply(a(), k));
  if (form) described(read, () => form(a, b));
  return { type, span, read, constant: left.constant && right.constant };
}

const enumsOf = (value: Value) => value.enums ?? (value.type.kind === "enum" ? [value.type.name] : []);

export function mergedEnums(...values: Value[]): readonly string[] | undefined {
  const all: string[] = [];
  for (const value of values) for (const name of enumsOf(value)) if (!all.includes(name)) all.push(name);
  return all.length ? all : undefined;
}

export const operandType = (operator: string, left: Type, right: Type) =>
  operator === "<<" || operator === ">>" ? promoted(left) : commonType(left, right);

function arithmetic(operator: string, left: Value, right: Value, span: Span): Value {
  const type = operandType(operator, left.type, right.type);
  const isShift = operator === "<<" || operator === ">>";
  const [a, b] = [convertNumber(left, type), convertNumber(right, isShift ? promoted(right.type) : type)];
  const compare = COMPARISONS[operator];
  const fused = FUSED[type.id + operator];
  const count = promoted(right.type);
  const form = (x: Eval, y: Eval) => operate(type, x, operator, y, span, count);
  if (compare) return combine(BOOL, a, b, span, compare, form, fused);
  const result = combine(type, a, b, span, operation(operator, type, span), form, fused);
  if (operator === "|" || operator === "&" || operator === "^" || operator === "+")
    result.enums = mergedEnums(left, right);
  return result;
}

export function pointerStep(type: Type, span: Span): number {
  if (type.kind !== "pointer" || isHandle(type)) typeError(span, `${quoteType(type)} cannot be stepped.`);
  return type.to.kind === "void" ? 1 : sizeOf(requireObject(type.to, span));
}

function pointerOperation(c: Context, operator: string, left: Value, right: Value, span: Span): Value | undefined {
  const compare = COMPARISONS[operator];
  if (operator in COMPARISONS && left.type.kind === "pointer" && right.type.kind === "pointer") {
    if (findBase(left.type.to, right.type.to))
      return pointerOperation(c, operator, convert(c, left, pointerTo(withConst(right.type.to))), right, span);
    if (findBase(right.type.to, left.type.to))
      return pointerOperation(c, operator, left, convert(c, right, pointerTo(withConst(left.type.to))), span);
  }
  const comparable =
    conversionRank(c, left, right.type) !== undefined || conversionRank(c, right, left.type) !== undefined;
  const bothPointers = left.type.kind === "pointer" && right.type.kind === "pointer";
  if (
    compare &&
    comparable &&
    (bothPointers || [left, right].every((side) => side.zeroLiteral || !isNumeric(side.type)))
  ) {
    if (isHandle(left.type) || isHandle(right.type)) return combine(BOOL, left, right, span, compare);
    return combine(
      BOOL,
      left,
      right,
      span,
      (a, b) => compare(addressOf(a), addressOf(b)),
      (a, b) => operate(INT, addressIn(a), operator, addressIn(b)),
    );
  }
  if (operator === "-" && bothPointers && comparable) {
    const stride = pointerStep(left.type, span);
    return combine(LONG, left, right, span, (a, b) => Math.trunc((addressOf(a) - addressOf(b)) / stride) + 0 || 0);
  }
  if (operator === "+" && right.type.kind === "pointer" && isIntegral(left.type))
    return pointerOperation(c, "+", right, left, span);
  if ((operator !== "+" && operator !== "-") || left.type.kind !== "pointer" || !isIntegral(right.type))
    return undefined;
  const stride = pointerStep(left.type, span) * (operator === "-" ? -1 : 1);
  const move: Operation = (pointer, count) => movePointer(pointer, Number(count) * stride, span);
  return combine(left.type, left, convertNumber(right, LONG), span, move, (a, b) => moved(a, b, LONG, stride, move));
}

function logical(c: Context, operator: string, first: Value, second: Value, span: Span): Value {
  const [left, right] = [toBool(c, first), toBool(c, second)];
  const [a, b] = [reader(left), reader(right)];
  const both = operator === "&&";
  const plain = both ? () => a() && b() : () => a() || b();
  const read: Eval = c.mayPause ? inStages(c, a, (first) => (both ? first && b() : first || b())) : plain;
  described(read, () => (both ? choose(a, b, 0) : choose(a, 1, b)));
  if (left.known !== undefined && (right.known !== undefined || left.known === Number(operator === "||")))
    return knownValue(BOOL, plain(), span);
  return { type: BOOL, span, read, constant: left.constant && right.constant };
}

/** `right`, after the effects of `first`. */
export function sequence(c: Context, first: Eval, right: Value, span: Span): Value {
  const next = (second: Eval): Eval =>
    described(inStages(c, first, () => second()) as Eval, () => after([first], second));
  const { type, place, build } = right;
  if (place)
    return {
      type,
      span,
      expiring: right.expiring,
      place: { address: next(place.address), pointer: () => next(place.pointer()) },
    };
  if (!build) return { type, span, read: next(reader(right)) };
  return { type, span, build: inStages(c, first, (_, address: number) => build(address)) };
}

export function rejectOperands(operator: string, left: Type, right: Type, span: Span): never {
  const floats = INTEGER_OPERATORS.has(operator) && isNumeric(left) && isNumeric(right);
  const scoped = [left, right].some((type) => type.kind === "enum" && type.scoped);
  const fix =
    floats && operator === "%"
      ? "Use `std::fmod`."
      : scoped
        ? "An `enum class` needs a `static_cast` to mix with numbers."
        : undefined;
  typeError(
    span,
    `\`${operator}\` cannot be applied to ${quoteType(unqualified(left))} and ${quoteType(unqualified(right))}.`,
    fix,
  );
}

export function binary(c: Context, operator: string, first: Value, second: Value, span: Span): Value {
  if (second.type.kind === "cursor") {
    if (COMPARISONS[operator] || operator === "&") expectAtCursor(c, second, first.type);
    return second;
  }
  const isLogical = operator === "&&" || operator === "||";
  const mayOverload = (!isLogical && operator !== ",") || first.type.kind === "struct" || second.type.kind === "struct";
  const overloaded =
    compareWithZero(c, operator, first, second, span) ??
    (mayOverload && tryUserOperator(c, operator, [first, second], span));
  if (overloaded) return overloaded;
  if (operator === ",")
    return { ...sequence(c, discard(c, first), second, span), constant: first.constant && second.constant };
  if (isLogical) return logical(c, operator, first, second, span);
  const operand = (value: Value, other: Value) =>
    rvalue(c, builtInPart(c, decayedFunction(c, value)) ?? asOperand(c, value, other.type));
  const [left, right] = [operand(first, second), operand(second, first)];
  if (operator === "<=>" && isScalar(left.type) && isScalar(right.type))
    return threeWay(c, left, right, span, (each, a, b) => binary(c, each, a, b, span));
  let result: Value | undefined;
  if (isNumeric(left.type) && isNumeric(right.type)) {
    const floats = left.type.kind === "float" || right.type.kind === "float";
    if (!floats || !INTEGER_OPERATORS.has(operator)) result = arithmetic(operator, left, right, span);
  } else if (left.type.kind === "enum" && left.type.id === right.type.id) {
    const type = arithmeticOf(left.type);
    if (COMPARISONS[operator])
      result = arithmetic(operator, convertNumber(left, type), convertNumber(right, type), span);
  } else if (isScalar(left.type) && isScalar(right.type)) result = pointerOperation(c, operator, left, right, span);
  else result = compareObjects(c, operator, left, right, span) ?? glmBinary(c, operator, left, right, span);
  return result ?? rejectOperands(operator, first.type, second.type, span);
}

export function addressOfValue(c: Context, operand: Value, span: Span): Value {
  // Which of several functions is meant may follow from what the pointer is given to.
  if (operand.overloads)
    return functionValueType(c, operand) && !operand.overloads[0].self
      ? decayedFunction(c, operand)
      : { ...operand, span };
  if (operand.isFunction || operand.builtin) return { ...operand, span, isFunction: false };
  if (operand.place?.cell)
    notModelled(span, "A pointer to a bit-field or to a packed member", "Copy it to a variable.");
  if (!operand.place || operand.expiring) {
    typeError(
      span,
      `${c.source.quote(operand.span)} is a temporary value, so it has no address.`,
      "Store it in a variable first.",
    );
  }
  const constant = operand.constant && operand.known === undefined;
  return { type: pointerTo(operand.type), span, constant, read: placeOf(c, operand).pointer() };
}

export function unary(c: Context, operator: string, given: Value, span: Span): Value {
  if (given.type.kind === "cursor") {
    if (operator === "*") throw new CompileError();
    return given;
  }
  const mayOverload = operator !== "&" || (given.type.kind === "struct" && !!given.type.layout.scope?.own("operator&"));
  const overloaded = mayOverload && tryUserOperator(c, operator, [given], span);
  if (overloaded) return overloaded;
  if (operator === "&") return addressOfValue(c, given, span);
  if (operator === "*") return dereference(c, given, span);
  if (operator === "!")
    return combine(BOOL, toBool(c, given), knownValue(BOOL, 0, span), span, COMPARISONS["=="], (a, b) =>
      operate(INT, a, "==", b),
    );
  const operand = builtInPart(c, given) ?? asOperand(c, given);
  if (operator === "+" && !isNumeric(operand.type) && operand.type.kind !== "glm") {
    const type = operand.type.kind === "struct" ? functionValueType(c, operand) : undefined;
    const pointer = type ? convert(c, operand, type) : rvalue(c, decayedFunction(c, operand));
    if (pointer.type.kind === "pointer") return pointer;
  }
  if (operand.type.kind === "glm" && operator !== "~")
    return operator === "-" ? glmNegation(c, operand, operand.type, span) : operand;
  if (!(operator === "~" ? isIntegral : isNumeric)(operand.type))
    typeError(span, `\`${operator}\` cannot be applied to ${quoteType(operand.type)}.`);
  const type = promoted(operand.type);
  const value = convertNumber(operand, type);
  if (operator === "+") return { ...value, span };
  const minusOne = convertNumber(knownValue(LONG, -1, span), type);
  const by = operator === "~" ? "^" : "*";
  const result = combine(type, value, minusOne, span, operation(by, type, span), (a, b) => operate(type, a, by, b));
  return operator === "~" ? { ...result, enums: mergedEnums(operand) } : result;
}
