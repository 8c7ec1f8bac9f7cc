// `.`, `->`, `[]` and `*`.

import { NOT_MODELLED, type Span } from "../../problem";
import {
  CompileError,
  closestName,
  notModelled,
  plural,
  reject,
  rejectUnknown,
  replacement,
  typeError,
} from "../diagnostics";
import { movePointer } from "../runtime/blocks";
import { type Eval, halt, quote } from "../runtime/machine";
import { vectorLength, vectorStart } from "../runtime/vectors";
import { isUnmodelledMethod, methodNames } from "../std/methods";
import { declarationOfVector, namedData } from "../std/sequences";
import type { ExpressionOf } from "../syntax/ast";
import type { Token } from "../text/lexer";
import {
  type Arithmetic,
  decayed,
  defined,
  glmOf,
  INT,
  isConst,
  isHandle,
  isIntegral,
  LONG,
  type Member,
  quoteType,
  sizeOf,
  type Type,
  type TypeOf,
  unqualified,
  withConst,
} from "../types";
import { elementAt, elementOfVector, moved } from "../wasm/accesses";
import { described, numbersOf } from "../wasm/forms";
import { type Context, CURSOR } from "./context";
import { convertNumber } from "./convert";
import { compileExpression } from "./expressions";
import { ancestors, asBase, memberScope, requireAccess } from "./hierarchy";
import { entityValue, lookUp, usable } from "./names";
import { requireObject } from "./resolveType";
import { type Entity, Scope } from "./scope";
import { asOperand } from "./userConversions";
import { tryUserOperator } from "./userOperators";
import { materialized, type Place, partOf, placeOf, pointee, reader, rvalue, type Value } from "./value";

const COMPONENTS = ["xyzw", "rgba", "stpq"];

/** The data members of a struct, or the components of a glm vector. */
export function membersOf(type: Type): Member[] {
  if (type.kind === "struct") {
    const { bases, members } = defined(type.layout);
    const inherited = bases.flatMap((base) =>
      membersOf(base.type).map((each) => ({ ...each, offset: base.offset + each.offset })),
    );
    return [...inherited, ...members.filter(({ name }) => !name.startsWith("(padding"))];
  }
  if (type.kind !== "glm" || type.columns > 1) return [];
  const { rows, scalar } = type;
  return COMPONENTS.flatMap((names) =>
    [...names.slice(0, rows)].map((name, index) => ({ name, type: scalar, offset: index * scalar.size })),
  );
}

export function memberOf(c: Context, object: Value, { member, of }: Entity & { kind: "member" }, span: Span): Value {
  requireAccess(c, of, member.hidden, member.name, span);
  return partOf(c, asBase(c, object, of), member, span);
}

export function dereference(c: Context, operand: Value, span: Span): Value {
  const pointer = rvalue(c, asOperand(c, operand));
  const { type } = pointer;
  if (operand.overloads) return operand;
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
    place: pointee(type.to, reader(pointer), operand.span),
  };
}

/** What stands before the `.` or `->`, as an object. */
export function objectOf(c: Context, node: ExpressionOf<"member">): Value {
  let written = compileExpression(c, node.object);
  for (let links = 0; node.arrow && written.type.kind === "struct"; links++) {
    c.count(node.span, links ** 2);
    const next = tryUserOperator(c, "->", [written], written.span);
    if (!next) break;
    written = next;
  }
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
  if (object.type.kind === "struct" && !object.type.layout.scope && !isHandle(type))
    requireObject(object.type, node.span);
  c.observe(node.name, { object: object.type });
  c.observeStruct(object.type);
  return object;
}

export function rejectMember(type: Type, name: Token): never {
  if (name.text === CURSOR || (type.kind === "struct" && type.layout.damaged)) throw new CompileError();
  const shown = quoteType(unqualified(type));
  if (
    type.kind === "struct" &&
    type.layout.definedAt &&
    type.layout.definedAt.line < 0 &&
    name.line >= 0 &&
    !closestName(name.text, memberScope(type).ownNames())
  )
    reject(
      NOT_MODELLED,
      name,
      `The playground does not know the member \`${name.text}\` of ${shown}. If it is spelled right, it is not modelled.`,
    );
  if (isUnmodelledMethod(type, name.text)) notModelled(name, `The member \`${name.text}\` of ${shown}`);
  if (methodNames(type).includes(name.text))
    typeError(name, `\`${name.text}\` is a function.`, `Call it: \`${name.text}()\`.`);
  const inner = type.kind === "struct" ? (type.layout.scope?.ownNames() ?? []) : [];
  const names = [...membersOf(type).map((member) => member.name), ...inner, ...methodNames(type)];
  const swizzle = type.kind === "glm" && /^([xyzw]{2,4}|[rgba]{2,4})$/.test(name.text);
  const hint = swizzle ? " glm has no swizzles here; build the vector from its components." : "";
  rejectUnknown(name, name.text, `${shown} has no member \`${name.text}\`.${hint}`, swizzle ? [] : names);
}

export type MemberName = Pick<ExpressionOf<"member">, "name" | "written" | "span">;

/** What a class declares or inherits under this name. */
export function memberEntity(c: Context, type: Type, { name, written }: MemberName): Entity | undefined {
  if (type.kind !== "struct") return undefined;
  const scope = memberScope(type);
  if (!written || written.parts.length === 1) {
    const entity = scope.own(name.text);
    return entity?.kind === "type" ? undefined : entity;
  }
  const view = new Scope(c.scope);
  view.bases = [scope];
  return c.within(view, () => lookUp(c, written));
}

/** The object if its type is built in, or else its base class that is. */
export function builtInPart(c: Context, object: Value): Value | undefined {
  if (object.type.kind !== "struct") return object;
  const base = ancestors(object.type).find(({ type }) => type.kind !== "struct");
  return base && asBase(c, object, base.type);
}

export function memberValue(c: Context, object: Value, node: MemberName): Value {
  const { name, span } = node;
  const entity = memberEntity(c, object.type, node);
  if (entity?.kind === "member") return memberOf(c, object, entity, span);
  if (entity?.kind === "functions" && entity.overloads.some(({ self }) => self))
    typeError(name, `\`${name.text}\` is a function.`, `Call it: \`${name.text}()\`.`);
  if (entity) return entityValue(c, usable(entity, name), span);
  const part = builtInPart(c, object);
  const component = part && membersOf(part.type).find((each) => each.name === name.text);
  if (part && component) return partOf(c, part, component, span);
  if (c.muted && !c.probe && !(object.type.kind === "struct" && object.type.layout.damaged))
    typeError(name, "There is no such member.");
  rejectMember(object.type, name);
}

function outOfBounds(index: number, length: number, subject: Span, at: Span): never {
  const valid = length ? `, so its indices run from 0 to ${length - 1}` : "";
  halt(
    "PG-out-of-bounds",
    at,
    `The index ${index} is out of bounds: ${quote(subject)} has ${plural(length, "element")}${valid}.`,
  );
}

type Index = readonly [read: Eval, type: Arithmetic];

/** An element of something whose length is part of its type. `&` may reach one past the end. */
function fixedElement(base: Place, index: Index, length: number, stride: number, subject: Span, at: Span): Place {
  const [read] = index;
  const fail = (position: number) => outOfBounds(position, length, subject, at);
  const step = (locate: Eval, type: Arithmetic, last: number) => {
    const find = () => {
      const start = locate();
      const position = read();
      return position >= 0 && position <= last ? start + position * stride : fail(position);
    };
    return described(find, () => elementAt(locate, type, index, last, stride, fail));
  };
  return { address: step(base.address, INT, length - 1), pointer: () => step(base.pointer(), LONG, length) };
}

function vectorElement(c: Context, vector: Value, { element }: TypeOf<"vector">, index: Index, at: Span): Place {
  const locate = placeOf(c, vector).address;
  const stride = sizeOf(element);
  const [read] = index;
  c.weight += 3;
  const finder = (data: (vector: number) => number, beyond: number, pointer?: { declaration?: Span }) => {
    const find = (start: number, position: number) => {
      const length = vectorLength(start);
      if (!(position >= 0 && position < length + beyond)) outOfBounds(position, length, vector.span, at);
      return data(start) + position * stride;
    };
    return described(
      () => find(locate(), read()),
      () => elementOfVector({ locate, index, stride, find, pointer }),
    );
  };
  return {
    address: finder(vectorStart, 0),
    pointer: () => finder(namedData(vector, element), 1, { declaration: declarationOfVector(vector) }),
  };
}

export function elementOf(c: Context, given: Value, position: Value, span: Span): Value {
  const isUnsized = given.type.kind === "array" && !given.type.std && given.type.length <= 0;
  const container = isUnsized ? rvalue(c, given) : (builtInPart(c, given) ?? asOperand(c, given));
  const { type } = container;
  if (isIntegral(type) && decayed(position.type).kind === "pointer") return elementOf(c, position, container, span);
  const indexValue = rvalue(c, asOperand(c, position));
  const isClass = type.kind === "vector" || type.kind === "glm" || (type.kind === "array" && type.std);
  if (!isIntegral(indexValue.type) && !(isClass && indexValue.type.kind === "float")) {
    typeError(
      position.span,
      `An index must be an integer, but ${c.source.quote(position.span)} is ${quoteType(position.type)}.`,
    );
  }
  const read = reader(indexValue);
  const index: Index =
    indexValue.type.kind === "float"
      ? [reader(convertNumber(indexValue, LONG)), LONG]
      : [read, numbersOf(indexValue.type)];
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
      expiring: container.expiring && !isClass,
      place: fixedElement(base, index, length, sizeOf(element), container.span, span),
    };
  }
  if (type.kind !== "pointer" || isHandle(type))
    typeError(span, `${c.source.quote(container.span)} is ${quoteType(type)}, which has no elements.`);
  const base = reader(container);
  const stride = sizeOf(requireObject(type.to, span));
  c.weight += 4;
  const move = (from: number, count: number) => movePointer(from, Number(count) * stride, span);
  const pointer = described(
    () => move(base(), read()),
    () => moved(base, read, index[1], stride, move),
  );
  return { type: type.to, span, constant, place: pointee(type.to, pointer, container.span) };
}
