// Cuts a run into its set-up, its frames and its clean-up.
import { FORGOTTEN, type HostEvent, type Journal } from "../vulkan/commandBuffers/journal";
import type { Image } from "../vulkan/images/images";
import type { Section } from "./facts";

export interface Group extends Section {
  events: HostEvent[];
  presented?: Image;
}

const placeOf = ({ call }: HostEvent) => [call.line, ...call.callers.map(({ line }) => line)].join();

/** Where the loop begins among these events: at an acquire, or at a call that another frame makes too. */
function loopStart(events: HostEvent[], other: HostEvent[] = []): number {
  const places = new Set(other.map(placeOf));
  return events.findIndex((event) => /Acquire|Present/.test(event.call.name) || places.has(placeOf(event)));
}

function split(
  { events, presents }: Journal,
  goesOn: boolean,
): { title: string; isFrame: boolean; events: HostEvent[] }[] {
  const byFrame = new Map<number, HostEvent[]>();
  for (const event of events) {
    if (!byFrame.has(event.frame)) byFrame.set(event.frame, []);
    byFrame.get(event.frame)?.push(event);
  }
  return [...byFrame].flatMap(([frame, own]) => {
    const start = loopStart(own, byFrame.get(frame === 0 ? 1 : frame - 1));
    // A loop may end with a wait; only work, or a wait that hangs, begins a frame that is never presented.
    const isBegun =
      start >= 0 && own.slice(start).some(({ call, waiting }) => waiting || /Acquire|Submit/.test(call.name));
    if (!isBegun && !goesOn && frame === presents)
      return { title: frame ? "Clean-up" : "The run", isFrame: false, events: own };
    const whole = { title: `Frame ${(frame + 1).toLocaleString("en-US")}`, isFrame: true, events: own };
    if (frame > 0 || start <= 0) return whole;
    return [
      { title: "Set-up", isFrame: false, events: own.slice(0, start) },
      { ...whole, events: own.slice(start) },
    ];
  });
}

/** A frame that Play has left behind has no steps. A program that `goesOn` is only paused. */
export function groupsOf(journal: Journal, goesOn: boolean): Group[] {
  const { steps, submittedSteps = steps } = journal;
  const groups = split(journal, goesOn).map((part, index, all): Group => {
    // A frame's first wait may come before the pause that ends the one before.
    const start = part.events.find(({ step }) => step !== FORGOTTEN)?.step ?? FORGOTTEN;
    const end = start === FORGOTTEN ? start : (all[index + 1]?.events[0].step ?? submittedSteps);
    return { ...part, start, end, presented: part.events.at(-1)?.queued[0]?.presented[0] };
  });
  if (submittedSteps < steps)
    groups.push({ title: "Never submitted", isFrame: false, start: submittedSteps, end: steps, events: [] });
  return groups;
}
