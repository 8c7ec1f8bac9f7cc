// What a GPU says of itself.
#include "gpu.hpp"

void printProperties(VkPhysicalDevice gpu) {
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(gpu, &properties);
    std::printf("%s, Vulkan 1.%u\n", properties.deviceName,
        VK_API_VERSION_MINOR(properties.apiVersion));

    // Try other limits.
    const VkPhysicalDeviceLimits& limits = properties.limits;
    std::printf("Push constants: %u bytes\n", limits.maxPushConstantsSize);
    std::printf("Uniform offsets: multiples of %d\n",
        static_cast<int>(limits.minUniformBufferOffsetAlignment));
}

void printFeatures(VkPhysicalDevice gpu) {
    VkPhysicalDeviceFeatures features;
    // Try other features.
    vkGetPhysicalDeviceFeatures(gpu, &features);
    std::printf("samplerAnisotropy: %u, sparseBinding: %u\n", features.samplerAnisotropy,
        features.sparseBinding);
}

void printQueueFamilies(VkPhysicalDevice gpu) {
    uint32_t count = 0;
    vkGetPhysicalDeviceQueueFamilyProperties(gpu, &count, nullptr);
    std::vector<VkQueueFamilyProperties> families(count);
    vkGetPhysicalDeviceQueueFamilyProperties(gpu, &count, families.data());
    for (uint32_t index = 0; index < count; index++) {
        const bool draws = families[index].queueFlags & VK_QUEUE_GRAPHICS_BIT;
        std::printf("Family %u: %u queue, %s\n", index, families[index].queueCount,
            draws ? "draws" : "does not draw");
    }
}

void printExtensions(VkPhysicalDevice gpu) {
    uint32_t count = 0;
    vkEnumerateDeviceExtensionProperties(gpu, nullptr, &count, nullptr);
    std::vector<VkExtensionProperties> extensions(count);
    vkEnumerateDeviceExtensionProperties(gpu, nullptr, &count, extensions.data());
    std::printf("%u device extensions, such as %s\n", count, extensions[0].extensionName);

    vkEnumerateDeviceLayerProperties(gpu, &count, nullptr);
    std::printf("%u device layers\n", count);
    vkGetPhysicalDeviceToolProperties(gpu, &count, nullptr);
    std::printf("%u tools\n", count);
}

int main() {
    Gpu gpu = openGpu(VK_API_VERSION_1_3);
    printProperties(gpu.physicalDevice);
    printFeatures(gpu.physicalDevice);
    printQueueFamilies(gpu.physicalDevice);
    printExtensions(gpu.physicalDevice);
    closeGpu(gpu);
}
