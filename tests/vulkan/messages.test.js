import { describe, expect, test } from "vitest";
import { applyEdits } from "../../engine/editing/fixes/apply";
import { run } from "../../engine/run";
import { BEGIN_INFO, bind, brief, DRAW, errorsOf, frame, lines, OBJECTS, problemsOf, setCull } from "./support";

describe("an error teaches", () => {
  test("a discarded state names the set and the bind", () => {
    const [error, ...others] = errorsOf(frame(setCull("NONE"), bind("fixed"), bind("dynamic"), DRAW));
    expect(others).toEqual([]);
    expect(error).toMatchObject({
      id: "VUID-vkCmdDraw-None-07840",
      span: { line: 6 },
      fix: "Set the cull mode again before this draw.",
    });
    expect(error.message).toContain("You set it on line 3, but binding `fixed` on line 4 discarded it");
  });

  test("a function that the device lacks says what to enable, beside its VUID", () => {
    const program = lines(
      "pgUseDevice({.apiVersion = VK_API_VERSION_1_2});",
      "pgBeginFrame(commandBuffer);",
      setCull("NONE"),
    );
    expect(brief(program)).toEqual(["PG-not-available:3", "vkCmdSetCullMode-None-08971:3"]);
    expect(errorsOf(program)[0].fix).toMatch(/VK_API_VERSION_1_3.*VK_EXT_extended_dynamic_state/);
  });

  test("an alias that the device lacks points to the name that it has", () => {
    const program = lines("pgUseDevice({});", "pgBeginFrame(commandBuffer);", "vkCmdSetCullModeEXT(commandBuffer, 0);");
    expect(errorsOf(program)).toMatchObject([
      { id: "PG-not-available", fix: "Call it by its other name, `vkCmdSetCullMode`." },
    ]);
  });

  test.each([
    ["VK_NULL_HANDLE", "is `VK_NULL_HANDLE`"],
    ["(VkCommandBuffer)device", "is a `VkDevice`, not a `VkCommandBuffer`"],
  ])("%s as a command buffer", (handle, fault) => {
    const [error] = errorsOf(`vkCmdSetCullMode(${handle}, 0);`);
    expect(error.id).toBe("VUID-vkCmdSetCullMode-commandBuffer-parameter");
    expect(error.message).toContain(fault);
  });

  test.each([
    ["vkCmdDrawMeshTasksEXT(commandBuffer, 1, 1, 1);", "PG-not-modelled"],
    ["vkCmdSetCulMode(commandBuffer, 0);", "PG-unknown-name"],
    ["pgTriangle(); pgUseDevice({});", "PG-helper"],
    ['pgUseDevice({.features = {"wideLine"}});', "PG-helper"],
    ["int one = 1; pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, &one, 8);", "PG-helper"],
    ["pgBeginFrame(commandBuffer); vkCmdSetDepthTestEnable(commandBuffer, 2);", "PG-not-a-bool"],
  ])("%s", (program, id) => {
    expect(errorsOf(program).map((error) => error.id)).toEqual([id]);
  });
});

test("beginning twice without the pool's reset flag breaks both rules", () => {
  const own = "commandBuffer = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);";
  const begin = "vkBeginCommandBuffer(commandBuffer, &begin);";
  expect(brief(lines(own + BEGIN_INFO, begin, begin))).toEqual([
    "vkBeginCommandBuffer-commandBuffer-00049:3",
    "vkBeginCommandBuffer-commandBuffer-00050:3",
  ]);
});

describe("one mistake gives one error", () => {
  const body = [bind("fixed"), DRAW, "pgEndFrame(commandBuffer);"];

  test("a forgotten begin", () => {
    const result = run(lines(OBJECTS, "pgBindMesh(commandBuffer, mesh);", body));
    expect(result.problems.map(({ id }) => id)).toEqual(["VUID-vkCmdBindVertexBuffers-commandBuffer-recording"]);
    expect(result.invalidDraws).toBe(1);
  });

  test("but each command before a later begin is its own mistake", () => {
    expect(
      brief(lines(setCull("NONE"), setCull("NONE"), "pgBeginFrame(commandBuffer); pgEndFrame(commandBuffer);")),
    ).toHaveLength(2);
  });

  test.each([
    [bind("dynamic"), "vkCmdBindPipeline"],
    ["pgBindMesh(commandBuffer, mesh);", "vkCmdBindVertexBuffers"],
    [setCull("NONE"), "vkCmdSetCullMode"],
  ])("%s before the begin is not missed again at the draw", (early, command) => {
    const rest = [bind("dynamic"), "pgBindMesh(commandBuffer, mesh);", setCull("NONE")].filter(
      (call) => call !== early,
    );
    const program = lines(OBJECTS, early, "pgBeginFrame(commandBuffer);", rest, DRAW, "pgEndFrame(commandBuffer);");
    expect(brief(program)).toEqual([`${command}-commandBuffer-recording:2`]);
    expect(run(program).invalidDraws).toBe(1);
  });

  test("but a command before the begin hides no other mistake", () => {
    const start = lines(OBJECTS, setCull("NONE"), "pgBeginFrame(commandBuffer);");
    expect(brief(lines(start, body))).toEqual(["vkCmdSetCullMode-commandBuffer-recording:2", "vkCmdDraw-None-04007:5"]);
  });

  test("a second begin does not lose what is bound", () => {
    expect(brief(frame(bind("fixed"), `${BEGIN_INFO} vkBeginCommandBuffer(commandBuffer, &begin);`, DRAW))).toEqual([
      "vkBeginCommandBuffer-commandBuffer-00049:4",
    ]);
  });

  test("a null command buffer", () => {
    expect(brief(lines(OBJECTS, "commandBuffer = nullptr; pgBeginFrame(commandBuffer);", body))).toEqual([
      "vkBeginCommandBuffer-commandBuffer-parameter:2",
    ]);
  });

  test("a command buffer of the wrong queue family", () => {
    const transfer = "commandBuffer = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1);";
    const found = brief(
      lines(OBJECTS + transfer, "pgBeginFrame(commandBuffer);", "pgBindMesh(commandBuffer, mesh);", body),
    );
    expect(new Set(found.map((each) => each.split(":")[1]))).toEqual(new Set(["2"]));
  });

  test("a forgotten vkCmdBeginRendering", () => {
    const start = `${BEGIN_INFO} vkBeginCommandBuffer(commandBuffer, &begin); pgBindMesh(commandBuffer, mesh);`;
    expect(brief(lines(OBJECTS, start, body))).toEqual(["vkCmdDraw-renderpass:4"]);
  });

  test("a bad value leaves the draw out without blaming it", () => {
    const result = run(frame(bind("dynamic"), "vkCmdSetCullMode(commandBuffer, 9);", DRAW, setCull("NONE"), DRAW));
    expect(result.problems.map(({ id }) => id)).toEqual(["VUID-vkCmdSetCullMode-cullMode-parameter"]);
    expect(result.invalidDraws).toBe(1);
  });

  test("a rule broken in a loop is counted", () => {
    expect(errorsOf(frame(bind("dynamic"), `for (int i = 0; i < 7; i++) ${DRAW}`))).toMatchObject([{ count: 7 }]);
  });
});

describe("remarks", () => {
  test("a good program gets none", () => {
    expect(problemsOf(frame(bind("dynamic"), setCull("BACK_BIT"), DRAW))).toEqual([]);
  });

  test("a constant of the wrong enum", () => {
    const [warning] = problemsOf(
      frame(bind("dynamic"), "vkCmdSetCullMode(commandBuffer, VK_FRONT_FACE_COUNTER_CLOCKWISE);", DRAW),
    );
    expect(warning).toMatchObject({ id: "PG-wrong-enum", severity: "warning", span: { line: 4 } });
    expect(warning.message).toContain("VK_CULL_MODE_NONE");
  });

  test("state that is overwritten before any draw", () => {
    expect(brief(frame(bind("dynamic"), setCull("FRONT_BIT"), setCull("NONE"), DRAW))).toEqual([
      "PG-overwritten-state:4",
    ]);
    expect(brief(frame(setCull("FRONT_BIT"), bind("fixed"), DRAW))).toEqual(["PG-overwritten-state:3"]);
    expect(brief(frame(bind("dynamic"), `for (int i = 0; i < 2; i++) { ${setCull("NONE")} if (i) ${DRAW} }`))).toEqual(
      [],
    );
  });

  test("state set in the primary among secondaries", () => {
    const among = (flags) =>
      brief(lines(`pgBeginFrame(commandBuffer, ${flags});`, setCull("NONE"), "pgEndFrame(commandBuffer);"));
    expect(among("VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT")).toEqual(["PG-inline-command:2"]);
    expect(among(0)).toEqual([]);
  });

  test("draws that are never submitted", () => {
    const program = frame(bind("fixed"), DRAW).replace("pgEndFrame(commandBuffer);", "");
    expect(brief(program)).toEqual(["PG-never-submitted:4"]);
  });
});

describe("limits", () => {
  test.each([
    [frame(`while (true) ${setCull("NONE")}`), "PG-limit-commands"],
    [
      lines(frame(`for (int i = 0; i < 999; i++) ${setCull("NONE")}`), "while (true) pgSubmit(commandBuffer);"),
      "PG-limit-commands",
    ],
    ["while (true) pgCreatePipeline();", "PG-limit-objects"],
    [
      "std::vector<char> data(1 << 20); while (true) pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, data.data(), data.size());",
      "PG-limit-memory",
    ],
  ])("an endless loop ends in an error (%#)", (program, id) => {
    expect(errorsOf(program).map((error) => error.id)).toEqual([id]);
  });
});

describe("quick fixes", () => {
  const fixed = (program) => applyEdits(program, errorsOf(program)[0].quickFixes[0].edits);

  test("a discarded constant is set again", () => {
    const program = frame(setCull("BACK_BIT"), bind("fixed"), bind("dynamic"), DRAW);
    expect(fixed(program)).toContain(`${setCull("BACK_BIT")}\n${DRAW}`);
  });

  test("a function is renamed to the alias that the device has", () => {
    const device = 'pgUseDevice({.apiVersion = VK_API_VERSION_1_2, .features = {"extendedDynamicState"}});';
    expect(errorsOf(fixed(lines(device, frame(bind("dynamic"), setCull("NONE"), DRAW))))).toEqual([]);
  });
});
