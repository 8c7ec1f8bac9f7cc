// A run at a glance: its sections, its submissions, and where each error first arose.
import { FORGOTTEN, type HostEvent, type Journal } from "../vulkan/commandBuffers/journal";
import type { Call } from "../vulkan/core/call";
import { list } from "../vulkan/core/words";
import type { Fault, Outline, Submission } from "./facts";
import { locate } from "./links";
import type { Group } from "./sections";
import { plain } from "./words";

function submissionsOf({ names }: Journal, { call, queued }: HostEvent): Submission[] {
  return queued.flatMap(({ run, primaries }) => {
    if (!run?.commands.length || run.first === FORGOTTEN) return [];
    const buffers = primaries.map(({ buffer }) => plain(names.of(buffer)));
    const end = run.first + run.commands.length;
    return { start: run.first, end, command: call.name, line: call.line, commandBuffers: list(buffers, "and") };
  });
}

function faultsOf(journal: Journal, groups: Group[]): Fault[] {
  const faults = new Map<string, Fault>();
  const keyOf = (id: string, { line }: Call) => `${id} ${line}`;
  const add = (id: string, call: Call, section: number, step?: number) => {
    if (!faults.has(keyOf(id, call))) faults.set(keyOf(id, call), { id, line: call.line, section, step });
  };
  // These come first: a command that is submitted again and again need not have its hazard the first time.
  for (const { hazard, id } of journal.hazards) {
    const { later } = hazard;
    const place = faults.has(keyOf(id, later.call)) ? undefined : locate(journal, later);
    if (place)
      add(
        id,
        later.call,
        groups.findIndex(({ events }) => events.includes(place.event)),
        place.step,
      );
  }
  for (const [section, { events }] of groups.entries())
    for (const { call, queued, waiting } of events) {
      if (waiting) add("PG-waits-forever", call, section);
      for (const { id } of call.errors) add(id, call, section);
      for (const { first, commands } of queued.flatMap(({ run }) => (run && run.first !== FORGOTTEN ? run : [])))
        for (const [index, command] of commands.entries())
          for (const { id } of command.call.errors) add(id, command.call, section, first + index);
    }
  return [...faults.values()];
}

export const outlineOf = (journal: Journal, groups: Group[]): Outline => ({
  sections: groups.map(({ title, isFrame, start, end }) => ({ title, isFrame, start, end })),
  submissions: journal.events.flatMap((event) => submissionsOf(journal, event)).sort((a, b) => a.start - b.start),
  faults: faultsOf(journal, groups),
});
