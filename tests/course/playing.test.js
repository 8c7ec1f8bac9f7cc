import { expect, test } from "vitest";
import { readProject } from "../../content/load/program";
import { paint } from "../../engine/gpu/fragments/paint";
import { playProject } from "../../engine/play";
import { prepare } from "../../engine/run";

const [SPACE, RIGHT] = [32, 262];
const move = (x, y) => ({ kind: "move", x, y, dx: 0, dy: 0 });
const press = (key) => [[{ kind: "key", key, action: 1, mods: 0 }]];
const DRAG = [[move(20, 20), { kind: "button", button: 0, action: 1, mods: 0 }], [move(60, 40)]];

/** Shrinks the window, gives each of the next frames its events, and closes it. Returns the last picture. */
async function play(name, input = []) {
  const project = readProject(name);
  await prepare(project);
  const player = playProject(project, true);
  const script = [[], [{ kind: "resize", width: 96, height: 64 }], ...[0, 1, 2, 3].map((at) => input[at] ?? [])];
  const frames = script.map((events, at) => player.next({ seconds: at / 20, events }).result);
  const { scene } = frames.at(-1);
  expect([scene.width, scene.height]).toEqual([96, 64]);
  const picture = paint(scene);

  let { result } = player.next({ seconds: 1, events: [{ kind: "close" }] });
  if (result.status === "paused") ({ result } = player.next({ seconds: 1 }));
  expect(result).toMatchObject({ status: "finished", exitCode: 0, problems: [] });
  return picture;
}

test.each([
  ["starters/triangle", []],
  ["starters/model", []],
  ["examples/particles", [DRAG, press(SPACE)]],
  ["examples/shadow-map", [DRAG, press(RIGHT)]],
  ["examples/ray-marching", [DRAG, press(RIGHT)]],
  ["examples/bloom", [DRAG, press(SPACE)]],
])("%s survives a resize, answers to the input that its page names, and closes cleanly", async (name, inputs) => {
  const untouched = await play(name);
  for (const input of inputs) expect(Buffer.compare(await play(name, input), untouched)).not.toBe(0);
});
