// What each line of a traced shader shows, at one step of the trace.
import type { Event, ShaderTrace, Visit } from "../../shaders/trace/notes";
import { eventText, namedText, valueText } from "../../shaders/trace/words";
import { plural } from "../wording";

export interface LineValues {
  /** What the line did: its results, its branch. */
  did: string;
  /** What it read that no other line shows. */
  read: string;
  mark?: "fault" | "skipped";
  /** Its passes so far. */
  visits: Visit[];
}

/** Passes of a line whose values are listed in a row. */
const FIRST_PASSES = 3;

const madeText = (event: Event) =>
  event.op ? `${eventText(event)} makes the first NaN` : "the first NaN comes in here";

function choiceText({ choices, loop }: Visit): string[] {
  const texts = choices.map((choice) => `${choice.type.kind === "bool" ? "" : "switches on "}${valueText(choice)}`);
  return loop ? [...texts, loop.ended ? `ends after ${plural(loop.turns, "turn")}` : `turn ${loop.turns}`] : texts;
}

function didText(visit: Visit, digits?: number): string {
  // Of several stores to one variable, the last counts.
  const results = [...new Map(visit.results.map((value) => [value.name, value])).values()];
  const texts = results.map((value) => (value.name ? namedText(value, digits) : `returns ${valueText(value, digits)}`));
  const all = visit.loop ? [...texts, ...choiceText(visit)] : [...choiceText(visit), ...texts];
  return [...all, ...(visit.discards ? ["discards"] : [])].join(" · ");
}

function readText({ reads, results, choices, loop }: Visit, digits?: number): string {
  const isWanted = ({ name, origin }: Visit["reads"][number]) =>
    digits !== undefined ||
    origin === "other" ||
    ((choices.length > 0 || loop) && !results.some((each) => each.name === name));
  return reads
    .filter(isWanted)
    .map((value) => namedText(value, digits))
    .join(", ");
}

/** One pass in full, for a list of them. */
export function visitText(visit: Visit, digits: number): { did: string; read: string } {
  const turn = visit.turn !== undefined && !visit.loop ? `turn ${visit.turn}: ` : "";
  return { did: turn + (didText(visit, digits) || "runs"), read: readText(visit, digits) };
}

/** `sum = 1 → 3 → 6`, where a line stores one number in each pass. */
function seriesText(visits: Visit[]): string | undefined {
  const { name } = visits[0].results[0] ?? {};
  const isPlain = ({ results, choices, loop }: Visit) =>
    !loop &&
    choices.length === 0 &&
    results.length === 1 &&
    results[0].name === name &&
    results[0].scalars.length === 1;
  if (!name || !visits.every(isPlain)) return undefined;
  const text = ({ results }: Visit) => valueText(results[0]);
  const isLong = visits.length > FIRST_PASSES + 2;
  const texts = isLong
    ? [...visits.slice(0, FIRST_PASSES).map(text), "…", ...visits.slice(-1).map(text)]
    : visits.map(text);
  return `${name} = ${texts.join(" → ")}`;
}

function timesText(visits: Visit[]): string {
  if (!visits.every(({ choices }) => choices[0]?.type.kind === "bool")) return `${visits.length}×`;
  return `true ${visits.filter(({ choices }) => choices[0].scalars[0]).length} of ${visits.length} times`;
}

function valuesOf({ discard, firstNaN }: ShaderTrace, visits: Visit[]): LineValues {
  const last = visits[visits.length - 1];
  const series = visits.length > 1 ? seriesText(visits) : undefined;
  const turn = last.turn !== undefined && !last.loop ? `turn ${last.turn}: ` : "";
  const times = visits.length > 1 && !last.loop ? ` (${timesText(visits)})` : "";
  const did = (series ?? turn + (didText(last) || "runs")) + times;
  const makesNaN = firstNaN !== undefined && visits.includes(firstNaN.visit);
  return {
    did: makesNaN ? `${did} · ${madeText(firstNaN)}` : did,
    read: readText(last),
    mark: makesNaN || last === discard ? "fault" : undefined,
    visits,
  };
}

/** By line, once `step` visits have ended. Only the whole trace knows which lines are never reached. */
export function lineValues(trace: ShaderTrace, step = trace.visits.length): Map<number, LineValues> {
  const visitsByLine = new Map<number, Visit[]>();
  for (const visit of trace.visits.slice(0, step)) {
    if (!visitsByLine.get(visit.line)?.push(visit)) visitsByLine.set(visit.line, [visit]);
  }
  const values = new Map([...visitsByLine].map(([line, visits]) => [line, valuesOf(trace, visits)]));
  for (const line of step < trace.visits.length || trace.cutShort ? [] : trace.lines) {
    if (!values.has(line)) values.set(line, { did: "", read: "not reached", mark: "skipped", visits: [] });
  }
  return values;
}

/** The trace in a sentence, in a problem's notation, with the visit to look at first. */
export function summaryOf(trace: ShaderTrace): { text: string; visit?: Visit } {
  const { discard, firstNaN, visits, cutShort } = trace;
  const sentences: string[] = [];
  if (firstNaN) {
    const how = firstNaN.op ? "makes" : "has";
    sentences.push(`Line ${firstNaN.visit.line} ${how} the first NaN: \`${eventText(firstNaN)}\`.`);
  }
  if (discard) sentences.push(`Line ${discard.line} discards it.`);
  if (cutShort) sentences.push(`It is followed only for its first ${plural(visits.length, "step")}.`);
  return { text: sentences.join(" "), visit: firstNaN?.visit ?? discard };
}
