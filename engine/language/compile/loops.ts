import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { charge, machine, outOfSteps } from "../runtime/machine";
import { endTurn, leave, reenter } from "../runtime/pause";
import { BREAK, type Execute, NEXT, RETURN } from "../runtime/signals";
import type { Expression, Statement, StatementOf } from "../syntax/ast";
import { isIntegral, quoteType, type Type } from "../types";
import { described, type Loop as Turns } from "../wasm/forms";
import { AGAIN, Heat } from "../wasm/hotLoops";
import type { Context } from "./context";
import { arithmeticOf, convert, convertNumber, promoted } from "./convert";
import { compileExpression, fullExpression } from "./expressions";
import { compileJumpable, declaresWithoutValue } from "./jumps";
import { inStages } from "./pausing";
import { constantReader } from "./scalarAccess";
import {
  charged,
  compileAll,
  compileBody,
  compileCondition,
  compileEffect,
  compileStatement,
  inOrder,
  nothing,
} from "./statements";
import { asOperand } from "./userConversions";
import { constantOf, expectAtCursor, reader, type Value } from "./value";

export function loopBody(c: Context, compile: () => Execute): Execute {
  c.frame.loops++;
  const body = compile();
  c.frame.loops--;
  return body;
}

/** The first line of a loop, which is what an error about it should underline. */
export const headOf = (loop: Span, body: Span): Span =>
  body.line === loop.line
    ? { ...loop, endLine: body.line, endColumn: Math.max(body.column, loop.column + 2) }
    : { ...loop, endLine: loop.line, endColumn: loop.column + 2 };

interface Loop extends Turns {
  /** It is a `do … while (0)`, which a macro wraps its statements in. */
  runsOnce?: boolean;
}

/** A pause can come between the test and the body, and at the end. */
const [TEST, BODY, STEP, END] = [0, 2, 3, 4];

function repeatWithPauses({ head, weight, test, body, step, bodyFirst, runsOnce }: Loop, heat: Heat): Execute {
  const run = () => {
    const mark = reenter<Span | undefined>(run);
    const outer = mark ? mark.kept : machine.loop;
    const asked = runsOnce ? Infinity : machine.pausesAsked;
    let stage = mark?.stage ?? (bodyFirst ? BODY : TEST);
    let signal = NEXT;
    if (head.line >= 0) machine.loop = head;
    heat.begin();
    if (mark) heat.cool();
    try {
      for (; ; stage = (stage + 1) % (END + 1)) {
        if (stage === TEST) {
          if (!test()) break;
          charge(weight);
        } else if (stage === BODY) {
          signal = body();
          if (signal === BREAK || signal >= RETURN) break;
        } else if (stage === STEP) {
          step();
          signal = machine.pausesAsked <= asked && heat.isHot() ? heat.runOn() : AGAIN;
          if (signal !== AGAIN) break;
        } else endTurn(asked);
      }
    } catch (error) {
      leave(error, run, stage, outer);
    }
    machine.loop = outer;
    return signal >= RETURN ? signal : NEXT;
  };
  return run;
}

export function repeat(c: Context, loop: Loop): Execute {
  const run = (c.mayPause ? repeatWithPauses : repeatToEnd)(loop, new Heat(loop));
  return described(run, () => ({ kind: "loop", loop }));
}

function repeatToEnd({ head, weight, test, body, step, bodyFirst }: Loop, heat: Heat): Execute {
  return () => {
    const outer = machine.loop;
    let signal = NEXT;
    if (head.line >= 0) machine.loop = head;
    heat.begin();
    for (let going = bodyFirst || test(); going; going = test()) {
      machine.steps -= weight;
      if (machine.steps < 0) outOfSteps();
      signal = body();
      if (signal === BREAK || signal >= RETURN) break;
      step();
      signal = heat.isHot() ? heat.runOn() : AGAIN;
      if (signal !== AGAIN) break;
    }
    machine.loop = outer;
    return signal >= RETURN ? signal : NEXT;
  };
}

const literalText = (node?: Expression) =>
  node?.kind === "number" ? node.token.text : node?.kind === "keyword" ? node.word : "";

export function compileLoop(c: Context, node: StatementOf<"loop">): Execute {
  const setup = compileAll(c, node.setup);
  const { condition, step } = node;
  const [[test, advance, body], weight] = c.weighed(() => [
    condition ? compileCondition(c, condition) : constantReader(1),
    (step && c.attempt(() => compileEffect(c, step))) ?? nothing,
    loopBody(c, () => compileBody(c, node.body)),
  ]);
  c.weight += 4;
  const { bodyFirst } = node;
  const runsOnce = bodyFirst && /^(0|false)$/.test(literalText(condition));
  const head = headOf(node.span, node.body.span);
  return inOrder([setup, repeat(c, { head, weight: weight + 5, test, body, step: advance, bodyFirst, runsOnce })]);
}

function compileSelector(c: Context, { condition }: StatementOf<"switch">) {
  let selected: Type | undefined;
  const read = fullExpression(c, () => {
    const value = asOperand(c, compileExpression(c, condition));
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

/** WebAssembly tries them one by one. */
const MAX_TRANSLATED_CASES = 64;

export function compileSwitch(c: Context, node: StatementOf<"switch">): Execute {
  const setup = compileAll(c, node.setup);
  const selector = c.attempt(() => compileSelector(c, node));
  const starts = new Map<number | "default", number>();
  let initialized: Span | undefined;
  const addCase = ({ value, span }: StatementOf<"case">, selected: Type, index: number) => {
    const key = value ? caseValue(c, compileExpression(c, value), selected) : "default";
    if (starts.has(key)) typeError(span, "This `switch` already has this case.");
    starts.set(key, index);
    const passed = initialized;
    initialized = undefined;
    if (!passed) return;
    const message = `Jumping to this case would skip the initialization of ${c.source.quote(passed)} on line ${passed.line}.`;
    typeError(span, message, "Put braces around the statements of that case.");
  };
  c.frame.switches++;
  const compile = (statement: Statement, index: number) => {
    if (statement.kind === "variables" && !statement.specifiers.static && !statement.specifiers.constexpr && !c.isC)
      initialized ??= statement.declarators.find((declarator) => declarator.initializer)?.name;
    if (statement.kind !== "case") return charged(c, () => compileStatement(c, statement));
    if (selector) c.attempt(() => addCase(statement, selector.type, index));
    return nothing;
  };
  const list: Execute[] = [];
  const runFrom = compileJumpable(
    c,
    node.statements,
    (statement, index) => list[list.push(compile(statement, index)) - 1],
  );
  c.frame.switches--;
  if (!selector) return nothing;
  const run: Execute = inStages(c, selector.read, (selected) => {
    const start = starts.get(selected) ?? starts.get("default");
    const signal = start === undefined ? NEXT : runFrom(start);
    return signal === BREAK ? NEXT : signal;
  });
  const isPlain =
    starts.size <= MAX_TRANSLATED_CASES &&
    !node.statements.some((each) => each.kind === "label" || declaresWithoutValue(each));
  const type = promoted(arithmeticOf(selector.type));
  if (isPlain) described(run, () => ({ kind: "switch", value: selector.read, type, starts, list }));
  return inOrder([setup, run]);
}
