// Finding what a call means.
import type { Span } from "../../problem";
import { CompileError, checkArgumentCount, typeError } from "../diagnostics";
import { callMethod } from "../std/methods";
import { standardEntity } from "../std/namespaces";
import { callWrapped } from "../std/wrappers";
import type { ExpressionOf, Name } from "../syntax/ast";
import { functionOf, quoteType, spell, type Type, type TypeOf, VOID } from "../types";
import type { Manner } from "./construct";
import type { Context } from "./context";
import { conversionRank, toBool } from "./convert";
import { compileExpression } from "./expressions";
import { callPointer } from "./functionPointers";
import { emptyCode, type Overload, scheduleBody } from "./functions";
import { callHost } from "./hostCalls";
import { invoke, invokeConstructor } from "./invoke";
import { memberValue, objectOf, requireAccess } from "./members";
import { entityValue, lookUp, thisObject } from "./names";
import { checkNarrowing } from "./narrowing";
import { unary } from "./operators";
import { deduce, hasAuto, resolveType } from "./resolveType";
import type { Entity } from "./scope";
import { expectAtCursor, type Value } from "./value";

export const nameOf = ({ node, self }: Overload) =>
  self?.layout.origin === "lambda" ? "this lambda" : `\`${node.name.text}\``;

const signatureOf = ({ node, parameters }: Overload, name = node.name.text) =>
  `${name}(${parameters.map((type, index) => spell(type, node.parameters[index].name?.text)).join(", ")})`;

function ranksOf(c: Context, overload: Overload, args: Value[], object?: Value): number[] | undefined {
  const { parameters, required, self } = overload;
  if (args.length < required || args.length > parameters.length || (self && object?.type.const && !self.const))
    return undefined;
  const ranks = [self?.const && !object?.type.const ? 1 : 0];
  for (const [index, value] of args.entries()) {
    const rank = hasAuto(parameters[index]) ? 0.75 : conversionRank(c, value, parameters[index]);
    if (rank === undefined) return undefined;
    ranks.push(rank);
  }
  return ranks;
}

function bestOverloads(c: Context, overloads: Overload[], args: Value[], object?: Value): Overload[] {
  const viable = overloads.flatMap((overload) => {
    const ranks = ranksOf(c, overload, args, object);
    return ranks ? [{ overload, ranks }] : [];
  });
  const beats = (a: number[], b: number[]) =>
    a.every((rank, index) => rank <= b[index]) && a.some((rank, index) => rank < b[index]);
  c.count(c.statement, (viable.length ** 2) >> 4);
  return viable
    .filter(({ ranks }) => !viable.some((other) => beats(other.ranks, ranks)))
    .map(({ overload }) => overload);
}

function instantiated(c: Context, generic: Overload, args: Value[]): Overload {
  if (!generic.instances) return generic;
  const parameters = generic.parameters.map((type, index) =>
    hasAuto(type) && args[index] ? deduce(c, type, args[index]) : type,
  );
  const type = functionOf(generic.type.returns, parameters);
  let instance = generic.instances.get(type.id);
  if (!instance) {
    instance = { ...generic, parameters, type, code: emptyCode(), instances: undefined };
    generic.instances.set(type.id, instance);
    scheduleBody(c, instance);
    instance.compile?.();
  }
  return instance;
}

function chooseOverload(c: Context, overloads: Overload[], args: Value[], span: Span, object?: Value): Overload {
  const [first] = overloads;
  const name = nameOf(first);
  const fitting = overloads.filter(
    ({ required, parameters }) => args.length >= required && args.length <= parameters.length,
  );
  const cursorType = first.parameters[args.length - 1];
  if (cursorType) expectAtCursor(c, args.at(-1), cursorType);
  if (overloads.length === 1 && !fitting.length && !c.probe) {
    const signature = name === "this lambda" ? undefined : signatureOf(first);
    checkArgumentCount(
      name[0].toUpperCase() + name.slice(1),
      args.length,
      first.required,
      first.parameters.length,
      span,
      signature,
    );
  }
  // With one candidate, converting the arguments says best what is wrong.
  const best =
    overloads.length === 1 && args.length <= first.parameters.length
      ? overloads
      : bestOverloads(c, overloads, args, object);
  const chosen = best.length === 1 ? best[0] : !best.length && fitting.length === 1 ? fitting[0] : undefined;
  if (chosen) return instantiated(c, chosen, args);
  const given = `(${args.map((value) => spell(value.type)).join(", ")})`;
  const list = (best.length ? best : overloads)
    .slice(0, 4)
    .map((overload) => `\`${signatureOf(overload)}\``)
    .join(", ");
  typeError(
    span,
    `${best.length ? "More than one" : "No"} ${name} fits the arguments \`${given}\`. There are ${list}.`,
  );
}

export function callOverloads(c: Context, overloads: Overload[], args: Value[], span: Span, object?: Value): Value {
  const overload = chooseOverload(c, overloads, args, span, object);
  const { self, hidden, node } = overload;
  if (!self) return invoke(c, overload, args, span);
  const target = object ?? thisObject(c, self, span);
  requireAccess(c, self.layout, hidden, node.name.text, span);
  if (target.type.const && !self.const) {
    typeError(
      span,
      `${nameOf(overload)} may change its object, but ${c.source.quote(target.span)} is \`const\`.`,
      "Mark the function `const`, or drop the `const` here.",
    );
  }
  return invoke(c, overload, args, span, target);
}

export function callConstructor(
  c: Context,
  type: TypeOf<"struct">,
  args: Value[],
  span: Span,
  manner: Manner = {},
): Value {
  const overload = chooseOverload(c, type.layout.constructors, args, span);
  requireAccess(c, type.layout, overload.hidden, type.layout.name, span);
  if (manner.implicit && overload.node.specifiers.explicit)
    typeError(span, `This constructor of ${quoteType(type)} is \`explicit\`.`, "Write the type before the braces.");
  const value = invokeConstructor(c, overload, type, args, span);
  if (manner.braced)
    for (const [index, argument] of args.entries()) checkNarrowing(c, argument, overload.parameters[index]);
  return value;
}

const methodsNamed = (type: Type, name: string) => {
  const entity = type.kind === "struct" ? type.layout.scope?.own(name) : undefined;
  return entity?.kind === "functions" ? entity.overloads : [];
};

/** The program's own operator for these operands, if it has one. */
export function tryUserOperator(c: Context, operator: string, operands: Value[], span: Span): Value | undefined {
  if (!operands.some(({ type }) => type.kind === "struct" || type.kind === "enum" || type.kind === "glm"))
    return undefined;
  const name = `operator${operator}`;
  const [object, ...rest] = operands;
  const methods = methodsNamed(object.type, name);
  if (bestOverloads(c, methods, rest, object).length) return callOverloads(c, methods, rest, span, object);
  const free = c.scope.find(name);
  const overloads = free?.kind === "functions" ? free.overloads.filter(({ self }) => !self) : [];
  if (bestOverloads(c, overloads, operands).length) return callOverloads(c, overloads, operands, span);
  if (free?.kind === "broken" || (object.type.kind === "struct" && object.type.layout.damaged))
    throw new CompileError();
  const equal = operator === "!=" ? tryUserOperator(c, "==", operands, span) : undefined;
  return equal && unary(c, "!", toBool(c, equal), span);
}

/** Calls a function, a pointer to one, a lambda or another object with `operator()`. */
export function callValue(c: Context, callee: Value, args: Value[], span: Span): Value {
  const { type } = callee;
  if (callee.overloads) return callOverloads(c, callee.overloads, args, span);
  if (type.kind === "pointer" && type.to.kind === "function") return callPointer(c, callee, type.to, args, span);
  if (type.kind === "struct" && (type.layout.signature || type.layout.origin === "ref"))
    return callWrapped(c, callee, type, args, span);
  const methods = methodsNamed(type, "operator()");
  if (methods.length) return callOverloads(c, methods, args, span, callee);
  if (type.kind === "cursor") throw new CompileError();
  typeError(callee.span, `${c.source.quote(callee.span)} is ${quoteType(type)}, not a function.`);
}

/** A lone name also means glm's or std's function where an argument comes from there. */
function foundByArguments(c: Context, { parts, global }: Name, args: () => Value[]): Entity | undefined {
  const { text } = parts[0].token;
  if (parts.length > 1 || global) return undefined;
  const visible = c.scope.find(text);
  // The program's own function of that name may be one that did not parse.
  if (!visible && c.suspects.has(text)) return undefined;
  const isOutranked = () => visible?.kind === "functions" && !bestOverloads(c, visible.overloads, args()).length;
  if (visible && visible.kind !== "builtin" && !(standardEntity("glm", text) && isOutranked())) return undefined;
  const [glm, std] = [standardEntity("glm", text), visible ? undefined : standardEntity("std", text)];
  if (glm && args().some(({ type }) => type.kind === "glm")) return glm.kind === "builtin" ? glm : undefined;
  const fromStd =
    std?.kind === "builtin" &&
    args().some(({ type }) => type.kind === "vector" || type.kind === "pointer" || type.id.startsWith("std::"));
  return fromStd ? std : undefined;
}

export function compileCall(c: Context, node: ExpressionOf<"call">): Value {
  const { callee, span } = node;
  let compiled: Value[] | undefined;
  const args = () => {
    compiled ??= node.arguments.map((argument) => {
      // The editor still wants to know about the others.
      if (c.probe) return c.attempt(() => compileExpression(c, argument)) ?? { type: VOID, span };
      return compileExpression(c, argument);
    });
    return compiled;
  };
  if (callee.kind === "member") {
    const object = objectOf(c, callee);
    const methods = methodsNamed(object.type, callee.name.text);
    if (methods.length) return callOverloads(c, methods, args(), span, object);
    return (
      callMethod(c, object, callee.name, args, span) ??
      callValue(c, memberValue(c, object, callee.name, callee.span), args(), span)
    );
  }
  if (callee.kind !== "name") return callValue(c, compileExpression(c, callee), args(), span);
  const entity = foundByArguments(c, callee.name, args) ?? lookUp(c, callee.name);
  const { token, templateArguments = [] } = callee.name.parts[callee.name.parts.length - 1];
  if (entity.kind === "host") return callHost(c, entity.host, token.text, args(), span);
  if (entity.kind !== "builtin") return callValue(c, entityValue(c, entity, callee.span), args(), span);
  const types = templateArguments.map((argument) =>
    "type" in argument ? resolveType(c, argument.type) : compileExpression(c, argument.value).type,
  );
  const name = callee.name.parts.map((part) => part.token.text).join("::");
  return entity.compile(c, { name, span, args: args(), types });
}
