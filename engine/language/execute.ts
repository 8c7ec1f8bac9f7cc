// The language's door: a project in, its problems and its output out.
import { type Project, snippetProject } from "../files";
import type { Problem } from "../problem";
import { NO_HOST } from "./compile/context";
import { runProgram } from "./compile/run";
import { problemAt } from "./diagnostics";
import { isWholeProgram, type Libraries } from "./kind";
import type { Execution, Host, Library } from "./library";
import { MAX_REPORTED_ERRORS } from "./limits";
import { machine } from "./runtime/machine";
import { withMachine } from "./runtime/session";
import { withPlainNames } from "./std/blame";
import { processState } from "./std/process";
import { ProjectSource } from "./text/source";
import { Translation } from "./translation";

export interface Environment extends Libraries {
  /** Called once, before anything runs, and also for a program that is rejected. */
  host(whole: boolean): Host;
  /** The indices of the files to compile. Without it, the project's `units`, or else every source. */
  sources?: readonly number[];
}

/** Its `output` is both streams, in the order in which a terminal shows them. */
export interface ProjectExecution extends Execution {
  /** It is a whole program, and has none of playground.h. */
  whole: boolean;
  stdout: string;
  stderr: string;
  /** Where it has finished. */
  exitCode?: number;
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

/** Compiles a project and, if it has no errors, runs it. */
export function executeProject(project: Project, environment: Environment): ProjectExecution {
  const translation = new Translation(project, environment.sources);
  const problems: Problem[] = [];
  let status: Execution["status"] = "rejected";
  let last: Problem | undefined;
  let whole = false;
  try {
    whole = isWholeProgram(translation, environment);
  } catch (error) {
    last = internalProblem(error);
  }
  const host = environment.host(whole);
  return withMachine(new ProjectSource(project), () => {
    processState().surroundings = host.surroundings;
    try {
      const library = whole ? environment.whole : environment.snippet;
      const code = last ? undefined : translation.compile(library, whole, host, problems);
      if (code) {
        status = "stopped";
        last = runProgram(code);
        if (!last) status = "finished";
      } else if (!problems.some(({ severity }) => severity === "error")) throw new Error("rejected without a reason");
    } catch (error) {
      last ??= internalProblem(error);
    }
    const { stdout, stderr, exitCode } = processState();
    return {
      status,
      problems: [...shortened(problems), ...(last ? [last] : [])].map((problem) => ({
        ...problem,
        message: withPlainNames(problem.message),
      })),
      output: machine.output,
      whole,
      stdout,
      stderr,
      ...(status === "finished" && { exitCode }),
    };
  });
}

/** Whether the project has no compile error. Nothing runs. */
export function projectCompiles(project: Project, environment: Omit<Environment, "host">): boolean {
  const translation = new Translation(project, environment.sources);
  const whole = isWholeProgram(translation, environment);
  const library = whole ? environment.whole : environment.snippet;
  return withMachine(new ProjectSource(project), () => !!translation.compile(library, whole, NO_HOST, []));
}

/** As `executeProject`, for a text that is a snippet whatever it holds. */
export function execute(text: string, library: Library, host: Host): Execution {
  const { status, problems, output } = executeProject(snippetProject(text), {
    snippet: library,
    whole: library,
    host: () => host,
  });
  return { status, problems, output };
}

export const compiles = (text: string, library: Library) =>
  projectCompiles(snippetProject(text), { snippet: library, whole: library });
