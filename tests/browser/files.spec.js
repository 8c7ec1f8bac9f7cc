import { expect, test } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import {
  button,
  CULL_BACK,
  cubeProgram,
  download,
  expectProgram,
  linkTo,
  monaco,
  open,
  programText,
} from "./support.js";

const PROGRAM = `// Größe\n${cubeProgram(CULL_BACK)}`;

async function chooseFile(page, name, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open files or a zip").click()]);
  await chooser.setFiles({ name, buffer, mimeType: "text/plain" });
}

test("a file opens undoably in any encoding, and one that is no text is refused", async ({ page }) => {
  await open(page, "/play/");
  const example = await programText(page);
  const withCrLf = PROGRAM.replaceAll("\n", "\r\n");
  for (const buffer of [Buffer.from(`\ufeff${withCrLf}`, "utf16le"), Buffer.from(PROGRAM, "latin1")]) {
    await chooseFile(page, "mine.cpp", buffer);
    await expectProgram(page).toBe(PROGRAM);
    await expect(page.getByText("Opened mine.cpp, read as")).toBeVisible();
    await button(page, "Undo").click();
    await expectProgram(page).toBe(example);
  }
  await chooseFile(page, "a.out", Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]));
  await expect(page.getByText("a.out was not opened")).toBeVisible();
  expect(await programText(page)).toBe(example);
});

test("a file dropped on the editor opens", async ({ page }) => {
  await open(page, "/play/");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.cpp"));
    return transfer;
  }, PROGRAM);
  await (await monaco(page)).dispatchEvent("drop", { dataTransfer });
  await expectProgram(page).toBe(PROGRAM);
});

test("the program is saved alone, or as a C++ project", async ({ page }) => {
  await open(page, linkTo(PROGRAM));
  const saved = await download(page, "Save as a .cpp file");
  expect([saved.name, saved.bytes.toString()]).toEqual(["program.cpp", PROGRAM]);
  const project = unzipSync((await download(page, "Download as C++ project")).bytes);
  expect(Object.keys(project).some((name) => name.endsWith("CMakeLists.txt"))).toBe(true);
  expect(Object.values(project).some((bytes) => strFromU8(bytes).includes(CULL_BACK))).toBe(true);
});
