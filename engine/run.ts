// The engine's door: a project in, plain data out.

import { QuickFixes } from "./editing/fixes/quickFixes";
import { explainBlankDraws } from "./explain/blank";
import { fileKind, type Project, snippetProject } from "./files";
import { executeProject, type ProjectExecution } from "./language/execute";
import { LibraryHost } from "./libraries/host";
import { LIBRARIES } from "./libraries/library";
import { Given } from "./libraries/playground/given";
import { givenShaderIn } from "./libraries/playground/shaders";
import { loadPictureDecoders } from "./libraries/stbImage/stbImage";
import { located } from "./located";
import type { Problem } from "./problem";
import { configure } from "./project/configure";
import { exceededLimit } from "./project/limits";
import type { Finding } from "./remedy";
import type { RunResult } from "./result";
import { loadCompiler } from "./shaders/glsl/compile";
import { ProjectSurroundings } from "./surroundings";
import { FEATURES } from "./vulkan/device/device";
import { DEFAULT_FRAMES, Display } from "./vulkan/present/display";
import { FRAME_LIMIT } from "./vulkan/present/swapchain";
import { Execution } from "./vulkan/sync/work";
import { createModel, outcomeOf, withdrawGivenDevice } from "./vulkan/vulkan";

export interface RunOptions {
  /** After how many presents a whole program's window wants to close. */
  frames?: number;
  /** What a snippet's `pgTime` returns. */
  time?: number;
}

const SEVERITY_ORDER = { error: 0, warning: 1, hint: 2 };

const byPlace = (a: Problem | Finding, b: Problem | Finding) =>
  a.span.line - b.span.line || SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] || a.span.column - b.span.column;

/** Loads what the project needs beyond the engine itself. Await it before `runProject`. */
export async function prepare({ files }: Project): Promise<void> {
  const compiles = files.some((file) => fileKind(file.path) === "shader" && !givenShaderIn(file));
  const decodes = files.some(({ content }) => typeof content === "string" && content.includes("stbi_"));
  await Promise.all([compiles && loadCompiler(), decodes && loadPictureDecoders()]);
}

function refused(project: Project): ProjectExecution | undefined {
  const refusal = exceededLimit(project);
  if (!refusal) return undefined;
  const span = { line: 1, column: 1, endLine: 1, endColumn: 2 };
  const problems: Problem[] = [{ ...refusal, severity: "error", span, count: 1 }];
  return { status: "rejected", problems, output: "", stdout: "", stderr: "", whole: false };
}

/** A loop that never ends is no mistake, though the playground has to stop it. */
const softened = (problem: Problem): Problem =>
  problem.id === FRAME_LIMIT ? { ...problem, severity: "warning" } : problem;

/** A run whose problems are still in the engine's lines, and without their quick fixes. */
function execute(given: Project, { frames = DEFAULT_FRAMES, time }: RunOptions) {
  const refusal = refused(given);
  const project = refusal ? given : configure(given);
  const paths = project.files.map(({ path }) => path);
  const model = createModel();
  const display = model.of(Display);
  display.frames = frames;
  display.time = time;
  const surroundings = new ProjectSurroundings(project, () => display.readClock());
  const host = (whole: boolean) => {
    if (whole) withdrawGivenDevice(model);
    return new LibraryHost(model, surroundings, paths);
  };
  const execution = refusal ?? executeProject(project, { ...LIBRARIES, host, sources: project.units });
  const { status, whole, output, stdout, stderr, exitCode } = execution;

  const { findings, timeline, knobs, invalidDraws } = outcomeOf(model, status === "finished");
  const { scene, problems: gpuProblems } = model.of(Execution).gpu.finish(whole ? undefined : model.of(Given).screen);
  const problems: Finding[] = [
    ...(refusal
      ? refusal.problems
      : surroundings.explain(execution.problems, status !== "finished" || Boolean(exitCode))
    ).map(softened),
    ...gpuProblems,
    // A draw that was left out can make a later one blank; that is a consequence, not a cause.
    ...(status === "finished" && invalidDraws === 0 ? explainBlankDraws(scene) : []),
  ].map(({ callers: _, ...problem }) => problem);
  const { device } = model;
  const { window } = display;
  const result: Omit<RunResult, "problems"> = {
    status,
    whole,
    paths,
    output,
    standardOutput: stdout,
    errorOutput: stderr,
    exitCode,
    window: window && { width: window.width, height: window.height, title: window.title },
    frames: display.presents,
    playable: whole ? display.presents > 1 : display.clockWasRead,
    opened: [...surroundings.opened],
    timeline,
    scene,
    knobs,
    device: { apiVersion: device.version, features: [...device.features].filter((name) => whole || name in FEATURES) },
    invalidDraws,
  };
  return { project, findings: [...findings, ...problems].sort(byPlace), result };
}

export function runProject(given: Project, options: RunOptions = {}): RunResult {
  const { project, findings, result } = execute(given, options);
  const fixes = new QuickFixes(project, result.whole, findings, (other) => execute(other, options).findings);
  const problems = findings.map((finding) => {
    const { remedies, callers = [], ...problem } = finding;
    return located(remedies?.length ? { ...problem, quickFixes: fixes.for(finding) } : problem, callers, result.paths);
  });
  return { ...result, problems };
}

export const run = (text: string): RunResult => runProject(snippetProject(text));
