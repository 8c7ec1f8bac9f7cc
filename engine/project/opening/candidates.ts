// The files of a project that a path could mean, the likeliest first.
import {
  fileKind,
  folderOf,
  nameOf,
  type Project,
  type ShaderStage,
  shaderStage,
  stageNamed,
  wordsOf,
} from "../../files";
import { isInside, sharedDepth, stepsOf } from "../paths";
import { entryOf } from "../programs";
import { scriptedShaders } from "./scripts";

export interface Candidate {
  index: number;
  /** Set where the file is GLSL and its SPIR-V is meant. */
  stage?: ShaderStage;
}

/** How a name fits, from the worst to the best. */
enum Fit {
  /** `vert.spv` for any vertex shader. */
  Stage,
  /** `blur.spv` for `blur.comp`. */
  Stem,
  /** The same name in other capitals, as Windows and macOS allow. */
  Capitals,
  Name,
  /** `lit_vert.spv` for `lit.vert`. The source beats a compiled file beside it, or edits would have no effect. */
  StemAndStage,
  SourceName,
  Scripted,
}

const INITIALS: Record<string, ShaderStage> = { v: "vert", f: "frag" };

/** A shader's name without its stage and the words that say nothing, and that stage. */
export function splitShaderName(path: string): { stem: string; stage?: ShaderStage } {
  const words = wordsOf(path).filter((word) => !/^(spv|spirv|sprv|glsl)$/.test(word));
  // Words that were run together, as in `skyvert`.
  const joined = words.some(stageNamed) ? undefined : words.at(-1)?.match(/^(.+?)(vert|frag|comp)(?:ex|ment|ute)?$/);
  if (joined) words.splice(-1, 1, joined[1], joined[2]);
  const initial = words.some(stageNamed) ? -1 : words.findLastIndex((word) => Object.hasOwn(INITIALS, word));
  if (initial >= 0 && words.length > 1) words[initial] = INITIALS[words[initial]];
  const at = words.findLastIndex(stageNamed);
  const stem = words.filter((word, index) => index !== at && word !== "shader").join("");
  return { stem, stage: stageNamed(words[at] ?? "") };
}

function fitOfShader(source: string, stage: ShaderStage, opened: string): Fit | undefined {
  const bare = opened.replace(/\.\w+$/, "").toLowerCase();
  if (bare === nameOf(source).toLowerCase()) return Fit.SourceName;
  const wanted = splitShaderName(opened);
  const { stem } = splitShaderName(source);
  if (wanted.stage === stage && wanted.stem === stem) return Fit.StemAndStage;
  if (nameOf(source).toLowerCase().startsWith(`${bare}.`) || (!wanted.stage && wanted.stem === stem)) return Fit.Stem;
  return wanted.stage === stage && wanted.stem === "" ? Fit.Stage : undefined;
}

function sharedEnd(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count)?.toLowerCase() === b.at(-1 - count)?.toLowerCase()) count++;
  return count;
}

const endsAlike = (a: readonly string[], b: readonly string[]) =>
  a.length > 0 && b.length > 0 && sharedEnd(a, b) === Math.min(a.length, b.length);

/** Whether the opened folders could be the file's, seen from some working directory. */
export const foldersAgree = (opened: readonly string[], path: string): boolean =>
  sharedEnd(opened.slice(0, -1), path.split("/").slice(0, -1)) === opened.length - 1;

/** In a numbered course, a chapter uses the last shader whose number is not above its own. */
function chapterRank(source: string, entry: string): number {
  if (splitShaderName(source).stem === splitShaderName(entry.replace(/\.\w+$/, "")).stem) return 0;
  const [shader, chapter] = [source, entry].map((path) => Number.parseInt(nameOf(path), 10));
  return shader <= chapter ? shader - chapter : -Number.MAX_SAFE_INTEGER;
}

function compare(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : b[at] - a[at];
}

/** The best candidates: one where the path is clear, several where it is not. */
export function bestCandidates(project: Project, written: string): Candidate[] {
  const { steps } = stepsOf(written);
  const name = steps.at(-1);
  if (name === undefined) return [];
  const entry = entryOf(project) ?? "";
  const wantsSpirv = fileKind(name) === "spirv";
  const scripted = wantsSpirv ? scriptedShaders(project).filter(({ output }) => endsAlike(output, steps)) : [];
  const hasCompiled = project.files.some(({ path }) => nameOf(path) === name);

  function fitOf(path: string): { fit?: Fit; stage?: ShaderStage } {
    if (nameOf(path) === name) return { fit: Fit.Name };
    if (nameOf(path).toLowerCase() === name?.toLowerCase()) return { fit: Fit.Capitals };
    if (!wantsSpirv) return {};
    const command = scripted.find(
      ({ script, source }) => isInside(path, folderOf(script)) && endsAlike(source, path.split("/")),
    );
    const stage = command?.stage ?? shaderStage(path);
    if (!stage) return {};
    const fit = command ? Fit.Scripted : fitOfShader(path, stage, name ?? "");
    const isAlone = () =>
      project.files.filter((file) => folderOf(file.path) === folderOf(path) && shaderStage(file.path) === stage)
        .length === 1;
    return { stage, fit: fit === Fit.Stage && hasCompiled && isAlone() ? Fit.StemAndStage : fit };
  }

  const ranked = project.files.flatMap(({ path }, index) => {
    const { fit, stage } = fitOf(path);
    if (fit === undefined) return [];
    const folders = path.split("/").slice(0, -1);
    const rank = [
      // A source that surely fits beats its compiled copy wherever that lies, such as in a build folder.
      Number(fit >= Fit.StemAndStage || (stage !== undefined && !hasCompiled) || !wantsSpirv),
      sharedEnd(steps.slice(0, -1), folders),
      sharedDepth(path, entry),
      fit,
      -folders.length,
      fit === Fit.Stage ? chapterRank(path, entry) : 0,
    ];
    return [{ index, stage, rank }];
  });
  ranked.sort((a, b) => compare(a.rank, b.rank));
  return ranked.filter(({ rank }) => compare(rank, ranked[0].rank) === 0).map(({ index, stage }) => ({ index, stage }));
}
