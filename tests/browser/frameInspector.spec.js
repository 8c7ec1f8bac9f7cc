import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { expectNoSeriousViolation } from "./axe.js";
import { fixture, openZip, shownTab } from "./projectSupport.js";
import {
  button,
  CULL_BACK,
  CULL_PAGE,
  cubeProgram,
  cursorLine,
  download,
  linkTo,
  monaco,
  open,
  PHONE,
  programText,
  setProgram,
  settled,
} from "./support.js";

const PANE = '[aria-label="Frame inspector"]';
const pane = (page) => page.locator(PANE);
const choice = (page, name) => pane(page).getByRole("combobox", { name, exact: true });
const command = (page, name) => pane(page).getByRole("listbox").getByRole("option", { name });
const chosenCommand = (page) => pane(page).getByRole("listbox").getByRole("option", { selected: true });
const value = (page) => pane(page).getByRole("status", { name: "Value" });

async function calm(page) {
  await expect(pane(page).getByRole("tablist")).toBeVisible({ timeout: 60_000 });
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0, { timeout: 60_000 });
  await settled(page);
}

async function show(page, view) {
  await pane(page).getByRole("tab", { name: view }).click();
  await calm(page);
}

async function openCase(page, name, edit) {
  const files = fixture(`projects/${name}`);
  const edits = edit ? JSON.parse(readFileSync(`tests/fixtures/projects/${name}.edits.json`, "utf8"))[edit] : [];
  for (const { file, from, to } of edits) files[file] = files[file].toString().replace(from, () => to);
  await open(page, "/play/");
  await openZip(page, name, files);
  await expect(button(page, "Look inside")).toBeVisible();
}

async function lookInside(page, name = "Look inside") {
  await button(page, name).first().click();
  await calm(page);
}

test("a snippet's page offers nothing new until one steps, and the inspector gives the page back", async ({ page }) => {
  await open(page, CULL_PAGE);
  await expect(button(page, "Look inside")).toHaveCount(0);
  await page.getByRole("tab", { name: "Step" }).click();
  await lookInside(page);
  await expect(page.getByRole("heading", { level: 1 })).toBeHidden();
  await expect(chosenCommand(page)).toContainText("vkCmdDraw");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await expect(button(page, "Look inside")).toBeFocused();
});

test("depth can be read by pointer and by keyboard, and an edit keeps the place", async ({ page }) => {
  await open(page, linkTo(cubeProgram(CULL_BACK)));
  await page.getByRole("tab", { name: "Step" }).click();
  await lookInside(page);
  await pane(page).getByRole("radio", { name: "depth image" }).check();
  await calm(page);
  const texels = pane(page).getByRole("application");
  await texels.hover({ position: { x: 2, y: 2 } });
  await expect(value(page)).toHaveText(/depth 1\s*$/);
  await pane(page).getByRole("spinbutton", { name: "x" }).fill("250");
  await pane(page).getByRole("spinbutton", { name: "y" }).fill("256");
  await texels.press("Shift+ArrowRight");
  await texels.press("ArrowUp");
  await expect(value(page)).toHaveText(/At 260, 255: depth 0\.\d+/);

  const near = await value(page).textContent();
  await setProgram(page, cubeProgram(`${CULL_BACK}\n${CULL_BACK.replace("BACK", "FRONT")}`));
  await expect(chosenCommand(page)).toContainText(/9\s*vkCmdDrawIndexed/);
  await expect(value(page)).not.toHaveText(near);
  await expect(value(page)).toHaveText(/At 260, 255: depth 0\.\d+/);
});

test("every view of a whole program's frames leads to its lines", async ({ page }) => {
  await openCase(page, "cube");
  await monaco(page);
  const last = await download(page, "Download PNG");
  await lookInside(page);

  await choice(page, "Show").selectOption("Set-up");
  await command(page, "vkCmdBlitImage").first().click();
  await calm(page);
  await expect(choice(page, "Level").locator(":checked")).toHaveText("1: 32 × 32");
  await expect(pane(page).getByRole("definition").first()).toContainText("TRANSFER_DST_OPTIMAL, set by");
  await choice(page, "Level").selectOption("0: 64 × 64");
  await choice(page, "Channel").selectOption("Green");
  await expect(pane(page).getByRole("definition").first()).toContainText("TRANSFER_SRC_OPTIMAL, set by");
  await calm(page);
  const [red, green, blue] = await pane(page)
    .locator("canvas")
    .evaluate((canvas) => [...canvas.getContext("2d").getImageData(9, 9, 1, 1).data]);
  expect([red, blue]).toEqual([green, green]);
  await expectNoSeriousViolation(page);

  await choice(page, "Show").selectOption("Frame 2");
  await choice(page, "Step by").selectOption("Submission");
  await button(page, "Next submission").click();
  await expect(chosenCommand(page)).toHaveAttribute("aria-posinset", "19");
  await calm(page);
  expect((await download(page, "Download PNG")).bytes.equals(last.bytes)).toBe(false);
  await choice(page, "Step by").selectOption("Draw or dispatch");
  await button(page, "Previous draw or dispatch").click();

  await show(page, "Data");
  await expect(pane(page).getByRole("row", { name: /^scale/ })).toContainText("0.85");
  await pane(page).getByRole("definition").filter({ hasText: "written on" }).first().getByRole("button").click();
  const written = Number(await cursorLine(page).innerText());
  expect((await programText(page)).split("\n")[written - 1]).toContain("vkUpdateDescriptorSets");
  await expectNoSeriousViolation(page, PANE);

  await show(page, "Vertices");
  await expect(pane(page).getByRole("columnheader", { name: "gl_Position" })).toBeVisible();
  await button(page, "Later indices").click();
  await expect(pane(page).locator("tbody tr")).toHaveCount(12);
  await pane(page).getByRole("button", { name: "Trace vertex" }).first().click();
  await expect(shownTab(page)).toContainText("lit.vert");
  await expectNoSeriousViolation(page, PANE);

  await show(page, "State");
  await expect(pane(page).getByRole("row", { name: /cull mode/i })).toContainText("BACK");
  await button(page, "Close the frame inspector").click();
  await settled(page);
  expect((await download(page, "Download PNG")).bytes.equals(last.bytes)).toBe(true);
});

test("a hazard's row opens the diagram with an arrow between its two accesses", async ({ page }) => {
  await openCase(page, "particles", "no-barrier-before-vertex-input");
  await monaco(page);
  await lookInside(page, "Show in the diagram");
  const rows = pane(page).getByRole("list", { name: "Frame 1" }).getByRole("listitem");
  const [from, to] = ["vkCmdDispatch", "vkCmdDrawIndirect"].map((hasText) => rows.filter({ hasText }));
  await expect(from).toBeInViewport();
  await expect(to).toContainText("SYNC-HAZARD-READ-AFTER-WRITE");
  const [arrow, top, bottom] = await Promise.all(
    [pane(page).locator('[data-chosen="true"]'), from, to].map((each) => each.boundingBox()),
  );
  expect(arrow.y - top.y).toBeCloseTo(12, -1);
  expect(arrow.y + arrow.height - bottom.y).toBeCloseTo(12, -1);
  await expectNoSeriousViolation(page, PANE);

  await from.getByRole("button").first().click();
  await expect(chosenCommand(page)).toContainText("vkCmdDispatch");
  await choice(page, "Show").selectOption("Frame 2");
  await show(page, "Data");
  await expect(pane(page).getByRole("row", { name: /^sparks/ })).toContainText(
    "200 elements, changed from [0] to [199]",
  );
  await button(page, "Trace this invocation").click();
  await expect(shownTab(page)).toContainText("step.comp");
});

test("a paused frame of Play can be looked into, and the inspector follows it one frame on", async ({ page }) => {
  await openCase(page, "particles");
  await lookInside(page);
  await button(page, "Play").click();
  await expect(pane(page)).toContainText("Pause it");
  await button(page, "Pause").click();
  await expect(choice(page, "Show").locator("option")).toHaveCount(1);
  await calm(page);
  await command(page, "vkCmdDispatch").click();
  await show(page, "Data");
  const frame = Number((await choice(page, "Show").innerText()).replace(/\D/g, ""));
  const pushed = pane(page)
    .getByRole("row", { name: /^frame/ })
    .getByRole("cell")
    .last();
  expect(frame).toBeGreaterThan(8);
  await expect(pushed).toHaveText(String(frame));
  await button(page, "One frame on").click();
  await expect(pushed).toHaveText(String(frame + 1));
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("every view fits the screen, and a line's link brings the editor", async ({ page }) => {
    await openCase(page, "triangle", "no-subpass-dependency");
    await lookInside(page, "Show in the diagram");
    await expect(pane(page).locator('[data-chosen="true"]')).toBeInViewport();
    await choice(page, "Step by").selectOption("Draw or dispatch");
    await button(page, "Next draw or dispatch").tap();
    for (const view of ["In flight", "State", "Data", "Images", "Vertices"]) {
      await show(page, view);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
      await expectNoSeriousViolation(page, PANE);
      if (view !== "Images") continue;
      await pane(page)
        .getByRole("application")
        .tap({ position: { x: 2, y: 2 } });
      await expect(value(page)).toHaveText(/At \d, \d:/);
    }
    await pane(page).getByRole("definition").first().getByRole("button").last().tap();
    await expect(page.locator("textarea[data-plain]")).toBeInViewport();
  });
});
