// The arguments of templates. Each is an entity: a type, a constant, a template, or a pack of those.
import type { Span } from "../../problem";
import { notModelled, plural, typeError } from "../diagnostics";
import {
  type Expression,
  lastPart,
  type TemplateArgument,
  type TemplateHead,
  type TemplateParameter,
} from "../syntax/ast";
import { isScalar, qualifiedId, quoteType, spell, type Type, unqualified } from "../types";
import type { Context } from "./context";
import { convert } from "./convert";
import { compileExpression } from "./expressions";
import { storable } from "./functionPointers";
import { entityValue, lookUp } from "./names";
import { expand, expandType } from "./packs";
import { hasAuto, resolveType } from "./resolveType";
import { type Entity, Scope } from "./scope";
import { constantOf, knownValue, type Value } from "./value";

export const typeEntity = (type: Type): Entity => ({ kind: "type", type });

export const flattened = (args: readonly Entity[]): Entity[] =>
  args.flatMap((each) => (each.kind === "pack" ? each.items : each));

/** Equal for the same arguments. */
export const keyOf = (args: readonly Entity[]): string => args.map(keyOfOne).join(",");

function keyOfOne(entity: Entity): string {
  if (entity.kind === "type") return qualifiedId(entity.type);
  if (entity.kind === "pack") return `<${keyOf(entity.items)}>`;
  if (entity.kind === "template") return entity.template?.id ?? entity.name;
  return entity.kind === "constant" ? `${entity.value}:${entity.type.id}` : entity.kind;
}

const LONGEST_NAME = 160;

export function spellInstance(name: string, args: readonly Entity[]): string {
  const spelled = flattened(args).map((each) => {
    if (each.kind === "type") return spell(each.type);
    if (each.kind !== "constant") return each.kind === "template" ? each.name : "…";
    return each.type.id === "bool" ? String(!!each.value) : each.type.kind === "pointer" ? "…" : String(each.value);
  });
  const list = spelled.join(", ");
  return `${name}<${list.length > LONGEST_NAME ? "…" : list}>`;
}

function constantEntity(c: Context, given: Value): Entity {
  const value = given.overloads ? storable(c, given) : given;
  const known = isScalar(value.type) ? constantOf(c, value) : undefined;
  if (known !== undefined) return { kind: "constant", type: unqualified(value.type), value: known };
  if (value.constant) notModelled(value.span, `A template argument of the type ${quoteType(value.type)}`);
  typeError(value.span, `A template argument must be a constant, and ${c.source.quote(value.span)} is not one.`);
}

function resolveValue(c: Context, node: Expression): Entity {
  const { unevaluated } = c;
  c.unevaluated = false;
  const named = node.kind === "name" ? lookUp(c, node.name) : undefined;
  const isValue = named?.kind !== "type" && named?.kind !== "template";
  const compile = () =>
    named && named.kind !== "functions" ? entityValue(c, named, node.span) : compileExpression(c, node);
  const entity = isValue ? constantEntity(c, compile()) : named;
  c.unevaluated = unevaluated;
  return entity;
}

function resolveArgument(c: Context, argument: TemplateArgument): Entity[] {
  if ("value" in argument) {
    const { value } = argument;
    if (value.kind !== "expansion") return [resolveValue(c, value)];
    return expand(c, value.words, value.span, () => resolveValue(c, value.pattern));
  }
  const { type } = argument;
  if (type.kind === "named" && !type.tag && !lastPart(type.name).templateArguments)
    return [resolveValue(c, { kind: "name", name: type.name, span: type.span })];
  return expandType(c, type).map(typeEntity);
}

export const resolveArguments = (c: Context, list: readonly TemplateArgument[]): Entity[] =>
  list.flatMap((argument) => resolveArgument(c, argument));

const KIND_NAMES = { type: "a type", value: "a constant", template: "a template" };

/** The argument as the parameter takes it. The parameters before it are in scope. */
export function fitted(c: Context, { kind, name, type: node }: TemplateParameter, given: Entity, span: Span): Entity {
  // Which flags belong in an alias is not part of its type.
  if (kind === "type" && given.kind === "type")
    return given.type.bits === undefined ? given : typeEntity({ ...given.type, bits: undefined, alias: undefined });
  if (kind === "template" && given.kind === "template") return given;
  const own =
    kind === "template" && given.kind === "type" && given.type.kind === "struct" && given.type.layout.instance;
  if (own) return { kind: "template", name: own.template.name, template: own.template };
  if (!node || given.kind !== "constant")
    typeError(span, `The template parameter \`${name.text}\` takes ${KIND_NAMES[kind]}.`);
  const type = unqualified(resolveType(c, node));
  if (hasAuto(type) || type.id === given.type.id) return given;
  return constantEntity(c, convert(c, knownValue(given.type, given.value, span), type, `\`${name.text}\``));
}

/** A scope inside `outer` in which the parameters stand for these arguments, one for each. */
export function bound(outer: Scope, { parameters }: TemplateHead, args: readonly Entity[]): Scope {
  const scope = new Scope(outer);
  for (const [index, { name }] of parameters.entries()) scope.entities.set(name.text, args[index]);
  return scope;
}

/**
 * One argument for each parameter, from `find` or from its default. They are declared in `c.scope` as they are found.
 */
export function completed(
  c: Context,
  { parameters }: TemplateHead,
  span: Span,
  find: (parameter: TemplateParameter, index: number) => Entity | undefined,
): Entity[] {
  return parameters.map((parameter, index) => {
    const { name, pack, initializer } = parameter;
    const given = find(parameter, index) ?? (initializer && resolveArgument(c, initializer)[0]);
    if (!given && !pack) typeError(span, `Nothing says what the template parameter \`${name.text}\` is.`);
    const items = flattened(given ? [given] : []).map((item) => fitted(c, parameter, item, span));
    const entity: Entity = pack ? { kind: "pack", items } : items[0];
    c.scope.entities.set(name.text, entity);
    return entity;
  });
}

/** Written arguments by the names of their parameters. A pack takes all that are left. */
export function byParameter({ parameters }: TemplateHead, given: readonly Entity[], name: string, span: Span) {
  const found = new Map<string, Entity>();
  for (const [index, parameter] of parameters.slice(0, given.length).entries()) {
    if (parameter.pack) return found.set(parameter.name.text, { kind: "pack", items: given.slice(index) });
    found.set(parameter.name.text, given[index]);
  }
  if (given.length > parameters.length)
    typeError(
      span,
      `\`${name}\` takes ${plural(parameters.length, "template argument")}, but is given ${given.length}.`,
    );
  return found;
}
