// The engine's door: a project in, plain data out.

import { QuickFixes } from "./editing/fixes/quickFixes";
import { fileKind, type Project, snippetProject } from "./files";
import { executeProject } from "./language/execute";
import { givenShaderIn } from "./libraries/playground/shaders";
import { loadPictureDecoders } from "./libraries/stbImage/stbImage";
import { located } from "./located";
import type { Problem } from "./problem";
import { configure } from "./project/configure";
import { exceededLimit, type Refusal } from "./project/limits";
import type { RunResult } from "./result";
import { type Report, Setting } from "./setting";
import { loadCompiler } from "./shaders/glsl/compile";
import { DEFAULT_FRAMES } from "./vulkan/present/display";

export interface RunOptions {
  /** After how many presents a whole program's window wants to close. */
  frames?: number;
  /** What a snippet's `pgTime` returns. */
  time?: number;
}

/** Loads what the project needs beyond the engine itself. Await it before `runProject`. */
export async function prepare({ files }: Project): Promise<void> {
  const compiles = files.some((file) => fileKind(file.path) === "shader" && !givenShaderIn(file));
  const decodes = files.some(({ content }) => typeof content === "string" && content.includes("stbi_"));
  await Promise.all([compiles && loadCompiler(), decodes && loadPictureDecoders()]);
}

function refuse(project: Project, refusal: Refusal): RunResult {
  const span = { line: 1, column: 1, endLine: 1, endColumn: 2 };
  const problem: Problem = { ...refusal, severity: "error", span, count: 1 };
  const nothing = { status: "rejected", output: "", stdout: "", stderr: "", whole: false } as const;
  const { result } = new Setting(project).report({ ...nothing, problems: [], tokens: [] }, true);
  return { ...result, problems: [located(problem, [], result.paths)] };
}

function execute(project: Project, { frames = DEFAULT_FRAMES, time }: RunOptions): Report {
  const setting = new Setting(project);
  Object.assign(setting.display, { frames, time });
  return setting.report(executeProject(project, setting.environment));
}

export function runProject(given: Project, options: RunOptions = {}): RunResult {
  const refusal = exceededLimit(given);
  if (refusal) return refuse(given, refusal);
  const project = configure(given);
  const { findings, result } = execute(project, options);
  const fixes = new QuickFixes(project, result.whole, findings, (other) => execute(other, options).findings);
  const problems = findings.map((finding) => {
    const { remedies, callers = [], ...problem } = finding;
    return located(remedies?.length ? { ...problem, quickFixes: fixes.for(finding) } : problem, callers, result.paths);
  });
  return { ...result, problems };
}

export const run = (text: string): RunResult => runProject(snippetProject(text));
