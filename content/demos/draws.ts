// One recipe serves both draw commands: `drawingWith` turns its programs to the one that the rule names.
import { STATE } from "../../engine/vulkan/state/table";
import { after, all, before, drop, type Edit, instead, pass, set, swap } from "./edits";
import { alongWith, type RecipeBook, type Recipes, sharing } from "./recipe";
import {
  colorFormatOf,
  device,
  FOUR_SAMPLES,
  inRenderPass,
  lacking,
  NO_FORMAT,
  PIPELINE,
  PLAIN,
  pipelineWith,
  RENDER_PASS,
  RENDERING,
  SECONDARY_CONTENTS,
  SHADER_OBJECTS,
  spelledOutRendering,
} from "./setups";
import { LOAD_VERTEX, packedColor } from "./shaders";
import { dynamically, setting, UNSET_STATE } from "./stateTable";

const toTriangle: Edit = (text) =>
  text
    .replace(/vkCmdDrawIndexed\((\w+),.*\);/g, "vkCmdDraw($1, triangle.vertexCount, 1, 0, 0);")
    .replace(/\bcube\b/g, "triangle")
    .replace("pgCube()", "pgTriangle()")
    .replaceAll("pgCamera()", "glm::mat4(1.0f)");

const toIndexed = instead(
  "vkCmdDraw(",
  "uint32_t order[] = {0, 1, 2};",
  "VkBuffer indices = pgCreateBuffer(VK_BUFFER_USAGE_INDEX_BUFFER_BIT, order, sizeof(order));",
  "vkCmdBindIndexBuffer(commandBuffer, indices, 0, VK_INDEX_TYPE_UINT32);",
  "vkCmdDrawIndexed(commandBuffer, 3, 1, 0, 0, 0);",
);

export const drawingWith =
  (owner: string): Edit =>
  (text) => {
    if (owner === "vkCmdDraw") return toTriangle(text);
    return owner === "vkCmdDrawIndexed" && text.includes("vkCmdDraw(") ? toIndexed(text) : text;
  };

const UNUSED = "dynamicRenderingUnusedAttachments";
const SAMPLES = "multisampledRenderToSingleSampled";
const noDepthTest = set("depthStencil.depthTestEnable", "VK_FALSE");
const withoutView = (attachment: string) =>
  all(
    before("VkRenderingInfo", "VkRenderingAttachmentInfo none = {VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO};"),
    set(`rendering.${attachment}`, "&none"),
  );
const noStencilFormat = set("formats.stencilAttachmentFormat", NO_FORMAT);
const noDepthFormat = set("formats.depthAttachmentFormat", NO_FORMAT);
const fourSamples = set("multisample.rasterizationSamples", FOUR_SAMPLES);
const topology = (name: string) => setting(STATE.topology, `VK_PRIMITIVE_TOPOLOGY_${name}`);

/** The image never leaves its writable layout, so naming a read-only one is an error at submission too. */
const LAYOUT_AT_SUBMISSION = "vkCmdBeginRendering-pRenderingInfo";
const depthLayout = (name: string) => set("depth.imageLayout", `VK_IMAGE_LAYOUT_${name}_OPTIMAL`);
const writesStencil = dynamically(
  setting(STATE.stencilTestEnable, "VK_TRUE"),
  setting(STATE.stencilWriteMask, "VK_STENCIL_FACE_FRONT_AND_BACK, 0xFF"),
  setting(
    STATE.stencilOp,
    "VK_STENCIL_FACE_FRONT_AND_BACK, VK_STENCIL_OP_KEEP, VK_STENCIL_OP_INVERT, VK_STENCIL_OP_KEEP, VK_COMPARE_OP_ALWAYS",
  ),
);

const colorOnly = all(noDepthFormat, noStencilFormat, spelledOutRendering("pColorAttachments"));
const withOtherSamples = (...numbers: string[]) =>
  alongWith(fourSamples, ...numbers.map((each) => `${SAMPLES}-${each}`));

const SHARED: Recipes = {
  ...UNSET_STATE,
  ...sharing(
    { on: PLAIN },
    {
      "None-08606": { given: device([]), edit: drop("vkCmdBindPipeline(") },
      "None-08608": after("vkCmdBindPipeline(", "vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);"),
      "None-04007": {
        given: instead(
          "pgBindMesh(",
          "VkDeviceSize offset = 0;",
          "vkCmdBindVertexBuffers(commandBuffer, 0, 1, &cube.vertexBuffer, &offset);",
          "if (cube.indexBuffer)",
          "    vkCmdBindIndexBuffer(commandBuffer, cube.indexBuffer, 0, VK_INDEX_TYPE_UINT32);",
        ),
        edit: drop("vkCmdBindVertexBuffers("),
      },
      "pStrides-04913": pipelineWith(".dynamicStates = {VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE}"),
      "dynamicPrimitiveTopologyUnrestricted-07500": {
        given: dynamically(topology("TRIANGLE_LIST")),
        edit: swap("TRIANGLE_LIST", "LINE_LIST"),
      },
      "primitiveTopology-10747": {
        given: dynamically(topology("TRIANGLE_LIST")),
        edit: swap("TRIANGLE_LIST", "PATCH_LIST"),
        with: ["dynamicPrimitiveTopologyUnrestricted-07500"],
      },
      "None-09637": lacking(
        "primitiveTopologyListRestart",
        dynamically(setting(STATE.primitiveRestartEnable, "VK_TRUE")),
      ),
      "flags-10582": swap("pgBeginFrame(commandBuffer)", `pgBeginFrame(commandBuffer, ${SECONDARY_CONTENTS})`),
    },
  ),
  ...sharing(
    { on: SHADER_OBJECTS },
    {
      "None-08684": pass("vkCmdBindShadersEXT", { stageCount: 1, pStages: "&stages[1]", pShaders: "&shaders[1]" }),
      "None-08688": pass("vkCmdBindShadersEXT", { stageCount: 1 }),
      "alphaToCoverageEnable-08920": {
        given: pass("vkCmdSetAlphaToCoverageEnableEXT", { alphaToCoverageEnable: "VK_TRUE" }),
        edit: set("shaders[1]", "VK_NULL_HANDLE"),
      },
      "None-08644": all(
        pass("vkCmdSetRasterizationSamplesEXT", { rasterizationSamples: FOUR_SAMPLES }),
        pass("vkCmdSetSampleMaskEXT", { samples: FOUR_SAMPLES }),
      ),
      "None-08876": inRenderPass("INLINE"),
    },
  ),
  ...sharing(
    { on: "vkCmdSetVertexInputEXT" },
    {
      "format-10390": swap("offset = 0;", "offset = 2;"),
      "format-10389": {
        given: set("attributes[1].format", "VK_FORMAT_A8B8G8R8_UNORM_PACK32"),
        edit: swap("offsetof(Vertex, color)", "6"),
      },
      "Input-07939": pass("vkCmdSetVertexInputEXT", { vertexAttributeDescriptionCount: 1 }),
      "format-08936": {
        given: all(
          swap("VK_FORMAT_R8G8B8A8_UNORM", "VK_FORMAT_R32_UINT"),
          swap(
            ".dynamicStates = {VK_DYNAMIC_STATE_VERTEX_INPUT_EXT},",
            `.dynamicStates = {VK_DYNAMIC_STATE_VERTEX_INPUT_EXT},\n    .vertexModule = ${LOAD_VERTEX},`,
          ),
          swap("uint8_t color[4];", "alignas(8) uint8_t color[4];"),
          packedColor,
        ),
        edit: swap("R32_UINT", "R64_UINT"),
      },
      "Input-08734": swap("R8G8B8A8_UNORM", "R8G8B8A8_UINT"),
    },
  ),
  "renderPass-02684": { on: RENDER_PASS, edit: pass("vkCmdBindPipeline", { pipeline: "pgCreatePipeline()" }) },
  ...sharing(
    { on: RENDERING },
    {
      "None-08601": drop("pgSetTransform("),
      "None-06886": alongWith(depthLayout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT"), `${LAYOUT_AT_SUBMISSION}-09588`),
      "None-06887": {
        given: writesStencil,
        edit: depthLayout("DEPTH_ATTACHMENT_STENCIL_READ_ONLY"),
        with: [`${LAYOUT_AT_SUBMISSION}-09590`],
      },
      "colorAttachmentCount-06179": set("rendering.colorAttachmentCount", 0),
      [`${UNUSED}-08912`]: set("color.imageView", "VK_NULL_HANDLE"),
      [`${UNUSED}-08913`]: withoutView("pDepthAttachment"),
      [`${UNUSED}-08916`]: withoutView("pStencilAttachment"),
    },
  ),
  ...sharing(
    { on: PIPELINE },
    {
      "renderPass-06198": all(set("info.pNext", "nullptr"), set("info.renderPass", "renderPass")),
      [`${UNUSED}-08910`]: colorFormatOf("VK_FORMAT_B8G8R8A8_UNORM"),
      [`${UNUSED}-08914`]: { given: noDepthTest, edit: noDepthFormat },
      [`${UNUSED}-08917`]: noStencilFormat,
      "pColorAttachments-08963": alongWith(colorFormatOf(NO_FORMAT), `${UNUSED}-08910`),
      "pDepthAttachment-08964": alongWith(noDepthFormat, `${UNUSED}-08914`),
      "pStencilAttachment-08965": {
        given: all(
          set("depthStencil.stencilTestEnable", "VK_TRUE"),
          set("depthStencil.front.compareOp", "VK_COMPARE_OP_ALWAYS"),
        ),
        edit: noStencilFormat,
        with: [`${UNUSED}-08917`],
      },
      [`${SAMPLES}-07285`]: { given: colorOnly, edit: fourSamples },
      [`${SAMPLES}-07286`]: withOtherSamples("07285", "07287"),
      [`${SAMPLES}-07287`]: withOtherSamples("07285", "07286"),
    },
  ),
};

export const DRAWS: RecipeBook = {
  vkCmdDraw: SHARED,
  vkCmdDrawIndexed: {
    ...SHARED,
    "None-07312": instead(
      "pgBindMesh(",
      "VkDeviceSize offset = 0;",
      "vkCmdBindVertexBuffers(commandBuffer, 0, 1, &cube.vertexBuffer, &offset);",
    ),
    "robustBufferAccess2-08798": pass("vkCmdDrawIndexed", { firstIndex: 3 }),
  },
};
