// What arrays and vectors have in common. An iterator is a pointer.

import type { Span } from "../../problem";
import type { Context } from "../compile/context";
import { convert } from "../compile/convert";
import { requireObject } from "../compile/resolveType";
import { knownValue, placeOf, reader, rvalue, type Value } from "../compile/value";
import { typeError } from "../diagnostics";
import { access, addressOf, blockOf, makePointer, type Owner } from "../runtime/blocks";
import { forgetBlock } from "../runtime/cells";
import { charge, halt } from "../runtime/machine";
import { vectorBlock, vectorLength } from "../runtime/vectors";
import { BOOL, isHandle, pointerTo, quoteType, SIZE, sizeOf, type Type, unqualified, withConst } from "../types";
import { lengthOfVector } from "../wasm/accesses";
import { described } from "../wasm/forms";

export const declarationOfVector = ({ variable }: Value) =>
  variable?.type.kind === "vector" ? variable.declaration : undefined;

/** A pointer to a vector's elements, which from then on carry the name of its variable into messages. */
export function namedData(value: Value, element: Type): (vector: number) => number {
  const declaration = declarationOfVector(value);
  const owner: Owner | undefined = declaration && {
    kind: "elements",
    type: element,
    name: value.variable?.name,
    declaration,
  };
  return (vector) => {
    const block = vectorBlock(vector);
    if (!block) return 0;
    if (owner && block.owner.declaration !== owner.declaration) forgetBlock(block);
    if (owner) block.owner = owner;
    return makePointer(block.id, block.start);
  };
}

export interface Bounds {
  element: Type;
  find(): [pointer: number, count: number];
}

export function boundsOf(c: Context, value: Value): Bounds | undefined {
  const { type } = value;
  if (type.kind !== "array" && type.kind !== "vector") return undefined;
  const element = withConst(type.element, !!type.const || (type.kind === "vector" && !!type.list));
  const place = placeOf(c, value);
  c.weight += 4;
  if (type.kind === "array") {
    const pointer = place.pointer();
    return { element, find: () => [pointer(), type.length] };
  }
  const data = namedData(value, type.element);
  return {
    element,
    find() {
      const vector = place.address();
      const length = vectorLength(vector);
      return [data(vector), length];
    },
  };
}

function requireBounds(c: Context, value: Value): Bounds {
  return (
    boundsOf(c, value) ??
    typeError(value.span, `${c.source.quote(value.span)} is ${quoteType(value.type)}, not an array or a vector.`)
  );
}

export function lengthOf(c: Context, value: Value, span: Span): Value {
  if (value.type.kind === "array") return knownValue(SIZE, value.type.length, span);
  if (value.type.kind !== "vector") requireBounds(c, value);
  const locate = placeOf(c, value).address;
  return {
    type: SIZE,
    span,
    read: described(
      () => vectorLength(locate()),
      () => lengthOfVector(locate, vectorLength),
    ),
  };
}

export function isEmpty(c: Context, value: Value, span: Span): Value {
  const length = lengthOf(c, value, span);
  const read = reader(length);
  return { type: BOOL, span, constant: length.constant, read: () => (read() ? 0 : 1) };
}

export function edgeOf(c: Context, value: Value, edge: "begin" | "end", span: Span): Value {
  const { element, find } = requireBounds(c, value);
  const stride = edge === "end" ? sizeOf(element) : 0;
  const read = () => {
    const [pointer, count] = find();
    return pointer + count * stride;
  };
  return { type: pointerTo(element), span, read, constant: value.constant };
}

/** The elements between two iterators, checked to be whole and alive. */
export function rangeOf(c: Context, first: Value, last: Value): Bounds {
  const { type } = rvalue(c, first);
  if (type.kind !== "pointer" || isHandle(type))
    typeError(first.span, `An iterator or a pointer is needed here, not ${quoteType(type)}.`);
  const stride = sizeOf(requireObject(type.to, first.span));
  const [begin, end] = [first, last].map((value) =>
    reader(convert(c, value, pointerTo(withConst(unqualified(type.to))), "the end of the range")),
  );
  return {
    element: type.to,
    find() {
      const [to, from] = [end(), begin()];
      const size = addressOf(to) - addressOf(from);
      if (to === from) return [from, 0];
      if (size < 0 || blockOf(to) !== blockOf(from))
        halt("PG-out-of-bounds", last.span, "These two iterators do not enclose a range of one array or vector.");
      access(from, size, first.span);
      charge(size / stride);
      return [from, Math.floor(size / stride)];
    },
  };
}
