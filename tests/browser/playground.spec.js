import { expect, test } from "@playwright/test";
import {
  button,
  CULL_BACK,
  CULL_PAGE,
  cubeProgram,
  download,
  expectProgram,
  linkTo,
  monaco,
  open,
  PHONE,
  problems,
  programText,
  setProgram,
  settled,
  shared,
} from "./support.js";

const UNSET_CULL_MODE = "VUID-vkCmdDrawIndexed-None-07840";
const ENDLESS = "int turns = 0;\nwhile (true) turns ^= 1;\n";

test("a newcomer turns the cube inside out, breaks a rule and sends a link", async ({ page, browser, baseURL }) => {
  const hosts = new Set();
  page.on("request", (request) => hosts.add(new URL(request.url()).origin));
  await open(page, CULL_PAGE);
  await expect(page.getByText("8 triangles: 4 drawn, 4 culled as back-facing").first()).toBeVisible();
  const outside = await download(page, "Download PNG");

  const editor = await monaco(page);
  await editor.getByText("VK_CULL_MODE_BACK_BIT").dblclick();
  await page.keyboard.type("VK_CULL_MODE_FRONT_BIT");
  await expect(page.getByText("4 culled as front-facing").first()).toBeVisible();
  await settled(page);
  expect((await download(page, "Download PNG")).bytes.equals(outside.bytes)).toBe(false);

  await editor.getByText("VK_CULL_MODE_FRONT_BIT").first().click();
  await page.keyboard.press("ControlOrMeta+Shift+K");
  await expect(editor.getByRole("link", { name: UNSET_CULL_MODE })).toBeVisible();
  const program = await programText(page);
  const line = program.split("\n").findIndex((each) => each.startsWith("vkCmdDrawIndexed")) + 1;
  const expected = [{ id: UNSET_CULL_MODE, line, severity: "error" }];
  expect(await problems(page)).toEqual(expected);

  const friend = await browser.newPage();
  await open(friend, await shared(page));
  expect(await programText(friend)).toBe(program);
  expect(await problems(friend)).toEqual(expected);
  await friend.close();
  expect([...hosts]).toEqual([new URL(baseURL).origin]);
});

test("the home page runs its example and leads to the first pages and the course", async ({ page }) => {
  await open(page, "/");
  expect(await problems(page)).toEqual([]);
  for (const name of ["Start the course", "vkCmdSetFrontFace", "vkCmdSetProvokingVertexModeEXT"]) {
    await expect(page.getByRole("link", { name })).toBeInViewport();
  }
  await page.getByRole("link", { name: "vkCmdSetCullMode" }).click();
  await expect(page).toHaveURL(CULL_PAGE);
  await expectProgram(page).toContain("see what the draw says");
  await settled(page);
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("the page and its example can be read", async ({ page }) => {
    await page.goto(CULL_PAGE);
    await expect(page.getByRole("heading", { level: 1 })).toContainText("vkCmdSetCullMode");
    await expect(page.getByRole("region", { name: "Editor" })).toContainText(CULL_BACK);
  });
});

test("a text that does not compile keeps the last picture, and printf has a panel", async ({ page }) => {
  await open(page, linkTo(cubeProgram(`${CULL_BACK} printf("<b>%u</b>", cube.indexCount);`)));
  await expect(page.getByText("<b>36</b>", { exact: true })).toBeVisible();
  const good = await download(page, "Download PNG");
  await setProgram(page, "int broken = ;");
  expect(await problems(page)).toMatchObject([{ line: 1, severity: "error" }]);
  expect((await download(page, "Download PNG")).bytes.equals(good.bytes)).toBe(true);
  await expect(page.locator("[data-dimmed=true]")).toBeVisible();
});

test("a first text that does not compile still finishes its run", async ({ page }) => {
  await open(page, linkTo("int broken = ;"));
  expect(await problems(page)).toHaveLength(1);
});

test("an endless loop ends in an error, and an edit does not have to wait for it", async ({ page }) => {
  await open(page, linkTo(ENDLESS));
  expect(await problems(page)).toMatchObject([{ line: 2, severity: "error" }]);
  await (await monaco(page)).getByRole("textbox").focus();
  await page.keyboard.type("  ");
  await expect(page.locator("[data-run]")).toHaveAttribute("data-run", "running");
  await setProgram(page, cubeProgram(CULL_BACK));
  expect(await problems(page)).toEqual([]);
});

test("a crashed engine is a problem, and the next edit starts a new one", async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (JSON.stringify(message).includes("// crash")) this.dispatchEvent(new ErrorEvent("error"));
      else post.call(this, message, ...rest);
    };
  });
  await open(page, linkTo("// crash"));
  expect(await problems(page)).toMatchObject([{ id: "PG-engine-failed", severity: "error" }]);
  await setProgram(page, cubeProgram(CULL_BACK));
  expect(await problems(page)).toEqual([]);
});

test("the panes are resized by dragging and by keyboard", async ({ page }) => {
  await open(page, CULL_PAGE);
  const splitter = page.getByRole("separator", { name: "Width of the page" });
  const { x } = await splitter.boundingBox();
  await page.mouse.move(x, 400);
  await page.mouse.down();
  await page.mouse.move(720, 400);
  await page.mouse.up();
  await expect(splitter).toHaveAttribute("aria-valuenow", "50");
  await splitter.press("ArrowLeft");
  expect((await page.getByRole("region", { name: "Editor" }).boundingBox()).x).toBeCloseTo(0.48 * 1440, -1);
});

test("the chosen theme outlasts a reload, and is applied before the page's scripts", async ({ page }) => {
  await page.goto("/play/");
  await settled(page);
  await page.getByRole("button", { name: "dark theme" }).click();
  await page.route("**/_next/**/*.js", (route) => route.abort());
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the page, the controls and the code work by touch", async ({ page }) => {
    await open(page, CULL_PAGE);
    await page.getByRole("button", { name: "Try it" }).tap();
    await page.getByRole("radio", { name: "FRONT", exact: true }).tap();
    await expectProgram(page).toContain("VK_CULL_MODE_FRONT_BIT);");
    await button(page, "Undo").tap();
    await expectProgram(page).toContain(CULL_BACK);

    await page.getByRole("textbox", { name: "Program" }).tap();
    await page.keyboard.press("Control+End");
    await page.keyboard.type("oops");
    await expect(page.locator("[data-problem]")).toHaveCount(1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    await page.getByRole("button", { name: "Back to the text" }).tap();
    await expect(page.getByRole("heading", { level: 1 })).toBeInViewport();
  });
});
