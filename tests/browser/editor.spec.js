import { expect, test } from "@playwright/test";
import {
  button,
  CULL_BACK,
  CULL_PAGE,
  cubeProgram,
  cursorLine,
  expectProgram,
  linkTo,
  monaco,
  open,
  problems,
  programText,
  putCursor,
  setProgram,
  settled,
} from "./support.js";

const UNSET_CULL_MODE = "VUID-vkCmdDrawIndexed-None-07840";

/** Holds back Monaco's code until `decide` is called with "continue" or "abort". */
async function holdMonaco(page) {
  let decide;
  const decision = new Promise((resolve) => {
    decide = resolve;
  });
  await page.route("**/_next/**/*.js", async (route) => {
    const response = await route.fetch();
    const isMonaco = (await response.text()).includes("MonacoEnvironment");
    if (isMonaco && (await decision) === "abort") await route.abort();
    else await route.fulfill({ response });
  });
  return decide;
}

test.afterEach(({ page }) => page.unrouteAll({ behavior: "ignoreErrors" }));

test("the picture and typing do not wait for Monaco, and nothing moves when it arrives", async ({ page }) => {
  const decide = await holdMonaco(page);
  await open(page, CULL_PAGE);
  await page.getByRole("textbox", { name: "Program" }).focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("// before");
  const placeOfDraw = async (editor) => {
    const { x, y, height } = await editor.getByText("vkCmdDrawIndexed", { exact: true }).boundingBox();
    return { x, middle: y + height / 2 };
  };
  const before = await placeOfDraw(page.locator("[data-editor]"));

  decide("continue");
  const after = await placeOfDraw(await monaco(page));
  expect(Math.abs(after.x - before.x)).toBeLessThanOrEqual(1);
  expect(Math.abs(after.middle - before.middle)).toBeLessThanOrEqual(1);
  await page.keyboard.type(" and after");
  await expectProgram(page).toMatch(/\/\/ before and after$/);
});

test("the plain editor stays where Monaco cannot be loaded", async ({ page }) => {
  (await holdMonaco(page))("abort");
  await open(page, "/play/");
  await expect(page.locator("[data-editor]")).toHaveAttribute("data-editor", "plain");
  await setProgram(page, cubeProgram(""));
  expect(await problems(page)).toMatchObject([{ id: UNSET_CULL_MODE }]);
});

test("a problem is underlined, and links to its line and to its rule without losing the program", async ({ page }) => {
  await open(page, linkTo(cubeProgram("")));
  await expect((await monaco(page)).locator(".squiggly-error")).toBeVisible();
  const row = page.locator("[data-problem]");
  await row.getByRole("button", { name: "line 8" }).click();
  await expect(cursorLine(page)).toHaveText("8");
  await expect(row.getByRole("link")).toHaveAttribute("href", `/ref/vkCmdDrawIndexed/#${UNSET_CULL_MODE}`);
  await row.getByRole("link").click();
  await expect(
    page.getByRole("complementary", { name: "Reference" }).getByText(UNSET_CULL_MODE).first(),
  ).toBeInViewport();
  expect(await programText(page)).toBe(cubeProgram(""));
});

test("a rule on the same page is reached by its anchor, and one broken in a loop is counted", async ({ page }) => {
  const program = cubeProgram(`for (int i = 0; i < 3; i++) vkCmdSetCullMode(commandBuffer, 64);\n${CULL_BACK}`);
  await open(page, linkTo(program, CULL_PAGE));
  const row = page.locator('[data-problem="VUID-vkCmdSetCullMode-cullMode-parameter"]');
  await expect(row).toContainText("3 times");
  await row.getByRole("link").click();
  await expect(page.locator("#VUID-vkCmdSetCullMode-cullMode-parameter")).toBeInViewport();
  expect(await programText(page)).toBe(program);
  await page.reload();
  await settled(page);
  expect(await programText(page)).toBe(program);
});

test("a quick fix applies from the problem list and from the editor, undoably", async ({ page }) => {
  await open(page, linkTo(cubeProgram("")));
  await monaco(page);
  await page
    .locator("[data-problem]")
    .getByRole("button", { name: /vkCmdSetCullMode/ })
    .click();
  await expect(page.locator("[data-problem]")).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+Z");
  await expectProgram(page).toBe(cubeProgram(""));
  await settled(page);

  await putCursor(page, 8);
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("vkCmdSetCullMode");
  await page.keyboard.press("Enter");
  await expect(page.locator("[data-problem]")).toHaveCount(0);
});

test("completion knows the argument's type, beside the signature", async ({ page }) => {
  await open(page, linkTo(cubeProgram("")));
  await putCursor(page, 7);
  await page.keyboard.type("vkCmdSetCullMode(commandBuffer, ");
  await expect(page.locator(".parameter-hints-widget .parameter.active")).toContainText("cullMode");
  await page.keyboard.press("Control+Space");
  await expect(page.locator(".suggest-widget .monaco-list-row").first()).toContainText("VK_CULL_MODE_");
  await page.keyboard.type("VK_CULL_MODE_BA");
  await expect(page.locator(".suggest-widget .focused")).toContainText("VK_CULL_MODE_BACK_BIT");
  await page.keyboard.press("Tab");
  await page.keyboard.type(");");
  await expectProgram(page).toBe(cubeProgram(CULL_BACK));
});

test("a hover, F1 and the toolbar lead to the reference of a name", async ({ page }) => {
  await open(page, linkTo(cubeProgram(CULL_BACK)));
  const reference = page.getByRole("complementary", { name: "Reference" });
  await (await monaco(page)).getByText("vkCmdSetCullMode").hover();
  await expect(page.locator(".monaco-hover").first()).toContainText("VkCullModeFlags");
  await page.getByText("Open the reference").click();
  await expect(reference.getByRole("heading", { name: "vkCmdSetCullMode", exact: true })).toBeVisible();
  await button(page, "Close the reference").click();

  await putCursor(page, 8);
  await page.keyboard.press("F1");
  await expect(reference.getByRole("heading", { name: "vkCmdDrawIndexed", exact: true })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(reference).toBeHidden();

  await putCursor(page, 1, 17);
  await button(page, "Look up pgCube").click();
  await expect(reference.getByRole("heading", { name: "pgCube", exact: true })).toBeVisible();
  expect(await programText(page)).toBe(cubeProgram(CULL_BACK));
});

test("Tab indents, and after Escape leaves the editor", async ({ page }) => {
  await open(page, linkTo("int a;"));
  await putCursor(page, 1);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.locator("[data-editor] :focus")).toHaveCount(0);
  expect(await programText(page)).toBe("    int a;");
});
