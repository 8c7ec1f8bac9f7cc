// One edit of the cube example, from BACK to FRONT or back: in the site, in the engine alone, and natively.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readNativeFiles } from "../../content/load/native";
import { snippetProject } from "../../engine/files";
import { SNIPPET_FOLDER, snippetFiles } from "../../engine/project/export/project";
import { zipFiles } from "../../engine/project/zip";
import { missingToolchain, NativeProject } from "../native/project";
import { run } from "./engine";
import type { EditTimes } from "./probe/timing";
import { between, median, millisecondsOf, type Row, stagesOf, timesFaster, unrivalled } from "./report";
import { CULL_PAGE, openEditor, press, type Site, timeKey } from "./site";

const EXAMPLE = readFileSync("content/reference/vkCmdSetCullMode.cpp", "utf8");

const faceOf = (edit: number) => (edit % 2 ? "BACK" : "FRONT");
const textOf = (edit: number) => EXAMPLE.replace("MODE_BACK_BIT", `MODE_${faceOf(edit)}_BIT`);

/** The timed key is the last letter of the constant, with the completion list open. */
async function inTheSite(site: Site): Promise<EditTimes[]> {
  const page = await openEditor(site, CULL_PAGE);
  const line = EXAMPLE.split("\n").findIndex((text) => text.includes("MODE_BACK_BIT"));
  await press(page, "ControlOrMeta+Home", ...Array(line).fill("ArrowDown"), "End", "ArrowLeft", "ArrowLeft");
  const times = [];
  for (let edit = 0; edit < 21; edit++) {
    await press(page, ...Array(`${faceOf(edit + 1)}_BIT`.length).fill("Backspace"));
    await page.keyboard.type(`${faceOf(edit)}_BI`);
    times.push(await timeKey(page, "T"));
    await page.getByText(`4 culled as ${faceOf(edit).toLowerCase()}-facing`).waitFor();
  }
  await page.close();
  return times;
}

function natively() {
  const project = new NativeProject();
  const cycle = (edit: number) => {
    const zip = zipFiles(SNIPPET_FOLDER, snippetFiles(snippetProject(textOf(edit)), readNativeFiles()));
    const build = millisecondsOf(() => project.build(zip));
    return { build, run: millisecondsOf(() => assert(project.run().png, "The exported program wrote no picture.")) };
  };
  try {
    const [clean, ...edits] = Array.from({ length: 6 }, (_, edit) => cycle(edit));
    return {
      clean: clean.build + clean.run,
      edit: median(edits.map(({ build, run }) => build + run)),
      run: median(edits.map(({ run }) => run)),
    };
  } finally {
    project.remove();
  }
}

export async function measureEditCycle(site: Site): Promise<Row[]> {
  const edits = await inTheSite(site);
  const key = between(edits, "input", "shown");
  const runs = Array.from({ length: 500 }, (_, edit) => textOf(edit)).map((text) => millisecondsOf(() => run(text)));
  const engine = median(runs);
  const missing = missingToolchain();
  const what = "key press to painted frame, beside rebuild and run";
  if (missing.length) return [unrivalled(what, key, missing), unrivalled("the engine alone", engine, missing)];
  const native = natively();
  return [
    timesFaster(what, key, native.edit, 40),
    ...stagesOf(edits),
    timesFaster("the engine alone, beside rebuild and run", engine, native.edit, 1000),
    timesFaster("the engine's first 20 runs, beside rebuild and run", median(runs.slice(0, 20)), native.edit),
    timesFaster("key press to painted frame, beside clean build and run", key, native.clean),
    timesFaster("key press to painted frame, beside the native run alone", key, native.run),
  ];
}
