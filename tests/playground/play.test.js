import { expect, test } from "vitest";
import { keyOf } from "../../components/playground/play/keys";
import { Transcript } from "../../components/playground/play/Transcript";
import { snippetProject } from "../../engine/files";
import { paint } from "../../engine/gpu/fragments/paint";
import { GLFW } from "../../engine/libraries/glfw/constants";
import { playProject } from "../../engine/play";
import { prepare, run, runProject } from "../../engine/run";
import { fixture, runPrepared } from "../projects/cases";
import { interactive, WRONG_FENCE } from "./interactive";

const TRIANGLE = fixture("projects/triangle");
const withMain = (change) => ({
  files: TRIANGLE.files.map((file) => (file.path === "main.cpp" ? { ...file, content: change(file.content) } : file)),
});

/** Gives a function that plays one frame with the events that it is given. */
async function play(project) {
  await prepare(project);
  const player = playProject(project, true);
  let frames = 0;
  return (...events) => {
    const { result, ...frame } = player.next({ seconds: frames++ / 60, events });
    return { ...result, ...frame };
  };
}

async function playTriangle(changes) {
  const next = await play(withMain((text) => interactive(text, changes)));
  next();
  return next;
}

const key = (name, action, mods = 0) => ({ kind: "key", key: GLFW[`KEY_${name}`], action, mods });
const move = (x, y, dx = 0, dy = 0) => ({ kind: "move", x, y, dx, dy });
const click = { kind: "button", button: 1, action: 1, mods: 0 };
const errorsOf = ({ problems }) => problems.filter(({ severity }) => severity === "error").map(({ id }) => id);
const samePixels = (a, b) => Buffer.from(paint(a.scene)).equals(paint(b.scene));

test.each(["cube", "particles"])("the twelfth played frame of %s is that of a run of twelve", async (name) => {
  const project = fixture(`projects/${name}`);
  const checked = await runPrepared(project, { frames: 12 });
  const next = await play(project);
  const frames = Array.from({ length: 12 }, () => next());

  expect(checked.playable).toBe(true);
  expect(frames[11]).toMatchObject({ status: "paused", frames: 12, problems: [], presented: true });
  expect(samePixels(frames[11], checked)).toBe(true);
  expect(samePixels(frames[3], checked)).toBe(false);
});

test("a snippet is playable if it asks for the time, and each frame is a run at that time", () => {
  const text = 'printf("%.1f", pgTime());';

  expect(run("pgCube();").playable).toBe(false);
  expect(run(text)).toMatchObject({ playable: true, output: "0.0" });
  expect(playProject(snippetProject(text), false).next({ seconds: 2.5 }).result.output).toBe("2.5");
  expect(runProject(snippetProject(text), { time: 1.5 }).output).toBe("1.5");
});

test("callbacks hear keys, text, buttons and the wheel", async () => {
  const next = await playTriangle();
  const text = { kind: "text", codepoint: 0x41, mods: 1 };
  const shifted = GLFW.MOD_SHIFT | GLFW.MOD_CAPS_LOCK;

  expect(next(key("A", 1, shifted), text, key("A", 1)).output).toBe("key 65 1 1\nchar 65\nkey 65 2 0\n");
  expect(next(move(30, 40), click, { kind: "scroll", x: 0, y: 1 }).output).toBe("button 1 1 at 30 40\nscroll up\n");
  expect(next({ kind: "focus", focused: false }).output).toBe("key 65 0 0\nbutton 1 0 at 30 40\n");
  expect(next(key("A", 0)).output).toBe("");
});

test("a program that polls sees a tap within one frame, and a sticky key until it has asked", async () => {
  const eachFrame = 'printf("%d%d", glfwGetKey(window, GLFW_KEY_W), glfwGetMouseButton(window, 1));';
  const next = await playTriangle({ setUp: "", eachFrame });
  expect([next(click, key("W", 1), key("W", 0)).output, next().output]).toEqual(["11", "01"]);

  const sticky = await playTriangle({
    setUp: "glfwSetInputMode(window, GLFW_STICKY_KEYS, GLFW_TRUE);",
    eachFrame: 'if (glfwGetTime() > 0.04) printf("%d", glfwGetKey(window, GLFW_KEY_W));',
  });
  expect([sticky(key("W", 1)), sticky(key("W", 0)), sticky(), sticky()].map(({ output }) => output)).toEqual([
    "",
    "",
    "1",
    "0",
  ]);
});

test("a disabled cursor goes by its movement, beyond the window", async () => {
  const next = await playTriangle();

  expect(next(move(10, 10)).manners).toEqual({ resizable: true, cursor: "default", capturesCursor: false });
  expect(next(key("C", 1)).manners.capturesCursor).toBe(true);
  expect(next(move(0, 0, -500, 5), click).output).toBe("button 1 1 at -490 15\n");
});

test("a resize puts the swapchain out of date, within the window's limits", async () => {
  const next = await playTriangle();
  const resized = next({ kind: "resize", width: 200, height: 500 });

  expect(resized.output).toBe("size 200 500\n");
  expect(next()).toMatchObject({ scene: { width: 200, height: 500 }, problems: [] });

  const limited = await playTriangle({ setUp: "glfwSetWindowSizeLimits(window, 250, 100, GLFW_DONT_CARE, 350);" });
  expect(limited({ kind: "resize", width: 200, height: 500 }).window).toMatchObject({ width: 250, height: 350 });
  const fixed = await playTriangle({ setUp: "glfwSetWindowAttrib(window, GLFW_RESIZABLE, GLFW_FALSE);" });
  expect(fixed({ kind: "resize", width: 200, height: 500 }).window).toMatchObject({ width: 400, height: 300 });
});

test("an error appears in the frame that causes it, and closing the window checks the clean-up", async () => {
  const next = await playTriangle();

  expect(errorsOf(next())).toEqual([]);
  expect(errorsOf(next(key("E", 1)))).toEqual([WRONG_FENCE]);

  const leaky = await play(withMain((text) => text.replace(/vkDestroyCommandPool\(.*/, "")));
  expect(errorsOf(leaky())).toEqual([]);
  leaky({ kind: "close" });
  const end = leaky();
  expect(end).toMatchObject({ status: "finished", exitCode: 0, presented: false });
  expect(errorsOf(end)).toEqual(["VUID-vkDestroyDevice-device-05137"]);
});

test("a loop that presents nothing pauses too", async () => {
  const next = await play(
    snippetProject(`#include <GLFW/glfw3.h>
int main() {
  glfwInit();
  GLFWwindow* window = glfwCreateWindow(8, 8, "", nullptr, nullptr);
  while (!glfwGetKey(window, GLFW_KEY_Q)) glfwWaitEvents();
}`),
  );

  expect(next()).toMatchObject({ status: "paused", presented: false });
  expect(next(key("Q", 1)).status).toBe("finished");
});

test("a program may make and destroy more objects over its frames than one run may", async () => {
  const next = await playTriangle({
    eachFrame: `for (int i = 0; i < 500; i++) {
      VkFenceCreateInfo info{VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
      VkFence fence;
      vkCreateFence(device, &info, nullptr, &fence);
      vkDestroyFence(device, fence, nullptr);
    }`,
  });
  for (let frame = 0; frame < 21; frame++) next();

  expect(next()).toMatchObject({ status: "paused", problems: [] });
});

/** The objects that can be reached from here, but for what only a closure holds. */
function countObjects(root) {
  const seen = new Set([root]);
  for (const object of seen) {
    if (ArrayBuffer.isView(object)) continue;
    const members = Object.values(Object.getOwnPropertyDescriptors(object)).map(({ value }) => value);
    for (const member of [...members, ...(object instanceof Map || object instanceof Set ? [...object].flat() : [])])
      if (member && typeof member === "object") seen.add(member);
  }
  return seen.size;
}

test("the frames that have passed leave nothing in the model", async () => {
  const project = fixture("projects/cube");
  await prepare(project);
  const player = playProject(project, true);
  // A multiple of the swapchain's images, the frames in flight and the batches that are dropped together.
  const countAfterMore = () => {
    for (let frame = 0; frame < 96; frame++) player.next({ seconds: 1, passing: true });
    return countObjects(player);
  };

  expect(countAfterMore()).toBe(countAfterMore());
});

test("a transcript keeps the end of the output, and each later problem once", () => {
  const problem = (id, count = 1) => ({ id, count, file: "main.cpp", span: { line: 3, column: 1 } });
  const checked = { problems: [problem("old")] };
  const transcript = new Transcript(checked);
  transcript.add({ problems: [problem("old", 9)] }, false);
  expect(transcript.result).toBe(checked);

  for (let frame = 1; frame <= 5000; frame++)
    transcript.add({ output: `frame ${frame}\n`, problems: [problem("new", frame)] }, frame === 4000);
  expect(transcript.result.problems).toEqual([problem("new", 4000), problem("old")]);
  expect(transcript.printed.output).toMatch(/^…\nframe \d+\n.*frame 5000\n$/s);
  expect(transcript.printed.output.length).toBeLessThan(17_000);
});

test.each(
  Object.entries({
    KeyW: "W",
    Digit1: "1",
    ArrowLeft: "LEFT",
    ShiftLeft: "LEFT_SHIFT",
    MetaRight: "RIGHT_SUPER",
    BracketLeft: "LEFT_BRACKET",
    NumpadAdd: "KP_ADD",
    PageUp: "PAGE_UP",
    Quote: "APOSTROPHE",
    F11: "F11",
    AudioVolumeUp: "UNKNOWN",
  }),
)("the browser's %s is GLFW_KEY_%s", (code, name) => expect(keyOf(code)).toBe(GLFW[`KEY_${name}`]));
