// `for (x : range)`

import type { Span } from "../../problem";
import { CompileError, typeError } from "../diagnostics";
import { type Eval, machine } from "../runtime/machine";
import { POINTER_CELL } from "../runtime/scalars";
import { type Execute, NEXT } from "../runtime/signals";
import { type Bounds, boundsOf } from "../std/sequences";
import { deduceClass } from "../std/templates";
import type { StatementOf } from "../syntax/ast";
import { decayed, LONG, NULLPTR, quoteType, sizeOf } from "../types";
import { after, described, operate, slot, store as stored } from "../wasm/forms";
import { hiddenLocal, referenceFor } from "./bindings";
import { callCallees, calleesByArguments, callOverloads, methodsNamed } from "./calls";
import type { Context } from "./context";
import { convert, toBool } from "./convert";
import { compileExpression, fullExpression } from "./expressions";
import { headOf, loopBody, repeat } from "./loops";
import { builtInPart } from "./members";
import { variableValue } from "./names";
import { binary, unary } from "./operators";
import { pointerInFrame } from "./scalarAccess";
import { compileAll, compileBody, inOrder, inScope, nothing } from "./statements";
import { increment } from "./updates";
import { discard, pointee, reader, type Value } from "./value";
import { declareVariable, markBroken } from "./variables";

interface Iteration {
  start: Execute;
  test: Eval;
  step: Eval;
  /** Compiles the element, in the scope of the body. */
  element(): Value;
}

function overElements(c: Context, { element, find }: Bounds, span: Span): Iteration {
  const [cursor, end] = [c.frame.reserve(NULLPTR), c.frame.reserve(NULLPTR)];
  const { store } = POINTER_CELL;
  const [current, last] = [pointerInFrame(cursor), pointerInFrame(end)];
  const stride = sizeOf(element);
  const step = () => {
    store(machine.frame + cursor, current() + stride);
    return NEXT;
  };
  return {
    start() {
      const [first, count] = find();
      store(machine.frame + cursor, first);
      store(machine.frame + end, first + count * stride);
      return NEXT;
    },
    test: described(
      () => (current() < last() ? 1 : 0),
      () => operate(LONG, current, "<", last),
    ),
    step: described(step, () => after([stored(LONG, slot(cursor), operate(LONG, current, "+", stride))])),
    element: () => ({ type: element, span, place: pointee(element, current, span) }),
  };
}

/** Undefined where the class has no `begin`. */
function overIterators(c: Context, value: Value): Iteration | undefined {
  const { span, type } = value;
  const isMember = methodsNamed(type, "begin").length > 0;
  const free = (name: string) => calleesByArguments(c, { overloads: [] }, name, [value]);
  if (!isMember && !free("begin").overloads.some(({ node }) => node.name.line >= 0)) return undefined;
  const [keep, range] = hiddenLocal(c, value.variable?.name ?? "(the range)", value, referenceFor(value));
  const [[startFirst, first], [startLast, last]] = ["begin", "end"].map((name) => {
    const object = variableValue(c, range, span);
    const overloads = methodsNamed(type, name);
    const edge = overloads.length
      ? callOverloads(c, overloads, [], span, object)
      : callCallees(c, free(name), name, { args: [object], span });
    return hiddenLocal(c, `(the ${name} of the range)`, edge, decayed(edge.type));
  });
  const cursor = () => variableValue(c, first, span);
  return {
    start: inOrder([keep, startFirst, startLast]),
    test: fullExpression(c, () => reader(toBool(c, binary(c, "!=", cursor(), variableValue(c, last, span), span)))),
    step: fullExpression(c, () => discard(c, increment(c, "+", true, cursor(), span))),
    element: () => unary(c, "*", cursor(), span),
  };
}

function compileRange(c: Context, { range, declarator }: StatementOf<"range-for">): Iteration {
  let value = compileExpression(c, range);
  const { span } = range;
  if (value.items) {
    const type = deduceClass(c, "std::initializer_list", { style: "copy", values: [value], span });
    value = { ...convert(c, value, type), type };
  }
  const { type, variable } = value;
  const byteSize = variable?.byteSize;
  if (byteSize && type.kind === "pointer") {
    const read = reader(value);
    return overElements(c, { element: type.to, find: () => [read(), byteSize() / sizeOf(type.to)] }, span);
  }
  const iterated = type.kind === "struct" && overIterators(c, value);
  if (iterated) return iterated;
  const bounds = boundsOf(c, builtInPart(c, value) ?? value);
  if (bounds) return overElements(c, bounds, span);
  if (type.kind === "cursor" || (type.kind === "struct" && type.layout.damaged)) throw new CompileError();
  const fix = type.kind === "pointer" ? "A pointer does not know its length: use a loop with an index." : undefined;
  typeError(
    span,
    `\`${declarator.name.text}\` cannot run over ${quoteType(type)}, which has no \`begin\` and \`end\`.`,
    fix,
  );
}

export function compileRangeFor(c: Context, node: StatementOf<"range-for">): Execute {
  const setup = compileAll(c, node.setup);
  const [iteration, headWeight] = c.weighed(() => c.attempt(() => compileRange(c, node)));
  c.scope.cleanups.push(() => true);
  const [body, weight] = c.weighed(() =>
    inScope(c, () => {
      const { temporaries } = c;
      const declare = iteration && c.attempt(() => declareVariable(c, node.declarator, {}, iteration.element()));
      if (!declare) markBroken(c, node.declarator);
      if (c.temporaries > temporaries) c.scope.cleanups.push(() => true);
      return inOrder([declare ?? nothing, loopBody(c, () => compileBody(c, node.body))]);
    }),
  );
  if (!iteration) return nothing;
  const { start, test, step } = iteration;
  c.weight += 10 + headWeight;
  const head = headOf(node.span, node.body.span);
  return inOrder([setup, start, repeat(c, { head, weight: weight + 10, test, body, step })]);
}
