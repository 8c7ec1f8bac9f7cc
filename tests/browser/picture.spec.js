import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { CULL_BACK as CULLS, DRAW_INDEXED, grid, mesh, program, topology } from "../gpu/programs.js";
import {
  button,
  CULL_BACK,
  cubeProgram,
  cursorLine,
  download,
  linkTo,
  monaco,
  open,
  PHONE,
  setProgram,
  shared,
} from "./support.js";

const CUBE = cubeProgram(CULL_BACK);
const FAN = program({
  geometry: mesh([
    [0, 0, 0.5, 1, 1, 1],
    [0.8, 0, 0.5, 1, 0, 0],
    [0, -0.8, 0.5, 0, 1, 0],
    [-0.8, 0, 0.5, 0, 0, 1],
  ]),
  pipeline: [".fragmentShader = PG_SHADER_FRAGMENT_FLAT", topology("TRIANGLE_FAN")],
});

const surface = (page) => page.getByRole("slider", { name: "Pick a primitive" });
const orbit = (page) => page.getByRole("slider", { name: "Orbit the side view" });
const details = (page) => page.getByRole("region", { name: "Picked primitive" });
const hits = (page) =>
  page.getByRole("region", { name: "Primitives at the pixel" }).getByRole("button", { name: /^(?!Trace)/ });
const chain = (page) => page.getByRole("list", { name: "From winding to verdict" }).locator("b");

/** The place on the screen of a framebuffer pixel. */
async function at(page, x, y) {
  const { width } = await surface(page).boundingBox();
  return { position: { x: ((x + 0.5) * width) / 512, y: ((y + 0.5) * width) / 512 } };
}

async function show(page, name) {
  if ((await button(page, name).getAttribute("aria-pressed")) === "false") await button(page, name).click();
}

test("the summary counts, and screen readers get the picture in words", async ({ page }) => {
  await open(page, linkTo(CUBE));
  await expect(page.getByText("12 triangles: 6 drawn, 6 culled as back-facing", { exact: true })).toBeVisible();
  await expect(
    page.getByRole("img", { name: /Line 8 draws a triangle list of 12 triangles with smooth colors/ }),
  ).toBeVisible();
});

test("an invalid draw is left out, and the page says that behavior is undefined", async ({ page }) => {
  await open(page, linkTo(cubeProgram("")));
  await expect(page.getByText("1 invalid draw is left out. On a real device the behavior is undefined.")).toBeVisible();
});

test("overlays can be switched, and never reach the downloaded picture", async ({ page }) => {
  await open(page, linkTo(CUBE));
  const plain = await download(page, "Download PNG");
  for (const name of ["Culled faces", "Provoking vertex", "Numbers"]) await show(page, name);
  await expect(page.locator('[data-overlay="culled"]')).toBeVisible();
  await expect(page.locator('[data-overlay="provoking"]')).toHaveCount(6);
  expect((await download(page, "Download PNG")).bytes.equals(plain.bytes)).toBe(true);
  expect(PNG.sync.read(plain.bytes)).toMatchObject({ width: 512, height: 512 });
  await button(page, "Culled faces").click();
  await expect(page.locator('[data-overlay="culled"]')).toHaveCount(0);
});

test("a fan is numbered, and its provoking vertices are marked in their colors", async ({ page }) => {
  await open(page, linkTo(FAN));
  for (const name of ["Provoking vertex", "Numbers"]) await show(page, name);
  await expect(page.locator('[data-label="primitive"]')).toHaveText(["#0", "#1"]);
  await expect(page.locator('[data-label="vertex"]')).toHaveText(["1", "2", "0", "3"]);
  const colors = page.locator('[data-overlay="provoking"] circle[stroke]');
  expect(await colors.evaluateAll((all) => all.map((circle) => circle.getAttribute("fill")))).toEqual([
    "rgb(255 0 0)",
    "rgb(0 255 0)",
  ]);
  await surface(page).click(await at(page, 200, 220));
  await expect(details(page)).toContainText(
    "Vertex 2 provokes. In first-vertex mode, triangle i of a triangle fan takes the vertex at position i + 1, never the center; here i = 1.",
  );
});

test("overlays thin out on a dense mesh", async ({ page }) => {
  await open(page, linkTo(program({ geometry: grid(60), pipeline: [CULLS], commands: [DRAW_INDEXED] })));
  for (const name of ["Culled faces", "Provoking vertex", "Numbers"]) await show(page, name);
  await expect(page.getByText("some marks left out")).toBeVisible();
  await expect(page.locator('[data-overlay="culled"]')).toBeVisible();
  for (const marks of ['[data-overlay="provoking"]', "[data-label]"]) {
    expect(await page.locator(marks).count()).toBeGreaterThan(10);
    expect(await page.locator(marks).count()).toBeLessThan(150);
  }
});

test("pointing at a triangle shows its numbers and the chain to its verdict", async ({ page }) => {
  await open(
    page,
    linkTo(
      program({
        geometry: mesh([
          [0, 0],
          [0, 0.5],
          [0.5, 0],
        ]),
        pipeline: [CULLS],
      }),
    ),
  );
  await surface(page).hover(await at(page, 280, 280));
  await expect(chain(page)).toHaveText([/positive/, "COUNTER_CLOCKWISE", "front", "BACK", "drawn"]);
  await expect(details(page).getByRole("row").nth(2).getByRole("cell")).toHaveText(["256", "384", "0.5", "Trace"]);
  await expect(details(page)).toContainText("[(256·384 − 256·256) + (256·256 − 384·384) + (384·256 − 256·256)]");
  await expect(details(page)).toContainText("+8,192 px², counter-clockwise");
  await expect(page.locator('[data-winding="counter-clockwise"]')).toBeVisible();
  await surface(page).hover(await at(page, 20, 20));
  await expect(details(page)).toBeHidden();
});

test("a click lists the pixel's primitives, and a culled one can be followed through an edit", async ({ page }) => {
  await open(page, linkTo(CUBE));
  await monaco(page);
  await surface(page).click(await at(page, 200, 300));
  await expect(hits(page)).toHaveCount(2);
  await expect(hits(page).filter({ hasText: "visible" })).toHaveAttribute("aria-pressed", "true");
  await hits(page).filter({ hasText: "culled as back-facing" }).click();
  await expect(chain(page)).toHaveText([/negative/, "COUNTER_CLOCKWISE", "back", "BACK", "culled"]);
  await details(page).getByRole("button", { name: "line 7", exact: true }).click();
  await expect(cursorLine(page)).toHaveText("7");
  await setProgram(page, CUBE.replace("BACK", "FRONT"));
  await expect(chain(page)).toHaveText([/negative/, "COUNTER_CLOCKWISE", "back", "FRONT", "drawn"]);
  await button(page, "Close details").click();
  await expect(details(page)).toBeHidden();
});

test("every primitive and its pixels can be reached by keyboard", async ({ page }) => {
  await open(page, linkTo(CUBE));
  await button(page, "Culled faces").focus();
  await page.keyboard.press("Shift+Tab");
  await expect(surface(page)).toHaveAttribute("aria-valuetext", "Triangle #0 of the draw on line 8: drawn");
  await page.keyboard.press("Tab");
  await expect(details(page)).toBeHidden();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(surface(page)).toHaveAttribute(
    "aria-valuetext",
    "Triangle #2 of the draw on line 8: culled as back-facing",
  );
  await expect(details(page).getByRole("row").nth(1)).toContainText("[6] = 1");
  await page.keyboard.press("Enter");
  await expect(hits(page).filter({ hasText: "Triangle #2" })).toContainText("culled");
  const pixel = () =>
    details(page)
      .getByText(/^Pixel \(/)
      .textContent();
  const before = await pixel();
  await page.keyboard.press("Shift+ArrowLeft");
  await expect.poll(pixel).not.toBe(before);
  await page.keyboard.press("End");
  await expect(details(page)).toContainText("Triangle #11");
  await page.keyboard.press("Escape");
  await expect(details(page)).toBeHidden();
});

test("the side view orbits by mouse and keys, changes no verdict, and is shared", async ({ page }) => {
  await open(page, linkTo(CUBE));
  await button(page, "Side view").click();
  await expect(page.getByText("eye", { exact: true })).toBeVisible();
  const drawing = () =>
    page
      .getByRole("region", { name: "Picture and inspector" })
      .locator("canvas")
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  const first = await drawing();
  await orbit(page).press("ArrowLeft");
  await expect(orbit(page)).toHaveAttribute("aria-valuetext", "125 degrees around, 20 degrees up");
  await expect.poll(drawing).not.toBe(first);
  const { x, y } = await orbit(page).boundingBox();
  await page.mouse.move(x + 100, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 160, y + 120, { steps: 3 });
  await page.mouse.up();
  await expect(page.getByText("12 triangles: 6 drawn, 6 culled as back-facing", { exact: true })).toBeVisible();
  await open(page, await shared(page));
  await expect(orbit(page)).toHaveAttribute("aria-valuetext", "95 degrees around, 30 degrees up");
});

for (const colorScheme of ["light", "dark"]) {
  test(`the details and the side view pass axe in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page, linkTo(CUBE));
    const violations = async () => {
      const found = await new AxeBuilder({ page }).include('[aria-label="Picture and inspector"]').analyze();
      return found.violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    };
    await surface(page).click();
    expect(await violations()).toEqual([]);
    await button(page, "Side view").click();
    await expect(orbit(page)).toBeVisible();
    expect(await violations()).toEqual([]);
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap picks and a swipe orbits", async ({ page }) => {
    await open(page, linkTo(CUBE));
    await surface(page).tap(await at(page, 200, 300));
    await expect(hits(page)).toHaveCount(2);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await button(page, "Side view").tap();
    await orbit(page).scrollIntoViewIfNeeded();
    const { x, y } = await orbit(page).boundingBox();
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x: x + 100, y: y + 150 });
    await touch("touchMove", { x: x + 180, y: y + 150 });
    await touch("touchEnd");
    await expect(orbit(page)).toHaveAttribute("aria-valuenow", "75");
  });
});
