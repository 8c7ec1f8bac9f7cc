import type { Span } from "../../problem";
import { callOverloads, callValue } from "../compile/calls";
import type { Context } from "../compile/context";
import { initializer, rejectConversion } from "../compile/convert";
import { adapter } from "../compile/functionPointers";
import { argumentWriter, enter } from "../compile/invoke";
import { dereference } from "../compile/members";
import type { Entity } from "../compile/scope";
import { rvalue, type Value } from "../compile/value";
import { checkArgumentCount, typeError } from "../diagnostics";
import { machine } from "../runtime/machine";
import { allocate, copyBytes, fillBytes, release } from "../runtime/memory";
import { storeWord } from "../runtime/scalars";
import { setLock, startThread } from "../runtime/threads";
import { decayed, functionOf, INT, MUTEX, pointerTo, referenceTo, THREAD, type TypeOf, VOID } from "../types";
import { storable, unwrapRef } from "./wrappers";

export const DEFER_LOCK: Entity = { kind: "constant", type: { ...INT, id: "std::defer_lock_t" }, value: 0 };

/** A thread takes copies of its callable and its arguments, as the parameters of a function that calls one with the others. */
export function constructThread(c: Context, [callee, ...rest]: Value[], span: Span): Value {
  const list = rest.find((value) => value.items);
  if (list)
    typeError(list.span, "A thread cannot take a braced list as an argument.", "Write the type before the braces.");

  const values = [...(callee.overloads ? [] : [callee]), ...rest].map((value) =>
    value.overloads ? storable(c, value) : rvalue(c, value),
  );
  const parameters = values.map(({ type }) => decayed(type));
  const code = adapter(c, functionOf(VOID, parameters), span, (copies) => {
    const spanned = copies.map((copy, index) => ({ ...copy, span: values[index].span, fromThread: true }));
    const [first, ...others] = spanned;
    if (!callee.overloads) return callValue(c, first, others, span);
    if (!first || !callee.overloads[0].self) return callValue(c, callee, spanned, span);
    const object = first.type.kind === "pointer" ? dereference(c, first, first.span) : unwrapRef(c, first);
    if (object.type.id !== callee.overloads[0].self.id)
      rejectConversion(c, first, pointerTo(callee.overloads[0].self), "a member function");
    return callOverloads(c, callee.overloads, others, span, object);
  });
  const write = argumentWriter(c, parameters, values, "the thread");
  const size = code.frameSize;
  c.frame.impure = true;
  return {
    type: THREAD,
    span,
    build: (address) => {
      machine.site = span;
      const copies = allocate(size);
      write(copies);
      const thread = startThread(span, () => {
        enter(code, (frame) => copyBytes(frame, copies, size), span);
        release(copies, size);
      });
      fillBytes(address, 8);
      storeWord(address, thread);
    },
  };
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
