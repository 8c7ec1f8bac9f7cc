// A number goes to the GPU and comes back, through memory that need not be coherent.
#include "gpu.hpp"

void roundTrip(const Gpu& gpu, VkBuffer buffer, VkDeviceMemory memory) {
    void* mapped;
    // Map it twice; or read `numbers` after the unmap.
    check(vkMapMemory(gpu.device, memory, 0, VK_WHOLE_SIZE, 0, &mapped), "map memory");
    uint32_t* numbers = static_cast<uint32_t*>(mapped);
    numbers[0] = 42;
    numbers[1] = 0;

    VkMappedMemoryRange all{
        .sType = VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE,
        .memory = memory,
        .offset = 0,
        .size = VK_WHOLE_SIZE,
    };
    // Delete this line, and the 42 may never leave the CPU's cache.
    vkFlushMappedMemoryRanges(gpu.device, 1, &all);

    VkCommandBuffer commands = beginCommands(gpu);
    VkBufferCopy region{.srcOffset = 0, .dstOffset = 4, .size = 4};
    vkCmdCopyBuffer(commands, buffer, buffer, 1, &region);
    runCommands(gpu, commands);

    // Delete this one, and the CPU may still see its own 0.
    vkInvalidateMappedMemoryRanges(gpu.device, 1, &all);
    std::printf("%u %u\n", numbers[0], numbers[1]);
    vkUnmapMemory(gpu.device, memory);
}

int main() {
    Gpu gpu = openGpu(VK_API_VERSION_1_3);

    // Remove a usage flag, and see who needed it.
    VkBufferCreateInfo bufferInfo{
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 2 * sizeof(uint32_t),
        .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
    };
    VkBuffer buffer;
    check(vkCreateBuffer(gpu.device, &bufferInfo, nullptr, &buffer), "create a buffer");

    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(gpu.device, buffer, &needs);
    std::printf("8 bytes need %d\n", static_cast<int>(needs.size));
    // Change the properties to DEVICE_LOCAL, and the memory cannot be mapped.
    VkDeviceMemory memory = allocate(gpu, needs,
        VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_CACHED_BIT);
    // Delete this line; or make the offset 4.
    check(vkBindBufferMemory(gpu.device, buffer, memory, 0), "bind memory");

    roundTrip(gpu, buffer, memory);

    vkDestroyBuffer(gpu.device, buffer, nullptr);
    // Delete this line, and the device is destroyed with memory still allocated.
    vkFreeMemory(gpu.device, memory, nullptr);
    closeGpu(gpu);
}
