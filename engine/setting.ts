// What a program runs in, and what is read from there when it has ended or paused.

import { knobsOf } from "./editing/knobs/knobs";
import { explainScene } from "./explain/explain";
import type { Project } from "./files";
import { withoutConsequences } from "./gpu/undefined/consequences";
import type { Environment, ProjectExecution } from "./language/execute";
import { LibraryHost } from "./libraries/host";
import { LIBRARIES } from "./libraries/library";
import { Given } from "./libraries/playground/given";
import type { Problem } from "./problem";
import type { Finding } from "./remedy";
import type { RunResult } from "./result";
import { ProjectSurroundings } from "./surroundings";
import { FEATURES } from "./vulkan/device/device";
import { Display } from "./vulkan/present/display";
import { FRAME_LIMIT } from "./vulkan/present/swapchain";
import { Batches } from "./vulkan/sync/batches";
import { Execution } from "./vulkan/sync/work";
import { createModel, outcomeOf, withdrawGivenDevice } from "./vulkan/vulkan";

/** A result whose problems are still in the engine's lines, and without their quick fixes. */
export interface Report {
  findings: Finding[];
  result: Omit<RunResult, "problems">;
}

const SEVERITY_ORDER = { error: 0, warning: 1, hint: 2 };

const byPlace = (a: Problem | Finding, b: Problem | Finding) =>
  a.span.line - b.span.line || SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] || a.span.column - b.span.column;

/** A loop that never ends is no mistake, though the playground has to stop it. */
const softened = (problem: Problem): Problem =>
  problem.id === FRAME_LIMIT ? { ...problem, severity: "warning" } : problem;

export class Setting {
  readonly model = createModel();
  readonly display = this.model.of(Display);
  readonly environment: Environment;
  private readonly paths: string[];
  private readonly surroundings: ProjectSurroundings;

  constructor(private readonly project: Project) {
    const { model, display } = this;
    this.paths = project.files.map(({ path }) => path);
    this.surroundings = new ProjectSurroundings(project, () => display.readClock());
    const host = (whole: boolean) => {
      if (whole) withdrawGivenDevice(model);
      return new LibraryHost(model, this.surroundings, this.paths);
    };
    this.environment = { ...LIBRARIES, host, sources: project.units };
  }

  /** A `passing` frame is soon replaced by the next, so it leaves out what takes time and only a still one needs. */
  report(execution: Omit<ProjectExecution, "status"> & Pick<RunResult, "status">, passing = false): Report {
    const { model, display, surroundings } = this;
    const { status, whole, output, stdout, stderr, exitCode } = execution;
    const isSound = status === "finished" || status === "paused";
    if (status !== "paused") model.finish(isSound);
    const { findings, timeline, invalidDraws } = outcomeOf(model);
    const { gpu } = model.of(Execution);
    const { scene, problems: gpuProblems } = gpu.finish(whole ? undefined : model.of(Given).screen);
    const problems: Finding[] = [
      ...surroundings.explain(execution.problems, !isSound || Boolean(exitCode)).map(softened),
      ...(passing ? [] : surroundings.problemsOfUnreadShaders()),
      ...withoutConsequences(gpuProblems, findings),
      // A draw that was left out can make a later one blank; that is a consequence, not a cause.
      ...(isSound && !passing && invalidDraws === 0 ? explainScene(scene, surroundings.pictures) : []),
    ].map(({ callers: _, ...problem }) => problem);
    const { device } = model;
    const { window } = display;
    const result: Report["result"] = {
      status,
      whole,
      paths: this.paths,
      output,
      standardOutput: stdout,
      errorOutput: stderr,
      exitCode,
      window: window && { width: window.width, height: window.height, title: window.title },
      frames: display.presents,
      playable: whole ? display.presents > 0 && (display.isDone || display.wasClosed) : display.clockWasRead,
      workload: { ...model.of(Batches).workload, invocations: gpu.invocations },
      opened: [...surroundings.opened],
      timeline: passing ? { ...timeline, steps: [] } : timeline,
      scene,
      knobs: passing ? [] : knobsOf(this.project, model.steps.sites(), execution.tokens),
      device: {
        apiVersion: device.version,
        features: [...device.features].filter((name) => whole || name in FEATURES),
      },
      invalidDraws,
    };
    return { findings: [...findings, ...problems].sort(byPlace), result };
  }
}
