import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { expectNoSeriousViolation } from "./axe.js";
import { openZip, places, showFile, shownTab } from "./projectSupport.js";
import {
  button,
  CULL_BACK,
  CULL_PAGE,
  cubeProgram,
  cursorLine,
  download,
  expectProgram,
  monaco,
  open,
  programText,
  putCursor,
  setProgram,
  settled,
  shared,
} from "./support.js";

const PROVOKING_PAGE = "/ref/vkCmdSetProvokingVertexModeEXT/";

const pixels = async (page) => PNG.sync.read((await download(page, "Download PNG")).bytes).data;
const colorCount = (data) => new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size;
const colorAt = (data, x, y) => [...data.subarray(4 * (512 * y + x), 4 * (512 * y + x) + 3)];
const edit = async (page, from, to) => setProgram(page, (await programText(page)).replace(from, to));

test("deleting `flat` mixes the colors, and only that loads the compiler", async ({ page, context }) => {
  let compilerLoads = 0;
  context.on("response", async (response) => {
    const body = await response.body().catch(() => "");
    if (body.includes("GL_GOOGLE_include_directive") && body.length > 500_000) compilerLoads++;
    else if (body.includes("AGFzbQ")) compilerLoads++;
  });
  await open(page, PROVOKING_PAGE);
  expect(colorCount(await pixels(page))).toBe(5);
  await page.getByRole("tab", { name: "flat.frag" }).click();
  await monaco(page);
  await expectNoSeriousViolation(page, "#playground");
  expect(compilerLoads).toBe(0);

  await edit(page, "flat in", "in");
  expect(colorCount(await pixels(page))).toBeGreaterThan(1000);
  await expect.poll(() => compilerLoads).toBeGreaterThan(0);

  await open(page, `/play/${new URL(await shared(page)).hash}`);
  expect(colorCount(await pixels(page))).toBeGreaterThan(1000);
});

test("the front-face page's shader grays the back face once nothing is culled", async ({ page }) => {
  await open(page, "/ref/vkCmdSetFrontFace/");
  expect(colorAt(await pixels(page), 384, 300)).toEqual(colorAt(await pixels(page), 2, 2));
  await edit(page, "VK_CULL_MODE_BACK_BIT", "VK_CULL_MODE_NONE");
  const [red, green, blue] = colorAt(await pixels(page), 384, 300);
  expect([Math.abs(red - 127.5), green, blue]).toEqual([0.5, red, red]);
});

test("a given shader can be edited, with completion and its errors on their lines", async ({ page }) => {
  await open(page, CULL_PAGE);
  await showFile(page, "shaders/smooth.frag");
  await edit(page, "color = vertexColor;", "color = vec4(1, 0, 0, 1) + gl_FrontFa;");
  expect(await places(page)).toEqual(["PG-shader shaders/smooth.frag:8"]);
  const editor = await monaco(page);
  await expect(editor.locator("[data-note=error]")).toHaveCount(1);
  await putCursor(page, 8, 42);
  await page.keyboard.press("Control+Space");
  await expect(page.locator(".suggest-widget")).toContainText("gl_FrontFacing");
  await page.keyboard.press("Escape");

  await edit(page, " + gl_FrontFa", "");
  expect(await places(page)).toEqual([]);
  expect(colorCount(await pixels(page))).toBe(2);
  await button(page, "Reset").click();
  await expect(shownTab(page)).toHaveCount(0);
});

test("controls, steps and callers lead into a project's other files", async ({ page }) => {
  const helper = `// Helpers.\nvoid cull() {\n  ${CULL_BACK}\n}\nvoid widen() {\n  vkCmdSetLineWidth(nullptr, 1);\n}\n`;
  await open(page, "/play/");
  await openZip(page, "split", { "main.cpp": `#include "cull.h"\n${cubeProgram("cull();")}`, "cull.h": helper });
  await monaco(page);
  await page.getByRole("radio", { name: "FRONT", exact: true }).check();
  await expect(shownTab(page)).toHaveText("cull.h");
  await expectProgram(page).toContain("VK_CULL_MODE_FRONT_BIT");
  await settled(page);

  await page.getByRole("tab", { name: "Step" }).click();
  await page.getByRole("option", { name: "vkCmdDrawIndexed" }).click();
  await expect(shownTab(page)).toHaveText("main.cpp");
  await page.getByRole("tab", { name: "State" }).click();
  await button(page, "vkCmdSetCullMode, line 3 of cull.h").click();
  await expect(cursorLine(page)).toHaveText("3");

  await showFile(page, "main.cpp");
  await edit(page, "cull();", "cull(); widen();");
  expect(await places(page)).toEqual([expect.stringMatching(/commandBuffer-parameter cull.h:6$/)]);
  await page.getByRole("tab", { name: "cull.h" }).click();
  await button(page, "line 8 of main.cpp").first().click();
  await expect(cursorLine(page)).toHaveText("8");
  await expect(shownTab(page)).toHaveText("main.cpp");
});
