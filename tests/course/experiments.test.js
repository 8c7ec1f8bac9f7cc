import { expect, test } from "vitest";
import { readContent } from "../../content/load/document";
import { paint } from "../../engine/gpu/fragments/paint";
import { run } from "../../engine/run";
import { edit } from "./edit";

// Edits that the pages suggest under "Try it", with the problems that the prose promises (a VUID by its number).
// An edit without problems must change the picture.
const EXPERIMENTS = [
  { page: "concepts/winding", edits: [["FACE_COUNTER_CLOCKWISE", "FACE_CLOCKWISE"]] },
  { page: "concepts/dynamic-state", edits: [[/.*MODE_NONE.*/, ""]], problems: ["07840"] },
  {
    page: "concepts/dynamic-state",
    edits: [[/(fixed\);\n)(.*)(vkCmdSetCullMode[^;]*;)/s, "$1$3\n$2"]],
    problems: ["08608"],
  },
  { page: "concepts/provoking-vertex", edits: [["FIRST_VERTEX", "LAST_VERTEX"]] },
  { page: "concepts/command-buffer-life-cycle", edits: [[/vkEndCommandBuffer.*/, ""]], problems: ["00070"] },
  { page: "concepts/command-buffer-life-cycle", edits: [[/vkQueueWaitIdle.*/, ""]], problems: ["00071"] },
  { page: "concepts/command-buffer-life-cycle", edits: [[/vkResetCommandPool.*/, ""]], problems: ["00050"] },
  {
    page: "concepts/command-buffer-life-cycle",
    edits: [[/(vkQueueSubmit.*)(vkDestroyPipeline[^;]*;)/s, "$2\n$1"]],
    problems: ["00070"],
  },
  { page: "examples/torus-knot", edits: [["VK_TRUE", "VK_FALSE"]] },
  { page: "examples/torus-knot", edits: [["BACK_BIT", "FRONT_BIT"]] },
  { page: "examples/torus-knot", edits: [["loops = 3", "loops = 5"]] },
  {
    page: "examples/island",
    edits: [
      ["1 < size; row++", "1 < size; row += 2"],
      [/.*0xFFFFFFFF.*/, ""],
    ],
  },
  { page: "examples/island", edits: [["MODE_FILL", "MODE_LINE"]] },
  { page: "examples/mobius-strip", edits: [["halfTwists = 1", "halfTwists = 2"]] },
  { page: "examples/instancing", edits: [["0, seed)", "0, 0)"]] },
  { page: "examples/instancing", edits: [["corners, 1, 0", "corners, 2, 0"]], problems: ["PG-vertex-out-of-range"] },
  { page: "examples/stencil-outline", edits: [["*/ VK_STENCIL_OP_REPLACE", "*/ VK_STENCIL_OP_KEEP"]] },
  { page: "examples/stencil-outline", edits: [["NOT_EQUAL", "ALWAYS"]] },
  { page: "examples/stencil-fill", edits: [["OP_INVERT", "OP_REPLACE"]] },
  { page: "examples/stencil-fill", edits: [["OP_EQUAL", "OP_NOT_EQUAL"]] },
  { page: "examples/additive-light", edits: [["OP_ADD", "OP_MAX"]] },
  { page: "examples/additive-light", edits: [["VK_FALSE", "VK_TRUE"]] },
  { page: "examples/glass-cube", edits: [[/FRONT_BIT(.*)BACK_BIT/s, "BACK_BIT$1FRONT_BIT"]] },
  { page: "examples/wireframe", edits: [["VK_TRUE", "VK_FALSE"]] },
  { page: "examples/wireframe", edits: [[/vkCmdDrawIndexed.*/, ""]], problems: ["PG-overwritten-state"] },
  { page: "examples/threads", edits: [["commandBuffer, 4", "commandBuffer, 3"]], problems: ["PG-never-submitted"] },
  {
    page: "examples/threads",
    edits: [
      [/secondary = pgAll.*/, "vkAllocateCommandBuffers(device, &shared, &secondary);"],
      [
        /^VkCommandBuffer sec/m,
        "VkCommandBufferAllocateInfo shared = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, nullptr, commandPool, VK_COMMAND_BUFFER_LEVEL_SECONDARY, 1};\n$&",
      ],
    ],
    problems: ["PG-host-synchronization"],
  },
  { page: "examples/shader-objects", edits: [['"shaderObject"', '$&, "depthClamp"']], problems: ["07620"] },
  { page: "examples/shader-objects", edits: [["f, 3);", "f, 5);"]] },
  { page: "examples/pipeline-by-hand", edits: [[/target.colorWriteMask.*/, ""]], problems: ["PG-blank-write-mask"] },
  {
    page: "examples/pipeline-by-hand",
    edits: [["FACE_CLOCKWISE", "FACE_COUNTER_CLOCKWISE"]],
    problems: ["PG-blank-culled"],
  },
  {
    page: "examples/pipeline-by-hand",
    edits: [
      [/raster.lineWidth.*/, ""],
      [/^const std/m, "pgUseDevice({});\n$&"],
    ],
    problems: ["00749"],
  },
];

test.each(EXPERIMENTS)("$page: $edits", ({ page, edits, problems = [] }) => {
  const program = readContent(`${page}.cpp`);
  const result = run(edit(program, edits));
  expect([...new Set(result.problems.map(({ id }) => id.replace(/^VUID-.*-/, "")))]).toEqual(problems);
  if (problems.length === 0) expect(Buffer.compare(paint(result.scene), paint(run(program).scene))).not.toBe(0);
});
