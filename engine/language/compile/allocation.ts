// `new`, `delete`, and calling a destructor by name.

import type { Span } from "../../problem";
import { notModelled, typeError } from "../diagnostics";
import { access, addressOf, blockOf, constructIn } from "../runtime/blocks";
import { allocateHeap, freeHeap, heapBlock } from "../runtime/heap";
import { type Build, charge, type Eval, halt, machine } from "../runtime/machine";
import { destroyer } from "../runtime/objects";
import { taking } from "../std/builtin";
import type { ExpressionOf } from "../syntax/ast";
import {
  arrayOf,
  dataSize,
  isHandle,
  LONG,
  pointerTo,
  quoteType,
  sizeOf,
  type Type,
  unqualified,
  VOID,
  withConst,
} from "../types";
import { methodsNamed } from "./calls";
import { deduceArguments } from "./classDeduction";
import { compileInitializer, type Given, initializerFor, initialValue, valueInitialized } from "./construct";
import type { Context } from "./context";
import { convert } from "./convert";
import { compileExpression } from "./expressions";
import { fromList } from "./lists";
import { compileList } from "./packs";
import { inStages } from "./pausing";
import { bareTemplate, deduce, hasAuto, requireObject, resolveType } from "./resolveType";
import type { Builtin } from "./scope";
import { asOperand } from "./userConversions";
import { builderOf, effect, placeOf, reader, rvalue, type Value } from "./value";
import { requireConcrete, tableAt } from "./virtuals";

export function lengthReader(c: Context, value: Value): Eval {
  const read = reader(convert(c, value, LONG, "the number of elements"));
  return () => {
    const length = Number(read());
    return length >= 0 ? length : halt("PG-undefined-behavior", value.span, `An array cannot have ${length} elements.`);
  };
}

/** Makes the elements of an array whose length is known only while running. */
export function elementsBuilder(
  c: Context,
  element: Type,
  given: Given | undefined,
  span: Span,
): (address: number, length: number) => void {
  const list = given?.values[0];
  if (given && list && !list.items) typeError(given.span, "The elements of an array are given in braces.");
  const first = list?.items?.length ? fromList(c, list, arrayOf(element, -1), "copy") : undefined;
  const listed = first?.type.kind === "array" ? first.type.length : 0;
  const buildFirst = first && builderOf(first);
  const make = () =>
    given ? valueInitialized(c, element, span) : initializerFor(c, element, undefined, span, "an element");
  const [rest, weight] = listed ? c.weighed(() => c.trial(make)) : c.weighed(make);
  const stride = sizeOf(element);
  const isUntouched = !given && element.kind !== "struct" && element.kind !== "vector" && element.kind !== "array";
  return (address, length) => {
    if (length < listed || (!rest && length > listed))
      halt("PG-out-of-bounds", span, `This gives ${listed} elements to an array of ${length}.`);
    buildFirst?.(address);
    if (isUntouched) return;
    charge(weight * length);
    for (let index = listed; index < length; index++) rest?.(address + index * stride);
  };
}

export function destroyElements(destroy: Build, start: number, end: number, stride: number) {
  charge((end - start) / stride);
  for (let address = end - stride; address >= start; address -= stride) destroy(address);
}

/** Gives the memory for `bytes` bytes: that which the program names, or new memory. */
function memorySource(c: Context, node: ExpressionOf<"new">, type: Type): (bytes: number) => number {
  const { span } = node;
  const [where, extra] = compileList(c, node.placement).filter((each) => !each.type.id.startsWith("std::nothrow_t"));
  if (extra || methodsNamed(type, "operator new").length || (!where && c.fileScope.entities.has("operator new")))
    notModelled(span, "An `operator new` of the program's own");
  if (!where) return (bytes) => allocateHeap(bytes, node.length ? "new[]" : "new", type);
  const read = reader(convert(c, where, pointerTo(withConst(VOID)), "the place of a new object"));
  return (bytes) => {
    const pointer = read();
    access(pointer, bytes, where.span);
    return pointer;
  };
}

export function compileNew(c: Context, node: ExpressionOf<"new">): Value {
  const { span } = node;
  const template = bareTemplate(c, node.type);
  const written = template ? undefined : resolveType(c, node.type);
  const given = node.initializer && compileInitializer(c, node.initializer);
  let type =
    written ??
    (template && given ? deduceArguments(c, template, given) : typeError(span, "This needs its template arguments."));
  if (hasAuto(type) && given?.values[0]) type = deduce(c, type, given.values[0]);
  requireConcrete(requireObject(type, span), span);
  const find = memorySource(c, node, type);
  const size = node.placement.length ? dataSize(type) : sizeOf(type);
  const length = node.length && lengthReader(c, compileExpression(c, node.length));
  const what = "the new object";
  const single = () =>
    given ? builderOf(initialValue(c, type, given, what)) : initializerFor(c, type, undefined, span, what);
  const build = length ? elementsBuilder(c, type, given, span) : single();
  const allocate = () => {
    const count = length?.() ?? 1;
    machine.site = span;
    const pointer = find(count * size);
    constructIn(blockOf(pointer));
    return { pointer, count };
  };
  const read = inStages(c, allocate, ({ pointer, count }) => {
    build(addressOf(pointer), count);
    return pointer;
  });
  return { type: pointerTo(type), span, read };
}

/** The complete object, which behind a virtual destructor may be of a derived class. */
function wholeFinder(type: Type, at: Span): (pointer: number) => { start: number; destroy?: Build } {
  if (type.kind !== "struct" || !type.layout.virtualDestructor) {
    const destroy = destroyer(type);
    return (start) => ({ start, destroy });
  }
  const destroyers = new Map<Type, Build | undefined>();
  return (pointer) => {
    const { whole, offset } = tableAt(pointer, at);
    if (!destroyers.has(whole)) destroyers.set(whole, destroyer(whole));
    return { start: pointer - offset, destroy: destroyers.get(whole) };
  };
}

export function compileDelete(c: Context, { operand, array, span }: ExpressionOf<"delete">): Value {
  const value = rvalue(c, asOperand(c, compileExpression(c, operand)));
  const { type } = value;
  if (type.kind !== "pointer" || isHandle(type))
    typeError(value.span, `\`delete\` needs a pointer from \`new\`, not ${quoteType(type)}.`);
  const object = unqualified(type.to);
  const stride = sizeOf(object);
  const read = reader(value);
  const find = wholeFinder(array ? arrayOf(object, 1) : object, value.span);
  const allocator = array ? "new[]" : "new";
  return effect(span, () => {
    const pointer = read();
    if (!pointer) return;
    machine.site = span;
    const { start, destroy } = find(pointer);
    const block = heapBlock(start, allocator);
    constructIn(block);
    if (destroy && array) destroyElements(destroy, block.start, block.end, stride);
    else destroy?.(block.start);
    freeHeap(start, allocator);
  });
}

export function callDestructor(c: Context, object: Value, span: Span): Value {
  const locate = placeOf(c, object).pointer();
  const size = dataSize(object.type);
  const find = wholeFinder(unqualified(object.type), object.span);
  return effect(span, () => {
    const pointer = locate();
    access(pointer, size, object.span);
    const { start, destroy } = find(pointer);
    machine.site = span;
    constructIn(blockOf(pointer));
    destroy?.(addressOf(start));
  });
}

/** `::operator new(n)` and `::operator delete(p)`. */
export function rawAllocation(name: string): Builtin | undefined {
  const allocator = name.endsWith("[]") ? "new[]" : "new";
  if (!/^operator (new|delete)/.test(name)) return undefined;
  return taking(1, 3, (c, { args: [first], span }) => {
    const allocates = name.includes("new");
    const read = allocates
      ? lengthReader(c, first)
      : reader(convert(c, first, pointerTo(withConst(VOID)), "the memory"));
    const run = () => {
      const argument = read();
      machine.site = span;
      return allocates ? allocateHeap(argument, allocator) : (freeHeap(argument, allocator) ?? 0);
    };
    return { type: allocates ? pointerTo(VOID) : VOID, span, read: run };
  });
}
