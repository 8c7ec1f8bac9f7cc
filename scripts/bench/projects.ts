// One edit of a whole program's source, and one of its shader: in the site, in the engine alone, and natively.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { fileAt, withFile } from "../../components/playground/projects";
import type { Project } from "../../engine/files";
import { DEFAULT_FRAMES } from "../../engine/vulkan/present/display";
import { prepare, runProject } from "./engine";
import { missingForPrograms, withNative } from "./nativeProgram";
import type { EditTimes } from "./probe/timing";
import { between, median, millisecondsOf, ms, type Row, stagesOf, timesFaster, unrivalled } from "./report";
import { focusMonaco, openProject, press, problemIds, readFixture, type Site, timeKey } from "./site";

/** Each key adds a digit to the number that ends `after`, so that no text is ever run twice. */
interface Edit {
  path: string;
  after: string;
  target: number;
}

const EDITS: Record<string, Edit[]> = {
  triangle: [
    { path: "main.cpp", after: "{{0.1f, -0.8", target: 20 },
    { path: "shaders/mesh.frag", after: "vec4(tint, 1.0", target: 5 },
  ],
  cube: [
    { path: "src/main.cpp", after: "radians(40.0", target: 20 },
    { path: "shaders/lit.frag", after: "light = 0.45", target: 5 },
  ],
};
const DIGITS = [..."123456789123456"];
const NATIVE_EDITS = 3;

const textOf = (project: Project, path: string) => String(fileAt(project, path)?.content);

const versionsOf = (project: Project, { path, after }: Edit) =>
  DIGITS.map((_, last) => ({
    path,
    content: textOf(project, path).replace(after, after + DIGITS.slice(0, last + 1).join("")),
  }));

async function inTheSite(page: Page, project: Project, { path, after }: Edit): Promise<EditTimes[]> {
  const files = page.getByRole("navigation", { name: "Files" });
  if (!(await files.count())) await page.getByRole("button", { name: "Files", exact: true }).click();
  await files.getByTitle(path, { exact: true }).click();
  await focusMonaco(page);
  const text = textOf(project, path);
  const lines = text.slice(0, text.indexOf(after) + after.length).split("\n");
  const keys = [...Array(lines.length - 1).fill("ArrowDown"), ...Array(lines.at(-1)?.length).fill("ArrowRight")];
  await press(page, "ControlOrMeta+Home", ...keys);
  const times = [];
  for (const digit of DIGITS) times.push(await timeKey(page, digit));
  assert((await page.locator("textarea[data-plain]").inputValue()).includes(after + DIGITS.join("")));
  assert.deepEqual(await problemIds(page), []);
  return times;
}

const natively = (project: Project, edits: Edit[]) =>
  withNative(project, (program) =>
    edits.map((edit) => {
      const cycles = versionsOf(project, edit)
        .slice(0, NATIVE_EDITS)
        .map((file) => millisecondsOf(() => program.build([file])) + millisecondsOf(() => program.run(DEFAULT_FRAMES)));
      return median(cycles);
    }),
  );

export async function measureProjects(site: Site): Promise<Row[]> {
  const missing = missingForPrograms();
  const rows: Row[] = [];
  for (const [name, edits] of Object.entries(EDITS)) {
    const project = await readFixture(name);
    const page = await openProject(site, project);
    const keys = [];
    for (const edit of edits) keys.push(await inTheSite(page, project, edit));
    await page.close();
    const native = missing.length ? undefined : await natively(project, edits);
    await prepare(project);
    for (const [index, edit] of edits.entries()) {
      const what = `${name}, ${edit.path}: key press to painted frame, beside rebuild and run`;
      const key = between(keys[index], "input", "shown");
      const runs = versionsOf(project, edit).map((file) => millisecondsOf(() => runProject(withFile(project, file))));
      rows.push(
        native ? timesFaster(what, key, native[index], edit.target) : unrivalled(what, key, missing),
        ...stagesOf(keys[index]),
        { what: "- the engine alone, in Node", measured: ms(median(runs)) },
      );
    }
  }
  return rows;
}
