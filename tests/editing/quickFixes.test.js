import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../engine/editing/fixes/apply";
import { run } from "../../engine/run";

const errorsOf = (text) => run(text).problems.filter(({ severity }) => severity === "error");

/** The text after the first error's fix, which must leave no error. */
function mended(text) {
  const [{ quickFixes }] = errorsOf(text);
  expect(quickFixes).toHaveLength(1);
  const result = applyEdits(text, quickFixes[0].edits);
  expect(errorsOf(result)).toEqual([]);
  return result;
}

const expectNoFix = (text) => expect(errorsOf(text).map(({ quickFixes }) => quickFixes ?? [])).toEqual([[]]);

const DRAW = "vkCmdDraw(commandBuffer, 3, 1, 0, 0);";
const SET = "vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_NONE);";
const CULL = "VK_DYNAMIC_STATE_CULL_MODE";

const frame = (setup, commands) => `${setup}
pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, pgTriangle());
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
${commands}
pgEndFrame(commandBuffer);
`;

describe("inserting a missing command", () => {
  const dynamic = (state, commands) =>
    frame(`VkPipeline pipeline = pgCreatePipeline({.dynamicStates = {${state}}});`, commands);
  const anyMode = (text) => text.replace(/VK_CULL_MODE_\w+/, "VK_CULL_MODE_NONE");

  test.each([
    [DRAW, `${SET}\n${DRAW}`],
    [`if (true) {\n\t${DRAW}\n}`, `if (true) {\n\t${SET}\n\t${DRAW}\n}`],
    [`{ ${DRAW} }`, `{ ${SET} ${DRAW} }`],
    [`for (int i = 0; i < 2; i++) ${DRAW}`, `for (int i = 0; i < 2; i++) {\n    ${SET}\n    ${DRAW}\n}`],
    [`if (false) {} else\n  ${DRAW}`, `if (false) {} else {\n  ${SET}\n  ${DRAW}\n}`],
    [`if (true) // always\n  ${DRAW}`, `if (true) // always\n  {\n  ${SET}\n  ${DRAW}\n}`],
    [
      `auto draw = [](VkCommandBuffer cmd) {\n  vkCmdDraw(cmd, 3, 1, 0, 0);\n};\ndraw(commandBuffer);`,
      "  vkCmdSetCullMode(cmd, VK_CULL_MODE_NONE);\n  vkCmdDraw(cmd",
    ],
  ])("before %j", (commands, expected) => {
    expect(anyMode(mended(dynamic(CULL, commands)))).toContain(expected);
  });

  test("keeps CRLF", () => {
    expect(mended(dynamic(CULL, DRAW).replaceAll("\n", "\r\n"))).not.toMatch(/[^\r]\n/);
  });

  test("declares what the command needs under a free name, also in a switch", () => {
    const first = mended(dynamic("VK_DYNAMIC_STATE_VIEWPORT", DRAW));
    const [, name] = /VkViewport (\w+)/.exec(first);
    const second = mended(
      dynamic(
        "VK_DYNAMIC_STATE_VIEWPORT",
        `int ${name} = 0;\nswitch (${name}) {\ncase 0:\n  ${DRAW}\ndefault: break;\n}`,
      ),
    );
    expect(second).toContain(`&${name}2`);
  });

  test("is not offered for a draw inside a macro", () => {
    expectNoFix(dynamic(CULL, `#define DRAW ${DRAW}\nDRAW`));
  });
});

describe("making a state dynamic in pgCreatePipeline", () => {
  const WIDTH = "VK_DYNAMIC_STATE_LINE_WIDTH";
  const program = (setup) =>
    frame(setup, `${setup.includes(WIDTH) ? "vkCmdSetLineWidth(commandBuffer, 1);\n" : ""}${SET}\n${DRAW}`);
  const create = (argument) => `VkPipeline pipeline = pgCreatePipeline(${argument});`;

  test.each([
    [create(""), create(`{.dynamicStates = {${CULL}}}`)],
    [create("{}"), create(`{.dynamicStates = {${CULL}}}`)],
    [create("{.depthTestEnable = (1)}"), `(1), .dynamicStates = {${CULL}}}`],
    [create("{\n    .cullMode = 0, // none\n}"), `    .cullMode = 0,\n    .dynamicStates = {${CULL}}, // none\n}`],
    [create(`PgPipelineInfo{.dynamicStates = {${WIDTH}}}`), `{${WIDTH}, ${CULL}}`],
    [
      `std::vector<VkDynamicState> states = {${WIDTH}};\n${create("{.dynamicStates = states}")}`,
      `states = {${WIDTH}, ${CULL}};`,
    ],
    [
      `PgPipelineInfo info;\ninfo.cullMode = 0;\n${create("info")}`,
      `info.cullMode = 0;\ninfo.dynamicStates = {${CULL}};\n`,
    ],
    [
      `PgPipelineInfo info;\ninfo.dynamicStates.push_back(${WIDTH});\n${create("info")}`,
      `info.dynamicStates.push_back(${CULL});\n`,
    ],
    [`const PgPipelineInfo info{};\n${create("info")}`, `info{.dynamicStates = {${CULL}}};`],
  ])("%j", (setup, expected) => {
    expect(mended(program(setup))).toContain(expected);
  });

  test("adds all the states that are missing at once", () => {
    const text = frame(create(""), `${SET}\nvkCmdSetLineWidth(commandBuffer, 1);\n${DRAW}`);
    expect(
      mended(text)
        .match(/VK_DYNAMIC_STATE_\w+/g)
        .sort(),
    ).toEqual([CULL, WIDTH]);
  });

  test("is not offered where the struct comes from a call", () => {
    expectNoFix(program(`auto make = [] { return PgPipelineInfo{}; };\n${create("make()")}`));
  });
});

describe("making a state dynamic in a spelled-out pipeline", () => {
  const TEMPLATE = readFileSync(new URL("spelled-out.cpp", import.meta.url), "utf8");
  const WIDTH = "VK_DYNAMIC_STATE_LINE_WIDTH";
  const INFO = "VkPipelineDynamicStateCreateInfo dynamic{VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO";

  function program(declarations, chained = true) {
    const setup = TEMPLATE.replace("// dynamic state", declarations).replace(
      "    .pDynamicState = &dynamic,\n",
      (line) => (chained ? line : ""),
    );
    return frame(
      setup,
      `${declarations.includes(WIDTH) ? "vkCmdSetLineWidth(commandBuffer, 1);\n" : ""}${SET}\n${DRAW}`,
    );
  }

  const assigned = (count, pointer) =>
    `${INFO}};\ndynamic.dynamicStateCount = ${count};\ndynamic.pDynamicStates = ${pointer};`;

  test.each([
    [
      `std::vector<VkDynamicState> states = {${WIDTH}};\n${assigned("states.size()", "states.data()")}`,
      `${WIDTH}, ${CULL}}`,
    ],
    [
      `std::vector<VkDynamicState> states;\nstates.push_back(${WIDTH});\n${assigned("states.size()", "&states[0]")}`,
      `push_back(${CULL})`,
    ],
    [`VkDynamicState states[] = {${WIDTH}};\n${assigned("1", "states")}`, "dynamicStateCount = 2;"],
    [
      `VkDynamicState states[1] = {\n  ${WIDTH},\n};\n${INFO}, nullptr, 0, 1u, states};`,
      `[2] = {\n  ${WIDTH},\n  ${CULL},\n};`,
    ],
    [
      `std::array<VkDynamicState, 1> states = {{${WIDTH}}};\n${assigned("std::size(states)", "states.data()")}`,
      `, 2> states = {{${WIDTH}, ${CULL}}}`,
    ],
    [
      `const uint32_t count = 1;\nVkDynamicState states[count] = {${WIDTH}};\n${assigned("count", "states")}`,
      "count = 2;",
    ],
    [`${INFO}};`, "dynamic.dynamicStateCount = 1;\ndynamic.pDynamicStates = dynamicStates;"],
  ])("%j", (declarations, expected) => {
    expect(mended(program(declarations))).toContain(expected);
  });

  test("writes the struct where there is none, and keeps the designators in order", () => {
    const result = mended(program("", false));
    expect(result).toContain("    .pDynamicState = &dynamicState,\n    .layout");
    expect(run(result).problems).toEqual([]);
  });

  test("points to a struct that was filled in and forgotten", () => {
    expect(mended(program(`VkDynamicState states[] = {${CULL}};\n${assigned("1", "states")}`, false))).toContain(
      ".pDynamicState = &dynamic,",
    );
  });

  test("is not offered where the list is a single variable", () => {
    expectNoFix(program(`VkDynamicState state = ${WIDTH};\n${assigned("1", "&state")}`));
  });
});

describe("enabling a feature", () => {
  const WIDE = "pgBeginFrame(commandBuffer);\nvkCmdSetLineWidth(commandBuffer, 2);\npgEndFrame(commandBuffer);";

  test.each([
    ["pgUseDevice({});", 'pgUseDevice({.features = {"wideLines"}});'],
    ["pgUseDevice({VK_API_VERSION_1_3});", 'pgUseDevice({VK_API_VERSION_1_3, {}, {"wideLines"}});'],
    ['pgUseDevice({.features = {"depthClamp"}});', '{"depthClamp", "wideLines"}'],
    ["PgDeviceInfo info{.features = {}};\npgUseDevice(info);", 'info{.features = {"wideLines"}};'],
  ])("%j", (device, expected) => {
    expect(mended(`${device}\n${WIDE}`)).toContain(expected);
  });
});

describe("filling in an sType", () => {
  const TYPE = "VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO";
  const WRONG = "VK_STRUCTURE_TYPE_SUBMIT_INFO";

  test.each([
    ["VkCommandBufferBeginInfo info{}; // begin", "info", `// begin\ninfo.sType = ${TYPE};\n`],
    ["VkCommandBufferBeginInfo info = {};\ninfo.flags = 0;", "info", `info.sType = ${TYPE};\ninfo.flags = 0;`],
    ["VkCommandBufferBeginInfo info;\nmemset(&info, 0, sizeof info);", "info", `sizeof info);\ninfo.sType = ${TYPE};`],
    ["VkCommandBufferBeginInfo info{.flags = 0};", "info", `{.sType = ${TYPE}, .flags = 0}`],
    ["const VkCommandBufferBeginInfo info{};", "info", `{.sType = ${TYPE}}`],
    [`VkCommandBufferBeginInfo info{${WRONG}, nullptr};`, "info", `{${TYPE}, nullptr}`],
    [`VkCommandBufferBeginInfo info{};\ninfo.sType = ${WRONG};`, "info", `{};\ninfo.sType = ${TYPE};\nvk`],
    ["VkCommandBufferBeginInfo infos[] = {{}, {.flags = 0}};", "infos[1]", `{{}, {.sType = ${TYPE}, .flags`],
    ["std::vector<VkCommandBufferBeginInfo> infos(2);", "infos[1]", `infos[1].sType = ${TYPE};`],
  ])("%j", (declaration, object, expected) => {
    expect(mended(`${declaration}\nvkBeginCommandBuffer(commandBuffer, &${object});`)).toContain(expected);
  });
});
