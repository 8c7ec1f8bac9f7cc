// How arguments reach a function.

import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { isPlain } from "../runtime/abilities";
import type { Build } from "../runtime/machine";
import type { Parameter } from "../syntax/ast";
import {
  arrayOf,
  DOUBLE,
  isScalar,
  LONG,
  pointerTo,
  quoteType,
  referenceTo,
  type Type,
  ULONG,
  withConst,
} from "../types";
import type { Context } from "./context";
import { convert, convertNumber, initializer } from "./convert";
import { Frame } from "./frame";
import { expandType } from "./packs";
import { buildParts } from "./pausing";
import { parameterType, requireObject } from "./resolveType";
import type { Entity, Variable } from "./scope";
import { Local } from "./storage";
import { builderOf, placeOf, rvalue, standIn, type Value } from "./value";

/** What a function with `...` finds its further arguments through, each in eight bytes. */
export const VARARGS = pointerTo(withConst(LONG));

/** As with g++, such an argument is the caller's temporary, and lasts to the end of the caller's expression. */
export const isPassedByAddress = (type: Type) =>
  type.kind === "struct" ? type.layout.origin === "program" && !isPlain(type) : type.kind === "vector" && !!type.list;

const passedAs = (type: Type) => (isPassedByAddress(type) ? referenceTo(type) : type);

/** Callers write the arguments straight into the new frame, so the slots follow from the types alone. */
export const parameterSlots = (parameters: readonly Type[], frame = new Frame("function")) =>
  parameters.map((type) => frame.reserve(passedAs(type)));

export function parameterLocal(c: Context, name: string, type: Type, span: Span, slot: number): Local {
  const local = new Local(c, name, passedAs(requireObject(type, span)), span, slot);
  Object.assign(local.variable, { type, local: type.kind !== "reference" });
  return local;
}

function argumentBuilder(c: Context, value: Value, type: Type, what: string): Build {
  if (!isPassedByAddress(type)) return initializer(c, value, type, what);
  return builderOf({
    type: pointerTo(type),
    span: value.span,
    read: placeOf(c, convert(c, value, type, what)).pointer(),
  });
}

/** Writes arguments into a new frame: the last one first, as g++ does where C++ leaves the order open. */
export function argumentWriter(
  c: Context,
  parameters: readonly Type[],
  args: readonly Value[],
  name: string,
  inOrder = false,
): Build {
  const builds = args.map((value, index) =>
    argumentBuilder(c, value, requireObject(parameters[index], value.span), `argument ${index + 1} of ${name}`),
  );
  const slots = parameterSlots(parameters).slice(0, builds.length);
  if (!inOrder) for (const list of [builds, slots]) list.reverse();
  return buildParts(c, builds, slots);
}

/** The arguments that stand for a `...`, as one of the type VARARGS. */
export function packVarargs(c: Context, args: readonly Value[], span: Span): Value {
  const builds = args.map((given) => {
    const value = rvalue(c, given);
    const { type } = value;
    if (!isScalar(type) && !c.unevaluated) typeError(value.span, `${quoteType(type)} cannot be passed for a \`...\`.`);
    if (type.kind !== "float" && type.kind !== "int" && type.kind !== "enum")
      return isScalar(type) ? builderOf(value) : () => {};
    return builderOf(convertNumber(value, type.kind === "float" ? DOUBLE : type.id === ULONG.id ? ULONG : LONG));
  });
  const build = (address: number) => {
    for (let index = builds.length - 1; index >= 0; index--) builds[index](address + 8 * index);
  };
  return { type: VARARGS, span, read: placeOf(c, { type: arrayOf(LONG, builds.length), span, build }).pointer() };
}

export interface ResolvedParameters {
  /** One for each type: that of a pack is there once for each of its items. */
  nodes: Parameter[];
  types: Type[];
  /** The names of the packs, which may have no items. */
  packs: string[];
}

export function resolveParameters(c: Context, parameters: readonly Parameter[]): ResolvedParameters {
  const resolved: ResolvedParameters = { nodes: [], types: [], packs: [] };
  for (const node of parameters) {
    if (node.type.kind === "expansion" && node.name) resolved.packs.push(node.name.text);
    for (const type of expandType(c, node.type, parameterType)) {
      resolved.nodes.push(node);
      resolved.types.push(type);
    }
  }
  return resolved;
}

export function declareParameters(
  c: Context,
  { nodes, packs }: Omit<ResolvedParameters, "types">,
  variables: Variable[],
) {
  const items = new Map(packs.map((name): [string, Entity[]] => [name, []]));
  for (const [name, list] of items) c.scope.entities.set(name, { kind: "pack", items: list });
  for (const [index, { name, type }] of nodes.entries()) {
    const entity: Entity = { kind: "variable", variable: variables[index] };
    if (name && type.kind === "expansion") items.get(name.text)?.push(entity);
    else if (name) c.declare(name, entity);
  }
}

export const standInVariable = (name: string, type: Type): Variable => ({
  name,
  type,
  place: (span) => standIn(referenceTo(type), span).place ?? typeError(span, `\`${name}\` has no value here.`),
});

/** For a requirement or a trailing return type, which name the parameters without a call. */
export function declareStandIns(
  c: Context,
  parameters: readonly Parameter[],
  resolved = resolveParameters(c, parameters),
) {
  const variables = resolved.types.map((type, index) => standInVariable(resolved.nodes[index].name?.text ?? "", type));
  declareParameters(c, resolved, variables);
}
