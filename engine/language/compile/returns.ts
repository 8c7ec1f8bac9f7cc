import type { Span } from "../../problem";
import { CompileError, typeError } from "../diagnostics";
import { machine } from "../runtime/machine";
import { memory } from "../runtime/memory";
import { type Execute, RETURN } from "../runtime/signals";
import type { StatementOf } from "../syntax/ast";
import { INT, isScalar, quoteType, type Type, unqualified, VOID } from "../types";
import { after, described, into, load, repOf, slot } from "../wasm/forms";
import { compileBody } from "./bodies";
import type { Context } from "./context";
import { bind, convert } from "./convert";
import { compileExpression, fullExpression } from "./expressions";
import { RESULT_SLOT } from "./frame";
import type { Overload } from "./functions";
import { deduce, hasAuto, requireObject } from "./resolveType";
import { constantReader } from "./scalarAccess";
import { ending } from "./statements";
import { builderOf, discard, expectAtCursor, placeOf, reader, type Value } from "./value";

/** Returns a value from the function being compiled. */
export function returning(c: Context, value: Value): Execute {
  const { frame } = c;
  expectAtCursor(c, value, frame.returns);
  if (hasAuto(frame.returns)) {
    frame.pattern = frame.returns;
    frame.returns = value.type.kind === "void" ? VOID : deduce(c, frame.returns, value);
  } else if (frame.pattern && value.type.kind !== "void") {
    const deduced = deduce(c, frame.pattern, value);
    if (deduced.id !== frame.returns.id) {
      typeError(
        value.span,
        `This returns ${quoteType(deduced)}, but an earlier \`return\` gave ${quoteType(frame.returns)}.`,
        "Write the return type after `->`.",
      );
    }
  }
  const { returns } = frame;
  if (returns.kind === "void") {
    if (value.type.kind === "void") return ending(discard(c, value), RETURN);
    typeError(
      value.span,
      `${frame.kind === "body" ? "The program's body" : "This function"} returns nothing, so \`return\` takes no value.`,
    );
  }
  const handOver = value.variable?.frame === frame && value.variable.handOver;
  if (handOver) return ending(handOver, RETURN);
  const moved =
    value.variable?.local && value.variable.frame === frame && returns.kind !== "reference"
      ? { ...value, expiring: true }
      : value;
  if (returns.kind === "reference" || isScalar(returns)) {
    const what = "the returned value";
    const read =
      returns.kind === "reference"
        ? placeOf(c, bind(c, value, returns, what)).pointer()
        : reader(convert(c, value, returns, what));
    const run = () => {
      machine.result = read();
      return RETURN;
    };
    return described(run, () => after([{ kind: "result", value: read, rep: repOf(returns) }], RETURN));
  }
  const build = builderOf(convert(c, moved, unqualified(requireObject(returns, value.span)), "the returned value"));
  const run = () => {
    build(memory.i32[(machine.frame + RESULT_SLOT) >> 2]);
    return RETURN;
  };
  return described(run, () => after([into(load(INT, slot(RESULT_SLOT)), build)], RETURN));
}

export function compileReturn(c: Context, { value, span }: StatementOf<"return">): Execute {
  const { frame } = c;
  if (!value) {
    if (hasAuto(frame.returns)) frame.returns = VOID;
    if (frame.returns.kind !== "void" && !c.isC)
      typeError(span, `This function must return ${quoteType(frame.returns)}.`);
    return constantReader(RETURN);
  }
  const failedBefore = frame.returnFailed;
  frame.returnFailed = true;
  const run = fullExpression(c, () => returning(c, compileExpression(c, value)));
  frame.returnFailed = failedBefore;
  return run;
}

/** What a call of it gives, which for `auto` is known only from its body. */
export function returnType(c: Context, overload: Overload, call: Span): Type {
  if (!hasAuto(overload.type.returns)) return overload.type.returns;
  compileBody(c, overload, call);
  const { frame, node } = overload;
  if (frame && !hasAuto(frame.returns)) return frame.returns;
  if (overload.finished) throw new CompileError();
  typeError(
    call,
    `${node.name.text === "operator()" ? "This lambda" : `\`${node.name.text}\``} is called before its return type is known.`,
    "Write the return type out.",
  );
}
