// Templates of classes, aliases, variables and concepts: declaring them, and making their instances.
import type { Span } from "../../problem";
import { CompileError, reject, typeError } from "../diagnostics";
import { instantiateStandard } from "../std/templates";
import { type Name, plainName, type Statement, type TemplateHead } from "../syntax/ast";
import type { Token } from "../text/lexer";
import { inLibrary } from "../text/source";
import { BOOL, newStruct, type TypeOf } from "../types";
import { checkConstraints, isSatisfied } from "./constraints";
import type { Context } from "./context";
import { libraryPrefix, linkName, readBefore } from "./linkage";
import { isSamePlace } from "./linker";
import { lookUp } from "./names";
import { isBetterSpecialization, specializationArguments } from "./ordering";
import { resolveType } from "./resolveType";
import { type Entity, Scope, type Template, type TemplateNode } from "./scope";
import { queueInitializer } from "./startup";
import { defineStruct } from "./structs";
import { bound, byParameter, completed, flattened, keyOf, spellInstance, typeEntity } from "./templateArguments";
import { declareVariable } from "./variables";

const declaratorOf = (node: TemplateNode) => (node.kind === "variables" ? node.declarators[0] : node);

const isDefinition = (node: TemplateNode) => node.kind !== "struct" || !!node.members;

/** The template that a specialization, a guide or an outside member names, without its arguments. */
export function templateNamed(c: Context, owner: Name | undefined, token: Token): Template {
  const name = owner ? { ...owner, parts: [...owner.parts, { token }] } : plainName(token);
  const entity = lookUp(c, name);
  const own =
    entity.kind === "type" && entity.type.kind === "struct" ? entity.type.layout.instance?.template : undefined;
  const template = entity.kind === "template" ? entity.template : own;
  if (template) return template;
  if (entity.kind === "template")
    reject("PG-not-modelled", token, `The playground does not model specializing \`${entity.name}\`.`);
  typeError(token, `\`${token.text}\` is not a template.`);
}

/** A later declaration may leave out the defaults of an earlier one. */
export const withDefaults = (head: TemplateHead, earlier: TemplateHead): TemplateHead => ({
  ...head,
  parameters: head.parameters.map((each, index) => ({
    ...each,
    initializer: each.initializer ?? earlier.parameters[index]?.initializer,
  })),
});

export function declareTemplate(c: Context, node: TemplateNode, head: TemplateHead) {
  const declarator = declaratorOf(node);
  const { name } = declarator;
  const pattern = "templateArguments" in declarator ? declarator.templateArguments : undefined;
  if (pattern) {
    const template = templateNamed(c, "owner" in declarator ? declarator.owner : undefined, name);
    if (template.node.kind !== node.kind)
      typeError(name, `\`${name.text}\` is another kind of template than this specializes.`);
    if (isDefinition(node) && !readBefore(c, name, template.id))
      template.specializations.push({ head, pattern, node, scope: c.scope });
    return;
  }
  const key = linkName(c, name.text);
  const own = c.scope.entities.get(name.text);
  let template = own?.kind === "template" ? own.template : key === undefined ? undefined : c.linker.templates.get(key);
  const conflicts =
    template &&
    isDefinition(node) &&
    isDefinition(template.node) &&
    !isSamePlace(declaratorOf(template.node).name, name);
  if (!template || conflicts) {
    const shown = libraryPrefix(c, name) + name.text;
    template = {
      id: c.newId(shown),
      name: shown,
      head,
      node,
      scope: c.scope,
      instances: new Map(),
      specializations: [],
      outside: [],
      guides: [],
    };
    if (key !== undefined) c.linker.templates.set(key, template);
  } else if (!isDefinition(template.node))
    Object.assign(template, { head: withDefaults(head, template.head), node, scope: c.scope });
  if (own?.kind !== "template" || conflicts) c.declare(name, { kind: "template", name: template.name, template });
}

/** One argument for each parameter, with the defaults filled in. */
function normalized(c: Context, { head, scope, name }: Template, given: Entity[], span: Span): Entity[] {
  const found = byParameter(head, given, name, span);
  return c.elsewhere(new Scope(scope), span, () =>
    completed(c, head, span, (parameter) => found.get(parameter.name.text)),
  );
}

/** The definition that serves these arguments, and a scope with its parameters. */
function chooseDefinition(c: Context, template: Template, args: Entity[], span: Span) {
  const actual = flattened(args);
  const normalize = (written: Entity[]) => normalized(c, template, written, span);
  const matches = template.specializations.flatMap((each) => {
    const own = specializationArguments(c, each, actual, normalize, span);
    const scope = own && bound(each.scope, each.head, own);
    const check = () =>
      scope && c.elsewhere(scope, span, () => checkConstraints(c, each.head, own, template.name, span) ?? true);
    return scope && c.trial(check) ? [{ each, scope }] : [];
  });
  if (!matches.length) return { node: template.node, scope: bound(template.scope, template.head, args) };
  const best = matches.reduce((a, b) => (isBetterSpecialization(c, b.each, a.each, span) ? b : a));
  return { node: best.each.node, scope: best.scope };
}

function classInstance(
  c: Context,
  template: Template,
  args: Entity[],
  written: Entity[],
  span: Span,
): TypeOf<"struct"> {
  const union = template.node.kind === "struct" && template.node.union;
  const name = spellInstance(template.name, written).replace(/^std::basic_(string\w*|\w*stream)<char>$/, "std::$1");
  const type = newStruct(name, "program", c.newId(template.name), union);
  const { layout } = type;
  const instance: NonNullable<typeof layout.instance> = { template, args };
  const at = inLibrary(span) ? c.userSite : span;
  const define = () => {
    layout.define = undefined;
    const { node, scope } = chooseDefinition(c, template, args, at);
    instance.specialized = node !== template.node;
    if (node.kind !== "struct" || !node.members) layout.define = define;
    else if (
      !c.definition(
        scope,
        at,
        () => defineStruct(c, type, node, true),
        () => name,
      )
    )
      layout.damaged = true;
  };
  Object.assign(layout, { instance, define });
  return type;
}

function variableInstance(c: Context, template: Template, args: Entity[], span: Span): Entity {
  const { node, scope } = chooseDefinition(c, template, args, span);
  if (node.kind !== "variables") throw new CompileError();
  const declarator = { ...node.declarators[0], owner: undefined };
  const inner = new Scope(scope);
  // Its own name goes on meaning the template.
  const name = { ...declarator.name, text: `${declarator.name.text}<>` };
  const declare = () =>
    queueInitializer(c, () => declareVariable(c, { ...declarator, name }, { ...node.specifiers, static: true }));
  c.elsewhere(inner, span, declare, () => spellInstance(template.name, args));
  return inner.entities.get(name.text) ?? { kind: "broken" };
}

function makeInstance(c: Context, template: Template, args: Entity[], written: Entity[], span: Span): Entity {
  const { node, head, name } = template;
  const inside = <T>(compile: () => T) =>
    c.elsewhere(bound(template.scope, head, args), span, compile, () => spellInstance(name, args));
  if (node.kind === "concept")
    return { kind: "constant", type: BOOL, value: Number(inside(() => isSatisfied(c, node.value))) };
  if (head.requires || head.parameters.some(({ constraint }) => constraint))
    inside(() => checkConstraints(c, head, args, name, span));
  if (node.kind === "alias") return typeEntity(inside(() => resolveType(c, node.type)));
  return node.kind === "struct"
    ? typeEntity(classInstance(c, template, args, written, span))
    : variableInstance(c, template, args, span);
}

export function instantiate(
  c: Context,
  { name, template }: Entity & { kind: "template" },
  given: Entity[],
  span: Span,
): Entity {
  if (!template) {
    const values = given.map((each) =>
      each.kind === "type"
        ? each.type
        : each.kind === "constant"
          ? each.value
          : typeError(span, `\`${name}\` takes no template.`),
    );
    return instantiateStandard(name, values, span);
  }
  const { instances } = template;
  const written = `written ${keyOf(given)}`;
  let instance = instances.get(written);
  if (instance) return instance;
  c.count(span, 20);
  const args = normalized(c, template, given, span);
  const key = keyOf(args);
  instance = instances.get(key) ?? makeInstance(c, template, args, given, span);
  instances.set(key, instance).set(written, instance);
  return instance;
}

/** Keeps `template <class T> void Box<T>::f() {…}` until an instance needs it. */
export function declareOutside(c: Context, statement: Statement, owner: Name, name: Token) {
  const index = owner.parts.findIndex((part) => part.templateArguments);
  const outer = index ? { ...owner, parts: owner.parts.slice(0, index) } : undefined;
  const template = templateNamed(c, outer, owner.parts[index].token);
  if (!readBefore(c, name, template.id)) template.outside.push({ statement, scope: c.scope });
}
