// Making objects from nothing, from arguments in parentheses, and from a declaration's initializer.

import type { Span } from "../../problem";
import { CompileError, typeError } from "../diagnostics";
import { constructGlm } from "../glm/construct";
import { uncheckedPointer } from "../runtime/blocks";
import { type Build, charge, machine } from "../runtime/machine";
import { fillBytes, forgetBytes } from "../runtime/memory";
import { perLayout } from "../runtime/objects";
import { POINTER_CELL } from "../runtime/scalars";
import { constructLock, constructThread } from "../std/threads";
import { constructVector } from "../std/vectorConstruction";
import type { Initializer } from "../syntax/ast";
import {
  C_STRING,
  isScalar,
  type Member,
  pointerTo,
  quoteType,
  sizeOf,
  type Type,
  type TypeOf,
  unqualified,
} from "../types";
import { callConstructor } from "./calls";
import { cast } from "./casts";
import type { Context } from "./context";
import { conversionRank, convert, initializer, rejectConversion } from "./convert";
import { compileExpression } from "./expressions";
import { checkForeignEnum } from "./foreignEnum";
import { fromList, isAggregate } from "./lists";
import { Scope } from "./scope";
import { allConstant, builderOf, knownValue, type Value } from "./value";

const layoutNeedsConstruction = perLayout(
  ({ constructors, members, origin }) =>
    origin === "pair" ||
    constructors.length > 0 ||
    members.some((member) => member.initializer || needsConstruction(member.type)),
);

/** Whether `T x;` does more than leave its bytes without a value. */
export function needsConstruction(type: Type): boolean {
  if (type.kind === "array") return needsConstruction(type.element);
  return type.kind === "struct" ? layoutNeedsConstruction(type.layout) : !isScalar(type) && type.kind !== "glm";
}

/** A member's default value. It may use the members before it, so it gets a `this`. */
export function memberDefault(c: Context, struct: TypeOf<"struct">, member: Member): Build {
  const scope = new Scope(struct.layout.scope ?? c.fileScope.parent);
  const type = pointerTo(struct);
  let slot: number | undefined;
  const place = () => {
    slot ??= c.frame.reserve(type);
    const offset = slot;
    const address = () => machine.frame + offset;
    return { address, pointer: () => () => uncheckedPointer(address()) };
  };
  scope.entities.set("this", { kind: "variable", variable: { name: "this", type, frame: c.frame, place } });
  const build = c.within(scope, () =>
    initializerFor(c, member.type, member.initializer, c.statement, `the member \`${member.name}\``),
  );
  const offset = slot;
  if (offset === undefined) return build;
  return (address) => {
    POINTER_CELL.store(machine.frame + offset, uncheckedPointer(address - member.offset));
    build(address);
  };
}

function eachElement(c: Context, { element, length }: TypeOf<"array">, make: () => Build): Build {
  const [build, weight] = c.weighed(make);
  const stride = sizeOf(element);
  return (address) => {
    charge(weight * length);
    for (let index = 0; index < length; index++) build(address + index * stride);
  };
}

/** What a constructor does for a member that it does not mention, or undefined for nothing. */
export function defaultMember(c: Context, struct: TypeOf<"struct">, member: Member, span: Span): Build | undefined {
  if (member.initializer) return memberDefault(c, struct, member);
  return needsConstruction(member.type) ? constructedByDefault(c, member.type, span) : undefined;
}

const hasOwnConstructor = ({ layout }: TypeOf<"struct">) =>
  layout.constructors.length > 0 && !layout.constructors.some(({ node }) => node.defaulted);

/** Runs default constructors and default member values, over bytes that are already zero or without a value. */
function constructedByDefault(c: Context, type: Type, span: Span): Build {
  c.descend(span);
  const size = sizeOf(type);
  if (type.kind === "reference")
    typeError(span, `A reference, here ${quoteType(type)}, must be given something to refer to.`);
  if (type.kind === "lock") typeError(span, `${quoteType(type)} needs a mutex.`);
  if (type.kind === "array") return c.ascend(eachElement(c, type, () => constructedByDefault(c, type.element, span)));
  if (type.kind !== "struct") return c.ascend((address) => fillBytes(address, size));
  if (type.layout.damaged) throw new CompileError();
  if (hasOwnConstructor(type)) return c.ascend(builderOf(callConstructor(c, type, [], span)));
  const zeroed = type.layout.origin === "pair" || type.layout.origin === "function";
  const parts = type.layout.members.flatMap((member) => {
    const build = defaultMember(c, type, member, span);
    return build ? [{ build, offset: member.offset }] : [];
  });
  return c.ascend((address) => {
    if (zeroed) fillBytes(address, size);
    for (const { build, offset } of parts) build(address + offset);
  });
}

function prepared(c: Context, type: Type, span: Span, clear: (address: number, size: number) => void): Build {
  const size = sizeOf(type);
  c.weight += Math.min(size, 128) >> 3;
  if (!needsConstruction(type)) return (address) => clear(address, size);
  const build = constructedByDefault(c, type, span);
  return (address) => {
    clear(address, size);
    build(address);
  };
}

/** `T x{};` */
export function valueInitialized(c: Context, type: Type, span: Span): Build {
  return prepared(c, type, span, type.kind === "struct" && hasOwnConstructor(type) ? forgetBytes : fillBytes);
}

/** `static T x;` */
export const zeroInitialized = (c: Context, type: Type, span: Span) => prepared(c, type, span, fillBytes);

export function convertingConstructor(c: Context, value: Value, { layout }: TypeOf<"struct">): boolean {
  return layout.constructors.some(({ parameters, required, node }) => {
    if (node.specifiers.explicit || required > 1 || parameters.length === 0) return false;
    const [parameter] = parameters;
    const wanted = parameter.kind === "reference" ? parameter.to : parameter;
    return wanted.kind === "struct" ? wanted.id === value.type.id : conversionRank(c, value, parameter) !== undefined;
  });
}

/** C++20 lets parentheses fill an aggregate, one member each; a pair's constructor does the same. */
function fromMembers(c: Context, type: TypeOf<"struct">, args: Value[], span: Span): Value {
  const { members, origin } = type.layout;
  if (args.length > members.length || (origin === "pair" && args.length < 2)) {
    typeError(span, `${quoteType(type)} cannot be made from ${args.length} values: it has ${members.length} members.`);
  }
  const rest = valueInitialized(c, type, span);
  const builds = args.map((value, index) =>
    initializer(c, value, members[index].type, `the member \`${members[index].name}\``),
  );
  const build = (address: number) => {
    if (args.length < members.length) rest(address);
    for (let index = 0; index < builds.length; index++) builds[index](address + members[index].offset);
  };
  return { type, span, build, constant: allConstant(args) };
}

export interface Manner {
  /** Explicit constructors are out. */
  implicit?: boolean;
  braced?: boolean;
}

/** `T(args…)` */
export function construct(c: Context, target: Type, args: Value[], span: Span, manner: Manner = {}): Value {
  const type = unqualified(target);
  const [first] = args;
  if (isScalar(type) || type.kind === "void" || type.kind === "reference") {
    if (args.length > 1) typeError(span, `${quoteType(type)} is a single value, but is given ${args.length}.`);
    return first ? cast(c, "c", first, type, span) : knownValue(type, 0, span);
  }
  if (!first)
    return {
      type,
      span,
      build: valueInitialized(c, type, span),
      constant: type.kind !== "struct" || !hasOwnConstructor(type),
    };
  if (args.length === 1 && first.type.id === type.id) return convert(c, first, type);
  switch (type.kind) {
    case "glm":
      return constructGlm(c, type, args, span, true);
    case "vector":
      return constructVector(c, type, args, span);
    case "thread":
      return constructThread(c, args, span);
    case "lock":
      return constructLock(c, type, args, span);
    case "exception":
      return { type, span, build: initializer(c, first, C_STRING, "an exception's message") };
    case "struct":
      if (type.layout.damaged) throw new CompileError();
      if (type.layout.constructors.length) return callConstructor(c, type, args, span, manner);
      if (args.length === 1 && conversionRank(c, first, type) !== undefined) return convert(c, first, type);
      if (type.layout.origin === "pair" || isAggregate(type)) return fromMembers(c, type, args, span);
  }
  return args.length === 1 && first.items ? fromList(c, first, type, "direct") : rejectConversion(c, first, type);
}

/** An initializer whose expressions are compiled, so that a type can be deduced from them. */
export interface Given {
  style: Initializer["style"];
  values: Value[];
  span: Span;
}

export function compileInitializer(c: Context, node: Initializer): Given {
  if (node.style !== "parentheses")
    return { style: node.style, values: [compileExpression(c, node.value)], span: node.value.span };
  return { style: node.style, values: node.values.map((value) => compileExpression(c, value)), span: node.span };
}

/** The first value of something of `type`, which is no reference. */
export function initialValue(c: Context, type: Type, { style, values, span }: Given, what: string): Value {
  if (values.length === 1) checkForeignEnum(c, values[0].items?.[0]?.value ?? values[0], type);
  if (style === "braces") return fromList(c, values[0], type, "direct", what);
  if (style === "copy" || (isScalar(type) && values.length === 1)) return convert(c, values[0], type, what);
  return construct(c, type, values, span);
}

/** What a reference is bound to. */
export function boundValue({ style, values, span }: Given): Value {
  if (values.length !== 1) typeError(span, "A reference refers to exactly one thing.");
  const items = values[0].items;
  return style === "braces" && items?.length === 1 && !items[0].designator ? items[0].value : values[0];
}

export function initializerFor(c: Context, type: Type, node: Initializer | undefined, span: Span, what: string): Build {
  if (!node) return prepared(c, type, span, forgetBytes);
  c.descend(span);
  const given = compileInitializer(c, node);
  return c.ascend(
    type.kind === "reference"
      ? initializer(c, boundValue(given), type, what)
      : builderOf(initialValue(c, type, given, what)),
  );
}
