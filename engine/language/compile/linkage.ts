// The names by which files find one another's declarations, and the scopes of definitions that stand outside their class.
import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { standardNamespace } from "../std/namespaces";
import type { Name, Statement, TemplateHead } from "../syntax/ast";
import type { Token } from "../text/lexer";
import { inLibrary } from "../text/source";
import { defined, type TypeOf } from "../types";
import type { Context } from "./context";
import { placeKey } from "./linker";
import { lookUp } from "./names";
import { specializationArguments } from "./ordering";
import { Scope, type Template } from "./scope";
import { queueInitializer } from "./startup";
import { compileStatement } from "./statements";
import { bound, flattened } from "./templateArguments";

/** Undefined where what is declared here belongs to this file alone. */
export const linkName = (c: Context, name: string, scope = c.scope): string | undefined =>
  scope.path === undefined || c.internal ? undefined : `${scope.path}::${name}`;

/** What messages put before the name of a library's class. */
export const libraryPrefix = (c: Context, name: Token) =>
  inLibrary(name)
    ? (["std", "glm"].filter((each) => c.scope === standardNamespace(each)).map((each) => `${each}::`)[0] ?? "")
    : "";

/** Whether another file has already added this definition to what `owner` identifies. */
export function readBefore(c: Context, at: Span, owner: string): boolean {
  if (inLibrary(at) || !c.scope.isNamespace) return false;
  const key = `${owner} ${placeKey(at)}`;
  const reader = c.linker.read.get(key) ?? c.fileScope;
  c.linker.read.set(key, reader);
  return reader !== c.fileScope;
}

/** A class's names, seen from a definition that stands in `from`, which may be in another file than the class. */
export function classView(c: Context, scope: Scope, from: Scope): Scope {
  if (scope.isNamespace || !scope.parent) {
    const file = from.closest(({ path }) => path === "");
    const here = c.linker.namespaces.get(scope.path ?? "?")?.find((each) => each.closest((outer) => outer === file));
    return !here || from.closest((outer) => outer === here) ? from : here;
  }
  const view = new Scope(classView(c, scope.parent, from));
  return Object.assign(view, { bases: [scope], struct: scope.struct, name: scope.name });
}

/** What `Owner::` names in a definition, and the scope that the rest of the definition is read in. */
export function ownerOfDefinition(c: Context, owner: Name): { struct?: TypeOf<"struct">; home: Scope; scope: Scope } {
  const entity = lookUp(c, owner);
  if (entity.kind === "namespace") return { home: entity.scope, scope: entity.scope };
  const struct = entity.kind === "type" && entity.type.kind === "struct" ? entity.type : undefined;
  const home = struct && defined(struct.layout).scope;
  if (!home) typeError(owner.span, `${c.source.quote(owner.span)} is not a namespace or a class that is defined.`);
  return { struct, home, scope: classView(c, home, c.scope) };
}

function outsidePart(
  statement: Statement,
): { name: Token; owner?: Name; head?: TemplateHead; plain: Statement } | undefined {
  if (statement.kind === "function") {
    const { name, owner, classHead } = statement.function;
    return {
      name,
      owner,
      head: classHead,
      plain: { ...statement, function: { ...statement.function, classHead: undefined } },
    };
  }
  if (statement.kind !== "variables" && statement.kind !== "struct") return undefined;
  const { name, owner } = statement.kind === "struct" ? statement : statement.declarators[0];
  return { name, owner, head: statement.classHead, plain: { ...statement, classHead: undefined } };
}

const loaded = new WeakMap<object, Set<Template["outside"][number]>>();

/** Reads the definitions of this name that stand outside a class template, for the instance that `home` is or lies in. */
export function loadOutside(c: Context, home: Scope | undefined, name: string, at: Span) {
  const instance = home?.closest(({ struct }) => struct?.layout.instance)?.struct?.layout.instance;
  if (!instance) return;
  const done = loaded.get(instance) ?? new Set();
  loaded.set(instance, done);
  for (const entry of instance.template.outside) {
    const part = outsidePart(entry.statement);
    const pattern = part?.owner?.parts.find((each) => each.templateArguments)?.templateArguments;
    if (!part?.head || !pattern || part.name.text !== name || done.has(entry)) continue;
    done.add(entry);
    const { head, plain } = part;
    const args = specializationArguments(
      c,
      { head, pattern, scope: entry.scope },
      flattened(instance.args),
      (written) => written,
      at,
    );
    const isGeneral =
      head.parameters.length === instance.template.head.parameters.length &&
      pattern.every((each) => ("type" in each ? /^(named|expansion)$/.test(each.type.kind) : true));
    if (!args || (instance.specialized && isGeneral)) continue;
    c.definition(bound(entry.scope, head, args), at, () => queueInitializer(c, () => compileStatement(c, plain)));
  }
}
