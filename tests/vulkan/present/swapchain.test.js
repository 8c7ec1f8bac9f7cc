import { expect, test } from "vitest";
import { paint } from "../../../engine/gpu/fragments/paint";
import { idsOf, runWindow } from "../../projects/window";

const acquire = (timeout) =>
  `printf("%d ", vkAcquireNextImageKHR(device, swapchain, ${timeout}, VK_NULL_HANDLE, fence, &index));`;
const WAIT = "vkWaitForFences(device, 1, &fence, VK_TRUE, UINT64_MAX); vkResetFences(device, 1, &fence);";
const HOLD_ALL = `for (int i = 0; i < 3; i++) { ${acquire(0)} printf("%u, ", index); ${WAIT} }`;

test("the picture is the presented image, with its clears and its resolve", async () => {
  const { scene, window, frames } = await runWindow({});
  const pixels = paint(scene);
  const at = (x, y) => [...pixels.subarray((y * 64 + x) * 4, (y * 64 + x) * 4 + 3)];

  expect({ window, frames }).toEqual({ window: { width: 64, height: 48, title: "rules" }, frames: 1 });
  expect([at(0, 0), at(10, 10), at(40, 20)]).toEqual([
    [0, 0, 255],
    [0, 255, 0],
    [255, 255, 0],
  ]);
});

test("images come in turn until none is left", async () => {
  const result = await runWindow({ acquire: `${HOLD_ALL} ${acquire(0)} ${acquire(1000)} return 0;` });

  expect(result.output).toBe("0 0, 0 1, 0 2, 1 2 ");
  expect(result.problems).toEqual([]);
});

test("waiting for an image that cannot come ends the run", async () => {
  const result = await runWindow({ acquire: HOLD_ALL });

  expect(idsOf(result).sort()).toEqual(["PG-waits-forever", "vkAcquireNextImageKHR-surface-07783"]);
});

test("a resized window tells its callback, and puts the swapchain out of date", async () => {
  const top = 'void resized(GLFWwindow* window, int width, int height) { printf("%d x %d, ", width, height); }';
  const resize =
    "glfwSetFramebufferSizeCallback(window, resized); glfwSetWindowSize(window, 32, 16); glfwPollEvents(); glfwPollEvents();";
  const result = await runWindow({ top, acquire: `${resize} ${acquire("UINT64_MAX")} return 0;` });

  expect(result.output).toBe("32 x 16, -1000001004 ");
});

const loop = (condition) =>
  `VkCommandBufferBeginInfo again = {S(COMMAND_BUFFER_BEGIN_INFO)}; while (${condition}) { vkAcquireNextImageKHR(device, swapchain, UINT64_MAX, VK_NULL_HANDLE, fence, &index); ${WAIT} ` +
  "vkResetCommandPool(device, pool, 0); vkBeginCommandBuffer(commands, &again); barrier(commands, screens[index], 1, LAYOUT(UNDEFINED), LAYOUT(PRESENT_SRC_KHR)); vkEndCommandBuffer(commands); " +
  "VkSubmitInfo work = {S(SUBMIT_INFO), NULL, 0, NULL, NULL, 1, &commands}; vkQueueSubmit(queue, 1, &work, VK_NULL_HANDLE); vkQueueWaitIdle(queue); " +
  "VkPresentInfoKHR show = {S(PRESENT_INFO_KHR), NULL, 0, NULL, 1, &swapchain, &index}; vkQueuePresentKHR(queue, &show); glfwPollEvents(); } " +
  'printf("%.2f", glfwGetTime()); return 3;';

/** The loop presents images that it has only given their layout. */
const NEVER_DRAWN = { id: "PG-undefined-contents", severity: "warning" };

test.each([
  [undefined, 8, "0.13"],
  [{ frames: 120 }, 120, "2.00"],
])("with the options %j the window closes after %i frames", async (options, frames, output) => {
  const result = await runWindow({ acquire: loop("!glfwWindowShouldClose(window)") }, options);

  expect(result).toMatchObject({ status: "finished", exitCode: 3, frames, output, problems: [NEVER_DRAWN] });
});

test("a program that waits to be told to close is told", async () => {
  const top = "int isOpen = 1; void closed(GLFWwindow* window) { isOpen = 0; }";
  const result = await runWindow({ top, acquire: `glfwSetWindowCloseCallback(window, closed); ${loop("isOpen")}` });

  expect(result).toMatchObject({ status: "finished", frames: 8 });
});

test("a loop that never ends is stopped with a warning", async () => {
  const result = await runWindow({ acquire: loop("1") });

  expect(result.problems).toMatchObject([NEVER_DRAWN, { id: "PG-limit-frames", severity: "warning" }]);
});
