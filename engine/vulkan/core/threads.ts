// Host synchronization. Decided from the order that starts, joins and mutexes give, so it is the same on every run.
import type { CallSite, Moment } from "../../language/library";
import type { Call } from "./call";
import type { Identity, Live } from "./objects";
import { code } from "./words";

interface Access {
  site: CallSite;
  moment: Moment;
  writes: boolean;
}

const happensBefore = (earlier: Moment, later: Moment) =>
  earlier.thread === later.thread || (later.clock[earlier.thread] ?? -1) >= earlier.clock[earlier.thread];

const shareMutex = (a: Moment, b: Moment) => a.mutexes.some((mutex) => b.mutexes.includes(mutex));

const threadName = ({ thread }: Moment) => (thread ? `thread ${thread}` : "the main thread");

const SUBJECTS: Record<string, { what: string; fix: string }> = {
  VkCommandBuffer: {
    what: "the same command buffer",
    fix: "Give each thread its own command buffer from its own pool",
  },
  VkCommandPool: {
    what: "one command pool, or command buffers that come from it",
    fix: "Give each thread its own pool",
  },
  VkQueue: { what: "the same queue", fix: "Submit from one thread" },
};

export class Threads {
  private readonly accesses = new WeakMap<Identity, Access[]>();
  /** After one race on an object, further ones are the same mistake. */
  private readonly firstRaces = new WeakMap<Identity, CallSite>();

  /** Recording into a command buffer also draws on its pool's memory. */
  write(call: Call, object: Identity): void {
    const pool = object.kind === "VkCommandBuffer" ? (object as Live<"VkCommandBuffer">).pool : undefined;
    const raced = this.access(call, object, true, false);
    if (pool) this.access(call, pool, true, raced);
  }

  read(call: Call, object: Identity): void {
    this.access(call, object, false, false);
  }

  private access(call: Call, object: Identity, writes: boolean, isExplained: boolean): boolean {
    const { site, moment } = call;
    const earlier = this.accesses.get(object) ?? [];
    const [only] = earlier;
    // The usual case: one thread goes on as before.
    if (earlier.length === 1 && only.moment === moment && only.writes === writes) {
      only.site = site;
      return false;
    }
    const rival = earlier.find(
      (other) => (writes || other.writes) && !happensBefore(other.moment, moment) && !shareMutex(other.moment, moment),
    );
    // Whatever would race with such an earlier access races with this one too.
    const isCovered = (other: Access) =>
      (writes || !other.writes) &&
      happensBefore(other.moment, moment) &&
      moment.mutexes.every((mutex) => other.moment.mutexes.includes(mutex));
    this.accesses.set(object, [...earlier.filter((other) => !isCovered(other)), { site, moment, writes }]);
    if (!rival) return false;

    call.invalid = true;
    const root = object.kind === "VkCommandBuffer" ? (object as Live<"VkCommandBuffer">).pool : object;
    if (!this.firstRaces.has(root)) this.firstRaces.set(root, site);
    if (isExplained || this.firstRaces.get(root) !== site) return true;
    const { what, fix } = SUBJECTS[object.kind] ?? {
      what: `the same ${code(object.kind)}`,
      fix: "Use it from one thread",
    };
    call.error(
      "PG-host-synchronization",
      `${code(site.name)} on line ${call.line}, in ${threadName(moment)}, and ${code(rival.site.name)} on line ${rival.site.span.line}, in ${threadName(rival.moment)}, use ${what}. No join or mutex orders them, so they may run at the same time.`,
      `${fix}, join the other thread first, or hold one mutex around both calls.`,
    );
    return true;
  }
}
