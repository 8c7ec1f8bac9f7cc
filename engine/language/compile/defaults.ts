// Making an object, or the rest of one, by default.

import type { Span } from "../../problem";
import { CompileError, typeError } from "../diagnostics";
import { perLayout } from "../runtime/abilities";
import { pointerAt } from "../runtime/blocks";
import { type Build, charge, machine } from "../runtime/machine";
import { fillBytes, forgetBytes, forgetUnlessZeroed, overZeroes } from "../runtime/memory";
import { cellOf, POINTER_CELL } from "../runtime/scalars";
import {
  dataSize,
  defined,
  type Member,
  pointerTo,
  quoteType,
  sizeOf,
  type Type,
  type TypeOf,
  unqualified,
} from "../types";
import { built, described } from "../wasm/forms";
import { checkCallable } from "./calls";
import { initializerFor, needsConstruction, type Struct } from "./construct";
import { callChosenConstructor } from "./constructors";
import type { Context } from "./context";
import type { Overload } from "./functions";
import { isSameOrDerived } from "./hierarchy";
import { chooseOverload } from "./overloads";
import { buildParts } from "./pausing";
import { Scope } from "./scope";
import { pointerSlot } from "./storage";
import { builderOf, cellOfMember, type Value } from "./value";

export const layoutNeedsConstruction = perLayout(
  ({ constructors, members, bases, stamp }): boolean =>
    !!stamp ||
    constructors.length > 0 ||
    bases.some(({ type }) => needsConstruction(type)) ||
    members.some((member) => member.initializer || (!member.variant && needsConstruction(member.type))),
);

/** A bit-field or a packed member is made aside, and then stored. */
export function intoMember(c: Context, member: Omit<Member, "name">, build: Build): Build {
  const cell = cellOfMember(member);
  if (!cell) return build;
  const slot = c.frame.reserve(member.type);
  const { load } = cellOf(member.type);
  return (address) => {
    build(machine.frame + slot);
    cell.store(address, load(machine.frame + slot));
  };
}

/** A member's default value. It may use the members before it, so it gets a `this`. */
export function memberDefault(c: Context, struct: Struct, member: Member): Build {
  const scope = new Scope(struct.layout.scope ?? c.fileScope.parent);
  const type = pointerTo(unqualified(struct));
  const { frame } = c;
  let slot: number | undefined;
  const place = () => {
    slot ??= frame.reserve(type);
    return pointerSlot(slot);
  };
  scope.entities.set("this", { kind: "variable", variable: { name: "this", type, frame, place } });
  const what = `the member \`${member.name}\``;
  const build = intoMember(
    c,
    member,
    c.within(scope, () => initializerFor(c, member.type, member.initializer, c.statement, what)),
  );
  const offset = slot;
  if (offset === undefined) return build;
  return (address) => {
    POINTER_CELL.store(machine.frame + offset, pointerAt(address - member.offset));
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
export function defaultMember(c: Context, struct: Struct, member: Member, span: Span): Build | undefined {
  if (member.initializer) return memberDefault(c, struct, member);
  return !member.variant && needsConstruction(member.type) ? constructedByDefault(c, member.type, span) : undefined;
}

/** Undefined where the compiler writes it. */
export function defaultConstructor(c: Context, type: Type, span: Span): Overload | undefined {
  if (type.kind !== "struct") return undefined;
  const { constructors, damaged } = defined(type.layout);
  if (damaged) throw new CompileError();
  if (!constructors.some(({ owner }) => owner?.id === type.id)) return undefined;
  if (constructors.every(({ required }) => required > 0)) {
    const [{ node }] = constructors;
    const fix =
      node.name.line < 0
        ? "Give it arguments."
        : `Give it arguments, or add \`${node.name.text}() = default;\` to the class.`;
    typeError(span, `${quoteType(unqualified(type))} has no constructor that takes no arguments.`, fix);
  }
  const chosen = chooseOverload(c, constructors, { args: [], span });
  checkCallable(c, chosen, span);
  return chosen.node.defaulted && !chosen.node.owner ? undefined : chosen;
}

function constructParts(c: Context, type: Struct, span: Span, given?: { base: Type; build: Build }): Build {
  const { bases, members, stamp, scope = c.scope } = type.layout;
  const baseBuilder = (base: Type) => {
    if (given && isSameOrDerived(base, given.base))
      return base.id === given.base.id ? given.build : constructedByDefault(c, base, span, given);
    return needsConstruction(base) ? constructedByDefault(c, base, span) : undefined;
  };
  const parts = c.within(scope, () => [
    ...bases.map(({ type: base, offset }) => ({ offset, build: baseBuilder(base) })),
    { offset: 0, build: stamp },
    ...members.map((member) => ({ offset: member.offset, build: defaultMember(c, type, member, span) })),
  ]);
  const steps = parts.flatMap(({ offset, build }) => (build ? { offset, build } : []));
  return buildParts(
    c,
    steps.map(({ build }) => build),
    steps.map(({ offset }) => offset),
  );
}

/**
 * Runs default constructors and default member values, over bytes that are already zero or without a value.
 * `given` makes one of its bases instead.
 */
export function constructedByDefault(c: Context, type: Type, span: Span, given?: { base: Type; build: Build }): Build {
  c.descend(span);
  const size = sizeOf(type);
  if (type.kind === "reference")
    typeError(span, `A reference, here ${quoteType(type)}, must be given something to refer to.`);
  if (type.kind === "array") return c.ascend(eachElement(c, type, () => constructedByDefault(c, type.element, span)));
  if (type.kind !== "struct") return c.ascend(clearing(size, true));
  const own = given ? undefined : defaultConstructor(c, type, span);
  return c.ascend(
    own ? builderOf(callChosenConstructor(c, type, own, { args: [], span })) : constructParts(c, type, span, given),
  );
}

/** Makes bytes zero, or else takes their values away. */
export function clearing(size: number, set: boolean): Build {
  const clear: Build = set ? (address) => fillBytes(address, size) : (address) => forgetBytes(address, size);
  return described(clear, () => built((address) => ({ kind: "clear", address, size, set })));
}

export function prepared(c: Context, type: Type, span: Span, zeroed: boolean): Build {
  const size = dataSize(type);
  c.weight += Math.min(size, 128) >> 3;
  if (!needsConstruction(type)) return clearing(size, zeroed);
  const build = constructedByDefault(c, type, span);
  if (zeroed) return (address) => overZeroes(address, size, build);
  return (address) => {
    forgetUnlessZeroed(address, size);
    build(address);
  };
}

/** An object whose one base is this value, and whose other parts are made by default. */
export const aroundBase = (c: Context, type: Type, base: Value): Value => ({
  type,
  span: base.span,
  build: constructedByDefault(c, type, base.span, { base: base.type, build: builderOf(base) }),
});
