// Finding what a call means.
import type { Span } from "../../problem";
import { CompileError, notModelled, typeError } from "../diagnostics";
import { callMethod } from "../std/methods";
import { standardEntity } from "../std/namespaces";
import { DESTRUCTOR, type ExpressionOf, lastPart, type Name } from "../syntax/ast";
import { inLibrary } from "../text/source";
import { defined, quoteType, type Type, VOID } from "../types";
import { callDestructor, rawAllocation } from "./allocation";
import { addAssociated, addBrought, addCallees, type Callees } from "./associated";
import { constructNamed } from "./construct";
import type { Context } from "./context";
import { compileExpression } from "./expressions";
import { callMemberPointer, callPointer } from "./functionPointers";
import type { Overload } from "./functions";
import { asBase, requireAccess } from "./hierarchy";
import { callHost } from "./hostCalls";
import { invoke } from "./invoke";
import { builtInPart, type MemberName, memberEntity, memberValue, objectOf } from "./members";
import { builtInBaseWith, entityValue, implicitObject, lookUp, thisObject } from "./names";
import { bestOverloads, type Call, chooseOverload, nameOf } from "./overloads";
import { compileList, expandValue } from "./packs";
import type { Builtin, Entity } from "./scope";
import { resolveArguments } from "./templateArguments";
import { asOperand } from "./userConversions";
import type { Value } from "./value";

export function checkCallable(c: Context, overload: Overload, span: Span) {
  const { owner, hidden, node } = overload;
  if (node.deleted)
    typeError(
      span,
      `This calls a deleted ${nameOf(overload)}${inLibrary(node.name) ? "" : `, on line ${node.name.line}`}.`,
    );
  if (owner) requireAccess(c, owner, hidden, nameOf(overload).slice(1, -1), span);
}

export function callChosen(c: Context, overload: Overload, call: Call): Value {
  const { self } = overload;
  const { span } = call;
  checkCallable(c, overload, span);
  if (!self) return invoke(c, overload, { ...call, object: undefined });
  const object = call.object ?? thisObject(c, self, span);
  if (object.type.const && !self.const) {
    typeError(
      span,
      `${nameOf(overload)} may change its object, but ${c.source.quote(object.span)} is \`const\`.`,
      inLibrary(overload.node.name) ? undefined : "Mark the function `const`, or drop the `const` here.",
    );
  }
  return invoke(c, overload, { ...call, object: asBase(c, object, self) });
}

function resolveCall(c: Context, overloads: Overload[], written: Call): Value {
  const self = written.object ? undefined : overloads.find((overload) => overload.self)?.self;
  const call = self ? { ...written, object: implicitObject(c, self, written.span) } : written;
  return callChosen(c, chooseOverload(c, overloads, call), call);
}

export const callOverloads = (c: Context, overloads: Overload[], args: Value[], span: Span, object?: Value): Value =>
  resolveCall(c, overloads, { args, span, object });

export function methodsNamed(type: Type, name: string): Overload[] {
  const entity = type.kind === "struct" ? defined(type.layout).scope?.own(name) : undefined;
  return entity?.kind === "functions" ? entity.overloads : [];
}

/** Calls a function, a pointer to one, a lambda or another object with `operator()`. */
export function callValue(c: Context, callee: Value, args: Value[], span: Span): Value {
  const { type, overloads, templateArguments } = callee;
  if (callee.builtin && !overloads) return callee.builtin(args, span);
  if (overloads) return resolveCall(c, overloads, { args, span, templateArguments });
  if (type.kind === "pointer" && type.to.kind === "function") return callPointer(c, callee, type.to, args, span);
  const methods = methodsNamed(type, "operator()");
  if (methods.length) return callOverloads(c, methods, args, span, callee);
  if (type.kind === "cursor" || (type.kind === "struct" && type.layout.damaged)) throw new CompileError();
  const converted = asOperand(c, callee);
  if (converted.type.kind === "pointer" && converted !== callee) return callValue(c, converted, args, span);
  typeError(callee.span, `${c.source.quote(callee.span)} is ${quoteType(type)}, not a function.`);
}

function callBuiltin(c: Context, builtin: Builtin, name: string, { args, span, templateArguments = [] }: Call): Value {
  const types = templateArguments.flatMap((each) =>
    each.kind === "type" || each.kind === "constant" ? each.type : [],
  );
  // A class that derives from a glm type is taken as that.
  const operands = args.map(
    (value) => [builtInPart(c, value)].find((part) => part?.type.kind === "glm" && !name.startsWith("std::")) ?? value,
  );
  return builtin(c, { name, span, args: operands, types, templateArguments });
}

/** The program's functions come before a built-in one, and so do a header's where an argument is a class. */
export function callCallees(c: Context, { overloads, builtin }: Callees, name: string, call: Call): Value {
  if (!builtin) return resolveCall(c, overloads, call);
  const compile = () => callBuiltin(c, builtin, name, call);
  if (!overloads.length) return compile();
  const tried = () => c.quietly(() => c.attempt(compile));
  const own = overloads.filter(({ node }) => !inLibrary(node.name));
  const hasClass = call.args.some(({ type }) => type.kind === "struct");
  const comesFirst = hasClass || bestOverloads(c, own, call).length > 0;
  const built = comesFirst ? undefined : tried();
  if (built) return built;
  if (bestOverloads(c, overloads, call).length) return resolveCall(c, overloads, call);
  return own.length ? (tried() ?? resolveCall(c, own, call)) : compile();
}

/** Calls a function of our own C++ text by its qualified name. */
export function callLibrary(c: Context, name: string, args: Value[], span: Span, templateArguments?: Entity[]): Value {
  const cut = name.lastIndexOf("::");
  const found: Callees = { overloads: [] };
  addCallees(found, standardEntity(name.slice(0, Math.max(0, cut)), cut < 0 ? name : name.slice(cut + 2)));
  if (!found.overloads.length && !found.builtin) notModelled(span, `\`${name}\``);
  return callCallees(c, found, name, { args, span, templateArguments });
}

/** A lone name also means glm's or std's function where an argument comes from there. */
export function calleesByArguments(c: Context, found: Callees, name: string, args: Value[]): Callees {
  if (args.some(({ type }) => type.kind === "glm")) {
    const inGlm: Callees = { overloads: [] };
    addCallees(inGlm, standardEntity("glm", name));
    found.builtin = inGlm.builtin ?? found.builtin;
    addCallees(found, { kind: "functions", overloads: inGlm.overloads });
  }
  addAssociated(c, found, name, args);
  // The iterators of vectors and arrays are pointers here.
  const fromStd = args.some(({ type }) => type.kind === "pointer" || type.id.startsWith("std::"));
  if (fromStd && !found.builtin && !found.overloads.length) addCallees(found, standardEntity("std", name));
  return found;
}

function callName(c: Context, name: Name, args: () => Value[], span: Span): Value {
  const { token, templateArguments: written } = lastPart(name);
  const { text } = token;
  const isLone = name.parts.length === 1 && !name.global;
  const found: Callees = { overloads: [], builtin: rawAllocation(text) };
  // The program's own function of that name may be one that did not parse.
  const isUnseen =
    isLone && (c.scope.find(text)?.kind ?? "unmodelled") === "unmodelled" && !c.suspects.has(text) && !c.probe;
  if (isUnseen) calleesByArguments(c, found, text, args());
  if (!found.builtin && !found.overloads.length) {
    const entity = lookUp(c, name);
    if (entity.kind === "host") return callHost(c, entity.host, text, args(), span);
    if (entity.kind === "type" || entity.kind === "template")
      return constructNamed(c, entity, { style: "parentheses", values: args(), span }, span);
    if (entity.kind !== "builtin" && entity.kind !== "functions")
      return callValue(c, entityValue(c, entity, name.span), args(), span);
    addCallees(found, entity);
    if (isLone && !found.overloads[0]?.owner) {
      addBrought(c, found, text);
      calleesByArguments(c, found, text, args());
    }
  }
  const templateArguments = written && resolveArguments(c, written);
  const spelled = name.parts.map((part) => part.token.text).join("::");
  return callCallees(c, found, spelled, { args: args(), span, templateArguments, qualified: !isLone });
}

/** `object.name(args…)` */
export function callMember(c: Context, object: Value, member: MemberName, args: () => Value[], span: Span): Value {
  const { name, written } = member;
  if (name.text === DESTRUCTOR) return callDestructor(c, object, span);
  const entity = memberEntity(c, object.type, member);
  const list = written && lastPart(written).templateArguments;
  if (entity?.kind === "functions") {
    const call = { args: args(), span, object, qualified: written && written.parts.length > 1 };
    const converted = written && lastPart(written).type;
    const wanted = converted && resolveArguments(c, [{ type: converted }])[0];
    const overloads = entity.overloads.filter(
      ({ type }) => wanted?.kind !== "type" || type.returns.id === wanted.type.id,
    );
    return resolveCall(c, overloads.length ? overloads : entity.overloads, {
      ...call,
      templateArguments: list && resolveArguments(c, list),
    });
  }
  const part = entity ? undefined : builtInPart(c, object);
  const built = part && callMethod(c, part, name, args, span);
  if (built) return built;
  const isSequence = part && (part.type.kind === "vector" || (part.type.kind === "array" && part.type.std));
  if (isSequence && standardEntity("std", `__member_${name.text}`))
    return callLibrary(c, `std::__member_${name.text}`, [part, ...args()], span);
  return callValue(c, memberValue(c, object, member), args(), span);
}

export function compileCall(c: Context, node: ExpressionOf<"call">): Value {
  const { callee, span } = node;
  let compiled: Value[] | undefined;
  const args = () => {
    // The editor still wants to know about the arguments after one that is wrong.
    compiled ??= c.probe
      ? node.arguments.flatMap((argument) => c.attempt(() => expandValue(c, argument)) ?? { type: VOID, span })
      : compileList(c, node.arguments);
    return compiled;
  };
  if (callee.kind === "member") return callMember(c, objectOf(c, callee), callee, args, span);
  const base = callee.kind === "name" && builtInBaseWith(c, callee.name);
  if (base) return callMember(c, base, { name: callee.name.parts[0].token, span }, args, span);
  if (callee.kind === "name") return callName(c, callee.name, args, span);
  const isMemberPointer = callee.kind === "binary" && (callee.operator === ".*" || callee.operator === "->*");
  return (
    (isMemberPointer && callMemberPointer(c, callee, args(), span)) ||
    callValue(c, compileExpression(c, callee), args(), span)
  );
}
