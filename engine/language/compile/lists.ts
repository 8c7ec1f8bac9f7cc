// Initialization from a braced list.

import type { Span } from "../../problem";
import { CompileError, plural, reject, rejectUnknown, typeError } from "../diagnostics";
import { constructGlm } from "../glm/construct";
import { type Build, charge } from "../runtime/machine";
import { copyBytes, fillBytes } from "../runtime/memory";
import { vectorFromItems } from "../std/vectorConstruction";
import {
  arrayOf,
  isCArray,
  isScalar,
  type Member,
  quoteType,
  sizeOf,
  type Type,
  type TypeOf,
  unqualified,
} from "../types";
import { construct, memberDefault, needsConstruction, valueInitialized } from "./construct";
import { type Context, CURSOR } from "./context";
import { conversionRank, convert, EXACT, initializer, rejectConversion, USER_CONVERSION } from "./convert";
import { checkForeignEnum } from "./foreignEnum";
import { checkNarrowing } from "./narrowing";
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
}

type Aggregate = TypeOf<"struct"> | TypeOf<"array">;

export function isAggregate(type: Type): type is Aggregate {
  if (type.kind !== "struct") return type.kind === "array";
  const { origin, constructors, members } = type.layout;
  return (
    (origin === "program" || origin === "library") && !constructors.length && !members.some(({ hidden }) => hidden)
  );
}

const isCharacters = (type: Type) => isCArray(type) && type.element.kind === "int" && type.element.size === 1;

export const isDeeplyConstant = (value: Value): boolean =>
  value.items ? value.items.every((item) => isDeeplyConstant(item.value)) : !!value.constant;

export function listRank(c: Context, { items = [] }: Value, to: Type): number | undefined {
  const values = items.map((item) => item.value);
  const fits = (value: Value, type: Type | undefined) => !!type && conversionRank(c, value, type) !== undefined;
  if (isScalar(to)) return values.length > 1 ? undefined : values.length ? conversionRank(c, values[0], to) : EXACT;
  if (values.length === 1 && values[0].type.id === to.id) return EXACT;
  let viable = true;
  if (to.kind === "glm")
    viable =
      !values.length || (values.length > 1 && values.length <= to.rows * to.columns) || values[0].type.kind === "glm";
  else if (to.kind === "vector") viable = values.every((value) => fits(value, to.element));
  else if (to.kind === "struct" && items[0]?.designator) {
    viable = items.every(({ designator }) => to.layout.members.some(({ name }) => name === designator?.text));
  } else if (to.kind === "struct" && isAggregate(to)) {
    const { members } = to.layout;
    viable =
      members.some(({ type }) => isAggregate(type)) ||
      values.every((value, index) => fits(value, members[index]?.type));
  }
  return viable ? USER_CONVERSION : undefined;
}

/** One element or member from one item. */
export function fromItem(c: Context, value: Value, type: Type, what: string): Build {
  const build = initializer(c, value, type, what);
  checkNarrowing(c, value, type);
  checkForeignEnum(c, value, type);
  return build;
}

/** One element or member from the supply, which gives it several items where its braces are left out. */
function take(c: Context, supply: Supply, type: Type, what: string): Build {
  const { value } = supply.items[supply.next];
  c.descend(value.span);
  const whole = value.items || (value.text !== undefined && isCharacters(type));
  if (
    !whole &&
    isAggregate(type) &&
    sizeOf(type) > 0 &&
    (isCArray(type) || conversionRank(c, value, type) === undefined)
  ) {
    const first = supply.next;
    const build = fillAggregate(c, supply, type).build;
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

function fillArray(c: Context, supply: Supply, type: TypeOf<"array">): { build: Build; type: Type } {
  const { element } = type;
  const stride = sizeOf(element);
  const parts: Part[] = [];
  const what = `an element of ${quoteType(type)}`;
  while (supply.next < supply.items.length && parts.length !== type.length) {
    const { designator } = supply.items[supply.next];
    if (designator)
      typeError(designator, `${quoteType(type)} has elements, not members: put this one in braces of its own.`);
    parts.push({ offset: parts.length * stride, build: take(c, supply, element, what) });
  }
  const rest = type.length - parts.length;
  if (rest > 0)
    parts.push({ offset: parts.length * stride, build: valueInitialized(c, arrayOf(element, rest), supply.span) });
  return { build: combine(parts, 0), type: type.length < 0 ? arrayOf(element, parts.length) : type };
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
  if (layout.union && given.size)
    typeError(designator, `\`${layout.name}\` is a union, so only one member can be given.`);
  const later = [...given.keys()].find((other) => other.offset > member.offset);
  if (later) {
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

function fillStruct(c: Context, supply: Supply, type: TypeOf<"struct">): Build {
  const { layout } = type;
  const given = new Map<Member, Build>();
  c.observeStruct(type);
  const what = (member: Member) => `the member \`${member.name}\``;
  if (supply.items[supply.next]?.designator) {
    for (const item of supply.items.slice(supply.next)) {
      if (item.designator) c.observe(item.designator, { object: type });
      c.count(supply.span, layout.members.length >> 3);
      const member = designated(c, type, item, given);
      given.set(member, fromItem(c, item.value, member.type, what(member)));
      supply.next++;
    }
  }
  for (const member of layout.members.slice(0, layout.union ? 1 : undefined)) {
    const item = supply.items[supply.next];
    if (!item) break;
    if (item.designator) typeError(item.designator, "Either every item of a list has a designator, or none has.");
    given.set(member, take(c, supply, member.type, what(member)));
  }
  const parts: Part[] = [];
  let covered = 0;
  for (const member of layout.members) {
    c.count(supply.span);
    let build = given.get(member);
    if (!build && !(layout.union && given.size)) {
      if (member.initializer) build = memberDefault(c, type, member);
      else if (needsConstruction(member.type)) build = valueInitialized(c, member.type, supply.span);
    }
    if (!build) continue;
    parts.push({ offset: member.offset, build });
    covered += sizeOf(member.type);
  }
  return combine(parts, covered < layout.size ? layout.size : 0);
}

const fillAggregate = (c: Context, supply: Supply, type: Aggregate) =>
  type.kind === "array" ? fillArray(c, supply, type) : { build: fillStruct(c, supply, type), type };

function fromString(c: Context, literal: Value, to: TypeOf<"array">): Value {
  if (!isCharacters(to)) rejectConversion(c, literal, to);
  const size = sizeOf(literal.type);
  const length = to.length < 0 ? size : to.length;
  if (length < size)
    typeError(
      literal.span,
      `This string needs ${size} characters with its final zero, but ${quoteType(to)} has ${length}.`,
    );
  const locate = placeOf(c, literal).address;
  const build = (address: number) => {
    charge(4);
    fillBytes(address, length);
    copyBytes(address, locate(), size);
  };
  return { type: arrayOf(to.element, length), span: literal.span, constant: true, build };
}

function fromAggregateList(c: Context, list: Value, items: Item[], to: Aggregate): Value {
  if (to.kind === "struct" && to.layout.damaged) throw new CompileError();
  const supply: Supply = { items, next: 0, span: list.span };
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
    const room =
      to.kind === "array"
        ? plural(to.length, "element")
        : plural(to.layout.union ? 1 : to.layout.members.length, "member");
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
    if (values[0].type.id === to.id && !isCArray(to)) return convert(c, values[0], to, what);
  }
  if (isAggregate(to)) return fromAggregateList(c, list, items, to);
  if (designator && to.kind !== "vector")
    typeError(designator, `${quoteType(to)} is not a plain struct, so it takes no designators.`);
  if (designator)
    typeError(designator, `${quoteType(to)} has elements, not members: put this one in braces of its own.`);
  if (!values.length) return construct(c, to, [], span);
  if (isScalar(to)) {
    if (values.length > 1)
      typeError(
        span,
        `${what[0].toUpperCase()}${what.slice(1)} is ${quoteType(to)}, a single value, but is given ${values.length} in braces.`,
      );
    if (values[0].items) typeError(span, `There are too many braces around this ${quoteType(to)}.`);
    if (style === "direct" && to.kind === "enum" && to.scoped) return construct(c, to, values, span);
    const value = convert(c, values[0], to, what);
    checkNarrowing(c, values[0], to);
    return value;
  }
  if (to.kind === "vector") return vectorFromItems(c, to, values, span);
  if (to.kind === "glm") return constructGlm(c, to, values, span, style === "direct");
  return construct(c, to, values, span, { implicit: style === "copy", braced: true });
}
