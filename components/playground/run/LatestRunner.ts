import type { RunResult } from "@/engine/result";
import type { EngineClient } from "./engineClient";

/** A run this short is left to finish: its worker is warm, and replacing it would cost more. */
const GRACE_MS = 100;
const WARM_UP = "pgBeginFrame(commandBuffer);\npgEndFrame(commandBuffer);";

/** Runs only the newest text. An older run that takes long is ended, and a warm spare worker takes over. */
export class LatestRunner {
  private active: EngineClient;
  private spare: EngineClient;
  private spareIsWarm = false;
  private waiting?: () => void;
  private overdue = false;
  private graceTimer?: ReturnType<typeof setTimeout>;
  private newest = 0;
  private hasAnswered = false;

  constructor(createClient: () => EngineClient) {
    this.active = createClient();
    this.spare = createClient();
  }

  /** Reports nothing where a newer text has been asked for meanwhile. */
  run(text: string, report: (outcome: RunResult | Error) => void) {
    const ticket = ++this.newest;
    this.waiting = async () => {
      this.startGrace();
      const outcome = await this.active.call(text).catch((error: Error) => error);
      if (ticket !== this.newest) return this.dispatch();
      clearTimeout(this.graceTimer);
      this.hasAnswered = true;
      report(outcome);
    };
    this.dispatch();
  }

  private startGrace() {
    this.overdue = false;
    clearTimeout(this.graceTimer);
    this.graceTimer = setTimeout(() => {
      this.overdue = true;
      // A page's first run is slow only because the engine is still loading.
      if (this.hasAnswered || this.waiting) this.warmSpare();
      this.dispatch();
    }, GRACE_MS);
  }

  private warmSpare() {
    if (this.spareIsWarm || this.spare.busy) return;
    this.spare.call(WARM_UP).then(
      () => {
        this.spareIsWarm = true;
        this.dispatch();
      },
      // Without a spare, the newest text waits for the older run.
      () => undefined,
    );
  }

  private dispatch() {
    const start = this.waiting;
    if (!start) return;
    if (this.active.busy) {
      if (!this.overdue) return;
      if (!this.spareIsWarm) return this.warmSpare();
      this.active.stop();
      [this.active, this.spare] = [this.spare, this.active];
      this.spareIsWarm = false;
    }
    this.waiting = undefined;
    start();
  }
}
