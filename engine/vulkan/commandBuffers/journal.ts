// The deeper record that the frame inspector reads. An ordinary run keeps none.
import type { View } from "../../language/library";
import type { Call } from "../core/call";
import type { Model } from "../core/model";
import type { Identity, Live } from "../core/objects";
import { elements, target } from "../core/pointers";
import type { Recorded, Recording } from "../core/recording";
import type { Image } from "../images/images";
import type { ImageRange } from "../images/ranges";
import { type Acquisition, Acquisitions } from "../sync/acquisition";
import type { Batch, Operation } from "../sync/batches";
import { type BufferPart, type Part, resourceOf } from "../sync/hazards";
import type { Hazard } from "../sync/history";
import { type SyncListener, Witness } from "../sync/witness";
import { ShortNames } from "./shortNames";

/** The step of whatever happened in a frame that Play has left behind. */
export const FORGOTTEN = -1;
/** Of Play's frames before the current one: enough to show three in flight. */
const FRAMES_KEPT = 3;
const MAX_HAZARDS = 2000;
/** In one frame. A loop would otherwise use up the record with one mistake. */
const HAZARDS_OF_A_LINE = 8;

const WAITS = /^vk(WaitForFences|WaitSemaphores|QueueWaitIdle|DeviceWaitIdle)$/;
const POLLS = /^vk(GetFenceStatus|GetSemaphoreCounterValue)$/;
const OTHER_EVENTS = /^vk(QueueSubmit2?|QueuePresentKHR|AcquireNextImage2?KHR|ResetFences|SignalSemaphore)$/;
const CHANGES_IMAGES = /^vk(Create|Destroy)(Image|SwapchainKHR)$/;

/** Commands in the order of their steps. */
export interface Run {
  first: number;
  commands: Recorded[];
  /** Those that existed then. */
  images: readonly Image[];
}

export interface Queued {
  batch: Batch;
  primaries: readonly Recording[];
  signals: readonly Operation[];
  fence?: Identity;
  /** Absent until its semaphores let it run. */
  run?: Run;
  presented: Image[];
}

/** A call by which the program gives the queues work, or waits for it. */
export interface HostEvent {
  call: Call;
  /** How many steps had run before it. */
  step: number;
  /** Counts the presents before it. */
  frame: number;
  /** The fences and semaphores among its arguments, other than a batch's. */
  objects: { object: Identity; value?: bigint }[];
  queued: Queued[];
  acquisition?: Acquisition;
  /** What the program knows to be finished once this has returned. */
  retired: Batch[];
  /** A wait that has not returned. */
  waiting: boolean;
  repeats: number;
}

interface Change {
  step: number;
  call: Call;
}

export type LayoutChange = Change & { range: ImageRange; layout: number };
export type BufferChange = Change & BufferPart;

export const covers = (a: Omit<ImageRange, "image">, b: Omit<ImageRange, "image">): boolean =>
  b.aspects.every((aspect) => a.aspects.includes(aspect)) &&
  a.baseLevel <= b.baseLevel &&
  a.baseLayer <= b.baseLayer &&
  a.baseLevel + a.levelCount >= b.baseLevel + b.levelCount &&
  a.baseLayer + a.layerCount >= b.baseLayer + b.layerCount;

/** Without those that a later one hides. */
export function standing(changes: readonly LayoutChange[]): LayoutChange[] {
  const kept: LayoutChange[] = [];
  for (const change of changes.toReversed())
    if (!kept.some(({ range }) => covers(range, change.range))) kept.push(change);
  return kept.reverse();
}

function objectsOf({ name, model }: Call, values: View): HostEvent["objects"] {
  const list = (from: View | undefined, pointer: string, amount: string) =>
    from ? elements<number>(from[pointer] as never, from[amount] as number) : [];
  const known = (handles: unknown[], valueAt?: (index: number) => bigint | undefined) =>
    handles.flatMap((handle, index) => {
      const object = model.objects.identify(handle as number);
      return object ? { object, value: valueAt?.(index) } : [];
    });
  if (name.startsWith("vkQueue")) return [];
  if ("pFences" in values) return known(list(values, "pFences", "fenceCount"));
  const info = target<View>((values.pWaitInfo ?? values.pSignalInfo ?? values.pAcquireInfo ?? null) as never);
  if (name === "vkWaitSemaphores") {
    const goals = list(info, "pValues", "semaphoreCount");
    return known(list(info, "pSemaphores", "semaphoreCount"), (index) => BigInt(goals[index] ?? 0));
  }
  const { semaphore, fence, value } = info ?? values;
  return known([semaphore, fence], () => (value === undefined ? undefined : BigInt(value as number)));
}

export class Journal implements SyncListener {
  events: HostEvent[] = [];
  runs: Run[] = [];
  hazards: { hazard: Hazard; part: Part; id: string }[] = [];
  readonly layouts = new Map<Image, LayoutChange[]>();
  readonly bufferWrites = new Map<Live<"VkBuffer">, BufferChange[]>();
  /** The next step. */
  steps = 0;
  /** Where the commands that were never submitted begin, if there are any. */
  submittedSteps?: number;
  presents = 0;
  readonly names = new ShortNames();
  private images?: readonly Image[];
  private inFlight: Batch[] = [];
  /** Layouts are judged for a whole batch before its commands get their steps. */
  private unplaced: LayoutChange[] = [];
  private placed = 0;
  private readonly hazardsOfFrame = new Map<string, number>();

  /** It listens from then on. */
  constructor(private readonly model: Model) {
    model.of(Witness).listener = this;
  }

  called(call: Call, values: View): void {
    const { name } = call;
    if (name.startsWith("vkCmd")) return;
    if (CHANGES_IMAGES.test(name)) this.images = undefined;
    const waiting = WAITS.test(name);
    if (!waiting && !POLLS.test(name) && !OTHER_EVENTS.test(name)) return;
    this.settle();
    const last = this.events.at(-1);
    if (POLLS.test(name) && last?.call.site === call.site && !last.retired.length) return void last.repeats++;
    const objects = objectsOf(call, values);
    for (const { object } of objects) this.names.note(object);
    this.events.push({
      call,
      step: this.steps,
      frame: this.presents,
      objects,
      queued: [],
      retired: [],
      waiting,
      repeats: 1,
    });
    if (name !== "vkQueuePresentKHR") return;
    this.presents++;
    this.hazardsOfFrame.clear();
  }

  returned(): void {
    const last = this.events.at(-1);
    if (last) last.waiting = false;
  }

  /** Notes what the latest event has brought about. */
  settle(): void {
    const last = this.events.at(-1);
    if (!last) return;
    if (WAITS.test(last.call.name) || POLLS.test(last.call.name)) {
      last.retired = [...last.retired, ...this.inFlight.filter(({ done }) => done)];
      this.inFlight = this.inFlight.filter(({ done }) => !done);
    }
    const [present] = last.call.name === "vkQueuePresentKHR" ? last.queued : [];
    if (present)
      present.presented = [...this.model.of(Acquisitions).shown].flatMap(([image, by]) =>
        by === present.batch ? image : [],
      );
  }

  /** Returns what to call when the batch runs. */
  submitted(facts: Omit<Queued, "presented">): () => void {
    const queued: Queued = { ...facts, presented: [] };
    this.events.at(-1)?.queued.push(queued);
    for (const { semaphore } of facts.signals) this.names.note(semaphore);
    for (const { buffer } of facts.primaries) this.names.note(buffer);
    if (facts.fence) this.names.note(facts.fence);
    return () => {
      queued.run = this.beginRun();
    };
  }

  unsubmitted({ commands }: Recording): void {
    this.submittedSteps ??= this.steps;
    this.beginRun();
    for (const command of commands) this.executed(command);
  }

  private beginRun(): Run {
    this.images ??= this.model.objects.alive().filter((object): object is Image => object.kind === "VkImage");
    for (const image of this.images) this.names.note(image);
    const run = { first: this.steps, commands: [], images: this.images };
    this.runs.push(run);
    this.unplaced = [];
    this.placed = 0;
    return run;
  }

  executed(command: Recorded): void {
    const step = this.steps++;
    const { call, effects } = command;
    this.runs.at(-1)?.commands.push(command);
    for (; this.unplaced[this.placed]?.call === call; this.placed++) this.unplaced[this.placed].step = step;
    for (const effect of effects) {
      if (effect.kind === "barriers")
        for (const { part } of effect.barriers) if (part) this.names.note(resourceOf(part));
      if (effect.kind !== "access") continue;
      const { part, usage } = effect;
      this.names.note(resourceOf(part));
      if (this.submittedSteps !== undefined || !usage.writes || !("buffer" in part)) continue;
      const writes = this.bufferWrites.get(part.buffer) ?? [];
      this.bufferWrites.set(part.buffer, writes);
      writes.push({ ...part, step, call });
    }
  }

  queued(batch: Batch): void {
    for (const { semaphore } of batch.waits) this.names.note(semaphore);
    if (batch.call.name === "vkQueuePresentKHR") this.submitted({ batch, primaries: [], signals: [] });
    else this.inFlight.push(batch);
  }

  acquired(acquisition: Acquisition): void {
    const last = this.events.at(-1);
    if (last) last.acquisition = acquisition;
  }

  layoutSet(call: Call, range: ImageRange, layout: number): void {
    const change = { step: this.steps, call, range, layout };
    const changes = this.layouts.get(range.image) ?? [];
    this.layouts.set(range.image, changes);
    changes.push(change);
    this.unplaced.push(change);
  }

  hazardFound(hazard: Hazard, part: Part, id: string): void {
    const place = `${id} ${hazard.later.call.line}`;
    const times = (this.hazardsOfFrame.get(place) ?? 0) + 1;
    this.hazardsOfFrame.set(place, times);
    if (times > HAZARDS_OF_A_LINE || this.hazards.length >= MAX_HAZARDS) return;
    // The history goes on changing its own objects.
    this.hazards.push({ hazard: { ...hazard, earlier: { ...hazard.earlier } }, part, id });
  }

  /** The steps start anew, and only the last few frames' calls stay. */
  forgetFrames(): void {
    this.settle();
    this.events = this.events.filter(({ frame }) => frame >= this.presents - FRAMES_KEPT);
    const batches = this.events.flatMap(({ queued }) => queued.map(({ batch }) => batch));
    const since = Math.min(...batches.map(({ time = Infinity }) => time));
    this.hazards = this.hazards.filter(({ hazard }) => hazard.later.time > since).slice(-MAX_HAZARDS / 2);
    this.inFlight = this.inFlight.filter((batch) => batches.includes(batch));
    for (const event of this.events) event.step = FORGOTTEN;
    for (const run of this.runs) run.first = FORGOTTEN;
    this.runs = [];
    this.steps = 0;
    forget(this.layouts, standing);
    forget(this.bufferWrites, (writes) => writes.slice(-1));
  }
}

function forget<Key extends Identity, Each extends Change>(all: Map<Key, Each[]>, keep: (changes: Each[]) => Each[]) {
  for (const [object, changes] of all) {
    if (object.destroyedOn !== undefined) all.delete(object);
    else if (changes.at(-1)?.step !== FORGOTTEN)
      all.set(
        object,
        keep(changes).map((change) => ({ ...change, step: FORGOTTEN })),
      );
  }
}

export function journalOf(model: Model): Journal | undefined {
  const { listener } = model.of(Witness);
  return listener instanceof Journal ? listener : undefined;
}
