// std::ref, std::function, and one std::pair as another.
import type { Span } from "../../problem";
import { thisInFrame } from "../compile/bodies";
import { callValue } from "../compile/calls";
import { construct } from "../compile/construct";
import type { Context } from "../compile/context";
import { adapter, callTarget, storable } from "../compile/functionPointers";
import { builderOf, partOf, placeOf, pointee, type Value } from "../compile/value";
import { notModelled, typeError } from "../diagnostics";
import { uncheckedPointer } from "../runtime/blocks";
import { machine } from "../runtime/machine";
import { fillBytes, memory } from "../runtime/memory";
import { isPlain } from "../runtime/objects";
import { POINTER_CELL, storeWord } from "../runtime/scalars";
import { VectorOf, vectorData } from "../runtime/vectors";
import {
  addMember,
  completeLayout,
  newStruct,
  referenceTo,
  referred,
  sizeOf,
  spell,
  type Type,
  type TypeOf,
  UCHAR,
  unqualified,
  withConst,
} from "../types";

/** Where a std::function keeps the number of its target. */
const TARGET_OFFSET = 24;

export function makeRef(c: Context, value: Value, readOnly: boolean, span: Span): Value {
  if (!value.place || value.expiring) typeError(value.span, "`std::ref` needs a variable, not a temporary.");
  const to = referenceTo(withConst(value.type, readOnly));
  const type = newStruct(`std::reference_wrapper<${spell(referred(to))}>`, "ref", `std::reference_wrapper<${to.id}>`);
  addMember(type.layout, { name: "(object)", type: to });
  completeLayout(type.layout);
  const pointer = placeOf(c, value).pointer();
  return { type, span, build: (address) => POINTER_CELL.store(address, pointer()) };
}

/** What a std::ref refers to, unless the wrapper itself is wanted. */
export function unwrapRef(c: Context, value: Value, wanted?: Type): Value {
  const { type } = value;
  if (type.kind !== "struct" || type.layout.origin !== "ref" || (wanted && referred(wanted).id === type.id))
    return value;
  return partOf(c, value, type.layout.members[0], value.span);
}

const isCallable = ({ type, overloads }: Value) =>
  !!overloads ||
  (type.kind === "pointer" && type.to.kind === "function") ||
  (type.kind === "struct" && !!type.layout.scope?.own("operator()"));

export function wrapperConverts(value: Value, { layout }: TypeOf<"struct">): boolean {
  if (layout.signature) return isCallable(value) || value.type.kind === "null";
  return layout.origin === "pair" && value.type.kind === "struct" && value.type.layout.origin === "pair";
}

function wrapCallable(c: Context, value: Value, type: Type, signature: TypeOf<"function">): Value {
  const { span } = value;
  if (value.type.kind === "null") return { type, span, build: (address) => fillBytes(address, sizeOf(type)) };
  const stored = storable(c, value);
  if (!isPlain(stored.type))
    notModelled(
      span,
      "A `std::function` whose callable holds a vector or another `std::function` by value",
      "Capture it by reference.",
    );
  const callee: Value = { type: unqualified(stored.type), span, place: pointee(stored.type, thisInFrame, span) };
  const target = c.targets.push(adapter(c, signature, span, (args) => callValue(c, callee, args, span)));
  const bytes = new VectorOf(UCHAR);
  const build = builderOf(stored);
  return {
    type,
    span,
    build: (address) => {
      machine.site = span;
      fillBytes(address, sizeOf(type));
      build(bytes.open(address, 0, sizeOf(stored.type)));
      storeWord(address + TARGET_OFFSET, target);
    },
  };
}

export function convertWrapper(c: Context, value: Value, to: Type): Value {
  const { span, type } = value;
  if (to.kind === "struct" && to.layout.signature) return wrapCallable(c, value, to, to.layout.signature);
  const locate = placeOf(c, value).address;
  if (type.kind !== "struct" || type.layout.signature)
    return { type: to, span, read: () => (memory.i32[(locate() + TARGET_OFFSET) >> 2] ? 1 : 0) };
  let source = 0;
  const held: Value = { type, span, place: { address: () => source, pointer: () => () => uncheckedPointer(source) } };
  const build = builderOf(
    construct(
      c,
      to,
      type.layout.members.map((member) => partOf(c, held, member, span)),
      span,
    ),
  );
  return {
    type: to,
    span,
    build: (address) => {
      source = locate();
      build(address);
    },
  };
}

export function callWrapped(c: Context, callee: Value, { layout }: TypeOf<"struct">, args: Value[], span: Span): Value {
  if (!layout.signature) return callValue(c, unwrapRef(c, callee), args, span);
  const locate = placeOf(c, callee).address;
  return callTarget(c, layout.signature, callee.span, args, span, () => {
    const address = locate();
    return [memory.i32[(address + TARGET_OFFSET) >> 2], vectorData(address)];
  });
}
