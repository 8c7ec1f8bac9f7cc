// What a GPU can do with a format.
#include "gpu.hpp"

void printFeatures(VkPhysicalDevice gpu) {
    VkFormatProperties properties;
    // Try VK_FORMAT_D32_SFLOAT and VK_FORMAT_R32_UINT.
    vkGetPhysicalDeviceFormatProperties(gpu, VK_FORMAT_R8G8B8A8_SRGB, &properties);
    const VkFormatFeatureFlags features = properties.optimalTilingFeatures;
    if (features & VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT) std::puts("It can be sampled");
    if (features & VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT)
        std::puts("It can be filtered");
    if (features & VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT) std::puts("It can be a storage image");
    if (features & VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT)
        std::puts("It can be a color attachment");
    if (features & VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT)
        std::puts("It can be a depth attachment");
}

void printLimits(VkPhysicalDevice gpu) {
    VkImageFormatProperties limits;
    // Change the usage to DEPTH_STENCIL_ATTACHMENT, which no color format can have.
    VkResult result = vkGetPhysicalDeviceImageFormatProperties(gpu, VK_FORMAT_R8G8B8A8_SRGB,
        VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, VK_IMAGE_USAGE_SAMPLED_BIT, 0, &limits);
    if (result == VK_SUCCESS)
        std::printf("Up to %u texels wide, in %u levels\n", limits.maxExtent.width,
            limits.maxMipLevels);
    else std::puts("There can be no such image");

    uint32_t count = 0;
    vkGetPhysicalDeviceSparseImageFormatProperties(gpu, VK_FORMAT_R8G8B8A8_SRGB,
        VK_IMAGE_TYPE_2D, VK_SAMPLE_COUNT_1_BIT, VK_IMAGE_USAGE_SAMPLED_BIT,
        VK_IMAGE_TILING_OPTIMAL, &count, nullptr);
    std::puts(count ? "It can be sparse" : "It cannot be sparse");
}

int main() {
    Gpu gpu = openGpu(VK_API_VERSION_1_3);
    printFeatures(gpu.physicalDevice);
    printLimits(gpu.physicalDevice);
    closeGpu(gpu);
}
