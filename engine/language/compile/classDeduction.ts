// The arguments of a class template, worked out from an initializer.
import { typeError } from "../diagnostics";
import { deduceClass } from "../std/templates";
import {
  type FunctionNode,
  namedType,
  plainName,
  type StatementOf,
  type TemplateArgument,
  type TypeNode,
} from "../syntax/ast";
import type { Type } from "../types";
import type { Given } from "./construct";
import type { Context } from "./context";
import { isConstructor, makeOverload, type Overload } from "./functions";
import { readBefore } from "./linkage";
import { bestOf, candidates } from "./overloads";
import { compareRanks } from "./ranks";
import { type Entity, Scope, type Template } from "./scope";
import { templateNamed } from "./templates";

export function declareGuide(c: Context, { function: node }: StatementOf<"guide">) {
  const template = templateNamed(c, undefined, node.name);
  if (!readBefore(c, node.name, template.id)) template.guides.push(makeOverload(c, node));
}

/** Each constructor as a function template that returns the class. An aggregate has one that takes its members. */
function implicitGuides(c: Context, template: Template, count: number): Overload[] {
  const { node, head } = template;
  if (node.kind !== "struct") return [];
  const span = node.name;
  const token = { ...span, text: "(class)" };
  const scope = new Scope(template.scope);
  scope.entities.set(token.text, { kind: "template", name: template.name, template });
  const templateArguments = head.parameters.map(({ name, pack }): TemplateArgument => {
    const of = namedType(plainName(name));
    return { type: pack ? { kind: "expansion", of, words: [name.text], span } : of };
  });
  const returns: TypeNode = namedType({ parts: [{ token, templateArguments }], global: false, span });
  const statements = node.members?.map(({ statement }) => statement) ?? [];
  const constructors = statements.flatMap((each) =>
    each.kind === "function" && isConstructor(each.function) ? each.function : [],
  );
  const fields = statements.flatMap((each) =>
    each.kind === "variables" && !each.specifiers.static ? each.declarators : [],
  );
  const parts = [...(node.bases ?? []), ...fields].map(({ type }) => ({ type, span }));
  const aggregate: FunctionNode = { name: node.name, specifiers: {}, parameters: parts.slice(0, count) };
  return (constructors.length ? constructors : [aggregate]).map((each) => {
    const parameters = [...head.parameters, ...(each.template?.parameters ?? [])];
    const guide = { ...each, returns, body: undefined, requires: undefined, specifiers: {}, template: { parameters } };
    return c.within(scope, () => makeOverload(c, guide));
  });
}

export function deduceArguments(c: Context, { name, template }: Entity & { kind: "template" }, given: Given): Type {
  if (!template) return deduceClass(c, name, given);
  const { values, style, span } = given;
  const list = style === "parentheses" ? undefined : values[0];
  const args = list?.items?.map((item) => item.value) ?? values;
  const [first] = args;
  if (args.length === 1 && first.type.kind === "struct" && first.type.layout.instance?.template === template)
    return { ...first.type, const: false };
  const implicit = implicitGuides(c, template, args.length);
  const takesList = ({ overload }: { overload: Overload }) =>
    /^std::initializer_list</.test(overload.parameters[0]?.id ?? "");
  const whole = list?.items?.length
    ? candidates(c, [...template.guides, ...implicit], { args: [list], span }).filter(takesList)
    : [];
  const [written] = bestOf(c, candidates(c, template.guides, { args, span }), args.length);
  const [own] = bestOf(c, candidates(c, implicit, { args, span }), args.length);
  const isOutranked =
    own && written?.ranks.some((rank, index) => compareRanks(own.ranks[index], rank) < 0 && rank >= 2);
  const chosen = whole[0] ?? (isOutranked ? own : (written ?? own));
  if (chosen) return chosen.overload.type.returns;
  typeError(span, `The template arguments of \`${name}\` cannot be worked out from this.`, "Write them out.");
}
