import { expect, test } from "@playwright/test";
import { expectNoSeriousViolation } from "./axe.js";
import { button, expectProgram, open, PHONE, problems, programText, setProgram, settled } from "./support.js";

const MINE = '// My own attempt <b>\nprintf("mine");\n';

const dialog = (page) => page.getByRole("dialog", { name: "Start a new program" });
const earlier = (page) => dialog(page).getByRole("region", { name: "Your earlier programs" }).getByRole("listitem");

async function choose(page, name) {
  await button(page, "New").click();
  await dialog(page).getByRole("button", { name }).click();
}

test("each of the four programs opens and runs clean, and none is shelved unless it was edited", async ({ page }) => {
  await open(page, "/play/");
  for (const [name, text] of [
    ["A shader", "#version 450"],
    ["A whole triangle", 'createContext("Triangle"'],
    ["A textured model", "lighthouse.obj"],
    ["A snippet", "pgBeginFrame"],
  ]) {
    await choose(page, name);
    await expectProgram(page).toContain(text);
    await settled(page);
    expect(await problems(page)).toEqual([]);
  }
  await button(page, "New").click();
  await expect(dialog(page)).toBeVisible();
  await expect(earlier(page)).toHaveCount(0);
});

test("the text that New replaces comes back, also after a reload", async ({ page }) => {
  await open(page, "/play/");
  await setProgram(page, MINE);
  await choose(page, "A shader");
  await button(page, "Bring my text back").click();
  await expectProgram(page).toBe(MINE);

  await choose(page, "A shader");
  await expectProgram(page).toContain("#version");
  await setProgram(page, `${await programText(page)}// edited\n`);
  await open(page, "/play/");
  await choose(page, /^My own attempt <b>/);
  await expectProgram(page).toBe(MINE);

  await button(page, "New").click();
  await expect(earlier(page)).toHaveText([/Two triangles cover/, /My own attempt/]);
  await expectNoSeriousViolation(page);
  await button(page, "Delete: My own attempt <b>").click();
  await button(page, "Delete for good: My own attempt <b>").click();
  await expect(earlier(page)).toHaveCount(1);
});

test("where the text cannot be kept, or the programs not be had, New says so and leaves it", async ({ page }) => {
  await open(page, "/play/");
  await setProgram(page, MINE);
  await page.evaluate(() => {
    window.realFetch = window.fetch;
    window.fetch = () => Promise.reject(new TypeError("offline"));
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await choose(page, "A shader");
  await expect(dialog(page).getByRole("alert")).toContainText("could not be downloaded");

  await page.evaluate(() => {
    window.fetch = window.realFetch;
  });
  await dialog(page).getByRole("button", { name: "A shader" }).click();
  await expect(dialog(page).getByRole("alert")).toContainText("storage for the site is full");
  expect(await programText(page)).toBe(MINE);
  await button(page, "Replace it anyway").click();
  await expectProgram(page).toContain("#version");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("New and all that it offers are in sight", async ({ page }) => {
    await open(page, "/play/");
    await button(page, "Share").scrollIntoViewIfNeeded();
    await expect(button(page, "Share")).toBeInViewport({ ratio: 1 });
    await button(page, "New").click();
    await expect(dialog(page).getByRole("button", { name: "A textured model" })).toBeInViewport({ ratio: 1 });
  });
});
