// Calls of the library's functions.

import type { Span } from "../../problem";
import { checkArgumentCount } from "../diagnostics";
import type { CallSite } from "../library";
import { access } from "../runtime/blocks";
import { scalarOf, storeHostResult } from "../runtime/hostResults";
import { hostValueAt } from "../runtime/hostValues";
import { machine } from "../runtime/machine";
import { plainSpan } from "../text/source";
import { isScalar, pointerTo, referred, sizeOf, spell, type Type, type TypeOf } from "../types";
import type { Context } from "./context";
import { bind, convert } from "./convert";
import { compileExpression } from "./expressions";
import { type ExactValue, exactScalar, type HostFunction, hostLink, signatureOf } from "./hostLink";
import { mergedEnums } from "./operators";
import { noteCall } from "./pausing";
import { effect, knownValue, placeOf, reader, type Value } from "./value";

export type { HostFunction };

function callSite(c: Context, name: string, args: readonly Value[], span: Span, statement: Span): CallSite {
  return {
    name,
    span: plainSpan(span),
    statement: plainSpan(statement),
    arguments: args.map((value) => ({
      span: plainSpan(value.span),
      text: c.source.slice(value.span),
      enumTypes: mergedEnums(value) ?? [],
    })),
  };
}

/** The library's function as a value: a pointer to it. */
export const hostFunctionValue = (c: Context, host: HostFunction, span: Span): Value =>
  knownValue(pointerTo(signatureOf(host)), hostLink(c).functionPointer(host.name), span);

/** Any call through a pointer may reach the host, which then wants to know its text. `span` is what `enter` is given. */
export function notePointerCall(c: Context, signature: TypeOf<"function">, args: readonly Value[], span: Span) {
  const { statement } = c;
  hostLink(c).pointerCalls.set(span, () => ({ site: callSite(c, "", args, span, statement), signature }));
}

function compileArgument(c: Context, value: Value, type: Type, what: string, label: string): () => ExactValue {
  const via = hostLink(c).via(label);
  if (isScalar(type)) {
    const read = reader(convert(c, value, type, what));
    return () => exactScalar(read(), type, via);
  }
  const object = referred(type);
  const pointer = placeOf(
    c,
    type.kind === "reference" ? bind(c, value, type, what) : convert(c, value, type, what),
  ).pointer();
  const size = sizeOf(object);
  return () => {
    const found = pointer();
    access(found, size, value.span);
    return hostValueAt(found, object, via);
  };
}

export function callHost(
  c: Context,
  { returns, parameters }: HostFunction,
  name: string,
  args: Value[],
  span: Span,
): Value {
  const required = parameters.filter(({ initializer }) => !initializer).length;
  if (!c.probe && (args.length < required || args.length > parameters.length)) {
    const signature = `${name}(${parameters.map((parameter) => spell(parameter.type, parameter.name)).join(", ")})`;
    checkArgumentCount(`\`${name}\``, args.length, required, parameters.length, span, signature);
  }
  const library = c.fileScope.parent ?? c.fileScope;
  const compileAt = ({ name: parameter, type, initializer }: HostFunction["parameters"][number], index: number) => {
    const value = args[index] ?? (initializer && c.within(library, () => compileExpression(c, initializer)));
    if (!value) return () => null;
    return compileArgument(c, value, type, `the parameter \`${parameter}\` of \`${name}\``, `\`${parameter}\``);
  };
  // While the user types, the last argument is the one that matters, whatever is wrong before it.
  if (c.probe && parameters[args.length - 1]) compileAt(parameters[args.length - 1], args.length - 1);
  c.count(span, 8);
  const evaluators = parameters.map(compileAt);
  const site = callSite(c, name, args, span, c.statement);
  const link = hostLink(c);
  c.frame.impure = true;
  noteCall(c);
  const call = () => {
    const values = new Array<ExactValue>(evaluators.length);
    machine.site = span;
    for (let index = evaluators.length - 1; index >= 0; index--) values[index] = evaluators[index]();
    machine.site = span;
    return link.call(site, values);
  };
  if (returns.kind === "void") return effect(span, call);
  if (isScalar(returns)) return { type: returns, span, read: () => scalarOf(call(), returns, link.storage) };
  return { type: returns, span, build: (address) => storeHostResult(address, returns, call(), link.storage) };
}
