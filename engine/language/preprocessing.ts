// From a project's sources to the tokens of its translation units.
import { MAX_SOURCE_BYTES } from "../limits";
import type { Problem, Span } from "../problem";
import { CompileError, reject } from "./diagnostics";
import type { Library } from "./library";
import { MAX_PROGRAM_BYTES } from "./limits";
import { Includes } from "./text/includes";
import { isPlatform, VULKAN_HPP } from "./text/knownHeaders";
import type { Token } from "./text/lexer";
import type { Language } from "./text/predefined";
import { Preprocessor } from "./text/preprocessor";
import { type ProjectSource, TEXT_START } from "./text/source";

/** A source file with all that it includes. The same object for as long as none of those files changes. */
export interface ExpandedUnit {
  /** Of the source file. */
  index: number;
  language: Language;
  tokens: Token[];
  /** The names of its own, but for glm's options where they come too late. */
  macros: string[];
  warnings: Problem[];
  catches: boolean;
  /** The text of each file that went into it. */
  texts: Map<number, string>;
  /** What it counts towards the limit on tokens. */
  cost: number;
}

export interface Preprocessed {
  units: ExpandedUnit[];
  /** About headers that are not there. */
  absent: Problem[];
  /** About headers that are not there, and may not be needed. */
  spare: Problem[];
  /** What ended the work early. */
  failure?: Problem;
}

const FOLLOWS_GLM_OPTIONS = /^(perspective|ortho|frustum|lookAt|(un)?project|infinitePerspective)/i;

const isLongerThan = (text: string, bytes: number) =>
  text.length > bytes || (text.length * 3 > bytes && new TextEncoder().encode(text).length > bytes);

const namesVulkanHpp = (tokens: readonly Token[]) =>
  tokens.some(
    ({ text }, index) => text === "vk" && (tokens[index + 1].text === "::" || tokens[index - 1]?.text === "namespace"),
  );

export function startOfFile(source: ProjectSource, index: number): Span {
  const line = source.file(index).firstLine;
  return { ...TEXT_START, line, endLine: line };
}

function checkSize(source: ProjectSource, index: number, whole: boolean) {
  const [bytes, size] = whole
    ? [MAX_PROGRAM_BYTES, `${MAX_PROGRAM_BYTES / 2 ** 20} MiB`]
    : [MAX_SOURCE_BYTES, `${MAX_SOURCE_BYTES / 1024} KiB`];
  if (!isLongerThan(source.file(index).text, bytes)) return;
  const what = whole ? "This file" : "The program";
  reject("PG-limit-source", startOfFile(source, index), `${what} is longer than ${size}, which is the limit.`);
}

function expand(source: ProjectSource, includes: Includes, index: number, library: Library, whole: boolean) {
  checkSize(source, index, whole);
  const { defines, forcedIncludes } = source.project;
  const language: Language = includes.pathOf(index).endsWith(".c") ? "c" : "c++";
  const preprocessor = new Preprocessor(library, { language, includes, whole, defines });
  const { tokenCount } = includes;
  const texts = includes.beginUnit();
  // CMake's precompiled headers are C++, unless the whole project is C.
  const hasCxx = source.project.units?.some((unit) => !includes.pathOf(unit).endsWith(".c"));
  const forced = language === "c" && hasCxx ? [] : forcedIncludes;
  const tokens = preprocessor.run(includes.tokensOf(index), false, forced);
  const names = preprocessor.definedNames().filter((name) => !name.startsWith("GLM_"));
  const optionsMatter = !whole || tokens.some(({ text }) => FOLLOWS_GLM_OPTIONS.test(text));
  return {
    index,
    language,
    tokens,
    texts,
    macros: [...names, ...(preprocessor.glmOptions ?? [])],
    warnings: [...preprocessor.warnings, ...(optionsMatter ? preprocessor.lateOptions : [])],
    catches: tokens.some(({ text }) => text === "catch"),
    cost: includes.tokenCount - tokenCount,
  };
}

/** Of the last whole program that had all its headers. */
let last: { library: Library; setting: string; units: Map<number, ExpandedUnit> } | undefined;

export function preprocess(source: ProjectSource, sources: readonly number[], library: Library, whole: boolean) {
  const includes = new Includes(source);
  const { files, defines, forcedIncludes } = source.project;
  const setting = JSON.stringify([files.map(({ path }) => path), defines, forcedIncludes]);
  const earlier = whole && last?.library === library && last.setting === setting ? last.units : undefined;
  const result: Preprocessed = { units: [], absent: [], spare: [] };
  try {
    if (sources.length === 0)
      reject("PG-missing-file", TEXT_START, "The project has no C or C++ source file.", { fix: "Add a `main.cpp`." });
    for (const index of sources) {
      const unit = earlier?.get(index);
      const isCurrent = unit && [...unit.texts].every(([file, text]) => source.file(file).text === text);
      if (isCurrent) includes.charge(unit.cost - 1, startOfFile(source, index));
      result.units.push(isCurrent ? unit : expand(source, includes, index, library, whole));
    }
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    result.failure = error.problem;
  }
  if (whole && !result.failure && includes.problems.size === 0)
    last = { library, setting, units: new Map(result.units.map((unit) => [unit.index, unit])) };
  // Many include Vulkan-Hpp and use only the C API, which it includes.
  if (includes.problems.has(VULKAN_HPP) && !result.units.some(({ tokens }) => namesVulkanHpp(tokens)))
    includes.problems.delete(VULKAN_HPP);
  for (const [name, problem] of includes.problems)
    (whole && !isPlatform(name) ? result.absent : result.spare).push(problem);
  return result;
}
