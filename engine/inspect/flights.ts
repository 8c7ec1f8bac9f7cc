// The diagram of the frames in flight: a row for each call and command that orders or does work, and links between rows.
import { FORGOTTEN, type HostEvent, type Journal, type Queued } from "../vulkan/commandBuffers/journal";
import type { Call } from "../vulkan/core/call";
import type { Recorded } from "../vulkan/core/recording";
import { count, list } from "../vulkan/core/words";
import { type Batch, type Operation, signalFor } from "../vulkan/sync/batches";
import { barriersOf, dependenciesOf } from "./barriers";
import type { BarrierFacts, FlightLink, FlightRow, Flights } from "./facts";
import { type Ends, type LocatedHazard, linksOf, locateHazards } from "./links";
import type { Group } from "./sections";
import { plain, spellPart, stageNames } from "./words";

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

function some(texts: string[]): string {
  return [...texts.slice(0, 3), ...(texts.length > 3 ? [`${texts.length - 3} more`] : [])].join("; ");
}

const spellStages = (barriers: BarrierFacts[]) => some(unique(barriers.map(({ stages }) => stages.join(" → "))));

class Diagram {
  readonly rows: FlightRow[] = [];
  readonly links: FlightLink[] = [];
  readonly ends: Ends = { calls: new Map(), commands: new Map(), signals: [], waits: [] };
  private readonly flights = new Map<Batch, FlightLink>();
  private readonly titleOfBatch = new Map<Batch, string>();
  private batches = 0;
  private section = 0;

  constructor(
    private readonly journal: Journal,
    groups: Group[],
    private readonly hazards: LocatedHazard[],
  ) {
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
        const outcome = titles.length ? `the work of ${list(titles, "and")} is done` : "no submission ends here";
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
    this.ends.calls.set(call, row);
    for (const flight of retired.flatMap((batch) => this.flights.get(batch) ?? [])) flight.to = row;
    if (acquisition) this.ends.signals.push({ acquisition, row });
    if (call.name === "vkSignalSemaphore")
      for (const { object, value } of objects) this.ends.signals.push({ semaphore: object, value, row });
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
      const faults =
        wait.signal || (wait.semaphore.timeline && signalFor(wait.semaphore, wait.value))
          ? []
          : ["Nothing has signaled it."];
      this.ends.waits.push({
        wait,
        batch,
        row: this.add({ ...common, kind: "waits", title: "waits for", text, faults }),
      });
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
      this.ends.signals.push({ ...operation, batch, row });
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
    this.ends.commands.set(queued, rowOf);
    let repeated: { call: Call; row: FlightRow; times: number } | undefined;
    const surplus: number[] = [];
    const stepAt = (index: number) => (first === FORGOTTEN ? undefined : first + index);
    for (const [index, command] of commands.entries()) {
      const { call } = command;
      const kind = kindOf(call);
      const title = command.step.command;
      const standsAlone = inHazards.has(index);
      if (!kind) continue;
      if (!standsAlone && repeated?.call.site === call.site && repeated.call.name === call.name)
        repeated.row.title = `${title} × ${++repeated.times}`;
      else if (!standsAlone && rowOf.size >= MAX_ROWS_OF_BATCH) {
        surplus.push(index);
        repeated = undefined;
      } else {
        this.addSurplus(commands, surplus.splice(0), batch, stepAt);
        const place = { line: call.line, caller: call.callers[0]?.line, step: stepAt(index) };
        const row = this.add({ kind, batch, title, ...this.summarize(command), ...place, faults: errorsOf(call) });
        rowOf.set(index, row);
        const isPlainDraw = !standsAlone && call.name.startsWith("vkCmdDraw");
        repeated = isPlainDraw ? { call, row: this.rows[row], times: 1 } : undefined;
      }
    }
    this.addSurplus(commands, surplus, batch, stepAt);
  }

  private addSurplus(
    commands: Recorded[],
    indices: number[],
    batch: number,
    stepAt: (at: number) => number | undefined,
  ) {
    if (!indices.length) return;
    const text = count(indices.length, "more command");
    this.add({ kind: "more", batch, title: "", text, line: commands[indices[0]].call.line, step: stepAt(indices[0]) });
  }
}

/** Where a run has too many calls to draw, those from a little before the section `around` on. */
export function flightsOf(journal: Journal, groups: Group[], around: number): Flights {
  const all = groups.flatMap(({ events }, section) => events.map((event) => ({ event, section })));
  const wanted = all.findIndex(({ section }) => section >= around) - MAX_EVENTS / 4;
  const first = Math.max(0, Math.min(wanted, all.length - MAX_EVENTS));
  const shown = all.slice(first, first + MAX_EVENTS);
  const hazards = locateHazards(journal);
  const diagram = new Diagram(journal, groups, hazards);
  for (const { event, section } of shown) diagram.addEvent(event, section);
  const links = [...diagram.links, ...linksOf(journal, diagram.rows, diagram.ends, hazards)];
  const callers = new Map<number, Set<number>>();
  for (const { line, caller } of diagram.rows)
    if (caller) callers.set(line, (callers.get(line) ?? new Set()).add(caller));
  for (const row of diagram.rows) if (callers.get(row.line)?.size === 1) row.caller = undefined;
  return { rows: diagram.rows, links, omitted: all.length - shown.length };
}
