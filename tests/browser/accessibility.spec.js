import { expect, test } from "@playwright/test";
import { expectNoSeriousViolation } from "./axe.js";
import { button, CULL_BACK, CULL_PAGE, cubeProgram, linkTo, monaco, open, PHONE } from "./support.js";

const FAULTY = cubeProgram(`${CULL_BACK}\nvkCmdSetCullMode(commandBuffer, 64);\n${CULL_BACK}\nprintf("text");`);

for (const path of ["/", CULL_PAGE, "/concepts/winding/", "/embed/"]) {
  test(`axe passes ${path}`, async ({ page }) => {
    await open(page, path);
    await monaco(page);
    await expectNoSeriousViolation(page);
  });
}

for (const path of ["/ref/", "/learn/", "/examples/", "/no-such-page/"]) {
  test(`axe passes ${path}`, async ({ page }) => {
    await page.goto(path);
    await expectNoSeriousViolation(page);
  });
}

test("axe passes a lesson", async ({ page }) => {
  await page.goto("/learn/");
  await open(page, await page.locator('main a[href^="/learn/"]').first().getAttribute("href"));
  await monaco(page);
  await expectNoSeriousViolation(page);
});

test("axe passes the playground with problems and each of its panels", async ({ page }) => {
  await open(page, linkTo(FAULTY));
  await monaco(page);
  await expectNoSeriousViolation(page);
  await page.getByRole("button", { name: "Compare" }).first().click();
  await expect(page.getByRole("dialog").getByRole("img", { name: "The picture with" })).toHaveCount(4);
  await expectNoSeriousViolation(page, "dialog[open]");
  await page.keyboard.press("Escape");
  await page.getByRole("tab", { name: "Step" }).click();
  await page.getByRole("option", { name: "vkCmdBindPipeline" }).click();
  await expectNoSeriousViolation(page);
  await page.getByRole("tab", { name: "State" }).click();
  await button(page, "Share").click();
  await expectNoSeriousViolation(page);
});

test("the skip link comes first and leads past the header", async ({ page }) => {
  await page.goto(CULL_PAGE);
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to the content" })).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("axe passes the playground with the plain editor", async ({ page }) => {
    await open(page, linkTo(FAULTY));
    await expectNoSeriousViolation(page);
  });
});
