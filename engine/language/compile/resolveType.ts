import { MAX_MEMORY_BYTES } from "../../limits";
import { NOT_MODELLED, type Span } from "../../problem";
import { reject, typeError } from "../diagnostics";
import { MEMORY_LIMIT_MESSAGE } from "../runtime/memory";
import { instantiateStandard } from "../std/templates";
import type { Expression, Parameter, TemplateArgument, TypeNode } from "../syntax/ast";
import {
  arrayOf,
  decayed,
  functionOf,
  isCArray,
  isConst,
  isIntegral,
  pointerTo,
  quoteType,
  referenceTo,
  sizeOf,
  type Type,
  unqualified,
  withConst,
} from "../types";
import type { Context } from "./context";
import { compileExpression } from "./expressions";
import { lookUp } from "./names";
import type { Entity } from "./scope";
import { constantOf, type Value } from "./value";

const LONGEST_TYPE = 2000;

/** Rejects a type that no object can have. */
export function requireObject(type: Type, span: Span): Type {
  if (type.id.length > LONGEST_TYPE)
    reject("PG-limit-nesting", span, "This type is nested more deeply than the playground allows.");
  if (type.kind === "void" || type.kind === "auto" || type.kind === "function")
    typeError(span, `No object can have the type ${quoteType(type)} here.`);
  if (type.kind === "struct" && !type.layout.complete)
    typeError(
      span,
      `${quoteType(type)} is not completely defined at this point.`,
      "Use a pointer, or define it first.",
    );
  if (type.kind === "array" && type.length < 0)
    typeError(span, "This array needs a length, or a list of elements to take it from.");
  if (sizeOf(type) > MAX_MEMORY_BYTES)
    reject("PG-limit-memory", span, MEMORY_LIMIT_MESSAGE, { fix: "Use a smaller array." });
  return type;
}

export function integerConstant(c: Context, node: Expression, what: string): number {
  const value = compileExpression(c, node);
  const known = isIntegral(value.type) || value.type.kind === "enum" ? constantOf(c, value) : undefined;
  if (known !== undefined) return known;
  if (what === "An array's length" && isIntegral(value.type)) {
    const message =
      "This array's length is not a constant. g++ allows that as an extension, which the playground does not model.";
    reject(NOT_MODELLED, node.span, message, { fix: "Make the length `constexpr`, or use a `std::vector`." });
  }
  typeError(node.span, `${what} must be an integer constant, and ${c.source.quote(node.span)} is not one.`);
}

export function arrayType(element: Type, length: number, span: Span, std = false): Type {
  if (element.kind === "reference") typeError(span, "There are no arrays of references.");
  if (length < 0) typeError(span, `An array cannot have ${length} elements.`);
  return requireObject(arrayOf(requireObject(element, span), Number(length), std), span);
}

export function instantiate(c: Context, name: string, list: TemplateArgument[], span: Span): Entity {
  const values = list.map((argument) => {
    if ("type" in argument) return resolveType(c, argument.type);
    return integerConstant(c, argument.value, "This template argument");
  });
  return instantiateStandard(name, values, span);
}

/** An array parameter is a pointer. */
export function parameterType(c: Context, { type: node }: Pick<Parameter, "type">): Type {
  const type = resolveType(c, node);
  if (type.kind === "void") typeError(node.span, "A parameter cannot be `void`.");
  return isCArray(type) ? decayed(type) : type;
}

export function resolveType(c: Context, node: TypeNode): Type {
  switch (node.kind) {
    case "builtin":
      return node.type;
    case "named": {
      const entity = lookUp(c, node.name);
      if (entity.kind === "type") return entity.type;
      const text = c.source.quote(node.span);
      return typeError(
        node.span,
        entity.kind === "template" ? `${text} needs its template arguments here.` : `${text} is not a type.`,
      );
    }
    case "decltype": {
      const value = compileExpression(c, node.of);
      if (node.of.kind === "name") return value.variable?.type ?? value.type;
      return value.place && node.of.kind !== "member" ? referenceTo(value.type, value.expiring) : value.type;
    }
    case "const":
      return withConst(resolveType(c, node.of));
    case "pointer": {
      const to = resolveType(c, node.of);
      return to.kind === "reference" ? typeError(node.span, "There are no pointers to references.") : pointerTo(to);
    }
    case "reference": {
      const to = resolveType(c, node.of);
      return to.kind === "void"
        ? typeError(node.span, "There are no references to `void`.")
        : referenceTo(to, node.rvalue);
    }
    case "array": {
      const element = resolveType(c, node.of);
      if (!node.length) return arrayOf(requireObject(element, node.span), -1);
      return arrayType(element, integerConstant(c, node.length, "An array's length"), node.span);
    }
    case "function": {
      const type = functionOf(
        resolveType(c, node.of),
        node.parameters.map((parameter) => parameterType(c, parameter)),
      );
      requireObject(pointerTo(type), node.span);
      return type;
    }
  }
}

export const hasAuto = (type: Type): boolean =>
  type.kind === "auto" || ((type.kind === "pointer" || type.kind === "reference") && hasAuto(type.to));

function match(pattern: Type, actual: Type): Type | undefined {
  if (pattern.kind === "auto") return withConst(actual, !!pattern.const);
  if (pattern.kind !== "pointer" || actual.kind !== "pointer") return undefined;
  const to = match(pattern.to, actual.to);
  return to && withConst(pointerTo(to), !!pattern.const);
}

/** What `auto`, `const auto&` or `auto*` stands for, given this value. */
export function deduce(c: Context, pattern: Type, value: Value): Type {
  const text = () => c.source.quote(value.span);
  if (value.items) typeError(value.span, "`auto` cannot take a type from a braced list here.", "Name the type.");
  if (value.type.kind === "void") typeError(value.span, `${text()} gives no value, so \`auto\` has no type to take.`);
  if (value.overloads && value.overloads.length > 1)
    typeError(value.span, `${text()} is overloaded, so \`auto\` cannot choose.`);
  const actual = value.overloads ? pointerTo(value.type) : value.type;
  let type: Type | undefined;
  if (pattern.kind !== "reference") type = match(pattern, decayed(actual));
  else {
    const to = match(pattern.to, value.place ? actual : unqualified(actual));
    const forwards = pattern.rvalue && !isConst(pattern.to) && value.place && !value.expiring;
    type = to && referenceTo(to, (pattern.rvalue && !forwards) || !!value.overloads);
  }
  return type ?? typeError(value.span, `${quoteType(pattern)} does not fit ${text()}, which is ${quoteType(actual)}.`);
}
