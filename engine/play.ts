// The engine's door for Play: a program, one frame at a time. A paused program allows no other run in its thread.
import type { Project } from "./files";
import { type Answer, Inspection, type Query } from "./inspect/inspection";
import { executeProject, type PausableRun, startProject } from "./language/execute";
import type { WindowEvent, WindowManners } from "./libraries/glfw/events";
import { mannersOf, postEvents } from "./libraries/glfw/input";
import { Session } from "./libraries/glfw/session";
import { located } from "./located";
import { configure } from "./project/configure";
import type { RunResult } from "./result";
import { type Report, Setting } from "./setting";
import { Execution } from "./vulkan/sync/work";

export interface FrameRequest {
  /** What the program's clocks say throughout the frame. */
  seconds: number;
  events?: readonly WindowEvent[];
  /** The next frame follows at once, so this one needs no timeline, controls or explanations. */
  passing?: boolean;
}

export interface PlayedFrame {
  /** Its output is that of this frame alone. A whole program's problems are all so far, without quick fixes. */
  result: RunResult;
  /** False where the program presented nothing, so that the last picture stands. */
  presented: boolean;
  manners?: WindowManners;
}

export interface Player {
  /** A whole program has ended once a frame's status is not "paused". */
  next(request: FrameRequest): PlayedFrame;
  /** About the latest frame, if that was not passing. */
  inspect(query: Query): Answer;
}

function resultOf({ findings, result }: Report): RunResult {
  const problems = findings.map(({ remedies: _, callers = [], ...problem }) => located(problem, callers, result.paths));
  return { ...result, problems };
}

/** Runs anew for each frame. */
class SnippetPlayer implements Player {
  private inspection?: Inspection;

  constructor(private readonly project: Project) {}

  inspect(query: Query): Answer {
    return this.inspection?.answer(query) ?? { refusal: "The program is not paused." };
  }

  next({ seconds, passing }: FrameRequest): PlayedFrame {
    const setting = new Setting(this.project);
    setting.display.time = seconds;
    this.inspection = passing ? undefined : new Inspection(setting.model);
    const report = setting.report(executeProject(this.project, setting.environment), passing);
    return { result: resultOf(report), presented: true };
  }
}

class WindowPlayer implements Player {
  private readonly setting: Setting;
  private readonly run: PausableRun;
  private readonly inspection: Inspection;
  /** The count of presents when the model last forgot. A pause that ends no frame may come amid a frame's work. */
  private forgottenAt = 0;

  constructor(project: Project) {
    this.setting = new Setting(project);
    this.setting.display.frames = Infinity;
    this.inspection = new Inspection(this.setting.model);
    this.run = startProject(project, this.setting.environment);
  }

  inspect(query: Query): Answer {
    return this.inspection.answer(query);
  }

  next({ seconds, events = [], passing }: FrameRequest): PlayedFrame {
    const { model, display } = this.setting;
    const { presents } = display;
    if (display.presents > this.forgottenAt) this.forgetFrames();
    this.inspection.resume(!passing);
    display.time = seconds;
    model.of(Session).idleTurns = 0;
    model.budget.renew();
    postEvents(model, events);
    const [{ invalidDraws }, { length: recordings }] = [model, model.recordings];
    const stretch = this.run.resume();
    // Draws are counted as they are recorded, so the count stands until the program records anew.
    if (model.recordings.length > recordings) model.invalidDraws -= invalidDraws;
    const result = resultOf(this.setting.report(stretch, passing));
    return { result, presented: display.presents > presents, manners: mannersOf(model) };
  }

  private forgetFrames(): void {
    const { model, display } = this.setting;
    this.forgottenAt = display.presents;
    model.of(Execution).gpu.beginFrame();
    model.forgetFrames();
  }
}

/** For a project that `prepare` has seen, and whose run was `playable`. `whole` is what that run said. */
export function playProject(given: Project, whole: boolean): Player {
  const project = configure(given);
  return whole ? new WindowPlayer(project) : new SnippetPlayer(project);
}
