// `goto` and its labels.

import { notModelled, reject } from "../diagnostics";
import { scopeMark, unwind } from "../runtime/blocks";
import { charge, machine } from "../runtime/machine";
import { endTurn, leave, reenter } from "../runtime/pause";
import { type Execute, GOTO, NEXT } from "../runtime/signals";
import type { Statement, StatementOf } from "../syntax/ast";
import type { Context } from "./context";
import { nothing } from "./statements";

function labelNamed({ frame }: Context, name: string) {
  frame.labels ??= new Map();
  const { labels } = frame;
  const label = labels.get(name) ?? { signal: GOTO + labels.size };
  labels.set(name, label);
  return label;
}

export function compileLabel(c: Context, { name }: StatementOf<"label" | "goto">): Execute {
  const label = labelNamed(c, name.text);
  if (label.defined)
    reject("PG-redeclared", name, `The label \`${name.text}\` is already on line ${label.defined.line}.`);
  label.defined = name;
  return nothing;
}

export function compileGoto(c: Context, { name }: StatementOf<"label" | "goto">): Execute {
  const label = labelNamed(c, name.text);
  if (!c.frame.reachable.includes(name.text)) label.missedFrom ??= name;
  return () => label.signal;
}

/** At the end of a function. */
export function checkLabels(c: Context) {
  for (const [name, { missedFrom, defined }] of c.frame.labels ?? []) {
    if (!missedFrom) continue;
    c.attempt(() =>
      defined
        ? notModelled(missedFrom, "A `goto` into a block")
        : reject("PG-unknown-name", missedFrom, `This function has no label \`${name}\`.`),
    );
  }
}

/** A jump may pass such a declaration, and its variable is there afterwards. */
export const declaresWithoutValue = (statement: Statement) =>
  statement.kind === "variables" &&
  !statement.specifiers.static &&
  statement.declarators.every(({ initializer }) => !initializer);

/** Statements that a `goto` or a `switch` may enter in the middle. The result runs them from the one at `start`. */
export function compileJumpable(
  c: Context,
  statements: readonly Statement[],
  compile: (statement: Statement, index: number) => Execute,
) {
  const { frame } = c;
  const outer = frame.reachable;
  const labels = statements.flatMap((statement, index) =>
    statement.kind === "label" ? { name: statement.name.text, index } : [],
  );
  const targets = new Map(labels.map(({ name, index }) => [labelNamed(c, name).signal, index]));
  const passable = statements.flatMap((statement, index) => (declaresWithoutValue(statement) ? index : []));
  frame.reachable = [...outer, ...labels.map(({ name }) => name)];
  const [steps, weight] = c.weighed(() => statements.map(compile));
  frame.reachable = outer;
  c.weight += weight + 4 * passable.length;
  const pass = (from: number, to: number) => {
    for (const index of passable) if (index >= from && index < to) steps[index]();
  };
  const { mayPause } = c;
  const run = (start = 0) => {
    const paused = reenter<{ marks?: Map<number, number>; jumped: boolean }>(run);
    const marks = paused ? paused.kept.marks : labels.length ? new Map<number, number>() : undefined;
    const asked = machine.pausesAsked;
    let index = paused?.stage ?? start;
    let jumped = !!paused?.kept.jumped;
    if (!paused) pass(0, start);
    try {
      for (; index < steps.length; index++) {
        if (jumped) endTurn(asked);
        jumped = false;
        if (!machine.rewinding) marks?.set(index, scopeMark());
        const signal = steps[index]();
        if (signal === NEXT) continue;
        const target = targets.get(signal);
        if (target === undefined) return signal;
        charge(weight + 5);
        if (target < index) unwind(marks?.get(target) ?? scopeMark());
        else pass(index, target);
        jumped = mayPause && target < index;
        index = target - 1;
      }
      return NEXT;
    } catch (error) {
      leave(error, run, index, { marks, jumped });
    }
  };
  return run;
}
