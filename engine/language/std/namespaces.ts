// The names of the C library, `std` and `glm`.
import type { Context } from "../compile/context";
import type { Builtin, Entity } from "../compile/scope";
import { Scope } from "../compile/scope";
import { instantiate } from "../compile/templates";
import { GLM_FUNCTIONS } from "../glm/functions";
import { DOUBLE, FLOAT, LONG, pointerTo, referenceTo, SIZE, type Type, withConst } from "../types";
import { ERRNO } from "./c/errno";
import { STDIO, STDIO_NAMES } from "./c/stdio";
import { STDLIB } from "./c/stdlib";
import { STRING } from "./c/string";
import { TIME } from "./c/time";
import { HeaderLoader } from "./headerLoader";
import { C_MATH, STD_MATH } from "./math";
import { FAIL } from "./misuse";
import { CLASS_TEMPLATES, cHeader, isUnmodelled, STANDARD_TYPES } from "./names";
import { perProgram } from "./process";
import { FORMAT_SUPPORT } from "./support/formatting";
import { HASH_SUPPORT } from "./support/hashing";
import { MISC_SUPPORT } from "./support/misc";
import { NODE_SUPPORT } from "./support/nodes";
import { STREAM_SUPPORT } from "./support/streams";
import { STRING_SUPPORT } from "./support/strings";
import { TABLE_SUPPORT } from "./support/tables";
import { TRAIT_SUPPORT } from "./support/traits";
import { UTILITIES } from "./utilities";

const NUMBERS = {
  pi: Math.PI,
  e: Math.E,
  sqrt2: Math.SQRT2,
  sqrt3: Math.sqrt(3),
  inv_pi: 1 / Math.PI,
  ln2: Math.LN2,
  phi: (1 + Math.sqrt(5)) / 2,
};

function numbers(): Entity {
  const scope = new Scope();
  for (const [name, value] of Object.entries(NUMBERS)) {
    scope.entities.set(name, { kind: "constant", type: DOUBLE, value });
    scope.entities.set(`${name}_v`, { kind: "template", name: `std::numbers::${name}` });
  }
  return { kind: "namespace", scope };
}

/** `std::numbers::pi_v<float>` */
export function typedNumber(name: string, type: Type): Entity {
  const value = NUMBERS[name.slice("std::numbers::".length) as keyof typeof NUMBERS];
  return { kind: "constant", type, value: type.id === FLOAT.id ? Math.fround(value) : value };
}

function builtIns(prefix: string, tables: Record<string, Builtin>[], others: [string, Entity][] = []) {
  const entities = new Map<string, Entity>(others);
  for (const table of tables)
    for (const [name, compile] of Object.entries(table)) entities.set(name, { kind: "builtin", compile });
  const inside = (qualified: string) =>
    qualified.startsWith(prefix) && !qualified.includes("::", prefix.length) ? qualified.slice(prefix.length) : "";
  for (const [name, type] of STANDARD_TYPES) entities.set(inside(name), { kind: "type", type });
  for (const name of CLASS_TEMPLATES) entities.set(inside(name), { kind: "template", name });
  entities.delete("");
  return entities;
}

let builtInNames: Record<string, Map<string, Entity> | undefined> | undefined;

function builtInsOf(namespace: string) {
  if (builtInNames) return builtInNames[namespace];
  const ofC = [STDIO, STRING, STDLIB, ERRNO, TIME, C_MATH];
  const support = [
    STRING_SUPPORT,
    STREAM_SUPPORT,
    FORMAT_SUPPORT,
    NODE_SUPPORT,
    TABLE_SUPPORT,
    HASH_SUPPORT,
    TRAIT_SUPPORT,
    MISC_SUPPORT,
    { __fail: FAIL },
  ];
  builtInNames = {
    std: builtIns("std::", [...ofC, STD_MATH, UTILITIES], [...STDIO_NAMES, ["numbers", numbers()]]),
    glm: builtIns("glm::", [GLM_FUNCTIONS]),
    "": builtIns("", [...ofC, ...support], STDIO_NAMES),
  };
  return builtInNames[namespace];
}

const program = perProgram(() => ({ scopes: new Map<string, Scope>(), loader: undefined as HeaderLoader | undefined }));

/** From now on, the names of the headers are compiled into this context when they are first used. */
export function attachHeaders(c: Context) {
  program().loader = new HeaderLoader(c);
}

/** For completion: from now on, a header's name that is not yet compiled is found without compiling it. */
export function onlyListHeaders() {
  const { loader } = program();
  if (loader) loader.listing = true;
}

function makeNamespace(namespace: string): Scope {
  const state = program();
  const prefix = namespace && `${namespace}::`;
  const builtIn = builtInsOf(namespace);
  const inner = () =>
    ["std", "glm", ...(state.loader?.index.namespaces ?? [])]
      .filter((name) => name.startsWith(prefix) && !name.includes("::", prefix.length))
      .map((name) => name.slice(prefix.length));
  const parent = namespace
    ? standardNamespace(namespace.slice(0, Math.max(0, namespace.lastIndexOf("::"))))
    : new Scope(undefined, { find: (name) => state.loader?.libraryScope?.own(name), names: () => [] });
  const scope: Scope = new Scope(parent, {
    find(name) {
      const full = prefix + name;
      const found = state.loader?.load(scope, namespace, name, builtIn?.get(name)) ?? builtIn?.get(name);
      if (found) return found;
      if (namespace === "std" && cHeader().kindOf(name)) return standardNamespace("").own(name);
      if (full === "std" || full === "glm" || state.loader?.index.namespaces.has(full))
        return { kind: "namespace", scope: standardNamespace(full) };
      return isUnmodelled(full) ? { kind: "unmodelled", name: full } : undefined;
    },
    names: () =>
      [...(builtIn?.keys() ?? []), ...(state.loader?.index.entries(namespace).keys() ?? []), ...inner()].filter(
        (name) => name && !name.startsWith("__"),
      ),
  });
  scope.isNamespace = true;
  return scope;
}

/** The scope that this program has for `std`, `std::chrono`, `glm` and their like. The global namespace is named "". */
export function standardNamespace(name: string): Scope {
  const { scopes } = program();
  const scope = scopes.get(name) ?? makeNamespace(name);
  scopes.set(name, scope);
  return scope;
}

export const standardEntity = (namespace: string, name: string) => standardNamespace(namespace).own(name);

/** `std::vector<int>::iterator` and its like. */
export function typeMember(type: Type, name: string): Entity | undefined {
  if (type.kind === "thread" && name === "id") return standardEntity("std", "__thread_id");
  if (type.kind === "thread" && name === "hardware_concurrency") return standardEntity("std", "__hardware_concurrency");
  if (type.kind !== "vector" && type.kind !== "array") return undefined;
  const [, constant, plain] = /^(const_)?(.*)$/.exec(name) ?? [];
  const element = withConst(type.element, !!constant);
  const reverse = plain === "reverse_iterator" ? standardEntity("std", plain) : undefined;
  const c = program().loader?.c;
  if (c && reverse?.kind === "template")
    return instantiate(c, reverse, [{ kind: "type", type: pointerTo(element) }], c.statement);
  const types = new Map([
    ["iterator", pointerTo(element)],
    ["pointer", pointerTo(element)],
    ["reference", referenceTo(element)],
  ]);
  if (!constant) types.set("size_type", SIZE).set("difference_type", LONG).set("value_type", element);
  const found = types.get(plain);
  return found && { kind: "type", type: found };
}
