import type { Span } from "../../problem";
import { notModelled, reject, typeError } from "../diagnostics";
import { machine } from "../runtime/machine";
import { memoryLimitMessage } from "../runtime/memory";
import { type Expression, lastPart, namedType, type TypeNode } from "../syntax/ast";
import {
  arrayOf,
  DECLTYPE_AUTO,
  decayed,
  defined,
  functionOf,
  isCArray,
  isConst,
  isIntegral,
  memberPointerTo,
  pointerTo,
  quoteType,
  referenceTo,
  sizeOf,
  type Type,
  unqualified,
  withConst,
} from "../types";
import { type Context, tagKey } from "./context";
import { compileExpression } from "./expressions";
import { decayedFunction, functionValueType } from "./functionPointers";
import { lookUp } from "./names";
import { expandType } from "./packs";
import type { Entity } from "./scope";
import { announceByUse } from "./structs";
import { asOperand } from "./userConversions";
import { constantOf, type Value } from "./value";

const LONGEST_TYPE = 2000;

/** Rejects a type that no object can have. */
export function requireObject(type: Type, span: Span): Type {
  if (type.id.length > LONGEST_TYPE)
    reject("PG-limit-nesting", span, "This type is nested more deeply than the playground allows.");
  if (type.kind === "void" || type.kind === "auto" || type.kind === "function")
    typeError(span, `No object can have the type ${quoteType(type)} here.`);
  if (type.kind === "struct" && !defined(type.layout).complete)
    typeError(
      span,
      `${quoteType(type)} is not completely defined at this point.`,
      "Use a pointer, or define it first.",
    );
  if (type.kind === "array" && type.length < 0)
    typeError(span, "This array needs a length, or a list of elements to take it from.");
  if (sizeOf(type) > machine.limits.bytes)
    reject("PG-limit-memory", span, memoryLimitMessage(), { fix: "Use a smaller array." });
  return type;
}

export function integerConstant(c: Context, node: Expression, what: string): number {
  const { unevaluated } = c;
  c.unevaluated = false;
  const value = asOperand(c, compileExpression(c, node));
  c.unevaluated = unevaluated;
  const known = isIntegral(value.type) || value.type.kind === "enum" ? constantOf(c, value) : undefined;
  if (known !== undefined) return known;
  if (what === "An array's length" && isIntegral(value.type) && !c.scope.isNamespace && !c.scope.struct && !c.muted)
    notModelled(node.span, "An inner length of an array that is not a constant", "Use one index, or a `std::vector`.");
  typeError(node.span, `${what} must be an integer constant, and ${c.source.quote(node.span)} is not one.`);
}

export function arrayType(element: Type, length: number, span: Span, std = false): Type {
  if (element.kind === "reference") typeError(span, "There are no arrays of references.");
  if (length < 0) typeError(span, `An array cannot have ${length} elements.`);
  return requireObject(arrayOf(requireObject(element, span), Number(length), std), span);
}

/** The class template in `std::array a = {…}`, whose arguments the initializer must give. */
export function bareTemplate(c: Context, node: TypeNode): (Entity & { kind: "template" }) | undefined {
  if (node.kind === "const") return bareTemplate(c, node.of);
  const entity =
    node.kind === "named" && !node.tag && !lastPart(node.name).templateArguments ? lookUp(c, node.name) : undefined;
  return entity?.kind === "template" ? entity : undefined;
}

/** What `decltype` says of it. `asNamed` is for a name or a member without parentheses around it. */
export function declaredTypeOf(value: Value, asNamed = true): Type {
  const { type, declared, isFunction } = value;
  if (isFunction && type.kind === "pointer") return type.to;
  if (asNamed && declared) return declared;
  return value.place ? referenceTo(type, value.expiring) : type;
}

function resolveNamed(c: Context, { name, tag, span }: TypeNode & { kind: "named" }): Type {
  const { token } = name.parts[0];
  if (tag && name.parts.length === 1 && !name.parts[0].templateArguments) {
    const isTag = (each: Entity) =>
      each.kind !== "variable" && each.kind !== "functions" && each.kind !== "member" && each.kind !== "builtin";
    const found = c.scope.find(tagKey(token.text)) ?? c.scope.find(token.text, isTag);
    if (found?.kind === "type") return found.type;
    if (!found && tag !== "enum") return announceByUse(c, token);
  }
  const entity = lookUp(c, name);
  if (entity.kind === "type") return entity.type;
  const text = c.source.quote(span);
  typeError(span, entity.kind === "template" ? `${text} needs its template arguments here.` : `${text} is not a type.`);
}

/** An array parameter is a pointer. */
export function parameterType(c: Context, node: TypeNode): Type {
  const type = node.kind === "array" ? pointerTo(resolveType(c, node.of)) : resolveType(c, node);
  if (type.kind === "void") typeError(node.span, "A parameter cannot be `void`.");
  return isCArray(type) ? decayed(type) : type.kind === "function" ? pointerTo(type) : type;
}

export function resolveType(c: Context, node: TypeNode): Type {
  switch (node.kind) {
    case "builtin":
      return node.type;
    case "named":
      return resolveNamed(c, node);
    case "decltype":
      return c.withoutEvaluating(() => {
        const value = compileExpression(c, node.of);
        if (value.builtin && !value.overloads) decayedFunction(c, value);
        const pointer = value.overloads && functionValueType(c, value);
        if (!pointer) return declaredTypeOf(value);
        return node.of.kind === "name" && pointer.kind === "pointer" ? pointer.to : pointer;
      });
    case "expansion":
      return typeError(node.span, "A `...` cannot stand here.");
    case "memberPointer":
      return memberPointerTo(resolveType(c, namedType(node.owner)), resolveType(c, node.of));
    case "const":
      return withConst(resolveType(c, node.of));
    case "pointer": {
      const to = resolveType(c, node.of);
      return to.kind === "reference" ? typeError(node.span, "There are no pointers to references.") : pointerTo(to);
    }
    case "reference": {
      const to = resolveType(c, node.of);
      // A reference to a function behaves as a pointer to it does.
      if (to.kind === "function") return pointerTo(to);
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
        node.parameters.flatMap(({ type }) => expandType(c, type, parameterType)),
        node,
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
  if (value.builtin && !value.overloads) decayedFunction(c, value);
  const actual = value.overloads ? functionValueType(c, value) : value.type;
  if (!actual) typeError(value.span, `${text()} is overloaded, so \`auto\` cannot choose.`);
  if (pattern.id === DECLTYPE_AUTO.id) return value.overloads || value.isFunction ? actual : declaredTypeOf(value);
  let type: Type | undefined;
  if (pattern.kind !== "reference") type = match(pattern, decayed(actual));
  else {
    const to = match(pattern.to, value.place ? actual : unqualified(actual));
    const forwards = pattern.rvalue && !isConst(pattern.to) && value.place && !value.expiring;
    type = to && referenceTo(to, (pattern.rvalue && !forwards) || !!value.overloads);
  }
  return type ?? typeError(value.span, `${quoteType(pattern)} does not fit ${text()}, which is ${quoteType(actual)}.`);
}
