// Large scenes: an edit in the site, beside bare WebGL drawing the same triangles.

import assert from "node:assert/strict";
import { snippetProject } from "../../engine/files";
import { FRAMEBUFFER_SIZE } from "../../engine/gpu/drawState";
import type { Draw } from "../../engine/gpu/work";
import { execute } from "../../engine/language/execute";
import { LibraryHost } from "../../engine/libraries/host";
import { vulkanLibrary } from "../../engine/libraries/library";
import { ProjectSurroundings } from "../../engine/surroundings";
import { Execution } from "../../engine/vulkan/sync/work";
import { createModel } from "../../engine/vulkan/vulkan";
import type { BareScene } from "./probe/bareWebGl";
import type { EditTimes } from "./probe/timing";
import { cubes, tiles, torus } from "./programs";
import { between, median, ms, type Row, stagesOf, timesAsMuch } from "./report";
import { newPage, openEditor, PAUSE_MS, pasteOverAll, type Site, selectDigit, timeEdit, timeKey } from "./site";

const SCENES = { "100,000 triangles": torus(250, 200), "2,000 draws": cubes(2000), "2,000 viewports": tiles(2000) };

/** Typed over the program's own 3, and ending with it. */
const DIGITS = "43".repeat(10);

/** The buffers, matrices and states that the program hands to Vulkan. All its draws share one mesh. */
function bareSceneOf(program: string): BareScene {
  const model = createModel();
  const draws: Draw[] = [];
  model.of(Execution).gpu.submit = (batch) =>
    void draws.push(...([...batch].filter(({ kind }) => kind === "draw") as Draw[]));
  execute(
    program,
    vulkanLibrary,
    new LibraryHost(model, new ProjectSurroundings(snippetProject(program), () => 0), []),
  );
  return {
    vertices: [...new Float32Array(draws[0].attributes[0].buffer.bytes.slice().buffer)],
    indices: [...new Uint32Array(draws[0].indices?.buffer.bytes.slice().buffer ?? new ArrayBuffer(0))],
    draws: draws.map(({ bindings, state }) => ({
      transform: [...new Float32Array(bindings.pushConstants.slice(0, 64).buffer)],
      viewport: state.viewport.width < FRAMEBUFFER_SIZE ? state.viewport : undefined,
      cullFace: state.cullMode === "VK_CULL_MODE_FRONT_BIT" ? "FRONT" : "BACK",
      frontFace: state.frontFace === "VK_FRONT_FACE_CLOCKWISE" ? "CW" : "CCW",
      depthFunc: state.depthCompareOp === "VK_COMPARE_OP_LESS" ? "LESS" : "LEQUAL",
    })),
  };
}

function assertSamePicture(ours: number[], bare: number[]): void {
  const differing = ours.filter((value, at) => Math.abs(value - bare[at]) > 4).length;
  assert(differing < ours.length / 200, `Bare WebGL draws another picture: ${differing} values differ.`);
}

async function measureScene(site: Site, name: string, program: string): Promise<Row[]> {
  const barePage = await newPage(site);
  await barePage.goto("about:blank");
  const bareScene = JSON.stringify(bareSceneOf(program));
  const drawBare = await barePage.evaluateHandle((scene) => probe.prepareBareScene(JSON.parse(scene)), bareScene);
  const page = await openEditor(site, "/play/");
  await timeEdit(page, () => pasteOverAll(page, program));

  // In turns, so that both sides meet the same machine.
  const edits: EditTimes[] = [];
  const bare: number[] = [];
  for (const digit of DIGITS) {
    await selectDigit(page);
    edits.push(await timeKey(page, digit));
    await barePage.waitForTimeout(PAUSE_MS);
    bare.push(await drawBare.evaluate((draw) => draw()));
  }
  const [ours, theirs] = await Promise.all([page, barePage].map((each) => each.evaluate(() => `${probe.picture()}`)));
  assertSamePicture(ours.split(",").map(Number), theirs.split(",").map(Number));
  await Promise.all([page.close(), barePage.close()]);

  return [
    timesAsMuch(`${name}: drawing, the engine aside`, between(edits, "answered", "drawn"), median(bare), 1.2),
    ...stagesOf(edits),
    { what: `${name}: key press to painted frame`, measured: ms(between(edits, "input", "shown")) },
  ];
}

export async function measureScenes(site: Site): Promise<Row[]> {
  const rows = [];
  for (const [name, program] of Object.entries(SCENES)) rows.push(...(await measureScene(site, name, program)));
  return rows;
}
