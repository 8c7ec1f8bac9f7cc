// Two ways to hear from the validation layer: today's, and the one before it.
#include <vulkan/vulkan.h>

#include <cstdio>

// The loader does not export these extensions' functions, so they are looked up.
#define LOAD(name) \
    auto name = reinterpret_cast<PFN_##name>(vkGetInstanceProcAddr(instance, #name))

VKAPI_ATTR VkBool32 VKAPI_CALL onMessage(VkDebugUtilsMessageSeverityFlagBitsEXT,
    VkDebugUtilsMessageTypeFlagsEXT, const VkDebugUtilsMessengerCallbackDataEXT* data, void*) {
    std::printf("The messenger hears: %s\n", data->pMessage);
    return VK_FALSE;
}

void useMessenger(VkInstance instance) {
    // Change WARNING to ERROR, and the message below is filtered out.
    VkDebugUtilsMessengerCreateInfoEXT messengerInfo{
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT,
        .pfnUserCallback = onMessage,
    };
    VkDebugUtilsMessengerEXT messenger;
    LOAD(vkCreateDebugUtilsMessengerEXT);
    // Remove VK_EXT_DEBUG_UTILS_EXTENSION_NAME in main, and this function is not found.
    vkCreateDebugUtilsMessengerEXT(instance, &messengerInfo, nullptr, &messenger);

    VkDebugUtilsMessengerCallbackDataEXT message{
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT,
        .pMessage = "a message of our own",
    };
    LOAD(vkSubmitDebugUtilsMessageEXT);
    // It reaches every messenger that asked for this severity and this type.
    vkSubmitDebugUtilsMessageEXT(instance, VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT,
        VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT, &message);

    LOAD(vkDestroyDebugUtilsMessengerEXT);
    // Delete this line, and the instance is destroyed before its messenger.
    vkDestroyDebugUtilsMessengerEXT(instance, messenger, nullptr);
}

VKAPI_ATTR VkBool32 VKAPI_CALL onReport(VkDebugReportFlagsEXT, VkDebugReportObjectTypeEXT,
    uint64_t, size_t, int32_t, const char*, const char* message, void*) {
    std::printf("The report callback hears: %s\n", message);
    return VK_FALSE;
}

void useReportCallback(VkInstance instance) {
    VkDebugReportCallbackCreateInfoEXT callbackInfo{
        .sType = VK_STRUCTURE_TYPE_DEBUG_REPORT_CALLBACK_CREATE_INFO_EXT,
        .flags = VK_DEBUG_REPORT_ERROR_BIT_EXT,
        .pfnCallback = onReport,
    };
    VkDebugReportCallbackEXT callback;
    LOAD(vkCreateDebugReportCallbackEXT);
    // Add a mistake after it, such as vkEnumeratePhysicalDevices(instance, nullptr, nullptr).
    vkCreateDebugReportCallbackEXT(instance, &callbackInfo, nullptr, &callback);

    LOAD(vkDestroyDebugReportCallbackEXT);
    // Delete this line, and the instance is destroyed before its callback.
    vkDestroyDebugReportCallbackEXT(instance, callback, nullptr);
}

int main() {
    const char* layer = "VK_LAYER_KHRONOS_validation";
    const char* extensions[] = {
        VK_EXT_DEBUG_UTILS_EXTENSION_NAME,
        VK_EXT_DEBUG_REPORT_EXTENSION_NAME,
        VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME,
    };
    // The layer looks for hazards only when it is asked to. The playground always does.
    VkValidationFeatureEnableEXT hazards =
        VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;
    VkValidationFeaturesEXT checks{VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT, nullptr, 1,
        &hazards};
    VkInstanceCreateInfo instanceInfo{
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pNext = &checks,
        .enabledLayerCount = 1,
        .ppEnabledLayerNames = &layer,
        .enabledExtensionCount = sizeof extensions / sizeof extensions[0],
        .ppEnabledExtensionNames = extensions,
    };
    VkInstance instance;
    if (vkCreateInstance(&instanceInfo, nullptr, &instance) != VK_SUCCESS) return 1;

    useMessenger(instance);
    useReportCallback(instance);
    vkDestroyInstance(instance, nullptr);
}
