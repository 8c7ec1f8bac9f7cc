#include "gpu.hpp"

int main() {
    Gpu gpu = openGpu(VK_API_VERSION_1_3);

    VkPhysicalDeviceMemoryProperties memory;
    vkGetPhysicalDeviceMemoryProperties(gpu.physicalDevice, &memory);
    for (uint32_t index = 0; index < memory.memoryTypeCount; index++) {
        const VkMemoryType& type = memory.memoryTypes[index];
        const VkMemoryHeap& heap = memory.memoryHeaps[type.heapIndex];
        std::printf("Type %u, in heap %u of %d MiB:", index, type.heapIndex,
            static_cast<int>(heap.size >> 20));
        if (type.propertyFlags & VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT)
            std::printf(" device-local");
        if (type.propertyFlags & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT)
            std::printf(" host-visible");
        if (type.propertyFlags & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) std::printf(" coherent");
        if (type.propertyFlags & VK_MEMORY_PROPERTY_HOST_CACHED_BIT) std::printf(" cached");
        std::printf("\n");
    }

    closeGpu(gpu);
}
