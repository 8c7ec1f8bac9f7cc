// Calls of the library's functions.
import type { Span } from "../../problem";
import { checkArgumentCount } from "../diagnostics";
import type { CallSite, HostValue } from "../library";
import { access } from "../runtime/blocks";
import { hostScalar, hostValueAt, storeHostResult, type Via } from "../runtime/hostValues";
import { charge, machine } from "../runtime/machine";
import { currentMoment } from "../runtime/threads";
import type { Expression } from "../syntax/ast";
import { plainSpan } from "../text/source";
import { isScalar, referred, sizeOf, spell, type Type } from "../types";
import type { Context } from "./context";
import { bind, convert } from "./convert";
import { compileExpression } from "./expressions";
import { mergedEnums } from "./operators";
import { placeOf, reader, type Value } from "./value";

const HOST_CALL_STEPS = 400;

export interface HostFunction {
  returns: Type;
  parameters: { name: string; type: Type; initializer?: Expression }[];
}

function compileArgument(c: Context, value: Value, type: Type, what: string, label: string): () => HostValue {
  const via: Via = { label, resolve: c.library.resolve };
  if (isScalar(type)) {
    const read = reader(convert(c, value, type, what));
    return () => hostScalar(read(), type, via);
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
  const site: CallSite = {
    name,
    span: plainSpan(span),
    statement: plainSpan(c.statement),
    arguments: args.map((value) => ({
      span: plainSpan(value.span),
      text: c.source.slice(value.span),
      enumTypes: mergedEnums(value) ?? [],
    })),
  };
  const { host } = c;
  c.frame.impure = true;
  const call = () => {
    const values = new Array<HostValue>(evaluators.length);
    machine.site = span;
    for (let index = evaluators.length - 1; index >= 0; index--) values[index] = evaluators[index]();
    machine.site = span;
    charge(HOST_CALL_STEPS);
    return host.call(site, values, currentMoment());
  };
  if (isScalar(returns) || returns.kind === "void") return { type: returns, span, read: () => Number(call() ?? 0) };
  return { type: returns, span, build: (address) => storeHostResult(address, returns, call()) };
}
