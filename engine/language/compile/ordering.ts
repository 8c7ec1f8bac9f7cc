// Which of two templates that both fit is the more specialized.
import type { Span } from "../../problem";
import type { Expression, Name, TemplateHead, TypeNode } from "../syntax/ast";
import { completeLayout, INT, newStruct, referred, unqualified } from "../types";
import type { Context } from "./context";
import { Deduction } from "./deduction";
import type { Overload } from "./functions";
import { lookUp } from "./names";
import { expandType } from "./packs";
import { parameterType } from "./resolveType";
import type { Entity, Scope, Specialization } from "./scope";
import { bound, completed, flattened, keyOf, resolveArguments, typeEntity } from "./templateArguments";

/** A scope in which each parameter stands for something that is like nothing else. */
function withUniqueArguments(c: Context, outer: Scope, head: TemplateHead): Scope {
  const args = head.parameters.map(({ kind, pack, name }, index): Entity => {
    const type = newStruct(name.text, "program", c.newId(name.text));
    completeLayout(type.layout);
    const unique: Entity = kind === "value" ? { kind: "constant", type: INT, value: 30_011 + index } : typeEntity(type);
    return pack ? { kind: "pack", items: [unique] } : unique;
  });
  return bound(outer, head, args);
}

/** The arguments of a specialization's own parameters, if it is for `actual`. */
export function specializationArguments(
  c: Context,
  { head, pattern, scope }: Omit<Specialization, "node">,
  actual: Entity[],
  normalized: (written: Entity[]) => Entity[],
  span: Span,
): Entity[] | undefined {
  const deduction = new Deduction(c, scope, head);
  if (!deduction.matchArguments(pattern, actual)) return undefined;
  return c.trial(() =>
    c.elsewhere(bound(scope, { parameters: [] }, []), span, () => {
      const args = completed(c, head, span, ({ name }) => deduction.found.get(name.text));
      return keyOf(flattened(normalized(resolveArguments(c, pattern)))) === keyOf(actual) ? args : undefined;
    }),
  );
}

/** The terms that `&&` joins, with those of the concepts that they name. */
function conjuncts(c: Context, scope: Scope, term: Expression | Name | undefined, depth = 0): string[] {
  if (!term) return [];
  if ("kind" in term && term.kind === "binary" && term.operator === "&&")
    return [...conjuncts(c, scope, term.left, depth), ...conjuncts(c, scope, term.right, depth)];
  const name = "parts" in term ? term : term.kind === "name" ? term.name : undefined;
  const bare = name && { ...name, parts: name.parts.map(({ token }) => ({ token })) };
  const entity = bare && c.trial(() => c.within(scope, () => lookUp(c, bare)));
  const concept = entity?.kind === "template" ? entity.template : undefined;
  if (concept?.node.kind !== "concept" || depth > 8) return [`${term.span.line}:${term.span.column}`];
  return conjuncts(c, concept.scope, concept.node.value, depth + 1);
}

function constraintsOf(c: Context, scope: Scope, head?: TemplateHead, trailing?: Expression): Set<string> {
  const terms = [...(head?.parameters.map(({ constraint }) => constraint) ?? []), head?.requires, trailing];
  return new Set(terms.flatMap((term) => conjuncts(c, scope, term)));
}

const includesMore = (a: Set<string>, b: Set<string>) => a.size > b.size && [...b].every((term) => a.has(term));

function coveredBy(c: Context, special: Specialization, general: Specialization, span: Span): boolean {
  const scope = withUniqueArguments(c, special.scope, special.head);
  // What cannot be worked out for unique arguments, such as `void_t<T::type>`, is left open.
  const resolve = (argument: (typeof special.pattern)[number]) =>
    c.trial(() => c.elsewhere(scope, span, () => resolveArguments(c, [argument]))) ?? [{ kind: "broken" } as const];
  const actual = special.pattern.flatMap(resolve);
  if (actual.some(({ kind }) => kind === "broken"))
    return new Deduction(c, general.scope, general.head).matchArguments(general.pattern, actual);
  return !!specializationArguments(c, general, actual, (written) => written, span);
}

export function isBetterSpecialization(c: Context, a: Specialization, b: Specialization, span: Span): boolean {
  if (!a.head.parameters.length || !b.head.parameters.length) return !a.head.parameters.length;
  const [forth, back] = [coveredBy(c, a, b, span), coveredBy(c, b, a, span)];
  if (forth !== back) return forth;
  return includesMore(constraintsOf(c, a.scope, a.head), constraintsOf(c, b.scope, b.head));
}

function bareNode(node: TypeNode): TypeNode {
  if (node.kind === "expansion") return { ...node, of: bareNode(node.of) };
  return node.kind === "reference" || node.kind === "const" ? bareNode(node.of) : node;
}

const isPack = ({ node }: Overload, count: number) =>
  node.parameters.slice(0, count + 1).some(({ type }) => type.kind === "expansion");

/** Whether `general` could take whatever `special` takes, as far as the first `count` parameters go. */
export function takesAllOf(c: Context, special: Overload, general: Overload, count: number): boolean {
  const [own, other] = [special.node.template, general.node.template];
  if (!own || !other) return false;
  const { span } = special.node.parameters[0] ?? { span: special.node.name };
  const skip = (a: Overload, b: Overload) => Number(!a.self && !!b.self);
  const resolved = (scope: Scope, node: TypeNode) =>
    c
      .trial(() => c.elsewhere(scope, span, () => expandType(c, node, parameterType)))
      ?.map((type) => unqualified(referred(type)))[0];
  const scope = withUniqueArguments(c, special.scope, own);
  const mine = special.node.parameters.slice(skip(special, general)).slice(0, count);
  const theirs = general.node.parameters.slice(skip(general, special));
  const deduction = new Deduction(c, general.scope, other);
  return mine.every((parameter, index) => {
    const written = theirs[Math.min(index, theirs.length - 1)]?.type;
    if (!written || (parameter.type.kind === "expansion" && written.kind !== "expansion")) return false;
    const [type, node] = [resolved(scope, parameter.type), bareNode(written)];
    if (!type) return true;
    if (node.kind === "expansion") return new Deduction(c, general.scope, other).matchType(node.of, type);
    if (!new Deduction(c, general.scope, other).covers(node)) return deduction.matchType(node, type);
    return resolved(general.scope, node)?.id === type.id;
  });
}

/** An lvalue reference is more special than a forwarding one, and a reference to `const` than any other. */
function referenceSpeciality({ node }: Overload, count: number): number {
  const scores = node.parameters.slice(0, count).map(({ type: written }) => {
    const type = written.kind === "expansion" ? written.of : written;
    return type.kind === "reference" ? Number(!type.rvalue) + Number(type.of.kind === "const") : 0;
  });
  return scores.reduce((sum, score) => sum + score, 0);
}

export const isMoreConstrained = (c: Context, a: Overload, b: Overload) =>
  includesMore(
    constraintsOf(c, a.scope, a.node.template, a.node.requires),
    constraintsOf(c, b.scope, b.node.template, b.node.requires),
  );

/** Of two function templates, for a call with `count` arguments. */
export function isMoreSpecialized(c: Context, a: Overload, b: Overload, count: number): boolean {
  const [forth, back] = [takesAllOf(c, a, b, count), takesAllOf(c, b, a, count)];
  if (forth !== back) return forth;
  if (isPack(a, count) !== isPack(b, count)) return isPack(b, count);
  const difference = forth ? referenceSpeciality(a, count) - referenceSpeciality(b, count) : 0;
  return difference ? difference > 0 : isMoreConstrained(c, a, b);
}
