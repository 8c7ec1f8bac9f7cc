// Pack expansions.
import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import type { Expression, TypeNode } from "../syntax/ast";
import type { Type } from "../types";
import type { Context } from "./context";
import { compileExpression } from "./expressions";
import { resolveType } from "./resolveType";
import { type Entity, Scope } from "./scope";
import type { Value } from "./value";

/** The items of the pack of this name. Libraries declare none, so their scopes are not asked. */
export function packNamed(from: Scope, name: string): Entity[] | undefined {
  const scope = from.closest((each) => each.entities.has(name) || each.bases.some((base) => base.entities.has(name)));
  const entity = scope?.own(name);
  return entity?.kind === "pack" ? entity.items : scope?.packs?.get(name);
}

/** What `compile` makes of a pattern, once for each item of the packs that it names. */
export function expand<T>(c: Context, words: readonly string[], span: Span, compile: () => T): T[] {
  const packs = new Map<string, Entity[]>();
  for (const word of words) {
    const items = packNamed(c.scope, word);
    if (items) packs.set(word, items);
  }
  const lengths = new Set([...packs.values()].map((items) => items.length));
  if (lengths.size !== 1)
    typeError(
      span,
      lengths.size ? "The packs before this `...` differ in length." : "There is no pack before this `...`.",
    );
  const [length] = lengths;
  return Array.from({ length }, (_, index) => {
    const scope = new Scope(c.scope);
    scope.packs = packs;
    for (const [name, items] of packs) scope.entities.set(name, items[index]);
    c.count(span, 4);
    return c.within(scope, compile);
  });
}

export const expandValue = (c: Context, node: Expression, compile = compileExpression): Value[] =>
  node.kind === "expansion" ? expand(c, node.words, node.span, () => compile(c, node.pattern)) : [compile(c, node)];

export function compileList(c: Context, nodes: readonly Expression[]): Value[] {
  // Nearly every call comes through here, and `flatMap` is slow.
  const values: Value[] = [];
  for (const node of nodes) {
    if (node.kind === "expansion") values.push(...expandValue(c, node));
    else values.push(compileExpression(c, node));
  }
  return values;
}

export const expandType = (c: Context, node: TypeNode, resolve = resolveType): Type[] =>
  node.kind === "expansion" ? expand(c, node.words, node.span, () => resolve(c, node.of)) : [resolve(c, node)];
