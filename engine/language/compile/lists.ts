// Initialization from a braced list.

import { typeError } from "../diagnostics";
import { constructGlm } from "../glm/construct";
import { type Build, charge } from "../runtime/machine";
import { copyBytes, fillBytes } from "../runtime/memory";
import { vectorFromItems } from "../std/vectorConstruction";
import { arrayOf, isCArray, isScalar, quoteType, sizeOf, type Type, type TypeOf, unqualified } from "../types";
import { fromAggregateList, isAggregate, wasAggregate } from "./aggregates";
import { construct } from "./construct";
import { callChosenConstructor } from "./constructors";
import type { Context } from "./context";
import { convert, initializer, rejectConversion } from "./convert";
import { aroundBase } from "./defaults";
import { checkForeignEnum } from "./foreignEnum";
import { isSameOrDerived } from "./hierarchy";
import { listConstructors } from "./listRanks";
import { checkNarrowing } from "./narrowing";
import { viaFunction } from "./userConversions";
import { placeOf, type Value } from "./value";

export const isCharacters = (type: Type) => isCArray(type) && type.element.kind === "int" && type.element.size === 1;

export const isDeeplyConstant = (value: Value): boolean =>
  value.items ? value.items.every((item) => isDeeplyConstant(item.value)) : !!value.constant;

/** One element or member from one item. */
export function fromItem(c: Context, value: Value, type: Type, what: string): Build {
  const build = initializer(c, value, type, what);
  if (!c.isC) checkNarrowing(c, value, type);
  checkForeignEnum(c, value, type);
  return build;
}

function fromString(c: Context, literal: Value, to: TypeOf<"array">): Value {
  if (!isCharacters(to)) rejectConversion(c, literal, to);
  const size = sizeOf(literal.type);
  const length = to.length < 0 ? size : to.length;
  if (length < size - Number(c.isC))
    typeError(
      literal.span,
      `This string needs ${size} characters with its final zero, but ${quoteType(to)} has ${length}.`,
    );
  const locate = placeOf(c, literal).address;
  const build = (address: number) => {
    charge(4);
    fillBytes(address, length);
    copyBytes(address, locate(), Math.min(size, length));
  };
  return { type: arrayOf(to.element, length), span: literal.span, constant: true, build };
}

/** `T x = {…}` is of the style "copy", and `T x{…}` is "direct". The result's type has its length where `to` lacks one. */
export function fromList(c: Context, list: Value, target: Type, style: "copy" | "direct", what = "this"): Value {
  const to = unqualified(target);
  const { items, span } = list;
  if (!items) return to.kind === "array" ? fromString(c, list, to) : rejectConversion(c, list, to, what);
  const values = items.map((item) => item.value);
  const designator = items.find((item) => item.designator)?.designator;
  if (values.length === 1 && !designator) {
    if (to.kind === "array" && values[0].text !== undefined && isCharacters(to)) return fromString(c, values[0], to);
    const isWhole = isAggregate(to) ? isSameOrDerived(values[0].type, to) : values[0].type.id === to.id;
    if (isWhole && !isCArray(to)) return convert(c, values[0], to, what);
  }
  if (to.kind === "struct" && to.layout.madeAs)
    return aroundBase(c, to, fromList(c, list, to.layout.madeAs, style, what));
  if (isAggregate(to)) return fromAggregateList(c, list, items, to);
  if (to.kind === "struct" && wasAggregate(to) && (values.length || !listConstructors(c, to, list).best.length))
    return fromAggregateList(c, list, items, to);
  if (designator && to.kind !== "vector")
    typeError(designator, `${quoteType(to)} is not a plain struct, so it takes no designators.`);
  if (designator)
    typeError(designator, `${quoteType(to)} has elements, not members: put this one in braces of its own.`);
  if (to.kind === "struct" && to.layout.constructors.length && !to.layout.damaged) {
    const { best, call } = listConstructors(c, to, list);
    const manner = { implicit: style === "copy", braced: true };
    if (best.length === 1 && call.args.length) return callChosenConstructor(c, to, best[0], call, manner);
  }
  if (!values.length) return construct(c, to, [], span);
  if (isScalar(to)) {
    if (values.length > 1)
      typeError(
        span,
        `${what[0].toUpperCase()}${what.slice(1)} is ${quoteType(to)}, a single value, but is given ${values.length} in braces.`,
      );
    if (values[0].items && !c.isC) typeError(span, `There are too many braces around this ${quoteType(to)}.`);
    if (style === "direct" && to.kind === "enum" && (to.scoped || to.underlying.size !== 4))
      return construct(c, to, values, span);
    const value = convert(c, viaFunction(c, values[0], to, style === "direct") ?? values[0], to, what);
    if (!c.isC) checkNarrowing(c, values[0], to);
    return value;
  }
  if (to.kind === "vector") return vectorFromItems(c, to, values, span, style);
  if (to.kind === "glm") return constructGlm(c, to, values, span, style === "direct", true);
  return construct(c, to, values, span, { implicit: style === "copy", braced: true });
}
