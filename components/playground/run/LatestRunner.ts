import type { WorkerClient } from "./WorkerClient";

/** A run this short is left to finish: its worker is warm, and replacing it would cost more. */
const GRACE_MS = 100;

/** Runs only the newest program. An older run that takes long is ended, and a warm spare worker takes over. */
export class LatestRunner<Program, Result> {
  private active: WorkerClient<Program, Result>;
  private spare: WorkerClient<Program, Result>;
  private spareIsWarm = false;
  private waiting?: () => void;
  private overdue = false;
  private graceTimer?: ReturnType<typeof setTimeout>;
  private newest = 0;
  private hasAnswered = false;

  constructor(
    createClient: () => WorkerClient<Program, Result>,
    private readonly warmUp: Program,
  ) {
    this.active = createClient();
    this.spare = createClient();
  }

  /** Reports nothing where a newer program has been asked for meanwhile. */
  run(program: Program, report: (outcome: Result | Error) => void, graceMs = GRACE_MS) {
    const ticket = ++this.newest;
    this.waiting = async () => {
      this.startGrace(graceMs);
      const outcome = await this.active.call(program).catch((error: Error) => error);
      if (ticket !== this.newest) return this.dispatch();
      clearTimeout(this.graceTimer);
      this.hasAnswered = true;
      report(outcome);
    };
    this.dispatch();
  }

  private startGrace(graceMs: number) {
    this.overdue = false;
    clearTimeout(this.graceTimer);
    this.graceTimer = setTimeout(() => {
      this.overdue = true;
      // A page's first run is slow only because the engine is still loading.
      if (this.hasAnswered || this.waiting) this.warmSpare();
      this.dispatch();
    }, graceMs);
  }

  private warmSpare() {
    if (this.spareIsWarm || this.spare.busy) return;
    this.spare.call(this.warmUp).then(
      () => {
        this.spareIsWarm = true;
        this.dispatch();
      },
      // Without a spare, the newest program waits for the older run.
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
