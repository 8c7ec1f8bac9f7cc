// Filling arrays and plain structs from the items of a list.

import type { Span } from "../../problem";
import { CompileError, plural, reject, rejectUnknown, typeError } from "../diagnostics";
import { perLayout } from "../runtime/abilities";
import type { Build } from "../runtime/machine";
import {
  arrayOf,
  dataSize,
  defined,
  isCArray,
  type Member,
  quoteType,
  sizeOf,
  spell,
  type Type,
  type TypeOf,
} from "../types";
import { needsConstruction, valueInitialized } from "./construct";
import { type Context, CURSOR } from "./context";
import { initializer, rejectConversion } from "./convert";
import { clearing, intoMember, memberDefault } from "./defaults";
import { fromItem, isCharacters, isDeeplyConstant } from "./lists";
import { buildParts } from "./pausing";
import { conversionRank } from "./ranks";
import { expectAtCursor, type Item, type Value } from "./value";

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

function combine(c: Context, parts: Part[], zeroedBytes: number): Build {
  const builds = parts.map((part) => part.build);
  const offsets = parts.map((part) => part.offset);
  if (!zeroedBytes) return buildParts(c, builds, offsets);
  return buildParts(c, [clearing(zeroedBytes, true), ...builds], [0, ...offsets]);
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
  return { build: combine(c, parts, jumps ? sizeOf(whole) : 0), type: whole };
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
  return combine(c, parts, covered < dataSize(type) ? dataSize(type) : 0);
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

export function fromAggregateList(c: Context, list: Value, items: Item[], to: Aggregate): Value {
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
