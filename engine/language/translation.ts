// From a project's sources to code that can run.
import { fileKind, type Project } from "../files";
import { MAX_SOURCE_BYTES } from "../limits";
import type { Problem, Span } from "../problem";
import { Context } from "./compile/context";
import type { Code } from "./compile/functions";
import { libraryNames } from "./compile/libraryNames";
import { compileProgram, compileUnits, findMain } from "./compile/program";
import { isStackOverflow } from "./compile/run";
import { CompileError, problemAt, reject, TooManyErrors } from "./diagnostics";
import type { Host, Library } from "./library";
import { MAX_PROGRAM_BYTES, MAX_REPORTED_ERRORS, PROGRAM_LIMITS } from "./limits";
import { parseExpanded, type Unit } from "./parse";
import { machine } from "./runtime/machine";
import { blameUser } from "./std/blame";
import { attachHeaders } from "./std/namespaces";
import { processState } from "./std/process";
import { Includes } from "./text/includes";
import { isPlatform, VULKAN_HPP } from "./text/knownHeaders";
import type { Token } from "./text/lexer";
import type { Language } from "./text/predefined";
import { Preprocessor } from "./text/preprocessor";
import { ProjectSource, TEXT_START } from "./text/source";

const isLongerThan = (text: string, bytes: number) =>
  text.length > bytes || (text.length * 3 > bytes && new TextEncoder().encode(text).length > bytes);

interface Preprocessed {
  units: { path: string; language: Language; tokens: Token[]; macros: string[] }[];
  warnings: Problem[];
  /** About headers that are not there. */
  absent: Problem[];
  /** About headers that are not there, and may not be needed. */
  spare: Problem[];
  /** What ended the work early. */
  failure?: Problem;
}

const FOLLOWS_GLM_OPTIONS = /^(perspective|ortho|frustum|lookAt|(un)?project|infinitePerspective)/i;

const namesVulkanHpp = (tokens: readonly Token[]) =>
  tokens.some(
    ({ text }, index) => text === "vk" && (tokens[index + 1].text === "::" || tokens[index - 1]?.text === "namespace"),
  );

/** A header says the same in each unit that includes it. */
const distinct = (problems: Problem[]) => [
  ...new Map(problems.map((each) => [`${each.id} ${each.span.line}:${each.span.column}`, each])).values(),
];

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
    return this.preprocessed(library, whole).units.map(
      ({ tokens, language }) => parseExpanded(tokens, names.library, language).statements,
    );
  }

  /** Needs a fresh machine. What is wrong is added to `problems`. */
  compile(library: Library, whole: boolean, host: Host, problems: Problem[]): Code | undefined {
    if (whole) Object.assign(machine, { limits: PROGRAM_LIMITS, steps: PROGRAM_LIMITS.steps });
    const preprocessed = this.preprocessed(library, whole);
    const { absent, spare, failure } = preprocessed;
    this.tokens = preprocessed.units.map(({ tokens }) => tokens);
    // Without its header, nothing else that we could say of a program would be its own fault.
    const obstacles = absent.length ? absent : failure ? [failure] : [];
    problems.push(...obstacles);
    if (obstacles.length) return undefined;
    const code = this.link(preprocessed, library, whole, host, problems);
    const unknown = spare.length ? problems.find(({ id }) => id === "PG-unknown-name") : undefined;
    // A snippet's includes mean little, so its unknown name may well be a slip.
    if (unknown && !whole) problems.push(...spare);
    else if (unknown) {
      const clue = `${this.source.quote(unknown.span)} on line ${unknown.span.line} is not declared, and may come from there.`;
      problems.splice(0, problems.length, ...spare.map((each) => ({ ...each, message: `${each.message} ${clue}` })));
    }
    return code;
  }

  private startOf(index: number): Span {
    const line = this.source.file(index).firstLine;
    return { ...TEXT_START, line, endLine: line };
  }

  private preprocessed(library: Library, whole: boolean): Preprocessed {
    if (!whole) return this.preprocess(library, false);
    this.asWhole ??= this.preprocess(library, true);
    return this.asWhole;
  }

  private checkSize(index: number, whole: boolean) {
    const [bytes, size] = whole
      ? [MAX_PROGRAM_BYTES, `${MAX_PROGRAM_BYTES / 2 ** 20} MiB`]
      : [MAX_SOURCE_BYTES, `${MAX_SOURCE_BYTES / 1024} KiB`];
    if (!isLongerThan(this.source.file(index).text, bytes)) return;
    const what = whole ? "This file" : "The program";
    reject("PG-limit-source", this.startOf(index), `${what} is longer than ${size}, which is the limit.`);
  }

  private preprocess(library: Library, whole: boolean): Preprocessed {
    const includes = new Includes(this.source);
    const { defines } = this.source.project;
    const result: Preprocessed = { units: [], warnings: [], absent: [], spare: [] };
    try {
      if (this.sources.length === 0) {
        reject("PG-missing-file", TEXT_START, "The project has no C or C++ source file.", { fix: "Add a `main.cpp`." });
      }
      for (const index of this.sources) {
        this.checkSize(index, whole);
        const path = includes.pathOf(index);
        const language = path.endsWith(".c") ? "c" : "c++";
        const preprocessor = new Preprocessor(libraryNames(library).library, { language, includes, whole, defines });
        const tokens = preprocessor.run(includes.tokensOf(index));
        const names = preprocessor.definedNames().filter((name) => !name.startsWith("GLM_"));
        result.units.push({ path, language, tokens, macros: [...names, ...(preprocessor.glmOptions ?? [])] });
        result.warnings.push(...preprocessor.warnings);
        if (!whole || tokens.some(({ text }) => FOLLOWS_GLM_OPTIONS.test(text)))
          result.warnings.push(...preprocessor.lateOptions);
      }
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      result.failure = error.problem;
    }
    // Many include Vulkan-Hpp and use only the C API, which it includes.
    if (!result.units.some(({ tokens }) => namesVulkanHpp(tokens))) includes.problems.delete(VULKAN_HPP);
    for (const [name, problem] of includes.problems)
      (whole && !isPlatform(name) ? result.absent : result.spare).push(problem);
    return result;
  }

  private link(preprocessed: Preprocessed, library: Library, whole: boolean, host: Host, problems: Problem[]) {
    const names = libraryNames(library);
    let context: Context | undefined;
    try {
      const parsed = preprocessed.units.map(({ tokens, ...unit }) => ({
        ...unit,
        ...parseExpanded(tokens, names.library, unit.language),
      }));
      const found = distinct([...preprocessed.warnings, ...parsed.flatMap((unit) => unit.problems)]);
      problems.push(...found.slice(0, 10 * MAX_REPORTED_ERRORS));
      if (found.some(({ id }) => id === "PG-syntax")) return undefined;
      const hasMain = ({ statements }: Unit) => Number(!!findMain(statements));
      const units: Unit[] = parsed.toSorted((a, b) => hasMain(a) - hasMain(b));
      const suspects = new Set(units.flatMap((unit) => [...unit.suspects]));
      if (units.length > 1 && !units.some(hasMain) && !suspects.has("main")) {
        const message = "None of the project's sources defines `main`, so there is nothing to start from.";
        reject("PG-unknown-name", this.startOf(this.sources[0]), message, { fix: "Add `int main() { … }`." });
      }
      context = new Context(machine.source, names, host, suspects, problems);
      context.pausable = this.pausable;
      attachHeaders(context);
      processState().catches = preprocessed.units.some(({ tokens }) => tokens.some(({ text }) => text === "catch"));
      context.macroNames = [...new Set(units.flatMap(({ macros }) => macros))];
      context.failed = found.some(({ severity }) => severity === "error");
      const code = whole ? compileUnits(context, units) : compileProgram(context, units[0].statements);
      return context.failed ? undefined : code;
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
