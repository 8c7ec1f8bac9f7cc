// Running a call of the program's own code.

import type { Span } from "../../problem";
import { CompileError } from "../diagnostics";
import { MAX_CALL_DEPTH } from "../limits";
import { asScalar } from "../runtime/arithmetic";
import { access, pointerAt, scopeMark, unwind } from "../runtime/blocks";
import { closeFrame, openFrame } from "../runtime/frames";
import { type Build, type Eval, halt, machine, outOfSteps } from "../runtime/machine";
import { forgetUnlessZeroed } from "../runtime/memory";
import { Activation, resumable } from "../runtime/pause";
import { POINTER_CELL, storeWord } from "../runtime/scalars";
import { NEXT } from "../runtime/signals";
import { inLibrary } from "../text/source";
import { dataSize, INT, isScalar, NULLPTR, type Type, unqualified } from "../types";
import { reached } from "../wasm/accesses";
import {
  after,
  charging,
  described,
  type Form,
  hold,
  into,
  type Node,
  plus,
  repOf,
  statements,
  store,
} from "../wasm/forms";
import { constructedAt } from "../wasm/localBlocks";
import { notConstant, requireBody } from "./bodies";
import type { Context } from "./context";
import { compileExpression } from "./expressions";
import { RESULT_SLOT, THIS_SLOT } from "./frame";
import type { Code, Overload } from "./functions";
import { isDeeplyConstant } from "./lists";
import { type Call, nameOf } from "./overloads";
import { argumentWriter, packVarargs, VARARGS } from "./parameters";
import { buildParts, noteCall } from "./pausing";
import { requireObject } from "./resolveType";
import { returnType } from "./returns";
import { storing } from "./scalarAccess";
import { placeOf, pointee, type Value } from "./value";
import { dispatcher } from "./virtuals";

const CALL_STEPS = 12;

export function tooDeep(at?: Span): never {
  const message = `Calls are nested too deeply: the limit is ${MAX_CALL_DEPTH}, and less for calls inside deeply nested code.`;
  halt("PG-limit-depth", at, message, "Check that the recursion ends.");
}

/** Gives the new frame, which the arguments are yet to be written to. */
function openCall(code: Code, at: Span, result: number, self: number): number {
  machine.site = at;
  if (code.prepare) code.prepare();
  if (machine.compiling && !code.pure) notConstant();
  machine.steps -= code.weight + CALL_STEPS;
  if (machine.steps < 0) outOfSteps();
  const frame = openFrame(code.frameSize);
  storeWord(frame + RESULT_SLOT, result);
  POINTER_CELL.store(frame + THIS_SLOT, self);
  return frame;
}

function beginCall(code: Code, frame: number, at: Span) {
  if (machine.callDepth > MAX_CALL_DEPTH) tooDeep(at);
  machine.calls[machine.callDepth++] = at;
  machine.frame = frame;
  code.begin?.();
}

function endCall(mark: number, outer: number, site: Span): number {
  unwind(mark);
  machine.frame = outer;
  machine.site = site;
  machine.callDepth--;
  closeFrame();
  return asScalar(machine.result);
}

/** Runs `code` in a new frame, after `fill` has written the arguments there. The run cannot pause inside. */
export function enter(code: Code, fill: Build, at: Span, result = 0, self = 0): number {
  const frame = openCall(code, at, result, self);
  fill(frame);
  machine.site = at;
  const { frame: outer, site } = machine;
  const mark = scopeMark();
  beginCall(code, frame, at);
  if (code.run() === NEXT) code.fellOff?.();
  return endCall(mark, outer, site);
}

/** The form of `enter`, once the body is compiled. `self` is given the address at which an object is made. */
function callForm(code: Code, fill: Build, at: Span, self: (address: Node) => Node, returns?: Type): Form | undefined {
  if (code.prepare) return undefined;
  const { begin = NEXT, run, fellOff = NEXT } = code;
  return {
    kind: "call",
    callee: code,
    at,
    fill: (frame, address) =>
      after([
        store(NULLPTR, plus(frame, THIS_SLOT), self(address)),
        charging(code.weight + CALL_STEPS),
        store(INT, plus(frame, RESULT_SLOT), address),
        into(frame, fill),
      ]),
    body: { kind: "scope", body: statements([begin, run, after([fellOff])]) },
    rep: returns && (isScalar(returns) || returns.kind === "reference") ? repOf(returns) : undefined,
  };
}

/** What a call runs, and on which object. */
export interface Target {
  code: Code;
  self?: number;
  /** Where a returned object is made. */
  result?: number;
}

/** As `enter` with what `find` gives, in a form that the run can pause in. */
export function pausableCall(find: (address?: number) => Target, fill: Build, at: Span): (address?: number) => number {
  const open = ({ code, self = 0, result = 0 }: Target) => ({ code, frame: openCall(code, at, result, self) });
  const activate = ({ code, frame }: ReturnType<typeof open>) => {
    fill(frame);
    machine.site = at;
    const { frame: outer, site } = machine;
    const mark = scopeMark();
    beginCall(code, frame, at);
    return new Activation(at, () => {
      machine.frame = frame;
      if (code.run() === NEXT) code.fellOff?.();
      return endCall(mark, outer, site);
    });
  };
  const begin = resumable((address?: number) => open(find(address)), activate);
  return resumable(begin, (activation) => activation.run());
}

/** A call whose target is found while running. */
export function callOf(c: Context, find: (address?: number) => Target, fill: Build, at: Span) {
  noteCall(c);
  if (c.pausable) {
    // Its operands are evaluated once, whatever their effects.
    c.operandsWithEffects = 1;
    return pausableCall(find, fill, at);
  }
  return (address?: number) => {
    const { code, self, result } = find(address);
    return enter(code, fill, at, result, self);
  };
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
  const check = (found: number) => access(found, 0, span);
  const read = () => {
    const found = pointer();
    check(found);
    return found;
  };
  return described(read, () => hold(pointer, "i64", (found) => after([reached(found, 0, 0, check)], found)));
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
  let run: (result?: number) => number;
  if (self && object && overload.virtual && !call.qualified) {
    const dispatch = dispatcher(overload, object.span);
    const find = (result?: number) => {
      const pointer = self();
      const target = dispatch(pointer);
      return { code: target.code, self: pointer + target.shift, result };
    };
    run = callOf(c, find, fill, span);
  } else if (self && call.order === "backwards") {
    const fillAll = buildParts(c, [fill, storing(NULLPTR, self)], [0, THIS_SLOT]);
    run = callOf(c, (result) => ({ code, result }), fillAll, span);
    described(run, () => callForm(code, fillAll, span, () => 0, returns));
  } else {
    if (c.pausable) run = callOf(c, (result) => ({ code, result, self: self?.() }), fill, span);
    else if (self) run = (result) => enter(code, fill, span, result, self());
    else run = (result) => enter(code, fill, span, result);
    described(run, () => callForm(code, fill, span, () => self ?? 0, returns));
  }
  const value = callResult(c, returns, span, run);
  value.constant = constant && (!self || object?.constant);
  return value;
}

export function invokeConstructor(c: Context, overload: Overload, type: Type, call: Call): Value {
  const { span } = call;
  const { fill, constant } = prepare(c, overload, call);
  const size = dataSize(type);
  const { code } = overload;
  const find = (address = 0) => {
    forgetUnlessZeroed(address, size);
    return { code, self: pointerAt(address) };
  };
  const self = (address: Node) => constructedAt(address, size);
  const build = described(callOf(c, find, fill, span), () => callForm(code, fill, span, self));
  return { type, span, build, constant };
}
