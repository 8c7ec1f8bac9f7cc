import { expect, test } from "vitest";
import { listGuides } from "../../content/load/guides";
import { paint } from "../../engine/gpu/fragments/paint";
import { edit, ran } from "./edit";

const [CONTEXT, FRAMES, BUFFERS] = ["context", "frames", "buffers"].map((name) => `setup/${name}.hpp`);
const RAMPS = "shaders/ramps.frag";
const RAW = "SYNC-HAZARD-READ-AFTER-WRITE";

// Edits that the pages suggest under "Try it", with the problems that the prose promises (a VUID by its number).
// An edit without problems must change the picture, unless the prose says that it stays the `same`.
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
  {
    page: "concepts/instance-to-window",
    edits: [["Rendering = VK_TRUE", "Rendering = VK_FALSE", CONTEXT]],
    problems: ["06446", "06576"],
  },
  { page: "concepts/instance-to-window", edits: [[/destroySwapchain.*/, ""]], problems: ["01266", "05137"] },
  {
    page: "concepts/frames-in-flight",
    edits: [[/.*vkWaitForFences.*/, "", FRAMES]],
    problems: ["00049", "01123", "01779", "PG-in-flight"],
  },
  { page: "concepts/frames-in-flight", edits: [[/.*SIGNALED_BIT.*/, "", FRAMES]], problems: ["PG-waits-forever"] },
  { page: "concepts/frames-in-flight", edits: [["FLIGHT = 2", "FLIGHT = 1", FRAMES]], same: true },
  { page: "concepts/memory-types", edits: [["| VK_BUFFER_USAGE_TRANSFER_DST_BIT", "", BUFFERS]], problems: ["00120"] },
  {
    page: "concepts/memory-types",
    edits: [[/(finishUpload.*)\s+(destroyBuffer.*)/, "$2 $1", BUFFERS]],
    problems: ["00059"],
  },
  { page: "concepts/memory-types", edits: [["HOST_COHERENT", "HOST_CACHED", BUFFERS]], problems: ["PG-not-coherent"] },
  { page: "concepts/descriptors", edits: [[/.*&blue.*/, ""]] },
  { page: "concepts/descriptors", edits: [[/vkCmdBindDescriptorSets.*/g, ""]], problems: ["08600"] },
  { page: "concepts/descriptors", edits: [["2, writes", "1, writes"]], problems: ["08114"] },
  { page: "concepts/descriptors", edits: [["FRAGMENT_BIT", "VERTEX_BIT"]], problems: ["07988"] },
  {
    page: "concepts/block-layout",
    edits: [["alignas(16) glm::vec3 sun", "glm::vec3 sun"]],
    problems: ["PG-block-layout"],
  },
  { page: "concepts/block-layout", edits: [["alignas(16) glm::vec3 sky", "glm::vec3 sky"]], same: true },
  {
    page: "concepts/block-layout",
    edits: [[/(vec3 sun.*\n)(.*\n)/, "$2$1", "shaders/sunset.frag"]],
    problems: ["PG-block-layout"],
  },
  {
    page: "concepts/image-layouts",
    edits: [["transition(tile, copyTarget, copySource);", ""]],
    problems: ["00128", RAW],
  },
  { page: "concepts/image-layouts", edits: [["transition(wall, copyTarget, sampled);", ""]], problems: ["09600"] },
  {
    page: "concepts/image-layouts",
    edits: [["copyTarget, sampled", "{copyTarget.stage, copyTarget.access, VK_IMAGE_LAYOUT_UNDEFINED}, sampled"]],
    problems: ["PG-undefined-contents"],
  },
  { page: "concepts/barriers", edits: [[/vkCmdPipelineBarrier2.*/, ""]], problems: [RAW], same: true },
  { page: "concepts/barriers", edits: [["VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT", "VK_ACCESS_2_NONE"]], problems: [RAW] },
  { page: "concepts/barriers", edits: [["2_COMPUTE_SHADER", "2_FRAGMENT_SHADER"]], problems: [RAW] },
  { page: "concepts/mipmaps", edits: [["VK_LOD_CLAMP_NONE", "0"]] },
  { page: "concepts/mipmaps", edits: [["MODE_LINEAR", "MODE_NEAREST"]] },
  { page: "concepts/mipmaps", edits: [["Bias = 0.0f", "Bias = 2"]] },
  { page: "concepts/srgb", edits: [["lower = encode", "lower = ", RAMPS]] },
  { page: "concepts/srgb", edits: [[/upper = (.*);/, "upper = encode($1);", RAMPS]] },
  { page: "concepts/srgb", edits: [["A8_SRGB", "A8_UNORM"]] },
  { page: "examples/particles", edits: [["TWIST = 6.0", "TWIST = 12", "shaders/move.comp"]] },
  {
    page: "examples/particles",
    edits: [[/memoryBarrier.*drawing.stages.*/, ""]],
    problems: ["SYNC-HAZARD-WRITE-AFTER-READ"],
    same: true,
  },
  {
    page: "examples/particles",
    edits: [["memoryBarrier(commands, moving, drawing);", ""]],
    problems: [RAW],
    same: true,
  },
  { page: "examples/particles", edits: [["additive = true", "additive = false"]] },
  { page: "examples/shadow-map", edits: [["BIAS = 0.02", "BIAS = 0", "shaders/light.glsl"]] },
  { page: "examples/shadow-map", edits: [["EXTENT{512, 512}", "EXTENT{64, 64}"]] },
  { page: "examples/shadow-map", edits: [[/\.depthStoreOp.*/, ""]], problems: ["PG-undefined-contents"] },
  { page: "examples/ray-marching", edits: [["MELT = 0.45", "MELT = 0.01", "shaders/march.frag"]] },
  { page: "examples/ray-marching", edits: [["STEPS = 40", "STEPS = 6", "shaders/march.frag"]] },
  { page: "examples/bloom", edits: [["0.6 * glow", "3 * glow", "shaders/combine.frag"]] },
  { page: "examples/bloom", edits: [["R16G16B16A16_SFLOAT", "R8G8B8A8_UNORM"]] },
  { page: "examples/bloom", edits: [["LOOPS = 5.0", "LOOPS = 3", "shaders/knot.vert"]] },
];

const originals = new Map();

async function pictureOf(project) {
  if (!originals.has(project)) originals.set(project, paint((await ran(project)).scene));
  return originals.get(project);
}

test.each(EXPERIMENTS)("$page: $edits", async ({ page, edits, problems = [], same = false }) => {
  const { project } = listGuides().find(({ href }) => href === `/${page}/`).program;
  const result = await ran(edit(project, edits));
  const ids = result.problems.map(({ id }) => id.replace(/^VUID-.*-/, ""));
  expect([...new Set(ids)].sort()).toEqual(problems.toSorted());
  if (problems.length === 0 || same)
    expect(Buffer.compare(paint(result.scene), await pictureOf(project)) === 0).toBe(same);
});
