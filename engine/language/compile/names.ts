// Looking names up, and saying why one is not found.
import { NOT_MODELLED, type Span } from "../../problem";
import { CompileError, closestName, notModelled, reject, rejectUnknown, replacement, typeError } from "../diagnostics";
import { unmodelledAdvice } from "../std/names";
import { standardEntity, standardNamespace, typeMember } from "../std/namespaces";
import type { Name, NamePart } from "../syntax/ast";
import { KEYWORDS } from "../syntax/parser";
import type { Token } from "../text/lexer";
import { PREDEFINED } from "../text/predefined";
import { pointerTo, referred, type Type } from "../types";
import { type Context, CURSOR } from "./context";
import { memberOf } from "./members";
import { instantiate } from "./resolveType";
import type { Entity, Scope, Variable } from "./scope";
import { knownValue, pointee, reader, type Value } from "./value";

function rejectMissing(c: Context, token: Token): never {
  const { text } = token;
  if (c.muted || c.suspects.has(text) || text === CURSOR) throw new CompileError();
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
    /^(type|template|builtin)$/.test(standardEntity(name, text)?.kind ?? ""),
  );
  const candidates = [...c.macroNames, ...c.scope.visibleNames(), ...PREDEFINED.keys(), ...KEYWORDS];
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
  return entity.type.kind === "enum"
    ? entity.type.scope
    : entity.type.kind === "struct"
      ? entity.type.layout.scope
      : undefined;
}

function lookUpIn(c: Context, outer: Entity, outerName: string, { token }: NamePart): Entity {
  const scope = scopeOf(outer);
  c.observe(token, { scope, qualified: true });
  const entity = scope?.own(token.text) ?? (outer.kind === "type" ? typeMember(outer.type, token.text) : undefined);
  if (entity) return entity;
  if (token.text === CURSOR || (outer.kind === "type" && outer.type.kind === "struct" && outer.type.layout.damaged))
    throw new CompileError();
  const names = scope?.ownNames() ?? [];
  const isStandard = scope === standardNamespace("std") || scope === standardNamespace("glm");
  if (isStandard && !closestName(token.text, names)) {
    // Both are too large to list, and a name far from all that we know is more likely real than misspelled.
    const message = `The playground does not know \`${outerName}::${token.text}\`. If it is spelled right, it is not modelled.`;
    reject(NOT_MODELLED, token, message);
  }
  rejectUnknown(token, token.text, `\`${outerName}\` has nothing named \`${token.text}\`.`, names);
}

/** Template arguments of the last part are applied only if it names a class template. */
export function lookUp(c: Context, { parts, global, span }: Name): Entity {
  let entity: Entity | undefined;
  parts.forEach((part, index) => {
    const { token, templateArguments } = part;
    if (entity) entity = lookUpIn(c, entity, parts[index - 1].token.text, part);
    else {
      const scope = global ? c.fileScope : c.scope;
      c.observe(token, { scope });
      entity = scope.find(token.text) ?? rejectMissing(c, token);
    }
    if (entity.kind === "template" && templateArguments) entity = instantiate(c, entity.name, templateArguments, span);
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
    if (known !== undefined) return knownValue(type, known, span, enums);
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
  return { type, span, place: variable.place(span), known, constant, enums, variable };
}

export function thisPointer(c: Context, span: Span): Value {
  const entity = c.scope.find("this");
  if (entity?.kind !== "variable")
    typeError(span, "This needs an object, but is not inside a non-static member function.");
  const value = variableValue(c, entity.variable, span);
  return { type: value.type, span, read: reader(value) };
}

/** `*this`, for a member of `struct` that is named alone. */
export function thisObject(c: Context, struct: Type, span: Span): Value {
  const pointer = thisPointer(c, span);
  const { to } = pointer.type.kind === "pointer" ? pointer.type : pointerTo(struct);
  if (to.id !== struct.id) typeError(span, `${c.source.quote(span)} is not static, so it needs an object.`);
  return { type: to, span, place: pointee(to, reader(pointer), span) };
}

export function entityValue(c: Context, entity: Entity, span: Span): Value {
  switch (entity.kind) {
    case "variable":
      return variableValue(c, entity.variable, span);
    case "constant": {
      const { type } = entity;
      return knownValue(type, entity.value, span);
    }
    case "member":
      return memberOf(c, thisObject(c, entity.of, span), entity.member, span);
    case "functions":
      return { type: entity.overloads[0].type, span, overloads: entity.overloads, constant: true };
    case "host":
    case "builtin":
      return notModelled(
        span,
        `Using ${c.source.quote(span)} as a value`,
        "Call it, with its arguments in parentheses; to pass it on, wrap it in a lambda.",
      );
    default:
      typeError(
        span,
        `${c.source.quote(span)} is a ${entity.kind === "namespace" ? "namespace" : "type"}, but a value is needed here.`,
      );
  }
}
