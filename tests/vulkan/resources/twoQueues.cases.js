const DRAWING = "STAGE(FRAGMENT_SHADER)";
const dependency = (kind, barrier) =>
  `auto one = ${barrier}; VkDependencyInfo d = {VK_STRUCTURE_TYPE_DEPENDENCY_INFO}; d.${kind.toLowerCase()}${kind ? "M" : "m"}emoryBarrierCount = 1; d.p${kind}MemoryBarriers = &one;`;
const MEMORY = dependency("", `INFO(VkMemoryBarrier2, MEMORY_BARRIER_2, ${DRAWING}, 0, ${DRAWING}, 0)`);
const ofBuffer = (families) =>
  dependency(
    "Buffer",
    `INFO(VkBufferMemoryBarrier2, BUFFER_MEMORY_BARRIER_2, ${DRAWING}, 0, ${DRAWING}, 0, ${families}, a, 0, 4)`,
  );
const BARRIER_2 = "vkCmdPipelineBarrier2(other, &d);";
const NO_BARRIERS = "0, nullptr, 0, nullptr, 0, nullptr";
const SIGNALED =
  "auto made = INFO(VkSemaphoreCreateInfo, SEMAPHORE_CREATE_INFO, 0); VkSemaphore s; vkCreateSemaphore(device, &made, nullptr, &s); auto signal = INFO(VkSubmitInfo, SUBMIT_INFO, 0, nullptr, nullptr, 0, nullptr, 1, &s); vkQueueSubmit(queueOf(0), 1, &signal, VK_NULL_HANDLE);";
const FILL = "vkCmdFillBuffer(other, a, 0, 256, 1);";
const READ = "VkBufferCopy all = {0, 0, 256}; vkCmdCopyBuffer(own, a, b, 1, &all);";
const BOTH = "submit(1, other); submit(0, own);";
const SUBMIT_2 =
  "vkEndCommandBuffer(own); auto listed = INFO(VkCommandBufferSubmitInfo, COMMAND_BUFFER_SUBMIT_INFO, own); auto batch = INFO(VkSubmitInfo2, SUBMIT_INFO_2, 0, 0, nullptr, 1, &listed); vkQueueSubmit2(queueOf(0), 1, &batch, VK_NULL_HANDLE);";
const SET_ON_BOTH =
  "vkCmdSetEvent(other, event, STAGE(TRANSFER)); vkCmdSetEvent(own, event, STAGE(TRANSFER)); submit(1, other, false);";
const both = (format, aspect, offset) =>
  `VkImage i = image(other, VK_FORMAT_${format}, ${aspect}), j = image(other, VK_FORMAT_${format}, ${aspect}); VkBufferImageCopy r = {${offset}, 0, 0, {${aspect}, 0, 0, 1}, {}, {4, 4, 1}}; vkCmdCopyBufferToImage(other, a, i, VK_IMAGE_LAYOUT_GENERAL, 1, &r); vkCmdCopyImageToBuffer(other, j, VK_IMAGE_LAYOUT_GENERAL, b, 1, &r);`;
const DEPTH = "image(other, VK_FORMAT_D32_SFLOAT, 2, VK_SAMPLE_COUNT_4_BIT), VK_IMAGE_LAYOUT_GENERAL";

export const CASES = [
  ["", `vkCmdPipelineBarrier(other, STAGE(ALL_COMMANDS), STAGE(TRANSFER) | STAGE(HOST), 0, ${NO_BARRIERS});`],
  ["06461 06462", `vkCmdPipelineBarrier(other, ${DRAWING}, STAGE(COMPUTE_SHADER), 0, ${NO_BARRIERS});`],
  ["09673 09674", `${MEMORY} ${BARRIER_2}`],
  ["09675 09676", `${ofBuffer("1, 1")} ${BARRIER_2}`],
  ["09675", `${ofBuffer("1, 0")} ${BARRIER_2}`],
  ["09676", `${ofBuffer("0, 1")} ${BARRIER_2}`],
  ["09096 10387", `${ofBuffer("1, 2")} vkCmdPipelineBarrier2(own, &d);`],
  ["06457 06458", `vkCmdSetEvent(other, event, ${DRAWING}); vkCmdResetEvent(other, event, ${DRAWING});`],
  ["06459 06460", `vkCmdWaitEvents(other, 1, &event, ${DRAWING}, ${DRAWING}, ${NO_BARRIERS});`],
  ["03827 03828 03842 03843", `${MEMORY} vkCmdSetEvent2(other, event, &d); vkCmdWaitEvents2(other, 1, &event, &d);`],
  [
    "00066",
    `${SIGNALED} VkPipelineStageFlags at = ${DRAWING}; auto wait = INFO(VkSubmitInfo, SUBMIT_INFO, 1, &s, &at); vkQueueSubmit(queueOf(1), 1, &wait, VK_NULL_HANDLE);`,
  ],
  [
    "03869 03870",
    `${SIGNALED} auto at = INFO(VkSemaphoreSubmitInfo, SEMAPHORE_SUBMIT_INFO, s, 0, ${DRAWING}); auto batch = INFO(VkSubmitInfo2, SUBMIT_INFO_2, 0, 1, &at, 0, nullptr, 1, &at); vkQueueSubmit2(queueOf(1), 1, &batch, VK_NULL_HANDLE);`,
  ],
  ["", `${FILL} handOver(other, a); handOver(own, a); ${READ} ${BOTH}`],
  ["?02808", `${FILL} ${READ} ${BOTH}`],
  ["?02808", `${FILL} handOver(other, a); ${READ} ${BOTH}`],
  ["", `${FILL} vkCmdFillBuffer(own, a, 0, 256, 2); ${BOTH} own = begin(0); ${READ} submit(0, own);`],
  ["02207", `${FILL} handOver(own, a); ${READ} ${BOTH}`],
  ["02207", `handOver(other, a, 128); handOver(own, a); ${BOTH}`],
  ["03879", `handOver(own, a); ${SUBMIT_2}`],
  ["?10911", `handOver(other, a); ${FILL} handOver(own, a); ${BOTH}`],
  ["?10910", `handOver(other, a); ${FILL} handOver(own, a); submit(1, other); ${SUBMIT_2}`],
  ["?00065", `${SET_ON_BOTH} submit(0, own);`],
  ["?03867", `${SET_ON_BOTH} ${SUBMIT_2}`],
  ["", both("R8_UNORM", 1, 4)],
  ["07737 07746", both("R8_UNORM", 1, 2)],
  ["07739 10216 11779 11791", both("D32_SFLOAT", 2, 0)],
  ["07739 10216 11781 11793", both("S8_UINT", 4, 0)],
  [
    "12449",
    `VkImageCopy r = {{2, 0, 0, 1}, {}, {2, 0, 0, 1}, {}, {4, 4, 1}}; vkCmdCopyImage(other, ${DEPTH}, ${DEPTH}, 1, &r);`,
  ],
];
