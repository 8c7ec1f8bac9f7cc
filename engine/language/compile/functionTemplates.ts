// The instances of function templates.
import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import type { FunctionNode } from "../syntax/ast";
import type { TypeOf } from "../types";
import { compileBody, functionName } from "./bodies";
import { checkConstraints } from "./constraints";
import type { Context } from "./context";
import { Deduction } from "./deduction";
import { makeOverload, type Overload, sameParameters } from "./functions";
import { isSamePlace } from "./linker";
import { isMoreSpecialized } from "./ordering";
import { type Entity, Scope } from "./scope";
import { bound, byParameter, completed, keyOf, resolveArguments, spellInstance } from "./templateArguments";

function makeInstance(c: Context, template: Overload, args: Entity[]): Overload {
  const { node, owner, hidden, declareCaptures, defaults } = template;
  const instance = makeOverload(
    c,
    { ...node, template: undefined },
    { owner, hidden, declareCaptures, lazy: true },
    true,
  );
  // A definition does not repeat the default arguments of its declaration.
  if (defaults.length === instance.defaults.length && template.required < instance.required && defaults.some(Boolean))
    Object.assign(instance, { defaults, required: template.required });
  return Object.assign(instance, { generic: { template, args } });
}

/** The instance for the written arguments and those that `deduce` finds. Throws where there is none. */
export function instanceOf(
  c: Context,
  template: Overload,
  written: readonly Entity[],
  span: Span,
  deduce: (deduction: Deduction) => boolean,
): Overload | undefined {
  const { node, scope, instances } = template;
  const head = node.template;
  if (!head || !instances) return template;
  const name = functionName(template);
  const deduction = new Deduction(c, scope, head, byParameter(head, written, name, span));
  if (!deduce(deduction)) return undefined;
  const { found } = deduction;
  const given = `found ${head.parameters.map((each) => keyOf([found.get(each.name.text) ?? { kind: "broken" }]))}`;
  let instance = instances.get(given);
  if (instance) return instance;
  c.count(span, 20);
  const make = () => {
    const args = completed(c, head, span, (parameter) => found.get(parameter.name.text));
    const known = instances.get(keyOf(args));
    if (known) return known;
    checkConstraints(c, head, args, name, span);
    const made = makeInstance(c, template, args);
    instances.set(keyOf(args), made);
    return made;
  };
  instance = c.elsewhere(new Scope(scope), span, make, () => spellInstance(name, [...found.values()]));
  instances.set(given, instance);
  return instance;
}

/** An instance that was made from a declaration gets the body that its template has got since. */
export function findTemplateDefinition(c: Context, instance: Overload, at: Span) {
  const { generic } = instance;
  const head = generic?.template.node.template;
  if (!generic || !head || instance.node.body || !generic.template.node.body) return;
  const scope = bound(generic.template.scope, head, generic.args);
  const defined = c.definition(scope, at, () => makeInstance(c, generic.template, generic.args));
  if (defined)
    Object.assign(instance, { node: defined.node, scope, packs: defined.packs, parameters: defined.parameters });
}

/** `template <> void f<int>(int) {…}` */
export function specializeFunction(c: Context, home: Scope, node: FunctionNode, owner?: TypeOf<"struct">) {
  const { name } = node;
  const own = makeOverload(c, { ...node, template: undefined }, { owner });
  const entity = home.own(name.text);
  const written = resolveArguments(c, node.templateArguments ?? []);
  const templates = entity?.kind === "functions" ? entity.overloads.filter(({ instances }) => instances) : [];
  const matches = templates.flatMap((template) => {
    const { parameters, returns } = template.node;
    const deduce = (deduction: Deduction) =>
      deduction.matchParameters(parameters, own.parameters) &&
      (!returns || deduction.matchType(returns, own.type.returns));
    const instance = c.trial(() => instanceOf(c, template, written, name, deduce));
    return instance && sameParameters(instance, own) ? [{ instance, template }] : [];
  });
  if (!matches.length) typeError(name, `This specializes no template named \`${name.text}\`.`);
  const { instance } = matches.reduce((a, b) =>
    isMoreSpecialized(c, b.template, a.template, own.parameters.length) ? b : a,
  );
  if (!(node.body || node.deleted) || (isSamePlace(instance.node.name, name) && !instance.lazy)) return;
  Object.assign(instance, { node: own.node, scope: own.scope, parameters: own.parameters, packs: [], lazy: own.lazy });
  if (!instance.lazy) compileBody(c, instance, name);
}
