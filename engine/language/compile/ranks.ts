// How good an implicit conversion is, for choosing among overloads. Lower is better.
import { glmConverts } from "../glm/construct";
import { decayed, isArithmetic, isConst, isNumeric, isScalar, type Type, type TypeOf, unqualified } from "../types";
import type { Context } from "./context";
import { promoted } from "./convert";
import { convertsToFunctionPointer } from "./functionPointers";
import { findBase } from "./hierarchy";
import { listRank } from "./listRanks";
import { userConversion } from "./userConversions";
import { isLvalue, type Value } from "./value";

export const EXACT = 0;
const ADDS_CONST = 1;
const PROMOTION = 10;
export const CONVERSION = 20;
const TO_VOID_POINTER = 60;
const POINTER_TO_BOOL = 70;
export const USER_CONVERSION = 100;
export const ELLIPSIS = 300;

/** The fraction of a rank says how a reference binds. It counts only between two references. */
export const BINDS = { exactly: 0.125, addingConst: 0.25, anRvalueAsConst: 0.375 };

/** Negative where `a` is better. */
export function compareRanks(a: number, b: number): number {
  return Math.floor(a) - Math.floor(b) || (a % 1 && b % 1 ? a - b : 0);
}

function baseRank(derived: Type, base: Type): number | undefined {
  const found = derived.kind === "struct" ? findBase(derived, base) : undefined;
  return found && CONVERSION + Math.min(30, found.through.length);
}

function pointerRank(c: Context, value: Value, from: TypeOf<"pointer">, to: TypeOf<"pointer">): number | undefined {
  // gcc only warns where C mixes pointers.
  if (c.isC) return CONVERSION;
  // g++ lets a string literal be a `char*`.
  if (isConst(from.to) && !isConst(to.to))
    return value.text !== undefined && to.to.id === "char" ? CONVERSION : undefined;
  if (unqualified(from.to).id === unqualified(to.to).id) return ADDS_CONST;
  const added = Number(isConst(to.to) && !isConst(from.to));
  // For a pointer to a function, that is MSVC's leniency.
  if (to.to.kind === "void") return TO_VOID_POINTER + added;
  const addsInnerConst = from.to.kind === "pointer" && to.to.kind === "pointer" && isConst(to.to) && isConst(to.to.to);
  if (addsInnerConst && from.to.id.replace(" const*", "*") === to.to.id.replace(" const*", "*")) return ADDS_CONST;
  return baseRank(from.to, to.to);
}

function scalarRank(c: Context, value: Value, to: Type): number | undefined {
  const from = decayed(value.type);
  if (from.id === to.id) return EXACT;
  if (convertsToFunctionPointer(c, value, to)) return value.overloads || value.builtin ? EXACT : USER_CONVERSION;
  if (isArithmetic(to)) {
    const isPointer = from.kind === "pointer" || from.kind === "memberPointer";
    if (!isNumeric(from)) return to.id === "bool" && isPointer ? POINTER_TO_BOOL : undefined;
    if (from.kind === "enum" && from.underlying.id === to.id && from.underlying.size < 4) return PROMOTION - 1;
    return promoted(from).id === to.id || (from.id === "float" && to.id === "double") ? PROMOTION : CONVERSION;
  }
  if (to.kind === "enum") return c.isC && isNumeric(from) ? CONVERSION : undefined;
  if (from.kind === "null" || value.zeroLiteral) return CONVERSION;
  if (from.kind === "memberPointer" && to.kind === "memberPointer") {
    const related = from.of.id === to.of.id || findBase(to.of, from.of)?.offset === 0;
    return related && from.to.id === to.to.id ? CONVERSION : undefined;
  }
  return from.kind === "pointer" && to.kind === "pointer" ? pointerRank(c, value, from, to) : undefined;
}

export const sameObject = (a: Type, b: Type) => a.id === b.id || unqualified(a).id === unqualified(b).id;

/** For a value of the type that the reference refers to, or of a class derived from it. */
export function bindingRank(value: Value, { to, rvalue }: TypeOf<"reference">): number | undefined {
  const isConstant = isConst(value.type) && !!value.place;
  if (isConstant && !isConst(to)) return undefined;
  if (isLvalue(value) ? rvalue : !rvalue && !isConst(to)) return undefined;
  if (!isLvalue(value) && !rvalue) return BINDS.anRvalueAsConst;
  return isConst(to) && !isConstant ? BINDS.addingConst : BINDS.exactly;
}

function referenceRank(c: Context, value: Value, type: TypeOf<"reference">, standardOnly: boolean): number | undefined {
  const { to, rvalue } = type;
  const related = sameObject(value.type, to) ? EXACT : baseRank(value.type, to);
  if (related !== undefined) {
    const binding = bindingRank(value, type);
    return binding && related + binding;
  }
  if (!isConst(to) && !rvalue) {
    const converted = value.type.kind === "struct" && !standardOnly ? userConversion(c, value, type) : undefined;
    return converted && converted.rank + BINDS.exactly;
  }
  const rank = conversionRank(c, value, to, standardOnly);
  return rank === undefined ? undefined : Math.floor(rank) + (rvalue ? BINDS.exactly : BINDS.anRvalueAsConst);
}

/** Undefined where there is no implicit conversion. `standardOnly` leaves out constructors and conversion functions. */
export function conversionRank(c: Context, value: Value, to: Type, standardOnly = false): number | undefined {
  c.count(value.span);
  const from = value.type;
  if (from.kind === "cursor") return EXACT;
  if (to.kind === "reference") return referenceRank(c, value, to, standardOnly);
  if (value.items) return listRank(c, value, to);
  const standard = isScalar(to) ? scalarRank(c, value, to) : from.id === to.id ? EXACT : baseRank(from, to);
  if (standard !== undefined || standardOnly) return standard;
  if (to.kind === "glm" && glmConverts(from, to)) return USER_CONVERSION;
  if (to.kind === "vector" && from.kind === "vector" && from.list && from.element.id === to.element.id)
    return USER_CONVERSION;
  return to.kind === "struct" || from.kind === "struct" ? userConversion(c, value, to)?.rank : undefined;
}
