// The diagram's arrows: from a signal to its wait, and from an access to the one that it clashes with.
import { FORGOTTEN, type Journal, type Queued } from "../vulkan/commandBuffers/journal";
import type { Call } from "../vulkan/core/call";
import type { Identity } from "../vulkan/core/objects";
import { capitalized } from "../vulkan/core/words";
import type { Acquisition } from "../vulkan/sync/acquisition";
import type { Batch, Wait } from "../vulkan/sync/batches";
import { type Part, resourceOf } from "../vulkan/sync/hazards";
import type { Access } from "../vulkan/sync/history";
import { TRANSITION } from "../vulkan/sync/stages";
import type { FlightLink, FlightRow } from "./facts";
import { plain, shorten } from "./words";

/** The rows that an arrow can begin or end at. */
export interface Ends {
  calls: Map<Call, number>;
  /** By the command's place in its batch. */
  commands: Map<Queued, Map<number, number>>;
  signals: { row: number; batch?: Batch; acquisition?: Acquisition; semaphore?: Identity; value?: bigint }[];
  waits: { row: number; batch: Batch; wait: Wait }[];
}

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

export const locateHazards = (journal: Journal) =>
  journal.hazards.map(({ hazard, part, id }) => {
    const [earlier, later] = [hazard.earlier.access, hazard.later];
    return { id, part, earlier, later, from: locate(journal, earlier), to: locate(journal, later) };
  });

export type LocatedHazard = ReturnType<typeof locateHazards>[number];

function spellAccess({ names }: Journal, { usage, what }: Access, part: Part): string {
  const name = names.of(resourceOf(part));
  if (usage === TRANSITION) return `Changes the layout of ${name} ${shorten(what)}.`;
  if (usage.stageName === "PRESENT")
    return `The presentation engine ${usage.writes ? "takes" : "may still be reading"} ${name}.`;
  return capitalized(`${usage.writes ? "writes" : "reads"} ${name} ${shorten(what)}, at ${usage.stageName}.`);
}

function note(row: FlightRow, text: string): void {
  if (!row.faults.includes(text)) row.faults.push(text);
}

function semaphoreLinks({ names }: Journal, { signals, waits }: Ends): FlightLink[] {
  return waits.flatMap(({ wait: { signal, semaphore }, row }) => {
    const source = signals.findLast((each) =>
      signal?.acquisition
        ? each.acquisition === signal.acquisition
        : each.batch === signal?.batch && each.semaphore === semaphore && each.value === signal?.value,
    );
    return source ? { kind: "semaphore", from: source.row, to: row, label: plain(names.of(semaphore)) } : [];
  });
}

function hazardLinks(journal: Journal, rows: FlightRow[], ends: Ends, hazards: LocatedHazard[]): FlightLink[] {
  const rowOf = (end: LocatedHazard["from"]) =>
    end && (end.queued ? ends.commands.get(end.queued)?.get(end.index) : ends.calls.get(end.event.call));
  const links = new Map<string, FlightLink>();
  for (const hazard of hazards) {
    const { id, part, earlier, later } = hazard;
    const [from, to] = [rowOf(hazard.from), rowOf(hazard.to)];
    if (to === undefined) continue;
    note(rows[to], `${id}: ${spellAccess(journal, later, part)}`);
    if (from === undefined) continue;
    note(rows[from], spellAccess(journal, earlier, part));
    links.set(`${id} ${from} ${to}`, { kind: "hazard", from, to, label: id });
  }
  return [...links.values()];
}

const SIGNALED_TOO_EARLY = /^VUID-vkQueueSubmit2?-(pSignalSemaphores-00067|semaphore-03868)$/;

/** Signaling a semaphore that a present may still wait for is the same kind of clash, under a VUID. */
function reuseLinks({ names }: Journal, rows: FlightRow[], { calls, signals, waits }: Ends): FlightLink[] {
  return signals.flatMap(({ batch, semaphore, row }) => {
    const id = batch?.call.errors.find((error) => SIGNALED_TOO_EARLY.test(error.id))?.id;
    const last = id && waits.findLast((each) => each.wait.semaphore === semaphore && each.row < row);
    if (!id || !last || !semaphore || last.batch.call.name !== "vkQueuePresentKHR") return [];
    const between = signals.filter((each) => each.row > last.row && each.row < row);
    if (between.some((each) => each.semaphore === semaphore || each.acquisition?.after === last.batch)) return [];
    const submit = rows[calls.get(batch.call) ?? row];
    submit.faults = submit.faults.filter((fault) => fault !== id);
    note(rows[last.row], "This may still be waiting until its image is acquired again.");
    note(rows[row], `${id}: Signals ${names.of(semaphore)} again too early.`);
    return { kind: "hazard", from: last.row, to: row, label: id };
  });
}

/** Also notes on the rows what part they have in a clash. */
export const linksOf = (journal: Journal, rows: FlightRow[], ends: Ends, hazards: LocatedHazard[]): FlightLink[] => [
  ...semaphoreLinks(journal, ends),
  ...hazardLinks(journal, rows, ends, hazards),
  ...reuseLinks(journal, rows, ends),
];
