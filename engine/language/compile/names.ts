// Looking names up, and saying why one is not found.

import { NOT_MODELLED, type Span } from "../../problem";
import { CompileError, closestName, notModelled, reject, rejectUnknown, replacement, typeError } from "../diagnostics";
import { methodNames } from "../std/methods";
import { unmodelledAdvice } from "../std/names";
import { standardEntity, typeMember } from "../std/namespaces";
import { type ExpressionOf, lastPart, type Name, type NamePart } from "../syntax/ast";
import { KEYWORDS } from "../syntax/parser";
import type { Token } from "../text/lexer";
import { PREDEFINED } from "../text/predefined";
import { inLibrary } from "../text/source";
import { AUTO, functionOf, quoteType, referenceTo, referred, type Type } from "../types";
import { type Context, CURSOR } from "./context";
import { ancestors, isSameOrDerived, memberScope } from "./hierarchy";
import { hostFunctionValue } from "./hostCalls";
import { builtInPart, memberOf, membersOf, memberValue } from "./members";
import { resolveType } from "./resolveType";
import type { Builtin, Entity, Scope, Variable } from "./scope";
import { textLiteral } from "./storage";
import { resolveArguments, typeEntity } from "./templateArguments";
import { instantiate } from "./templates";
import { knownValue, partOf, pointee, reader, standIn, type Value } from "./value";

function rejectMissing(c: Context, token: Token): never {
  const { text } = token;
  // It may be a member that did not compile, or one of a base that did not.
  const isDamaged = c.scope.closest(({ struct }) => struct?.layout.damaged);
  if (c.suspects.has(text) || text === CURSOR || isDamaged) throw new CompileError();
  if (c.muted || token.line < 0) reject("PG-unknown-name", token, `\`${text}\` is not declared.`);
  c.suspects.add(text);
  const inBody = c.beforeBody && c.bodyNames.get(text);
  if (inBody) {
    const message = `\`${text}\` is a variable of the program's body (line ${inBody.line}). Top-level functions and structs stand before that body, so they cannot see it.`;
    reject("PG-unknown-name", token, message, {
      fix: "Pass it as an argument, or write the function as a lambda with `[&]`.",
    });
  }
  const later = c.functionNames.get(text) ?? c.bodyNames.get(text);
  if (later && later.line > token.line) {
    reject("PG-unknown-name", token, `\`${text}\` is used before its declaration on line ${later.line}.`, {
      fix: "Declare it first.",
    });
  }
  const namespace = ["glm", "std"].find((name) =>
    /^(type|template|builtin|variable|functions)$/.test(standardEntity(name, text)?.kind ?? ""),
  );
  const visible = c.scope.visibleNames().filter((name) => !c.laterNames.includes(name));
  const candidates = [...c.macroNames, ...visible, ...PREDEFINED.keys(), ...KEYWORDS];
  const qualifies = namespace && closestName(text, c.scope.ownNames()) === undefined;
  if (!qualifies) rejectUnknown(token, text, `\`${text}\` is not declared.`, candidates);
  const qualified = `${namespace}::${text}`;
  reject("PG-unknown-name", token, `\`${text}\` is not declared. Did you mean \`${qualified}\`?`, {
    quickFixes: [replacement(token, qualified)],
  });
}

export function usable(entity: Entity, span: Span): Entity {
  if (entity.kind === "broken") throw new CompileError();
  if (entity.kind === "unmodelled") notModelled(span, `\`${entity.name}\``, unmodelledAdvice(entity.name));
  return entity;
}

function scopeOf(entity: Entity): Scope | undefined {
  if (entity.kind === "namespace") return entity.scope;
  if (entity.kind !== "type") return undefined;
  const { type } = entity;
  return type.kind === "enum" ? type.scope : type.kind === "struct" ? memberScope(type) : undefined;
}

function lookUpIn(c: Context, outer: Entity, outerName: string, { token }: NamePart): Entity {
  const scope = scopeOf(outer);
  c.observe(token, { scope, qualified: true });
  const entity =
    scope?.qualified(token.text) ?? (outer.kind === "type" ? typeMember(outer.type, token.text) : undefined);
  if (entity) return entity;
  if (token.text === CURSOR || (outer.kind === "type" && outer.type.kind === "struct" && outer.type.layout.damaged))
    throw new CompileError();
  if (outer.kind === "type" && outer.type.kind === "struct" && !outer.type.layout.complete && !outer.type.layout.scope)
    typeError(token, `${quoteType(outer.type)} is not defined at this point, so it has no \`${token.text}\` yet.`);
  if (outer.kind === "namespace" && c.suspects.has(token.text)) throw new CompileError();
  const isOurs = (each: Scope | undefined) => !!each?.isNamespace && each.path === undefined;
  const isStandard = isOurs(scope) || isOurs(scope?.bases[0]);
  const names = c.muted && !isStandard ? [] : (scope?.ownNames() ?? []);
  const definedAt = outer.kind === "type" && outer.type.kind === "struct" ? outer.type.layout.definedAt : undefined;
  const isOurClass = !c.muted && !inLibrary(token) && !!definedAt && inLibrary(definedAt);
  if ((isStandard || isOurClass) && !closestName(token.text, names)) {
    // The libraries are too large to list, and a name far from all that we know is more likely real than misspelled.
    const message = `The playground does not know \`${outerName}::${token.text}\`. If it is spelled right, it is not modelled.`;
    reject(NOT_MODELLED, token, message);
  }
  rejectUnknown(token, token.text, `\`${outerName}\` has nothing named \`${token.text}\`.`, names);
}

const canQualify = ({ kind }: Entity) => /^(type|namespace|template|broken|unmodelled)$/.test(kind);

function withArguments(c: Context, entity: Entity, { templateArguments }: NamePart, span: Span): Entity {
  if (!templateArguments || entity.kind === "functions" || entity.kind === "builtin") return entity;
  // Inside a class template, its name is the instance unless arguments follow.
  const own =
    entity.kind === "type" && entity.type.kind === "struct" ? entity.type.layout.instance?.template : undefined;
  const template = own ? ({ kind: "template", name: own.name, template: own } as const) : entity;
  if (template.kind !== "template")
    typeError(span, `${c.source.quote(span)} is not a template, so it takes no template arguments.`);
  return instantiate(c, template, resolveArguments(c, templateArguments), span);
}

/** The template arguments of a function are left to the caller. */
export function lookUp(c: Context, { parts, global, span }: Name): Entity {
  let entity: Entity | undefined;
  parts.forEach((part, index) => {
    const { token } = part;
    if (entity) entity = lookUpIn(c, entity, parts[index - 1].token.text, part);
    else if (part.type?.kind === "decltype") entity = typeEntity(referred(resolveType(c, part.type)));
    else {
      const scope = (global && c.scope.closest(({ path, parent }) => path === "" || !parent)) || c.scope;
      c.observe(token, { scope });
      entity =
        (parts.length > 1 ? scope.find(token.text, canQualify) : undefined) ??
        scope.find(token.text) ??
        rejectMissing(c, token);
    }
    c.observe(token, { entity });
    entity = withArguments(c, usable(entity, span), part, span);
    c.observe(token, { entity });
    usable(entity, span);
  });
  if (!entity) throw new CompileError();
  return entity;
}

export function variableValue(c: Context, variable: Variable, span: Span): Value {
  const { known, enums, name } = variable;
  const type = referred(variable.type);
  if (variable.early && c.frame.kind === "function") {
    const message = `\`${name}\` belongs to the program's body, and functions stand before that body. The playground lets a constant through, but \`playground.h\` does not promise it.`;
    c.warn("PG-scope", span, message, { fix: "Use `#define`, or declare it inside the function." });
  }
  if (variable.frame && variable.frame !== c.frame) {
    if (known !== undefined) return { ...knownValue(type, known, span, enums), declared: variable.type };
    if (c.unevaluated) return { ...standIn(referenceTo(type), span), declared: variable.type };
    if (c.frame.kind !== "lambda")
      typeError(
        span,
        `\`${name}\` belongs to an enclosing function, which this one cannot reach.`,
        "Pass it as an argument.",
      );
    typeError(
      span,
      `This lambda does not capture \`${name}\`.`,
      "Start the lambda with `[&]`, or name the variable between the brackets.",
    );
  }
  const constant = variable.constant || known !== undefined;
  if (!variable.frame && !constant) c.frame.impure = true;
  return { type, span, place: variable.place(span), known, constant, enums, variable, declared: variable.type };
}

export function thisPointer(c: Context, span: Span): Value {
  const entity = c.scope.find("this");
  if (entity?.kind !== "variable")
    typeError(span, "This needs an object, but is not inside a non-static member function.");
  const value = variableValue(c, entity.variable, span);
  return { type: value.type, span, read: reader(value) };
}

/** `*this`, if there is one that has the members of `struct`. */
export function implicitObject(c: Context, struct: Type, span: Span): Value | undefined {
  const entity = c.scope.find("this");
  const type = entity?.kind === "variable" ? entity.variable.type : undefined;
  if (type?.kind !== "pointer" || !isSameOrDerived(type.to, struct)) return undefined;
  return { type: type.to, span, place: pointee(type.to, reader(thisPointer(c, span)), span) };
}

/** `*this`, for a member of `struct` that is named alone. */
export function thisObject(c: Context, struct: Type, span: Span): Value {
  return (
    implicitObject(c, struct, span) ?? typeError(span, `${c.source.quote(span)} is not static, so it needs an object.`)
  );
}

/** In a class that derives from a vector or a glm type: that part of `*this`, if a lone name is its member. */
export function builtInBaseWith(c: Context, { parts, span }: Name): Value | undefined {
  const home = parts.length === 1 ? c.scope.closest(({ struct }) => struct) : undefined;
  const base = home?.struct?.layout.bases.length
    ? ancestors(home.struct).find(({ type }) => type.kind !== "struct")
    : undefined;
  const { text } = parts[0].token;
  if (!base || ![...methodNames(base.type), ...membersOf(base.type).map(({ name }) => name)].includes(text))
    return undefined;
  const object =
    c.scope.closest((scope) => scope.isNamespace || scope.own(text))?.isNamespace && implicitObject(c, base.type, span);
  return object ? builtInPart(c, object) : undefined;
}

const FUNCTION_NAMES = new Set(["__func__", "__FUNCTION__", "__PRETTY_FUNCTION__"]);

export function compileName(c: Context, { name, span }: ExpressionOf<"name">): Value {
  const { token, templateArguments } = lastPart(name);
  if (FUNCTION_NAMES.has(token.text)) return textLiteral(c, c.frame.name, span);
  if (name.parts[0].token.text === CURSOR && c.probe) {
    c.observe(token, { scope: c.scope });
    return { type: { kind: "cursor", id: CURSOR }, span };
  }
  const base = builtInBaseWith(c, name);
  if (base) return memberValue(c, base, { name: token, span });
  const value = entityValue(c, lookUp(c, name), span);
  return templateArguments && value.overloads
    ? { ...value, templateArguments: resolveArguments(c, templateArguments) }
    : value;
}

const builtinNamed = (c: Context, builtin: Builtin, name: Span) => (args: Value[], span: Span) =>
  builtin(c, { name: c.source.slice(name), span, args, types: [] });

export function entityValue(c: Context, entity: Entity, span: Span): Value {
  switch (entity.kind) {
    case "variable":
      return variableValue(c, entity.variable, span);
    case "constant": {
      const { type } = entity;
      return knownValue(type, entity.value, span);
    }
    case "member":
      if (c.unevaluated && !implicitObject(c, entity.of, span))
        return partOf(c, standIn(referenceTo(entity.of), span), entity.member, span);
      return memberOf(c, thisObject(c, entity.of, span), entity, span);
    case "pack":
      return typeError(span, `${c.source.quote(span)} is a pack, so a \`...\` must follow.`);
    case "functions":
      return {
        type: entity.overloads[0].type,
        span,
        overloads: entity.overloads,
        builtin: entity.builtin && builtinNamed(c, entity.builtin, span),
        constant: true,
      };
    case "host":
      return { ...hostFunctionValue(c, entity.host, span), isFunction: true };
    case "builtin":
      return { type: functionOf(AUTO, []), span, builtin: builtinNamed(c, entity.compile, span), constant: true };
    default:
      typeError(
        span,
        `${c.source.quote(span)} is a ${entity.kind === "namespace" || entity.kind === "template" ? entity.kind : "type"}, but a value is needed here.`,
      );
  }
}
