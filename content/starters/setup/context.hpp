// The window, the instance and the device: what is made once and lasts to the end.
#pragma once

#define GLFW_INCLUDE_VULKAN
#include <GLFW/glfw3.h>

#include <cstring>
#include <optional>
#include <vector>

#include "check.hpp"

struct Context {
    GLFWwindow* window = nullptr;
    VkInstance instance = VK_NULL_HANDLE;
    VkDebugUtilsMessengerEXT messenger = VK_NULL_HANDLE;
    VkSurfaceKHR surface = VK_NULL_HANDLE;
    VkPhysicalDevice physicalDevice = VK_NULL_HANDLE;
    uint32_t queueFamily = 0;
    VkDevice device = VK_NULL_HANDLE;
    VkQueue queue = VK_NULL_HANDLE;
    VkCommandPool commandPool = VK_NULL_HANDLE;
};

inline VKAPI_ATTR VkBool32 VKAPI_CALL printMessage(VkDebugUtilsMessageSeverityFlagBitsEXT,
                                                   VkDebugUtilsMessageTypeFlagsEXT,
                                                   const VkDebugUtilsMessengerCallbackDataEXT* data, void*) {
    std::fprintf(stderr, "%s\n", data->pMessage);
    return VK_FALSE;
}

inline bool hasLayer(const char* name) {
    uint32_t count = 0;
    vkEnumerateInstanceLayerProperties(&count, nullptr);
    std::vector<VkLayerProperties> layers(count);
    vkEnumerateInstanceLayerProperties(&count, layers.data());
    for (const VkLayerProperties& layer : layers) {
        if (std::strcmp(layer.layerName, name) == 0) return true;
    }
    return false;
}

// Validates wherever the layer is installed. Leave that out of a build that you ship.
inline void createInstance(Context& context, const char* title) {
    const char* validationLayer = "VK_LAYER_KHRONOS_validation";
    const bool validate = hasLayer(validationLayer);

    uint32_t count = 0;
    const char** surfaceExtensions = glfwGetRequiredInstanceExtensions(&count);
    if (!surfaceExtensions) fail("Vulkan cannot draw into a window on this machine.");
    std::vector<const char*> extensions(surfaceExtensions, surfaceExtensions + count);
    if (validate) extensions.push_back(VK_EXT_DEBUG_UTILS_EXTENSION_NAME);

    VkDebugUtilsMessengerCreateInfoEXT messengerInfo{
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity =
            VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT | VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT | VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
        .pfnUserCallback = printMessage,
    };
    VkApplicationInfo application{
        .sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
        .pApplicationName = title,
        .apiVersion = VK_API_VERSION_1_3,
    };
    VkInstanceCreateInfo instanceInfo{
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        // Chained here, it also hears of mistakes in creating and destroying the instance.
        .pNext = validate ? &messengerInfo : nullptr,
        .pApplicationInfo = &application,
        .enabledLayerCount = validate ? 1u : 0u,
        .ppEnabledLayerNames = &validationLayer,
        .enabledExtensionCount = static_cast<uint32_t>(extensions.size()),
        .ppEnabledExtensionNames = extensions.data(),
    };
    check(vkCreateInstance(&instanceInfo, nullptr, &context.instance), "create the instance");

    if (!validate) return;
    // The loader does not export this extension's functions, so they are looked up.
    auto createMessenger = reinterpret_cast<PFN_vkCreateDebugUtilsMessengerEXT>(
        vkGetInstanceProcAddr(context.instance, "vkCreateDebugUtilsMessengerEXT"));
    check(createMessenger(context.instance, &messengerInfo, nullptr, &context.messenger), "create the messenger");
}

inline bool hasExtension(VkPhysicalDevice physicalDevice, const char* name) {
    uint32_t count = 0;
    vkEnumerateDeviceExtensionProperties(physicalDevice, nullptr, &count, nullptr);
    std::vector<VkExtensionProperties> extensions(count);
    vkEnumerateDeviceExtensionProperties(physicalDevice, nullptr, &count, extensions.data());
    for (const VkExtensionProperties& extension : extensions) {
        if (std::strcmp(extension.extensionName, name) == 0) return true;
    }
    return false;
}

// A family whose queues can draw, compute and present to this surface.
inline std::optional<uint32_t> findQueueFamily(VkPhysicalDevice physicalDevice, VkSurfaceKHR surface) {
    uint32_t count = 0;
    vkGetPhysicalDeviceQueueFamilyProperties(physicalDevice, &count, nullptr);
    std::vector<VkQueueFamilyProperties> families(count);
    vkGetPhysicalDeviceQueueFamilyProperties(physicalDevice, &count, families.data());

    const VkQueueFlags needed = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT;
    for (uint32_t family = 0; family < count; family++) {
        VkBool32 presents = VK_FALSE;
        check(vkGetPhysicalDeviceSurfaceSupportKHR(physicalDevice, family, surface, &presents), "query the surface");
        if (presents && (families[family].queueFlags & needed) == needed) return family;
    }
    return std::nullopt;
}

// Takes a discrete GPU if one will do, and else any that does.
inline void choosePhysicalDevice(Context& context) {
    uint32_t count = 0;
    check(vkEnumeratePhysicalDevices(context.instance, &count, nullptr), "count the GPUs");
    std::vector<VkPhysicalDevice> candidates(count);
    check(vkEnumeratePhysicalDevices(context.instance, &count, candidates.data()), "list the GPUs");

    for (VkPhysicalDevice candidate : candidates) {
        VkPhysicalDeviceProperties properties;
        vkGetPhysicalDeviceProperties(candidate, &properties);
        if (properties.apiVersion < VK_API_VERSION_1_3) continue;
        if (!hasExtension(candidate, VK_KHR_SWAPCHAIN_EXTENSION_NAME)) continue;
        std::optional<uint32_t> family = findQueueFamily(candidate, context.surface);
        if (!family) continue;

        context.physicalDevice = candidate;
        context.queueFamily = *family;
        if (properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU) break;
    }
    if (context.physicalDevice == VK_NULL_HANDLE) fail("No GPU has Vulkan 1.3 and can draw into this window.");
}

inline void createDevice(Context& context) {
    const float priority = 1.0f;
    VkDeviceQueueCreateInfo queueInfo{
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
        .queueFamilyIndex = context.queueFamily,
        .queueCount = 1,
        .pQueuePriorities = &priority,
    };
    // Every Vulkan 1.3 device has these two, but they are off until they are asked for.
    VkPhysicalDeviceVulkan13Features features13{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .synchronization2 = VK_TRUE,
        .dynamicRendering = VK_TRUE,
    };
    const char* swapchainExtension = VK_KHR_SWAPCHAIN_EXTENSION_NAME;
    VkDeviceCreateInfo deviceInfo{
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .pNext = &features13,
        .queueCreateInfoCount = 1,
        .pQueueCreateInfos = &queueInfo,
        .enabledExtensionCount = 1,
        .ppEnabledExtensionNames = &swapchainExtension,
    };
    check(vkCreateDevice(context.physicalDevice, &deviceInfo, nullptr, &context.device), "create the device");
    vkGetDeviceQueue(context.device, context.queueFamily, 0, &context.queue);

    VkCommandPoolCreateInfo poolInfo{
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT,
        .queueFamilyIndex = context.queueFamily,
    };
    check(vkCreateCommandPool(context.device, &poolInfo, nullptr, &context.commandPool), "create the command pool");
}

inline Context createContext(const char* title, int width, int height) {
    Context context;
    if (!glfwInit()) fail("Could not start GLFW.");
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    context.window = glfwCreateWindow(width, height, title, nullptr, nullptr);
    if (!context.window) fail("Could not open a window.");

    // Each step needs what the steps before it made.
    createInstance(context, title);
    check(glfwCreateWindowSurface(context.instance, context.window, nullptr, &context.surface), "create the surface");
    choosePhysicalDevice(context);
    createDevice(context);
    return context;
}

// Everything that was made from the device has to be gone by now.
inline void destroyContext(const Context& context) {
    vkDestroyCommandPool(context.device, context.commandPool, nullptr);
    vkDestroyDevice(context.device, nullptr);
    vkDestroySurfaceKHR(context.instance, context.surface, nullptr);
    if (context.messenger != VK_NULL_HANDLE) {
        auto destroyMessenger = reinterpret_cast<PFN_vkDestroyDebugUtilsMessengerEXT>(
            vkGetInstanceProcAddr(context.instance, "vkDestroyDebugUtilsMessengerEXT"));
        destroyMessenger(context.instance, context.messenger, nullptr);
    }
    vkDestroyInstance(context.instance, nullptr);
    glfwDestroyWindow(context.window);
    glfwTerminate();
}
