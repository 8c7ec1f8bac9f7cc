// For each lesson: the problems of its start, and edits that a learner might make. They apply to the start,
// or with `fromSolution` to the solution. An attempt with `unmet` must fail at exactly those lines of the
// checklist; one without is honest and must pass.
import { expect } from "vitest";
import { before, NO_CULLING, PICTURE, STILL_CULLED } from "./edit";
import { LATER_LESSONS } from "./laterAttempts";

const BLANK = expect.stringMatching(/^PG-/);

const bind = (name) => `vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, ${name});`;
const drawIndexed = (...numbers) => numbers.map((number) => `VUID-vkCmdDrawIndexed-None-${number}`);

export const LESSONS = {
  ...LATER_LESSONS,
  "first-triangle": {
    problems: [],
    attempts: {
      "binding first, with a literal count": {
        edits: [before("pgBindMesh", bind("pipeline")), before("pgEndFrame", "vkCmdDraw(commandBuffer, 3, 1, 0, 0);")],
      },
      "drawing no instance": { fromSolution: true, edits: [["Count, 1,", "Count, 0,"]], unmet: [PICTURE] },
      "the answer in a comment": { fromSolution: true, edits: [[/^vkCmd/gm, "// vkCmd"]], unmet: [PICTURE] },
    },
  },
  "clip-space": {
    problems: [BLANK],
    attempts: {
      "a matrix that converts the coordinates": {
        edits: [before("vkCmdDraw", "pgSetTransform(commandBuffer, glm::scale(glm::mat4(1), glm::vec3(1, -1, -1)));")],
      },
      "mending only the depth": { edits: [[/-0\.5f\}/g, "0.5f}"]], unmet: [PICTURE] },
    },
  },
  winding: {
    problems: [],
    attempts: {
      "swapping another pair": { edits: [["1, 2, 4", "2, 1, 4"]] },
      "making everything clockwise": {
        edits: [
          ["0, 1, 2", "0, 2, 1"],
          ["1, 3, 4", "1, 4, 3"],
          ["COUNTER_CLOCKWISE", "CLOCKWISE"],
        ],
      },
      "switching culling off": { edits: [NO_CULLING], unmet: [STILL_CULLED] },
      "adding the triangle in both windings": {
        edits: [["1, 2, 4,", "1, 2, 4, 1, 4, 2,"]],
        unmet: ["Every triangle faces the viewer"],
      },
    },
  },
  "culling-a-cube": {
    problems: ["PG-inside-out"],
    attempts: {
      "static culling": {
        edits: [
          [/ *\.dynamicStates.*\n/, ""],
          [/vkCmdSet.*\n/g, ""],
          before(".depthTest", ".cullMode = VK_CULL_MODE_BACK_BIT,"),
        ],
      },
      "the depth test": { fromSolution: true, edits: [["VK_FALSE", "VK_TRUE"]], unmet: ["The depth test stays off"] },
      "two wrongs": { edits: [["MODE_NONE", "MODE_FRONT_BIT"]], unmet: ["The cull mode names the back faces"] },
      "drawing only the near sides": {
        fromSolution: true,
        edits: [
          [/vkCmdDrawIndexed.*/, "for (int i = 0; i < 36; i += 12) vkCmdDrawIndexed(commandBuffer, 6, 1, i, 0, 0);"],
        ],
        unmet: ["Culling removes the six far triangles"],
      },
    },
  },
  "flipped-viewport": {
    problems: [BLANK],
    attempts: {
      "a dynamic front face": {
        edits: [
          ["STATE_VIEWPORT", "STATE_VIEWPORT, VK_DYNAMIC_STATE_FRONT_FACE"],
          before(
            "vkCmdSetViewport",
            "viewport.y = extent.height; vkCmdSetFrontFace(commandBuffer, VK_FRONT_FACE_COUNTER_CLOCKWISE);",
          ),
        ],
      },
      "moving only the viewport": { edits: [[".y = 0", ".y = 512"]], unmet: [PICTURE] },
      "flipping in the matrix instead": {
        edits: [
          ["-512", "512"],
          ["projection * view", "pgCamera()"],
          ["FACE_CLOCKWISE", "FACE_COUNTER_CLOCKWISE"],
        ],
        unmet: ["The viewport's height stays negative"],
      },
      "switching culling off": { edits: [[".y = 0", ".y = 512"], NO_CULLING], unmet: [STILL_CULLED] },
    },
  },
  "mirrored-models": {
    problems: ["PG-inside-out"],
    attempts: {
      "a second pipeline": {
        edits: [
          before(
            "pgBeginFrame",
            "VkPipeline mirrored = pgCreatePipeline({.cullMode = VK_CULL_MODE_BACK_BIT, .frontFace = VK_FRONT_FACE_CLOCKWISE});",
          ),
          before(/.*\* mirror/, bind("mirrored")),
        ],
      },
      "switching culling off": {
        edits: [NO_CULLING],
        unmet: ["Both cubes cull their back faces", "Both cubes are whole, with their far sides culled"],
      },
      "moving the cube without mirroring it": {
        edits: [["mirror * model", "glm::translate(model, glm::vec3(1.6f, 0, 0))"]],
        unmet: [PICTURE],
      },
    },
  },
  "static-or-dynamic": {
    problems: drawIndexed("08608", "08608"),
    attempts: {
      "leaving the ignored value in": {
        edits: [["BACK_BIT,", "BACK_BIT, .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE},"]],
      },
      "deleting the commands": {
        edits: [[/vkCmdSetCullMode.*/g, ""]],
        unmet: [PICTURE, "Both draws take their cull mode from a command"],
      },
      "a pipeline for each mode": {
        edits: [
          before("pgBeginFrame", "VkPipeline room = pgCreatePipeline({.cullMode = VK_CULL_MODE_FRONT_BIT});"),
          [/vkCmdSetCullMode.*/, bind("room")],
          [/vkCmdSetCullMode.*/, bind("pipeline")],
        ],
        unmet: ["Both draws take their cull mode from a command"],
      },
    },
  },
  "state-lifetime": {
    problems: drawIndexed("07840"),
    attempts: {
      "making the lines' cull mode dynamic too": {
        edits: [["LINE_LIST", "LINE_LIST, .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE}"]],
      },
      "drawing the floor first": { edits: [[/(vkCmdBindPipeline[^;]*solid.*?\n\n)(.*?\n\n)/s, "$2$1"]] },
      "deleting the floor": { edits: [[/vkCmdBindPipeline[^;]*lines.*?\n\n/s, ""]], unmet: [PICTURE] },
      "making it all static": {
        edits: [
          [/\.dynamicStates = \{\w+\}/, ".cullMode = VK_CULL_MODE_BACK_BIT"],
          [/vkCmdSetCullMode.*/, ""],
        ],
        unmet: ["The cubes take their cull mode from a command"],
      },
    },
  },
  "strips-and-fans": {
    problems: [],
    attempts: {
      "closing the fan with a copy": {
        fromSolution: true,
        edits: [
          ["i <= 6", "i < 6"],
          before("PgMesh ribbonMesh", "PgVertex first = hexagon[1]; hexagon.push_back(first);"),
        ],
      },
      "leaving the fan open": { fromSolution: true, edits: [["i <= 6", "i < 6"]], unmet: [PICTURE] },
      "an indexed list for the hexagon": {
        edits: [
          ["TRIANGLE_LIST", "TRIANGLE_STRIP"],
          ["pgCreateMesh(hexagon)", "pgCreateMesh(hexagon, {0,1,2, 0,2,3, 0,3,4, 0,4,5, 0,5,6, 0,6,1})"],
          [
            /vkCmdDraw.*hexagon.*/,
            "vkCmdSetPrimitiveTopology(commandBuffer, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST); vkCmdDrawIndexed(commandBuffer, 18, 1, 0, 0, 0);",
          ],
        ],
        unmet: ["One shape is a fan", "The draws use 16 vertices or fewer in all"],
      },
    },
  },
  "flat-shading": {
    problems: [],
    attempts: {
      "a dynamic mode": {
        edits: [
          ["STRIP,", "STRIP, .dynamicStates = {VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT},"],
          before(
            "vkCmdDraw",
            "vkCmdSetProvokingVertexModeEXT(commandBuffer, VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT);",
          ),
        ],
      },
      "indices that run backward, without the extension": {
        edits: [
          [/violet\n\}/, "$&, {7, 6, 5, 4, 3, 2, 1, 0}"],
          [/vkCmdDraw.*/, "vkCmdDrawIndexed(commandBuffer, 8, 1, 0, 0, 0);"],
        ],
      },
      "moving the colors": {
        edits: [
          ["PgMesh strip = pgCreateMesh({", "std::vector<PgVertex> all = {"],
          [
            /violet\n\}\);/,
            "violet\n}; for (int i = 0; i < 6; i++) all[i].color = all[i + 2].color; PgMesh strip = pgCreateMesh(all);",
          ],
        ],
        unmet: ["The vertex data is unchanged"],
      },
    },
  },
  "features-and-versions": {
    problems: expect.arrayContaining([
      "VUID-VkPipelineRasterizationStateCreateInfo-polygonMode-01507",
      "VUID-VkGraphicsPipelineCreateInfo-pDynamicStates-03378",
    ]),
    attempts: {
      "letting the feature bring its extension": { fromSolution: true, edits: [[/.*extensions.*/, ""]] },
      "the default device": {
        edits: [[/pgUseDevice.*?\}\);/s, ""]],
        unmet: ["The device stays at Vulkan 1.2", "No feature is enabled that the program does not need"],
      },
      "a newer version": {
        edits: [
          ["1_2", "1_3"],
          ["{}", '{"fillModeNonSolid"}'],
        ],
        unmet: ["The device stays at Vulkan 1.2"],
      },
      "enabling more than it needs": {
        fromSolution: true,
        edits: [['"fillModeNonSolid"', '$&, "wideLines", "shaderObject"']],
        unmet: ["No feature is enabled that the program does not need"],
      },
    },
  },
  "secondary-command-buffers": {
    problems: drawIndexed("07840"),
    attempts: {
      "static culling": {
        fromSolution: true,
        edits: [
          [/\.dynamicStates = \{\w+\}/, ".cullMode = VK_CULL_MODE_BACK_BIT"],
          [/vkCmdSetCullMode.*/g, ""],
        ],
      },
      "leaving the matrix behind": { fromSolution: true, edits: [[/pgSetTransform\(second.*/, ""]], unmet: [PICTURE] },
      "drawing in the primary": {
        edits: [
          [/.*Command.*(first|second|both).*/g, ""],
          [/pgBeginFrame.*|pgBeginSecondary\(second.*/g, ""],
          ["pgBeginSecondary", "pgBeginFrame"],
          [/first|second/g, "commandBuffer"],
        ],
        unmet: ["The draws stay in secondary command buffers"],
      },
    },
  },
  "shader-objects": {
    problems: drawIndexed("07842", "07621", "07840"),
    attempts: {
      "the extension's names": { fromSolution: true, edits: [[/vkCmdSet(CullMode|FrontFace)/g, "$&EXT"]] },
      "going back to a pipeline": {
        edits: [
          before("pgBeginFrame", "VkPipeline pipeline = pgCreatePipeline({.cullMode = VK_CULL_MODE_BACK_BIT});"),
          before("vkCmdDrawIndexed", bind("pipeline")),
        ],
        unmet: ["The draw uses shader objects, not a pipeline"],
      },
    },
  },
};
