// The diagram of the frames in flight: a row for each call and command that orders or does work, and links between rows.
import { FORGOTTEN, type HostEvent, type Journal, type Queued } from "../vulkan/commandBuffers/journal";
import type { Call } from "../vulkan/core/call";
import type { Recorded } from "../vulkan/core/recording";
import { capitalized, count, list } from "../vulkan/core/words";
import type { Batch, Operation, Signal } from "../vulkan/sync/batches";
import type { Part } from "../vulkan/sync/hazards";
import type { Access } from "../vulkan/sync/history";
import { TRANSITION } from "../vulkan/sync/stages";
import { barriersOf, dependenciesOf } from "./barriers";
import type { BarrierFacts, FlightLink, FlightRow, Flights } from "./facts";
import type { Group } from "./sections";
import { plain, shorten, spellPart, stageNames } from "./words";

const MAX_EVENTS = 240;
const MAX_ROWS_OF_BATCH = 40;

const KINDS: [RegExp, FlightRow["kind"]][] = [
  [/^vkQueueSubmit/, "submit"],
  [/^vkQueuePresent/, "present"],
  [/^vkAcquire/, "acquire"],
  [/^vk(Wait|Get|\w+WaitIdle)/, "wait"],
  [/^vkCmd(PipelineBarrier|(Set|Reset|Wait)Event)/, "barrier"],
  [/^vkCmd(BeginRender|NextSubpass|EndRender)/, "pass"],
  [/^vkCmd(Draw|Dispatch|Copy|Blit|Resolve|Clear|Fill|Update)/, "work"],
];

const kindOf = ({ name }: Call) => KINDS.find(([pattern]) => pattern.test(name))?.[1];
const unique = (texts: string[]) => [...new Set(texts)];
const isHazard = (id: string) => id.startsWith("SYNC-HAZARD");
const errorsOf = ({ errors }: Call) => errors.flatMap(({ id }) => (isHazard(id) ? [] : id));

/** The event, and for a command its batch and its place there, at which an access happened. */
export function locate({ events }: Journal, { call, time }: Access) {
  for (const event of events) {
    if (event.call === call) return { event };
    for (const queued of event.queued) {
      const { run, batch } = queued;
      if (!run || (batch.time ?? Infinity) < time) continue;
      const index = run.commands.findIndex((command) => command.call === call);
      if (index >= 0) return { event, queued, index, step: run.first === FORGOTTEN ? undefined : run.first + index };
    }
  }
  return undefined;
}

function some(texts: string[]): string {
  return [...texts.slice(0, 3), ...(texts.length > 3 ? [`${texts.length - 3} more`] : [])].join("; ");
}

const spellStages = (barriers: BarrierFacts[]) => some(unique(barriers.map(({ stages }) => stages.join(" → "))));

class Diagram {
  readonly rows: FlightRow[] = [];
  readonly links: FlightLink[] = [];
  private readonly rowOfCall = new Map<Call, number>();
  private readonly rowsOfCommands = new Map<Queued, Map<number, number>>();
  private readonly flights = new Map<Batch, FlightLink>();
  private readonly signals: (Partial<Signal> & { operation: Partial<Operation>; row: number })[] = [];
  private readonly waits: { wait: Batch["waits"][number]; row: number }[] = [];
  private readonly hazards;
  private readonly titleOfBatch = new Map<Batch, string>();
  private batches = 0;
  private section = 0;

  constructor(
    private readonly journal: Journal,
    groups: Group[],
  ) {
    this.hazards = journal.hazards.map(({ hazard, part, id }) => {
      const [earlier, later] = [hazard.earlier.access, hazard.later];
      return { id, part, earlier, later, from: locate(journal, earlier), to: locate(journal, later) };
    });
    for (const { title, events } of groups)
      for (const { batch } of events.flatMap(({ queued }) => queued)) this.titleOfBatch.set(batch, title);
  }

  private add(row: Omit<FlightRow, "section" | "faults"> & { faults?: string[] }): number {
    return this.rows.push({ faults: [], section: this.section, ...row }) - 1;
  }

  private named = ({ object, value }: HostEvent["objects"][number]) =>
    this.journal.names.of(object) + (value === undefined ? "" : ` = ${value}`);

  private describe({ call, objects, queued, acquisition, retired, repeats }: HostEvent): string {
    const { journal } = this;
    const names = list(objects.map(this.named), "and");
    switch (kindOf(call)) {
      case "submit": {
        const buffers = queued.flatMap(({ primaries }) => primaries.map(({ buffer }) => journal.names.of(buffer)));
        const family = queued[0]?.batch.family;
        const fence = queued.at(-1)?.fence;
        return `${list(buffers, "and") || "no commands"}${family ? ` to family ${family}` : ""}${fence ? `, with ${journal.names.of(fence)}` : ""}`;
      }
      case "present":
        return list(queued[0]?.presented.map((image) => journal.names.of(image)) ?? [], "and");
      case "acquire":
        return acquisition
          ? `${journal.names.of(acquisition.image)}${names && `, signals ${names}`}`
          : "gives no image";
      case "wait": {
        const titles = unique(
          retired.map((batch) => this.titleOfBatch.get(batch)?.toLowerCase() ?? "an earlier frame"),
        );
        const outcome = titles.length ? `ends the flight of ${list(titles, "and")}` : "ends no flight";
        return `${names && `${names}: `}${outcome}${repeats > 1 ? `, after asking ${repeats} times` : ""}`;
      }
      default:
        return names;
    }
  }

  addEvent(event: HostEvent, section: number): void {
    const { call, queued, retired, waiting, acquisition, objects } = event;
    this.section = section;
    const row = this.add({
      kind: kindOf(call) ?? "call",
      title: call.viaHelper ? call.name : call.site.name,
      text: waiting ? list(objects.map(this.named), "and") : this.describe(event),
      line: call.line,
      caller: call.callers[0]?.line,
      faults: [...errorsOf(call), ...(waiting ? ["PG-waits-forever: this wait never ends."] : [])],
    });
    this.rowOfCall.set(call, row);
    for (const flight of retired.flatMap((batch) => this.flights.get(batch) ?? [])) flight.to = row;
    if (acquisition) this.signals.push({ acquisition, operation: {}, row });
    if (call.name === "vkSignalSemaphore")
      for (const { object, value } of objects)
        this.signals.push({ operation: { semaphore: object as never, value }, row });
    for (const each of queued) this.addBatch(each, row);
  }

  private addBatch(queued: Queued, from: number): void {
    const { batch, signals, fence, run } = queued;
    const common = { batch: this.batches++, line: batch.call.line };
    const isPresent = kindOf(batch.call) === "present";
    const semaphore = ({ semaphore: object, value }: Operation) =>
      this.named({ object, value: object.timeline ? value : undefined });
    for (const wait of batch.waits) {
      const text = semaphore(wait) + (isPresent ? "" : ` at ${stageNames(wait.stageMask)}`);
      const faults = wait.signal || wait.semaphore.broken ? [] : ["Nothing has signaled it."];
      this.waits.push({ wait, row: this.add({ ...common, kind: "waits", title: "waits for", text, faults }) });
    }
    if (isPresent) return;
    const flight: FlightLink = { kind: "flight", from, label: fence ? plain(this.journal.names.of(fence)) : "" };
    this.flights.set(batch, flight);
    this.links.push(flight);
    if (run?.commands.length) this.addCommands(queued, run.commands, run.first, common.batch);
    else if (queued.primaries.some(({ commands }) => commands.length))
      this.add({ ...common, kind: "more", title: "", text: "Its commands do not run." });
    for (const operation of signals) {
      const row = this.add({ ...common, kind: "signals", title: "signals", text: semaphore(operation) });
      this.signals.push({ batch, operation, row });
    }
  }

  private summarize(command: Recorded): Pick<FlightRow, "text" | "detail"> {
    const { journal } = this;
    const plan = command.effects.find((effect) => effect.kind === "enterPass")?.plan;
    if (plan) {
      const images = unique(plan.attachments.flatMap((each) => (each ? journal.names.of(each.view.image) : [])));
      const dependencies = dependenciesOf(plan).map((each) => `${each.text}: ${spellStages([each])}`);
      return {
        text: list(images, "and"),
        detail: plan.dynamic ? undefined : some(dependencies) || "no subpass dependency",
      };
    }
    const writes = command.effects.flatMap((effect) =>
      effect.kind === "access" && effect.usage.writes ? spellPart(journal, effect.part) : [],
    );
    if (writes.length) return { text: `writes ${list(unique(writes), "and")}` };
    const barriers = barriersOf(journal, command);
    const subjects = barriers.map(({ text, layouts }) => (layouts ? `${text} to ${layouts[1]}` : text));
    return { text: some(subjects), detail: spellStages(barriers) };
  }

  private addCommands(queued: Queued, commands: Recorded[], first: number, batch: number): void {
    const inHazards = new Set(
      this.hazards.flatMap(({ from, to }) => [from, to]).flatMap((end) => (end?.queued === queued ? end.index : [])),
    );
    const rowOf = new Map<number, number>();
    this.rowsOfCommands.set(queued, rowOf);
    let last: { call: Call; row: FlightRow; times: number } | undefined;
    for (const [index, command] of commands.entries()) {
      const { call } = command;
      const kind = kindOf(call);
      if (!kind) continue;
      const step = first === FORGOTTEN ? undefined : first + index;
      const isRepeat = kind === "work" && last?.call.site === call.site && last.call.name === call.name;
      const isSurplus = rowOf.size >= MAX_ROWS_OF_BATCH;
      if (inHazards.has(index) && rowOf.size < 2 * MAX_ROWS_OF_BATCH ? false : isRepeat || isSurplus) {
        if (isSurplus && last?.row.kind !== "more")
          last = {
            call,
            times: 0,
            row: this.rows[this.add({ kind: "more", batch, title: "", text: "", line: call.line, step })],
          };
        if (!last) continue;
        last.times++;
        if (isSurplus) last.row.text = `${count(last.times, "more command")}`;
        else last.row.title = `${command.step.command} × ${last.times}`;
        continue;
      }
      const row = this.add({
        kind,
        batch,
        title: command.step.command,
        ...this.summarize(command),
        line: call.line,
        caller: call.callers[0]?.line,
        step,
        faults: errorsOf(call),
      });
      rowOf.set(index, row);
      last = inHazards.has(index) ? undefined : { call, row: this.rows[row], times: 1 };
    }
  }

  private spellAccess({ usage, what }: Access, part: Part): string {
    const name = this.journal.names.of("buffer" in part ? part.buffer : part.image);
    if (usage === TRANSITION) return `Changes the layout of ${name} ${shorten(what)}.`;
    if (usage.stageName === "PRESENT")
      return `The presentation engine ${usage.writes ? "takes" : "may still be reading"} ${name}.`;
    return capitalized(`${usage.writes ? "writes" : "reads"} ${name} ${shorten(what)}, at ${usage.stageName}.`);
  }

  link(): void {
    for (const { wait, row } of this.waits) {
      const { signal, semaphore } = wait;
      const source = this.signals.findLast(({ batch, acquisition, operation }) =>
        signal?.acquisition
          ? acquisition === signal.acquisition
          : batch === signal?.batch && operation.semaphore === semaphore && operation.value === signal?.value,
      );
      if (source)
        this.links.push({
          kind: "semaphore",
          from: source.row,
          to: row,
          label: plain(this.journal.names.of(semaphore)),
        });
    }
    const rowOf = (end: ReturnType<typeof locate>) =>
      end && (end.queued ? this.rowsOfCommands.get(end.queued)?.get(end.index) : this.rowOfCall.get(end.event.call));
    const note = (row: number, text: string) => {
      this.rows[row].faults = unique([...this.rows[row].faults, text]);
    };
    for (const hazard of this.hazards) {
      const { id, part, earlier, later } = hazard;
      const [from, to] = [rowOf(hazard.from), rowOf(hazard.to)];
      if (to === undefined) continue;
      note(to, `${id}: ${this.spellAccess(later, part)}`);
      if (from === undefined) continue;
      note(from, this.spellAccess(earlier, part));
      if (!this.links.some((link) => link.label === id && link.from === from && link.to === to))
        this.links.push({ kind: "hazard", from, to, label: id });
    }
  }
}

/** Where a run has too many calls to draw, those from a little before the section `around` on. */
export function flightsOf(journal: Journal, groups: Group[], around: number): Flights {
  const all = groups.flatMap(({ events }, section) => events.map((event) => ({ event, section })));
  const wanted = all.findIndex(({ section }) => section >= around) - MAX_EVENTS / 4;
  const first = Math.max(0, Math.min(wanted, all.length - MAX_EVENTS));
  const shown = all.slice(first, first + MAX_EVENTS);
  const diagram = new Diagram(journal, groups);
  for (const { event, section } of shown) diagram.addEvent(event, section);
  diagram.link();
  const callers = new Map<number, Set<number>>();
  for (const { line, caller } of diagram.rows)
    if (caller) callers.set(line, (callers.get(line) ?? new Set()).add(caller));
  for (const row of diagram.rows) if (callers.get(row.line)?.size === 1) row.caller = undefined;
  return { rows: diagram.rows, links: diagram.links, omitted: all.length - shown.length };
}
