// What the cases of two queue families start from: `own` records for family 0, and `other` for family 1.
#define INFO(Type, NAME, ...) Type{VK_STRUCTURE_TYPE_##NAME, nullptr, __VA_ARGS__}
#define STAGE(NAME) VK_PIPELINE_STAGE_##NAME##_BIT

VkCommandBuffer begin(uint32_t family) {
    VkCommandBuffer made = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY, family);
    auto info = INFO(VkCommandBufferBeginInfo, COMMAND_BUFFER_BEGIN_INFO, 0);
    vkBeginCommandBuffer(made, &info);
    return made;
}

VkQueue queueOf(uint32_t family) {
    VkQueue queue;
    vkGetDeviceQueue(device, family, 0, &queue);
    return queue;
}

void submit(uint32_t family, VkCommandBuffer cmd, bool waits = true) {
    vkEndCommandBuffer(cmd);
    auto info = INFO(VkSubmitInfo, SUBMIT_INFO, 0, nullptr, nullptr, 1, &cmd);
    vkQueueSubmit(queueOf(family), 1, &info, VK_NULL_HANDLE);
    if (waits) vkQueueWaitIdle(queueOf(family));
}

VkImage image(VkCommandBuffer cmd, VkFormat format, VkImageAspectFlags aspects, VkSampleCountFlagBits samples = VK_SAMPLE_COUNT_1_BIT) {
    auto info = INFO(VkImageCreateInfo, IMAGE_CREATE_INFO, 0, VK_IMAGE_TYPE_2D, format, {4, 4, 1}, 1, 1, samples, VK_IMAGE_TILING_OPTIMAL, 3);
    VkImage made;
    vkCreateImage(device, &info, nullptr, &made);
    auto size = INFO(VkMemoryAllocateInfo, MEMORY_ALLOCATE_INFO, 1 << 16, 0);
    VkDeviceMemory memory;
    vkAllocateMemory(device, &size, nullptr, &memory);
    vkBindImageMemory(device, made, memory, 0);
    auto change = INFO(VkImageMemoryBarrier, IMAGE_MEMORY_BARRIER, 0, VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
                       VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_GENERAL, 0, 0, made, {aspects, 0, 1, 0, 1});
    vkCmdPipelineBarrier(cmd, STAGE(TRANSFER), STAGE(TRANSFER), 0, 0, nullptr, 0, nullptr, 1, &change);
    return made;
}

void handOver(VkCommandBuffer cmd, VkBuffer buffer, VkDeviceSize size = VK_WHOLE_SIZE) {
    auto barrier = INFO(VkBufferMemoryBarrier, BUFFER_MEMORY_BARRIER, VK_ACCESS_TRANSFER_WRITE_BIT,
                        VK_ACCESS_TRANSFER_READ_BIT | VK_ACCESS_TRANSFER_WRITE_BIT, 1, 0, buffer, 0, size);
    vkCmdPipelineBarrier(cmd, STAGE(TRANSFER), STAGE(TRANSFER), 0, 0, nullptr, 1, &barrier, 0, nullptr);
}

char zeros[256] = {};
VkBuffer a = pgCreateBuffer(3, zeros, 256), b = pgCreateBuffer(3, zeros, 256);
VkCommandBuffer own = begin(0), other = begin(1);
auto eventInfo = INFO(VkEventCreateInfo, EVENT_CREATE_INFO, 0);
VkEvent event;
vkCreateEvent(device, &eventInfo, nullptr, &event);
