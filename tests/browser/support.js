import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { expect } from "@playwright/test";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** A share link, made without the site's own encoder. */
export const linkTo = (program, path = "/play/") => `${path}#v1=${deflateRawSync(program).toString("base64url")}`;

/** Waits until the problems and the picture of the current text are shown. */
export const settled = (page) => page.locator('[data-run="done"]').waitFor({ state: "attached" });

/** Loads a page with a playground afresh, even where only the fragment differs, and waits for its first run. */
export async function open(page, path) {
  await page.goto("about:blank");
  await page.goto(path);
  await settled(page);
}

/** Waits for Monaco, which a phone does not load. */
export async function monaco(page) {
  const editor = page.locator('[data-editor="monaco"] .monaco-editor').first();
  await editor.waitFor();
  return editor;
}

// The plain editor stays in the DOM behind Monaco, and always holds the whole text.
const plainEditor = (page) => page.locator("[data-editor] textarea[data-plain]");

export const programText = (page) => plainEditor(page).inputValue();

export const expectProgram = (page) => expect.poll(() => programText(page));

/** Replaces the text as a paste over everything would, in whichever editor the page uses, and waits for the run. */
export async function setProgram(page, text) {
  if (await page.locator('[data-editor="plain"]').count()) {
    await plainEditor(page).fill(text);
  } else {
    await (await monaco(page)).getByRole("textbox").focus();
    await page.keyboard.press("ControlOrMeta+A");
    await page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
  }
  await expectProgram(page).toBe(text);
  await settled(page);
}

/** The rows of the problem list. */
export function problems(page) {
  return page
    .locator("[data-problem]")
    .evaluateAll((rows) =>
      rows.map(({ dataset }) => ({ id: dataset.problem, line: Number(dataset.line), severity: dataset.severity })),
    );
}

export const CULL_PAGE = "/ref/vkCmdSetCullMode/";

export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** A cube that takes its cull mode from the given commands, which start on line 7. */
export const cubeProgram = (commands) => `PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({.dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE}});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
${commands}
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
`;

export const CULL_BACK = "vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);";

/** Clicks a button and returns the file that it downloads. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** Opens the Share panel and reads one of its forms. */
export async function shared(page, form = "Link") {
  await button(page, "Share").click();
  const value = await page.getByRole("textbox", { name: form }).inputValue();
  await page.keyboard.press("Escape");
  return value;
}

/** Puts Monaco's cursor on a line, before the given column. */
export async function putCursor(page, line, column = 1) {
  await (await monaco(page)).getByRole("textbox").focus();
  await page.keyboard.press("ControlOrMeta+Home");
  for (let at = 1; at < line; at++) await page.keyboard.press("ArrowDown");
  for (let at = 1; at < column; at++) await page.keyboard.press("ArrowRight");
}

export const cursorLine = (page) => page.locator(".monaco-editor .active-line-number");
