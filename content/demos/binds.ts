import { after, all, before, pass, set, swap } from "./edits";
import { alongWith, type RecipeBook, sharing } from "./recipe";
import { lacking, otherBuffer, PLAIN, toVideoQueue } from "./setups";

const bindPoint = (name: string, commandBuffer = "commandBuffer") =>
  `vkCmdBindPipeline(${commandBuffer}, VK_PIPELINE_BIND_POINT_${name}, pipeline);`;
const alsoBindFor = (name: string) => after("vkCmdBindPipeline(", bindPoint(name));

const unbinding = (stage: string, commandBuffer = "commandBuffer") => [
  `VkShaderStageFlagBits stage = VK_SHADER_STAGE_${stage};`,
  `vkCmdBindShadersEXT(${commandBuffer}, 1, &stage, nullptr);`,
];
const unbindFirst = (stage: string) => after("pgBeginFrame(", ...unbinding(stage));

const alsoBindVertices = (binding: number, count: number, buffers: string) =>
  after(
    "vkCmdBindVertexBuffers(",
    `VkBuffer buffers[] = {${buffers}};`,
    "VkDeviceSize offsets[2] = {};",
    `vkCmdBindVertexBuffers(commandBuffer, ${binding}, ${count}, buffers, offsets);`,
  );
const bindIndices = (values: Record<string, string | number>) => pass("vkCmdBindIndexBuffer", values);

/** A second push, so that the draws still have their matrix. */
const alsoPush = (stages: string, offset: number, size: number) =>
  after(
    "vkCmdPushConstants(",
    `vkCmdPushConstants(commandBuffer, layout, ${stages},`,
    `                   ${offset}, ${size}, &camera);`,
  );
const VERTEX = "VK_SHADER_STAGE_VERTEX_BIT";

export const BINDS: RecipeBook = {
  vkCmdBindPipeline: {
    ...sharing(
      { on: PLAIN },
      {
        "pipelineBindPoint-00777": {
          given: otherBuffer(1),
          edit: after("vkBeginCommandBuffer(", bindPoint("COMPUTE", "other")),
          with: ["commandBuffer-cmdpool", "pipelineBindPoint-00779"],
        },
        "pipelineBindPoint-00778": {
          given: otherBuffer(0, bindPoint("GRAPHICS", "other")),
          edit: toVideoQueue,
          with: ["commandBuffer-cmdpool"],
        },
        "pipelineBindPoint-00779": alsoBindFor("COMPUTE"),
        "pipelineBindPoint-02392": alongWith(alsoBindFor("RAY_TRACING_KHR"), "pipelineBindPoint-parameter"),
      },
    ),
    "pipelineBindPoint-04881": swap(
      "PG_SHADER_FRAGMENT_FLAT}",
      "PG_SHADER_FRAGMENT_FLAT,\n    .provokingVertexMode = VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT}",
    ),
  },
  vkCmdBindShadersEXT: {
    "None-08462": { on: PLAIN, ...lacking("shaderObject", unbindFirst("FRAGMENT_BIT")) },
    "pStages-08463": after(
      "pgBeginFrame(",
      "VkShaderStageFlagBits twice[] = {stages[0], stages[0]};",
      "vkCmdBindShadersEXT(commandBuffer, 2, twice, nullptr);",
    ),
    "pStages-08464": unbindFirst("ALL_GRAPHICS"),
    "pStages-08465": alongWith(unbindFirst("RAYGEN_BIT_KHR"), "pStages-parameter"),
    "pShaders-08469": after("pgBeginFrame(", "vkCmdBindShadersEXT(commandBuffer, 1, &stages[0], &shaders[1]);"),
    "pShaders-08476": {
      given: otherBuffer(0, ...unbinding("COMPUTE_BIT", "other")),
      edit: toVideoQueue,
      with: ["commandBuffer-cmdpool"],
    },
    "pShaders-08477": {
      given: otherBuffer(0, ...unbinding("VERTEX_BIT", "other")),
      edit: toVideoQueue,
      with: ["commandBuffer-cmdpool"],
    },
  },
  vkCmdBindVertexBuffers: {
    "firstBinding-00624": alsoBindVertices(16, 1, "buffer"),
    "firstBinding-00625": alsoBindVertices(15, 2, "buffer, buffer"),
    "pOffsets-00626": swap("VkDeviceSize offset =…;", "VkDeviceSize offset = sizeof(vertices);"),
    "pBuffers-00627": swap("USAGE_VERTEX_BUFFER", "USAGE_INDEX_BUFFER"),
    "pBuffers-04001": alsoBindVertices(1, 1, "VK_NULL_HANDLE"),
  },
  vkCmdBindIndexBuffer: {
    "buffer-08784": swap("USAGE_INDEX_BUFFER", "USAGE_VERTEX_BUFFER"),
    // A sound bind follows, so that the draw has its indices.
    ...sharing(
      {
        given: before(
          "vkCmdBindIndexBuffer(",
          "vkCmdBindIndexBuffer(commandBuffer, indexBuffer, 0, VK_INDEX_TYPE_UINT16);",
        ),
      },
      {
        "offset-08782": bindIndices({ offset: "sizeof(indices)" }),
        "offset-08783": bindIndices({ offset: 1 }),
        "indexType-08786": alongWith(bindIndices({ indexType: "VK_INDEX_TYPE_NONE_KHR" }), "indexType-parameter"),
        "indexType-08787": alongWith(bindIndices({ indexType: "VK_INDEX_TYPE_UINT8_EXT" }), "indexType-parameter"),
        "None-09493": bindIndices({ buffer: "VK_NULL_HANDLE" }),
      },
    ),
  },
  vkCmdPushConstants: sharing(
    { on: "vkCreatePipelineLayout" },
    {
      "offset-01795": alsoPush(VERTEX, 64, 16),
      "offset-01796": all(
        set("range.stageFlags", "VK_SHADER_STAGE_ALL_GRAPHICS"),
        before("vkCmdDrawIndexed(", "pgSetTransform(commandBuffer, camera);"),
      ),
      "offset-00368": alsoPush(VERTEX, 2, 16),
      "size-00369": alsoPush(VERTEX, 0, 18),
      "offset-00370": alongWith(alsoPush(VERTEX, 128, 16), "size-00371", "offset-01795"),
      "size-00371": alongWith(alsoPush(VERTEX, 120, 16), "offset-01795"),
    },
  ),
};
