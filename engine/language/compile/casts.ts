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
  withConst,
} from "../types";
import { construct } from "./construct";
import type { Context } from "./context";
import { bind, conversionRank, convert, convertNumber, shifted, toBool } from "./convert";
import { decayedFunction } from "./functionPointers";
import { findBase } from "./hierarchy";
import { dynamicCast } from "./typeInfo";
import { viaFunction } from "./userConversions";
import {
  discard,
  effect,
  expectAtCursor,
  materialized,
  partOf,
  placeOf,
  pointee,
  reader,
  rvalue,
  type Value,
} from "./value";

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
  const downwards =
    converts && operand.type.kind === "pointer" && type.kind === "pointer" && findBase(type.to, operand.type.to);
  if (downwards) return { type, span: operand.span, read: shifted(reader(operand), -downwards.offset) };
  if ((converts || style === "dynamic_cast") && conversionRank(c, operand, type) !== undefined)
    return convert(c, operand, type);
  if (style === "dynamic_cast")
    return type.kind === "pointer" && operand.type.kind === "pointer" ? dynamicCast(c, operand, type) : undefined;
  const converted = converts && viaFunction(c, operand, type, true);
  if (converted) return convert(c, converted, type);
  const value = rvalue(c, decayedFunction(c, operand));
  const from = value.type;
  const { span } = value;
  if (style === "c" && from.kind === "pointer" && type.kind === "pointer" && findBase(from.to, type.to))
    return { ...convert(c, value, pointerTo(withConst(type.to))), type };
  if (
    converts &&
    from.kind === "memberPointer" &&
    type.kind === "memberPointer" &&
    findBase(from.of, type.of)?.offset === 0
  )
    return { ...value, type };
  if (isNumber(from) && isNumber(type))
    return converts || (reinterprets && from.id === type.id) ? convertNumber(value, type) : undefined;
  if (from.kind === "pointer" && type.kind === "pointer") {
    return pointerCastAllowed(style, from, type)
      ? { type, span, read: reader(value), known: value.known, constant: value.constant }
      : undefined;
  }
  if (!reinterprets) return undefined;
  if (type.kind === "pointer" && isNumber(from) && from.kind !== "float") {
    const read = reader(value);
    return { type, span, read: () => Number(asScalar(read())) };
  }
  const fits =
    (from.kind === "pointer" || from.kind === "null") && type.kind === "int" && (sizeOf(type) === 8 || c.isC);
  return fits ? convertNumber({ type: ULONG, span, read: reader(value) }, type) : undefined;
}

function castReference(c: Context, style: string, operand: Value, type: TypeOf<"reference">): Value | undefined {
  const { span } = operand;
  const same = unqualified(operand.type).id === unqualified(type.to).id;
  const { to, rvalue: expiring } = type;
  const converts = style === "static_cast" || style === "c";
  const downwards = converts && findBase(to, operand.type);
  if (downwards)
    return {
      type: to,
      span,
      expiring,
      place: pointee(to, shifted(placeOf(c, operand).pointer(), -downwards.offset), span),
    };
  const upwards = (converts || style === "dynamic_cast") && findBase(operand.type, to);
  if (upwards) return castReference(c, "static_cast", partOf(c, operand, upwards, span), type);
  if (style === "dynamic_cast" && !same) return dynamicCast(c, operand, type);
  const keepsConst = isConst(to) || !isConst(operand.type);
  if (
    same &&
    operand.place &&
    (keepsConst || style !== "static_cast") &&
    (expiring || !operand.expiring || isConst(to))
  )
    return {
      type: to,
      span,
      place: operand.place,
      expiring,
      constant: operand.constant,
      known: operand.known,
      enums: operand.enums,
    };
  if (style === "static_cast" || (style === "c" && !operand.place))
    return { ...materialized(c, bind(c, operand, type)), type: to, expiring };
  if (!operand.place || !pointerCastAllowed(style, pointerTo(operand.type), pointerTo(to))) return undefined;
  const place = same ? operand.place : pointee(type.to, placeOf(c, operand).pointer(), span);
  return { type: type.to, span, place, expiring: type.rvalue };
}

/** `style` is the cast's keyword, or "c" for `(T)x` and `T(x)`. */
export function cast(c: Context, style: string, operand: Value, target: Type, span: Span): Value {
  expectAtCursor(c, operand, target);
  const type = unqualified(target);
  if (type.kind === "void") return { ...effect(span, discard(c, operand)), constant: operand.constant };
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
