// The members that change a vector.

import { construct, initialValue } from "../compile/construct";
import type { Context } from "../compile/context";
import { bind, conversionRank, convert } from "../compile/convert";
import { fromItem } from "../compile/lists";
import { buildParts } from "../compile/pausing";
import type { BuiltinCall } from "../compile/scope";
import { builderOf, effect, held, type Item, placeOf, pointee, reader, type Value } from "../compile/value";
import { typeError } from "../diagnostics";
import { addressOf } from "../runtime/blocks";
import { type Eval, halt, machine } from "../runtime/machine";
import { copyBytes } from "../runtime/memory";
import { isMovable, isPlain, isRelocatable, mover } from "../runtime/objects";
import { VectorOf, vectorData, vectorLength, vectorStart } from "../runtime/vectors";
import {
  arrayOf,
  isScalar,
  listOf,
  pointerTo,
  quoteType,
  referenceTo,
  sizeOf,
  type Type,
  type TypeOf,
  vectorOf,
  withConst,
} from "../types";
import { appended, lastOfVector } from "../wasm/accesses";
import { after, apply, described, hold, slot as inFrame, into } from "../wasm/forms";
import { constructVector, countReader, repeated } from "./vectorConstruction";

interface VectorCall extends BuiltinCall {
  element: Type;
  vectors: VectorOf;
  /** Gives the vector's address, and makes this the call in progress. */
  locate: Eval;
  /** Only gives its address. */
  find: Eval;
}

type VectorMethod = [least: number, most: number, compile: (c: Context, call: VectorCall) => Value];

/** Builds a value aside, since it may be made from the vector that is about to change. */
function staged(c: Context, value: Value): Eval {
  if (!isMovable(value.type))
    typeError(value.span, `${quoteType(value.type)} cannot be moved, so a vector of them cannot grow.`);
  const build = builderOf(value);
  const slot = c.frame.reserve(value.type);
  const stage = () => {
    build(machine.frame + slot);
    return machine.frame + slot;
  };
  return described(stage, () => after([into(inFrame(slot), build)], inFrame(slot)));
}

/** Evaluates the arguments, the last one first, and then appends what `make` makes of them. Gives the vector's address. */
function appending(
  c: Context,
  { vectors, locate, find, element, span }: VectorCall,
  args: Value[],
  make: (args: Value[]) => Value,
): Eval {
  c.weight += 8 + (Math.min(vectors.stride, 128) >> 3);
  const isStaged = isRelocatable(element);
  const kept = isStaged && args.length < 2 ? [] : args.map((value) => held(c, value));
  const evaluators = kept.map(([evaluate]) => evaluate).reverse();
  const value = make(kept.length ? kept.map(([, each]) => each) : args);
  if (!isMovable(element))
    typeError(value.span, `${quoteType(element)} cannot be moved, so a vector of them cannot grow.`);
  const [prepare, build] = isStaged ? [staged(c, value), undefined] : [undefined, builderOf(value)];
  const copyIn = (from: number, vector: number) => {
    machine.site = span;
    copyBytes(vectors.open(vector, vectorLength(vector), 1), from, vectors.stride);
    return vector;
  };
  const append = () => {
    for (const evaluate of evaluators) evaluate();
    if (!build) return copyIn(prepare(), find());
    const vector = locate();
    vectors.append(vector, build);
    return vector;
  };
  return described(append, () => prepare && after(evaluators, appended(prepare, find, vectors.stride, copyIn)));
}

/** As `push_back` takes it: an element, or a temporary one. */
function asElement(c: Context, value: Value, element: Type): Value {
  if (isRelocatable(element) || value.type.id === element.id) return value;
  return bind(c, value, referenceTo(withConst(element)) as TypeOf<"reference">, "the new element");
}

/** How an iterator is read, and what index it then stands for in the vector. */
function positionOf(c: Context, { element, vectors }: VectorCall, iterator: Value, room: number) {
  const read = reader(convert(c, iterator, pointerTo(withConst(element)), "the position"));
  const indexIn = (vector: number, pointer: number) => {
    const index = (addressOf(pointer) - vectorStart(vector)) / vectors.stride;
    if (pointer - vectorData(vector) === index * vectors.stride && index >= 0 && index <= vectorLength(vector) - room)
      return index;
    halt("PG-out-of-bounds", iterator.span, "This iterator does not point to an element of the vector.");
  };
  return { read, indexIn };
}

/** Plain elements in braces need no vector of their own. */
function listedElements(c: Context, { element, span }: VectorCall, items: Item[]): Value {
  const builds = items.map(({ value }) => fromItem(c, value, element, `an element of ${quoteType(vectorOf(element))}`));
  const offsets = builds.map((_, index) => index * sizeOf(element));
  return { type: arrayOf(element, items.length), span, build: buildParts(c, builds, offsets) };
}

/** A new vector of what the arguments of `insert` or `assign` describe. */
function vectorOfArguments(c: Context, { element, span }: VectorCall, args: Value[]): Value {
  const type = vectorOf(element);
  return args.length === 1 ? convert(c, args[0], type, "the elements") : constructVector(c, type, args, span);
}

function insert(c: Context, call: VectorCall): Value {
  const { args, element, vectors, find, span } = call;
  const [iterator, ...rest] = args;
  const [only] = rest;
  const isList =
    only.type.id === listOf(element).id ||
    only.items?.every(({ value }) => conversionRank(c, value, element) !== undefined);
  const single = rest.length === 1 && !isList;
  const items =
    !single && rest.length === 1 && isPlain(element) && only.items?.every((item) => !item.designator) ? only.items : [];
  const value = single
    ? convert(c, only, element, "an element")
    : items.length
      ? listedElements(c, call, items)
      : vectorOfArguments(c, call, rest);
  const prepare = single ? placeOf(c, value).address : staged(c, value);
  const move = mover(element);
  const position = positionOf(c, call, iterator, 0);
  const put = (from: number, pointer: number, vector: number) => {
    machine.site = span;
    const index = position.indexIn(vector, pointer);
    if (single) move(vectors.open(vector, index, 1), from);
    else if (items.length) copyBytes(vectors.open(vector, index, items.length), from, items.length * vectors.stride);
    else vectors.absorb(vector, index, from);
    return vectorData(vector) + index * vectors.stride;
  };
  const read = described(
    () => put(prepare(), position.read(), find()),
    () =>
      apply(
        put,
        [
          [prepare, "i32"],
          [position.read, "f64"],
          [find, "i32"],
        ],
        "i64",
      ),
  );
  c.weight += 20;
  return { type: pointerTo(element), span, read };
}

function erase(c: Context, call: VectorCall): Value {
  const { args, element, vectors, locate, span } = call;
  const [first, last] = args.map((iterator) => positionOf(c, call, iterator, 2 - args.length));
  const read = () => {
    const [from, to] = [first.read(), last?.read()];
    const vector = locate();
    const index = first.indexIn(vector, from);
    const count = last ? last.indexIn(vector, to) - index : 1;
    if (count < 0) halt("PG-out-of-bounds", span, "The end of this range comes before its start.");
    vectors.erase(vector, index, count);
    return vectorData(vector) + index * vectors.stride;
  };
  c.weight += 20;
  return { type: pointerTo(element), span, read };
}

function resize(c: Context, { args, element, vectors, locate, span }: VectorCall): Value {
  const count = countReader(c, args[0]);
  const { prepare, fill } = repeated(c, element, args[1], span);
  return effect(span, () => {
    const wanted = count();
    prepare();
    const vector = locate();
    const length = vectorLength(vector);
    if (wanted < length) vectors.erase(vector, wanted, length - wanted);
    else fill(vectors.open(vector, length, wanted - length), wanted - length);
  });
}

export const VECTOR_METHODS: Record<string, VectorMethod> = {
  push_back: [
    1,
    1,
    (c, call) =>
      effect(
        call.span,
        appending(c, call, [asElement(c, call.args[0], call.element)], ([value]) =>
          convert(c, value, call.element, "the new element"),
        ),
      ),
  ],
  emplace_back: [
    0,
    Infinity,
    (c, call) => {
      const { args, element, span, vectors } = call;
      const list = args.find((value) => value.items);
      if (list) typeError(list.span, "`emplace_back` cannot take a braced list.", "Use `push_back({…})`.");
      const append = appending(c, call, args, (values) =>
        values.length === 1 && isScalar(element)
          ? initialValue(c, element, { style: "parentheses", values, span }, "the new element")
          : construct(c, element, values, span),
      );
      const lastOf = (vector: number) => vectorData(vector) + (vectorLength(vector) - 1) * vectors.stride;
      const last = described(
        () => lastOf(append()),
        () => hold(append, "i32", (vector) => lastOfVector(vector, vectors.stride, lastOf)),
      );
      return { type: element, span, place: pointee(element, last, span) };
    },
  ],
  pop_back: [
    0,
    0,
    (_, { vectors, locate, span }) =>
      effect(span, () => {
        const vector = locate();
        if (vectorLength(vector) === 0) halt("PG-out-of-bounds", span, "`pop_back` is called on an empty vector.");
        vectors.erase(vector, vectorLength(vector) - 1, 1);
      }),
  ],
  clear: [
    0,
    0,
    (_, { vectors, locate, span }) =>
      effect(span, () => {
        const vector = locate();
        vectors.erase(vector, 0, vectorLength(vector));
      }),
  ],
  reserve: [
    1,
    1,
    (c, { args, vectors, locate, span }) => {
      const count = countReader(c, args[0]);
      return effect(span, () => {
        const capacity = count();
        vectors.reserve(locate(), capacity);
      });
    },
  ],
  assign: [
    1,
    2,
    (c, call) => {
      const prepare = staged(c, vectorOfArguments(c, call, call.args));
      return effect(call.span, () => {
        const from = prepare();
        call.vectors.assign(call.locate(), from);
      });
    },
  ],
  resize: [1, 2, resize],
  insert: [2, 3, insert],
  erase: [1, 2, erase],
};

export function vectorCall(c: Context, vector: Value, element: Type, call: BuiltinCall): VectorCall {
  const find = placeOf(c, vector).address;
  const locate = () => {
    const address = find();
    machine.site = call.span;
    return address;
  };
  c.weight += 6;
  return { ...call, element, vectors: new VectorOf(element), locate, find };
}
