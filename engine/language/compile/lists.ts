// Initialization from a braced list.

import type { Span } from "../../problem";
import { CompileError, plural, reject, rejectUnknown, typeError } from "../diagnostics";
import { constructGlm } from "../glm/construct";
import { perLayout } from "../runtime/abilities";
import { type Build, charge } from "../runtime/machine";
import { copyBytes, fillBytes } from "../runtime/memory";
import { vectorFromItems } from "../std/vectorConstruction";
import {
  arrayOf,
  dataSize,
  defined,
  isCArray,
  isScalar,
  type Member,
  quoteType,
  sizeOf,
  spell,
  type Type,
  type TypeOf,
  unqualified,
} from "../types";
import { construct, intoMember, memberDefault, needsConstruction, valueInitialized } from "./construct";
import { callChosenConstructor } from "./constructors";
import { type Context, CURSOR } from "./context";
import { convert, initializer, rejectConversion } from "./convert";
import { checkForeignEnum } from "./foreignEnum";
import { isSameOrDerived } from "./hierarchy";
import { listConstructors } from "./listRanks";
import { checkNarrowing } from "./narrowing";
import { conversionRank } from "./ranks";
import { viaFunction } from "./userConversions";
import { expectAtCursor, type Item, placeOf, type Value } from "./value";

interface Part {
  offset: number;
  build: Build;
}

/** The items of one pair of braces, which nested aggregates without braces of their own also draw from. */
interface Supply {
  items: Item[];
  next: number;
  span: Span;
  /** The items stand in parentheses, so each is one member and may be narrowed. */
  inParentheses?: boolean;
}

type Aggregate = TypeOf<"struct"> | TypeOf<"array">;

/** Not every struct is one, so the mark keeps a "no" from ruling structs out. */
export function isAggregate(type: Type): type is Aggregate & { aggregate: true } {
  if (type.kind !== "struct") return type.kind === "array";
  return !defined(type.layout).constructors.length && isOpen(type);
}

function isOpen({ layout: { origin, members, bases, stamp } }: TypeOf<"struct">): boolean {
  const hides = members.some(({ hidden }) => hidden) || bases.some(({ hidden, virtual }) => hidden || virtual);
  return (origin === "program" || origin === "library") && !stamp && !hides;
}

/** Until C++20, constructors that are all `= default` or `= delete` left it an aggregate, and many programs rely on that. */
export const wasAggregate = (type: TypeOf<"struct">) =>
  isOpen(type) && type.layout.constructors.every(({ node }) => node.deleted || (node.defaulted && !node.owner));

const partsOf = perLayout(({ bases, members }): Member[] => [
  ...bases.map((base) => ({ ...base, name: spell(base.type) })),
  ...members,
]);

/** What a list without designators fills, in order. */
export function elementsOf({ layout }: TypeOf<"struct">): Member[] {
  const elements = partsOf(layout).filter(({ passed }) => !passed);
  return layout.union && layout.origin === "library" ? elements.slice(0, 1) : elements;
}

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

/** One element or member from the supply, which gives it several items where its braces are left out. */
function take(c: Context, supply: Supply, type: Type, what: string): Build {
  const { value } = supply.items[supply.next];
  if (supply.inParentheses) {
    supply.next++;
    return initializer(c, value, type, what);
  }
  c.descend(value.span);
  const whole = value.items || (value.text !== undefined && isCharacters(type));
  if (
    !whole &&
    isAggregate(type) &&
    sizeOf(type) > 0 &&
    (isCArray(type) || conversionRank(c, value, type) === undefined)
  ) {
    const first = supply.next;
    // Its designator, if it has one, has led here.
    supply.items[first] = { value };
    const build = fillAggregate(c, supply, type, true).build;
    if (supply.next === first) rejectConversion(c, value, type, what);
    return c.ascend(build);
  }
  supply.next++;
  return c.ascend(fromItem(c, value, type, what));
}

function combine(parts: Part[], zeroedBytes: number): Build {
  const builds = parts.map((part) => part.build);
  const offsets = parts.map((part) => part.offset);
  return (address) => {
    if (zeroedBytes) fillBytes(address, zeroedBytes);
    for (let index = 0; index < builds.length; index++) builds[index](address + offsets[index]);
  };
}

function fillArray(c: Context, supply: Supply, type: TypeOf<"array">, elided: boolean): { build: Build; type: Type } {
  const { element } = type;
  const stride = sizeOf(element);
  const parts: Part[] = [];
  const what = `an element of ${quoteType(type)}`;
  let [position, length, jumps] = [0, 0, false];
  for (let item = supply.items[supply.next]; item; item = supply.items[supply.next]) {
    const { designator, index } = item;
    if ((elided && (designator || index !== undefined)) || (position === type.length && index === undefined)) break;
    if (designator)
      typeError(designator, `${quoteType(type)} has elements, not members: put this one in braces of its own.`);
    if (index !== undefined && index !== position) {
      if (!c.isC) typeError(item.value.span, "g++ takes the elements of an array only in their order.");
      if (index < 0 || (type.length >= 0 && index >= type.length))
        typeError(item.value.span, `${quoteType(type)} has no element ${index}.`);
      [position, jumps] = [index, true];
    }
    parts.push({ offset: position * stride, build: take(c, supply, element, what) });
    length = Math.max(length, ++position);
  }
  const whole = type.length < 0 ? arrayOf(element, length) : type;
  if (!jumps && whole.length > length)
    parts.push({
      offset: length * stride,
      build: valueInitialized(c, arrayOf(element, whole.length - length), supply.span),
    });
  return { build: combine(parts, jumps ? sizeOf(whole) : 0), type: whole };
}

function designated(c: Context, { layout }: TypeOf<"struct">, item: Item, given: Map<Member, Build>): Member {
  const { designator } = item;
  if (!designator) typeError(item.value.span, "Either every item of a list has a designator, or none has.");
  const member = layout.members.find(({ name }) => name === designator.text);
  if (!member && (layout.damaged || designator.text === CURSOR)) throw new CompileError();
  const names = layout.members.map(({ name }) => name);
  if (!member)
    rejectUnknown(designator, designator.text, `\`${layout.name}\` has no member \`${designator.text}\`.`, names);
  if (given.has(member)) typeError(designator, `\`.${member.name}\` is given twice.`);
  if (layout.union && !c.isC && [...given.keys()].some((other) => other.offset === member.offset))
    typeError(designator, `\`${layout.name}\` is a union, so only one member can be given.`);
  const later = [...given.keys()].find((other) => other.offset > member.offset);
  if (later && !c.isC) {
    c.warn(
      "PG-designator-order",
      designator,
      `\`.${member.name}\` comes before \`.${later.name}\` in \`${layout.name}\`. g++ rejects designators out of order.`,
      {
        fix: `Move \`.${member.name}\` before \`.${later.name}\`.`,
      },
    );
  }
  return member;
}

function givenMembers(c: Context, supply: Supply, type: TypeOf<"struct">, elided: boolean): Map<Member, Build> {
  const given = new Map<Member, Build>();
  const elements = elementsOf(type);
  const isDesignated = !!supply.items[supply.next]?.designator;
  let position = 0;
  for (let item = supply.items[supply.next]; item; item = supply.items[supply.next]) {
    const { designator } = item;
    if (designator ? elided && c.isC : position >= elements.length && !(isDesignated && !c.isC)) break;
    if (!c.isC && isDesignated !== !!designator)
      typeError(designator ?? item.value.span, "Either every item of a list has a designator, or none has.");
    if (designator) c.observe(designator, { object: type });
    c.count(supply.span, designator ? elements.length >> 3 : 0);
    const member = designator ? designated(c, type, item, given) : elements[position];
    position = designator ? elements.indexOf(member) + 1 || elements.length : position + 1;
    const what = `the member \`${member.name}\``;
    // Only C lets a designated member draw on the items after it.
    const isAlone = designator && !c.isC;
    if (isAlone) supply.next++;
    given.set(
      member,
      intoMember(c, member, isAlone ? fromItem(c, item.value, member.type, what) : take(c, supply, member.type, what)),
    );
  }
  return given;
}

function fillStruct(c: Context, supply: Supply, type: TypeOf<"struct">, elided: boolean): Build {
  const { layout } = type;
  c.observeStruct(type);
  const given = givenMembers(c, supply, type, elided);
  const choosesVariant = [...given.keys()].some(({ variant }) => variant) || (layout.union && given.size > 0);
  const parts: Part[] = [];
  let covered = 0;
  for (const member of partsOf(layout)) {
    c.count(supply.span);
    let build = given.get(member);
    if (!build && !((member.variant || layout.union) && choosesVariant)) {
      if (member.initializer) build = memberDefault(c, type, member);
      else if (!member.passed && needsConstruction(member.type)) build = valueInitialized(c, member.type, supply.span);
    }
    if (!build) continue;
    parts.push({ offset: member.offset, build });
    covered += member.bits || member.variant ? 0 : dataSize(member.type);
  }
  return combine(parts, covered < dataSize(type) ? dataSize(type) : 0);
}

const fillAggregate = (c: Context, supply: Supply, type: Aggregate, elided = false) =>
  type.kind === "array" ? fillArray(c, supply, type, elided) : { build: fillStruct(c, supply, type, elided), type };

/** C++20 lets parentheses fill an aggregate, one member each. */
export function fromParentheses(c: Context, type: TypeOf<"struct">, args: Value[], span: Span): Value {
  const count = elementsOf(type).length;
  if (args.length > count)
    typeError(
      span,
      `${quoteType(type)} cannot be made from ${plural(args.length, "value")}: it has ${plural(count, "member")}.`,
    );
  const supply: Supply = { items: args.map((value) => ({ value })), next: 0, span, inParentheses: true };
  return { type, span, build: fillStruct(c, supply, type, false), constant: args.every(isDeeplyConstant) };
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

function fromAggregateList(c: Context, list: Value, items: Item[], to: Aggregate): Value {
  if (to.kind === "struct" && to.layout.damaged) throw new CompileError();
  const supply: Supply = { items: [...items], next: 0, span: list.span };
  // std::array is a struct around a C array, so first braces are that array's.
  const wrapped = to.kind === "array" && to.std && items[0]?.value.items;
  const { build, type } = wrapped
    ? { build: take(c, supply, arrayOf(to.element, to.length), "this array"), type: to }
    : fillAggregate(c, supply, to);
  const extra = items[supply.next];
  if (extra) {
    expectAtCursor(c, extra.value, to);
    if (wrapped)
      typeError(
        extra.value.span,
        `${quoteType(to)} takes the first inner braces for all of its elements.`,
        "Put one more pair of braces around the elements: `{{ {…}, {…} }}`.",
      );
    const room = to.kind === "array" ? plural(to.length, "element") : plural(elementsOf(to).length, "member");
    typeError(extra.value.span, `There are too many initializers: ${quoteType(to)} takes ${room}.`);
  }
  if (type.kind === "array" && type.length === 0 && !type.std)
    reject("PG-type", list.span, "An array needs at least one element.");
  return { type, span: list.span, build, constant: isDeeplyConstant(list) };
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
