import type { Span } from "../../problem";
import { thisInFrame } from "../compile/bodies";
import { callOverloads, callValue, methodsNamed } from "../compile/calls";
import type { Context } from "../compile/context";
import { convert, rejectConversion } from "../compile/convert";
import { adapter, decayedFunction } from "../compile/functionPointers";
import { isSameOrDerived } from "../compile/hierarchy";
import { callOf } from "../compile/invoke";
import { unary } from "../compile/operators";
import { builderOf, partOf, pointee, type Value } from "../compile/value";
import { typeError } from "../diagnostics";
import { addressOf } from "../runtime/blocks";
import { uncaughtEnds } from "../runtime/exceptions";
import { allocateHeap, freeHeap } from "../runtime/heap";
import { machine } from "../runtime/machine";
import { fillBytes } from "../runtime/memory";
import { destroyer } from "../runtime/objects";
import { storeWord } from "../runtime/scalars";
import { startThread } from "../runtime/threads";
import {
  addMember,
  completeLayout,
  decayed,
  functionOf,
  newStruct,
  pointerTo,
  sizeOf,
  THREAD,
  type TypeOf,
  VOID,
} from "../types";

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
  const uncaught = { ...code, run: () => uncaughtEnds(code.run) };
  const run = callOf(
    c,
    (self) => ({ code: uncaught, self }),
    () => {},
    span,
  );
  const destroy = destroyer(kept);
  c.frame.impure = true;
  const build = (address: number) => {
    machine.site = span;
    const copies = allocateHeap(sizeOf(kept), "new", kept);
    for (let index = builds.length - 1; index >= 0; index--) builds[index](addressOf(copies) + members[index].offset);
    const thread = startThread(span, () => {
      run(copies);
      destroy?.(addressOf(copies));
      freeHeap(copies, "new");
    });
    fillBytes(address, 8);
    storeWord(address, thread);
  };
  return { type: THREAD, span, build };
}
