// The language's door: a project in, its problems and its output out.
import { type Project, snippetProject } from "../files";
import type { Problem } from "../problem";
import { programRunner } from "./compile/run";
import { problemAt } from "./diagnostics";
import { isWholeProgram, type Libraries } from "./kind";
import type { Execution, Host, Library } from "./library";
import { MAX_REPORTED_ERRORS } from "./limits";
import { machine } from "./runtime/machine";
import { rewind } from "./runtime/pause";
import { MachineSession, withMachine } from "./runtime/session";
import { retireThreads } from "./runtime/threads";
import { withPlainNames } from "./std/blame";
import { processState } from "./std/process";
import { ProjectSource } from "./text/source";
import { forgetPrograms, Translation } from "./translation";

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
  /** Of each source, after preprocessing. */
  tokens: Translation["tokens"];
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

/** What a program did from one pause to the next. Its output is that of this stretch alone. */
export interface Stretch extends Omit<ProjectExecution, "status"> {
  status: Execution["status"] | "paused";
}

/** A run that pauses where a library asks for it. Compiling or running anything else ends it. */
export interface PausableRun {
  /** Runs to the next pause or to the end, with the steps, the output and the threads of a whole run to spend. */
  resume(): Stretch;
  stop(): void;
}

class Run implements PausableRun {
  private readonly problems: Problem[] = [];
  private readonly session: MachineSession;
  private readonly translation: Translation;
  private whole = false;
  private runOn?: ReturnType<typeof programRunner>;
  private last?: Problem;
  private status: Stretch["status"] = "rejected";

  constructor(project: Project, environment: Environment, pausable: boolean) {
    const translation = new Translation(project, environment.sources);
    translation.pausable = pausable;
    this.translation = translation;
    this.guarded(() => {
      this.whole = isWholeProgram(translation, environment);
    });
    const { whole, problems } = this;
    const host = environment.host(whole);
    this.session = new MachineSession(new ProjectSource(project));
    processState().host = host;
    this.guarded(() => {
      const code = translation.compile(whole ? environment.whole : environment.snippet, whole, problems);
      if (!code && !problems.some(({ severity }) => severity === "error")) throw new Error("rejected without a reason");
      this.runOn = code && programRunner(code);
    });
  }

  private guarded(work: () => void) {
    try {
      if (!this.last) work();
    } catch (error) {
      this.last = internalProblem(error);
    }
  }

  private renew() {
    machine.output = "";
    Object.assign(processState(), { stdout: "", stderr: "" });
    retireThreads();
    rewind();
  }

  resume(): Stretch {
    if (!this.session.isOpen) throw new Error("This run has ended, or another has taken the machine.");
    if (this.status === "paused") this.renew();
    this.guarded(() => {
      if (!this.runOn) return;
      this.status = "stopped";
      const outcome = this.runOn();
      if (typeof outcome === "string") this.status = outcome;
      else this.last = outcome;
    });
    const { status, whole, last } = this;
    const { stdout, stderr, exitCode } = processState();
    const { output } = machine;
    if (status !== "paused") this.stop();
    // These can strike anywhere, also halfway through something that the code prepares on first use.
    if (last && /^PG-(internal|limit-depth|limit-memory)$/.test(last.id)) forgetPrograms();
    const problems = [...shortened(this.problems), ...(last ? [last] : [])].map((problem) => ({
      ...problem,
      message: withPlainNames(problem.message),
    }));
    const { tokens } = this.translation;
    return { status, problems, output, whole, tokens, stdout, stderr, ...(status === "finished" && { exitCode }) };
  }

  stop() {
    this.session.close();
  }
}

/** Compiles a project. Nothing runs until `resume`. */
export const startProject = (project: Project, environment: Environment): PausableRun =>
  new Run(project, environment, true);

/** Compiles a project and, if it has no errors, runs it. */
export const executeProject = (project: Project, environment: Environment) =>
  new Run(project, environment, false).resume() as ProjectExecution;

/** Whether the project has no compile error. Nothing runs. */
export function projectCompiles(project: Project, environment: Omit<Environment, "host">): boolean {
  const translation = new Translation(project, environment.sources);
  const whole = isWholeProgram(translation, environment);
  const library = whole ? environment.whole : environment.snippet;
  return withMachine(new ProjectSource(project), () => !!translation.compile(library, whole, []));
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
