import { conversion } from "../runtime/arithmetic";
import { type Arithmetic, isArithmetic, isNumeric, quoteType, spell, type Type, unqualified } from "../types";
import type { Context } from "./context";
import { arithmeticOf } from "./convert";
import { constantIfAny, type Value } from "./value";

function holdsEvery(from: Arithmetic, to: Arithmetic): boolean {
  if (from.kind !== to.kind) return false;
  if (from.kind === "float" || to.kind === "float") return to.size >= from.size;
  if (from.id === "bool" || to.id === "bool") return from.id === "bool";
  return from.signed === to.signed ? to.size >= from.size : to.signed && to.size > from.size;
}

function holdsConstant(value: number, from: Arithmetic, to: Arithmetic): boolean {
  if (from.kind === "float")
    return to.kind === "float" && (Number.isFinite(Math.fround(value)) || !Number.isFinite(value));
  const converted = conversion(from, to)?.(value) ?? value;
  return converted >= value && converted <= value;
}

/** Warns where g++ complains about a value in braces. */
export function checkNarrowing(c: Context, value: Value, to: Type) {
  if (!isNumeric(value.type) || !isArithmetic(to)) return;
  const from = arithmeticOf(value.type);
  if (holdsEvery(from, to) || (value.type.kind === "enum" && holdsEvery(value.type.promoted, to))) return;
  const constant = constantIfAny(c, value);
  if (constant !== undefined && holdsConstant(constant, from, to)) return;
  const target = unqualified(to);
  const types = `from ${quoteType(unqualified(value.type))} to ${quoteType(target)}`;
  c.warn(
    "PG-narrowing",
    value.span,
    `${c.source.quote(value.span)} is narrowed ${types} inside braces, which C++ does not allow.`,
    {
      fix: `Write the conversion out: \`static_cast<${spell(target)}>(…)\`.`,
    },
  );
}
