// The functions that the types of a call's arguments lead to.
import { standardNamespace } from "../std/namespaces";
import { defined, type Type } from "../types";
import type { Context } from "./context";
import type { Overload } from "./functions";
import { ancestors } from "./hierarchy";
import type { Builtin, Entity, Scope } from "./scope";
import { flattened } from "./templateArguments";
import type { Value } from "./value";

function collect(c: Context, type: Type, scopes: Set<Scope>, depth: number) {
  const addPath = (path: string) => c.linker.namespaces.get(path)?.forEach((scope) => void scopes.add(scope));
  const addAround = (inner: Scope | undefined) => {
    const namespace = inner?.closest(({ isNamespace }) => isNamespace);
    if (namespace && namespace.path === undefined) scopes.add(namespace);
    addPath(namespace === standardNamespace("std") ? "std" : (namespace?.path ?? ""));
    // The friends of a class around it count too.
    const friends = inner?.parent?.closest(({ struct }) => struct)?.struct?.layout.friendScope;
    if (friends) scopes.add(friends);
  };
  if (depth > 3) return;
  if (type.kind === "pointer" || type.kind === "reference") collect(c, type.to, scopes, depth + 1);
  else if (type.kind === "glm") for (const path of ["glm", ""]) addPath(path);
  else if (type.kind === "enum") addAround(type.scope);
  else if (type.kind === "vector" || type.kind === "array") {
    if (type.kind === "vector" || type.std) scopes.add(standardNamespace("std"));
    collect(c, type.element, scopes, depth + 1);
  } else if (type.kind === "struct") {
    const { instance } = type.layout;
    for (const each of depth ? [{ type }] : [{ type }, ...ancestors(type)]) {
      const layout = each.type.kind === "struct" ? (depth ? each.type.layout : defined(each.type.layout)) : undefined;
      if (layout?.friendScope) scopes.add(layout.friendScope);
      addAround(layout?.scope ?? layout?.instance?.template.scope);
    }
    for (const each of flattened(instance?.args ?? []))
      if (each.kind === "type") collect(c, each.type, scopes, depth + 1);
  }
}

export interface Callees {
  overloads: Overload[];
  builtin?: Builtin;
}

export function addCallees(found: Callees, entity: Entity | undefined) {
  if (entity?.kind === "builtin") found.builtin ??= entity.compile;
  if (entity?.kind !== "functions") return;
  found.builtin ??= entity.builtin;
  for (const overload of entity.overloads) if (!found.overloads.includes(overload)) found.overloads.push(overload);
}

/** Adds to a name in sight what `using namespace` and the libraries have of the same name. */
export function addBrought(c: Context, found: Callees, name: string) {
  for (let scope: Scope | undefined = c.scope; scope; scope = scope.parent) {
    for (const namespace of scope.used) addCallees(found, namespace.qualified(name));
    if (!scope.parent) addCallees(found, scope.own(name));
  }
}

export function addAssociated(c: Context, found: Callees, name: string, args: readonly Value[]) {
  const scopes = new Set<Scope>();
  for (const { type } of args) collect(c, type, scopes, 0);
  for (const scope of scopes) addCallees(found, scope.qualified(name));
}
