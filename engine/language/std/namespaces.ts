// The names of the C library, `std` and `glm`. Nothing here belongs to one run.
import type { Builtin, Entity } from "../compile/scope";
import { Scope } from "../compile/scope";
import { GLM_FUNCTIONS } from "../glm/functions";
import { DOUBLE, FLOAT, pointerTo, SIZE, type Type, withConst } from "../types";
import { ALGORITHMS } from "./algorithms";
import { C_FUNCTIONS, STREAMS } from "./cLibrary";
import { C_MATH, STD_MATH } from "./math";
import { CLASS_TEMPLATES, isUnmodelled, STANDARD_TYPES } from "./names";
import { DEFER_LOCK } from "./threads";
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

function makeNamespace(prefix: string, tables: Record<string, Builtin>[], others: [string, Entity][] = []): Scope {
  const entities = new Map<string, Entity>(others);
  for (const table of tables)
    for (const [name, compile] of Object.entries(table)) entities.set(name, { kind: "builtin", compile });
  const inside = (qualified: string) =>
    qualified.startsWith(prefix) && !qualified.includes("::", prefix.length) ? qualified.slice(prefix.length) : "";
  for (const [name, type] of STANDARD_TYPES) entities.set(inside(name), { kind: "type", type });
  for (const name of CLASS_TEMPLATES) entities.set(inside(name), { kind: "template", name });
  entities.delete("");
  return new Scope(undefined, {
    find: (name) =>
      entities.get(name) ?? (isUnmodelled(prefix + name) ? { kind: "unmodelled", name: prefix + name } : undefined),
    names: () => entities.keys(),
  });
}

let namespaces: Record<string, Scope> | undefined;

/** The global namespace is named "". */
export function standardNamespace(name: string): Scope {
  if (!namespaces) {
    const std = makeNamespace(
      "std::",
      [C_FUNCTIONS, C_MATH, STD_MATH, UTILITIES, ALGORITHMS],
      [
        ["numbers", numbers()],
        ["defer_lock", DEFER_LOCK],
      ],
    );
    const glm = makeNamespace("glm::", [GLM_FUNCTIONS]);
    const inner: [string, Entity][] = [
      ["std", { kind: "namespace", scope: std }],
      ["glm", { kind: "namespace", scope: glm }],
    ];
    namespaces = { std, glm, "": makeNamespace("", [C_FUNCTIONS, C_MATH], [...inner, ...STREAMS]) };
  }
  return namespaces[name];
}

export const standardEntity = (namespace: string, name: string) => standardNamespace(namespace).own(name);

/** `std::vector<int>::iterator` and its like. */
export function typeMember(type: Type, name: string): Entity | undefined {
  if (type.kind === "thread" && (name === "id" || name === "hardware_concurrency"))
    return { kind: "unmodelled", name: `std::thread::${name}` };
  if (type.kind !== "vector" && type.kind !== "array") return undefined;
  const { element } = type;
  const types = new Map([
    ["size_type", SIZE],
    ["value_type", element],
    ["iterator", pointerTo(element)],
    ["const_iterator", pointerTo(withConst(element))],
  ]);
  const found = types.get(name);
  return found && { kind: "type", type: found };
}
