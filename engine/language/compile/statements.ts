import { notModelled, typeError } from "../diagnostics";
import { scopeMark, unwind } from "../runtime/blocks";
import { type Eval, machine, outOfSteps } from "../runtime/machine";
import type { Expression, Statement, StatementOf } from "../syntax/ast";
import type { Context } from "./context";
import { toBool } from "./convert";
import { declareAlias, declareEnum, declareNamespace, declareUsing } from "./declarations";
import { compileExpression, fullExpression } from "./expressions";
import { declareFunction } from "./functions";
import { compileLoop, compileRangeFor, compileSwitch } from "./loops";
import { compileReturn } from "./returns";
import { Scope } from "./scope";
import { BREAK, CONTINUE, type Execute, NEXT } from "./signals";
import { declareStruct } from "./structs";
import { constantOf, discard, reader } from "./value";
import { compileVariables, markBroken } from "./variables";

export const nothing: Execute = () => NEXT;

export function inOrder(list: Execute[]): Execute {
  const steps = list.filter((step) => step !== nothing);
  if (steps.length <= 1) return steps[0] ?? nothing;
  return () => {
    for (let index = 0; index < steps.length; index++) {
      const signal = steps[index]();
      if (signal !== NEXT) return signal;
    }
    return NEXT;
  };
}

/** Compiles in a scope of its own, whose variables end when the result has run. */
export function inScope(c: Context, compile: () => Execute, scope = new Scope(c.scope)): Execute {
  const run = c.within(scope, compile);
  if (!scope.cleanups.some((needed) => needed())) return run;
  return () => {
    const mark = scopeMark();
    const signal = run();
    unwind(mark);
    return signal;
  };
}

export const compileAll = (c: Context, statements: readonly Statement[]) =>
  inOrder(statements.map((statement) => compileStatement(c, statement)));

/** The body of a branch or a loop. */
export function compileBody(c: Context, body: Statement): Execute {
  const scope = new Scope(c.scope);
  scope.head = c.scope;
  return inScope(c, () => compileAll(c, body.kind === "block" ? body.statements : [body]), scope);
}

/** An error in a condition leaves the statements under it still to be checked. */
export const compileCondition = (c: Context, node: Expression): Eval =>
  c.attempt(() => fullExpression(c, () => reader(toBool(c, compileExpression(c, node))))) ?? nothing;

export const compileEffect = (c: Context, node: Expression): Eval =>
  fullExpression(c, () => discard(c, compileExpression(c, node)));

/** A branch pays for its own steps, so that a loop is not charged for what it skips. */
export function charged(c: Context, compile: () => Execute): Execute {
  const [run, weight] = c.weighed(compile);
  if (weight < 12) {
    c.weight += weight;
    return run;
  }
  return () => {
    machine.steps -= weight;
    return machine.steps < 0 ? outOfSteps() : run();
  };
}

function constantCondition(c: Context, node: Expression): boolean {
  const known = constantOf(c, toBool(c, compileExpression(c, node)));
  if (known === undefined) typeError(node.span, `${c.source.quote(node.span)} must be a constant here, and it is not.`);
  return known !== 0;
}

function compileIf(c: Context, { setup, condition, constant, body, otherwise }: StatementOf<"if">): Execute {
  const prepare = compileAll(c, setup);
  if (constant) {
    const taken = constantCondition(c, condition) ? body : otherwise;
    return inOrder([prepare, taken ? compileBody(c, taken) : nothing]);
  }
  const test = compileCondition(c, condition);
  const yes = charged(c, () => compileBody(c, body));
  if (!otherwise) return inOrder([prepare, () => (test() ? yes() : NEXT)]);
  const no = charged(c, () => compileBody(c, otherwise));
  return inOrder([prepare, () => (test() ? yes() : no())]);
}

function staticAssert(c: Context, { condition, message, span }: StatementOf<"static_assert">): Execute {
  if (constantCondition(c, condition)) return nothing;
  const text = message && compileExpression(c, message).text;
  typeError(span, `This static assertion fails${text ? `: ${text.slice(0, 300)}` : "."}`);
}

function compileNode(c: Context, node: Statement): Execute | undefined {
  switch (node.kind) {
    case "empty":
      return nothing;
    case "expression": {
      const run = compileEffect(c, node.value);
      return () => {
        run();
        return NEXT;
      };
    }
    case "block":
      return inScope(c, () => compileAll(c, node.statements));
    case "group":
      return compileAll(c, node.statements);
    case "variables":
      return inOrder(compileVariables(c, node));
    case "if":
      return inScope(c, () => compileIf(c, node));
    case "loop":
      return inScope(c, () => compileLoop(c, node));
    case "range-for":
      return inScope(c, () => compileRangeFor(c, node));
    case "switch":
      return inScope(c, () => compileSwitch(c, node));
    case "case":
      if (c.frame.switches) notModelled(node.span, "A `case` label inside a nested statement");
      return typeError(node.span, "This label is not inside a `switch`.");
    case "break":
      return c.frame.loops || c.frame.switches
        ? () => BREAK
        : typeError(node.span, "`break` is not inside a loop or a `switch`.");
    case "continue":
      return c.frame.loops ? () => CONTINUE : typeError(node.span, "`continue` is not inside a loop.");
    case "return":
      return compileReturn(c, node);
    case "static_assert":
      return staticAssert(c, node);
    case "function":
      if (!c.scope.isNamespace) {
        markBroken(c, node.function);
        const { name, body, parameters } = node.function;
        if (!body && !parameters.length)
          typeError(name, `With \`()\`, this declares a function named \`${name.text}\`, not a variable.`, "Use `{}`.");
        if (!body) notModelled(name, "Declaring a function inside a block", "Move it to the top level.");
        typeError(
          name,
          "A function cannot be defined inside a block.",
          `Move it to the top level, or write \`auto ${name.text} = [&](…) { … };\`.`,
        );
      }
      return void declareFunction(c, node.function);
    case "struct":
      return declareStruct(c, node);
    case "enum":
      return void declareEnum(c, node);
    case "alias":
      return void declareAlias(c, node);
    case "using":
      return void declareUsing(c, node);
    case "namespace":
      return declareNamespace(c, node);
  }
}

export function compileStatement(c: Context, node: Statement): Execute {
  const outer = c.statement;
  c.statement = node.span;
  const run = c.attempt(() => {
    c.descend(node.span);
    return c.ascend(compileNode(c, node) ?? nothing);
  });
  if (!run && (node.kind === "alias" || node.kind === "enum" || node.kind === "struct")) markBroken(c, node);
  if (!run && node.kind === "function") markBroken(c, node.function);
  c.statement = outer;
  return run ?? nothing;
}
