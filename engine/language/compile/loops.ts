import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { type Eval, machine, outOfSteps } from "../runtime/machine";
import { POINTER_CELL } from "../runtime/scalars";
import { boundsOf } from "../std/sequences";
import { deduceClass } from "../std/templates";
import type { StatementOf } from "../syntax/ast";
import { isIntegral, NULLPTR, quoteType, sizeOf, type Type } from "../types";
import type { Context } from "./context";
import { arithmeticOf, convert, convertNumber, promoted } from "./convert";
import { compileExpression, fullExpression } from "./expressions";
import { BREAK, type Execute, NEXT, RETURN } from "./signals";
import {
  charged,
  compileAll,
  compileBody,
  compileCondition,
  compileEffect,
  compileStatement,
  inOrder,
  inScope,
  nothing,
} from "./statements";
import { constantOf, expectAtCursor, pointee, reader, type Value } from "./value";
import { declareVariable, markBroken } from "./variables";

function loopBody(c: Context, compile: () => Execute): Execute {
  c.frame.loops++;
  const body = compile();
  c.frame.loops--;
  return body;
}

/** The first line of a loop, which is what an error about it should underline. */
const headOf = (loop: Span, body: Span): Span =>
  body.line === loop.line
    ? { ...loop, endLine: body.line, endColumn: Math.max(body.column, loop.column + 2) }
    : { ...loop, endLine: loop.line, endColumn: loop.column + 2 };

function repeat(head: Span, weight: number, test: Eval, body: Execute, step: Eval, bodyFirst: boolean): Execute {
  return () => {
    const outer = machine.loop;
    let signal = NEXT;
    machine.loop = head;
    for (let going = bodyFirst || test(); going; going = test()) {
      machine.steps -= weight;
      if (machine.steps < 0) outOfSteps();
      signal = body();
      if (signal === BREAK || signal === RETURN) break;
      step();
    }
    machine.loop = outer;
    return signal === RETURN ? RETURN : NEXT;
  };
}

export function compileLoop(c: Context, node: StatementOf<"loop">): Execute {
  const setup = compileAll(c, node.setup);
  const { condition, step } = node;
  const [[test, advance, body], weight] = c.weighed(() => [
    condition ? compileCondition(c, condition) : () => 1,
    (step && c.attempt(() => compileEffect(c, step))) ?? nothing,
    loopBody(c, () => compileBody(c, node.body)),
  ]);
  c.weight += 4;
  return inOrder([setup, repeat(headOf(node.span, node.body.span), weight + 5, test, body, advance, node.bodyFirst)]);
}

function compileRange(c: Context, { range, declarator }: StatementOf<"range-for">) {
  let value = compileExpression(c, range);
  if (value.items) {
    const type = deduceClass(c, "std::initializer_list", { style: "copy", values: [value], span: value.span });
    value = { ...convert(c, value, type), type };
  }
  const bounds = boundsOf(c, value);
  if (bounds) return bounds;
  const fix =
    value.type.kind === "pointer" ? "A pointer does not know its length: use a loop with an index." : undefined;
  typeError(
    range.span,
    `\`${declarator.name.text}\` cannot run over ${quoteType(value.type)}, which is no array or vector.`,
    fix,
  );
}

export function compileRangeFor(c: Context, node: StatementOf<"range-for">): Execute {
  const setup = compileAll(c, node.setup);
  const bounds = c.attempt(() => compileRange(c, node));
  c.scope.cleanups.push(() => true);
  const { span } = node.range;
  const [cursor, end] = [c.frame.reserve(NULLPTR), c.frame.reserve(NULLPTR)];
  const { load, store } = POINTER_CELL;
  const current = () => load(machine.frame + cursor);
  const element: Value | undefined = bounds && {
    type: bounds.element,
    span,
    place: pointee(bounds.element, current, span),
  };
  const [body, weight] = c.weighed(() =>
    inScope(c, () => {
      const declare = element && c.attempt(() => declareVariable(c, node.declarator, {}, element));
      if (!declare) markBroken(c, node.declarator);
      return inOrder([declare ?? nothing, loopBody(c, () => compileBody(c, node.body))]);
    }),
  );
  if (!bounds) return nothing;
  const stride = sizeOf(bounds.element);
  const start = () => {
    const [first, count] = bounds.find();
    store(machine.frame + cursor, first);
    store(machine.frame + end, first + count * stride);
    return NEXT;
  };
  const test = () => (current() < load(machine.frame + end) ? 1 : 0);
  const step = () => {
    store(machine.frame + cursor, current() + stride);
    return NEXT;
  };
  c.weight += 10;
  return inOrder([setup, start, repeat(headOf(node.span, node.body.span), weight + 10, test, body, step, false)]);
}

function compileSelector(c: Context, { condition }: StatementOf<"switch">) {
  let selected: Type | undefined;
  const read = fullExpression(c, () => {
    const value = compileExpression(c, condition);
    selected = value.type;
    if (!isIntegral(selected) && selected.kind !== "enum")
      typeError(value.span, `\`switch\` needs an integer or an enum, not ${quoteType(selected)}.`);
    return reader(convertNumber(value, promoted(arithmeticOf(selected))));
  });
  return selected && { read, type: selected };
}

function caseValue(c: Context, label: Value, selected: Type): number {
  expectAtCursor(c, label, selected);
  const common = promoted(arithmeticOf(selected));
  const isScoped = selected.kind === "enum" && selected.scoped;
  const known =
    label.type.kind === "float"
      ? undefined
      : constantOf(c, convertNumber(convert(c, label, isScoped ? selected : common, "a case"), common));
  return (
    known ?? typeError(label.span, `A case must be an integer constant, and ${c.source.quote(label.span)} is not one.`)
  );
}

export function compileSwitch(c: Context, node: StatementOf<"switch">): Execute {
  const setup = compileAll(c, node.setup);
  const selector = c.attempt(() => compileSelector(c, node));
  const steps: Execute[] = [];
  const starts = new Map<number | "default", number>();
  /** Declarations without a value, which a jump may pass. */
  const passable: number[] = [];
  let initialized: Span | undefined;
  c.frame.switches++;
  for (const statement of node.statements) {
    if (statement.kind !== "case") {
      if (statement.kind === "variables" && !statement.specifiers.static && !statement.specifiers.constexpr) {
        initialized ??= statement.declarators.find((declarator) => declarator.initializer)?.name;
        passable.push(steps.length);
      }
      steps.push(charged(c, () => compileStatement(c, statement)));
    } else if (selector) {
      c.attempt(() => {
        const key = statement.value ? caseValue(c, compileExpression(c, statement.value), selector.type) : "default";
        if (starts.has(key)) typeError(statement.span, "This `switch` already has this case.");
        starts.set(key, steps.length);
        const passed = initialized;
        initialized = undefined;
        if (passed)
          typeError(
            statement.span,
            `Jumping to this case would skip the initialization of ${c.source.quote(passed)} on line ${passed.line}.`,
            "Put braces around the statements of that case.",
          );
      });
    }
  }
  c.frame.switches--;
  c.weight += 4 * passable.length + steps.length;
  if (!selector) return nothing;
  const fallback = starts.get("default") ?? steps.length;
  const run = () => {
    const start = starts.get(selector.read()) ?? fallback;
    if (start < steps.length) for (const index of passable) if (index < start) steps[index]();
    for (let index = start; index < steps.length; index++) {
      const signal = steps[index]();
      if (signal !== NEXT) return signal === BREAK ? NEXT : signal;
    }
    return NEXT;
  };
  return inOrder([setup, run]);
}
