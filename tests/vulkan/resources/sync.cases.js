const bufferBarrier = (of, offset, size, families = "IGNORED, IGNORED", access = 0) =>
  `auto b = INFO(VkBufferMemoryBarrier, BUFFER_MEMORY_BARRIER, ${access}, 0, ${families}, ${of}, ${offset}, ${size}); vkCmdPipelineBarrier(cmd, STAGE(TRANSFER), STAGE(TRANSFER), 0, 0, nullptr, 1, &b, 0, nullptr);`;
const barrier2 = (masks) =>
  `{ auto b = INFO(VkMemoryBarrier2, MEMORY_BARRIER_2, ${masks}); auto info = INFO(VkDependencyInfo, DEPENDENCY_INFO, 0, 1, &b); vkCmdPipelineBarrier2(cmd, &info); }`;
const resubmit = (list, count = 1) =>
  `VkCommandBuffer list[] = {${list}}; auto info = INFO(VkSubmitInfo, SUBMIT_INFO, 0, nullptr, nullptr, ${count}, list); vkQueueSubmit(queue, 1, &info, nullptr);`;
const submit2 = (wait, signal, done = "nullptr") =>
  `{ auto w = INFO(VkSemaphoreSubmitInfo, SEMAPHORE_SUBMIT_INFO, s, ${wait ?? 0}, STAGE(ALL_COMMANDS)), g = w; g.value = ${signal ?? 0}; auto info = INFO(VkSubmitInfo2, SUBMIT_INFO_2, 0, ${+(wait !== null)}, &w, 0, nullptr, ${+(signal !== null)}, &g); vkQueueSubmit2(queue, 1, &info, ${done}); }`;
const hostSignal = (value) =>
  `{ auto info = INFO(VkSemaphoreSignalInfo, SEMAPHORE_SIGNAL_INFO, s, ${value}); vkSignalSemaphore(device, &info); }`;
const hostWait = (value, timeout = 0) =>
  `uint64_t value = ${value}; auto wait = INFO(VkSemaphoreWaitInfo, SEMAPHORE_WAIT_INFO, 0, 1, &s, &value); vkWaitSemaphores(device, &wait, ${timeout});`;
const waitEvent = (from, to = "STAGE(TRANSFER)") =>
  `auto m = INFO(VkMemoryBarrier, MEMORY_BARRIER, ACCESS(MEMORY_WRITE), ACCESS(MEMORY_READ)); vkCmdWaitEvents(cmd, 1, &e, ${from}, ${to}, 1, &m, 0, nullptr, 0, nullptr);`;

const BINARY = "VkSemaphore s = semaphore();";
const TIMELINE = "VkSemaphore s = semaphore(VK_SEMAPHORE_TYPE_TIMELINE, 5);";
const AB = "VkBuffer a = buffer(), b = buffer();";
const FILL = `${AB} vkCmdFillBuffer(cmd, a, 0, 128, 0);`;
const WAIT = "vkWaitForFences(device, 1, &f, VK_TRUE, UINT64_MAX);";
const RENDERING =
  "VkRenderingInfo rendering = {VK_STRUCTURE_TYPE_RENDERING_INFO, nullptr, 0, {{}, {4, 4}}, 1}; vkCmdBeginRendering(cmd, &rendering);";
const uploadAt = (x) =>
  `{ VkBufferImageCopy r = {0, 0, 0, FIRST, {${x}}, {2, 2, 1}}; vkCmdCopyBufferToImage(cmd, buffer(), i, GENERAL, 1, &r); }`;
const inLayout = (name, format = "DS", aspects = 6) =>
  `transition(image(imageInfo(${format})), NONE, LAYOUT(${name}_OPTIMAL), {${aspects}, 0, 1, 0, 1});`;
const withImage = (change) =>
  `auto b = imageBarrier(image(), NONE, GENERAL); ${change}; vkCmdPipelineBarrier(cmd, STAGE(TRANSFER), STAGE(TRANSFER), 0, 0, nullptr, 0, nullptr, 1, &b);`;
const misplaced = (...accesses) =>
  barrier2(`STAGE(TOP_OF_PIPE), ${accesses.map((name) => `VK_ACCESS_2_${name}_BIT`).join(" | ")}, 0, 0`);
const PIXELS = "STAGE(FRAGMENT_SHADER)";
/** Inside a render pass without attachments, whose subpass may depend on itself. */
const inPass = (dependencies, stages = PIXELS) =>
  `VkSubpassDescription subpass = {}; VkSubpassDependency self = {0, 0, ${stages}, ${stages}, 0, 0, VK_DEPENDENCY_BY_REGION_BIT}; auto passInfo = INFO(VkRenderPassCreateInfo, RENDER_PASS_CREATE_INFO, 0, 0, nullptr, 1, &subpass, ${dependencies}, &self); VkRenderPass pass; vkCreateRenderPass(device, &passInfo, nullptr, &pass); auto target = INFO(VkFramebufferCreateInfo, FRAMEBUFFER_CREATE_INFO, 0, pass, 0, nullptr, 4, 4, 1); VkFramebuffer framebuffer; vkCreateFramebuffer(device, &target, nullptr, &framebuffer); auto start = INFO(VkRenderPassBeginInfo, RENDER_PASS_BEGIN_INFO, pass, framebuffer, {{}, {4, 4}}); vkCmdBeginRenderPass(cmd, &start, VK_SUBPASS_CONTENTS_INLINE);`;
const byRegion = (from, to, lists = "0, nullptr, 0, nullptr") =>
  `vkCmdPipelineBarrier(cmd, ${from}, ${to}, VK_DEPENDENCY_BY_REGION_BIT, 0, nullptr, ${lists});`;
const DEPENDENCY =
  "auto m = INFO(VkMemoryBarrier2, MEMORY_BARRIER_2, STAGE(TRANSFER), 0, STAGE(TRANSFER), 0); auto d = INFO(VkDependencyInfo, DEPENDENCY_INFO, 0, 1, &m); VkEvent e = event();";
const submitBuffer2 = (buffer) =>
  `auto one = INFO(VkCommandBufferSubmitInfo, COMMAND_BUFFER_SUBMIT_INFO, ${buffer}); auto info = INFO(VkSubmitInfo2, SUBMIT_INFO_2, 0, 0, nullptr, 1, &one); vkQueueSubmit2(queue, 1, &info, nullptr);`;
const withValues = (waits, signals) =>
  `${TIMELINE} uint64_t value = 9; auto values = INFO(VkTimelineSemaphoreSubmitInfo, TIMELINE_SEMAPHORE_SUBMIT_INFO, ${waits}, &value, ${signals}, &value);`;

const SET = "VkEvent e = event(); vkCmdSetEvent(cmd, e, STAGE(TRANSFER));";
const WAIT_2 = "vkCmdWaitEvents2(cmd, 1, &e, &d);";
const AWAITED = `${SET} ${waitEvent("STAGE(TRANSFER)")}`;
const AWAITED_2 = `${DEPENDENCY} vkCmdSetEvent2(cmd, e, &d); ${WAIT_2}`;
const reset = (stage, generation = "") => `vkCmdResetEvent${generation}(cmd, e, STAGE(${stage}));`;

export const CASES = [
  [
    "04858 04859 dstAccessMask-parameter srcAccessMask-parameter",
    barrier2("STAGE(TRANSFER), 0x800000000, STAGE(TRANSFER), 0x1000000000"),
  ],
  ["01158", `VkEvent e = event(); ${waitEvent("STAGE(TRANSFER)")} submit();`],
  ["01158 09543", `VkEvent e = event(); ${waitEvent("STAGE(HOST)")} submit(); vkSetEvent(device, e);`],
  ["03821", `${AWAITED} submit(); vkResetEvent(device, e);`],
  ["03822", `${AWAITED_2} submit(); vkResetEvent(device, e);`],
  ["", `${AWAITED} finish(); vkResetEvent(device, e);`],
  ["03834", `${AWAITED} ${reset("COMPUTE_SHADER")}`],
  ["03835", `${AWAITED_2} ${reset("COMPUTE_SHADER")}`],
  ["03831", `${AWAITED} ${reset("COMPUTE_SHADER", 2)}`],
  ["03832", `${AWAITED_2} ${reset("COMPUTE_SHADER", 2)}`],
  ["", `${AWAITED} ${reset("TRANSFER")}`],
  ["", `${AWAITED} barrier(STAGE(TRANSFER), 0, STAGE(COMPUTE_SHADER), 0); ${reset("COMPUTE_SHADER")}`],
  ["03839", `${DEPENDENCY} vkSetEvent(device, e); ${WAIT_2} finish();`],
  ["03840", `${DEPENDENCY} m.srcStageMask = STAGE(HOST); ${WAIT_2} submit();`],
  ["", `${DEPENDENCY} m.srcStageMask = STAGE(HOST); vkSetEvent(device, e); ${WAIT_2} finish();`],
  ["03841", `${DEPENDENCY} ${WAIT_2} submit();`],
  ["10788", `${DEPENDENCY} vkCmdSetEvent2(cmd, e, &d); m.dstStageMask = STAGE(COMPUTE_SHADER); ${WAIT_2} finish();`],
  ["09095 09096 10388", bufferBarrier("buffer()", 0, 4, "1, 2")],
  ["03937", "// 1.0\nbarrier(0, 0, STAGE(TRANSFER), 0);"],
  ["", "barrier(0, 0, STAGE(TRANSFER), 0);"],
  ["04090 04091", "barrier(STAGE(GEOMETRY_SHADER), 0, STAGE(TESSELLATION_CONTROL_SHADER), 0);"],
  ["02815 02816", "barrier(STAGE(TOP_OF_PIPE), ACCESS(SHADER_WRITE), STAGE(TRANSFER), ACCESS(SHADER_READ));"],
  ["02815", "barrier(STAGE(ALL_COMMANDS), ACCESS(HOST_WRITE), STAGE(HOST), ACCESS(HOST_READ));"],
  [
    "",
    "barrier(STAGE(TOP_OF_PIPE), ACCESS(MEMORY_WRITE), STAGE(ALL_GRAPHICS), ACCESS(INDEX_READ) | ACCESS(UNIFORM_READ));",
  ],
  ["02817", bufferBarrier("buffer()", 0, 4, "IGNORED, IGNORED", "ACCESS(SHADER_WRITE)")],
  ["01187", bufferBarrier("buffer()", 256, "VK_WHOLE_SIZE")],
  ["01188", bufferBarrier("buffer()", 0, 0)],
  ["01189", bufferBarrier("buffer()", 4, 256)],
  ["01931", bufferBarrier("unbound(bufferInfo())", 0, 4)],
  ["09096", bufferBarrier("buffer()", 0, 4, "0, 3")],
  ["", bufferBarrier("buffer()", 0, 4, "0, 0")],
  ["03848", `// 1.0\n${barrier2("STAGE(TRANSFER), 0, STAGE(TRANSFER), 0")}`],
  [
    "03915 03903",
    barrier2("STAGE(COMPUTE_SHADER), ACCESS(TRANSFER_WRITE), STAGE(VERTEX_SHADER), ACCESS(INPUT_ATTACHMENT_READ)"),
  ],
  ["03901", barrier2("0, 0, VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT, ACCESS(INDEX_READ)")],
  ["03929", barrier2("STAGE(GEOMETRY_SHADER), 0, 0, 0")],
  ["09553 09556", `${RENDERING} barrier(STAGE(TRANSFER), 0, STAGE(FRAGMENT_SHADER), 0);`],
  [
    "09553 09586 07891",
    `${RENDERING} barrier(STAGE(FRAGMENT_SHADER), ACCESS(SHADER_WRITE), STAGE(FRAGMENT_SHADER), 0);`,
  ],
  ["09553 09554 09556 01181", `${RENDERING} ready();`],
  ["01197", "transition(ready(), SRC, DST);"],
  ["09600", "VkImage i = ready(); submit(); transition(i, SRC, DST); submit();"],
  ["", "transition(transition(ready(), SRC, SRC), GENERAL, DST);"],
  ["01198", "transition(ready(), GENERAL, NONE);"],
  ["01932", "transition(unbound(imageInfo()), NONE, GENERAL);"],
  ["01208", "transition(image(), NONE, LAYOUT(COLOR_ATTACHMENT_OPTIMAL));"],
  ["01211", "transition(image(), NONE, LAYOUT(SHADER_READ_ONLY_OPTIMAL));"],
  ["01213", "transition(image(imageInfo(RGBA, 1)), NONE, DST);"],
  ["07794", "// 1.0\ntransition(image(imageInfo(RGBA, USAGE(SAMPLED))), NONE, LAYOUT(READ_ONLY_OPTIMAL));"],
  [
    "",
    "transition(transition(image(imageInfo(RGBA, 7)), NONE, LAYOUT(READ_ONLY_OPTIMAL)), LAYOUT(SHADER_READ_ONLY_OPTIMAL), SRC);",
  ],
  ["01724 01725", "transition(image(), NONE, GENERAL, {1, 0, 2, 0, 2});"],
  ["09241 09601", "transition(image(), NONE, GENERAL, {2, 0, 1, 0, 1});"],
  ["10749 09601", "transition(image(imageInfo(D32)), NONE, GENERAL);"],
  ["03320", "transition(image(imageInfo(DS)), NONE, GENERAL, {2, 0, 1, 0, 1});"],
  [
    "08703",
    "transition(image(imageInfo(DS, USAGE(DEPTH_STENCIL_ATTACHMENT))), NONE, LAYOUT(DEPTH_ATTACHMENT_OPTIMAL), {6, 0, 1, 0, 1});",
  ],
  ["00004", "VkImage i = ready(imageInfo(RGBA, TRANSFER, 2)); transition(i, GENERAL, SRC, {1, 1, 1, 0, 1}); clear(i);"],
  ["09600", "clear(image()); submit();"],
  ["", "clear(image());"],
  [
    "commandBuffer-recording",
    "VkImage i = image(); vkEndCommandBuffer(cmd); transition(i, NONE, GENERAL); submit(); clear(i); submit();",
  ],
  [
    "00047",
    `${FILL} VkCommandBuffer first = submit(); vkFreeCommandBuffers(device, pool, 1, &first); copy(a, b); submit();`,
  ],
  ["00063", "submit(fence(VK_FENCE_CREATE_SIGNALED_BIT));"],
  ["00064", "VkFence f = fence(); submit(f); submit(f);"],
  ["01123", "VkFence f = fence(); submit(f); vkResetFences(device, 1, &f);"],
  ["01120", "VkFence f = fence(); submit(f); vkDestroyFence(device, f, nullptr);"],
  ["", `VkFence f = fence(); VkCommandBuffer first = submit(); submit(f); ${WAIT} vkResetCommandBuffer(first, 0);`],
  [
    "00045",
    `VkFence f = fence(); submit(f); VkCommandBuffer later = submit(); ${WAIT} vkResetCommandBuffer(later, 0);`,
  ],
  ["00071", resubmit("submit()")],
  ["00071", `vkEndCommandBuffer(cmd); ${resubmit("cmd, cmd", 2)}`],
  ["", `begin(VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT); vkEndCommandBuffer(cmd); ${resubmit("cmd, cmd", 2)}`],
  ["00067", `${BINARY} submit(nullptr, nullptr, s); submit(nullptr, nullptr, s);`],
  ["03238", `${BINARY} submit(nullptr, s);`],
  ["", `${BINARY} submit(nullptr, nullptr, s); submit(nullptr, s, s); submit(nullptr, s);`],
  ["05149", `${BINARY} submit(nullptr, nullptr, s); vkDestroySemaphore(device, s, nullptr);`],
  ["00078", `${BINARY} submit(nullptr, nullptr, s); submit(nullptr, s, nullptr, STAGE(HOST));`],
  ["03252", `// 1.0\n${TIMELINE}`],
  ["03279", "semaphore(VK_SEMAPHORE_TYPE_BINARY, 1);"],
  ["03239 03242", `${TIMELINE} submit(nullptr, nullptr, s);`],
  ["03242", `${TIMELINE} submitValues(nullptr, 0, s, 5);`],
  [
    "",
    `${TIMELINE} submitValues(s, 6, s, UINT64_MAX - 1); ${hostSignal(6)} submitValues(nullptr, 0, s, UINT64_MAX); finish();`,
  ],
  ["03258", `${TIMELINE} ${hostSignal(5)}`],
  ["03259", `${TIMELINE} submitValues(s, 6, s, 7); ${hostSignal(8)}`],
  ["03257", `${BINARY} ${hostSignal(1)}`],
  ["03256", `${BINARY} ${hostWait(0)}`],
  ["03255", `${BINARY} uint64_t value; vkGetSemaphoreCounterValue(device, s, &value);`],
  ["03866", `// 1.0\n${BINARY} ${submit2(null, 0)}`],
  ["03873", `${BINARY} ${submit2(0, null)}`],
  ["03868", `${BINARY} ${submit2(null, 0)} ${submit2(null, 0)}`],
  ["03888", `${BINARY} ${submit2(null, 0).replace("g.value", "g.deviceIndex = 1; g.value")}`],
  [
    "03891",
    "begin(); vkEndCommandBuffer(cmd); auto one = INFO(VkCommandBufferSubmitInfo, COMMAND_BUFFER_SUBMIT_INFO, cmd, 2); auto info = INFO(VkSubmitInfo2, SUBMIT_INFO_2, 0, 0, nullptr, 1, &one); vkQueueSubmit2(queue, 1, &info, nullptr);",
  ],
  ["03881", `${TIMELINE} ${submit2(7, 6)}`],
  ["03882", `${TIMELINE} ${submit2(null, 4)}`],
  ["04894", `${BINARY} ${submit2(null, null, "fence(1)")}`],
  ["03941", "vkSetEvent(device, event(VK_EVENT_CREATE_DEVICE_ONLY_BIT));"],
  ["01149", "vkCmdSetEvent(cmd, event(), STAGE(HOST));"],
  [
    "01145",
    "VkEvent e = event(); vkCmdSetEvent(cmd, e, STAGE(TRANSFER)); submit(); vkDestroyEvent(device, e, nullptr);",
  ],
  [
    "01158",
    `VkEvent e = event(); vkCmdSetEvent(cmd, e, STAGE(TRANSFER)); ${waitEvent("STAGE(COMPUTE_SHADER)")} submit();`,
  ],
  [
    "",
    `${FILL} VkEvent e = event(); vkCmdSetEvent(cmd, e, STAGE(TRANSFER)); ${waitEvent("STAGE(TRANSFER)")} copy(a, b); submit();`,
  ],
  [
    "READ-AFTER-WRITE",
    `VkEvent e = event(); vkCmdSetEvent(cmd, e, STAGE(TRANSFER)); ${FILL} ${waitEvent("STAGE(TRANSFER)")} copy(a, b); submit();`,
  ],
  ["READ-AFTER-WRITE", `${FILL} copy(a, b);`],
  ["", `${FILL} copy(a, b, 128, 128);`],
  ["WRITE-AFTER-WRITE", `${FILL} copy(b, a);`],
  ["WRITE-AFTER-READ", `${AB} copy(a, b); vkCmdFillBuffer(cmd, a, 0, 4, 0);`],
  ["", `${AB} copy(a, b); barrier(STAGE(TRANSFER), 0, STAGE(TRANSFER), 0); vkCmdFillBuffer(cmd, a, 0, 4, 0);`],
  ["READ-AFTER-WRITE", `${FILL} barrier(STAGE(TRANSFER), 0, STAGE(TRANSFER), ACCESS(TRANSFER_READ)); copy(a, b);`],
  [
    "",
    `${FILL} barrier(STAGE(TRANSFER), ACCESS(TRANSFER_WRITE), STAGE(COMPUTE_SHADER), 0); barrier(STAGE(COMPUTE_SHADER), 0, STAGE(TRANSFER), ACCESS(TRANSFER_READ)); copy(a, b);`,
  ],
  [
    "READ-AFTER-WRITE",
    `${FILL} ${barrier2("VK_PIPELINE_STAGE_2_COPY_BIT, ACCESS(TRANSFER_WRITE), STAGE(TRANSFER), ACCESS(TRANSFER_READ)")} copy(a, b);`,
  ],
  ["READ-AFTER-WRITE", `${FILL} submit(); copy(a, b); submit();`],
  ["", `${FILL} finish(); copy(a, b); submit();`],
  ["", `${FILL} ${BINARY} submit(nullptr, nullptr, s); copy(a, b); submit(nullptr, s, nullptr, STAGE(TRANSFER));`],
  [
    "READ-AFTER-WRITE",
    `${FILL} ${BINARY} submit(nullptr, nullptr, s); copy(a, b); submit(nullptr, s, nullptr, STAGE(COMPUTE_SHADER));`,
  ],
  [
    "WRITE-AFTER-WRITE",
    `${FILL} VkBuffer alias = unbound(bufferInfo()); vkBindBufferMemory(device, alias, lastMemory, 0); copy(a, b, 4, 200); vkCmdFillBuffer(cmd, alias, 0, 4, 0);`,
  ],
  ["", `VkImage i = ready(); ${uploadAt(0)} ${uploadAt(2)}`],
  ["WRITE-AFTER-WRITE", `VkImage i = ready(); ${uploadAt(0)} ${uploadAt(1)}`],
  [
    "WRITE-AFTER-WRITE",
    "VkImage i = ready(); clear(i); auto b = imageBarrier(i, GENERAL, SRC); vkCmdPipelineBarrier(cmd, STAGE(TOP_OF_PIPE), STAGE(TRANSFER), 0, 0, nullptr, 0, nullptr, 1, &b);",
  ],
  ["04092 srcStageMask-parameter", "barrier(VK_PIPELINE_STAGE_CONDITIONAL_RENDERING_BIT_EXT, 0, STAGE(TRANSFER), 0);"],
  ["02819 02820", withImage("b.srcAccessMask = b.dstAccessMask = ACCESS(SHADER_READ)")],
  ["09117 09118 10388", withImage("b.srcQueueFamilyIndex = 2; b.dstQueueFamilyIndex = 3")],
  ["01186", "vkCmdPipelineBarrier(cmd, 1, 1, VK_DEPENDENCY_VIEW_LOCAL_BIT, 0, nullptr, 0, nullptr, 0, nullptr);"],
  ["03930", barrier2("STAGE(TESSELLATION_EVALUATION_SHADER), 0, 0, 0")],
  [
    "03900 03902 03904 03905 03906",
    misplaced(
      "INDIRECT_COMMAND_READ",
      "VERTEX_ATTRIBUTE_READ",
      "UNIFORM_READ",
      "SHADER_SAMPLED_READ",
      "SHADER_STORAGE_READ",
    ),
  ],
  [
    "03907 07454 03909 03910 03911",
    misplaced("SHADER_STORAGE_WRITE", "SHADER_READ", "SHADER_WRITE", "COLOR_ATTACHMENT_READ", "COLOR_ATTACHMENT_WRITE"),
  ],
  [
    "03912 03913 03914 03916 03917",
    misplaced(
      "DEPTH_STENCIL_ATTACHMENT_READ",
      "DEPTH_STENCIL_ATTACHMENT_WRITE",
      "TRANSFER_READ",
      "HOST_READ",
      "HOST_WRITE",
    ),
  ],
  ["01486 01488", "transition(image(), NONE, GENERAL, {1, 1, ~0u, 1, ~0u});"],
  ["10750 09601", "transition(image(imageInfo(VK_FORMAT_S8_UINT)), NONE, GENERAL);"],
  ["01209", inLayout("DEPTH_STENCIL_ATTACHMENT")],
  ["01210", inLayout("DEPTH_STENCIL_READ_ONLY")],
  ["01658", inLayout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT")],
  ["01659", inLayout("DEPTH_ATTACHMENT_STENCIL_READ_ONLY")],
  ["04065", inLayout("DEPTH_READ_ONLY", "D32", 2)],
  ["04066", inLayout("DEPTH_ATTACHMENT", "D32", 2)],
  ["04067 08702", inLayout("STENCIL_READ_ONLY")],
  ["04068 08702", inLayout("STENCIL_ATTACHMENT")],
  ["03938", inLayout("ATTACHMENT")],
  ["03939", inLayout("READ_ONLY")],
  ["01212", "transition(image(imageInfo(RGBA, 2)), NONE, SRC);"],
  ["", `${inPass(1)} ${byRegion(PIXELS, PIXELS)}`],
  ["07889", `${inPass(0)} ${byRegion(PIXELS, PIXELS)}`],
  ["07889 07890", `${inPass(1)} ${byRegion(PIXELS, "STAGE(VERTEX_SHADER)")}`],
  ["07889 07892", `${inPass(1)} ${byRegion("STAGE(COMPUTE_SHADER)", PIXELS)}`],
  [
    "01178",
    `auto b = INFO(VkBufferMemoryBarrier, BUFFER_MEMORY_BARRIER, 0, 0, 0, 0, buffer(), 0, 4); ${inPass(1)} ${byRegion(PIXELS, PIXELS, "1, &b, 0, nullptr")}`,
  ],
  [
    "04073",
    `auto b = imageBarrier(ready(), GENERAL, GENERAL); b.srcAccessMask = b.dstAccessMask = 0; ${inPass(1)} ${byRegion(PIXELS, PIXELS, "0, nullptr, 1, &b")}`,
  ],
  [
    "03823 03940",
    "VkEvent e = event(VK_EVENT_CREATE_DEVICE_ONLY_BIT); vkResetEvent(device, e); vkGetEventStatus(device, e);",
  ],
  ["01153 03830", "vkCmdResetEvent(cmd, event(), STAGE(HOST)); vkCmdResetEvent2(cmd, event(), STAGE(HOST));"],
  [
    "03824 03829 03836",
    `// 1.0\n${DEPENDENCY} vkCmdSetEvent2(cmd, e, &d); vkCmdWaitEvents2(cmd, 1, &e, &d); vkCmdResetEvent2(cmd, event(), STAGE(TRANSFER));`,
  ],
  [
    "03825 09391 09392",
    `${DEPENDENCY} d.dependencyFlags = 1; m.srcStageMask = m.dstStageMask = STAGE(HOST); vkCmdSetEvent2(cmd, e, &d);`,
  ],
  ["03837", `${DEPENDENCY} vkCmdSetEvent(cmd, e, STAGE(TRANSFER)); vkCmdWaitEvents2(cmd, 1, &e, &d); submit();`],
  ["03847", `${DEPENDENCY} vkCmdSetEvent2(cmd, e, &d); { ${waitEvent("STAGE(TRANSFER)")} } submit();`],
  ["07308", `VkEvent e = event(); ${inPass(1)} ${waitEvent("STAGE(HOST)", PIXELS)}`],
  ["03240", `${withValues(0, 0)} submit(nullptr, s, nullptr, 1, &values);`],
  ["03241 03242", `${withValues(0, 0)} submit(nullptr, nullptr, s, 1, &values);`],
  ["03874", submitBuffer2("cmd")],
  ["03875", submitBuffer2("submit()")],
  ["04895", `${BINARY} VkFence f = fence(); submit(f); ${submit2(null, null, "f")}`],
];

/** A real driver would hang in these. */
export const ENDLESS = [
  `VkFence f = fence(); ${WAIT}`,
  `VkFence f = fence(1); vkResetFences(device, 1, &f); ${WAIT}`,
  `${TIMELINE} ${hostWait(6, "UINT64_MAX")}`,
  `${TIMELINE} submitValues(s, 6, nullptr, 0); vkDeviceWaitIdle(device);`,
  `${TIMELINE} VkFence f = fence(); submitValues(s, 6, nullptr, 0); submit(f); ${WAIT}`,
  `VkEvent e = event(); ${waitEvent("0")} submit();`,
];
