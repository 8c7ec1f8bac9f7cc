// The class templates of std, with written or with deduced arguments.

import type { Span } from "../../problem";
import type { Given } from "../compile/construct";
import type { Context } from "../compile/context";
import { unary } from "../compile/operators";
import { arrayType, requireObject } from "../compile/resolveType";
import type { Entity } from "../compile/scope";
import { notModelled, typeError } from "../diagnostics";
import { decayed, isArithmetic, isCArray, listOf, quoteType, type Type, vectorOf, withConst } from "../types";
import { typedNumber } from "./namespaces";

function instantiateType(name: string, values: (Type | number)[], span: Span): Type | undefined {
  const types = values.filter((value) => typeof value === "object");
  const [first, second] = values;
  if (typeof first !== "object") return undefined;
  if (name === "std::array")
    return values.length === 2 && typeof second !== "object" ? arrayType(first, second, span, true) : undefined;
  if (types.length < values.length) return undefined;
  if (types.length > 1 && name === "std::vector" && !types[1].id.startsWith("std::allocator#"))
    notModelled(span, "A vector with an allocator of its own");
  if (types.length > (name === "std::vector" ? 2 : 1)) return undefined;
  if (first.kind === "reference" || (first.const && name === "std::vector") || isCArray(first))
    typeError(span, `\`${name}\` cannot hold ${quoteType(first)}.`);
  // A struct may hold a vector of itself.
  const element = first.kind === "struct" ? first : requireObject(first, span);
  return name === "std::vector" ? vectorOf(element) : listOf(element);
}

export function instantiateStandard(name: string, values: (Type | number)[], span: Span): Entity {
  const [first] = values;
  if (typeof first === "object" && first.kind === "float" && values.length === 1 && name.startsWith("std::numbers"))
    return typedNumber(name, first);
  const type = name.startsWith("std::numbers") ? undefined : instantiateType(name, values, span);
  if (type) return { kind: "type", type: requireObject(type, span) };
  const fix = name === "std::array" ? "Give a type and a length, as in `std::array<float, 4>`." : undefined;
  typeError(span, `These are not template arguments that \`${name}\` takes.`, fix);
}

/** The type of `std::array a = {1, 2}`. */
export function deduceClass(c: Context, name: string, { values, style, span }: Given): Type {
  const items = style === "parentheses" ? undefined : values[0].items;
  const args = items?.map((item) => item.value) ?? values;
  const types = args.map((value) => decayed(value.type));
  const [first] = types;
  if (!first || types.some(({ kind }) => kind === "braces" || kind === "cursor")) {
    typeError(span, "The type of the elements cannot be worked out from this.", "Write the type out.");
  }
  if (types.length === 1 && first.id.startsWith(`${name}<`)) return first;
  if (name === "std::vector" && !items && types.length === 2)
    return vectorOf(
      isArithmetic(first) ? types[1] : decayed(c.withoutEvaluating(() => unary(c, "*", args[0], span)).type),
    );
  const odd = args.find((_, index) => types[index].id !== first.id);
  if (odd) {
    const message = `The elements must all have one type, but the first is ${quoteType(first)} and ${c.source.quote(odd.span)} is ${quoteType(decayed(odd.type))}.`;
    typeError(odd.span, message, "Write the type out, or make the elements alike.");
  }
  if (!items) typeError(span, `The template arguments of \`${name}\` cannot be worked out from this.`);
  if (name === "std::vector") return vectorOf(requireObject(first, span));
  return name === "std::array"
    ? arrayType(first, args.length, span, true)
    : withConst(arrayType(first, args.length, span, true));
}
