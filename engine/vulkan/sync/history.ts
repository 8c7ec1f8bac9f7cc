// What has last been done to one stretch of memory, and whether another access may follow. Knows no command.
import type { Call } from "../core/call";
import { type Scope, stageSet, TRANSITION, USAGE, type Usage, usageSet } from "./stages";

/** One subpass of one execution of a render pass. */
export interface SubpassRun {
  index: number;
  /** The earlier ones that no chain of dependencies puts before it. */
  unordered: ReadonlySet<SubpassRun>;
}

export interface Access {
  usage: Usage;
  call: Call;
  /** "the index buffer"; for a transition "from A to B". */
  what: string;
  /** What a render pass does to an attachment is ordered with the like of it, without any barrier. */
  attachment?: "load" | "draw" | "resolve" | "store";
  /** Rises in the order of execution. */
  time: number;
  subpass?: SubpassRun;
}

export interface Past {
  access: Access;
  /** The stages that barriers have put after it. */
  before: number;
  /** For a write, the usages that can see it. */
  visibleTo: bigint;
  /** The latest barrier since, whether or not it helped. */
  barrier?: Call;
}

export interface Hazard {
  later: Access;
  earlier: Past;
  racing?: boolean;
}

export interface Dependency {
  src: Scope;
  dst: Scope;
  /** Only accesses up to this time are in its source. */
  until?: number;
  /** The barrier command, where it is one. */
  call?: Call;
}

const COLOR = stageSet("COLOR_ATTACHMENT_OUTPUT");
const DEPTH = stageSet("EARLY_FRAGMENT_TESTS", "LATE_FRAGMENT_TESTS");
const TOP = stageSet("TOP_OF_PIPE");
const INPUT_READ = USAGE["FRAGMENT_SHADER:INPUT_ATTACHMENT_READ"];
const ATTACHMENT_USAGES = usageSet(({ stage }) => stage & (COLOR | DEPTH));

/** The stages that rasterization order puts before this access. */
function orderedStages({ attachment, usage }: Access): number {
  if (!attachment) return 0;
  if (attachment === "store" || attachment === "resolve") return COLOR | DEPTH;
  return usage.stage & COLOR ? COLOR : DEPTH;
}

const isInSource = ({ access, before }: Past, { src, until = Infinity }: Dependency): boolean =>
  access.time <= until &&
  ((before & src.stages) !== 0 ||
    (access.usage.writes ? (access.usage.bit & src.usages) !== 0n : (access.usage.stage & src.stages) !== 0));

export class History {
  write?: Past;
  /** The latest of each stage since the write. */
  reads: Past[] = [];
  /** The stages that come after one of those reads, and so after the write that the read saw. */
  private afterReads = 0;

  static copy(history: History): History {
    const copy = new History();
    copy.write = history.write && { ...history.write };
    copy.reads = history.reads.map((read) => ({ ...read }));
    copy.afterReads = history.afterReads;
    return copy;
  }

  static of(access: Access, { stages = 0, usages = 0n }: Partial<Scope> = {}): History {
    const history = new History();
    const past = { access, before: stages, visibleTo: usages };
    if (access.usage.writes) history.write = past;
    else history.reads = [past];
    return history;
  }

  private race(later: Access): Hazard | undefined {
    const unordered = later.subpass?.unordered;
    if (!unordered?.size) return undefined;
    const earlier = [this.write, ...(later.usage.writes ? this.reads : [])].find(
      (past) => past?.access.subpass && unordered.has(past.access.subpass),
    );
    return earlier && { later, earlier, racing: true };
  }

  private unseenWrite({ usage }: Access, ordered: number): Past | undefined {
    const { write } = this;
    if (!write || write.visibleTo & usage.bit || this.afterReads & usage.stage) return undefined;
    if (usage === INPUT_READ) return write.access.attachment === "load" ? undefined : write;
    const isOrdered = (past: Past) => past.access.usage.stage & ordered && past.access.usage.bit & ATTACHMENT_USAGES;
    return isOrdered(write) || this.reads.some(isOrdered) ? undefined : write;
  }

  hazardOf(later: Access): Hazard | undefined {
    const { usage } = later;
    const ordered = orderedStages(later);
    const isUnfinished = ({ access, before }: Past) =>
      !(before & usage.stage) &&
      !(access.usage.stage & ordered) &&
      !(access.usage === INPUT_READ && later.attachment === "store");
    // A write that is safe after the reads is safe after the write that they read.
    const earlier =
      usage.writes && this.reads.length ? this.reads.find(isUnfinished) : this.unseenWrite(later, ordered);
    return this.race(later) ?? (earlier && { later, earlier });
  }

  /** A layout transition has no stage: it happens between the two sides of its barrier. */
  hazardOfTransition(later: Access, dependency: Dependency): Hazard | undefined {
    const source = dependency.src.stages ? dependency : { ...dependency, src: { stages: TOP, usages: 0n } };
    const isOutside = (past: Past) => past.access.usage !== TRANSITION && !isInSource(past, source);
    const earlier = (this.reads.length ? this.reads : this.write ? [this.write] : []).find(isOutside);
    return this.race(later) ?? (earlier && { later, earlier });
  }

  addRead(access: Access): void {
    const index = this.reads.findIndex((read) => read.access.usage.stage === access.usage.stage);
    this.reads[index < 0 ? this.reads.length : index] = { access, before: 0, visibleTo: 0n };
  }

  /** Says what the dependency changes, without changing it: the barriers of one command do not chain. */
  planBarrier(dependency: Dependency, changes: (() => void)[]): void {
    const { dst, call } = dependency;
    for (const past of this.write ? [this.write, ...this.reads] : this.reads) {
      past.barrier = call ?? past.barrier;
      if (!isInSource(past, dependency)) continue;
      changes.push(() => {
        past.before |= dst.stages;
        past.visibleTo |= dst.usages;
        if (past !== this.write) this.afterReads |= dst.stages;
      });
    }
  }

  /** Drops what the host has waited for, and says whether anything is left. No wait ends a presentation. */
  forget(until: number): boolean {
    const { write } = this;
    if (write && write.access.time <= until && write.access.usage.name !== "PRESENT:WRITE") this.write = undefined;
    this.reads = this.reads.filter(({ access }) => access.time > until);
    return this.write !== undefined || this.reads.length > 0;
  }
}
