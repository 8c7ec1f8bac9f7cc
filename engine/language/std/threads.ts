import type { Span } from "../../problem";
import { callValue } from "../compile/calls";
import type { Context } from "../compile/context";
import { initializer } from "../compile/convert";
import { adapter } from "../compile/functionPointers";
import { argumentWriter, enter } from "../compile/invoke";
import type { Entity } from "../compile/scope";
import { rvalue, type Value } from "../compile/value";
import { checkArgumentCount, notModelled, typeError } from "../diagnostics";
import { machine } from "../runtime/machine";
import { allocate, copyBytes, fillBytes, release } from "../runtime/memory";
import { storeWord } from "../runtime/scalars";
import { setLock, startThread } from "../runtime/threads";
import { decayed, functionOf, INT, MUTEX, referenceTo, THREAD, type TypeOf, VOID } from "../types";
import { storable } from "./wrappers";

export const DEFER_LOCK: Entity = { kind: "constant", type: { ...INT, id: "std::defer_lock_t" }, value: 0 };

/** A thread takes copies of its callable and its arguments, as the parameters of a function that calls one with the others. */
export function constructThread(c: Context, [callee, ...rest]: Value[], span: Span): Value {
  const list = rest.find((value) => value.items);
  if (list)
    typeError(list.span, "A thread cannot take a braced list as an argument.", "Write the type before the braces.");
  if (callee.overloads?.some(({ self }) => self))
    notModelled(callee.span, "A pointer to a member function", "Call it from a lambda.");
  const values = [...(callee.overloads ? [] : [callee]), ...rest].map((value) =>
    value.overloads ? storable(c, value) : rvalue(c, value),
  );
  const parameters = values.map(({ type }) => decayed(type));
  const code = adapter(c, functionOf(VOID, parameters), span, (copies) => {
    const spanned = copies.map((copy, index) => ({ ...copy, span: values[index].span, fromThread: true }));
    return callee.overloads ? callValue(c, callee, spanned, span) : callValue(c, spanned[0], spanned.slice(1), span);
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
