// From a project's sources to code that can run.
import { fileKind, type Project } from "../files";
import type { Problem } from "../problem";
import { Context } from "./compile/context";
import type { Code } from "./compile/functions";
import { libraryNames } from "./compile/libraryNames";
import { compileProgram, compileUnits, findMain } from "./compile/program";
import { isStackOverflow } from "./compile/run";
import { CompiledProgram } from "./compiled";
import { CompileError, problemAt, reject, TooManyErrors } from "./diagnostics";
import type { Library } from "./library";
import { MAX_REPORTED_ERRORS, PROGRAM_LIMITS } from "./limits";
import { parseUnit, type Unit } from "./parse";
import { type Preprocessed, preprocess, startOfFile } from "./preprocessing";
import { machine } from "./runtime/machine";
import { blameUser } from "./std/blame";
import { attachHeaders } from "./std/namespaces";
import { processState } from "./std/process";
import { Includes } from "./text/includes";
import type { Token } from "./text/lexer";
import { ProjectSource, TEXT_START } from "./text/source";

/** A header says the same in each unit that includes it. */
const distinct = (problems: Problem[]) => [
  ...new Map(problems.map((each) => [`${each.id} ${each.span.line}:${each.span.column}`, each])).values(),
];

/** The last whole program that compiled, in the form that can pause and in the other. */
const programs = new Map<boolean, { context: Context; program: CompiledProgram }>();

/** The next run compiles everything afresh. */
export const forgetPrograms = () => programs.clear();

export class Translation {
  readonly source: ProjectSource;
  readonly sources: readonly number[];
  /** Its code can pause between frames. */
  pausable = false;
  /** Of each source that `compile` has preprocessed. */
  tokens: (readonly Token[])[] = [];
  private asWhole?: Preprocessed;

  constructor(project: Project, sources?: readonly number[]) {
    this.source = new ProjectSource(project);
    this.sources =
      sources ??
      project.units ??
      project.files.flatMap(({ path }, index) => (fileKind(path) === "source" ? index : []));
  }

  /** Those of the first source as a whole program; where its directives fail, as they are written. */
  firstTokens(library: Library): readonly Token[] {
    const { units, failure } = this.preprocessed(library, true);
    if (units.length || failure?.id === "PG-limit-source") return units[0]?.tokens ?? [];
    return new Includes(this.source).tokensOf(this.sources[0]);
  }

  /** The statements of each source, with all that it includes. */
  syntax(library: Library, whole: boolean): Unit["statements"][] {
    const names = libraryNames(library);
    return this.preprocessed(library, whole).units.map((unit) => parseUnit(unit, names.library).statements);
  }

  /** Needs a fresh machine. What is wrong is added to `problems`. */
  compile(library: Library, whole: boolean, problems: Problem[]): Code | undefined {
    if (whole) Object.assign(machine, { limits: PROGRAM_LIMITS, steps: PROGRAM_LIMITS.steps });
    const preprocessed = this.preprocessed(library, whole);
    const { absent, spare, failure } = preprocessed;
    this.tokens = preprocessed.units.map(({ tokens }) => tokens);
    // Without its header, nothing else that we could say of a program would be its own fault.
    const obstacles = absent.length ? absent : failure ? [failure] : [];
    problems.push(...obstacles);
    if (obstacles.length) return undefined;
    const code = this.link(preprocessed, library, whole, problems);
    const unknown = spare.length ? problems.find(({ id }) => id === "PG-unknown-name") : undefined;
    // A snippet's includes mean little, so its unknown name may well be a slip.
    if (unknown && !whole) problems.push(...spare);
    else if (unknown) {
      const clue = `${this.source.quote(unknown.span)} on line ${unknown.span.line} is not declared, and may come from there.`;
      problems.splice(0, problems.length, ...spare.map((each) => ({ ...each, message: `${each.message} ${clue}` })));
    }
    return code;
  }

  private preprocessed(library: Library, whole: boolean): Preprocessed {
    const expand = () => preprocess(this.source, this.sources, libraryNames(library).library, whole);
    if (!whole) return expand();
    this.asWhole ??= expand();
    return this.asWhole;
  }

  private link(preprocessed: Preprocessed, library: Library, whole: boolean, problems: Problem[]) {
    const names = libraryNames(library);
    let context: Context | undefined;
    try {
      const parsed = preprocessed.units.map((unit) => parseUnit(unit, names.library));
      const warnings = preprocessed.units.flatMap((unit) => unit.warnings);
      const found = distinct([...warnings, ...parsed.flatMap((unit) => unit.problems)]);
      problems.push(...found.slice(0, 10 * MAX_REPORTED_ERRORS));
      if (found.some(({ id }) => id === "PG-syntax")) return undefined;
      const hasMain = ({ statements }: Unit) => Number(!!findMain(statements));
      const units = parsed.toSorted((a, b) => hasMain(a) - hasMain(b));
      const suspects = new Set(units.flatMap((unit) => [...unit.suspects]));
      if (units.length > 1 && !units.some(hasMain) && !suspects.has("main")) {
        const message = "None of the project's sources defines `main`, so there is nothing to start from.";
        const start = startOfFile(this.source, this.sources[0]);
        reject("PG-unknown-name", start, message, { fix: "Add `int main() { … }`." });
      }
      processState().catches = units.some(({ catches }) => catches);
      const failed = found.some(({ severity }) => severity === "error");
      const kept = programs.get(this.pausable);
      if (whole && !failed && kept?.context.library === names) {
        context = kept.context;
        const updated = kept.program.update(units, problems);
        if (updated) return updated.code;
      }
      const first = problems.length;
      context = new Context(machine.source, names, suspects, problems);
      Object.assign(context, { failed, pausable: this.pausable });
      attachHeaders(context);
      context.macroNames = [...new Set(units.flatMap(({ macros }) => macros))];
      const code = whole ? compileUnits(context, units) : compileProgram(context, units[0].statements);
      if (context.failed) return undefined;
      if (whole && units.some(hasMain))
        programs.set(this.pausable, {
          context,
          program: new CompiledProgram(context, code, units, problems.slice(first)),
        });
      return code;
    } catch (error) {
      if (error instanceof CompileError && error.problem)
        problems.push(blameUser(error.problem, context?.statement ?? TEXT_START, machine.source));
      else if (isStackOverflow(error))
        problems.push(problemAt("PG-limit-nesting", TEXT_START, "The program is nested too deeply to compile."));
      else if (!(error instanceof TooManyErrors)) throw error;
      return undefined;
    }
  }
}
