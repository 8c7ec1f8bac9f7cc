// Variables with static storage, which may be declared in one place and defined in another.

import { NOT_MODELLED, type Span } from "../../problem";
import { reject, typeError } from "../diagnostics";
import { type Block, makePointer } from "../runtime/blocks";
import { type Eval, halt } from "../runtime/machine";
import { currentMoment } from "../runtime/threads";
import type { Declarator, Specifiers } from "../syntax/ast";
import type { Token } from "../text/lexer";
import { defined, isCArray, isConst, quoteType, type Type } from "../types";
import type { Context } from "./context";
import { linkName, loadOutside } from "./linkage";
import { isSamePlace } from "./linker";
import type { Scope, Variable } from "./scope";
import { staticBlock, staticPlace, through } from "./storage";
import type { Place } from "./value";

export interface Global {
  variable: Variable;
  definedAt?: Span;
  /** In C, a definition without a value may be followed by another. */
  tentativeIn?: Scope;
  block(): Block;
}

const isComplete = (type: Type): boolean =>
  type.kind === "array"
    ? type.length >= 0 && isComplete(type.element)
    : type.kind !== "struct" || defined(type.layout).complete;

/** Its memory is set aside at its first use, by when its type may have become complete. */
export function makeGlobal(c: Context, name: Token, type: Type): Global {
  const home = c.scope;
  let block: Block | undefined;
  const find = () => {
    block ??= staticBlock(
      { kind: "variable", type: variable.type, name: name.text, declaration: variable.declaration },
      name,
    );
    return block;
  };
  const later: Place = { address: () => find().start, pointer: () => () => makePointer(find().id, find().start) };
  const place = (at: Span) => {
    if (!global.definedAt && !c.unevaluated) loadOutside(c, home, name.text, at);
    if (!global.definedAt && !c.unevaluated && !c.linker.used.has(global)) c.linker.used.set(global, at);
    return through(variable.type, isComplete(variable.type) ? staticPlace(find()) : later)(at);
  };
  const variable: Variable = { name: name.text, type, declaration: c.statement, place };
  const global: Global = { variable, block: find };
  variable.global = global;
  return global;
}

function linkKey(c: Context, name: Token, type: Type | undefined, specifiers: Specifiers): string | undefined {
  const isOwn =
    specifiers.static ||
    (!c.isC && (specifiers.constexpr || (type && isConst(type))) && !specifiers.extern && !specifiers.inline);
  const home = specifiers.extern ? c.scope.closest(({ isNamespace }) => isNamespace) : c.scope;
  return isOwn ? undefined : linkName(c, name.text, home);
}

/** The variable that an earlier declaration, here or in another file, has announced. */
export function earlierGlobal(
  c: Context,
  name: Token,
  type: Type | undefined,
  specifiers: Specifiers,
  home = c.scope,
): Global | undefined {
  const entity = home.isNamespace || home === c.scope ? home.entities.get(name.text) : home.local(name.text);
  if (entity?.kind === "variable" && (home.isNamespace || home !== c.scope)) return entity.variable.global;
  const key = linkKey(c, name, type, specifiers);
  return key === undefined ? undefined : c.linker.variables.get(key);
}

export function publish(c: Context, global: Global, name: Token, specifiers: Specifiers) {
  const key = linkKey(c, name, global.variable.type, specifiers);
  if (key !== undefined) c.linker.variables.set(key, global);
}

export function agree({ variable }: Global, name: Token, type: Type) {
  const known = variable.type;
  const isSameArray =
    isCArray(known) && isCArray(type) && known.element.id === type.element.id && (known.length < 0 || type.length < 0);
  if (isSameArray && known.length < 0) variable.type = type;
  if (isSameArray || known.id === type.id) return;
  typeError(
    name,
    `\`${name.text}\` is ${quoteType(type)} here, but ${quoteType(known)} on line ${variable.declaration?.line}.`,
  );
}

/** Whether this definition only repeats one that is there. Any other second definition is an error. */
export function repeats(
  c: Context,
  global: Global,
  { name, owner, initializer }: Declarator,
  specifiers: Specifiers,
): boolean {
  const { definedAt, tentativeIn } = global;
  if (!definedAt) return false;
  if (!initializer && (owner ? isConst(global.variable.type) : c.isC && c.scope.entities.has(name.text))) return true;
  if (tentativeIn === c.fileScope) return false;
  if (!isSamePlace(definedAt, name)) {
    reject("PG-redeclared", name, `\`${name.text}\` is already defined, on line ${definedAt.line}.`, {
      fix: c.scope.entities.has(name.text)
        ? "Choose another name."
        : "Make one of them `static`, or declare one `extern`.",
    });
  }
  if (specifiers.inline || specifiers.constexpr) return true;
  reject(
    "PG-redeclared",
    name,
    `\`${name.text}\` is defined in every source file that includes this one, and may be defined only once.`,
    {
      fix: c.isC ? "Declare it `extern` here, and define it in one source file." : "Mark it `inline`.",
    },
  );
}

/** A `thread_local` variable is a static one for as long as only the first thread uses it. */
export function keepToFirstThread(variable: Variable) {
  const { place, name } = variable;
  const message = `Another thread uses \`${name}\`, which is \`thread_local\`. The playground models that only for the first thread.`;
  const checked = (locate: Eval, at: Span) => () =>
    currentMoment().thread ? halt(NOT_MODELLED, at, message) : locate();
  variable.place = (at) => {
    const { address, pointer } = place(at);
    return { address: checked(address, at), pointer: () => checked(pointer(), at) };
  };
}
