import { MAX_SOURCE_BYTES } from "../limits";
import type { Problem } from "../problem";
import { Context, NO_HOST } from "./compile/context";
import type { Code } from "./compile/functions";
import { enter, tooDeep } from "./compile/invoke";
import { libraryNames } from "./compile/libraryNames";
import { compileProgram } from "./compile/program";
import { CompileError, problemAt, TooManyErrors } from "./diagnostics";
import { type Execution, Halt, type Host, type Library } from "./library";
import { MAX_REPORTED_ERRORS } from "./limits";
import { parse } from "./parse";
import { Exit, machine } from "./runtime/machine";
import { withMachine } from "./runtime/session";
import { Source, TEXT_START } from "./text/source";

const isStackOverflow = (error: unknown) =>
  error instanceof Error && /call stack|too much recursion/i.test(error.message);

const isTooLong = (text: string) =>
  text.length > MAX_SOURCE_BYTES ||
  (text.length * 3 > MAX_SOURCE_BYTES && new TextEncoder().encode(text).length > MAX_SOURCE_BYTES);

function compile(source: Source, library: Library, host: Host, problems: Problem[]): Code | undefined {
  const names = libraryNames(library);
  try {
    const { statements, suspects, macros = [], problems: found } = parse(source, names.library);
    problems.push(...found.slice(0, 10 * MAX_REPORTED_ERRORS));
    if (found.some(({ id }) => id === "PG-syntax")) return undefined;
    const context = new Context(source, names, host, suspects, problems);
    context.macroNames = macros;
    context.failed = found.some(({ severity }) => severity === "error");
    const code = compileProgram(context, statements);
    return context.failed ? undefined : code;
  } catch (error) {
    if (error instanceof CompileError && error.problem) problems.push(error.problem);
    else if (error instanceof TooManyErrors) return undefined;
    else if (isStackOverflow(error))
      problems.push(problemAt("PG-limit-nesting", TEXT_START, "The program is nested too deeply to compile."));
    else throw error;
    return undefined;
  }
}

/** What halted the run, if anything did. */
function run(code: Code): Problem | undefined {
  try {
    try {
      machine.callDepth = -1;
      enter(code, () => {}, TEXT_START);
    } catch (error) {
      if (isStackOverflow(error)) tooDeep();
      if (!(error instanceof Exit)) throw error;
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    const { id, span = machine.site, message, fix } = error.problem;
    return problemAt(id, span, message, fix ? { fix } : {});
  }
}

/** The first few of each severity, in the order of the text. */
function shortened(problems: Problem[]): Problem[] {
  const sorted = problems.toSorted((a, b) => a.span.line - b.span.line || a.span.column - b.span.column);
  const first = (errors: boolean) =>
    sorted.filter(({ severity }) => (severity === "error") === errors).slice(0, MAX_REPORTED_ERRORS);
  const kept = new Set([...first(true), ...first(false)]);
  return sorted.filter((problem) => kept.has(problem));
}

function internalProblem(error: unknown): Problem {
  const message = `The playground itself has failed here; this is not a mistake in the program. (${String(error).slice(0, 200)})`;
  return problemAt("PG-internal", machine.site, message, { fix: "Please report it, with a link to this program." });
}

/** Compiles a program and, if it has no errors, runs it. */
export function execute(text: string, library: Library, host: Host): Execution {
  if (isTooLong(text)) {
    const message = `The program is longer than ${MAX_SOURCE_BYTES / 1024} KiB, which is the limit.`;
    return { status: "rejected", problems: [problemAt("PG-limit-source", TEXT_START, message)], output: "" };
  }
  const source = new Source(text);
  return withMachine(source, (): Execution => {
    const problems: Problem[] = [];
    let status: Execution["status"] = "rejected";
    let last: Problem | undefined;
    try {
      const code = compile(source, library, host, problems);
      if (code) {
        status = "stopped";
        last = run(code);
        if (!last) status = "finished";
      } else if (!problems.some(({ severity }) => severity === "error")) throw new Error("rejected without a reason");
    } catch (error) {
      last = internalProblem(error);
    }
    return { status, problems: [...shortened(problems), ...(last ? [last] : [])], output: machine.output };
  });
}

/** Whether the text has no compile error. Nothing runs. */
export function compiles(text: string, library: Library): boolean {
  const source = new Source(text);
  return withMachine(source, () => compile(source, library, NO_HOST, []) !== undefined);
}
