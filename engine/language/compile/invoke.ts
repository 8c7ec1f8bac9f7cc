// Running a call of the program's own code.

import type { Span } from "../../problem";
import { CompileError } from "../diagnostics";
import { MAX_CALL_DEPTH } from "../limits";
import { asScalar } from "../runtime/arithmetic";
import { scopeMark, uncheckedPointer, unwind } from "../runtime/blocks";
import { type Build, halt, machine, outOfSteps } from "../runtime/machine";
import { allocate, forgetBytes, release } from "../runtime/memory";
import { POINTER_CELL, storeWord } from "../runtime/scalars";
import { isScalar, sizeOf, type Type, unqualified } from "../types";
import { nameOf } from "./calls";
import { type Context, RESULT_SLOT, THIS_SLOT } from "./context";
import { initializer } from "./convert";
import { compileExpression } from "./expressions";
import { type Code, type Overload, parameterSlots } from "./functions";
import { isDeeplyConstant } from "./lists";
import { requireObject } from "./resolveType";
import { returnType } from "./returns";
import { NEXT } from "./signals";
import { placeOf, pointee, type Value } from "./value";

const CALL_STEPS = 12;

export function tooDeep(at?: Span): never {
  const message = `Calls are nested too deeply: the limit is ${MAX_CALL_DEPTH}, and less for calls inside deeply nested code.`;
  halt("PG-limit-depth", at, message, "Check that the recursion ends.");
}

/** Runs `code` in a new frame, after `fill` has written the arguments there. */
export function enter(code: Code, fill: Build, at: Span, result = 0, self = 0): number {
  machine.steps -= code.weight + CALL_STEPS;
  machine.site = at;
  if (machine.steps < 0) outOfSteps();
  if (++machine.callDepth > MAX_CALL_DEPTH) tooDeep(at);
  const { frameSize } = code;
  const frame = allocate(frameSize);
  storeWord(frame + RESULT_SLOT, result);
  POINTER_CELL.store(frame + THIS_SLOT, self);
  fill(frame);
  const outer = machine.frame;
  const mark = scopeMark();
  machine.frame = frame;
  code.begin?.();
  if (code.run() === NEXT) code.fellOff?.();
  unwind(mark);
  machine.frame = outer;
  machine.callDepth--;
  release(frame, frameSize);
  return asScalar(machine.result);
}

/** Writes arguments into a new frame, the last one first, as g++ does. */
export function argumentWriter(c: Context, parameters: readonly Type[], args: readonly Value[], name: string): Build {
  const slots = parameterSlots(parameters);
  const builds = args.map((value, index) =>
    initializer(c, value, requireObject(parameters[index], value.span), `argument ${index + 1} of ${name}`),
  );
  return (frame) => {
    for (let index = builds.length - 1; index >= 0; index--) builds[index](frame + slots[index]);
  };
}

/** The value of a call. `read` gives a returned scalar or reference, or is given the address for a returned object. */
export function callResult(returns: Type, span: Span, read: (result?: number) => number): Value {
  if (returns.kind === "reference")
    return { type: returns.to, span, place: pointee(returns.to, read, span), expiring: returns.rvalue };
  if (isScalar(returns) || returns.kind === "void") return { type: unqualified(returns), span, read };
  return { type: unqualified(requireObject(returns, span)), span, build: read };
}

function prepare(c: Context, overload: Overload, written: Value[], span: Span) {
  const args = [...written];
  c.count(span, 8);
  for (const node of overload.defaults.slice(written.length)) {
    if (node) args.push(c.within(overload.scope, () => compileExpression(c, node)));
  }
  const fill = argumentWriter(c, overload.parameters, args, nameOf(overload));
  if (args.length < overload.parameters.length) throw new CompileError();
  if (!c.called.has(overload)) c.called.set(overload, span);
  const recursive = overload.frame === c.frame;
  const pure = !!overload.node.specifiers.constexpr && (recursive || (!!overload.finished && !overload.frame?.impure));
  c.frame.impure ||= !pure;
  return { fill, constant: pure && !recursive && !c.failed && args.every(isDeeplyConstant) };
}

export function invoke(c: Context, overload: Overload, args: Value[], span: Span, object?: Value): Value {
  const returns = returnType(overload, span);
  const { fill, constant } = prepare(c, overload, args, span);
  const { code } = overload;
  const stateless =
    object?.type.kind === "struct" &&
    object.type.layout.origin === "lambda" &&
    !object.type.layout.members.length &&
    !!object.variable;
  const self = object && !stateless ? placeOf(c, object).pointer() : undefined;
  const run = self
    ? (result?: number) => enter(code, fill, span, result, self())
    : (result?: number) => enter(code, fill, span, result);
  return { ...callResult(returns, span, run), constant: constant && (!self || object?.constant) };
}

export function invokeConstructor(c: Context, overload: Overload, type: Type, args: Value[], span: Span): Value {
  const { fill, constant } = prepare(c, overload, args, span);
  const size = sizeOf(type);
  const build = (address: number) => {
    forgetBytes(address, size);
    enter(overload.code, fill, span, 0, uncheckedPointer(address));
  };
  return { type, span, build, constant };
}
