// Rules that take a second thread, a secondary command buffer, or SPIR-V that no GLSL compiler writes.
import { expect, test } from "vitest";
import { prepare, runProject } from "@/engine/run";
import { ahead, renderer } from "./renderer";
import { rulesIn } from "./resources/support";

await prepare(renderer());

const rulesOf = (...edits) => rulesIn(runProject(renderer(...edits)));
const FINISHED = 'printf("%u';

test.each([
  ["", "0", "create();"],
  ["PG-host-synchronization", "VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT", "create();"],
  ["PG-host-synchronization", "0", "vkMergePipelineCaches(device, shared, 1, &cache);"],
])("[%s] a pipeline cache with the flags %s, while another thread does %s", (rules, flags, meanwhile) => {
  const control =
    "VkPhysicalDeviceVulkan13Features later = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES}; later.pipelineCreationCacheControl = VK_TRUE; deviceInfo.pNext = &later;";
  const threads = `cacheInfo.flags = ${flags}; VkPipelineCache shared; vkCreatePipelineCache(device, &cacheInfo, nullptr, &shared);
    auto create = [&] { VkPipeline made; vkCreateComputePipelines(device, shared, 1, &computeInfo, nullptr, &made); };
    std::thread other([&] { ${meanwhile} }); create(); other.join();`;
  expect(
    rulesOf(
      ["#include <stdio.h>", "#include <stdio.h>\n#include <thread>"],
      ahead("vkCreateDevice", control),
      ahead(FINISHED, threads),
    ),
  ).toBe(rules);
});

test.each([
  ["?06535", "0, 1", "2, parts"],
  ["?06536", "1, 0", "2, parts"],
  ["?06533", "0, 1", "1, parts); vkCmdExecuteCommands(cmd, 1, parts + 1"],
  ["?06534", "1, 0", "1, parts); vkCmdExecuteCommands(cmd, 1, parts + 1"],
  ["", "0, 0", "2, parts"],
])("[%s] secondaries that draw into the attachment or sample it (%s)", (rules, samples, executed) => {
  const recording = `
    VkDescriptorImageInfo attached = {sampler, target.view, VK_IMAGE_LAYOUT_GENERAL};
    writes[2].pImageInfo = &attached;
    vkUpdateDescriptorSets(device, 5, writes, 0, nullptr);
    VkPipeline blind;
    written.colorWriteMask = 0;
    vkCreateGraphicsPipelines(device, cache, 1, &graphicsInfo, nullptr, &blind);
    commandInfo.level = VK_COMMAND_BUFFER_LEVEL_SECONDARY;
    VkCommandBufferInheritanceInfo inherited = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO, nullptr, pass};
    VkCommandBufferBeginInfo inside = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO, nullptr, VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT, &inherited};
    VkCommandBuffer parts[2];
    int reads[] = {${samples}};
    for (int i = 0; i < 2; i++) {
        vkAllocateCommandBuffers(device, &commandInfo, &parts[i]);
        vkBeginCommandBuffer(parts[i], &inside);
        vkCmdBindPipeline(parts[i], VK_PIPELINE_BIND_POINT_GRAPHICS, reads[i] ? blind : graphics);
        vkCmdBindDescriptorSets(parts[i], VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, reads[i] ? &spare : &set, 1, &tintOffset);
        vkCmdBindVertexBuffers(parts[i], 0, 1, &vertices.buffer, &start);
        vkCmdDraw(parts[i], 3, 1, 0, 0);
        vkEndCommandBuffer(parts[i]);
    }
    vkCmdBeginRenderPass(cmd, &passBegin, VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
    vkCmdExecuteCommands(cmd, ${executed});
    return 0;`;
  const found = rulesOf(
    ["VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT |", "VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT |"],
    ["reference = {0, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL}", "reference = {0, VK_IMAGE_LAYOUT_GENERAL}"],
    ahead("vkCmdBeginRenderPass", recording),
  );
  expect(found.match(/\?\d+/g)?.join() ?? "").toBe(rules);
});

/** Changes the words of each module as it is loaded. `each` sees an instruction at `w`. */
const patching = (each) =>
  ahead(
    "fclose(file)",
    `uint32_t scalar = 0; for (uint32_t* w = words + 5; w < words + info.codeSize / 4; w += w[0] >> 16) { ${each} }`,
  );
const is = (opcode) => `(w[0] & 0xffff) == ${opcode}`;
const [OP_CONSTANT, OP_CONSTANT_COMPOSITE, OP_IMAGE_WRITE] = [43, 44, 99];
const ONE_COMPONENT = patching(
  `if (${is(OP_CONSTANT_COMPOSITE)} && w[0] >> 16 == 7) scalar = w[3]; if (${is(OP_IMAGE_WRITE)}) w[3] = scalar;`,
);

test("a texel with fewer components than the image's format", () => {
  expect(rulesOf(ONE_COMPONENT)).toBe("08795");
});

test("a texel with fewer components than the buffer's format", () => {
  const texels = `Buffer held = makeBuffer(256, VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT);
    VkBufferViewCreateInfo texelInfo = {VK_STRUCTURE_TYPE_BUFFER_VIEW_CREATE_INFO, nullptr, 0, held.buffer, VK_FORMAT_R8G8B8A8_UNORM, 0, 256};
    VkBufferView texels; vkCreateBufferView(device, &texelInfo, nullptr, &texels); writes[4].pTexelBufferView = &texels;`;
  expect(
    rulesOf(
      ONE_COMPONENT,
      ["5, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE", "5, VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER"],
      ["image2D stored", "imageBuffer stored"],
      ["stored, ivec2(at)", "stored, int(at.x)"],
      ahead("vkUpdateDescriptorSets(device, 5", texels),
    ),
  ).toBe("04469");
});

test.each([
  ["Clip", "00708 00710"],
  ["Cull", "00709 00710"],
])("nine elements in gl_%sDistance", (kind, rules) => {
  const longer = patching(`if (${is(OP_CONSTANT)} && w[3] == 7) w[3] = 9;`);
  expect(
    rulesOf(
      ahead("vkCreateDevice", `features.shader${kind}Distance = VK_TRUE;`),
      ["    uv = position", `    gl_${kind}Distance[6] = 1;\n    uv = position`],
      longer,
    ),
  ).toBe(rules);
});
