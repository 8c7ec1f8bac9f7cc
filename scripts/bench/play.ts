// Play of the cubes: the engine's work for a frame, and what stays behind of many.
import assert from "node:assert/strict";
import { getHeapSpaceStatistics, serialize, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Project } from "../../engine/files";
import { FRAMES_PER_SECOND } from "../../engine/vulkan/present/display";
import { playProject, prepare, SceneSender } from "./engine";
import { heapsOf } from "./heaps";
import { missingForPrograms, withNative } from "./nativeProgram";
import { figure, kB, median, millisecondsOf, ms, notGrown, type Row, timesAsMuch, unrivalled } from "./report";
import { openProject, readFixture, type Site } from "./site";

const MINUTE = 60 * FRAMES_PER_SECOND;
const NATIVE_FRAMES = 600;
const WARM_UP_SECONDS = 10;
const SECONDS = Number(process.env.PLAY_SECONDS ?? 20);

function usedHeap(): number {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc(); gc()");
  return getHeapSpaceStatistics().reduce(
    (sum, space) => sum + space.space_used_size,
    process.memoryUsage().arrayBuffers,
  );
}

/** All that the worker does for a frame, the copy for the page included. */
async function inTheEngine(project: Project) {
  await prepare(project);
  const [player, sender] = [playProject(project, true), new SceneSender()];
  let frames = 0;
  function frame() {
    const { scene, ...result } = player.next({ seconds: frames++ / FRAMES_PER_SECOND, passing: true }).result;
    assert(result.status === "paused" && result.problems.length === 0);
    serialize({ result, packet: sender.pack(scene) });
  }
  const times = Array.from({ length: MINUTE }, () => millisecondsOf(frame));
  const before = usedHeap();
  while (frames < 11 * MINUTE) frame();
  return { before, after: usedHeap(), first: median(times.slice(0, FRAMES_PER_SECOND)), frame: median(times) };
}

const nativeFrame = (project: Project) =>
  withNative(project, (program) => {
    const timeOf = (frames: number) => median([1, 2, 3].map(() => millisecondsOf(() => program.run(frames))));
    return (timeOf(1 + NATIVE_FRAMES) - timeOf(1)) / NATIVE_FRAMES;
  });

async function inTheSite(site: Site, project: Project): Promise<Row[]> {
  const page = await openProject(site, project);
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  async function after(seconds: number) {
    await press("Play");
    await page.waitForTimeout(seconds * 1000);
    await press("Pause");
    await page.waitForTimeout(1000);
    const frames = Number(await page.locator("[data-frame]").getAttribute("data-frame"));
    return { frames, objects: await page.evaluate(() => probe.glObjects()), ...(await heapsOf(page)) };
  }
  const [first, last] = [await after(WARM_UP_SECONDS), await after(SECONDS)];
  await page.close();
  const when = `after ${SECONDS} more seconds in the site`;
  return [
    { what: "frames per second in the site", measured: figure((last.frames - first.frames) / SECONDS) },
    notGrown(`GL objects ${when}`, last.objects, first.objects, figure),
    notGrown(`the page's heap ${when}`, last.page, first.page, kB),
    notGrown(`the workers' heaps ${when}`, last.workers, first.workers, kB),
  ];
}

export async function measurePlay(site: Site): Promise<Row[]> {
  const project = await readFixture("cube");
  const missing = missingForPrograms();
  const { frame, first, before, after } = await inTheEngine(project);
  const what = "the engine's work for a frame, beside a native frame under the layer";
  return [
    missing.length ? unrivalled(what, frame, missing) : timesAsMuch(what, frame, await nativeFrame(project), 1),
    { what: "- in its first second", measured: ms(first) },
    notGrown("the engine's heap after ten more minutes' frames", after, before, kB),
    ...(await inTheSite(site, project)),
  ];
}
