// Running a call of the program's own code.
import type { Span } from "../../problem";
import { CompileError } from "../diagnostics";
import { MAX_CALL_DEPTH } from "../limits";
import { asScalar } from "../runtime/arithmetic";
import { access, pointerAt, scopeMark, unwind } from "../runtime/blocks";
import { closeFrame, openFrame } from "../runtime/frames";
import { type Build, type Eval, halt, machine, outOfSteps } from "../runtime/machine";
import { forgetUnlessZeroed } from "../runtime/memory";
import { POINTER_CELL, storeWord } from "../runtime/scalars";
import { inLibrary } from "../text/source";
import { dataSize, isScalar, type Type, unqualified } from "../types";
import { notConstant, requireBody } from "./bodies";
import type { Context } from "./context";
import { compileExpression } from "./expressions";
import { RESULT_SLOT, THIS_SLOT } from "./frame";
import type { Code, Overload } from "./functions";
import { isDeeplyConstant } from "./lists";
import { type Call, nameOf } from "./overloads";
import { argumentWriter, packVarargs, VARARGS } from "./parameters";
import { requireObject } from "./resolveType";
import { returnType } from "./returns";
import { NEXT } from "./signals";
import { placeOf, pointee, type Value } from "./value";
import { dispatcher } from "./virtuals";

const CALL_STEPS = 12;

export function tooDeep(at?: Span): never {
  const message = `Calls are nested too deeply: the limit is ${MAX_CALL_DEPTH}, and less for calls inside deeply nested code.`;
  halt("PG-limit-depth", at, message, "Check that the recursion ends.");
}

/** Runs `code` in a new frame, after `fill` has written the arguments there. */
export function enter(code: Code, fill: Build, at: Span, result = 0, self = 0): number {
  machine.site = at;
  if (code.prepare) code.prepare();
  if (machine.compiling && !code.pure) notConstant();
  machine.steps -= code.weight + CALL_STEPS;
  if (machine.steps < 0) outOfSteps();
  const frame = openFrame(code.frameSize);
  storeWord(frame + RESULT_SLOT, result);
  POINTER_CELL.store(frame + THIS_SLOT, self);
  fill(frame);
  machine.site = at;
  const { frame: outer, site } = machine;
  const mark = scopeMark();
  if (machine.callDepth > MAX_CALL_DEPTH) tooDeep(at);
  machine.calls[machine.callDepth++] = at;
  machine.frame = frame;
  code.begin?.();
  if (code.run() === NEXT) code.fellOff?.();
  unwind(mark);
  machine.frame = outer;
  machine.site = site;
  machine.callDepth--;
  closeFrame();
  return asScalar(machine.result);
}

/** The value of a call. `read` gives a returned scalar or reference, or is given the address for a returned object. */
export function callResult(c: Context, returns: Type, span: Span, read: (result?: number) => number): Value {
  if (returns.kind === "reference")
    return { type: returns.to, span, place: pointee(returns.to, read, span), expiring: returns.rvalue };
  if (isScalar(returns) || returns.kind === "void") return { type: unqualified(returns), span, read };
  return { type: unqualified(c.unevaluated ? returns : requireObject(returns, span)), span, build: read };
}

/** What writes the arguments of a function of this type. */
export function signatureWriter(
  c: Context,
  { parameters, variadic }: Overload["type"],
  args: Value[],
  name: string,
  call: Pick<Call, "span" | "order">,
): Build {
  const inOrder = call.order === "forwards";
  if (!variadic) return argumentWriter(c, parameters, args, name, inOrder);
  const further = packVarargs(c, args.slice(parameters.length), call.span);
  return argumentWriter(c, [...parameters, VARARGS], [...args.slice(0, parameters.length), further], name, inOrder);
}

function prepare(c: Context, overload: Overload, call: Call) {
  const args = [...call.args];
  c.count(call.span, 8);
  for (const node of overload.defaults.slice(args.length)) {
    if (node) args.push(c.within(overload.defaultScope, () => compileExpression(c, node)));
  }
  const fill = signatureWriter(c, overload.type, args, nameOf(overload), call);
  if (args.length < overload.parameters.length) throw new CompileError();
  requireBody(c, overload, call.span);
  const { specifiers, name, defaulted } = overload.node;
  // While the user types, none of their functions is run.
  const mayRun = !!(specifiers.constexpr || defaulted) && (!c.probe || inLibrary(name));
  return { fill, constant: mayRun && args.every(isDeeplyConstant) };
}

/** A bad pointer is reported where the call goes through it, rather than at some member inside. */
function objectPointer(c: Context, object: Value): Eval {
  const place = placeOf(c, object);
  const pointer = place.pointer();
  const { span } = object;
  if (!object.place || place.slot !== undefined || inLibrary(span)) return pointer;
  return () => {
    const found = pointer();
    access(found, 0, span);
    return found;
  };
}

export function invoke(c: Context, overload: Overload, call: Call): Value {
  const { span, object } = call;
  const returns = returnType(c, overload, span);
  const { fill, constant } = prepare(c, overload, call);
  const { code } = overload;
  const stateless =
    object?.type.kind === "struct" &&
    object.type.layout.origin === "lambda" &&
    !object.type.layout.members.length &&
    !!object.variable;
  const self = object && !stateless ? objectPointer(c, object) : undefined;
  let run = (result?: number) => enter(code, fill, span, result);
  if (self && object && overload.virtual && !call.qualified) {
    const dispatch = dispatcher(overload, object.span);
    run = (result) => {
      const pointer = self();
      const target = dispatch(pointer);
      return enter(target.code, fill, span, result, pointer + target.shift);
    };
  } else if (self && call.order === "backwards") {
    const fillAll = (frame: number) => {
      fill(frame);
      POINTER_CELL.store(frame + THIS_SLOT, self());
    };
    run = (result) => enter(code, fillAll, span, result);
  } else if (self) run = (result) => enter(code, fill, span, result, self());
  const value = callResult(c, returns, span, run);
  value.constant = constant && (!self || object?.constant);
  return value;
}

export function invokeConstructor(c: Context, overload: Overload, type: Type, call: Call): Value {
  const { span } = call;
  const { fill, constant } = prepare(c, overload, call);
  const size = dataSize(type);
  const { code } = overload;
  const build = (address: number) => {
    forgetUnlessZeroed(address, size);
    enter(code, fill, span, 0, pointerAt(address));
  };
  return { type, span, build, constant };
}
