import { availableParallelism, cpus, loadavg } from "node:os";
import type { Browser } from "playwright-core";
import type { EditTimes } from "./probe/timing";

interface Verdict {
  target: string;
  met: boolean;
}

/** Without a verdict, a row only informs. */
export interface Row extends Partial<Verdict> {
  what: string;
  measured: string;
  beside?: string;
  ratio?: string;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const figure = (value: number) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
export const ms = (value: number) => `${figure(value)} ms`;
export const kB = (bytes: number) => `${figure(bytes / 1000)} kB`;

export const atMost = (value: number, limit: number, spell = figure): Verdict => ({
  target: limit ? `at most ${spell(limit)}` : "none",
  met: value <= limit,
});

export function timesFaster(what: string, ours: number, theirs: number, least?: number): Row {
  const verdict = least && { target: `at least ${figure(least)}`, met: theirs / ours >= least };
  return { what, measured: ms(ours), beside: ms(theirs), ratio: `${figure(theirs / ours)} times faster`, ...verdict };
}

export function timesAsMuch(what: string, ours: number, theirs: number, most?: number, spell = ms): Row {
  const ratio = ours / theirs;
  const verdict = most && atMost(ratio, most);
  return { what, measured: spell(ours), beside: spell(theirs), ratio: `${figure(ratio)} times`, ...verdict };
}

export const unrivalled = (what: string, ours: number, missing: string[]): Row => ({
  what,
  measured: ms(ours),
  beside: `nothing: this machine lacks ${missing.join(", ")}`,
});

export function notGrown(what: string, after: number, before: number, spell: typeof figure): Row {
  const ratio = `${spell(Math.abs(after - before))} ${after > before ? "more" : "less"}`;
  const [measured, beside] = [spell(after), spell(before)];
  return {
    what,
    measured,
    beside,
    ratio: after === before ? "the same" : ratio,
    target: "no growth",
    met: after <= before,
  };
}

export const between = (edits: EditTimes[], from: keyof EditTimes, to: keyof EditTimes) =>
  median(edits.map((edit) => edit[to] - edit[from]));

export const stagesOf = (edits: EditTimes[]): Row[] => [
  { what: "- the editor", measured: ms(between(edits, "input", "posted")) },
  { what: "- the engine, and the copy from its worker", measured: ms(between(edits, "posted", "answered")) },
  { what: "- the page's scripts", measured: ms(between(edits, "answered", "done")) },
  { what: "- waiting for the GPU", measured: ms(between(edits, "done", "drawn")) },
  { what: "- waiting for the frame, and painting it", measured: ms(between(edits, "drawn", "shown")) },
];

/** As Markdown, without the columns that no row uses. */
export function formatTable(rows: Row[]): string {
  const cells = rows.map((row) => ({ ...row, result: row.target && (row.met ? "met" : "missed") }));
  const columns = (["what", "measured", "beside", "ratio", "target", "result"] as const)
    .filter((name) => cells.some((row) => row[name]))
    .map((name) => {
      const texts = cells.map((row) => row[name] ?? "");
      const width = Math.max(name.length, ...texts.map((text) => text.length));
      return [name, "-".repeat(width), ...texts].map((text) => text.padEnd(width));
    });
  return columns[0].map((_, line) => `| ${columns.map((column) => column[line]).join(" | ")} |`).join("\n");
}

export async function describeMachine(browser: Browser): Promise<string> {
  const load = figure(loadavg()[0]);
  const page = await browser.newPage();
  const renderer = await page.evaluate(() => {
    const gl = document.createElement("canvas").getContext("webgl2");
    const names = gl?.getExtension("WEBGL_debug_renderer_info");
    return names && gl?.getParameter(names.UNMASKED_RENDERER_WEBGL);
  });
  await page.close();
  return [
    `${availableParallelism()} cores of ${cpus()[0].model}, load average ${load}`,
    `Node ${process.versions.node}, Chromium ${browser.version()}`,
    `WebGL: ${renderer}`,
  ].join("\n");
}
