// Plays a store's program: asks the worker for one frame after another, and shows each in place of the checked run.
import type { Project } from "@/engine/files";
import type { WindowEvent } from "@/engine/libraries/glfw/events";
import type { RunResult } from "@/engine/result";
import { DEFAULT_FRAMES, FRAMES_PER_SECOND } from "@/engine/vulkan/present/display";
import { engineFailure } from "../problems";
import type { PlaygroundState, Store } from "../store";
import { createPlayClient, type Frame } from "./playClient";
import type { PlayState } from "./state";
import { Transcript } from "./Transcript";

const FRAME_SECONDS = 1 / FRAMES_PER_SECOND;
/** After a longer hitch the program goes on from where it was. */
const LONGEST_FRAME_SECONDS = 0.5;
/** The window's monitor has 60 Hz, so a quicker display's frames are not all used. */
const SHORTEST_FRAME_MS = 12;
/** Turns of the loop that may present nothing, as while a swapchain is replaced, before a single frame gives up. */
const PATIENCE = 3;
const MAX_TURNS_TO_CLOSE = 30;

/** One program, from its start until it is stopped or started again. */
interface Take {
  project: Project;
  transcript: Transcript;
  /** The worker has been sent the project. */
  started: boolean;
  frames: number;
  seconds: number;
  events: WindowEvent[];
  /** The last turn presented nothing, so the next frame may stand for long. */
  idle?: boolean;
  ended?: boolean;
}

export class Playback {
  private readonly worker = createPlayClient();
  private take?: Take;
  /** Every order waits for the one before it, so that only one frame is under way. */
  private orders = Promise.resolve();

  constructor(private readonly store: Store) {}

  /** Keeps to the program and the page until the function that it returns is called. */
  attach(): () => void {
    const { store } = this;
    const onHidden = () => document.hidden && this.pause();
    document.addEventListener("visibilitychange", onHidden);
    const stops = [
      store.watch(
        ({ play }) => play === undefined,
        (isOver) => isOver && this.leave(),
      ),
      store.watch(
        ({ project }) => project,
        () => this.take?.transcript.checked.whole && store.set({ play: undefined }),
      ),
      store.watch(
        ({ started }) => started,
        () => store.set({ play: undefined }),
      ),
      store.watch(
        ({ resultProject }) => resultProject,
        () => this.followEdit(),
      ),
    ];
    return () => {
      store.set({ play: undefined });
      document.removeEventListener("visibilitychange", onHidden);
      for (const stop of stops) stop();
      this.worker.stop();
    };
  }

  send(event: WindowEvent): void {
    const events = this.take?.events;
    const last = events?.at(-1);
    // A frame needs only where the pointer has got to, and how far it went.
    if (event.kind === "move" && last?.kind === "move")
      Object.assign(last, event, { dx: last.dx + event.dx, dy: last.dy + event.dy });
    else events?.push(event);
  }

  resize(width: number, height: number): void {
    if (!this.store.get().play?.manners?.resizable) return;
    this.send({ kind: "resize", width, height });
    if (this.status === "paused") this.step();
  }

  /** At first it goes on from the checked run's last frame. */
  play(): void {
    if (!this.take || this.take.ended) this.begin(!this.take);
    this.setStatus("playing");
    this.order((take) => this.keepPlaying(take));
  }

  /** The frame that stays is a whole one, with all that the inspector needs. */
  pause(): void {
    if (this.status === "playing") this.step();
  }

  step(): void {
    if (!this.take) this.begin(true);
    this.setStatus("paused");
    this.order((take) => this.showStill(take, FRAME_SECONDS));
  }

  restart(): void {
    const wasPaused = this.status === "paused";
    this.begin(false);
    if (wasPaused) this.step();
    else this.play();
  }

  /** Closes a whole program's window, so that its clean-up is checked too, and shows the checked run again. */
  stop(): void {
    this.setStatus("paused");
    this.order(async (take) => {
      this.send({ kind: "close" });
      const turns = take.transcript.checked.whole ? MAX_TURNS_TO_CLOSE : 0;
      for (let turn = 0; turn < turns && !take.ended; turn++) await this.advance(take, FRAME_SECONDS, true);
      if (take === this.take) this.store.set({ play: undefined });
    });
  }

  private get status(): PlayState["status"] | undefined {
    return this.store.get().play?.status;
  }

  private setStatus(status: PlayState["status"]): void {
    const { take, store } = this;
    if (!take) return;
    const { frames: frame, seconds } = take;
    const moving = status === "playing" && { step: undefined, traced: undefined };
    store.set({ ...this.listing(take), play: { frame, seconds, ...store.get().play, status }, ...moving });
  }

  private begin(afterCheckedRun: boolean): void {
    const { result, resultProject: project } = this.store.get();
    if (!result || !project) return;
    const checked = checkedRuns.get(result) ?? result;
    if (!checked.playable) return;
    this.take = { project, transcript: new Transcript(checked), started: false, frames: 0, seconds: 0, events: [] };
    const shownFrames = checked.whole ? Math.min(checked.frames, DEFAULT_FRAMES) : 1;
    if (!afterCheckedRun) return;
    this.order(async (take) => {
      for (let frame = 0; frame < shownFrames && !take.ended; frame++) await this.advance(take, FRAME_SECONDS, true);
    });
  }

  /** A snippet has no state to lose, so it goes on from the same moment with its new text. */
  private followEdit(): void {
    const { take, store } = this;
    const { result } = store.get();
    if (!take || result?.status === "rejected") return;
    if (!result?.playable || result.whole) {
      store.set({ play: undefined });
      return;
    }
    this.begin(false);
    Object.assign(this.take ?? {}, { frames: take.frames - 1, seconds: take.seconds });
    this.order((next) => (this.status === "playing" ? this.keepPlaying(next) : this.showStill(next, 0)));
  }

  private leave(): void {
    const { take, store } = this;
    this.take = undefined;
    if (!take) return;
    const { result, resultProject } = store.get();
    const isReplaced = resultProject !== take.project && result && result.status !== "rejected";
    if (isReplaced) return;
    const { checked, printed } = take.transcript;
    const pictured = take.ended ? { ...checked, ...printed } : checked;
    store.set({ ...this.listing(take), pictured, picturedProject: take.project });
  }

  private order(work: (take: Take) => Promise<void>): void {
    const { take, store } = this;
    this.orders = this.orders
      .then(async () => {
        if (take && take === this.take) await work(take);
        if (take?.ended && take === this.take) this.setStatus("ended");
      })
      .catch((error: Error) => {
        if (take === this.take) store.set({ play: undefined, runFailure: engineFailure(error) });
      });
  }

  /** The worker makes the next frame while the page paints this one. */
  private async keepPlaying(take: Take): Promise<void> {
    const goesOn = () => take === this.take && this.status === "playing" && !take.ended;
    if (!goesOn()) return;
    let shownAt = performance.now();
    let coming: Promise<Frame> | undefined = this.advance(take, FRAME_SECONDS, !take.idle);
    while (coming) {
      const frame: Frame = await coming;
      let now: number;
      do now = await nextDisplayFrame();
      while (goesOn() && (now - shownAt < SHORTEST_FRAME_MS || !this.isPainted));
      const shown = this.showing(take, frame);
      const seconds = Math.min((now - shownAt) / 1000, LONGEST_FRAME_SECONDS);
      shownAt = now;
      coming = goesOn() ? this.advance(take, seconds, !take.idle) : undefined;
      if (take === this.take) this.store.set(shown);
    }
  }

  private get isPainted(): boolean {
    const { pictured, shownScene } = this.store.get();
    return pictured?.scene === shownScene;
  }

  private async showStill(take: Take, seconds: number): Promise<void> {
    for (let turn = 0; turn < PATIENCE && !take.ended; turn++) {
      const frame = await this.advance(take, seconds, false);
      if (take !== this.take) return;
      this.store.set(this.showing(take, frame));
      if (frame.scene) return;
    }
  }

  private async advance(take: Take, seconds: number, passing: boolean): Promise<Frame> {
    const { project, transcript } = take;
    const { whole } = transcript.checked;
    const start = take.started ? undefined : { project, whole };
    if (take.frames > 0) take.seconds += seconds;
    take.started = true;
    const frame = await this.worker.call({ start, seconds: take.seconds, events: take.events.splice(0), passing });
    take.frames = whole ? frame.result.frames : take.frames + 1;
    take.idle = !frame.scene;
    take.ended = whole && frame.result.status !== "paused";
    transcript.add(frame.result, !passing || take.ended);
    return frame;
  }

  private showing(take: Take, { result, scene, manners }: Frame): Partial<PlaygroundState> {
    const { pictured, play } = this.store.get();
    const { transcript, frames: frame, seconds } = take;
    const { knobs } = transcript.checked;
    // Each frame of a snippet is a run of its own, which has printed all that it prints.
    const printed = result.whole ? transcript.printed : {};
    const isNews = pictured && (result.output || take.ended);
    const shown: RunResult | undefined = scene
      ? { ...result, ...printed, scene, knobs, playable: true }
      : isNews
        ? { ...pictured, ...printed, exitCode: result.exitCode }
        : pictured;
    const status = take.ended ? "ended" : (play?.status ?? "paused");
    const now = { ...play, status, frame, seconds, manners, inspect: this.worker.inspect };
    return { ...this.listing(take), pictured: shown, picturedProject: take.project, play: now };
  }

  private listing({ project, transcript }: Take): Partial<PlaygroundState> {
    if (this.store.get().resultProject !== project) return {};
    checkedRuns.set(transcript.result, transcript.checked);
    return { result: transcript.result, runFailure: undefined };
  }
}

/** For a result that Play has added problems to, the one that it began with. */
const checkedRuns = new WeakMap<RunResult, RunResult>();

/** A hidden tab gets no display frames, and must still finish the frame that is under way. */
function nextDisplayFrame(): Promise<number> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(performance.now()), 1000);
    requestAnimationFrame((time) => {
      clearTimeout(timer);
      resolve(time);
    });
  });
}
