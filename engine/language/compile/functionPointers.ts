// A pointer to a function is its place in `Context.targets`, counted from 1.
import type { Span } from "../../problem";
import { checkArgumentCount, notModelled } from "../diagnostics";
import { halt, quote } from "../runtime/machine";
import { functionOf, pointerTo, referred, type Type, type TypeOf } from "../types";
import { callValue } from "./calls";
import { type Context, Frame } from "./context";
import { fullExpression } from "./expressions";
import { type Code, parameterSlots } from "./functions";
import { argumentWriter, callResult, enter } from "./invoke";
import { returning, returnType } from "./returns";
import { Scope } from "./scope";
import { RETURN } from "./signals";
import { inScope } from "./statements";
import { Local } from "./storage";
import { discard, knownValue, reader, type Value } from "./value";

/** A function with this signature that returns what `body` makes of its arguments. */
export function adapter(
  c: Context,
  { parameters, returns }: TypeOf<"function">,
  span: Span,
  body: (args: Value[]) => Value,
): Code {
  const frame = new Frame("function");
  frame.returns = returns;
  const slots = parameterSlots(parameters, frame);
  const compile = () => {
    const locals = parameters.map((type, index) => new Local(c, `argument ${index + 1}`, type, span, slots[index]));
    const args = locals.map(({ variable: { type, place } }): Value => {
      return { type: referred(type), span, place: place(span), expiring: type.kind !== "reference" || type.rvalue };
    });
    const run = fullExpression(c, () => (returns.kind === "void" ? discard(c, body(args)) : returning(c, body(args))));
    return () => {
      for (const local of locals) local.begin();
      run();
      return RETURN;
    };
  };
  const [run, weight] = c.weighed(() => c.within(new Scope(c.scope), () => inScope(c, compile), frame));
  return { frameSize: frame.size, weight, run };
}

function candidates({ overloads, type }: Value) {
  if (overloads) return overloads.filter(({ self }) => !self);
  const stateless = type.kind === "struct" && type.layout.origin === "lambda" && type.layout.members.length === 0;
  const entity = stateless ? type.layout.scope?.own("operator()") : undefined;
  return entity?.kind === "functions" ? entity.overloads : [];
}

const matching = (value: Value, signature: Type) =>
  candidates(value).find(
    (overload) =>
      overload.instances ||
      functionOf(returnType(overload, value.span), overload.parameters).id === signature.id ||
      overload.type.id === signature.id,
  );

export const convertsToFunctionPointer = (value: Value, signature: Type) => matching(value, signature) !== undefined;

export function functionPointer(c: Context, value: Value, signature: TypeOf<"function">): Value {
  const overload = matching(value, signature);
  const { span } = value;
  if (!overload) notModelled(span, "A pointer to a member function", "Call it from a lambda.");
  const callee: Value = value.overloads
    ? { ...value, overloads: [overload] }
    : { type: value.type, span, build: () => {} };
  const code = adapter(c, signature, span, (args) => callValue(c, callee, args, span));
  return knownValue(pointerTo(signature), c.targets.push(code), span);
}

/** A call of one of `c.targets`. `find` gives its number and, for a std::function, the object. */
export function callTarget(
  c: Context,
  signature: TypeOf<"function">,
  callee: Span,
  args: Value[],
  span: Span,
  find: () => [number, number],
): Value {
  const name = c.source.quote(callee);
  const count = signature.parameters.length;
  checkArgumentCount(name, args.length, count, count, span);
  const fill = argumentWriter(c, signature.parameters, args, name);
  const { targets } = c;
  c.frame.impure = true;
  return callResult(signature.returns, span, (result) => {
    const [target, self] = find();
    const code = targets[target - 1];
    if (!code)
      halt(target ? "PG-invalid-pointer" : "PG-null-pointer", span, `${quote(callee)} holds no function to call.`);
    return enter(code, fill, span, result, self);
  });
}

export function callPointer(
  c: Context,
  callee: Value,
  signature: TypeOf<"function">,
  args: Value[],
  span: Span,
): Value {
  const read = reader(callee);
  return callTarget(c, signature, callee.span, args, span, () => [read(), 0]);
}
