// Choosing among functions of one name.
import type { Span } from "../../problem";
import { CompileError, checkArgumentCount, typeError } from "../diagnostics";
import { mayHaveOverload, rejectOverload } from "../std/unmodelled";
import { inLibrary } from "../text/source";
import { spell } from "../types";
import { functionName } from "./bodies";
import type { Context } from "./context";
import { meetsRequirements, type Overload, sameParameters } from "./functions";
import { instanceOf } from "./functionTemplates";
import { findBase } from "./hierarchy";
import { isMoreConstrained, isMoreSpecialized } from "./ordering";
import { BINDS, compareRanks, conversionRank, ELLIPSIS, EXACT } from "./ranks";
import type { Entity } from "./scope";
import { expectAtCursor, isLvalue, type Value } from "./value";

export interface Call {
  args: Value[];
  span: Span;
  object?: Value;
  templateArguments?: Entity[];
  /** The arguments may not be converted by constructors or conversion functions. */
  standardOnly?: boolean;
  /** The function is named with its class, so it is not called virtually. */
  qualified?: boolean;
  /** Where C++ says in which order the object and the arguments are evaluated, or g++ has one of its own. */
  order?: "forwards" | "backwards";
}

export interface Candidate {
  overload: Overload;
  /** The object's, and then each argument's. */
  ranks: number[];
}

export const nameOf = (overload: Overload) =>
  overload.self?.layout.origin === "lambda" ? "this lambda" : `\`${functionName(overload)}\``;

function signatureOf(c: Context, overload: Overload): string {
  const { node, parameters, instances } = overload;
  const spelled = parameters.map((type, index) => {
    const { name, span } = node.parameters[index];
    if (!instances) return spell(type, inLibrary(span) ? "" : name?.text);
    return inLibrary(span) ? "…" : c.source.quote(span).slice(1, -1);
  });
  return `${functionName(overload)}(${spelled.join(", ")})`;
}

function mostArguments({ node, instances, parameters }: Overload): number {
  const isOpen = node.variadic || (instances && node.parameters.some(({ type }) => type.kind === "expansion"));
  return isOpen ? Infinity : parameters.length;
}

const takesCount = (overload: Overload, count: number) =>
  count >= overload.required && count <= mostArguments(overload);

function objectRank({ self, node }: Overload, object: Value | undefined): number | undefined {
  if (!self || !object || !node.returns) return EXACT;
  const isConstant = !!object.type.const;
  if (isConstant && !self.const) return undefined;
  if (node.objectReference === "&&" && isLvalue(object)) return undefined;
  if (node.objectReference === "&" && !isLvalue(object)) return self.const ? BINDS.anRvalueAsConst : undefined;
  return self.const && !isConstant ? BINDS.addingConst : BINDS.exactly;
}

const deduced = (c: Context, template: Overload, { args, templateArguments = [], span }: Call) =>
  instanceOf(c, template, templateArguments, span, (deduction) => deduction.matchCall(template.node.parameters, args));

export function candidateFor(c: Context, declared: Overload, call: Call): Candidate | undefined {
  const { args, object, span } = call;
  const first = objectRank(declared, object);
  if (first === undefined || !takesCount(declared, args.length) || (call.templateArguments && !declared.instances))
    return undefined;
  const overload = declared.instances ? c.trial(() => deduced(c, declared, call)) : declared;
  if (!overload || !takesCount(overload, args.length)) return undefined;
  const ranks = [first];
  for (const [index, value] of args.entries()) {
    const type = overload.parameters[index];
    const rank = type ? conversionRank(c, value, type, call.standardOnly) : ELLIPSIS;
    if (rank === undefined) return undefined;
    ranks.push(rank);
  }
  return meetsRequirements(c, overload, span) ? { overload, ranks } : undefined;
}

export const candidates = (c: Context, overloads: readonly Overload[], call: Call): Candidate[] =>
  overloads.flatMap((overload) => candidateFor(c, overload, call) ?? []);

function beats(c: Context, a: Candidate, b: Candidate, count: number): boolean {
  const differences = a.ranks.map((rank, index) => compareRanks(rank, b.ranks[index]));
  if (differences.some((each) => each !== 0)) return differences.every((each) => each <= 0);
  const [mine, theirs] = [a.overload, b.overload];
  if (!mine.generic !== !theirs.generic) return !mine.generic;
  // A class's own function hides one that it has brought in from a base.
  if (mine.owner && theirs.owner && sameParameters(mine, theirs) && findBase(mine.owner, theirs.owner)) return true;
  if (mine.generic && theirs.generic)
    return isMoreSpecialized(c, mine.generic.template, theirs.generic.template, count);
  return isMoreConstrained(c, mine, theirs);
}

/** Those that no other beats. */
export function bestOf<T extends Candidate>(c: Context, viable: T[], count: number): T[] {
  if (viable.length < 2) return viable;
  c.count(c.statement, (viable.length ** 2) >> 4);
  const champion = viable.reduce((best, next) => (beats(c, next, best, count) ? next : best));
  const rivals = viable.filter((other) => other !== champion && !beats(c, champion, other, count));
  // Where files have functions of their own that are alike, the one in sight comes first.
  const isTwin = ({ overload }: T) =>
    !overload.generic && !overload.owner && sameParameters(overload, champion.overload);
  return [champion, ...rivals.filter((other) => !isTwin(other))];
}

export const bestOverloads = (c: Context, overloads: readonly Overload[], call: Call): Overload[] =>
  bestOf(c, candidates(c, overloads, call), call.args.length).map(({ overload }) => overload);

const spellArguments = ({ args }: Call) => `(${args.map((value) => spell(value.type)).join(", ")})`;

function listed(c: Context, overloads: readonly Overload[]): string {
  const shown = [
    ...new Set(overloads.filter(({ node }) => !node.deleted).map((overload) => `\`${signatureOf(c, overload)}\``)),
  ];
  const list = shown.filter((text) => !text.includes("…")).slice(0, 4);
  return list.length ? ` There ${list.length > 1 ? "are" : "is"} ${list.join(", ")}.` : "";
}

export function rejectCall(c: Context, overloads: readonly Overload[], call: Call, ambiguous: boolean): never {
  if (call.args.some(({ type }) => type.kind === "cursor")) throw new CompileError();
  const count = ambiguous ? "More than one" : "No";
  typeError(
    call.span,
    `${count} ${nameOf(overloads[0])} fits the arguments \`${spellArguments(call)}\`.${listed(c, overloads)}`,
  );
}

/** Our libraries have the usual overloads, not all, so a call that fits none of them need not be wrong. */
function checkModelled(c: Context, overloads: readonly Overload[], call: Call) {
  const { args, span } = call;
  const [first] = overloads;
  if (c.muted || c.probe || inLibrary(span) || !overloads.every(({ node }) => inLibrary(node.name))) return;
  const givesStringAList = first.owner?.layout.name === "std::string" && args.some(({ items }) => items);
  const isOpen = mayHaveOverload(first.node.name.text, args.length, Math.max(...overloads.map(mostArguments)));
  if ((isOpen || givesStringAList) && !bestOverloads(c, overloads, call).length)
    rejectOverload(span, nameOf(first), spellArguments(call), listed(c, overloads));
}

export function chooseOverload(c: Context, overloads: readonly Overload[], call: Call): Overload {
  const { args, span } = call;
  const [first] = overloads;
  const fitting = overloads.filter((overload) => takesCount(overload, args.length));
  const cursorType = first.parameters[args.length - 1];
  if (cursorType) expectAtCursor(c, args.at(-1), cursorType);
  checkModelled(c, overloads, call);
  const isAlone = overloads.length === 1 && !first.instances && !first.node.requires;
  if (overloads.length === 1 && !fitting.length && !c.probe) {
    const name = nameOf(first);
    const signature = name === "this lambda" ? undefined : signatureOf(c, first);
    checkArgumentCount(
      name[0].toUpperCase() + name.slice(1),
      args.length,
      first.required,
      mostArguments(first),
      span,
      signature,
    );
  }
  // With one candidate, converting the arguments says best what is wrong.
  if (isAlone && args.length <= mostArguments(first)) return first;
  const best = bestOverloads(c, overloads, call);
  if (best.length === 1) return best[0];
  const [only] = best.length || fitting.length !== 1 || c.muted ? [] : fitting;
  const nearest = only && (only.instances ? !inLibrary(only.node.name) && deduced(c, only, call) : only);
  if (nearest && takesCount(nearest, args.length) && meetsRequirements(c, nearest, span)) return nearest;
  rejectCall(c, best.length ? best : overloads, call, best.length > 0);
}
