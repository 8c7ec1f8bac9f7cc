// Base classes, and who may use which member.
import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { perLayout } from "../runtime/abilities";
import type { Access } from "../syntax/ast";
import { inLibrary } from "../text/source";
import { defined, type Layout, type Type, type TypeOf } from "../types";
import type { Context } from "./context";
import { Scope } from "./scope";
import { partOf, type Value } from "./value";

export interface Ancestor {
  type: Type;
  offset: number;
  /** The classes between, from the nearest to it outwards. */
  through: Ancestor[];
  virtual?: boolean;
}

const layoutAncestors = perLayout((layout): Ancestor[] =>
  layout.bases.flatMap(({ type, offset, virtual }) => {
    const direct = { type, offset, virtual, through: [] };
    const shifted = (each: Ancestor): Ancestor => ({ ...each, offset: offset + each.offset });
    const further = ancestors(type).map((each) => ({
      ...shifted(each),
      through: [...each.through.map(shifted), direct],
    }));
    return [direct, ...further];
  }),
);

/** Every base class, direct or not. */
export const ancestors = (type: Type): Ancestor[] => (type.kind === "struct" ? layoutAncestors(type.layout) : []);

export const findBase = (derived: Type, base: Type): Ancestor | undefined =>
  derived.id === base.id ? undefined : ancestors(derived).find(({ type }) => type.id === base.id);

export const isSameOrDerived = (derived: Type, base: Type) => derived.id === base.id || !!findBase(derived, base);

/** The part of an object that is its base class. */
export function asBase(c: Context, object: Value, base: Type): Value {
  const found = findBase(object.type, base);
  return found ? partOf(c, object, found, object.span) : object;
}

const libraryScopes = new WeakMap<Layout, Scope>();

/** A struct of the host's has no scope until a class derives from it. */
export function memberScope(type: TypeOf<"struct">): Scope {
  const layout = defined(type.layout);
  let scope = layout.scope ?? libraryScopes.get(layout);
  if (scope) return scope;
  scope = new Scope();
  for (const member of layout.members) scope.entities.set(member.name, { kind: "member", member, of: type });
  if (layout.complete) libraryScopes.set(layout, scope);
  return scope;
}

export function hasAccess(c: Context, owner: TypeOf<"struct">, hidden: Access | undefined): boolean {
  const { layout } = owner;
  // The library's classes are friends of one another. Its text stands in no file's scope.
  if (!hidden || (layout.definedAt && inLibrary(layout.definedAt) && !c.scope.closest(({ path }) => path === "")))
    return true;
  return !!c.scope.closest(({ struct, name }) => {
    if (struct && (struct.layout === layout || (hidden === "protected" && findBase(struct, owner)))) return true;
    return name !== undefined && layout.friends?.has(name);
  });
}

export function requireAccess(
  c: Context,
  owner: TypeOf<"struct">,
  hidden: Access | undefined,
  name: string,
  span: Span,
) {
  if (hasAccess(c, owner, hidden)) return;
  typeError(
    span,
    `${name === owner.layout.name ? "This constructor" : `\`${name}\``} is ${hidden} in \`${owner.layout.name}\`.`,
    "Put `public:` before it.",
  );
}
