// What is counted and not timed, so that the browser tests can hold the site to it too.
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { press, settled, timeEdit } from "./site";

export const SCRIPT_BUDGET = 170_000;

/** Gzipped bytes of the script files that a page's HTML asks for, and of the scripts inside it. */
export async function scriptBytes(page: Page, path: string): Promise<{ files: number; inline: number }> {
  const download = async (url: string) => (await page.request.get(url, { failOnStatusCode: true })).text();
  const { urls, inline } = await page.evaluate(
    (html) => {
      const parsed = new DOMParser().parseFromString(html, "text/html");
      const tags = parsed.querySelectorAll("script[src]:not([nomodule]), link[as=script], link[rel=modulepreload]");
      return {
        urls: [...tags].map((tag) => tag.getAttribute("src") ?? tag.getAttribute("href") ?? ""),
        inline: [...parsed.scripts].map((script) => script.text).join(""),
      };
    },
    await download(path),
  );
  const files = await Promise.all([...new Set(urls)].map(download));
  return { files: files.reduce((sum, text) => sum + gzipSync(text).length, 0), inline: gzipSync(inline).length };
}

/** How often the browser's own trace shows an animation frame callback, a paint or a drawn frame. */
export async function framesDuring(page: Page, work: () => Promise<unknown>): Promise<number> {
  const browser = page.context().browser();
  await browser?.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline.frame"],
  });
  await work();
  const trace: { traceEvents: { name: string }[] } = JSON.parse(String(await browser?.stopTracing()));
  return trace.traceEvents.filter(({ name }) => ["FireAnimationFrame", "Paint", "DrawFrame"].includes(name)).length;
}

/** Comments the cull mode's line out and in, so that an error and the cube take turns. Monaco must have the focus. */
export async function editRepeatedly(page: Page, edits: number): Promise<void> {
  await settled(page);
  await press(page, "ControlOrMeta+End", ...Array(4).fill("ArrowUp"));
  for (let edit = 0; edit < edits; edit++) await timeEdit(page, () => page.keyboard.press("ControlOrMeta+/"));
}
