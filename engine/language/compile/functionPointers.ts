// A pointer to a function, or to a member function, is its place in `Context.targets`, counted from 1.
// A pointer to a data member is its offset, plus 1.

import type { Span } from "../../problem";
import { checkArgumentCount, notModelled, typeError } from "../diagnostics";
import { halt, quote } from "../runtime/machine";
import { RETURN } from "../runtime/signals";
import type { ExpressionOf } from "../syntax/ast";
import { plainSpan } from "../text/source";
import {
  functionOf,
  isConst,
  memberPointerTo,
  pointerTo,
  quoteType,
  referenceTo,
  referred,
  type Type,
  type TypeOf,
  withConst,
} from "../types";
import { requireBody } from "./bodies";
import { checkCallable, methodsNamed } from "./calls";
import type { Context } from "./context";
import { copyOf } from "./convert";
import { compileExpression, fullExpression } from "./expressions";
import { Frame } from "./frame";
import type { Code, Overload } from "./functions";
import { instanceOf } from "./functionTemplates";
import { asBase, isSameOrDerived } from "./hierarchy";
import { notePointerCall } from "./hostCalls";
import { callOf, callResult, signatureWriter } from "./invoke";
import { dereference } from "./members";
import { parameterLocal, parameterSlots } from "./parameters";
import { inStages } from "./pausing";
import { returning, returnType } from "./returns";
import { Scope } from "./scope";
import { inScope } from "./statements";
import { discard, isLvalue, knownValue, placeOf, pointee, reader, type Value } from "./value";
import { dispatcher } from "./virtuals";

type Signature = TypeOf<"function">;

/** A function with this signature that returns what `body` makes of its arguments. */
export function adapter(
  c: Context,
  { parameters, returns }: Signature,
  span: Span,
  body: (args: Value[]) => Value,
): Code {
  const frame = new Frame("function");
  frame.returns = returns;
  const slots = parameterSlots(parameters, frame);
  const compile = () => {
    const locals = parameters.map((type, index) =>
      parameterLocal(c, `argument ${index + 1}`, type, span, slots[index]),
    );
    const args = locals.map(({ variable: { type, place } }): Value => {
      return { type: referred(type), span, place: place(span), expiring: type.kind !== "reference" || type.rvalue };
    });
    const run = fullExpression(c, () => (returns.kind === "void" ? discard(c, body(args)) : returning(c, body(args))));
    const begin = () => {
      for (const local of locals) local.begin();
    };
    return inStages(c, begin, () => {
      run();
      return RETURN;
    });
  };
  const [run, weight] = c.weighed(() => c.within(new Scope(c.scope), () => inScope(c, compile), frame));
  return { frameSize: frame.size, weight, run };
}

/** A lambda without captures becomes a plain function; its `operator()`, by name, is a member. */
function pointerType(c: Context, overload: Overload, { span, overloads }: Value): Type {
  const { self, parameters, node } = overload;
  const isMethod = self && !!overloads;
  const signature = functionOf(returnType(c, overload, span), parameters, {
    variadic: node.variadic,
    constMethod: isMethod && node.constMethod,
  });
  return isMethod ? memberPointerTo(self, signature) : pointerTo(signature);
}

/** The functions that a name or a lambda without captures may stand for. Templates are held against `signature`. */
function functionsOf(
  c: Context,
  { overloads, type, templateArguments, span }: Value,
  signature?: Signature,
): Overload[] {
  const isStateless = type.kind === "struct" && type.layout.origin === "lambda" && type.layout.members.length === 0;
  const declared = overloads ?? (isStateless ? methodsNamed(type, "operator()") : []);
  const instances = declared.flatMap((template) => {
    if (!template.instances || (!signature && !templateArguments)) return [];
    const { parameters } = template.node;
    const find = () =>
      instanceOf(
        c,
        template,
        templateArguments ?? [],
        span,
        (deduction) => !signature || deduction.matchParameters(parameters, signature.parameters),
      );
    return c.trial(find) ?? [];
  });
  return [...declared.filter((overload) => !overload.instances && !templateArguments), ...instances];
}

function matching(c: Context, value: Value, to: Type): Overload | undefined {
  // gcc only warns where C mixes pointers.
  if (c.isC && to.kind === "pointer") return value.overloads?.[0];
  if ((to.kind !== "pointer" && to.kind !== "memberPointer") || to.to.kind !== "function") return undefined;
  return functionsOf(c, value, to.to).find((overload) => {
    const type = pointerType(c, overload, value);
    if (type.kind === "memberPointer" && to.kind === "memberPointer")
      return type.to.id === to.to.id && isSameOrDerived(to.of, type.of);
    return type.id === to.id;
  });
}

const signatureAt = (type: Type) => (type.kind === "pointer" && type.to.kind === "function" ? type.to : undefined);

export const convertsToFunctionPointer = (c: Context, value: Value, to: Type) =>
  value.builtin ? !!signatureAt(to) : matching(c, value, to) !== undefined;

/** Of the pointer that a function's name becomes, unless the name is overloaded. */
export function functionValueType(c: Context, value: Value): Type | undefined {
  const found = functionsOf(c, value);
  const isAlone = found.length === 1 && (value.templateArguments || (value.overloads?.length ?? 1) === 1);
  return isAlone ? pointerType(c, found[0], value) : undefined;
}

export function functionPointer(c: Context, value: Value, to: Type): Value {
  const { span, builtin } = value;
  const signature = signatureAt(to);
  if (builtin && signature && !matching(c, value, to))
    return knownValue(to, c.targets.push(adapter(c, signature, span, (args) => builtin(args, span))), span);
  const overload =
    matching(c, value, to) ??
    typeError(span, `${c.source.quote(span)} is not a function that ${quoteType(to)} can point to.`);
  checkCallable(c, overload, span);
  requireBody(c, overload, span);
  if (overload.virtual) overload.code.dispatch ??= dispatcher(overload, span);
  overload.target ??= c.targets.push(overload.code);
  return knownValue(to, overload.target, span);
}

/** A function's name as a pointer. Other values stay as they are. */
export function decayedFunction(c: Context, value: Value): Value {
  if (value.builtin && !value.overloads)
    notModelled(value.span, `Using ${c.source.quote(value.span)} as a value of no given type`, "Wrap it in a lambda.");
  if (!value.overloads) return value;
  const type =
    functionValueType(c, value) ??
    typeError(value.span, `${c.source.quote(value.span)} is overloaded, and nothing here says which is meant.`);
  return functionPointer(c, value, type);
}

/** A value that can be kept. */
export const storable = (c: Context, value: Value): Value =>
  value.overloads ? decayedFunction(c, value) : copyOf(c, value);

/** A call of one of `c.targets`. `find` gives its number and its object, if it has one. */
export function callTarget(
  c: Context,
  signature: Signature,
  callee: Span,
  args: Value[],
  span: Span,
  find: () => [number, number],
): Value {
  const name = c.source.quote(callee);
  const count = signature.parameters.length;
  checkArgumentCount(name, args.length, count, signature.variadic ? Infinity : count, span);
  const fill = signatureWriter(c, signature, args, name, { span });
  const { targets } = c;
  // The instances of a template share their spans, but each has a call of its own.
  const site = plainSpan(span);
  notePointerCall(c, signature, args, site);
  const findTarget = (result?: number) => {
    const [target, self] = find();
    const code = targets[target - 1];
    if (!code)
      halt(target ? "PG-invalid-pointer" : "PG-null-pointer", span, `${quote(callee)} holds no function to call.`);
    const overrider = code.dispatch?.(self);
    return { code: overrider?.code ?? code, result, self: self + (overrider?.shift ?? 0) };
  };
  return callResult(c, signature.returns, span, callOf(c, findTarget, fill, site));
}

export function callPointer(c: Context, callee: Value, signature: Signature, args: Value[], span: Span): Value {
  const read = reader(callee);
  return callTarget(c, signature, callee.span, args, span, () => [read(), 0]);
}

function memberOperands(c: Context, { operator, left, right, span }: ExpressionOf<"binary">) {
  const written = compileExpression(c, left);
  const pointer = decayedFunction(c, compileExpression(c, right));
  const { type } = pointer;
  if (type.kind !== "memberPointer")
    typeError(right.span, `${c.source.quote(right.span)} is ${quoteType(type)}, not a pointer to a member.`);
  const object = operator === "->*" ? dereference(c, written, written.span) : written;
  if (!isSameOrDerived(object.type, type.of))
    typeError(span, `This is a member of ${quoteType(type.of)}, not of ${quoteType(object.type)}.`);
  return { object, self: placeOf(c, asBase(c, object, type.of)).pointer(), read: reader(pointer), to: type.to };
}

/** `object.*pointer` */
export function memberThroughPointer(c: Context, node: ExpressionOf<"binary">): Value {
  const { object, self, read, to } = memberOperands(c, node);
  const { span } = node;
  if (to.kind === "function") typeError(span, "A member function can only be called here.");
  const pointer = () =>
    self() + (read() || halt("PG-null-pointer", span, `${quote(node.right.span)} points to no member.`)) - 1;
  const type = withConst(to, isConst(object.type));
  return { type, span, place: pointee(type, pointer, span), expiring: !isLvalue(object) };
}

/** `(object.*pointer)(args…)`, where that is a member function. */
export function callMemberPointer(
  c: Context,
  node: ExpressionOf<"binary">,
  args: Value[],
  span: Span,
): Value | undefined {
  const { object, self, read, to } = memberOperands(c, node);
  if (to.kind !== "function") return undefined;
  if (isConst(object.type) && !to.constMethod)
    typeError(span, `This member function may change ${quoteType(referenceTo(object.type))}.`);
  return callTarget(c, to, node.right.span, args, span, () => [read(), self()]);
}
