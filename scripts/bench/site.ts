// Drives the built site as a reader would.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Browser, Page } from "playwright-core";
import { readProgram } from "../../cli/read";
import type { Project } from "../../engine/files";
import { zipFiles } from "../../engine/project/zip";
import type { EditTimes } from "./probe/timing";

export interface Site {
  browser: Browser;
  origin: string;
}

export const CULL_PAGE = "/ref/vkCmdSetCullMode/";

/** Lets the work that an edit leaves behind end before the next is timed. */
export const PAUSE_MS = 150;

export async function addProbe(page: Page): Promise<void> {
  const entry = fileURLToPath(new URL("probe/index.ts", import.meta.url));
  await page.addInitScript(buildSync({ entryPoints: [entry], bundle: true, write: false }).outputFiles[0].text);
}

export async function newPage({ browser, origin }: Site): Promise<Page> {
  const page = await browser.newPage({ baseURL: origin, viewport: { width: 1440, height: 900 } });
  await addProbe(page);
  return page;
}

export const settled = (page: Page) => page.locator('[data-run="done"]').waitFor({ state: "attached" });

export const focusMonaco = (page: Page) =>
  page.locator('[data-editor="monaco"] .monaco-editor textarea').first().focus();

export async function openEditor(site: Site, path: string): Promise<Page> {
  const page = await newPage(site);
  await page.goto(path);
  await focusMonaco(page);
  return page;
}

export async function readFixture(name: string): Promise<Project> {
  const read = await readProgram(`tests/fixtures/projects/${name}`);
  if (!("project" in read) || !read.project) throw new Error(`The project ${name} cannot be read.`);
  return read.project;
}

export async function openProject(site: Site, { files }: Project): Promise<Page> {
  const page = await openEditor(site, "/play/");
  const buffer = Buffer.from(zipFiles("bench", [...files]));
  await page.setInputFiles("input[data-open]", { name: "bench.zip", mimeType: "application/zip", buffer });
  await page.locator('[data-run="done"][data-project="bench"]').waitFor({ state: "attached" });
  return page;
}

/** Starts an instrument in the page, then acts, then waits for the instrument's answer. */
export async function observe<T>(page: Page, start: () => Promise<T>[], act: () => Promise<unknown>): Promise<T[]> {
  const pending = await page.evaluateHandle(start);
  await act();
  const answers = await pending.evaluate((promises) => Promise.all(promises));
  await pending.dispose();
  return answers;
}

export async function timeEdit(page: Page, edit: () => Promise<unknown>): Promise<EditTimes> {
  const [times] = await observe(page, () => [probe.nextEdit()], edit);
  return times;
}

export async function timeKey(page: Page, key: string): Promise<EditTimes> {
  await settled(page);
  await page.waitForTimeout(PAUSE_MS);
  return timeEdit(page, () => page.keyboard.press(key));
}

export async function pasteOverAll(page: Page, text: string): Promise<void> {
  await page.keyboard.press("ControlOrMeta+A");
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.activeElement?.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Selects the digit at the end of the first line, so that typing another changes the picture. */
export const selectDigit = (page: Page) => press(page, "ControlOrMeta+Home", "End", "ArrowLeft", "Shift+ArrowLeft");

export const problemIds = (page: Page) =>
  page.locator("[data-problem]").evaluateAll((rows) => rows.map((row) => row.dataset.problem));
