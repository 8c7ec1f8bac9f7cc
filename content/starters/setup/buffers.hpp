// Memory and buffers. Each gets an allocation of its own, which is fine for a few dozen.
// A larger program shares a few big allocations among them.
#pragma once

#include "commands.hpp"

// The first type that the resource allows and that has all the wanted properties.
inline uint32_t findMemoryType(const Context& context, uint32_t allowedTypes, VkMemoryPropertyFlags wanted) {
    VkPhysicalDeviceMemoryProperties properties;
    vkGetPhysicalDeviceMemoryProperties(context.physicalDevice, &properties);
    for (uint32_t type = 0; type < properties.memoryTypeCount; type++) {
        const bool allowed = allowedTypes & (1u << type);
        if (allowed && (properties.memoryTypes[type].propertyFlags & wanted) == wanted) return type;
    }
    fail("No memory type fits.");
}

inline VkDeviceMemory allocateMemory(const Context& context, const VkMemoryRequirements& requirements,
                                     VkMemoryPropertyFlags wanted) {
    VkMemoryAllocateInfo allocateInfo{
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
        .allocationSize = requirements.size,
        .memoryTypeIndex = findMemoryType(context, requirements.memoryTypeBits, wanted),
    };
    VkDeviceMemory memory;
    check(vkAllocateMemory(context.device, &allocateInfo, nullptr, &memory), "allocate memory");
    return memory;
}

struct Buffer {
    VkBuffer handle = VK_NULL_HANDLE;
    VkDeviceMemory memory = VK_NULL_HANDLE;
    // Where the CPU can write it, if it is mapped.
    void* mapped = nullptr;
};

inline Buffer createBuffer(const Context& context, VkDeviceSize size, VkBufferUsageFlags usage,
                           VkMemoryPropertyFlags wanted) {
    VkBufferCreateInfo bufferInfo{
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = size,
        .usage = usage,
        .sharingMode = VK_SHARING_MODE_EXCLUSIVE,
    };
    Buffer buffer;
    check(vkCreateBuffer(context.device, &bufferInfo, nullptr, &buffer.handle), "create a buffer");

    VkMemoryRequirements requirements;
    vkGetBufferMemoryRequirements(context.device, buffer.handle, &requirements);
    buffer.memory = allocateMemory(context, requirements, wanted);
    check(vkBindBufferMemory(context.device, buffer.handle, buffer.memory, 0), "bind a buffer's memory");
    return buffer;
}

// Freeing the memory also unmaps it.
inline void destroyBuffer(const Context& context, const Buffer& buffer) {
    vkDestroyBuffer(context.device, buffer.handle, nullptr);
    vkFreeMemory(context.device, buffer.memory, nullptr);
}

// For what the CPU writes. It stays mapped, and being coherent it needs no flush.
inline Buffer createMappedBuffer(const Context& context, VkDeviceSize size, VkBufferUsageFlags usage) {
    Buffer buffer =
        createBuffer(context, size, usage, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
    check(vkMapMemory(context.device, buffer.memory, 0, VK_WHOLE_SIZE, 0, &buffer.mapped), "map memory");
    return buffer;
}

inline Buffer createStagingBuffer(const Context& context, const void* data, VkDeviceSize size) {
    Buffer staging = createMappedBuffer(context, size, VK_BUFFER_USAGE_TRANSFER_SRC_BIT);
    std::memcpy(staging.mapped, data, size);
    return staging;
}

// For what the CPU writes once. It goes into the GPU's own memory, by way of a staging buffer.
inline Buffer uploadBuffer(const Context& context, const void* data, VkDeviceSize size, VkBufferUsageFlags usage) {
    Buffer staging = createStagingBuffer(context, data, size);
    Buffer buffer =
        createBuffer(context, size, usage | VK_BUFFER_USAGE_TRANSFER_DST_BIT, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);

    VkCommandBuffer commands = beginUpload(context);
    VkBufferCopy region{.size = size};
    vkCmdCopyBuffer(commands, staging.handle, buffer.handle, 1, &region);
    // Whatever is submitted later sees the copy.
    memoryBarrier(commands, AS_COPY_TARGET,
                  {VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, VK_ACCESS_2_MEMORY_READ_BIT | VK_ACCESS_2_MEMORY_WRITE_BIT});
    finishUpload(context, commands);

    destroyBuffer(context, staging);
    return buffer;
}
