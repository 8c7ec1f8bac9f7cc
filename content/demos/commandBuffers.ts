import { after, all, before, drop, type Edit, instead, pass, repeat, set, swap } from "./edits";
import { type Recipe, type RecipeBook, sharing } from "./recipe";
import {
  afterWaiting,
  beginCondition,
  CONDITION,
  depthFormats,
  emptySecondary,
  endCondition,
  lacking,
  NO_FORMAT,
  otherBuffer,
  PLAIN,
  RENDERING,
  SECONDARY,
  SECONDARY_CONTENTS,
  spelledOutEnd,
  spelledOutRendering,
  submitAndWait,
} from "./setups";

/** The program waits for the queue and then goes on; the broken one does not wait. */
const tooEarly = (given: Edit = all(), on?: string): Recipe => ({ on, given, edit: drop("vkQueueWaitIdle(") });

const SUBMITS = "vkQueueSubmit";
const SUSPEND = "VK_RENDERING_SUSPENDING_BIT";
const RESUME = "VK_RENDERING_RESUMING_BIT";
const poolResets = swap("VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT", "0");
const usage = (value: string) => swap("VK_BUFFER_USAGE_VERTEX_BUFFER_BIT", value);
const spareBuffer = after(
  "VkPipeline pipeline",
  "float data[4] = {};",
  "VkBuffer spare = pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, data, sizeof(data));",
);

const resumed = all(
  set("rendering.flags", SUSPEND),
  after(
    "vkCmdEndRendering(",
    `rendering.flags = ${RESUME};`,
    "vkCmdBeginRendering(commandBuffer, &rendering);",
    "vkCmdEndRendering(commandBuffer);",
  ),
);

/** One batch: the rendering is suspended, an empty command buffer follows, and a third one resumes. */
const resumedTwoBuffersLater = all(
  set("rendering.flags", SUSPEND),
  instead(
    "pgSubmit(",
    "",
    "VkCommandBuffer between = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);",
    "vkBeginCommandBuffer(between, &begin);",
    "vkEndCommandBuffer(between);",
    "",
    "VkCommandBuffer last = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);",
    "vkBeginCommandBuffer(last, &begin);",
    `rendering.flags = ${RESUME};`,
    "vkCmdBeginRendering(last, &rendering);",
    "vkCmdEndRendering(last);",
    "vkEndCommandBuffer(last);",
    "",
    "VkCommandBuffer batch[] = {commandBuffer, between, last};",
    ...submitAndWait("batch[0]"),
  ),
  set("submit.commandBufferCount", 3),
);

/** Three secondaries: one suspends the rendering, one resumes it, and one has a rendering of its own. */
const resumedInSecondaries = all(
  swap("PgMesh cube…pgCreatePipeline();", ""),
  swap(
    "VkCommandBufferBeginInfo begin…vkCmdEndRendering(commandBuffer);",
    [
      "VkCommandBufferInheritanceInfo inherited = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO};",
      "VkCommandBufferBeginInfo begin = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO, nullptr, 0, &inherited};",
      `VkRenderingFlags flags[] = {${SUSPEND}, ${RESUME}, 0};`,
      "VkCommandBuffer parts[3];",
      "for (int i = 0; i < 3; i++) {",
      "    parts[i] = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);",
      "    vkBeginCommandBuffer(parts[i], &begin);",
      "    rendering.flags = flags[i];",
      "    vkCmdBeginRendering(parts[i], &rendering);",
      "    vkCmdEndRendering(parts[i]);",
      "    vkEndCommandBuffer(parts[i]);",
      "}",
      "",
      "vkBeginCommandBuffer(commandBuffer, &begin);",
      "VkCommandBuffer order[] = {parts[0], parts[1], parts[2]};",
      "vkCmdExecuteCommands(commandBuffer, 3, order);",
    ].join("\n"),
  ),
);

export const COMMAND_BUFFERS: RecipeBook = {
  vkCreateCommandPool: {
    "queueFamilyIndex-01937": after(
      "vkCreateCommandPool(",
      "poolInfo.queueFamilyIndex = 2;",
      "VkCommandPool second;",
      "vkCreateCommandPool(device, &poolInfo, nullptr, &second);",
    ),
  },
  VkCommandPoolCreateInfo: {
    "flags-02860": after(
      "vkCreateCommandPool(",
      "poolInfo.flags = VK_COMMAND_POOL_CREATE_PROTECTED_BIT;",
      "VkCommandPool second;",
      "vkCreateCommandPool(device, &poolInfo, nullptr, &second);",
    ),
  },
  vkResetCommandPool: {
    "commandPool-00040": tooEarly(afterWaiting("vkResetCommandPool(device, commandPool, 0);"), SUBMITS),
  },
  vkDestroyCommandPool: { "commandPool-00041": tooEarly(spelledOutEnd("frame")) },
  vkFreeCommandBuffers: {
    "pCommandBuffers-00047": tooEarly(),
    "pCommandBuffers-00048": repeat("vkFreeCommandBuffers("),
  },
  vkBeginCommandBuffer: {
    "commandBuffer-00049": tooEarly(
      afterWaiting(
        "VkCommandBufferBeginInfo again = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};",
        "vkBeginCommandBuffer(commandBuffer, &again);",
      ),
      SUBMITS,
    ),
    "commandBuffer-00050": {
      on: "vkCreateCommandPool",
      given: after("pgEndFrame(", "pgBeginFrame(frame);"),
      edit: poolResets,
    },
    "commandBuffer-00051": {
      on: PLAIN,
      given: all(
        otherBuffer(0),
        swap("LEVEL_PRIMARY", "LEVEL_SECONDARY"),
        before(
          "vkBeginCommandBuffer(",
          "VkCommandBufferInheritanceInfo nothing = {",
          "    VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO};",
          "start.pInheritanceInfo = &nothing;",
        ),
      ),
      edit: drop("start.pInheritanceInfo"),
    },
    "commandBuffer-00052": {
      on: SECONDARY,
      edit: set("inheritance.queryFlags", "VK_QUERY_CONTROL_PRECISE_BIT"),
      with: ["VkCommandBufferInheritanceInfo-queryFlags-02788"],
    },
    "commandBuffer-02840": before(
      "vkBeginCommandBuffer(",
      "begin.flags |= VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT;",
    ),
  },
  vkEndCommandBuffer: {
    "commandBuffer-00059": after("VkResult result", "vkEndCommandBuffer(commandBuffer);"),
    "commandBuffer-00060": { on: "vkCmdEndRendering", edit: all(drop("vkCmdEndRendering("), drop("pgSubmit(")) },
    "None-01978": {
      on: "vkCmdBeginConditionalRenderingEXT",
      given: otherBuffer(
        0,
        "vkCmdBeginConditionalRenderingEXT(other, &condition);",
        "vkCmdEndConditionalRenderingEXT(other);",
      ),
      edit: drop("vkCmdEndConditionalRenderingEXT(other"),
    },
    "None-06991": { on: "pgBeginVideoCoding", edit: drop("pgEndVideoCoding(") },
  },
  vkResetCommandBuffer: {
    "commandBuffer-00045": tooEarly(afterWaiting("vkResetCommandBuffer(commandBuffer, 0);"), SUBMITS),
    "commandBuffer-00046": {
      on: "vkCreateCommandPool",
      given: after("pgEndFrame(", "vkResetCommandBuffer(frame, 0);"),
      edit: poolResets,
    },
  },
  vkGetDeviceQueue: {
    "queueFamilyIndex-00384": afterWaiting("vkGetDeviceQueue(device, 2, 0, &queue);"),
    "queueIndex-00385": afterWaiting("vkGetDeviceQueue(device, 0, 1, &queue);"),
  },
  vkQueueSubmit: {
    "pCommandBuffers-00070": drop("vkEndCommandBuffer("),
    "pCommandBuffers-00071": tooEarly(afterWaiting("pgSubmit(commandBuffer);")),
    "pCommandBuffers-00073": tooEarly(
      all(
        spelledOutRendering("pColorAttachments", SECONDARY_CONTENTS),
        depthFormats(NO_FORMAT, NO_FORMAT),
        emptySecondary,
        set("start.flags", "VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT"),
        spelledOutEnd(),
        afterWaiting("pgSubmit(commandBuffer);"),
      ),
      SECONDARY,
    ),
    "pCommandBuffers-00074": pass("vkGetDeviceQueue", { queueFamilyIndex: 1 }),
  },
  UNASSIGNED: {
    "RenderingInfo-SuspendResume-Mismatch": {
      on: RENDERING,
      given: resumed,
      edit: after(`rendering.flags = ${RESUME}`, "rendering.renderArea.extent = {256, 256};"),
    },
  },
  vkCmdExecuteCommands: {
    "pCommandBuffers-06022": {
      on: RENDERING,
      given: resumedInSecondaries,
      edit: swap("parts[0], parts[1], parts[2]", "parts[0], parts[2], parts[1]"),
    },
  },
  VkSubmitInfo: {
    "pCommandBuffers-00075": { on: SECONDARY, edit: after("pgEndFrame(", "pgSubmit(part);") },
    ...sharing(
      { on: RENDERING, given: resumed },
      {
        "pCommandBuffers-06193": swap(SUSPEND, "0"),
        "pCommandBuffers-06014": swap(RESUME, `${RESUME} | ${SUSPEND}`),
      },
    ),
    ...sharing(
      { on: RENDERING, given: resumedTwoBuffersLater },
      {
        "pCommandBuffers-06015": after(
          "vkBeginCommandBuffer(between",
          ...CONDITION,
          beginCondition("between"),
          endCondition("between"),
        ),
        "pCommandBuffers-06016": swap(RESUME, "0"),
      },
    ),
  },
  vkDestroyPipeline: {
    "pipeline-00765": tooEarly(afterWaiting("vkDestroyPipeline(device, pipeline, nullptr);"), SUBMITS),
  },
  vkDestroyBuffer: {
    "buffer-00922": tooEarly(afterWaiting("vkDestroyBuffer(device, cube.vertexBuffer, nullptr);"), SUBMITS),
  },
  vkDestroyShaderEXT: {
    "None-08481": {
      on: PLAIN,
      ...lacking("shaderObject", after("pgEndFrame(", "vkDestroyShaderEXT(device, VK_NULL_HANDLE, nullptr);")),
    },
    "shader-08482": tooEarly(spelledOutEnd()),
  },
  VkBufferCreateInfo: sharing(
    { on: PLAIN, given: spareBuffer },
    {
      "None-09499": usage("0x40000000"),
      "None-09500": usage("0"),
      "usage-04813": usage("VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR"),
      "size-00912": swap("sizeof(data)", "0"),
    },
  ),
  vkCreateShadersEXT: {
    "None-08400": {
      on: PLAIN,
      ...lacking(
        "shaderObject",
        after("VkPipeline pipeline", "VkShaderEXT shader = pgCreateShaderObject(PG_SHADER_VERTEX);"),
      ),
    },
  },
};
