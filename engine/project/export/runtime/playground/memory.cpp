// Device memory and buffers. One allocation for each resource is the simplest way, and enough for a few of them.
#include <map>

#include "internal.h"

namespace {

std::mutex mappingsMutex;
std::map<VkBuffer, void*> mappings;  // of pgCreateBuffer's buffers

}  // namespace

VkDeviceMemory pg::allocateMemory(const VkMemoryRequirements& requirements, VkMemoryPropertyFlags properties) {
    VkPhysicalDeviceMemoryProperties available;
    vkGetPhysicalDeviceMemoryProperties(physicalDevice, &available);
    for (uint32_t type = 0; type < available.memoryTypeCount; type++) {
        bool allowed = requirements.memoryTypeBits & (1u << type);
        if (!allowed || (available.memoryTypes[type].propertyFlags & properties) != properties) continue;
        VkMemoryAllocateInfo info = {
            .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
            .allocationSize = requirements.size,
            .memoryTypeIndex = type,
        };
        VkDeviceMemory memory;
        check(vkAllocateMemory(device, &info, nullptr, &memory), "vkAllocateMemory");
        return memory;
    }
    stop("the device has no suitable memory type.");
}

pg::MappedBuffer pg::createMappedBuffer(VkBufferUsageFlags usage, VkDeviceSize size) {
    VkBufferCreateInfo info = {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = size, .usage = usage};
    MappedBuffer mapped;
    check(vkCreateBuffer(device, &info, nullptr, &mapped.buffer), "vkCreateBuffer");

    VkMemoryRequirements requirements;
    vkGetBufferMemoryRequirements(device, mapped.buffer, &requirements);
    VkDeviceMemory memory =
        allocateMemory(requirements, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
    check(vkBindBufferMemory(device, mapped.buffer, memory, 0), "vkBindBufferMemory");
    check(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, &mapped.bytes), "vkMapMemory");
    return mapped;
}

VkBuffer pgCreateBuffer(VkBufferUsageFlags usage, const void* data, VkDeviceSize size) {
    pg::MappedBuffer mapped = pg::createMappedBuffer(usage, size);
    std::memcpy(mapped.bytes, data, size);
    std::lock_guard lock(mappingsMutex);
    mappings[mapped.buffer] = mapped.bytes;
    return mapped.buffer;
}

void pgReadBuffer(VkBuffer buffer, void* data, VkDeviceSize size) {
    std::lock_guard lock(mappingsMutex);
    if (!mappings.contains(buffer)) pg::stop("pgReadBuffer takes a buffer from pgCreateBuffer.");
    std::memcpy(data, mappings[buffer], size);
}
