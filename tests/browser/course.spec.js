import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { expectNoSeriousViolation } from "./axe.js";
import { expectProgram, open, PHONE, problems, programText, setProgram } from "./support.js";

const FROZEN = readFileSync(new URL("../fixtures/released/progress.json", import.meta.url), "utf8");

const BORROWED = /^(\d) of \1 met, from the solution$/;

const task = (page) => page.locator("#task");
const score = (page) => task(page).getByRole("status");
const unmet = (page) => task(page).locator('[data-met="false"]');
const button = (page, name) => page.getByRole("button", { name });
const completed = (page) =>
  page.evaluate(() => JSON.parse(localStorage.getItem("vkplay:progress"))?.value.completed ?? []);
const loaded = (image) => image.evaluate((element) => element.decode().then(() => element.naturalWidth));

test("a learner fails, cheats, takes hints, solves the lesson and finds it marked", async ({ page }) => {
  await open(page, "/learn/winding/");
  const start = await programText(page);
  expect(await loaded(task(page).getByRole("img", { name: /The target/ }))).toBe(512);
  await expect(score(page)).toHaveText("2 of 4 met");

  await setProgram(page, start.replace("MODE_BACK_BIT", "MODE_NONE"));
  await expect(unmet(page)).toHaveText([/Back faces are still culled/]);

  const hints = page.getByRole("list", { name: "Hints" }).getByRole("listitem");
  await expect(hints).toHaveCount(0);
  await button(page, "Show hint 1 of 3").click();
  await button(page, "Show hint 2 of 3").click();
  await expect(hints).toHaveCount(2);

  await setProgram(page, start.replace("1, 2, 4", "2, 1, 4"));
  await expect(score(page)).toHaveText("Solved");
  await task(page).getByRole("link", { name: "Next lesson" }).click();
  await expect(page).toHaveTitle(/Culling a cube/);
  await expect(score(page)).toHaveText("2 of 5 met");
  await expect(hints).toHaveCount(0);

  await page.goto("/learn/");
  await expect(page.getByText(/^1 of \d+ solved$/)).toBeVisible();
  await expect(page.getByRole("link", { name: /Solved/ })).toHaveText([/Winding/]);
});

test("a loaded solution does not count, edited or reloaded, and it can be undone", async ({ page }) => {
  await open(page, "/learn/state-lifetime/");
  expect(await problems(page)).toMatchObject([{ id: "VUID-vkCmdDrawIndexed-None-07840" }]);
  const mine = `${await programText(page)}// my attempt\n`;
  await setProgram(page, mine);
  await button(page, "Load the solution").click();
  await expect(score(page)).toHaveText(BORROWED);
  const solution = await programText(page);
  await button(page, "Bring my text back").click();
  await expectProgram(page).toBe(mine);
  await expect(unmet(page)).toHaveCount(2);

  await button(page, "Redo").click();
  await expectProgram(page).toBe(solution);
  await setProgram(page, `${solution}// all my own work\n`);
  await page.reload();
  await expect(score(page)).toHaveText(BORROWED);
  expect(await completed(page)).toEqual([]);

  await button(page, "Reset").click();
  await expect(unmet(page)).toHaveCount(2);
  await setProgram(page, solution);
  await expect(score(page)).toHaveText("Solved");
  expect(await completed(page)).toEqual(["state-lifetime"]);
});

test("a lesson opens at its shader, and progress can be cleared with or without the edits", async ({ page }) => {
  await open(page, "/learn/first-shader/");
  const start = await programText(page);
  await setProgram(
    page,
    start.replace(/color = .*/, "if (length(point) > 0.9) discard; color = vec4(point / 2 + 0.5, 1, 1);"),
  );
  await expect(score(page)).toHaveText("Solved");

  for (const withEdits of [false, true]) {
    await page.goto("/learn/");
    await expect(page.getByText(/^1 of \d+ solved$/)).toBeVisible();
    await button(page, "Clear progress").click();
    await page.getByRole("checkbox").setChecked(withEdits);
    await expectNoSeriousViolation(page);
    await page.getByRole("button", { name: "Clear", exact: true }).click();
    await expect(page.getByText(/^0 of \d+ solved$/)).toBeVisible();
    await open(page, "/learn/first-shader/");
    await expect(score(page)).toHaveText(withEdits ? "2 of 3 met" : "Solved");
  }
  expect(await programText(page)).toBe(start);
});

test("a whole program is judged by its frames in flight", async ({ page }) => {
  await open(page, "/learn/frames-in-flight/");
  expect(await problems(page)).toMatchObject([{ id: "PG-in-flight", severity: "warning" }]);
  const start = await programText(page);
  await setProgram(page, start.replace("const Scene scene", "vkDeviceWaitIdle(context.device); $&"));
  await expect(unmet(page)).toHaveText([/Two frames are still in flight/], { timeout: 30_000 });

  const mended = start
    .replace("(context, 1,", "(context, 2,")
    .replace("Buffer, 1>", "Buffer, 2>")
    .replace(/(uniforms|sets)\[0\]/g, "$1[frame->slot]");
  await setProgram(page, mended);
  await expect(score(page)).toHaveText("Solved", { timeout: 30_000 });
});

test("a concept page opens a shared program at its own file", async ({ page }) => {
  await open(page, "/concepts/frames-in-flight/");
  expect(await programText(page)).toContain("inline Frame* beginFrame");
  expect(await problems(page)).toEqual([]);
  await expect(page.getByRole("img", { name: /With one frame in flight/ })).toBeVisible();
});

test("the home page leads to what runs, and that to the coverage", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto("/");
  for (const text of [/Drop your own project/, /Paste it into the search/])
    await expect(page.getByText(text)).toBeInViewport({ ratio: 1 });
  await page.getByRole("main").getByRole("link", { name: "what runs" }).click();
  await expect(page.getByRole("heading", { level: 2 })).toContainText([
    "Language",
    "Libraries",
    "Vulkan",
    "Shaders",
    "Limits",
  ]);
  await page.getByRole("main").getByRole("link", { name: "rule coverage" }).click();
  await expect(page).toHaveTitle(/Rule coverage/);
});

test("progress of the first release opens", async ({ page }) => {
  await page.addInitScript((json) => localStorage.setItem("vkplay:progress", json), FROZEN);
  await page.goto("/learn/");
  await expect(page.getByRole("link", { name: /Solved/ })).toHaveCount(JSON.parse(FROZEN).value.completed.length);
});

test("with storage blocked, the course works and says that it saves nothing", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await open(page, "/learn/winding/");
  await setProgram(page, (await programText(page)).replace("1, 2, 4", "1, 4, 2"));
  await expect(score(page)).toHaveText("Solved");
  await page.getByRole("article").getByRole("link", { name: "Learn", exact: true }).click();
  await expect(page.getByText(/^1 of \d+ solved$/)).toBeVisible();
  await expect(page.getByText("Your progress is not being saved")).toBeVisible();
});

test("the gallery's pictures load, and a card opens its program", async ({ page }) => {
  await page.goto("/examples/");
  const pictures = await page.getByRole("main").locator("img").all();
  expect(pictures.length).toBeGreaterThanOrEqual(16);
  for (const picture of pictures) {
    await picture.scrollIntoViewIfNeeded();
    expect(await loaded(picture)).toBe(512);
  }
  await page.getByRole("link", { name: /Stencil outline/ }).click();
  await expectProgram(page).toContain("vkCmdSetStencilOp");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the score is in sight while one edits", async ({ page }) => {
    await open(page, "/learn/winding/");
    await page.locator("[data-editor]").scrollIntoViewIfNeeded();
    await setProgram(page, (await programText(page)).replace("1, 2, 4", "1, 4, 2"));
    await expect(page.getByRole("link", { name: "Task: Solved" })).toBeInViewport();
  });
});

for (const colorScheme of ["light", "dark"]) {
  for (const path of ["/learn/", "/learn/winding/", "/concepts/barriers/", "/examples/", "/what-runs/"]) {
    test(`axe finds nothing serious on ${path} in the ${colorScheme} theme`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.goto(path);
      const { violations } = await new AxeBuilder({ page }).include("main").exclude("#playground").analyze();
      expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
    });
  }
}
