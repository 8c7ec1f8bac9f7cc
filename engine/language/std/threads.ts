import type { Span } from "../../problem";
import { thisInFrame } from "../compile/bodies";
import { callOverloads, callValue, methodsNamed } from "../compile/calls";
import type { Context } from "../compile/context";
import { convert, initializer, rejectConversion } from "../compile/convert";
import { adapter, decayedFunction } from "../compile/functionPointers";
import { isSameOrDerived } from "../compile/hierarchy";
import { enter } from "../compile/invoke";
import { unary } from "../compile/operators";
import type { Entity } from "../compile/scope";
import { builderOf, partOf, pointee, type Value } from "../compile/value";
import { checkArgumentCount, typeError } from "../diagnostics";
import { addressOf } from "../runtime/blocks";
import { uncaughtEnds } from "../runtime/exceptions";
import { allocateHeap, freeHeap } from "../runtime/heap";
import { machine } from "../runtime/machine";
import { fillBytes } from "../runtime/memory";
import { destroyer } from "../runtime/objects";
import { storeWord } from "../runtime/scalars";
import { setLock, startThread } from "../runtime/threads";
import {
  addMember,
  completeLayout,
  decayed,
  functionOf,
  INT,
  MUTEX,
  newStruct,
  pointerTo,
  referenceTo,
  sizeOf,
  THREAD,
  type TypeOf,
  VOID,
} from "../types";

export const DEFER_LOCK: Entity = { kind: "constant", type: { ...INT, id: "std::defer_lock_t" }, value: 0 };

/** What a member function is called on: an object, or what a pointer or a `std::ref` leads to. */
function objectFor(c: Context, value: Value, self: TypeOf<"struct">): Value {
  if (isSameOrDerived(value.type, self)) return value;
  const get = value.type.id.startsWith("std::reference_wrapper") ? methodsNamed(value.type, "get") : [];
  const object = get.length
    ? callOverloads(c, get, [], value.span, value)
    : c.trial(() => unary(c, "*", value, value.span));
  return object && isSameOrDerived(object.type, self)
    ? object
    : rejectConversion(c, value, pointerTo(self), "a member function");
}

/** A thread keeps copies of its callable and its arguments, as the members of a struct. */
export function constructThread(c: Context, [callee, ...rest]: Value[], span: Span): Value {
  const list = rest.find((value) => value.items);
  if (list)
    typeError(list.span, "A thread cannot take a braced list as an argument.", "Write the type before the braces.");
  const values = [...(callee.overloads ? [] : [callee]), ...rest].map((value) => decayedFunction(c, value));
  const kept = newStruct("(a thread's arguments)", "lambda", c.newId("thread"));
  const members = values.map(({ type }, index) =>
    addMember(kept.layout, { name: `argument ${index}`, type: decayed(type) }),
  );
  completeLayout(kept.layout);
  const builds = values.map((value, index) =>
    builderOf(convert(c, value, members[index].type, "an argument of the thread")),
  );
  const code = adapter(c, functionOf(VOID, []), span, () => {
    const whole: Value = { type: kept, span, place: pointee(kept, thisInFrame, span), expiring: true };
    const copies = members.map((member, index) => ({
      ...partOf(c, whole, member, values[index].span),
      fromThread: true,
    }));
    const [first, ...others] = copies;
    if (!callee.overloads) return callValue(c, first, others, span);
    const { self } = callee.overloads[0];
    if (!first || !self) return callValue(c, callee, copies, span);
    return callOverloads(c, callee.overloads, others, span, objectFor(c, first, self));
  });
  const destroy = destroyer(kept);
  c.frame.impure = true;
  const build = (address: number) => {
    machine.site = span;
    const copies = allocateHeap(sizeOf(kept), "new", kept);
    for (let index = builds.length - 1; index >= 0; index--) builds[index](addressOf(copies) + members[index].offset);
    const thread = startThread(span, () => {
      uncaughtEnds(() => enter(code, () => {}, span, 0, copies));
      destroy?.(addressOf(copies));
      freeHeap(copies, "new");
    });
    fillBytes(address, 8);
    storeWord(address, thread);
  };
  return { type: THREAD, span, build };
}

export function constructLock(c: Context, type: TypeOf<"lock">, args: Value[], span: Span): Value {
  const deferred = type.name === "std::unique_lock" && args[1]?.type.id === "std::defer_lock_t";
  const mutexes = deferred ? args.slice(0, 1) : args;
  checkArgumentCount(`\`${type.name}\``, mutexes.length, type.count, type.count, span);
  const builds = mutexes.map((value) => initializer(c, value, referenceTo(MUTEX), "a lock's argument"));
  c.frame.impure = true;
  return {
    type,
    span,
    build: (address) => {
      fillBytes(address, 8);
      for (const [index, build] of builds.entries()) build(address + 8 * (index + 1));
      machine.site = span;
      if (!deferred) setLock(address, type.count, true);
    },
  };
}
