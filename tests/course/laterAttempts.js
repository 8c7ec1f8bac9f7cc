// The lessons with shaders and whole programs, in the form of attempts.js.
import { before, NO_CULLING, PICTURE, STILL_CULLED, VALID } from "./edit";

const NO_WARNING = "No warning is left";
const TWO_TRIANGLES = "The mesh is still just two triangles";
const FROM_TEXTURE = "The picture comes from the texture";
const TWO_FRAMES = "Two frames are still in flight";
const IN_FLIGHT = "Two frames are in flight while it runs, and none when it ends";
const [DISC, WHEEL, BALL, PAPER, SHOW] = ["disc", "wheel", "ball", "paper", "show"].map(
  (name) => `shaders/${name}.frag`,
);
const FRACTAL = "shaders/fractal.comp";

const barrier = (...masks) => before("vkCmdBeginRendering", `barrier(${masks.map((mask) => `VK_${mask}`)});`);
const IDLE_EACH_FRAME = before("const Scene scene", "vkDeviceWaitIdle(context.device);");

export const LATER_LESSONS = {
  "first-shader": {
    problems: [],
    attempts: {
      "from the pixel's coordinates": {
        edits: [
          [/color = .*/, "if (dot(point, point) > 0.81) discard; color = vec4(gl_FragCoord.xy / 512.0, 1, 1);", DISC],
        ],
      },
      "without discarding": { fromSolution: true, edits: [[/if .*/, "", DISC]], unmet: [PICTURE] },
      "a round mesh": {
        fromSolution: true,
        edits: [
          [/if .*/, "", DISC],
          before(
            "pgBeginFrame",
            `std::vector<PgVertex> rim; std::vector<uint32_t> fan;
            for (int i = 0; i < 400; i++) rim.push_back({0.9f * glm::vec3(std::cos(i * M_PI / 200), std::sin(i * M_PI / 200), 0)});
            for (uint32_t i = 2; i < 400; i++) fan.insert(fan.end(), {0u, i - 1, i});
            square = pgCreateMesh(rim, fan);`,
          ),
        ],
        unmet: [TWO_TRIANGLES],
      },
    },
  },
  "flat-inputs": {
    problems: [],
    attempts: {
      "in another order": {
        edits: [
          [") in", ") flat in", WHEEL],
          [/\{0, 1, 2,.*\}/, "{6, 1, 0, 5, 6, 0, 4, 5, 0, 3, 4, 0, 2, 3, 0, 1, 2, 0}"],
        ],
      },
      "only the shader": { edits: [[") in", ") flat in", WHEEL]], unmet: [PICTURE] },
      "swapping indices, without culling": {
        fromSolution: true,
        edits: [NO_CULLING, [/(\d), (\d), 0(?=, {2}|\})/g, "$1, 0, $2"]],
        unmet: [STILL_CULLED],
      },
      "the extension": {
        fromSolution: true,
        edits: [
          ["pgUseDevice({});", ""],
          [/(\d), (\d), 0(?=, {2}|\})/g, "$2, 0, $1"],
          before(".fragmentModule", ".provokingVertexMode = VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT,"),
        ],
        unmet: ["The device needs no optional feature"],
      },
      "a palette in the shader": {
        edits: [
          [
            "color = vertexColor;",
            `vec3 palette[6] = vec3[](vec3(.95, .25, .25), vec3(1, .6, .2), vec3(1, .9, .3), vec3(.3, .8, .4), vec3(.25, .5, 1), vec3(.65, .35, .9));
            vec2 p = gl_FragCoord.xy - 256.0;
            int side = p.y * 0.78 < -0.45 * abs(p.x) ? 0 : p.y * 0.78 < 0.45 * abs(p.x) ? 1 : 2;
            color = vec4(palette[p.x < 0.0 ? side : 5 - side], vertexColor.a);`,
            WHEEL,
          ],
        ],
        unmet: ["The fragment shader's input is flat"],
      },
    },
  },
  uniforms: {
    problems: ["VUID-vkCmdDrawIndexed-None-08600"],
    attempts: {
      "padding by hand": { fromSolution: true, edits: [["alignas(16)", "float padding = 0;"]] },
      "only the errors": { fromSolution: true, edits: [["alignas(16)", ""]], unmet: [PICTURE, NO_WARNING] },
      "constants in the shader": {
        edits: [
          [
            /layout\(set.*?\};/s,
            "const vec3 toLight = vec3(-.5, -.6, .62), paint = vec3(1, .45, .15); const float radius = .8;",
            BALL,
          ],
        ],
        unmet: ["The picture comes from the buffer's values"],
      },
    },
  },
  texture: {
    problems: [],
    attempts: {
      "repeating in the shader": {
        edits: [
          ["vec4(uv.xy, 0.0, 1.0)", "texture(heart, fract(4.0 * uv.xy))", PAPER],
          ["FILTER_LINEAR", "FILTER_NEAREST"],
        ],
      },
      "a linear filter": { fromSolution: true, edits: [["FILTER_NEAREST", "FILTER_LINEAR"]], unmet: [PICTURE] },
      "the heart as bits in the shader, beside a sample that counts for nothing": {
        edits: [
          [
            /color = .*/,
            `int rows[8] = int[](0, 54, 127, 127, 62, 28, 8, 0); ivec2 at = ivec2(uv.xy * 32.0) % 8;
            color = (((rows[at.y] >> at.x) & 1) == 1 ? vec4(240, 80, 100, 255) : vec4(50, 30, 70, 255)) / 255.0 + 0.001 * texture(heart, uv.xy);`,
            PAPER,
          ],
        ],
        unmet: [FROM_TEXTURE],
      },
    },
  },
  layouts: {
    problems: ["VUID-vkCmdDraw-None-09600"],
    attempts: {
      "copying in the general layout": {
        fromSolution: true,
        edits: [[/LAYOUT_TRANSFER_DST_OPTIMAL/g, "LAYOUT_GENERAL"]],
      },
      "giving up the texels": {
        fromSolution: true,
        edits: [["copyTarget, sampled", "{copyTarget.stage, copyTarget.access, VK_IMAGE_LAYOUT_UNDEFINED}, sampled"]],
        unmet: [NO_WARNING],
      },
      "leaving it to the helper": {
        edits: [
          [/vkCmdCopyBufferToImage.*/, ""],
          ["pgCreateImageView(image, format)", "pgCreateTexture(16, 16, texels.data())"],
        ],
        unmet: ["The program still makes the copy itself"],
      },
    },
  },
  "missing-barrier": {
    problems: ["SYNC-HAZARD-READ-AFTER-WRITE"],
    attempts: {
      "wider stages": {
        edits: [
          barrier(
            "PIPELINE_STAGE_2_TRANSFER_BIT",
            "ACCESS_2_MEMORY_WRITE_BIT",
            "PIPELINE_STAGE_2_VERTEX_INPUT_BIT",
            "ACCESS_2_MEMORY_READ_BIT",
          ),
        ],
      },
      "stages without accesses": {
        edits: [
          barrier(
            "PIPELINE_STAGE_2_ALL_COMMANDS_BIT",
            "ACCESS_2_NONE",
            "PIPELINE_STAGE_2_ALL_COMMANDS_BIT",
            "ACCESS_2_NONE",
          ),
        ],
        unmet: [VALID],
      },
      "holding back only the vertex shader": {
        edits: [
          barrier(
            "PIPELINE_STAGE_2_COPY_BIT",
            "ACCESS_2_TRANSFER_WRITE_BIT",
            "PIPELINE_STAGE_2_VERTEX_SHADER_BIT",
            "ACCESS_2_SHADER_READ_BIT",
          ),
        ],
        unmet: [VALID],
      },
      "waiting on the CPU": {
        edits: [before("vkCmdBeginRendering", "pgEndCommands(commandBuffer); pgBeginCommands(commandBuffer);")],
        unmet: ["It all stays in one submission"],
      },
      "painting on the CPU": {
        edits: [
          [/vkCmdCopyBuffer.*/, ""],
          before("VkBuffer vertices", "for (int i = 0; i < 3; i++) gray[i].color = paints[i];"),
        ],
        unmet: ["The copy is still there"],
      },
    },
  },
  "frames-in-flight": {
    problems: ["PG-in-flight"],
    attempts: {
      "three of each": { fromSolution: true, edits: [["FLIGHT = 2", "FLIGHT = 3", "setup/frames.hpp"]] },
      "waiting for the device in each frame": { edits: [IDLE_EACH_FRAME], unmet: [TWO_FRAMES] },
      "one slot": { edits: [["FLIGHT = 2", "FLIGHT = 1", "setup/frames.hpp"]], unmet: [TWO_FRAMES] },
      "a buffer for each frame, but always the first set": {
        fromSolution: true,
        edits: [["sets[frame->slot]", "sets[0]"]],
        unmet: [PICTURE, NO_WARNING],
      },
      "writing the uniforms only once": {
        edits: [before("std::memcpy", "if (glfwGetTime() == 0)")],
        unmet: [PICTURE],
      },
    },
  },
  compute: {
    problems: [],
    attempts: {
      "workgroups of 8 × 8, and the number worked out by hand": {
        edits: [
          [/= 10\b/g, "= 8", FRACTAL],
          ["gl_LocalInvocationID.xy", "gl_WorkGroupID.xy * 8 + gl_LocalInvocationID.xy", FRACTAL],
          ["Buffer, 1, 1, 1", "Buffer, 16, 16, 1"],
        ],
      },
      "rounding down": {
        fromSolution: true,
        edits: [[/\(size \+ 9\)/g, "size"]],
        unmet: [PICTURE, "There are about as many invocations as texels"],
      },
      "far too many workgroups": {
        fromSolution: true,
        edits: [[/\(size \+ 9\) \/ 10/g, "32"]],
        unmet: ["There are about as many invocations as texels"],
      },
      "the fragment shader does the work": {
        fromSolution: true,
        edits: [
          [
            /color = .*/,
            `vec2 z = vec2(0), c = 2.6 * (floor(uv.xy * 128.0) + 0.5) / 128.0 - vec2(2.0, 1.3);
            color = vec4(0, 0, 0, 1);
            for (int turn = 0; turn < 24; turn++) {
              z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;
              if (dot(z, z) > 4.0) { color.rgb = 0.5 - 0.5 * cos(float(turn) * vec3(0.16, 0.2, 0.36) + vec3(0.2, 0.6, 1.2)); break; }
            }`,
            SHOW,
          ],
        ],
        unmet: ["The picture comes from the dispatch"],
      },
    },
  },
  repair: {
    problems: [
      "VkWriteDescriptorSet-descriptorType-00337",
      "vkDestroyBuffer-buffer-00922",
      "vkDestroyCommandPool-commandPool-00041",
      "vkDestroyFence-fence-01120",
      "vkDestroyPipeline-pipeline-00765",
      "vkDestroySemaphore-semaphore-05149",
      "vkDestroySemaphore-semaphore-05149",
    ].map((rule) => `VUID-${rule}`),
    attempts: {
      "mending the block in the shader, and waiting for the queue": {
        edits: [
          ["ATTACHMENT_BIT);", "ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);"],
          before(
            "// Second pass",
            "imageBarrier(commands, shadowMap.handle, AS_DEPTH_ATTACHMENT, AS_TEXTURE, ALL_DEPTH);",
          ),
          before("// The sun's rays", "perspective[1][1] = -perspective[1][1];"),
          ["glm::vec3 toSun", "alignas(16) $&"],
          [/(vec3 toSun;)\s+(float seconds;)/, "$2 $1", "shaders/scene.glsl"],
          before("for (VkPipeline pipeline", "vkQueueWaitIdle(context.queue);"),
        ],
      },
      "leaving out the clean-up": {
        fromSolution: true,
        edits: [[/check\(vkDeviceWaitIdle.*/, "return 0;"]],
        unmet: [IN_FLIGHT],
      },
      "leaving out the shadow": {
        fromSolution: true,
        edits: [["drawMesh(commands, casting, lighthouse);", ""]],
        unmet: [PICTURE],
      },
      "waiting for the device in each frame": { fromSolution: true, edits: [IDLE_EACH_FRAME], unmet: [IN_FLIGHT] },
    },
  },
};
