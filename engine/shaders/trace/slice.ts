// The part of a trace that one value rests on, judged by the names that each line reads and stores.
import type { Event, Finding, ShaderTrace, Value, Visit } from "./notes";

/** `color` and `color.a` share their scalars, and `color.r` and `color.a` do not. */
function overlap(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return long.startsWith(short) && /^($|[.[])/.test(long.slice(short.length, short.length + 1));
}

const covers = (stored: string, wanted: string) => stored.length <= wanted.length && overlap(stored, wanted);

/** `last` and the visits before it that it took values from, in their order. */
export function sliceTo({ visits }: ShaderTrace, last: Visit): Visit[] {
  const slice = [last];
  let wanted = last.reads.map(({ name }) => name);
  for (let at = visits.indexOf(last) - 1; at >= 0; at--) {
    const visit = visits[at];
    const awaitsCall = wanted.some((name) => name.endsWith("(…)"));
    const stored = visit.results.map(({ name }) => name);
    if (!stored.some((name) => (name ? wanted.some((each) => overlap(name, each)) : awaitsCall))) continue;
    slice.push(visit);
    // A line's own calls have ended before it, so what they return comes next.
    const returned = stored.includes("") ? wanted.findLastIndex((name) => name.endsWith("(…)")) : -1;
    wanted = wanted.filter((each, n) => n !== returned && !stored.some((name) => name && covers(name, each)));
    for (const { name } of visit.reads) if (name.endsWith("(…)") || !wanted.includes(name)) wanted.push(name);
  }
  return slice.reverse();
}

/** The last line that stores to the variable, or to a part of it. */
export function lastStore({ visits, lines }: ShaderTrace, name: string): { visit: Visit; value: Value } | undefined {
  const isIt = (value: Value) => overlap(value.name, name);
  const visit = visits.findLast(({ line, results }) => lines.has(line) && results.some(isIt));
  const value = visit?.results.findLast(isIt);
  return visit && value && { visit, value };
}

/** The earliest. A line begins before the functions that it calls, though it ends after them. */
export function findIn(visits: Visit[], test: (event: Event) => boolean): Finding | undefined {
  let found: Finding | undefined;
  for (const visit of visits) {
    const event = visit.events.find(test);
    if (event && event.time < (found?.time ?? Infinity)) found = { ...event, visit };
  }
  return found;
}
