import { expect, test } from "vitest";
import { run } from "../../engine/run";
import { stateAfter } from "../../engine/timeline";
import { bind, DRAW, frame, lines, OBJECTS, setCull } from "./support";

function stateByLine(program, label) {
  const { timeline } = run(program);
  const row = timeline.states.findIndex((state) => state.label === label);
  const lastStepOn = (line) => timeline.steps.findLastIndex((step) => step.line === line);
  return (line) => stateAfter(timeline, lastStepOn(line), row);
}

test("each step says where a state came from", () => {
  const cullModeAfter = stateByLine(
    frame(setCull("BACK_BIT"), bind("fixed"), bind("dynamic"), setCull("FRONT_BIT")),
    "Cull mode",
  );
  expect(cullModeAfter(2)).toEqual({ source: { kind: "undefined", reason: "because nothing has set it" } });
  expect(cullModeAfter(3)).toEqual({
    text: "VK_CULL_MODE_BACK_BIT",
    source: { kind: "command", name: "vkCmdSetCullMode", line: 3 },
  });
  expect(cullModeAfter(4)).toEqual({
    text: "VK_CULL_MODE_NONE",
    source: { kind: "pipeline", name: "fixed", line: 1, bindLine: 4 },
  });
  expect(cullModeAfter(5)).toEqual({
    source: { kind: "undefined", reason: "since binding `fixed` on line 4", line: 4 },
  });
  expect(cullModeAfter(6).text).toBe("VK_CULL_MODE_FRONT_BIT");
});

test("the viewport row follows the form that the pipeline has dynamic", () => {
  const counted = "pgCreatePipeline({.dynamicStates = {VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT}})";
  const viewportAfter = stateByLine(
    frame(
      bind("fixed"),
      bind(counted),
      "VkViewport half = {0, 0, 256, 512, 0, 1}; vkCmdSetViewportWithCount(commandBuffer, 1, &half);",
    ),
    "Viewport",
  );
  expect([3, 4, 5].map((line) => viewportAfter(line).text?.slice(0, 9))).toEqual(["512 × 512", undefined, "256 × 512"]);
});

test("a secondary's commands follow its vkCmdExecuteCommands, with their own state", () => {
  const program = lines(
    `${OBJECTS} VkCommandBuffer inner = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);`,
    "pgBeginSecondary(inner); pgBindMesh(inner, mesh);",
    (bind("fixed") + DRAW).replaceAll("commandBuffer", "inner"),
    "vkEndCommandBuffer(inner); pgBeginFrame(commandBuffer, VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT);",
    "vkCmdExecuteCommands(commandBuffer, 1, &inner);",
    "pgEndFrame(commandBuffer);",
  );
  expect(run(program).timeline.steps.map(({ command, depth }) => " ".repeat(depth) + command)).toEqual([
    "vkCmdBeginRendering",
    "vkCmdExecuteCommands",
    " vkCmdPushConstants",
    " vkCmdBindVertexBuffers",
    " vkCmdBindPipeline",
    " vkCmdDraw",
    "vkCmdEndRendering",
  ]);
  const cullModeAfter = stateByLine(program, "Cull mode");
  expect(cullModeAfter(3).text).toBe("VK_CULL_MODE_NONE");
  expect(cullModeAfter(6).source.reason).toBe("since `vkCmdExecuteCommands` on line 5");
});

test("a loop's repeats share their steps, and each still has its own state", () => {
  const loop = `for (int i = 0; i < 700; i++) { vkCmdSetCullMode(commandBuffer, i % 3); ${DRAW} }`;
  const { timeline, scene } = run(frame(bind("dynamic"), loop));
  const row = timeline.states.findIndex((state) => state.label === "Cull mode");
  const draws = scene.operations.filter(({ kind }) => kind === "draw");
  const expected = Array.from({ length: 700 }, (_, i) => `VK_CULL_MODE_${["NONE", "FRONT_BIT", "BACK_BIT"][i % 3]}`);
  expect(draws.map(({ step }) => stateAfter(timeline, step, row).text)).toEqual(expected);
  expect(draws.map(({ state }) => state.cullMode)).toEqual(expected);
  expect(new Set(timeline.steps).size).toBeLessThan(20);
  expect(new Set(draws.map(({ state }) => state)).size).toBe(3);
});

test("constant enum and boolean arguments become knobs, computed ones do not", () => {
  const { knobs } = run(
    frame(
      setCull("BACK_BIT"),
      "vkCmdSetDepthTestEnable(commandBuffer, true);",
      "int mode = 1; vkCmdSetCullMode(commandBuffer, mode);",
    ),
  );
  const ofCommands = knobs.filter(({ group }) => group === "command");
  expect(ofCommands.map(({ value, choices }) => [value, choices.length])).toEqual([
    ["VK_CULL_MODE_BACK_BIT", 4],
    ["VK_TRUE", 2],
  ]);
});

test("the result is plain data", () => {
  const result = run(frame(bind("dynamic"), DRAW, setCull("NONE"), DRAW));
  expect(structuredClone(result)).toEqual(result);
});
