import { expect, test } from "@playwright/test";
import {
  button,
  CULL_BACK,
  cubeProgram,
  cursorLine,
  download,
  expectProgram,
  linkTo,
  monaco,
  open,
  putCursor,
  settled,
} from "./support.js";

const CUBE = cubeProgram(CULL_BACK);
const tab = (page, name) => page.getByRole("tab", { name });
const chosenStep = (page) => page.getByRole("option", { selected: true });

test("the timeline steps by mouse and keyboard, and is tied to the editor both ways", async ({ page }) => {
  await open(page, linkTo(CUBE));
  const editor = await monaco(page);
  const finished = await download(page, "Download PNG");
  await tab(page, "Step").click();
  await page.getByRole("option", { name: "vkCmdSetCullMode" }).click();
  expect((await download(page, "Download PNG")).bytes.equals(finished.bytes)).toBe(false);

  await page.getByRole("listbox").press("ArrowDown");
  await expect(chosenStep(page)).toContainText("vkCmdDrawIndexed");
  expect((await download(page, "Download PNG")).bytes.equals(finished.bytes)).toBe(true);
  await expect(editor.locator('.margin-view-overlays > div:has([class*="stepMargin"])')).toHaveText("8");

  await putCursor(page, 4);
  await expect(chosenStep(page)).toContainText("vkCmdBindPipeline");
  await button(page, "End").click();
  await expect(chosenStep(page)).toHaveCount(0);
});

test("the timeline holds 90,000 commands in a few rows", async ({ page }) => {
  await open(page, linkTo(cubeProgram(`for (int i = 0; i < 90000; i++) ${CULL_BACK}`)));
  await tab(page, "Step").click();
  await page.getByRole("listbox").press("End");
  await expect(chosenStep(page)).toBeInViewport();
  expect(Number(await chosenStep(page).getAttribute("aria-posinset"))).toBeGreaterThan(90_000);
  expect(await page.getByRole("option").count()).toBeLessThan(60);
});

test("the commands of a secondary command buffer are indented, with their own state", async ({ page }) => {
  const program = `VkCommandBuffer secondary = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
pgBeginSecondary(secondary);
vkCmdSetCullMode(secondary, VK_CULL_MODE_FRONT_BIT);
vkEndCommandBuffer(secondary);
pgBeginFrame(commandBuffer, VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT);
vkCmdExecuteCommands(commandBuffer, 1, &secondary);
pgEndFrame(commandBuffer);`;
  await open(page, linkTo(program));
  await tab(page, "Step").click();
  const left = async (name) => (await page.getByRole("option").getByText(name, { exact: true }).boundingBox()).x;
  expect(await left("vkCmdSetCullMode")).toBeGreaterThan(await left("vkCmdExecuteCommands"));
  await page.getByRole("option", { name: "vkCmdSetCullMode" }).click();
  await tab(page, "State").click();
  await expect(page.getByRole("row", { name: /cull mode/i })).toContainText("FRONT");
});

test("the state panel gives each value its source, and marks what a step changed", async ({ page }) => {
  await open(page, linkTo(CUBE));
  await monaco(page);
  await tab(page, "State").click();
  const cullMode = page.getByRole("row", { name: /cull mode/i });
  await expect(cullMode).toContainText("BACK");
  await expect(page.getByRole("row", { name: /front face/i })).toContainText("bound on line 4");
  await cullMode.getByRole("button", { name: "vkCmdSetCullMode, line 7" }).click();
  await expect(cursorLine(page)).toHaveText("7");
  await expect(page.getByText("After vkCmdDrawIndexed")).toBeVisible();

  await button(page, "Previous command").click();
  await expect(page.getByRole("row", { name: "changed" })).toHaveText([/cull mode/i]);
  await button(page, "Previous command").click();
  await expect(cullMode).toContainText("undefined");
});

test("a control edits the source undoably, also by keyboard", async ({ page }) => {
  await open(page, linkTo(CUBE));
  const front = page.getByRole("radio", { name: "FRONT", exact: true });
  await front.check();
  await expectProgram(page).toBe(CUBE.replace("BACK_BIT", "FRONT_BIT"));
  await settled(page);
  await front.press("ArrowLeft");
  await expectProgram(page).toBe(CUBE.replace("BACK_BIT", "NONE"));
  await page.keyboard.press("ControlOrMeta+Z");
  await page.keyboard.press("ControlOrMeta+Z");
  await expectProgram(page).toBe(CUBE);
  await expect(page.getByRole("radio", { name: "BACK", exact: true })).toBeChecked();
});

test("the comparison shows a different picture for each cull mode, and applies the chosen one", async ({ page }) => {
  await open(page, linkTo(CUBE.replace("{.dynamicStates", "{.depthTestEnable = VK_FALSE, .dynamicStates")));
  await button(page, "Compare every cullMode").click();
  const pictures = page.getByRole("dialog").getByRole("img", { name: "The picture with" });
  await expect(pictures).toHaveCount(4);
  const distinct = async () => {
    const shots = [];
    for (const picture of await pictures.all()) shots.push((await picture.screenshot()).toString("base64"));
    return new Set(shots).size;
  };
  await expect.poll(distinct).toBe(4);
  await pictures.last().click();
  await expectProgram(page).toContain("VK_CULL_MODE_FRONT_AND_BACK);");
  await expect(page.getByRole("dialog")).toBeHidden();
});
