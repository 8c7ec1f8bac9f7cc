import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { expectProgram, open, PHONE, problems, programText, setProgram } from "./support.js";

const FROZEN = readFileSync(new URL("../fixtures/released/progress.json", import.meta.url), "utf8");

const task = (page) => page.locator("#task");
const score = (page) => task(page).getByRole("status");
const unmet = (page) => task(page).locator('[data-met="false"]');
const button = (page, name) => page.getByRole("button", { name });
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

test("loading the solution can be undone", async ({ page }) => {
  await open(page, "/learn/state-lifetime/");
  expect(await problems(page)).toMatchObject([{ id: "VUID-vkCmdDrawIndexed-None-07840" }]);
  const mine = `${await programText(page)}// my attempt\n`;
  await setProgram(page, mine);
  await button(page, "Load the solution").click();
  await expect(score(page)).toHaveText("Solved");
  await button(page, "Bring my text back").click();
  await expectProgram(page).toBe(mine);
  await expect(unmet(page)).toHaveCount(2);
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
  await open(page, "/learn/first-triangle/");
  await button(page, "Load the solution").click();
  await expect(score(page)).toHaveText("Solved");
  await page.getByRole("article").getByRole("link", { name: "Learn", exact: true }).click();
  await expect(page.getByText(/^1 of \d+ solved$/)).toBeVisible();
  await expect(page.getByText("Your progress is not being saved")).toBeVisible();
});

test("the gallery's pictures load, and a card opens its program", async ({ page }) => {
  await page.goto("/examples/");
  const pictures = await page.getByRole("main").locator("img").all();
  expect(pictures.length).toBeGreaterThanOrEqual(12);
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
  for (const path of ["/learn/", "/learn/winding/", "/concepts/dynamic-state/", "/examples/"]) {
    test(`axe finds nothing serious on ${path} in the ${colorScheme} theme`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.goto(path);
      const { violations } = await new AxeBuilder({ page }).include("main").exclude("#playground").analyze();
      expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
    });
  }
}
