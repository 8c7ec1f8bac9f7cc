// Concepts and requirements.
import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import {
  type Expression,
  type ExpressionOf,
  lastPart,
  type Name,
  type Requirement,
  type TemplateHead,
} from "../syntax/ast";
import { BOOL, type Type } from "../types";
import type { Context } from "./context";
import { toBool } from "./convert";
import { compileExpression } from "./expressions";
import { lookUp } from "./names";
import { declareStandIns } from "./parameters";
import { declaredTypeOf, resolveType } from "./resolveType";
import { type Entity, Scope } from "./scope";
import { flattened, resolveArguments, typeEntity } from "./templateArguments";
import { instantiate } from "./templates";
import { constantOf, knownValue, type Value } from "./value";

export function constantCondition(c: Context, node: Expression): boolean {
  const { unevaluated } = c;
  c.unevaluated = false;
  const known = constantOf(c, toBool(c, compileExpression(c, node)));
  c.unevaluated = unevaluated;
  if (known === undefined) typeError(node.span, `${c.source.quote(node.span)} must be a constant here, and it is not.`);
  return known !== 0;
}

/** What is not valid C++ for these arguments is not satisfied, and what follows a decided `&&` or `||` is not read. */
export function isSatisfied(c: Context, node: Expression): boolean {
  if (node.kind === "binary" && node.operator === "&&") return isSatisfied(c, node.left) && isSatisfied(c, node.right);
  if (node.kind === "binary" && node.operator === "||") return isSatisfied(c, node.left) || isSatisfied(c, node.right);
  return !!c.trial(() => constantCondition(c, node));
}

/** Whether a type passes a concept that is written without its first argument. */
export function passes(c: Context, concept: Name, type: Type): boolean {
  const { token, templateArguments = [] } = lastPart(concept);
  const entity = lookUp(c, { ...concept, parts: [...concept.parts.slice(0, -1), { token }] });
  if (entity.kind !== "template" || entity.template?.node.kind !== "concept")
    typeError(concept.span, `${c.source.quote(concept.span)} is not a concept.`);
  const verdict = instantiate(c, entity, [typeEntity(type), ...resolveArguments(c, templateArguments)], concept.span);
  return verdict.kind === "constant" && verdict.value !== 0;
}

/** The parameters are in scope. */
export function checkConstraints(
  c: Context,
  { parameters, requires }: TemplateHead,
  args: Entity[],
  name: string,
  span: Span,
) {
  const fail = (at: Span): never =>
    typeError(
      span,
      `These arguments do not satisfy what \`${name}\` requires${at.line < 0 ? "" : `: ${c.source.quote(at)}`}.`,
    );
  for (const [index, { constraint }] of parameters.entries()) {
    if (!constraint) continue;
    for (const each of flattened([args[index]]))
      if (each.kind === "type" && !passes(c, constraint, each.type)) fail(constraint.span);
  }
  if (requires && !isSatisfied(c, requires)) fail(requires.span);
}

function isMet(c: Context, requirement: Requirement): boolean {
  if (requirement.kind === "type") return !!resolveType(c, requirement.type);
  if (requirement.kind === "true") return isSatisfied(c, requirement.value);
  const value = compileExpression(c, requirement.value);
  return !requirement.constraint || passes(c, requirement.constraint, declaredTypeOf(value, false));
}

export function compileRequires(c: Context, { parameters, requirements, span }: ExpressionOf<"requires">): Value {
  const check = () => {
    declareStandIns(c, parameters);
    return requirements.every((requirement) => isMet(c, requirement));
  };
  const met = c.trial(() => c.withoutEvaluating(() => c.within(new Scope(c.scope), check)));
  return knownValue(BOOL, Number(!!met), span);
}
