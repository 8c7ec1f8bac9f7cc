// Overloaded operators, and the comparisons that are written with others.
import type { Span } from "../../problem";
import { CompileError } from "../diagnostics";
import { INT } from "../types";
import { addAssociated, addBrought, addCallees, type Callees } from "./associated";
import { callChosen, methodsNamed } from "./calls";
import type { Context } from "./context";
import { toBool } from "./convert";
import { binary, unary } from "./operators";
import { bestOf, type Call, type Candidate, candidates, rejectCall } from "./overloads";
import { compareRanks } from "./ranks";
import type { Entity } from "./scope";
import { knownValue, type Value } from "./value";

interface Choice extends Candidate {
  call: Call;
  /** The operator that is called in place of the one that is written. */
  instead?: string;
  reversed?: boolean;
}

const isFree = (entity: Entity) => entity.kind !== "functions" || !entity.overloads[0]?.owner;

function choicesFor(c: Context, operator: string, operands: Value[], span: Span): Choice[] {
  const name = `operator${operator}`;
  const [object, ...rest] = operands;
  const order = /^(<<|>>|\[\]|&&|\|\||,)$/.test(operator) ? "forwards" : "backwards";
  const asMember: Call = { args: rest, span, object, order };
  const members = candidates(c, methodsNamed(object.type, name), asMember).map((each) => ({ ...each, call: asMember }));
  if (/^(=|\[\]|->)$/.test(operator)) return members;
  const visible = c.scope.find(name, isFree);
  if (visible?.kind === "broken") throw new CompileError();
  const found: Callees = { overloads: [] };
  addCallees(found, visible);
  if (visible) addBrought(c, found, name);
  addAssociated(c, found, name, operands);
  const asFree: Call = {
    args: operands,
    span,
    order,
    standardOnly: !operands.some(({ type }) => type.kind === "struct"),
  };
  const free = candidates(c, found.overloads, asFree).map(({ overload, ranks }) => ({
    overload,
    ranks: ranks.slice(1),
    call: asFree,
  }));
  return [...members, ...free];
}

function rewrittenChoices(c: Context, operator: string, operands: Value[], span: Span): Choice[] {
  if (!/^([=!<>]=|[<>]|<=>)$/.test(operator)) return [];
  const instead = operator === "==" || operator === "!=" ? "==" : "<=>";
  const forwards = operator === instead ? [] : choicesFor(c, instead, operands, span);
  const isSymmetric = operands[0].type.id === operands[1].type.id;
  const backwards = isSymmetric ? [] : choicesFor(c, instead, operands.toReversed(), span);
  return [
    ...forwards.map((each) => ({ ...each, instead })),
    ...backwards.map((each) => ({ ...each, instead, reversed: true, ranks: each.ranks.toReversed() })),
  ];
}

const isCloser = (a: Choice, b: Choice) =>
  a.ranks.every((rank, index) => compareRanks(rank, b.ranks[index]) <= 0) &&
  a.ranks.some((rank, index) => Math.floor(rank) < Math.floor(b.ranks[index]));

function choose(c: Context, operator: string, operands: Value[], span: Span): Choice | undefined {
  const written = bestOf(c, choicesFor(c, operator, operands, span), operands.length);
  const [first] = written;
  const isExact = written.length === 1 && first.ranks.every((rank) => rank < 2);
  const [other] = isExact ? [] : bestOf(c, rewrittenChoices(c, operator, operands, span), 2);
  if (other && (!first || isCloser(other, first))) return other;
  if (written.length > 1)
    rejectCall(
      c,
      written.map(({ overload }) => overload),
      { args: operands, span },
      true,
    );
  return first;
}

const isOverloadable = ({ type }: Value) =>
  type.kind === "struct" ||
  type.kind === "enum" ||
  type.kind === "glm" ||
  type.kind === "vector" ||
  (type.kind === "array" && type.std);

/** The overloaded operator for these operands, if there is one. */
export function tryUserOperator(c: Context, operator: string, operands: Value[], span: Span): Value | undefined {
  if (c.isC || !operands.some(isOverloadable)) return undefined;
  const choice = choose(c, operator, operands, span);
  if (!choice && operands.some(({ type }) => type.kind === "struct" && type.layout.damaged)) throw new CompileError();
  if (!choice) return undefined;
  const result = callChosen(c, choice.overload, choice.call);
  if (!choice.instead || operator === "==") return result;
  if (operator === "!=") return unary(c, "!", toBool(c, result), span);
  const zero = { ...knownValue(INT, 0, span), zeroLiteral: true };
  return choice.reversed ? binary(c, operator, zero, result, span) : binary(c, operator, result, zero, span);
}
