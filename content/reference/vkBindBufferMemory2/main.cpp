// The newer ways to ask what a resource needs, and to give it memory.
#include "gpu.hpp"

// Two buffers share one allocation.
void placeBuffers(const Gpu& gpu) {
    VkBufferCreateInfo bufferInfo{VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, nullptr, 0, 1000,
        VK_BUFFER_USAGE_VERTEX_BUFFER_BIT};
    VkMemoryRequirements2 needs{.sType = VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2};
    VkDeviceBufferMemoryRequirements planned{VK_STRUCTURE_TYPE_DEVICE_BUFFER_MEMORY_REQUIREMENTS,
        nullptr, &bufferInfo};
    vkGetDeviceBufferMemoryRequirements(gpu.device, &planned, &needs);
    std::printf("A buffer of 1000 bytes will need %d\n",
        static_cast<int>(needs.memoryRequirements.size));

    VkBuffer buffers[2];
    for (VkBuffer& buffer : buffers) {
        check(vkCreateBuffer(gpu.device, &bufferInfo, nullptr, &buffer), "create a buffer");
        VkBufferMemoryRequirementsInfo2 which{
            VK_STRUCTURE_TYPE_BUFFER_MEMORY_REQUIREMENTS_INFO_2, nullptr, buffer};
        vkGetBufferMemoryRequirements2(gpu.device, &which, &needs);
    }
    VkMemoryRequirements both = needs.memoryRequirements;
    const VkDeviceSize second =
        (both.size + both.alignment - 1) / both.alignment * both.alignment;
    both.size += second;
    VkDeviceMemory memory = allocate(gpu, both, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);

    // Change `second` to 1000, which is not aligned.
    VkBindBufferMemoryInfo places[] = {
        {VK_STRUCTURE_TYPE_BIND_BUFFER_MEMORY_INFO, nullptr, buffers[0], memory, 0},
        {VK_STRUCTURE_TYPE_BIND_BUFFER_MEMORY_INFO, nullptr, buffers[1], memory, second},
    };
    check(vkBindBufferMemory2(gpu.device, 2, places), "bind memory");

    for (VkBuffer buffer : buffers) vkDestroyBuffer(gpu.device, buffer, nullptr);
    vkFreeMemory(gpu.device, memory, nullptr);
}

// An image gets an allocation that is dedicated to it.
void placeImage(const Gpu& gpu) {
    VkImageCreateInfo imageInfo{VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO, nullptr, 0,
        VK_IMAGE_TYPE_2D, VK_FORMAT_R8G8B8A8_UNORM, {100, 100, 1}, 1, 1, VK_SAMPLE_COUNT_1_BIT,
        VK_IMAGE_TILING_OPTIMAL, VK_IMAGE_USAGE_SAMPLED_BIT};
    VkMemoryRequirements2 needs{.sType = VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2};
    VkDeviceImageMemoryRequirements planned{VK_STRUCTURE_TYPE_DEVICE_IMAGE_MEMORY_REQUIREMENTS,
        nullptr, &imageInfo};
    vkGetDeviceImageMemoryRequirements(gpu.device, &planned, &needs);
    std::printf("An image of 100 x 100 will need %d\n",
        static_cast<int>(needs.memoryRequirements.size));

    VkImage image;
    check(vkCreateImage(gpu.device, &imageInfo, nullptr, &image), "create an image");
    VkImageMemoryRequirementsInfo2 which{VK_STRUCTURE_TYPE_IMAGE_MEMORY_REQUIREMENTS_INFO_2,
        nullptr, image};
    vkGetImageMemoryRequirements2(gpu.device, &which, &needs);

    VkMemoryDedicatedAllocateInfo dedicated{VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO,
        nullptr, image};
    VkDeviceMemory memory = allocate(gpu, needs.memoryRequirements,
        VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, &dedicated);
    VkBindImageMemoryInfo place{VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_INFO, nullptr, image, memory,
        0};
    check(vkBindImageMemory2(gpu.device, 1, &place), "bind memory");

    vkDestroyImage(gpu.device, image, nullptr);
    vkFreeMemory(gpu.device, memory, nullptr);
}

int main() {
    Gpu gpu = openGpu(VK_API_VERSION_1_3);
    placeBuffers(gpu);
    placeImage(gpu);
    closeGpu(gpu);
}
