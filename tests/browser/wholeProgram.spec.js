import { expect, test } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { PNG } from "pngjs";
import { expectNoSeriousViolation } from "./axe.js";
import { fixture, openZip, places, showFile, shownTab } from "./projectSupport.js";
import { button, cursorLine, download, monaco, open, programText, setProgram, settled } from "./support.js";

const TRIANGLE = fixture("projects/triangle");
const MAIN = TRIANGLE["main.cpp"].toString();

async function colors(page) {
  const { data } = PNG.sync.read((await download(page, "Download PNG")).bytes);
  return new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size;
}

test.beforeEach(({ page }) => open(page, "/play/"));

test("a whole program draws, follows edits of its shader, and is exported with it", async ({ page }) => {
  await openZip(page, "triangle", TRIANGLE);
  expect(await places(page)).toEqual([]);
  expect(await colors(page)).toBeGreaterThan(1000);
  await monaco(page);
  await expectNoSeriousViolation(page);

  await showFile(page, "shaders/mesh.frag");
  const shader = await programText(page);
  await setProgram(page, shader.replace("vec4(tint,", "vec4(tin,"));
  expect(await places(page)).toEqual(["PG-shader shaders/mesh.frag:8"]);
  await setProgram(page, shader.replace("vec4(tint,", "vec4(vec3(1),"));
  expect(await colors(page)).toBe(2);

  const { name, bytes } = await download(page, "Download as C++ project");
  expect(name).toBe("triangle-cmake.zip");
  expect(strFromU8(unzipSync(bytes)["triangle-cmake/CMakeLists.txt"])).toMatch(/glfw3.*shaders\/mesh.frag.spv/s);
});

test("a main.cpp alone leads to a picture in one click, which Undo takes back", async ({ page }) => {
  await setProgram(page, MAIN);
  expect(await places(page)).toEqual([expect.stringContaining("PG-missing-file main.cpp")]);
  await button(page, "Create shaders/mesh.vert and shaders/mesh.frag").click();
  await expect(shownTab(page)).toHaveText("mesh.vert");
  await settled(page);
  expect(await places(page)).toEqual([]);
  expect(await colors(page)).toBeGreaterThan(1000);
  await button(page, "Undo").click();
  await expect(shownTab(page)).toHaveCount(0);
});

test("a quick fix is made in its own file, whichever is shown, and a caller's line can be followed", async ({
  page,
}) => {
  const broken = MAIN.replace("usage | VK_BUFFER_USAGE_TRANSFER_DST_BIT", "usage");
  await openZip(page, "triangle", { ...TRIANGLE, "main.cpp": broken });
  await monaco(page);
  await showFile(page, "shaders/mesh.vert");
  const row = page.locator("[data-problem]").first();
  const caller = row.locator("p", { hasText: "Called from" }).getByRole("button").first();
  await caller.click();
  await expect(shownTab(page)).toContainText("main.cpp");
  expect(await caller.innerText()).toBe(`line ${await cursorLine(page).innerText()}`);

  // Once for the vertices, and once for the indices.
  for (let buffer = 0; buffer < 2; buffer++) {
    await showFile(page, "shaders/mesh.vert");
    await row.getByRole("button", { name: "TRANSFER_DST_BIT" }).click();
    await expect(shownTab(page)).toContainText("main.cpp");
    await settled(page);
  }
  expect(await places(page)).toEqual([]);
});
