// What a window's surface offers.
#define GLFW_INCLUDE_VULKAN
#include <GLFW/glfw3.h>

#include "gpu.hpp"

void printPresentModes(VkPhysicalDevice gpu, VkSurfaceKHR surface) {
    uint32_t count = 0;
    vkGetPhysicalDeviceSurfacePresentModesKHR(gpu, surface, &count, nullptr);
    std::vector<VkPresentModeKHR> modes(count);
    vkGetPhysicalDeviceSurfacePresentModesKHR(gpu, surface, &count, modes.data());

    // FIFO is always there. Take another only if it is in the list.
    VkPresentModeKHR chosen = VK_PRESENT_MODE_FIFO_KHR;
    for (VkPresentModeKHR mode : modes)
        if (mode == VK_PRESENT_MODE_MAILBOX_KHR) chosen = mode;
    std::printf("Of %u modes we take %s\n", count,
        chosen == VK_PRESENT_MODE_FIFO_KHR ? "FIFO" : "MAILBOX");
}

void printWithChains(VkPhysicalDevice gpu, VkSurfaceKHR surface) {
    VkPhysicalDeviceSurfaceInfo2KHR which{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SURFACE_INFO_2_KHR,
        nullptr, surface};
    VkSurfaceCapabilities2KHR answer{.sType = VK_STRUCTURE_TYPE_SURFACE_CAPABILITIES_2_KHR};
    vkGetPhysicalDeviceSurfaceCapabilities2KHR(gpu, &which, &answer);
    const VkSurfaceCapabilitiesKHR& capabilities = answer.surfaceCapabilities;
    std::printf("At least %u images of %u x %u\n", capabilities.minImageCount,
        capabilities.currentExtent.width, capabilities.currentExtent.height);

    uint32_t count = 0;
    vkGetPhysicalDeviceSurfaceFormats2KHR(gpu, &which, &count, nullptr);
    std::vector<VkSurfaceFormat2KHR> formats(count, {VK_STRUCTURE_TYPE_SURFACE_FORMAT_2_KHR});
    vkGetPhysicalDeviceSurfaceFormats2KHR(gpu, &which, &count, formats.data());
    for (const VkSurfaceFormat2KHR& each : formats)
        std::printf("Format %d\n", each.surfaceFormat.format);
}

int main() {
    if (!glfwInit()) fail("Could not start GLFW.");
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    GLFWwindow* window = glfwCreateWindow(640, 480, "Surface", nullptr, nullptr);
    uint32_t count = 0;
    const char** required = glfwGetRequiredInstanceExtensions(&count);
    std::vector<const char*> extensions(required, required + count);
    extensions.push_back(VK_KHR_GET_SURFACE_CAPABILITIES_2_EXTENSION_NAME);
    Gpu gpu = openGpu(VK_API_VERSION_1_3, nullptr, extensions);
    VkSurfaceKHR surface;
    check(glfwCreateWindowSurface(gpu.instance, window, nullptr, &surface),
        "create the surface");

    VkBool32 presents = VK_FALSE;
    vkGetPhysicalDeviceSurfaceSupportKHR(gpu.physicalDevice, 0, surface, &presents);
    if (!presents) fail("The GPU cannot present to this window.");
    printPresentModes(gpu.physicalDevice, surface);
    printWithChains(gpu.physicalDevice, surface);

    vkDestroySurfaceKHR(gpu.instance, surface, nullptr);
    closeGpu(gpu);
    glfwTerminate();
}
