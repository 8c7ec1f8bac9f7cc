// The queries whose answers can be extended.
// You set each sType and pNext; the driver fills in the rest.
#include "gpu.hpp"

void printFeatures(VkPhysicalDevice gpu) {
    VkPhysicalDeviceVulkan13Features newer{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
    };
    VkPhysicalDeviceFeatures2 all{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
        .pNext = &newer,
    };
    // Remove .pNext above, and `newer` is never filled in.
    vkGetPhysicalDeviceFeatures2(gpu, &all);
    std::printf("samplerAnisotropy: %u, dynamicRendering: %u\n", all.features.samplerAnisotropy,
        newer.dynamicRendering);
}

void printProperties(VkPhysicalDevice gpu) {
    VkPhysicalDeviceVulkan11Properties newer{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_PROPERTIES,
    };
    VkPhysicalDeviceProperties2 all{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2,
        .pNext = &newer,
    };
    vkGetPhysicalDeviceProperties2(gpu, &all);
    std::printf("%s: %u descriptors in a set\n", all.properties.deviceName,
        newer.maxPerSetDescriptors);

    VkPhysicalDeviceMemoryProperties2 memory{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_PROPERTIES_2,
    };
    vkGetPhysicalDeviceMemoryProperties2(gpu, &memory);
    std::printf("%u memory types\n", memory.memoryProperties.memoryTypeCount);

    uint32_t count = 0;
    vkGetPhysicalDeviceQueueFamilyProperties2(gpu, &count, nullptr);
    std::vector<VkQueueFamilyProperties2> families(count,
        {VK_STRUCTURE_TYPE_QUEUE_FAMILY_PROPERTIES_2});
    vkGetPhysicalDeviceQueueFamilyProperties2(gpu, &count, families.data());
    std::printf("%u queue in family 0\n", families[0].queueFamilyProperties.queueCount);
}

void printFormat(VkPhysicalDevice gpu, VkFormat format) {
    VkFormatProperties2 features{.sType = VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_2};
    vkGetPhysicalDeviceFormatProperties2(gpu, format, &features);
    std::printf("Format features: 0x%x\n", features.formatProperties.optimalTilingFeatures);

    VkPhysicalDeviceImageFormatInfo2 image{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_FORMAT_INFO_2,
        nullptr, format, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, VK_IMAGE_USAGE_SAMPLED_BIT};
    VkImageFormatProperties2 limits{.sType = VK_STRUCTURE_TYPE_IMAGE_FORMAT_PROPERTIES_2};
    check(vkGetPhysicalDeviceImageFormatProperties2(gpu, &image, &limits), "have such an image");
    std::printf("Up to %u levels\n", limits.imageFormatProperties.maxMipLevels);

    VkPhysicalDeviceSparseImageFormatInfo2 sparse{
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_INFO_2, nullptr, format,
        image.type, VK_SAMPLE_COUNT_1_BIT, image.usage, image.tiling};
    uint32_t count = 0;
    vkGetPhysicalDeviceSparseImageFormatProperties2(gpu, &sparse, &count, nullptr);
    std::puts(count ? "It can be sparse" : "It cannot be sparse");
}

int main() {
    Gpu gpu = openGpu(VK_API_VERSION_1_3);
    printFeatures(gpu.physicalDevice);
    printProperties(gpu.physicalDevice);
    printFormat(gpu.physicalDevice, VK_FORMAT_R8G8B8A8_SRGB);
    closeGpu(gpu);
}
