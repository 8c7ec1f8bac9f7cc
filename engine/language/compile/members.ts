// `.`, `->`, `[]` and `*`.
import type { Span } from "../../problem";
import { CompileError, notModelled, plural, reject, rejectUnknown, replacement, typeError } from "../diagnostics";
import { movePointer } from "../runtime/blocks";
import { type Eval, halt, quote } from "../runtime/machine";
import { vectorBlock, vectorLength } from "../runtime/vectors";
import { isUnmodelledMethod, methodNames } from "../std/methods";
import { namedData } from "../std/sequences";
import type { ExpressionOf } from "../syntax/ast";
import type { Token } from "../text/lexer";
import {
  decayed,
  glmOf,
  isConst,
  isHandle,
  isIntegral,
  type Layout,
  type Member,
  quoteType,
  sizeOf,
  type Type,
  type TypeOf,
  unqualified,
  withConst,
} from "../types";
import { type Context, CURSOR } from "./context";
import { compileExpression } from "./expressions";
import { entityValue, usable } from "./names";
import { requireObject } from "./resolveType";
import { materialized, type Place, partOf, placeOf, pointee, reader, rvalue, type Value } from "./value";

const COMPONENTS = ["xyzw", "rgba", "stpq"];

/** The data members of a struct, or the components of a glm vector. */
export function membersOf(type: Type): Member[] {
  if (type.kind === "struct") return type.layout.members;
  if (type.kind !== "glm" || type.columns > 1) return [];
  const { rows, scalar } = type;
  return COMPONENTS.flatMap((names) =>
    [...names.slice(0, rows)].map((name, index) => ({ name, type: scalar, offset: index * scalar.size })),
  );
}

export function requireAccess(c: Context, layout: Layout, hidden: boolean | undefined, name: string, span: Span) {
  if (!hidden || (layout.scope && c.scope.isWithin(layout.scope))) return;
  typeError(span, `\`${name}\` is private in \`${layout.name}\`.`, "Put `public:` before it.");
}

export function memberOf(c: Context, object: Value, member: Member, span: Span): Value {
  if (object.type.kind === "struct") requireAccess(c, object.type.layout, member.hidden, member.name, span);
  return partOf(c, object, member, span);
}

export function dereference(c: Context, operand: Value, span: Span): Value {
  const pointer = rvalue(c, operand);
  const { type } = pointer;
  if (type.kind !== "pointer" || isHandle(type)) {
    typeError(
      span,
      `${c.source.quote(operand.span)} is ${quoteType(type)}, ${isHandle(type) ? "an opaque handle with nothing to read behind it" : "not a pointer"}.`,
    );
  }
  if (type.to.kind === "function") return pointer;
  if (type.to.kind === "void")
    typeError(span, "A `void*` cannot be followed.", "Cast it to a pointer to the real type first.");
  c.weight += 3;
  return {
    type: type.to,
    span,
    constant: pointer.constant,
    place: pointee(requireObject(type.to, span), reader(pointer), operand.span),
  };
}

/** What stands before the `.` or `->`, as an object. */
export function objectOf(c: Context, node: ExpressionOf<"member">): Value {
  const written = compileExpression(c, node.object);
  const { type } = written;
  const isPointer = (type.kind === "pointer" && !isHandle(type)) || (type.kind === "array" && !type.std && node.arrow);
  if (isPointer !== node.arrow && !isHandle(type) && node.name.text !== CURSOR) {
    const [wrong, right] = node.arrow ? ["->", "."] : [".", "->"];
    const { endLine: line, endColumn: column } = node.object.span;
    const between = { line, column, endLine: node.name.line, endColumn: node.name.column };
    const quickFixes = c.source.slice(between) === wrong ? [replacement(between, right)] : undefined;
    const message = `${c.source.quote(written.span)} is ${quoteType(type)}, ${isPointer ? "" : "not "}a pointer, so it takes \`${right}\` and not \`${wrong}\`.`;
    reject("PG-type", node.span, message, quickFixes && { quickFixes });
  }
  const object = isPointer ? dereference(c, written, written.span) : written;
  c.observe(node.name, { object: object.type });
  c.observeStruct(object.type);
  return object;
}

export function rejectMember(type: Type, name: Token): never {
  if (name.text === CURSOR || (type.kind === "struct" && type.layout.damaged)) throw new CompileError();
  const shown = quoteType(unqualified(type));
  if (isUnmodelledMethod(type, name.text)) notModelled(name, `The member \`${name.text}\` of ${shown}`);
  if (methodNames(type).includes(name.text))
    typeError(name, `\`${name.text}\` is a function.`, `Call it: \`${name.text}()\`.`);
  const inner = type.kind === "struct" ? (type.layout.scope?.ownNames() ?? []) : [];
  const names = [...membersOf(type).map((member) => member.name), ...inner, ...methodNames(type)];
  const swizzle = type.kind === "glm" && /^([xyzw]{2,4}|[rgba]{2,4})$/.test(name.text);
  const hint = swizzle ? " glm has no swizzles here; build the vector from its components." : "";
  rejectUnknown(name, name.text, `${shown} has no member \`${name.text}\`.${hint}`, swizzle ? [] : names);
}

export function memberValue(c: Context, object: Value, name: Token, span: Span): Value {
  const { type } = object;
  const members = membersOf(type);
  c.count(span, members.length >> 4);
  const member = members.find((each) => each.name === name.text);
  if (member) return memberOf(c, object, member, span);
  const entity = type.kind === "struct" ? type.layout.scope?.own(name.text) : undefined;
  if (!entity) rejectMember(type, name);
  if (entity.kind === "functions") typeError(name, `\`${name.text}\` is a function.`, `Call it: \`${name.text}()\`.`);
  return entityValue(c, usable(entity, name), span);
}

function outOfBounds(index: number, length: number, subject: Span, at: Span): never {
  const valid = length ? `, so its indices run from 0 to ${length - 1}` : "";
  halt(
    "PG-out-of-bounds",
    at,
    `The index ${index} is out of bounds: ${quote(subject)} has ${plural(length, "element")}${valid}.`,
  );
}

/** An element of something whose length is part of its type. `&` may reach one past the end. */
function fixedElement(base: Place, index: Eval, length: number, stride: number, subject: Span, at: Span): Place {
  const step = (locate: Eval, last: number) => () => {
    const start = locate();
    const position = index();
    return position >= 0 && position <= last ? start + position * stride : outOfBounds(position, length, subject, at);
  };
  return { address: step(base.address, length - 1), pointer: () => step(base.pointer(), length) };
}

function vectorElement(c: Context, vector: Value, { element }: TypeOf<"vector">, index: Eval, at: Span): Place {
  const locate = placeOf(c, vector).address;
  const stride = sizeOf(element);
  c.weight += 3;
  return {
    address: () => {
      const start = locate();
      const position = index();
      const length = vectorLength(start);
      if (!(position >= 0 && position < length)) outOfBounds(position, length, vector.span, at);
      return (vectorBlock(start)?.start ?? 0) + position * stride;
    },
    pointer() {
      const data = namedData(vector, element);
      return () => {
        const start = locate();
        const position = index();
        const length = vectorLength(start);
        return position >= 0 && position <= length
          ? data(start) + position * stride
          : outOfBounds(position, length, vector.span, at);
      };
    },
  };
}

export function elementOf(c: Context, container: Value, position: Value, span: Span): Value {
  const { type } = container;
  if (isIntegral(type) && decayed(position.type).kind === "pointer") return elementOf(c, position, container, span);
  const indexValue = rvalue(c, position);
  const isClass = type.kind === "vector" || type.kind === "glm" || (type.kind === "array" && type.std);
  if (!isIntegral(indexValue.type) && !(isClass && indexValue.type.kind === "float")) {
    typeError(
      position.span,
      `An index must be an integer, but ${c.source.quote(position.span)} is ${quoteType(position.type)}.`,
    );
  }
  const read = reader(indexValue);
  const index = indexValue.type.kind === "float" ? () => Math.trunc(read()) : read;
  const constant = container.constant && indexValue.constant;
  if (type.kind === "vector") {
    return { type: withConst(type.element, !!type.const), span, place: vectorElement(c, container, type, index, span) };
  }
  if (type.kind === "array" || type.kind === "glm") {
    const isMatrix = type.kind === "glm" && type.columns > 1;
    const part = type.kind === "array" ? type.element : isMatrix ? glmOf(type.scalar, type.rows) : type.scalar;
    const length = type.kind === "array" ? type.length : isMatrix ? type.columns : type.rows;
    const element = withConst(part, isConst(type));
    const { known } = indexValue;
    if (known !== undefined && Number.isInteger(known) && known >= 0 && known < length) {
      return partOf(c, container, { type: element, offset: known * sizeOf(element) }, span);
    }
    const base = placeOf(c, materialized(c, container));
    return {
      type: element,
      span,
      constant,
      place: fixedElement(base, index, length, sizeOf(element), container.span, span),
    };
  }
  if (type.kind !== "pointer" || isHandle(type))
    typeError(span, `${c.source.quote(container.span)} is ${quoteType(type)}, which has no elements.`);
  const base = reader(container);
  const stride = sizeOf(requireObject(type.to, span));
  c.weight += 4;
  const pointer = () => movePointer(base(), Number(index()) * stride, span);
  return { type: type.to, span, constant, place: pointee(type.to, pointer, container.span) };
}
