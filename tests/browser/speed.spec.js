// What makes the site feel quick and can be counted. The timings are in `npm run bench`.
import { expect, test } from "@playwright/test";
import { editRepeatedly, framesDuring, SCRIPT_BUDGET, scriptBytes } from "../../scripts/bench/gauges.ts";
import { addProbe, focusMonaco } from "../../scripts/bench/site.ts";
import { CULL_BACK, CULL_PAGE, cubeProgram, open, problems, setProgram } from "./support.js";

test.beforeEach(({ page }) => addProbe(page));

test("a reference page needs little script before it can be read", async ({ page }) => {
  const { files, inline } = await scriptBytes(page, CULL_PAGE);
  expect(files).toBeGreaterThan(0);
  expect(files + inline).toBeLessThanOrEqual(SCRIPT_BUDGET);
});

test("the layout stays as it is when the editor arrives", async ({ page }) => {
  await open(page, CULL_PAGE);
  await focusMonaco(page);
  expect(await page.evaluate(() => probe.layoutShift(probe.firstPicture()))).toBe(0);
});

test("a page at rest draws no frames", async ({ page }) => {
  await open(page, CULL_PAGE);
  await focusMonaco(page);
  expect(await framesDuring(page, () => editRepeatedly(page, 2))).toBeGreaterThan(0);
  await expect.poll(() => framesDuring(page, () => page.waitForTimeout(1500))).toBe(0);
});

test("edits leave no GL objects behind, even where a large mesh comes and goes", async ({ page }) => {
  await open(page, CULL_PAGE);
  const before = await page.evaluate(() => probe.glObjects());
  expect(before).toBeGreaterThan(0);
  await focusMonaco(page);
  await editRepeatedly(page, 10);
  const draws = "for (int i = 0; i < 1000; i++) vkCmdDrawIndexed(commandBuffer, 3, 1, 0, 0, 0);";
  await setProgram(page, cubeProgram(`${CULL_BACK}\n${draws}`));
  await setProgram(page, cubeProgram(CULL_BACK));
  expect(await page.evaluate(() => probe.glObjects())).toBe(before);
});

test("a newer edit ends the worker of an older run", async ({ page }) => {
  // A run that never answers, so that the test does not depend on which worker is quicker.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (!message.files?.[0].content?.startsWith("x")) postMessage.call(this, message);
    };
  });
  await open(page, CULL_PAGE);
  const [engine] = page.workers();
  const ended = engine.waitForEvent("close");
  await focusMonaco(page);
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("x");
  await page.keyboard.press("Backspace");
  await ended;
  await expect(page.locator("[data-run]")).toHaveAttribute("data-run", "done");
  expect(await problems(page)).toEqual([]);
});
