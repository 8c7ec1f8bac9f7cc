// Keeps all work that writes images, and does at once whatever writes buffers.
import { atOnce, type Budget } from "../budget";
import type { Rect } from "../drawState";
import { depthRangeWarning } from "../images/depthRange";
import { planesIn, planesOf } from "../images/planes";
import type { Store } from "../images/store";
import { copiedBytes, copyWithBuffer, covers, keepsPlace } from "../images/transfers";
import { NO_PLANES } from "../plan";
import type { Image, Plane } from "../resources";
import { rangeBytes, usesOf } from "../shading/descriptors";
import { UndefinedTexels } from "../undefined/undefinedTexels";
import type { BufferImageCopy, BufferWrite, Command, Discard, Dispatch, Draw, ImageTransfer, Work } from "../work";
import { Capture, imagesOf } from "./capture";
import type { Logged, LoggedDiscard, LoggedDispatch, LoggedTransfer, Stage } from "./entries";
import { dispatch, draw, LogReplay } from "./logReplay";
import { groupsOf, isDiscarded } from "./parameters";
import { Snapshots } from "./snapshots";
import { Feedback, stillNeeded } from "./trim";

const NO_ACCESS = { reads: NO_PLANES, inputs: NO_PLANES, writes: NO_PLANES, replaces: false };
/** What keeping an entry costs, in the units of `Budget`. It bounds the draws that one indirect command can make. */
const ENTRY_COST = 100;

const coversAll = (area: Rect | undefined, planes: readonly Plane[]) =>
  planes.every((plane) => covers(area ?? plane, plane));

const storesToBuffers = (stage?: Stage) =>
  stage?.shader.descriptors.some(({ writes, kind }) => writes && kind.endsWith("Buffer")) ?? false;

export class Log {
  /** Of all dispatches so far. */
  invocations = 0;
  readonly entries: Logged[] = [];
  readonly replay: LogReplay;
  readonly undefinedTexels: UndefinedTexels;
  /** The planes that anything has read. */
  readonly used = new Set<Plane>();
  /** Also keeps the dispatches that write only buffers, with those buffers as they were before. */
  keepsAll = false;
  private batch = 0;
  private readonly feedback = new Feedback();
  private readonly snapshots: Snapshots;
  private readonly capture: Capture;
  /** The planes whose contents come from a draw. */
  private readonly drawn = new WeakSet<Plane>();
  /** The memory of linear images, as their planes last had it. */
  private readonly mirrored = new WeakMap<Image, Uint8Array>();

  constructor(private readonly budget: Budget) {
    this.replay = new LogReplay(this.entries, budget);
    this.undefinedTexels = new UndefinedTexels(this.replay, (plane) => this.drawn.has(plane));
    this.snapshots = new Snapshots(budget);
    this.capture = new Capture(this.snapshots);
  }

  beginBatch(): void {
    this.batch++;
    this.snapshots.changed();
  }

  /** Of the entries before `end`, keeps only what images still rest on. Returns how many those are. */
  trim(end: number): number {
    let kept = this.keepNeeded(end);
    const carried = this.feedback.planesIn(this.entries.slice(0, kept), this.entries[kept - 1]?.batch ?? 0);
    if (carried.length > 0) {
      atOnce(this.replay.contents(carried, kept));
      kept = this.keepNeeded(kept);
    }
    for (const plane of this.used) if (plane.image.destroyed) this.used.delete(plane);
    this.capture.forget();
    this.undefinedTexels.beginFrame();
    return kept;
  }

  private keepNeeded(end: number): number {
    const needed = stillNeeded(this.replay, end);
    const rest = this.entries.splice(0).slice(end);
    for (const entry of [...needed, ...rest]) this.entries.push(entry);
    this.replay.forget();
    return needed.length;
  }

  execute(work: Work): void {
    if (work.kind === "draw") this.draw(work);
    else if ("condition" in work && isDiscarded(work.condition)) return;
    else if (work.kind === "dispatch") this.dispatch(work);
    else if (work.kind === "writeBuffer") this.writeBuffer(work);
    else if (work.kind === "discard") this.discard(work);
    else if (work.kind === "clear") {
      const writes = planesOf(work.target);
      this.undefinedTexels.clear(work, writes);
      this.add({ ...work, ...NO_ACCESS, batch: this.batch, writes, replaces: coversAll(work.area, writes) });
    } else if ("from" in work) this.transfer(work);
    else if (work.kind === "bufferToImage") this.upload(work);
    else this.download(work);
  }

  private discard(work: Discard): void {
    const { kind, step, span } = work;
    const entry: LoggedDiscard = { ...NO_ACCESS, kind, step, span, batch: this.batch, replaces: true };
    this.budget.spend(ENTRY_COST + work.target.levelCount * work.target.layerCount);
    this.undefinedTexels.discard(work, entry);
    this.entries.push(entry);
  }

  private draw(work: Draw): void {
    for (const entry of this.capture.draws(work, this.batch)) {
      this.undefinedTexels.draw(entry);
      if (!storesToBuffers(entry.vertex) && !storesToBuffers(entry.fragment)) {
        this.add(entry);
        continue;
      }
      const vertex = { shader: work.vertex, bindings: work.bindings };
      const fragment = work.fragment && { shader: work.fragment, bindings: work.bindings };
      this.runNow(entry, [vertex, fragment], (store) => atOnce(draw({ ...entry, vertex, fragment }, store)));
    }
  }

  private dispatch(work: Dispatch): void {
    const { shader, bindings, step, span } = work;
    const stage = { shader, bindings };
    const groups = groupsOf(work);
    this.invocations += [...groups, ...shader.workgroupSize].reduce((product, count) => product * count);
    const live: LoggedDispatch = {
      kind: "dispatch",
      step,
      span,
      batch: this.batch,
      stage,
      groups,
      replaces: false,
      ...imagesOf(stage),
    };
    this.undefinedTexels.dispatch(live);
    const entry: Logged =
      live.writes.length > 0 || this.keepsAll
        ? { ...live, stage: this.capture.stage(shader, bindings).stage }
        : this.readBack(work, live.reads);
    if (storesToBuffers(stage)) this.runNow(entry, [stage], (store) => this.replay.warnings.add(dispatch(live, store)));
    else this.add(entry);
  }

  private writeBuffer({ to, from }: BufferWrite): void {
    const bytes = rangeBytes(to);
    this.budget.spend(bytes.length / 256);
    if (typeof from !== "number") bytes.set(from.subarray(0, bytes.length));
    else {
      for (let i = 0; i < 4; i++) bytes[i] = from >>> (8 * i);
      for (let done = 4; done < bytes.length; done *= 2) bytes.copyWithin(done, 0, done);
    }
    this.snapshots.changed(bytes);
  }

  private transfer(work: ImageTransfer): void {
    const [sources, writes] = [planesIn(work.from), planesIn(work.to)];
    const entry: LoggedTransfer = {
      ...work,
      ...NO_ACCESS,
      [keepsPlace(work) ? "inputs" : "reads"]: sources,
      batch: this.batch,
      writes,
      replaces: coversAll(work.to.area, writes),
      followsDraw: sources.some((plane) => this.drawn.has(plane)),
    };
    this.undefinedTexels.transfer(entry);
    this.add(entry);
  }

  private upload(work: BufferImageCopy): void {
    const writes = planesIn(work.region);
    const size = copiedBytes(work, writes[0].layout.bytes);
    const bytes = this.snapshots.copy(rangeBytes({ ...work.buffer, size }));
    this.undefinedTexels.upload(work, writes);
    this.replay.warnings.add(depthRangeWarning(work, writes));
    this.add({
      ...work,
      ...NO_ACCESS,
      kind: "bufferToImage",
      batch: this.batch,
      buffer: { ...work.buffer, bytes, offset: 0, size },
      writes,
      replaces: coversAll(work.region.area, writes),
    });
  }

  private download(work: BufferImageCopy): void {
    const planes = planesIn(work.region);
    this.undefinedTexels.download(work);
    this.runNow(this.readBack(work, planes), [], (store) => {
      for (const plane of planes) copyWithBuffer(work, store.read(plane));
    });
    this.budget.spend(copiedBytes(work, planes[0].layout.bytes) / 256);
    this.snapshots.changed(work.buffer.bytes);
  }

  private readBack({ step, span }: Command, reads: readonly Plane[]): Logged {
    return { ...NO_ACCESS, kind: "readBack", step, span, batch: this.batch, reads };
  }

  /** `job` does the entry's work on the program's own buffers, to which `stages` may store. */
  private runNow(entry: Logged, stages: (Stage | undefined)[], job: (store: Store) => void): void {
    this.takeLinearMemory(entry);
    const store = this.contents([...entry.reads, ...entry.inputs, ...entry.writes]);
    job(store);
    for (const plane of entry.writes) this.replay.remember(entry, store.share(plane));
    for (const { declaration, descriptor } of stages.flatMap((each) =>
      each ? usesOf(each.shader, each.bindings) : [],
    )) {
      if (declaration.writes && descriptor.buffer) this.snapshots.changed(descriptor.buffer.bytes);
    }
    this.add(entry);
  }

  private contents(planes: readonly Plane[]): Store {
    return atOnce(this.replay.contents(planes, this.entries.length));
  }

  private add(entry: Logged): void {
    const { reads, inputs, writes } = entry;
    if (entry.kind !== "draw" && entry.kind !== "dispatch" && reads.length + inputs.length + writes.length === 0)
      return;
    this.budget.spend(ENTRY_COST + reads.length + writes.length);
    this.takeLinearMemory(entry);
    this.entries.push(entry);
    for (const plane of reads) this.used.add(plane);
    for (const plane of inputs) this.used.add(plane);
    for (const plane of writes) {
      if (entry.kind === "draw" || ("followsDraw" in entry && entry.followsDraw)) this.drawn.add(plane);
      else if (entry.replaces) this.drawn.delete(plane);
      if (plane.image.linear) this.giveLinearMemory(plane, plane.image.linear);
    }
  }

  /** The program can write a linear image's memory at any time, so each use begins with a look at it. */
  private takeLinearMemory({ step, span, reads, inputs, writes }: Logged): void {
    for (const planes of [reads, inputs, writes]) {
      for (const plane of planes) {
        const { image, aspect, level, layer, width, height } = plane;
        const bytes = image.linear && level + layer === 0 && this.snapshots.of(image.linear);
        if (!bytes || bytes === this.mirrored.get(image)) continue;
        this.mirrored.set(image, bytes);
        this.entries.push({
          ...NO_ACCESS,
          kind: "bufferToImage",
          step,
          span,
          batch: this.batch,
          buffer: { bytes, offset: 0, size: bytes.length, line: span.line },
          rowLength: width,
          imageHeight: height,
          region: { image, aspects: [aspect], level, baseLayer: layer, layerCount: 1, area: plane },
          writes: [plane],
          replaces: true,
        });
      }
    }
  }

  private giveLinearMemory(plane: Plane, memory: Uint8Array): void {
    if (plane.level + plane.layer > 0) return;
    memory.set(this.contents([plane]).read(plane).bytes.subarray(0, memory.length));
    this.used.add(plane);
    this.snapshots.changed(memory);
    this.mirrored.set(plane.image, this.snapshots.of(memory));
  }
}
