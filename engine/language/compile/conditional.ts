// `a ? b : c`

import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import type { Eval } from "../runtime/machine";
import type { ExpressionOf } from "../syntax/ast";
import { decayed, isConst, isNumeric, pointerTo, quoteType, type Type, withConst } from "../types";
import { choose as chosenBy, described } from "../wasm/forms";
import type { Context } from "./context";
import { convert, toBool } from "./convert";
import { compileExpression } from "./expressions";
import { decayedFunction } from "./functionPointers";
import { asBase } from "./hierarchy";
import { commonType, mergedEnums, sequence } from "./operators";
import { inStages } from "./pausing";
import { conversionRank, sameObject } from "./ranks";
import { asOperand } from "./userConversions";
import { builderOf, effect, reader, type Value } from "./value";

function commonBranchType(c: Context, a: Value, b: Value, span: Span): Type {
  const [first, second] = [decayed(a.type), decayed(b.type)];
  if (first.id === second.id) return first;
  if (isNumeric(first) && isNumeric(second)) return commonType(first, second);
  if (conversionRank(c, a, second) !== undefined && !isNumeric(second)) return second;
  if (conversionRank(c, b, first) !== undefined && !isNumeric(first)) return first;
  if (first.kind === "pointer" && second.kind === "pointer" && (isConst(first.to) || isConst(second.to))) {
    const common = [first, second]
      .map(({ to }) => pointerTo(withConst(to)))
      .find((to) => [a, b].every((each) => conversionRank(c, each, to) !== undefined));
    if (common) return common;
  }
  const [x, y] = [asOperand(c, a, second), asOperand(c, b, first)];
  if (x !== a || y !== b) return commonBranchType(c, x, y, span);
  typeError(span, `The two results of \`?:\` have no type in common: ${quoteType(a.type)} and ${quoteType(b.type)}.`);
}

export function conditional(c: Context, node: ExpressionOf<"conditional">): Value {
  const { span } = node;
  const condition = toBool(c, compileExpression(c, node.condition));
  const [yes, no] = [node.whenTrue, node.whenFalse].map((branch) => decayedFunction(c, compileExpression(c, branch)));
  if (yes.type.kind === "cursor" || no.type.kind === "cursor") return yes.type.kind === "cursor" ? yes : no;
  if (yes.items || no.items)
    typeError(span, "The results of `?:` cannot be bare braced lists.", "Write the type before the braces.");
  const test = reader(condition);
  const choose = (first: Eval, second: Eval): Eval => {
    const run: Eval = c.mayPause
      ? inStages(c, test, (holds) => (holds ? first() : second()))
      : () => (test() ? first() : second());
    return described(run, () => chosenBy(test, first, second));
  };
  if (yes.type.kind === "void" && no.type.kind === "void") return effect(span, choose(reader(yes), reader(no)));
  if (yes.throws || no.throws) {
    const [fail, result] = yes.throws ? [choose(reader(yes), () => 0), no] : [choose(() => 0, reader(no)), yes];
    return { ...sequence(c, fail, result, span), constant: condition.constant && result.constant };
  }
  const [a, b] = [asBase(c, yes, no.type), asBase(c, no, yes.type)];
  const chosenByNow = condition.known === undefined ? undefined : condition.known ? a : b;
  const constant = condition.constant && (chosenByNow ? chosenByNow.constant : a.constant && b.constant);
  const enums = mergedEnums(a, b);
  const [here, there] = [a.place, b.place];
  const isKnown = a.known !== undefined || b.known !== undefined;
  if (
    here &&
    there &&
    !here.cell &&
    !there.cell &&
    !a.expiring === !b.expiring &&
    !(constant && isKnown) &&
    sameObject(a.type, b.type)
  ) {
    const place = {
      address: choose(here.address, there.address),
      pointer: () => choose(here.pointer(), there.pointer()),
    };
    return { type: withConst(a.type, isConst(b.type)), span, place, enums, constant, expiring: a.expiring };
  }
  const type = commonBranchType(c, a, b, span);
  const [first, second] = [convert(c, a, type), convert(c, b, type)];
  const chosen = condition.known ? first : second;
  if (condition.known !== undefined && chosen.known !== undefined) return { ...chosen, span };
  if (!first.build) return { type, span, constant, enums, read: choose(reader(first), reader(second)) };
  const [buildFirst, buildSecond] = [builderOf(first), builderOf(second)];
  const build = inStages(c, test, (holds, address: number) => (holds ? buildFirst : buildSecond)(address));
  return { type, span, constant, build: described(build, () => chosenBy(test, buildFirst, buildSecond)) };
}
