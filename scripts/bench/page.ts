// A reference page as it loads, stands idle and is edited for a long time.
import type { Page } from "playwright-core";
import { editRepeatedly, framesDuring, SCRIPT_BUDGET, scriptBytes } from "./gauges";
import { heapsOf } from "./heaps";
import { ENDLESS_GLM } from "./programs";
import { atMost, figure, kB, median, ms, notGrown, type Row, timesAsMuch } from "./report";
import { CULL_PAGE, focusMonaco, newPage, observe, openEditor, pasteOverAll, type Site, timeEdit } from "./site";

const LONGEST_PAGE = "/ref/VkGraphicsPipelineCreateInfo/";
const IDLE_MS = 3000;
const EDITS = 150;

async function script(page: Page, path: string): Promise<Row> {
  const { files, inline } = await scriptBytes(page, path);
  const measured = `${kB(files)} + ${kB(inline)} inline`;
  return { what: `gzipped script of ${path}`, measured, ...atMost(files + inline, SCRIPT_BUDGET, kB) };
}

async function loading(page: Page): Promise<Row[]> {
  await page.goto(CULL_PAGE, { waitUntil: "commit" });
  await focusMonaco(page);
  await page.waitForTimeout(1000);
  const { picture, editorShift, allShifts, requests } = await page.evaluate(() => ({
    picture: probe.firstPicture(),
    editorShift: probe.layoutShift(probe.firstPicture()),
    allShifts: probe.layoutShift(0),
    requests: (performance.getEntriesByType("resource") as PerformanceResourceTiming[]).map(
      ({ name, responseEnd }) => ({ name, responseEnd }),
    ),
  }));
  let monaco = Number.NaN;
  for (const { name, responseEnd } of requests.toReversed()) {
    if ((await (await page.request.get(name)).text()).includes("MonacoEnvironment")) monaco = responseEnd;
  }
  return [
    {
      what: "first picture, beside the end of Monaco's download",
      measured: ms(picture),
      beside: ms(monaco),
      target: "earlier",
      met: picture <= monaco,
    },
    { what: "layout shift when the editor arrives", measured: figure(editorShift), ...atMost(editorShift, 0) },
    { what: "layout shift of the whole load, with the fonts", measured: figure(allShifts) },
  ];
}

async function idling(page: Page): Promise<Row> {
  const frames = await framesDuring(page, () => page.waitForTimeout(IDLE_MS));
  return { what: `frames in ${ms(IDLE_MS)} of rest`, measured: figure(frames), ...atMost(frames, 0) };
}

/** The first round lets the browser compile and fill its caches, which also counts as heap. */
async function growth(page: Page): Promise<Row[]> {
  const afterRound = async () => {
    await editRepeatedly(page, EDITS);
    return { objects: await page.evaluate(() => probe.glObjects()), ...(await heapsOf(page)) };
  };
  const [before, after] = [await afterRound(), await afterRound()];
  return [
    notGrown(`GL objects after ${EDITS} more edits`, after.objects, before.objects, figure),
    notGrown(`the page's heap after ${EDITS} more edits`, after.page, before.page, kB),
    notGrown(`the workers' heaps after ${EDITS} more edits`, after.workers, before.workers, kB),
  ];
}

async function keyTimes(page: Page, program: string): Promise<number> {
  await timeEdit(page, () => pasteOverAll(page, `${program}// `));
  const times = [];
  for (const key of "typingwhiletheengineisbusy") {
    const type = () => page.keyboard.press(key);
    times.push(...(await observe(page, () => [probe.nextKeyFrame()], type)));
    await page.waitForTimeout(100);
  }
  return median(times);
}

async function typing(site: Site): Promise<Row[]> {
  const page = await openEditor(site, CULL_PAGE);
  const quick = await keyTimes(page, "int n = 0;\n");
  const busy = await keyTimes(page, ENDLESS_GLM);
  const [whole, cancelled]: number[][] = [[], []];
  for (let round = 0; round < 5; round++) {
    const endless = await timeEdit(page, () => pasteOverAll(page, ENDLESS_GLM));
    whole.push(endless.shown - endless.input);
    await page.keyboard.press("Space");
    const { input, shown } = await timeEdit(page, () => pasteOverAll(page, "int n = 0;"));
    cancelled.push(shown - input);
  }
  await page.close();
  return [
    timesAsMuch("key press to its frame during long runs, beside short ones", busy, quick, 2),
    timesAsMuch("an edit that cancels an endless loop, beside the whole loop", median(cancelled), median(whole), 0.5),
  ];
}

export async function measurePage(site: Site): Promise<Row[]> {
  const page = await newPage(site);
  const scripts = [await script(page, CULL_PAGE), await script(page, LONGEST_PAGE)];
  const rows = [...scripts, ...(await loading(page)), await idling(page), ...(await growth(page))];
  await page.close();
  return [...rows, ...(await typing(site))];
}
