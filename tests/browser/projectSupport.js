import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { strToU8, zipSync } from "fflate";
import { settled } from "./support.js";

/** The files of a folder in tests/fixtures, by path. */
export function fixture(name) {
  const root = join("tests/fixtures", name);
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath ?? entry.path, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(root, path).replaceAll("\\", "/"), readFileSync(path)]));
}

export const zipOf = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([path, it]) => [path, typeof it === "string" ? strToU8(it) : it])),
    ),
  );

/** Gives the page a zip, or the files for one, and waits until it has run or been refused. */
export async function openZip(page, name, files) {
  const buffer = Buffer.isBuffer(files) ? files : zipOf(files);
  await page.setInputFiles("input[data-open]", { name: `${name}.zip`, mimeType: "application/zip", buffer });
  await page.locator(`[data-run="done"][data-project="${name}"]`).waitFor({ state: "attached" });
}

export const shownTab = (page) =>
  page.getByRole("tablist", { name: "Open files" }).getByRole("tab", { selected: true });

export const fileList = (page) => page.getByRole("navigation", { name: "Files" });

export async function showFile(page, path) {
  if (!(await fileList(page).count())) await page.getByRole("button", { name: "Files", exact: true }).click();
  await fileList(page).getByTitle(path, { exact: true }).click();
  await settled(page);
}

/** Each problem as "ID FILE:LINE". */
export const places = (page) =>
  page
    .locator("[data-problem]")
    .evaluateAll((rows) => rows.map(({ dataset }) => `${dataset.problem} ${dataset.file}:${dataset.line}`));
