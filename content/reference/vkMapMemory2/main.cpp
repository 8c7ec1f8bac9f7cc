#include <cstring>

#include "gpu.hpp"

int main() {
    // Change the version to 1.3, and neither command exists.
    Gpu gpu = openGpu(VK_API_VERSION_1_4);
    VkMemoryRequirements needs{.size = 256, .memoryTypeBits = ~0u};
    VkDeviceMemory memory = allocate(gpu, needs,
        VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);

    VkMemoryMapInfo mapInfo{
        .sType = VK_STRUCTURE_TYPE_MEMORY_MAP_INFO,
        .memory = memory,
        .size = VK_WHOLE_SIZE,
    };
    void* mapped;
    check(vkMapMemory2(gpu.device, &mapInfo, &mapped), "map memory");
    std::strcpy(static_cast<char*>(mapped), "written through the mapping");
    std::puts(static_cast<char*>(mapped));

    VkMemoryUnmapInfo unmapInfo{.sType = VK_STRUCTURE_TYPE_MEMORY_UNMAP_INFO, .memory = memory};
    check(vkUnmapMemory2(gpu.device, &unmapInfo), "unmap memory");

    vkFreeMemory(gpu.device, memory, nullptr);
    closeGpu(gpu);
}
