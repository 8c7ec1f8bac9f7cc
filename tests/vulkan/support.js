import { run } from "../../engine/run";

export const problemsOf = (text) => run(text).problems;
export const errorsOf = (text) => problemsOf(text).filter(({ severity }) => severity === "error");

/** Each problem as "id:line", without the VUID prefix. */
export const brief = (text) => problemsOf(text).map(({ id, span }) => `${id.replace("VUID-", "")}:${span.line}`);

export const lines = (...parts) => parts.flat().join("\n");

export const BEGIN_INFO = "VkCommandBufferBeginInfo begin = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};";
export const DRAW = "vkCmdDraw(commandBuffer, 3, 1, 0, 0);";
export const bind = (pipeline) => `vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, ${pipeline});`;
export const setCull = (mode) => `vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_${mode});`;

/** One line that makes a triangle, a pipeline `fixed`, and a pipeline `dynamic` whose cull mode is dynamic. */
export const OBJECTS =
  "PgMesh mesh = pgTriangle(); VkPipeline fixed = pgCreatePipeline({.depthTestEnable = VK_FALSE}); " +
  "VkPipeline dynamic = pgCreatePipeline({.depthTestEnable = VK_FALSE, .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE}});";

/** The body starts on line 3. */
export const frame = (...body) =>
  lines(
    OBJECTS,
    "pgBeginFrame(commandBuffer); pgBindMesh(commandBuffer, mesh);",
    body.flat(),
    "pgEndFrame(commandBuffer);",
  );
