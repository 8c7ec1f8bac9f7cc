import { expect, test } from "@playwright/test";
import { expectNoSeriousViolation } from "./axe.js";
import { expectProgram, monaco, open, PHONE, programText, setProgram, settled } from "./support.js";

/** Its example is a whole program. */
const PAGE = "/ref/vkGetPhysicalDeviceSurfaceFormatsKHR/";
const FOLD = /^Show lines (\d+) to (\d+)$/;

test("a whole program opens at its point, and a click or a search unfolds the rest", async ({ page }) => {
  await open(page, PAGE);
  const editor = await monaco(page);
  await expect(editor.locator(".view-lines")).toContainText("vkGetPhysicalDeviceSurfaceFormatsKHR");
  await expectNoSeriousViolation(page, "#playground");
  const text = await programText(page);

  await editor.getByRole("textbox").focus();
  await page.keyboard.press("ControlOrMeta+Home");
  const fold = editor.getByText(/^Show lines 1 to/);
  await expect(fold).toBeVisible();
  await page.keyboard.type("// mine\n");
  await expectProgram(page).toContain("// mine\n");
  expect((await programText(page)).replace("// mine\n", "")).toBe(text);

  await page.keyboard.press("ControlOrMeta+F");
  await page.keyboard.type("#include");
  await expect(editor.locator(".view-lines")).toContainText("#include");
  await page.keyboard.press("Escape");

  const next = editor.getByText(FOLD).first();
  const label = await next.textContent();
  await next.click();
  await expect(editor.getByText(label)).toHaveCount(0);
});

test("selecting all takes the folded lines too, and F4 unfolds them", async ({ page }) => {
  await open(page, PAGE);
  const editor = await monaco(page);
  await setProgram(page, `${await programText(page)}// mine\n`);
  await page.keyboard.press("ControlOrMeta+Home");
  await expect(editor.getByText(FOLD).first()).toBeVisible();
  await page.keyboard.press("F4");
  await expect(editor.getByText(FOLD)).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the open lines are edited in place, and the folds stay in a draft", async ({ page }) => {
    await open(page, PAGE);
    const folds = page.getByRole("button", { name: FOLD });
    const [count, [, , last]] = [await folds.count(), FOLD.exec(await folds.first().textContent())];
    await expectNoSeriousViolation(page, "#playground");
    const field = page.getByRole("textbox", { name: `Program from line ${Number(last) + 1}` });
    await field.evaluate((input) => input.setSelectionRange(0, 0));
    await field.focus();
    await page.keyboard.type("// mine\n");
    await settled(page);
    await page.reload();
    await settled(page);
    await expect(folds).toHaveCount(count);

    for (let left = count; left > 0; left--) await folds.first().tap();
    expect((await programText(page)).split("\n")[Number(last)]).toBe("// mine");
  });
});
