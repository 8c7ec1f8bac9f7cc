import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { complete, hover, signatureHelp } from "../../engine/editing/assist/assist";
import { vulkanLibrary } from "../../engine/libraries/library";
import { mutatedProgram } from "../language/arbitraries";

function positionAt(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

/** `@` marks the position. */
const ask = (question, marked) =>
  question(marked.replace("@", ""), positionAt(marked, marked.indexOf("@")), vulkanLibrary);
const labels = (marked) => ask(complete, marked).map(({ label }) => label);
const best = (marked) => ask(complete, marked).flatMap(({ label, rank }) => (rank === 0 ? label : []));

test("a project's own headers are read", () => {
  const text = '#include "gpu.hpp"\nvoid draw(Gpu& gpu) { gpu.';
  const header = "#pragma once\n#include <string>\nstruct Gpu { VkDevice device; std::string name; void wait(); };";
  const project = {
    files: [
      { path: "src/main.cpp", content: "" },
      { path: "include/gpu.hpp", content: header },
    ],
  };
  const after = (more) =>
    complete(text + more, positionAt(text + more, Infinity), vulkanLibrary, project).map(({ label }) => label);
  expect(after("")).toEqual(expect.arrayContaining(["device", "name", "wait"]));
  expect(after("name.")).toContain("substr");
});

describe("completion", () => {
  const CULL_MODES = [
    "VK_CULL_MODE_NONE",
    "VK_CULL_MODE_FRONT_BIT",
    "VK_CULL_MODE_BACK_BIT",
    "VK_CULL_MODE_FRONT_AND_BACK",
  ];

  test.each([
    "vkCmdSetCullMode(commandBuffer, @",
    "vkCmdSetCullMode(commandBuffer, VK_CULL@);",
    "vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT | @);",
    "vkCmdSetCullModeEXT(misspelled, true ? @",
    "pgCreatePipeline({.topology = VK_PRIMITIVE_TOPOLOGY_LINE_LIST, .cullMode = @",
    "VkPipelineRasterizationStateCreateInfo raster{};\nraster.cullMode = @\nraster.lineWidth = 1;",
    "int broken = (1 + ;\nfor (int i = 0; i < 2; i++) {\n  if (i) vkCmdSetCullMode(commandBuffer, @",
    "auto set = [&](VkCullModeFlags flags) {};\nset(@",
    "void record() {\n  vkCmdSetCullMode(commandBuffer, @\n}",
    "std::vector<VkCullModeFlags> modes;\nmodes.push_back(@",
    "#define CHECK(x) x\nCHECK(vkCmdSetCullMode(commandBuffer, @",
  ])("%j puts the cull modes first", (marked) => {
    expect(best(marked)).toEqual(CULL_MODES);
    expect(labels(marked).slice(0, 4)).toEqual(CULL_MODES);
  });

  test.each([
    ["vkCmdSetDepthTestEnable(commandBuffer, @", "VK_TRUE"],
    ["vkCmdDraw(@", "commandBuffer"],
    [
      "VkPipeline mine = pgCreatePipeline();\nvkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, @",
      "mine",
    ],
    ["VkViewport left{};\nvkCmdSetViewport(commandBuffer, 0, 1, &@", "left"],
    ["pgCreatePipeline({.dynamicStates = {VK_DYNAMIC_STATE_VIEWPORT, @", "VK_DYNAMIC_STATE_CULL_MODE"],
    ["VkFrontFace face = @", "VK_FRONT_FACE_CLOCKWISE"],
    ["VkFrontFace face{};\nif (face == @", "VK_FRONT_FACE_CLOCKWISE"],
    ["VkFrontFace face{};\nswitch (face) {\n  case @", "VK_FRONT_FACE_CLOCKWISE"],
    ["VkFrontFace pick() {\n  return @", "VK_FRONT_FACE_CLOCKWISE"],
    ["enum class Side { Left };\nSide side = @", "Side::Left"],
  ])("%j fits %s", (marked, label) => {
    expect(best(marked)).toContain(label);
    expect(best(marked).length).toBeLessThan(120);
  });

  test("an sType starts with that of its own struct", () => {
    const own = "VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO";
    expect(best("VkCommandBufferBeginInfo info{@")).toEqual([own]);
    expect(best("VkCommandBufferBeginInfo info{.sType = @")).toEqual([own]);
    expect(best("VkCommandBufferBeginInfo info{};\ninfo.sType = @")).toEqual([own]);
  });

  test("members follow a dot or an arrow", () => {
    expect(labels("VkRect2D area{};\narea.@")).toEqual(["offset", "extent"]);
    expect(labels("VkRect2D area{}, *p = &area;\nint n = 1 + p->extent.wi@dth;")).toEqual(["width", "height"]);
    expect(labels("vkCmdDraw(commandBuffer, pgCube().@")).toContain("vertexCount");
    expect(labels("std::vector<int> v;\nv.@")).toContain("push_back");
    expect(labels("struct S { int n; void reset() {} };\nS s;\ns.@")).toEqual(["n", "reset"]);
    expect(labels("missing.@")).toEqual([]);
  });

  test("designators are the members not yet given, those that may follow first", () => {
    expect(labels("VkViewport v = {.y = 1, .@")).toEqual(["width", "height", "minDepth", "maxDepth", "x"]);
    expect(labels("VkRect2D area{.extent = {.@}};")).toEqual(["width", "height"]);
    expect(labels("pgCreatePipeline({\n  .@\n});")).toContain("dynamicStates");
  });

  test("a namespace offers its own names", () => {
    expect(labels("auto m = glm::@")).toEqual(expect.arrayContaining(["lookAt", "vec3"]));
    expect(labels("std::@")).toEqual(expect.arrayContaining(["vector", "string", "sort", "chrono"]));
    expect(labels("std::string s; s.@")).toEqual(expect.arrayContaining(["c_str", "find"]));
    expect(labels("std::optional<int> o; o.@").filter((label) => label.startsWith("__"))).toEqual([]);
    expect(labels("std::@")).not.toContain("vkCmdDraw");
  });

  test("the program's own names come before the library's, and only where they are in scope", () => {
    const found = labels("int outer;\n{ int gone; }\nfor (int i = 0; i < 2; i++) {\n  @\n}\nint later;");
    expect(found.slice(0, 2)).toEqual(["i", "outer"]);
    expect(found).toEqual(expect.arrayContaining(["vkCmdDraw", "VkViewport", "for"]));
    expect(found.filter((label) => label === "gone" || label === "later")).toEqual([]);
  });

  test.each(["// vkCmd@", "/* vk@ */", 'puts("vk@");', "float f = 1.@", "#include <vec@", "VkViewport view@"])(
    "%j offers nothing",
    (marked) => {
      expect(labels(marked)).toEqual([]);
    },
  );
});

describe("signature help", () => {
  test.each([
    ["vkCmdDraw(@", "vkCmdDraw", 0],
    ["vkCmdDraw(commandBuffer, 3@, 1, 0, 0);", "vkCmdDraw", 1],
    ["vkCmdDraw(commandBuffer, std::max(1, 2), @", "vkCmdDraw", 2],
    ["vkCmdDraw(commandBuffer, uint32_t(1 + @", "vkCmdDraw", 1],
    ["pgCreateMesh({{{0, 0, 0}, @", "pgCreateMesh", 0],
    ["pgSetTransform(commandBuffer, glm::rotate(glm::mat4(1), @", "rotate", 1],
    ["auto draw = [&](int first, float scale) {};\ndraw(1, @", "draw", 1],
  ])("%j is in %s", (marked, name, activeParameter) => {
    expect(ask(signatureHelp, marked)).toMatchObject({ name, activeParameter });
  });

  test("it spells the declaration", () => {
    expect(ask(signatureHelp, "vkCmdSetCullMode(@").label).toBe(
      "void vkCmdSetCullMode(VkCommandBuffer commandBuffer, VkCullModeFlags cullMode)",
    );
  });

  test.each(["pgCube();@", "if (@", "pgCube(;\nint n = @"])("%j is in no call", (marked) => {
    expect(ask(signatureHelp, marked)).toBeUndefined();
  });
});

describe("hover", () => {
  test.each([
    [
      "vkCmdEnd@Rendering(commandBuffer);",
      "void vkCmdEndRendering(VkCommandBuffer commandBuffer);",
      "vkCmdEndRendering",
    ],
    ["int n = ; VK_CULL_MODE_@BACK_BIT +", "VkCullModeFlagBits VK_CULL_MODE_BACK_BIT = 2", "VkCullModeFlagBits"],
    ["VkViewport v{};\nv.wid@th = 1;", "float VkViewport::width", "VkViewport"],
    ["pgCreatePipeline({.cull@Mode = 0});", "VkCullModeFlags PgPipelineInfo::cullMode", "PgPipelineInfo"],
    ["VkExt@ent2D e;", "struct VkExtent2D {\n    uint32_t width;\n    uint32_t height;\n};", "VkExtent2D"],
    ["auto me@sh = pgCube();", "PgMesh mesh", undefined],
    ["const int extent = 2 * 3;\next@ent;", "const int extent = 6", undefined],
    ["#define SIDES (3 + 4)\nint n = SI@DES;", "#define SIDES (3 + 4)", undefined],
  ])("%j", (marked, code, topic) => {
    const found = ask(hover, marked);
    expect([found.code, found.topic]).toEqual([code, topic]);
  });

  test("comments and unknown names have none", () => {
    expect([ask(hover, "// vkCmd@Draw"), ask(hover, "mis@sing;")]).toEqual([undefined, undefined]);
  });
});

test("every position of any text gets an answer", () => {
  const property = fc.property(mutatedProgram, fc.nat(), (text, offset) => {
    const position = positionAt(text, offset % (text.length + 1));
    expect(complete(text, position, vulkanLibrary)).toBeInstanceOf(Array);
    expect(hover(text, position, vulkanLibrary)?.span.line ?? position.line).toBe(position.line);
    expect(signatureHelp(text, position, vulkanLibrary)?.activeParameter ?? 0).toBeGreaterThanOrEqual(0);
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});
