import { randomBytes } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { PNG } from "pngjs";
import { expectNoSeriousViolation } from "./axe.js";
import { fileList, openZip, places, showFile, shownTab, zipOf } from "./projectSupport.js";
import {
  button,
  cursorLine,
  download,
  expectProgram,
  monaco,
  open,
  PHONE,
  programText,
  setProgram,
  settled,
  shared,
} from "./support.js";

const GREET = '#include <cstdio>\n#include "greet.h"\n\nvoid greet(long size) {\n  printf("%ld bytes\\n", size);\n}\n';

const APP = {
  "app/src/main.cpp": `#include <fstream>
#include <iostream>
#include "greet.h"
int main() {
  std::ifstream file("../assets/dot.png", std::ios::ate | std::ios::binary);
  std::cerr << "opened";
  greet(file.tellg());
}
`,
  "app/src/greet.cpp": GREET,
  "app/include/greet.h": "void greet(long size);\n",
  "app/assets/dot.png": PNG.sync.write(new PNG({ width: 3, height: 2 })),
  "app/assets/raw.bin": Buffer.from([0, 1, 65]),
  "app/build/CMakeCache.txt": "",
};
const SIZE = `${APP["app/assets/dot.png"].length} bytes`;
const BROKEN = { ...APP, "app/src/greet.cpp": GREET.replace(", size", ", sise") };

const row = (page, path) => fileList(page).getByTitle(path, { exact: true });

async function useRowTool(page, tool, path) {
  await row(page, path).hover();
  await button(page, `${tool} ${path}`).click();
}

async function giveName(page, name) {
  await fileList(page).getByRole("textbox").fill(name);
  await page.keyboard.press("Enter");
}

test.beforeEach(({ page }) => open(page, "/play/"));

test("a snippet has neither tabs nor a file list", async ({ page }) => {
  await expect(shownTab(page)).toHaveCount(0);
  await expect(fileList(page)).toHaveCount(0);
});

test("a zip opens, runs, shows both streams and its assets, and can be undone", async ({ page }) => {
  const example = await programText(page);
  await openZip(page, "app", APP);
  expect(await places(page)).toEqual([]);
  await expect(shownTab(page)).toHaveText("main.cpp");
  await expect(page.locator("details", { hasText: "Output" })).toContainText(SIZE);
  await expect(page.locator("details", { hasText: "Standard error" })).toContainText("opened");
  await monaco(page);
  await expectNoSeriousViolation(page);

  await showFile(page, "assets/dot.png");
  await expect(page.getByText("3 × 2 pixels")).toBeVisible();
  await showFile(page, "assets/raw.bin");
  await expect(page.getByRole("region", { name: "Preview of" })).toContainText("00 01 41");
  await expectNoSeriousViolation(page, '[aria-label="Editor and problems"]');

  await button(page, "Bring my text back").click();
  await expectProgram(page).toBe(example);
  await expect(shownTab(page)).toHaveCount(0);
});

test("a folder opens when it is chosen, and when it is dropped", async ({ page }) => {
  for (const [path, content] of Object.entries(APP)) {
    mkdirSync(dirname(test.info().outputPath(path)), { recursive: true });
    writeFileSync(test.info().outputPath(path), content);
  }
  const folder = test.info().outputPath("app");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open a folder").click()]);
  await chooser.setFiles(folder);
  await expect(page.getByText(SIZE)).toBeVisible();
  await button(page, "Undo").click();
  await expect(page.getByText(SIZE)).toBeHidden();

  await monaco(page);
  await settled(page);
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  const drag = (type) => browser.send("Input.dispatchDragEvent", { type, x: 500, y: 300, data });
  await drag("dragEnter");
  await drag("dragOver");
  await expect(page.getByText("Drop files")).toBeVisible();
  await drag("drop");
  await expect(page.getByText("Opened app, with 5 files")).toBeVisible();
  await expect(page.getByText(SIZE)).toBeVisible();
});

test("a problem leads to its file, and each file has its own undo", async ({ page }) => {
  await openZip(page, "app", BROKEN);
  expect(await places(page)).toEqual([expect.stringMatching(/ src\/greet.cpp:5$/)]);
  const editor = await monaco(page);
  await expect(editor.locator("[data-note]")).toHaveCount(0);
  await button(page, "src/greet.cpp, line 5").click();
  await expect(shownTab(page)).toHaveText("greet.cpp, 1 error");
  await expect(cursorLine(page)).toHaveText("5");
  await expect(editor.locator("[data-note]")).toHaveCount(1);

  await setProgram(page, GREET);
  expect(await places(page)).toEqual([]);
  await showFile(page, "include/greet.h");
  await setProgram(page, "// mine\nvoid greet(long);\n");
  await page.getByRole("tab", { name: "greet.cpp" }).click();
  await editor.getByRole("textbox").focus();
  await page.keyboard.press("ControlOrMeta+Z");
  await expectProgram(page).toBe(BROKEN["app/src/greet.cpp"]);
  await page.getByRole("tab", { name: "greet.h" }).click();
  await expectProgram(page).toContain("// mine");
  await page.keyboard.press("Delete");
  await expect(page.getByRole("tab", { name: "greet.h" })).toHaveCount(0);
});

test("files are added, renamed and deleted, undoably, and a bad name is explained", async ({ page }) => {
  await openZip(page, "app", APP);
  await button(page, "New file").click();
  await giveName(page, "../out.h");
  await expect(fileList(page).getByRole("alert")).toContainText("inside the project");
  await expectNoSeriousViolation(page, '[aria-label="Files"]');
  await giveName(page, "include\\new.h");
  await expectProgram(page).toBe("#pragma once\n");

  await useRowTool(page, "Rename", "include/new.h");
  await giveName(page, "include/other.h");
  await expect(shownTab(page)).toHaveText("other.h");
  await expect(row(page, "include/other.h")).toBeFocused();

  await useRowTool(page, "Delete", "src/greet.cpp");
  await settled(page);
  expect(await places(page)).toHaveLength(1);
  await useRowTool(page, "Delete", "src/main.cpp");
  await expect(page.getByText("needs at least one")).toBeVisible();

  for (const path of ["src/greet.cpp", "include/new.h"]) {
    await button(page, "Undo").click();
    await expect(row(page, path)).toHaveAttribute("aria-current", "true");
  }
  await button(page, "Undo").click();
  await expect(row(page, "include/new.h")).toHaveCount(0);
  await expect(page.getByText(SIZE)).toBeVisible();
});

test("a missing asset is named, and choosing it adds it to the project", async ({ page }) => {
  const { "app/assets/dot.png": buffer, ...rest } = APP;
  await openZip(page, "app", rest);
  expect(await places(page)).toEqual(["PG-missing-file src/main.cpp:5"]);
  await page.setInputFiles("input[data-open]", { name: "dot.png", mimeType: "image/png", buffer });
  await expect(page.locator("details", { hasText: "Output" })).toContainText(SIZE);
});

test("where several files define main, it asks which", async ({ page }) => {
  const saying = (word) => `#include <cstdio>\nint main() { puts("${word}" "!"); }`;
  await openZip(page, "two", { "a.cpp": saying("first"), "b.cpp": saying("second") });
  await expect(page.getByText("2 files define main")).toBeVisible();
  await expectNoSeriousViolation(page, '[aria-label="Editor and problems"]');
  await page.getByRole("combobox", { name: "Program to run" }).selectOption("b.cpp");
  await expect(page.getByText("second!")).toBeVisible();
  await page.reload();
  await expect(page.getByText("second!")).toBeVisible();
  await expect(page.getByText("2 files define main")).toBeHidden();
});

test("a project survives a reload, a link and a saved zip, with its assets", async ({ page, browser }) => {
  await openZip(page, "app", APP);
  await showFile(page, "src/greet.cpp");
  await setProgram(page, GREET.replace("bytes", "bytes in all"));
  await page.reload();
  await expect(page.getByText(`${SIZE} in all`)).toBeVisible();

  const friend = await browser.newPage();
  await open(friend, await shared(page));
  await expect(friend.getByText(`${SIZE} in all`)).toBeVisible();
  await friend.close();

  const { name, bytes } = await download(page, "Save as a zip");
  const saved = unzipSync(bytes);
  expect(name).toBe("app.zip");
  expect(strFromU8(saved["app/src/greet.cpp"])).toContain("in all");
  expect(Buffer.from(saved["app/assets/dot.png"])).toEqual(APP["app/assets/dot.png"]);
});

test("where assets make a link too long, Share says so and offers the zip; the draft holds them", async ({ page }) => {
  await openZip(page, "app", { ...APP, "app/assets/dot.png": randomBytes(6_000_000) });
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText(/too long to paste.*assets\/dot.png/);
  await expectNoSeriousViolation(page, "[popover]");
  expect((await download(page, "Save the zip")).bytes.length).toBeGreaterThan(6_000_000);
  await page.reload();
  await expect(page.getByText("6000000 bytes")).toBeVisible();
});

test("a bad archive is refused by name, and the text stays", async ({ page }) => {
  const example = await programText(page);
  const many = Array.from({ length: 2001 }, (_, index) => [`${index}.h`, ""]);
  const archives = {
    "PG-archive-damaged": zipOf(APP).subarray(0, 300),
    "PG-limit-source": { "main.cpp": " ".repeat(3_000_000) },
    "PG-limit-files": Object.fromEntries(many),
    "PG-no-source": { "README.md": "" },
  };
  for (const [id, files] of Object.entries(archives)) {
    await openZip(page, id, files);
    expect(await places(page)).toEqual([`${id} main.cpp:1`]);
    expect(await programText(page)).toBe(example);
  }
});

test("a file's name stays text", async ({ page }) => {
  const name = "<img src=x onerror=alert(1)>`line 1`.cpp";
  await openZip(page, "odd", { "main.cpp": "int main() {}", [name]: "mistake" });
  await expect(page.getByRole("tab", { name })).toBeVisible();
  await expect(page.locator("[data-problem]")).toHaveAttribute("data-file", name);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a project opens, and its files can be reached and edited", async ({ page }) => {
    await openZip(page, "app", BROKEN);
    await button(page, "Files").click();
    await expectNoSeriousViolation(page);
    await row(page, "src/greet.cpp").click();
    await expect(fileList(page)).toHaveCount(0);
    await setProgram(page, GREET);
    await expect(page.getByText(SIZE)).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  });
});
