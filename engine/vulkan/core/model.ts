// One run's Vulkan: what all subjects share. Each keeps the rest for itself, behind `of`.
import { Budget } from "./budget";
import type { Call } from "./call";
import type { Enabled } from "./enabled";
import { Findings } from "./findings";
import { type Kind, type Kinds, type Live, Objects } from "./objects";
import { Parts } from "./parts";
import type { Recording } from "./recording";
import { Steps } from "./steps";
import { Strays } from "./strayCommands";
import type { Subjects } from "./subject";
import { Threads } from "./threads";

export class Model extends Parts<Model> {
  readonly objects = new Objects();
  readonly findings = new Findings();
  readonly budget = new Budget();
  readonly steps = new Steps();
  readonly threads = new Threads();
  readonly strays = new Strays(this.findings);
  recordings: Recording[] = [];
  /** The first call that was given each handle that is no command buffer. */
  readonly badHandles = new Map<number, Call>();
  /** The errors that the program's own debug callbacks have yet to hear. */
  readonly unheard: { id: string; command: string; message: string }[] = [];
  /** Draws left out of the picture because they broke a rule. */
  invalidDraws = 0;

  constructor(
    readonly subjects: Subjects,
    /** All that the physical device has. */
    readonly physical: Enabled,
    public device: Enabled,
  ) {
    super();
  }

  create<K extends Kind>(call: Call, kind: K, body: Kinds[K]): Live<K> {
    this.budget.allowObjects(this.objects.size);
    const object = this.objects.add(kind, body, { creation: call.site, createdBy: call, broken: call.invalid });
    call.made.push(object);
    return object;
  }

  /** Between the frames of Play. */
  forgetFrames(): void {
    this.recordings = this.recordings.filter((recording) => {
      const isLive = recording.buffer.recording === recording || recording.pendingSince !== undefined;
      if (!isLive) recording.release();
      return isLive;
    });
    this.objects.forgetDestroyed();
    this.budget.renew();
    for (const subject of this.subjects.all) subject.forgetFrames?.(this);
  }

  finish(ranToTheEnd: boolean): void {
    const isClean = ranToTheEnd && !this.findings.all().some(({ severity }) => severity === "error");
    for (const subject of this.subjects.all) subject.finish?.(this, isClean);
  }
}
