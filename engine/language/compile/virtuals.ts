// Virtual functions. Each polymorphic part of an object starts with the number of a table that says what the whole is.
import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { access } from "../runtime/blocks";
import { halt, quote } from "../runtime/machine";
import { POINTER_CELL } from "../runtime/scalars";
import { perProgram } from "../std/process";
import { defined, quoteType, type Type, type TypeOf, unqualified } from "../types";
import { functionName } from "./bodies";
import { type Code, type Overload, sameParameters } from "./functions";
import { ancestors } from "./hierarchy";

interface Target {
  code: Code;
  /** From the part that is called to the part whose function runs. */
  shift: number;
}

interface Table {
  whole: TypeOf<"struct">;
  /** Of this part, in the whole. */
  offset: number;
  targets: Map<Overload, Target>;
}

const tables = perProgram((): Table[] => []);

export const isPolymorphic = (type: Type) => type.kind === "struct" && !!defined(type.layout).stamp;

/** Gives what writes the tables' numbers into an object of this class. */
export function stamper(whole: TypeOf<"struct">): (address: number) => void {
  let stamps: { offset: number; number: number }[] | undefined;
  return (address) => {
    if (!stamps) {
      const parts = ancestors(whole).filter(({ type }) => isPolymorphic(type));
      const offsets = new Set([0, ...parts.map(({ offset }) => offset)]);
      stamps = [...offsets].map((offset) => ({ offset, number: tables().push({ whole, offset, targets: new Map() }) }));
    }
    for (const { offset, number } of stamps) POINTER_CELL.store(address + offset, number);
  };
}

/** What the object that `pointer` points into really is. */
export function tableAt(pointer: number, at: Span): Table {
  const address = access(pointer, 8, at);
  const table = POINTER_CELL.isSet(address) ? tables()[POINTER_CELL.load(address) - 1] : undefined;
  if (table) return table;
  halt(
    "PG-undefined-behavior",
    at,
    `${quote(at)} is used as an object with virtual functions, but no constructor has made one there.`,
  );
}

function ownLike(type: Type, overload: Overload): Overload | undefined {
  const entity = type.kind === "struct" ? type.layout.scope?.local(overload.node.name.text) : undefined;
  const overloads = entity?.kind === "functions" ? entity.overloads : [];
  return overloads.find((each) => each.owner?.id === type.id && !each.instances && sameParameters(each, overload));
}

export const overridesVirtual = (owner: Type, overload: Overload) =>
  ancestors(owner).some(({ type }) => isPolymorphic(type) && ownLike(type, overload)?.virtual);

/** The function that runs for `overload` of the part at `offset`. */
function finalOverrider(whole: Type, offset: number, overload: Overload): { overload: Overload; offset: number } {
  const part = ancestors(whole).find((each) => each.offset === offset && each.type.id === overload.owner?.id);
  for (const each of [{ type: whole, offset: 0 }, ...(part?.through.toReversed() ?? [])]) {
    const own = ownLike(each.type, overload);
    if (own) return { overload: own, offset: each.offset };
  }
  return { overload, offset };
}

export function dispatcher(overload: Overload, at: Span): (pointer: number) => Target {
  return (pointer) => {
    const { whole, offset, targets } = tableAt(pointer, at);
    let target = targets.get(overload);
    if (!target) {
      const found = finalOverrider(whole, offset, overload);
      target = { code: found.overload.code, shift: found.offset - offset };
      targets.set(overload, target);
    }
    return target;
  };
}

/** A pure virtual function that the class does not override. */
export function missingOverride(whole: Type): Overload | undefined {
  if (!isPolymorphic(whole)) return undefined;
  for (const { type, offset } of [{ type: whole, offset: 0 }, ...ancestors(whole)]) {
    if (type.kind !== "struct" || type.layout.damaged) continue;
    for (const name of type.layout.pure ?? []) {
      const entity = type.layout.scope?.local(name);
      const overloads = entity?.kind === "functions" ? entity.overloads : [];
      const isMissing = (each: Overload) =>
        each.node.pure && (each.node.returns ? finalOverrider(whole, offset, each).overload.node.pure : type === whole);
      const missing = overloads.find(isMissing);
      if (missing) return missing;
    }
  }
  return undefined;
}

export function requireConcrete(type: Type, span: Span) {
  const missing = type.kind === "struct" && !type.layout.damaged && missingOverride(type);
  if (!missing) return;
  typeError(
    span,
    `${quoteType(unqualified(type))} is abstract, since nothing overrides \`${functionName(missing)}\` of line ${missing.node.name.line}.`,
    "Override it, with the same parameters and the same `const`.",
  );
}
