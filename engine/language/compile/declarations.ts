// Enums, aliases, namespaces and `using`.

import { typeError } from "../diagnostics";
import { conversion } from "../runtime/arithmetic";
import type { Execute } from "../runtime/signals";
import { lastPart, type Name, ownerOf, type StatementOf } from "../syntax/ast";
import type { Token } from "../text/lexer";
import { defined, INT, type IntType, LONG, quoteType, type TypeOf, UINT, ULONG } from "../types";
import { ANY_NAME, type Context, tagKey } from "./context";
import { promoted } from "./convert";
import { libraryPrefix, linkName } from "./linkage";
import { isSamePlace } from "./linker";
import { lookUp } from "./names";
import { expand } from "./packs";
import { integerConstant, resolveType } from "./resolveType";
import { type Entity, Scope } from "./scope";
import { specialNames } from "./specialMembers";
import { compileAll } from "./statements";
import { markBroken } from "./variables";

/** The types that g++ gives an enum without a fixed one. */
export function enumRepresentation(values: readonly number[]): Pick<TypeOf<"enum">, "underlying" | "promoted"> {
  const within = (low: number, high: number) => values.every((value) => value >= low && value < high);
  const fitsInt = within(-(2 ** 31), 2 ** 31);
  const underlying = within(0, 2 ** 32) ? UINT : fitsInt ? INT : within(0, 2 ** 64) ? ULONG : LONG;
  return { underlying, promoted: fitsInt ? INT : underlying };
}

type Enum = TypeOf<"enum">;

/** Gives the enumerators their values, and the type its representation. */
function defineEnum(c: Context, type: Enum, { enumerators }: StatementOf<"enum">, fixed: IntType | undefined) {
  const { scope } = type;
  const values: number[] = [];
  for (const enumerator of enumerators) {
    const node = enumerator.value;
    const given = node && c.attempt(() => c.within(scope, () => integerConstant(c, node, "An enumerator's value")));
    const value = given ?? Number(values.at(-1) ?? -1) + 1;
    if (fixed && (conversion(value < 0 ? LONG : ULONG, fixed)?.(value) ?? value) !== value) {
      c.attempt(() => typeError(enumerator.name, `${value} does not fit in ${quoteType(fixed)}.`));
    }
    values.push(value);
    // Until the enum is complete, its enumerators are plain integers.
    c.attempt(() =>
      c.declare(
        enumerator.name,
        { kind: "constant", type: fixed ?? enumRepresentation([value]).promoted, value },
        scope,
      ),
    );
  }
  if (!fixed) Object.assign(type, enumRepresentation(values));
  for (const [index, { name }] of enumerators.entries())
    scope.entities.set(name.text, { kind: "constant", type, value: values[index] });
}

export function declareEnum(c: Context, node: StatementOf<"enum">) {
  const { name, scoped, underlying: written, enumerators, opaque } = node;
  const fixed = written ? resolveType(c, written) : scoped ? INT : undefined;
  if (fixed && fixed.kind !== "int")
    typeError(name, `An enum's underlying type must be an integer, not ${quoteType(fixed)}.`);
  const key = linkName(c, name.text);
  const own = c.scope.entities.get(name.text);
  const announced =
    own?.kind === "type" && own.type.kind === "enum" && (opaque || !own.type.scope.entities.size)
      ? own.type
      : undefined;
  const linked = key === undefined ? undefined : c.linker.enums.get(key);
  const isLinked = linked && (opaque || !linked.at || isSamePlace(linked.at, name));
  const shown = libraryPrefix(c, name) + name.text.replace(/^\(.*/, "(unnamed enum)");
  const representation = fixed ? { underlying: fixed, promoted: promoted(fixed) as IntType } : enumRepresentation([]);
  const type: Enum =
    announced ??
    (isLinked
      ? linked.type
      : { kind: "enum", id: c.newId(shown), name: shown, scoped, scope: new Scope(c.scope), ...representation });
  if (!opaque && !(isLinked && linked.at)) defineEnum(c, type, node, fixed);
  if (key !== undefined && (!linked || (isLinked && !opaque)))
    c.linker.enums.set(key, { type, at: opaque ? undefined : name });
  for (const enumerator of scoped ? [] : enumerators) {
    const entity = type.scope.entities.get(enumerator.name.text) ?? { kind: "broken" };
    if (!c.attempt(() => c.declare(enumerator.name, entity) ?? true)) markBroken(c, enumerator);
  }
  if (!announced) c.declare(c.isC ? { ...name, text: tagKey(name.text) } : name, { kind: "type", type });
}

export function declareAlias(c: Context, { name, type: node }: StatementOf<"alias">) {
  const type = resolveType(c, node);
  const earlier = c.scope.entities.get(name.text);
  if (earlier?.kind === "type" && earlier.type.id === type.id) return;
  c.declare(name, {
    kind: "type",
    // In a class or a template, the name would say less than the type does.
    type:
      type.const || type.kind === "reference" || c.instance || c.scope.struct ? type : { ...type, alias: name.text },
  });
}

/** `using Base::Base` */
function inheritConstructors(c: Context, name: Name): boolean {
  const [owner, derived] = [ownerOf(name), c.scope.struct];
  if (!owner || !derived || lastPart(owner).token.text !== lastPart(name).token.text) return false;
  const base = lookUp(c, owner);
  if (base.kind !== "type") return false;
  if (base.type.kind !== "struct") derived.layout.madeAs = base.type;
  else
    derived.layout.constructors.push(
      ...defined(base.type.layout).constructors.filter((each) => !specialNames(each).length),
    );
  return true;
}

function bring(c: Context, text: string, entity: Entity) {
  const earlier = c.scope.local(text);
  // A derived class may make a protected function public, and who then names it is not told apart.
  if (entity.kind === "functions" && c.scope.struct)
    for (const each of entity.overloads) if (each.hidden === "protected") each.hidden = undefined;
  const own = earlier?.kind === "functions" ? earlier.overloads : [];
  if (entity.kind === "functions")
    c.scope.entities.set(text, { ...entity, overloads: [...new Set([...own, ...entity.overloads])] });
  else if (entity.kind === "builtin" && own.length)
    c.scope.entities.set(text, { kind: "functions", overloads: own, builtin: entity.compile });
  else if (entity.kind === "member")
    c.scope.entities.set(text, { ...entity, member: { ...entity.member, hidden: undefined } });
  else c.scope.entities.set(text, entity);
}

export function declareUsing(c: Context, { name, namespace, as, words }: StatementOf<"using">) {
  if (inheritConstructors(c, name)) return;
  const { text } = as ?? lastPart(name).token;
  c.noteDeclared(namespace ? ANY_NAME : text);
  for (const entity of words ? expand(c, words, name.span, () => lookUp(c, name)) : [lookUp(c, name)]) {
    if (!namespace) bring(c, text, entity);
    else if (entity.kind === "namespace") c.scope.use(entity.scope);
    else if (entity.kind === "type" && entity.type.kind === "enum") {
      const { scope } = entity.type;
      for (const each of scope.ownNames()) bring(c, each, scope.own(each) ?? { kind: "broken" });
    } else typeError(name.span, `${c.source.quote(name.span)} is not a namespace.`);
  }
}

function openNamespace(c: Context, name: Token): Scope {
  const outer = c.scope;
  const earlier = outer.entities.get(name.text);
  if (earlier?.kind === "namespace" && earlier.scope.path !== undefined) return earlier.scope;
  const scope = c.linker.openNamespace(new Scope(outer), outer.path ? `${outer.path}::${name.text}` : name.text);
  // A program may add to a library's namespace.
  const libraries = (outer.path ? outer.bases[0] : outer.parent)?.own(name.text);
  if (libraries?.kind === "namespace") scope.bases = [libraries.scope];
  c.declare(name, { kind: "namespace", scope });
  return scope;
}

export function declareNamespace(c: Context, { name, inline, statements, span }: StatementOf<"namespace">): Execute {
  if (!c.scope.isNamespace) typeError(span, "A namespace can stand only at the top level.");
  const scope = name ? openNamespace(c, name) : c.scope;
  if (inline) c.scope.use(scope);
  const { internal } = c;
  c.internal ||= !name;
  const run = c.within(scope, () => compileAll(c, statements));
  c.internal = internal;
  return run;
}
