import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { asScalar } from "../runtime/arithmetic";
import {
  isArithmetic,
  isCArray,
  isConst,
  isScalar,
  pointerTo,
  quoteType,
  sizeOf,
  type Type,
  type TypeOf,
  ULONG,
  unqualified,
} from "../types";
import { construct } from "./construct";
import type { Context } from "./context";
import { bind, conversionRank, convert, convertNumber, toBool } from "./convert";
import { discard, effect, expectAtCursor, materialized, placeOf, pointee, reader, rvalue, type Value } from "./value";

const isNumber = (type: Type) => isArithmetic(type) || type.kind === "enum";

const withoutAnyConst = (type: Type) => type.id.replaceAll(" const", "");

function pointerCastAllowed(style: string, from: TypeOf<"pointer">, to: TypeOf<"pointer">): boolean {
  if (style === "c") return true;
  if (style === "const_cast") return withoutAnyConst(from) === withoutAnyConst(to);
  if (isConst(from.to) && !isConst(to.to)) return false;
  return style === "reinterpret_cast" || from.to.kind === "void";
}

function castScalar(c: Context, style: string, operand: Value, type: Type): Value | undefined {
  const converts = style === "c" || style === "static_cast";
  const reinterprets = style === "c" || style === "reinterpret_cast";
  if (converts && type.id === "bool" && !isNumber(operand.type)) return toBool(c, operand);
  if (converts && conversionRank(c, operand, type) !== undefined) return convert(c, operand, type);
  const value = rvalue(c, operand);
  const from = value.type;
  const { span } = value;
  if (isNumber(from) && isNumber(type))
    return converts || (reinterprets && from.id === type.id) ? convertNumber(value, type) : undefined;
  if (from.kind === "pointer" && type.kind === "pointer") {
    return pointerCastAllowed(style, from, type)
      ? { type, span, read: reader(value), constant: value.constant }
      : undefined;
  }
  if (!reinterprets) return undefined;
  if (type.kind === "pointer" && isNumber(from) && from.kind !== "float") {
    const read = reader(value);
    return { type, span, read: () => Number(asScalar(read())) };
  }
  const fits = (from.kind === "pointer" || from.kind === "null") && type.kind === "int" && sizeOf(type) === 8;
  return fits ? convertNumber({ type: ULONG, span, read: reader(value) }, type) : undefined;
}

function castReference(c: Context, style: string, operand: Value, type: TypeOf<"reference">): Value | undefined {
  const { span } = operand;
  const same = unqualified(operand.type).id === unqualified(type.to).id;
  if (style === "static_cast" && !(same && type.rvalue))
    return { ...materialized(c, bind(c, operand, type)), type: type.to, expiring: type.rvalue };
  if (
    !operand.place ||
    !(pointerCastAllowed(style, pointerTo(operand.type), pointerTo(type.to)) || style === "static_cast")
  )
    return undefined;
  const place = same ? operand.place : pointee(type.to, placeOf(c, operand).pointer(), span);
  return { type: type.to, span, place, expiring: type.rvalue };
}

/** `style` is the cast's keyword, or "c" for `(T)x` and `T(x)`. */
export function cast(c: Context, style: string, operand: Value, target: Type, span: Span): Value {
  expectAtCursor(c, operand, target);
  const type = unqualified(target);
  if (type.kind === "void") return effect(span, discard(c, operand));
  let result: Value | undefined;
  if (type.kind === "reference") result = castReference(c, style, operand, type);
  else if (isScalar(type)) result = castScalar(c, style, operand, type);
  else if ((style === "c" || style === "static_cast") && !isCArray(type)) result = construct(c, type, [operand], span);
  if (result) return { ...result, span };
  const loses = operand.type.kind === "pointer" && type.kind === "int" && style !== "static_cast";
  const how = style === "c" ? "A cast" : `\`${style}\``;
  typeError(
    span,
    `${how} cannot turn ${quoteType(operand.type)} into ${quoteType(type)}${loses ? ", which is too small for it" : ""}.`,
    style === "static_cast" && (operand.type.kind === "pointer" || type.kind === "pointer")
      ? "That takes `reinterpret_cast` or `const_cast`."
      : undefined,
  );
}
