import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../../engine/run";
import { errorsOf, problemsOf } from "./support";

const EXAMPLE = readFileSync(new URL("../../content/reference/vkCreateGraphicsPipelines.cpp", import.meta.url), "utf8");

/** The numbers of the rules that the example's pipeline breaks after these changes. */
const brokenBy = (...changes) =>
  errorsOf(
    EXAMPLE.split("PgMesh cube")[0].replace("VkPipeline pipeline;", (line) => [...changes, line].join("\n")),
  ).map(({ id }) => id.slice(-5));

test("a pipeline that discards statically has no attachment formats to get wrong", () => {
  const formats = "formats.pColorAttachmentFormats = nullptr; formats.depthAttachmentFormat = colorFormat;";
  const discard = "rasterization.rasterizerDiscardEnable = VK_TRUE; info.stageCount = 1;";
  expect(brokenBy(formats)).toEqual(["06579", "06585", "06587", "06589"]);
  expect(brokenBy(formats, discard)).toEqual([]);
  expect(brokenBy("formats.viewMask = 1;", discard)).toEqual(["06577"]);
});

test.each([
  [0, []],
  [7, ["09043"]],
  [15, []],
])("the write mask %i for a shared exponent breaks %j", (mask, rules) => {
  const format = "VkFormat format = VK_FORMAT_E5B9G9R9_UFLOAT_PACK32; formats.pColorAttachmentFormats = &format;";
  expect(brokenBy(format, `attachment.colorWriteMask = ${mask};`)).toEqual(rules);
});

test("a tessellation state that no shader uses gets a warning, and the pipeline still draws", () => {
  const unused = "VkPipelineTessellationStateCreateInfo patches = {}; info.pTessellationState = &patches;";
  const program = EXAMPLE.replace("VkPipeline pipeline;", `${unused}\n$&`);
  expect(problemsOf(program)).toMatchObject([{ id: "PG-unused-tessellation", severity: "warning" }]);
  expect(run(program).invalidDraws).toBe(0);
});
