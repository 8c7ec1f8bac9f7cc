// Code that is compiled out of turn: the initializers of libraries and templates, and what is first needed while running.
import type { Span } from "../../problem";
import { CompileError, TooManyErrors } from "../diagnostics";
import { Halt } from "../library";
import { machine, NO_CALLER } from "../runtime/machine";
import type { Execute } from "../runtime/signals";
import type { Statement } from "../syntax/ast";
import type { Context } from "./context";
import { Frame } from "./frame";
import { enter } from "./invoke";
import type { Scope } from "./scope";
import { compileAll, nothing } from "./statements";

/** What `compile` makes runs before the program does, or at once if that has started. */
export function queueInitializer(c: Context, compile: () => Execute) {
  const frame = new Frame("body");
  const [run, weight] = c.weighed(() => c.within(c.scope, compile, frame));
  if (run === nothing) return;
  c.initializers.push({ frameSize: frame.size, weight, run });
  c.hasTemplateInitializers ||= !!c.scope.closest(({ path }) => path !== undefined);
}

export function runInitializers(c: Context) {
  for (let code = c.initializers.shift(); code; code = c.initializers.shift()) {
    c.unfinishedInitializers++;
    enter(code, () => {}, NO_CALLER);
    c.unfinishedInitializers--;
    c.finishedInitializers.push(code);
  }
}

export function declareFromLibrary(c: Context, scope: Scope, statements: Statement[]) {
  c.definition(scope, NO_CALLER, () => queueInitializer(c, () => compileAll(c, statements)));
}

/** Compiles for code that is running. An error ends the run as any other does. */
export function compileLate<T>(c: Context, compile: (at: Span) => T): T {
  if (!c.running) return compile(machine.site);
  const { site, result } = machine;
  const { spoiled } = c;
  const known = c.problems.length;
  let compiled: [T] | undefined;
  c.userSite = c.statement = site;
  c.running = false;
  c.spoiled = true;
  try {
    compiled = [compile(site)];
  } catch (error) {
    if (error instanceof CompileError && error.problem) c.problems.push(c.placed(error.problem));
    else if (!(error instanceof CompileError || error instanceof TooManyErrors)) throw error;
  }
  c.running = true;
  const problem = c.problems.splice(known).find(({ severity }) => severity === "error");
  if (problem) throw new Halt(problem);
  if (!compiled) throw new Error("late compilation failed without a reason");
  c.spoiled = spoiled || c.failed;
  if (!machine.compiling) runInitializers(c);
  Object.assign(machine, { site, result });
  return compiled[0];
}
