import { expect, test } from "@playwright/test";
import { interactive, WRONG_FENCE } from "../playground/interactive.js";
import { expectNoSeriousViolation } from "./axe.js";
import { fixture, openZip } from "./projectSupport.js";
import {
  button,
  CULL_BACK,
  cubeProgram,
  download,
  expectProgram,
  linkTo,
  open,
  PHONE,
  setProgram,
  settled,
} from "./support.js";

const TURNING = cubeProgram(CULL_BACK).replace("pgCamera()", "glm::rotate(pgCamera(), pgTime(), glm::vec3(0, 1, 0))");

const PICTURE_PANE = '[aria-label="Picture and inspector"]';

const frameOf = async (page) => Number(await page.locator("[data-frame]").getAttribute("data-frame"));
const expectStatus = (page, status) => expect(page.locator("[data-play]")).toHaveAttribute("data-play", status);
const surfaceOf = (page) => page.getByRole("application", { name: /The program's window/ });
const outputOf = (page) => page.locator("details", { hasText: "Output" }).locator("pre");
const sizeOf = (page) =>
  page.locator("[data-stage] [role=img] canvas").evaluate(({ width, height }) => [width, height]);

async function moveOn(page, frames = 3) {
  const start = await frameOf(page);
  await expect.poll(() => frameOf(page)).toBeGreaterThanOrEqual(start + frames);
}

/** The frame that it comes to rest on. */
async function restingFrame(page) {
  await expectStatus(page, "paused");
  for (;;) {
    const frame = await frameOf(page);
    await page.waitForTimeout(500);
    if (frame === (await frameOf(page))) return frame;
  }
}

async function playTriangle(page) {
  const files = fixture("projects/triangle");
  await open(page, "/play/");
  await openZip(page, "triangle", { ...files, "main.cpp": interactive(String(files["main.cpp"])) });
  await button(page, "Play").click();
  await moveOn(page, 12);
}

test("a snippet plays, pauses, steps, follows an edit and stops, and its overlay moves with it", async ({ page }) => {
  await open(page, linkTo(cubeProgram(CULL_BACK)));
  await expect(button(page, "Play")).toHaveCount(0);
  await setProgram(page, TURNING);
  await button(page, "Culled faces").click();
  const overlay = () => page.locator('[data-overlay="culled"]').innerHTML();
  const [checked, first] = [await download(page, "Download PNG"), await overlay()];

  await button(page, "Play").click();
  await moveOn(page);
  expect(await overlay()).not.toBe(first);
  await button(page, "Pause").click();
  const paused = await restingFrame(page);
  await button(page, "One frame on").click();
  await expect.poll(() => frameOf(page)).toBe(paused + 1);
  await expectNoSeriousViolation(page, PICTURE_PANE);

  const clock = await page.locator("[data-frame]").textContent();
  await page.getByRole("radio", { name: "FRONT", exact: true }).check();
  await expect(page.getByText(/culled as front-facing/).first()).toBeVisible();
  await expect(page.locator("[data-frame]")).toHaveText(clock);
  await page.getByRole("radio", { name: "BACK", exact: true }).check();
  await settled(page);

  await button(page, "Restart").click();
  await expect.poll(() => frameOf(page)).toBe(1);
  await button(page, "Play").click();
  await moveOn(page);
  await button(page, "Stop").click();
  await expectStatus(page, "off");
  await settled(page);
  await expect(button(page, "Play")).toBeFocused();
  expect((await download(page, "Download PNG")).bytes.equals(checked.bytes)).toBe(true);
});

test("nothing plays unasked, and a hidden tab pauses", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, linkTo(TURNING, "/embed/"));
  await page.waitForTimeout(500);
  await expectStatus(page, "off");

  await button(page, "Play").click();
  await moveOn(page);
  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await restingFrame(page);
});

test("a whole program gets keys, the mouse and sizes, and shows a later error", async ({ page }) => {
  await playTriangle(page);
  const surface = surfaceOf(page);
  const { width, height } = await surface.boundingBox();
  await surface.click({ button: "right", position: { x: width / 4, y: height / 2 } });
  await expect(outputOf(page)).toContainText(/button 1 1 at (99|100|101) (149|150|151)\nbutton 1 0/);
  await page.mouse.wheel(0, -100);
  await page.keyboard.press("Shift+A");
  await expect(outputOf(page)).toContainText("scroll up\nkey 340 1 1\nkey 65 1 1\nchar 65\nkey 65 0 1\nkey 340 0 0");
  await expect(page.locator("[data-problem]")).toHaveCount(0);
  await page.keyboard.press("e");
  await expect(page.locator("[data-problem]")).toHaveAttribute("data-problem", WRONG_FENCE);
  await expectNoSeriousViolation(page, PICTURE_PANE);

  await page.keyboard.press("c");
  await moveOn(page);
  await surface.click();
  await expect.poll(() => page.evaluate(() => document.pointerLockElement?.role)).toBe("application");
  await page.keyboard.press("Tab");
  await expect(button(page, "Culled faces")).toBeFocused();
  await expect.poll(() => page.evaluate(() => document.pointerLockElement)).toBe(null);

  await page.getByRole("combobox", { name: "Window size" }).selectOption("360 × 640");
  await expect.poll(() => sizeOf(page)).toEqual([360, 640]);
  await button(page, "Full screen").click();
  await expect(surface).toBeFocused();
  await expect.poll(() => sizeOf(page)).toEqual(await page.evaluate(() => [innerWidth, innerHeight]));
  await button(page, "Leave full screen").click();
  await expect.poll(() => sizeOf(page)).toEqual([360, 640]);

  await surface.press("q");
  await expectStatus(page, "ended");
  await button(page, "Restart").click();
  await expect(page.locator("[data-problem]")).toHaveCount(0);
  await expect.poll(() => sizeOf(page)).toEqual([400, 300]);
});

test("a paused frame can be picked, and an edit brings back the checked run", async ({ page }) => {
  await playTriangle(page);
  await button(page, "Pause").click();
  await restingFrame(page);
  await page.locator("[data-stage] [role=slider]").click();
  await expect(page.locator('[data-pinned="true"]')).toBeVisible();

  await button(page, "Play").click();
  await page.locator(".monaco-editor textarea").first().press("Enter");
  await expectStatus(page, "off");
  await settled(page);
  await expect(surfaceOf(page)).toHaveCount(0);
});

test("a control changes a constant of a pipeline's create-info", async ({ page }) => {
  await open(page, "/play/");
  await openZip(page, "triangle", fixture("projects/triangle"));
  await page.getByRole("radio", { name: "FRONT_AND_BACK" }).check();

  await expectProgram(page).toContain(".cullMode = VK_CULL_MODE_FRONT_AND_BACK;");
  await expect(page.getByText(/3 triangles: .*3 culled/).first()).toBeVisible();
  await expectNoSeriousViolation(page, '[role="tabpanel"]');
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger is the mouse, the program's keys are buttons, and the picture fills the page", async ({ page }) => {
    await page.addInitScript(() => delete Element.prototype.requestFullscreen);
    await playTriangle(page);
    await surfaceOf(page).tap();
    await expect(outputOf(page)).toContainText(/button 0 1 at (199|200|201) (149|150|151)\nbutton 0 0/);

    const touches = await page.context().newCDPSession(page);
    const { x, y } = await surfaceOf(page).boundingBox();
    const fingers = (type, ...places) =>
      touches.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: places.map((at, id) => ({ id, x: x + at, y: y + 50 })),
      });
    await fingers("touchStart", 100, 140);
    await fingers("touchMove", 60, 200);
    await fingers("touchEnd");
    await expect(outputOf(page)).toContainText("scroll up");

    await page.getByRole("textbox", { name: "Text for the program" }).fill("é");
    await expect(outputOf(page)).toContainText("char 233");
    await button(page, "E key").tap();
    await expect(page.locator("[data-problem]")).toHaveAttribute("data-problem", WRONG_FENCE);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    await expectNoSeriousViolation(page, PICTURE_PANE);

    await button(page, "Full screen").tap();
    await expect.poll(() => sizeOf(page)).toEqual([PHONE.viewport.width, PHONE.viewport.height]);
    await button(page, "Leave full screen").tap();
    await expect.poll(() => sizeOf(page)).toEqual([400, 300]);
  });
});
