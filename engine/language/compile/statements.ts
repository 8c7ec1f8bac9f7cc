import { notModelled, typeError } from "../diagnostics";
import { scopeMark, unwind } from "../runtime/blocks";
import { charge, type Eval, machine, outOfSteps } from "../runtime/machine";
import { leave, reenter, resumable } from "../runtime/pause";
import { BREAK, CONTINUE, type Execute, NEXT } from "../runtime/signals";
import type { Expression, FunctionNode, Statement, StatementOf } from "../syntax/ast";
import { after, charging, choose, described, statements as inTurn } from "../wasm/forms";
import { declareAnonymousUnion } from "./bindings";
import { declareGuide } from "./classDeduction";
import { constantCondition } from "./constraints";
import type { Context } from "./context";
import { toBool } from "./convert";
import { declareAlias, declareEnum, declareNamespace, declareUsing } from "./declarations";
import { compileTry } from "./exceptions";
import { compileExpression, fullExpression } from "./expressions";
import { declareFunction } from "./functions";
import { compileGoto, compileJumpable, compileLabel } from "./jumps";
import { compileLoop, compileSwitch } from "./loops";
import { compileRangeFor } from "./rangeFor";
import { compileReturn } from "./returns";
import { constantReader } from "./scalarAccess";
import { Scope } from "./scope";
import { declareStruct } from "./structs";
import { probeClassTemplate } from "./templateProbes";
import { declareOutside, declareTemplate } from "./templates";
import { discard, reader } from "./value";
import { compileVariables, declareVariable, markBroken } from "./variables";

export const nothing: Execute = described(
  () => NEXT,
  () => NEXT,
);

/** A statement that evaluates `run`, and then ends with this signal. */
export function ending(run: () => unknown, signal: number): Execute {
  const execute = () => {
    run();
    return signal;
  };
  return described(execute, () => after([run], signal));
}

export function inOrder(list: Execute[]): Execute {
  const steps = list.filter((step) => step !== nothing);
  if (steps.length <= 1) return steps[0] ?? nothing;
  const run = () => {
    let index = reenter(run)?.stage ?? 0;
    try {
      for (; index < steps.length; index++) {
        const signal = steps[index]();
        if (signal !== NEXT) return signal;
      }
      return NEXT;
    } catch (error) {
      leave(error, run, index);
    }
  };
  return described(run, () => inTurn(steps));
}

/** Compiles in a scope of its own, whose variables end when the result has run. */
export function inScope(c: Context, compile: () => Execute, scope = new Scope(c.scope)): Execute {
  const { temporaries } = c;
  const run = c.within(scope, compile);
  if (!scope.cleanups.some((needed) => needed()) && !(c.isC && c.temporaries > temporaries)) return run;
  return unwinding(c, run);
}

/** Ends the objects that `run` makes, each time it has run. */
export function unwinding<Input = void, Output = number>(c: Context, run: (input: Input) => Output) {
  const until = (mark: number, input: Input) => {
    const output = run(input);
    unwind(mark);
    return output;
  };
  const scoped = c.mayPause
    ? resumable<Input, number, Output>(scopeMark, until)
    : (input: Input) => until(scopeMark(), input);
  return described(scoped, () => ({ kind: "scope", body: run }));
}

export const compileAll = (c: Context, statements: readonly Statement[]) =>
  statements.some(({ kind }) => kind === "label")
    ? compileJumpable(c, statements, (statement) => compileStatement(c, statement))
    : inOrder(statements.map((statement) => compileStatement(c, statement)));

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
  const plain = () => {
    machine.steps -= weight;
    return machine.steps < 0 ? outOfSteps() : run();
  };
  const paying: Execute = c.mayPause ? resumable<void, void, number>(() => charge(weight), run) : plain;
  return described(paying, () => after([charging(weight)], run));
}

function compileIf(c: Context, { setup, condition, constant, body, otherwise }: StatementOf<"if">): Execute {
  const prepare = compileAll(c, setup);
  if (constant) {
    const taken = constantCondition(c, condition) ? body : otherwise;
    return inOrder([prepare, taken ? compileBody(c, taken) : nothing]);
  }
  const test = compileCondition(c, condition);
  const yes = charged(c, () => compileBody(c, body));
  const no = otherwise ? charged(c, () => compileBody(c, otherwise)) : nothing;
  const plain = otherwise ? () => (test() ? yes() : no()) : () => (test() ? yes() : NEXT);
  const run: Execute = c.mayPause ? resumable<void, number, number>(test, (holds) => (holds ? yes() : no())) : plain;
  return inOrder([prepare, described(run, () => choose(test, yes, no))]);
}

function staticAssert(c: Context, { condition, message, span }: StatementOf<"static_assert">): Execute {
  if (constantCondition(c, condition)) return nothing;
  const text = message && compileExpression(c, message).text;
  typeError(span, `This static assertion fails${text ? `: ${text.slice(0, 300)}` : "."}`);
}

/** Keeps a template, or a member of one, for its instances. */
function keepTemplate(c: Context, node: Statement): boolean {
  if (
    node.kind !== "function" &&
    node.kind !== "struct" &&
    node.kind !== "variables" &&
    node.kind !== "alias" &&
    node.kind !== "concept"
  )
    return false;
  const templated = node.kind === "function" ? node.function : node;
  const named = node.kind === "variables" ? node.declarators[0] : node.kind === "function" ? node.function : node;
  if ("classHead" in templated && templated.classHead?.parameters.length && "owner" in named && named.owner)
    declareOutside(c, node, named.owner, named.name);
  else if (node.kind !== "function" && node.template) declareTemplate(c, node, node.template);
  else return false;
  if (node.kind === "struct" && node.template) probeClassTemplate(c, node, node.template);
  return true;
}

function functionInBlock(c: Context, node: FunctionNode) {
  const { name, body, parameters, returns, specifiers } = node;
  const isVexing =
    !parameters.length &&
    !specifiers.extern &&
    !c.isC &&
    !(returns?.kind === "builtin" && returns.type.kind === "void");
  if (!body && !isVexing)
    return c.within(c.scope.closest(({ isNamespace }) => isNamespace) ?? c.fileScope, () => declareFunction(c, node));
  markBroken(c, node);
  if (!body)
    typeError(name, `With \`()\`, this declares a function named \`${name.text}\`, not a variable.`, "Use `{}`.");
  typeError(
    name,
    "A function cannot be defined inside a block.",
    `Move it to the top level, or write \`auto ${name.text} = [&](…) { … };\`.`,
  );
}

function compileNode(c: Context, node: Statement): Execute | undefined {
  if (keepTemplate(c, node)) return nothing;
  switch (node.kind) {
    case "try":
      return compileTry(c, node);
    case "label":
      return compileLabel(c, node);
    case "goto":
      return compileGoto(c, node);
    case "guide":
      return void declareGuide(c, node);
    case "friend":
      return typeError(node.span, "`friend` can stand only inside a class.");
    case "concept":
    case "empty":
      return nothing;
    case "expression":
      return ending(compileEffect(c, node.value), NEXT);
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
        ? constantReader(BREAK)
        : typeError(node.span, "`break` is not inside a loop or a `switch`.");
    case "continue":
      return c.frame.loops ? constantReader(CONTINUE) : typeError(node.span, "`continue` is not inside a loop.");
    case "return":
      return compileReturn(c, node);
    case "static_assert":
      return staticAssert(c, node);
    case "function":
      return void (c.scope.isNamespace || node.function.owner ? declareFunction : functionInBlock)(c, node.function);
    case "struct":
      return node.anonymous && node.union ? declareAnonymousUnion(c, node) : declareStruct(c, node);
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

/** As `compileStatement` for a declaration, but its error is thrown. */
export function compileDeclaration(c: Context, node: Statement): Execute {
  if (node.kind !== "variables" || node.template) return compileNode(c, node) ?? nothing;
  return inOrder(node.declarators.map((declarator) => declareVariable(c, declarator, node.specifiers)));
}

export function compileStatement(c: Context, node: Statement): Execute {
  const { statement: outer, mayPause } = c;
  c.statement = node.span;
  c.mayPause = false;
  const run = c.attempt(() => {
    c.descend(node.span);
    return c.ascend(compileNode(c, node) ?? nothing);
  });
  if (!run && (node.kind === "alias" || node.kind === "enum" || node.kind === "struct" || node.kind === "concept"))
    markBroken(c, node);
  if (!run && node.kind === "function") markBroken(c, node.function);
  c.statement = outer;
  c.mayPause ||= mayPause;
  return run ?? nothing;
}
