// What the queues have been given. A batch runs as soon as its semaphores let it, but stays pending until the
// program has waited for it, so that a missing wait is found on every run.
import { Halt } from "../../language/library";
import type { Call } from "../core/call";
import type { Model } from "../core/model";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import type { Recording } from "../core/recording";
import { wholeRange } from "../images/ranges";
import type { Acquisition } from "./acquisition";
import { Replay } from "./replay";
import { type Scope, scopeOf, USAGE } from "./stages";
import { Witness } from "./witness";

export type Semaphore = Live<"VkSemaphore">;

/** What signals a semaphore: a batch, an acquire, or the host. */
export interface Signal {
  line: number;
  value: bigint;
  stageMask: number;
  batch?: Batch;
  acquisition?: Acquisition;
}

export interface Operation {
  semaphore: Semaphore;
  value: bigint;
  stageMask: number;
}

export interface Wait extends Operation {
  /** Known at once for a binary semaphore. */
  signal?: Signal;
}

export interface Batch {
  call: Call;
  family: number;
  waits: Wait[];
  recordings: readonly Recording[];
  run(): void;
  /** For a present, whose waits come before no stage of the pipeline. */
  waitScope?: Scope;
  /** Once it has run, the time of its last access. */
  time?: number;
  /** The program has waited for it. */
  done?: boolean;
}

export function waitsForever(call: Call, message: string, fix: string): never {
  if (call.moment.thread !== 0) call.notModelled("A wait that only another thread can end");
  throw new Halt({ id: "PG-waits-forever", message, fix });
}

/** The first signal that has happened and satisfies a wait for this value. */
export function signalFor({ signals, broken }: Semaphore, value: bigint): Signal | undefined {
  const happened = signals.filter(({ batch }) => !batch || batch.time !== undefined);
  return broken ? happened.at(-1) : happened.find((signal) => signal.value >= value);
}

/** The diagram of a paused frame looks back over fewer than these. */
const KEPT_IN_PLAY = 32;

const SPENT: Partial<Batch> = { waits: [], run() {} };

const hasCommands = ({ recordings }: Batch) => recordings.length > 0;

export class Batches {
  /** By queue family, in the order of submission. */
  private readonly queues: Batch[][] = [];
  private readonly submissions = new Map<Recording, number>();
  private readonly retired: Batch[] = [];
  private submitted = 0;
  private framesInFlight = 0;

  constructor(private readonly model: Model) {}

  add(batch: Batch): void {
    this.model.of(Witness).listener?.queued(batch);
    this.queues[batch.family] ??= [];
    this.queues[batch.family].push(batch);
    if (hasCommands(batch)) this.submitted++;
    if (batch.waitScope) this.countFrames(this.queues[batch.family]);
    for (const recording of batch.recordings) {
      recording.pendingSince = batch.call.line;
      this.submissions.set(recording, (this.submissions.get(recording) ?? 0) + 1);
    }
    this.advance();
  }

  /** A present stays in the queue after the wait for its frame's commands, so those before any commands do not count. */
  private countFrames(queue: Batch[]): void {
    const first = queue.findIndex(hasCommands);
    this.framesInFlight = first < 0 ? 0 : queue.slice(first).filter(({ waitScope }) => waitScope).length;
  }

  get workload() {
    const leftInFlight = this.queues.flat().filter(hasCommands).length;
    return { submissions: this.submitted, framesInFlight: this.framesInFlight, leftInFlight };
  }

  /** Runs what no longer waits for a signal. */
  advance(): void {
    const nextOf = (queue: Batch[]) => queue[queue.findLastIndex(({ time }) => time !== undefined) + 1];
    const ready = () => this.queues.map(nextOf).find((batch) => batch && !this.obstacle(batch));
    for (let batch = ready(); batch; batch = ready()) this.run(batch);
  }

  private obstacle({ waits }: Batch): Wait | undefined {
    return waits.find(({ semaphore, value, signal }) =>
      semaphore.timeline ? !signalFor(semaphore, value) : signal?.batch && signal.batch.time === undefined,
    );
  }

  private run(batch: Batch): void {
    const { hazards } = this.model.of(Replay);
    for (const wait of batch.waits) {
      if (wait.semaphore.timeline) wait.signal = signalFor(wait.semaphore, wait.value);
      const { batch: source, acquisition, stageMask = 0 } = wait.signal ?? {};
      const dst = batch.waitScope ?? scopeOf("dst", wait.stageMask);
      if (source) hazards.applyBarriers([{ src: scopeOf("src", stageMask), dst, until: source.time }]);
      if (!acquisition || acquisition.awaited) continue;
      acquisition.awaited = true;
      const read = { usage: USAGE["PRESENT:READ"], call: acquisition.call, what: "", time: ++hazards.time };
      hazards.replace(wholeRange(acquisition.image), read, dst);
    }
    batch.run();
    batch.time = hazards.time;
  }

  /** Why the batch has not run, as a sentence; undefined if it has. */
  stall(batch: Batch): string | undefined {
    const stuck =
      batch.time === undefined ? this.queues[batch.family].find(({ time }) => time === undefined) : undefined;
    const wait = stuck && this.obstacle(stuck);
    if (!wait) return undefined;
    const goal = wait.semaphore.timeline ? ` to reach ${wait.value}` : "";
    return `The submission on line ${stuck.call.line} waits for ${nameOf(wait.semaphore)}${goal}, and nothing that can run signals that.`;
  }

  /** The program knows that the batch has finished, and so all that came before it. */
  retire(batch: Batch): void {
    const queue = this.queues[batch.family];
    if (batch.done) return;
    for (const each of queue.splice(0, queue.indexOf(batch) + 1)) {
      each.done = true;
      this.retired.push(each);
      for (const recording of each.recordings) this.release(recording);
      for (const { signal } of each.waits)
        if (signal?.batch && signal.batch.family !== each.family) this.retire(signal.batch);
    }
    this.model.of(Replay).hazards.forget(batch.time ?? 0);
  }

  /** Each batch leads through its waits and its work to all before it, and a timeline semaphore to all that signaled it. */
  forgetFrames(): void {
    if (this.retired.length < 2 * KEPT_IN_PLAY) return;
    for (const batch of this.retired.splice(0, this.retired.length - KEPT_IN_PLAY)) Object.assign(batch, SPENT);
    for (const semaphore of this.model.objects.all("VkSemaphore")) {
      const { signals } = semaphore;
      const last = signals.findLastIndex(({ batch }) => !batch || batch.done);
      if (semaphore.timeline && last > KEPT_IN_PLAY) signals.splice(0, last - KEPT_IN_PLAY);
    }
  }

  private release(recording: Recording): void {
    const left = (this.submissions.get(recording) ?? 1) - 1;
    this.submissions.set(recording, left);
    if (left) return;
    this.submissions.delete(recording);
    if (recording.usage.oneTime)
      recording.invalidate(
        `it was begun with \`VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT\` and has run, after the submission on line ${recording.pendingSince}`,
      );
    recording.pendingSince = recording.disturbedOn = undefined;
  }

  /** Without a family, waits for all queues. */
  waitIdle(call: Call, family?: number): void {
    for (const queue of family === undefined ? this.queues : [this.queues[family]]) {
      const last = queue?.at(-1);
      const stall = last && this.stall(last);
      if (stall) waitsForever(call, `The queue never becomes idle. ${stall}`, "Signal the semaphore before this wait.");
      if (last) this.retire(last);
    }
  }
}
