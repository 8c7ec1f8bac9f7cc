// Making objects from arguments in parentheses, and from a declaration's initializer.
import type { Span } from "../../problem";
import { CompileError, typeError } from "../diagnostics";
import { constructGlm } from "../glm/construct";
import type { Build } from "../runtime/machine";
import { constructThread } from "../std/threads";
import { constructVector } from "../std/vectorConstruction";
import type { Initializer } from "../syntax/ast";
import { defined, isScalar, quoteType, type Type, type TypeOf, unqualified } from "../types";
import { fromParentheses, isAggregate } from "./aggregates";
import { cast } from "./casts";
import { deduceArguments } from "./classDeduction";
import { callChosenConstructor, callConstructor } from "./constructors";
import type { Context } from "./context";
import { convert, initializer, rejectConversion } from "./convert";
import { aroundBase, defaultConstructor, layoutNeedsConstruction, prepared } from "./defaults";
import { compileExpression } from "./expressions";
import { checkForeignEnum } from "./foreignEnum";
import { findBase } from "./hierarchy";
import { fromList } from "./lists";
import { bestOf, candidates, chooseOverload } from "./overloads";
import { compileList } from "./packs";
import { CONVERSION, conversionRank, USER_CONVERSION } from "./ranks";
import { requireObject } from "./resolveType";
import type { Entity } from "./scope";
import { specialNames } from "./specialMembers";
import { viaFunction } from "./userConversions";
import { builderOf, knownValue, type Value } from "./value";
import { requireConcrete } from "./virtuals";

export type Struct = TypeOf<"struct">;

/** Whether `T x;` does more than leave its bytes without a value. */
export function needsConstruction(type: Type): boolean {
  if (type.kind === "array") return needsConstruction(type.element);
  return type.kind === "struct" ? layoutNeedsConstruction(type.layout) : !isScalar(type) && type.kind !== "glm";
}

/** `T x{};` */
export const valueInitialized = (c: Context, type: Type, span: Span): Build =>
  prepared(c, type, span, !defaultConstructor(c, type, span));

/** `static T x;` */
export const zeroInitialized = (c: Context, type: Type, span: Span) => prepared(c, type, span, true);

export interface Manner {
  /** Explicit constructors are out. */
  implicit?: boolean;
  braced?: boolean;
}

/** With one argument, the copy and move constructors that the compiler writes are candidates too. */
function constructFromOne(c: Context, type: Struct, value: Value, span: Span, manner: Manner): Value {
  const call = { args: [value], span };
  const others = type.layout.constructors.filter((overload) => !specialNames(overload).length);
  const best = bestOf(c, candidates(c, others, call), 1);
  const rank = best[0]?.ranks[1] ?? Infinity;
  if (rank >= CONVERSION && findBase(value.type, type)) return convert(c, value, type);
  const converted = rank >= USER_CONVERSION ? viaFunction(c, value, type, true) : undefined;
  if (converted) return convert(c, converted, type);
  if (best.length === 1) return callChosenConstructor(c, type, best[0].overload, call, manner);
  if (!best.length && value.items && conversionRank(c, value, type) !== undefined)
    return fromList(c, value, type, "copy");
  if (isAggregate(type)) return fromParentheses(c, type, [value], span);
  if (!others.length) return convert(c, value, type);
  return callChosenConstructor(c, type, chooseOverload(c, others, call), call, manner);
}

function constructStruct(c: Context, type: Struct, args: Value[], span: Span, manner: Manner): Value {
  const { damaged, constructors } = defined(type.layout);
  if (damaged) throw new CompileError();
  if (args.length === 1) return constructFromOne(c, type, args[0], span, manner);
  if (constructors.length) return callConstructor(c, type, args, span, manner);
  if (isAggregate(type)) return fromParentheses(c, type, args, span);
  typeError(span, `${quoteType(type)} has no constructor that takes ${args.length} arguments.`);
}

/** `T(args…)` */
export function construct(c: Context, target: Type, args: Value[], span: Span, manner: Manner = {}): Value {
  const type = unqualified(target);
  const [first] = args;
  if (isScalar(type) || type.kind === "void" || type.kind === "reference") {
    if (args.length > 1) typeError(span, `${quoteType(type)} is a single value, but is given ${args.length}.`);
    if (!first && type.kind === "reference") typeError(span, "A reference must be given something to refer to.");
    if (first?.items) return fromList(c, first, type, "direct");
    return first ? cast(c, "c", first, type, span) : knownValue(type, 0, span);
  }
  if (!first) {
    const own = defaultConstructor(c, type, span);
    if (own && type.kind === "struct") return callChosenConstructor(c, type, own, { args, span }, manner);
    return { type, span, build: valueInitialized(c, type, span), constant: true };
  }
  if (args.length === 1 && first.type.id === type.id) return convert(c, first, type);
  const base = type.kind === "struct" && !type.layout.constructors.length && defined(type.layout).madeAs;
  if (base) return aroundBase(c, type, construct(c, base, args, span, manner));
  if (type.kind === "struct") return constructStruct(c, type, args, span, manner);
  const converted =
    args.length === 1 && first.type.kind === "struct"
      ? (viaFunction(c, first, type, true) ?? (findBase(first.type, type) && first))
      : undefined;
  if (converted) return convert(c, converted, type);
  switch (type.kind) {
    case "glm":
      return constructGlm(c, type, args, span, true);
    case "vector":
      return constructVector(c, type, args, span);
    case "thread":
      return constructThread(c, args, span);
  }
  return args.length === 1 && first.items ? fromList(c, first, type, "direct") : rejectConversion(c, first, type);
}

/** An initializer whose expressions are compiled, so that a type can be deduced from them. */
export interface Given {
  style: Initializer["style"];
  values: Value[];
  span: Span;
}

/** `T(…)` or `T{…}` as an expression. A template takes its arguments from what is given. */
export function constructNamed(
  c: Context,
  entity: Entity & { kind: "type" | "template" },
  given: Given,
  span: Span,
): Value {
  const type = entity.kind === "template" ? deduceArguments(c, entity, given) : entity.type;
  if (type.kind !== "void" && !(type.kind === "array" && type.length < 0))
    requireConcrete(requireObject(type, span), span);
  const isList = given.style === "braces" && type.kind !== "void";
  return {
    ...(isList
      ? fromList(c, given.values[0], type, "direct")
      : construct(c, type, given.style === "braces" ? [] : given.values, span)),
    span,
  };
}

export function compileInitializer(c: Context, node: Initializer): Given {
  if (node.style !== "parentheses")
    return { style: node.style, values: [compileExpression(c, node.value)], span: node.value.span };
  return { style: node.style, values: compileList(c, node.values), span: node.span };
}

/** The first value of something of `type`, which is no reference. */
export function initialValue(c: Context, type: Type, { style, values, span }: Given, what: string): Value {
  if (values.length === 1) checkForeignEnum(c, values[0].items?.[0]?.value ?? values[0], type);
  if (style === "braces") return fromList(c, values[0], type, "direct", what);
  if (style === "copy") return convert(c, values[0], type, what);
  if (isScalar(type) && values.length === 1)
    return convert(c, viaFunction(c, values[0], type, true) ?? values[0], type, what);
  return construct(c, type, values, span);
}

/** What a reference is bound to. */
export function boundValue({ style, values, span }: Given): Value {
  if (values.length !== 1) typeError(span, "A reference refers to exactly one thing.");
  const items = values[0].items;
  return style === "braces" && items?.length === 1 && !items[0].designator ? items[0].value : values[0];
}

export function initializerFor(c: Context, type: Type, node: Initializer | undefined, span: Span, what: string): Build {
  if (!node) return prepared(c, type, span, false);
  c.descend(span);
  const given = compileInitializer(c, node);
  return c.ascend(
    type.kind === "reference"
      ? initializer(c, boundValue(given), type, what)
      : builderOf(initialValue(c, type, given, what)),
  );
}
