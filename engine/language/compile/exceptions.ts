// `throw`, `try` and `catch`.

import type { Span } from "../../problem";
import { addressOf, blockOf, constructIn, scopeMark, unwind } from "../runtime/blocks";
import { beginHandler, currentException, Thrown } from "../runtime/exceptions";
import { checkpoint } from "../runtime/frames";
import { allocateHeap } from "../runtime/heap";
import { charge, halt, machine, NO_CALLER } from "../runtime/machine";
import { POINTER_CELL } from "../runtime/scalars";
import type { Execute } from "../runtime/signals";
import { readString } from "../runtime/strings";
import type { ExpressionOf, Handler, StatementOf } from "../syntax/ast";
import {
  C_STRING,
  decayed,
  functionOf,
  isConst,
  NULLPTR,
  referenceTo,
  referred,
  sizeOf,
  type Type,
  unqualified,
} from "../types";
import { notConstant } from "./bodies";
import { callOverloads, methodsNamed } from "./calls";
import type { Context } from "./context";
import { convert } from "./convert";
import { compileExpression } from "./expressions";
import { adapter } from "./functionPointers";
import { findBase } from "./hierarchy";
import { enter } from "./invoke";
import { parameterSlots } from "./parameters";
import { inStages } from "./pausing";
import { parameterType, requireObject } from "./resolveType";
import { compileLate } from "./startup";
import { compileBody, inOrder, inScope, nothing } from "./statements";
import { pointerSlot } from "./storage";
import { builderOf, effect, expectAtCursor, referent, type Value } from "./value";
import { declareVariable } from "./variables";

const THROW_STEPS = 2000;

/** A string's text, or what `what()` gives. */
function messageOf(c: Context, type: Type, pointer: number): string | undefined {
  const isText = type.kind === "pointer" && type.to.id === "char";
  if (isText) return readString(POINTER_CELL.load(addressOf(pointer)), "The message");
  const what = ["what", "c_str"].map((name) => methodsNamed(type, name)).find((overloads) => overloads.length);
  if (what?.[0].type.returns.id !== C_STRING.id) return undefined;
  const signature = functionOf(C_STRING, [referenceTo(type)]);
  const code = compileLate(c, () =>
    adapter(c, signature, NO_CALLER, ([object]) => callOverloads(c, what, [], NO_CALLER, object)),
  );
  const [slot] = parameterSlots(signature.parameters);
  return readString(
    enter(code, (frame) => POINTER_CELL.store(frame + slot, pointer), NO_CALLER),
    "The message",
  );
}

export function throwValue(c: Context, value: Value, span: Span): Value {
  const type = requireObject(decayed(value.type), span);
  const build = builderOf(convert(c, value, type));
  const size = sizeOf(type);
  return effect(span, () => {
    if (machine.compiling) notConstant();
    machine.site = span;
    charge(THROW_STEPS);
    const pointer = allocateHeap(size, "new", type);
    constructIn(blockOf(pointer));
    build(addressOf(pointer));
    machine.site = span;
    throw new Thrown(type, pointer, machine.site, () => messageOf(c, type, pointer));
  });
}

export function compileThrow(c: Context, { operand, span }: ExpressionOf<"throw">): Value {
  if (operand) {
    const value = compileExpression(c, operand);
    expectAtCursor(c, value, value.type);
    return { ...throwValue(c, value, span), throws: true };
  }
  const rethrow = () => {
    const thrown =
      currentException() ?? halt("PG-exception", span, "`throw;` is reached while no exception is being handled.");
    charge(THROW_STEPS);
    thrown.inFlight = true;
    throw thrown;
  };
  return { ...effect(span, rethrow), throws: true };
}

/** Where in the thrown object the caught one lies, if the handler takes it. */
function caughtOffset(thrown: Type, caught: Type): number | undefined {
  if (thrown.id === caught.id) return 0;
  if (thrown.kind !== "pointer" || caught.kind !== "pointer") return findBase(thrown, caught)?.offset;
  const [from, to] = [thrown.to, caught.to];
  const converts = from.id === to.id || to.kind === "void" || findBase(from, to)?.offset === 0;
  return converts && (isConst(to) || !isConst(from)) ? 0 : undefined;
}

function compileHandler(c: Context, { parameter, body }: Handler) {
  const slot = c.frame.reserve(NULLPTR);
  let type: Type | undefined;
  const declare = () => {
    if (!parameter) return nothing;
    const { name, span } = parameter;
    type = requireObject(unqualified(referred(parameterType(c, parameter.type))), span);
    const source: Value = { type, span, place: referent(type, pointerSlot(slot), span) };
    return name ? declareVariable(c, { name, type: parameter.type }, {}, source) : nothing;
  };
  const run = inScope(c, () => {
    const declared = c.attempt(declare);
    if (!declared && parameter?.name) c.scope.entities.set(parameter.name.text, { kind: "broken" });
    return inOrder([declared ?? nothing, compileBody(c, body)]);
  });
  return { slot, run, offsetIn: (thrown: Type) => (type ? caughtOffset(thrown, type) : 0) };
}

export function compileTry(c: Context, node: StatementOf<"try">): Execute {
  const body = compileBody(c, node.body);
  const handlers = node.handlers.map((handler) => compileHandler(c, handler));
  c.weight += 10;
  const attempt = inStages(c, checkpoint, (restore) => {
    try {
      return body();
    } catch (thrown) {
      const handler = thrown instanceof Thrown && handlers.find(({ offsetIn }) => offsetIn(thrown.type) !== undefined);
      if (!handler) throw thrown;
      restore(true);
      const mark = scopeMark();
      beginHandler(thrown);
      POINTER_CELL.store(machine.frame + handler.slot, thrown.pointer + (handler.offsetIn(thrown.type) ?? 0));
      return { handler, mark };
    }
  });
  return inStages(c, attempt, (outcome) => {
    if (typeof outcome === "number") return outcome;
    const signal = outcome.handler.run();
    unwind(outcome.mark);
    return signal;
  });
}
