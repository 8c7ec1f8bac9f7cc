// The Vulkan instance, with the validation layer where it is installed.
#include <atomic>

#include "internal.h"

bool pg::validationWanted = true;

namespace {

constexpr const char* validationLayer = "VK_LAYER_KHRONOS_validation";

std::atomic<int> errorCount;

bool useValidationLayer() {
    if (!pg::validationWanted) return false;
    for (const auto& layer : pg::enumerate<VkLayerProperties>(vkEnumerateInstanceLayerProperties)) {
        if (std::strcmp(layer.layerName, validationLayer) == 0) return true;
    }
    pg::report("note: the validation layer is not installed, so mistakes in the program go unreported.");
    pg::validationWanted = false;
    return false;
}

VKAPI_ATTR VkBool32 VKAPI_CALL onMessage(VkDebugUtilsMessageSeverityFlagBitsEXT severity,
                                         VkDebugUtilsMessageTypeFlagsEXT,
                                         const VkDebugUtilsMessengerCallbackDataEXT* data, void*) {
    bool isError = severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
    errorCount += isError;
    std::string id = data->pMessageIdName ? data->pMessageIdName : "validation";
    pg::report((isError ? "error: " : "warning: ") + id + ": " + data->pMessage);
    return VK_FALSE;
}

void listenToValidation(VkInstance instance) {
    VkDebugUtilsMessengerCreateInfoEXT info = {
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity =
            VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT | VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
        .pfnUserCallback = onMessage,
    };
    auto create = PFN_vkCreateDebugUtilsMessengerEXT(vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT"));
    VkDebugUtilsMessengerEXT messenger;
    pg::check(create(instance, &info, nullptr, &messenger), "vkCreateDebugUtilsMessengerEXT");
}

}  // namespace

int pg::validationErrorCount() { return errorCount; }

VkInstance pg::createInstance(uint32_t apiVersion) {
    bool validate = useValidationLayer();
    std::vector<const char*> extensions;
    if (validate) extensions.push_back(VK_EXT_DEBUG_UTILS_EXTENSION_NAME);

    // Drivers such as MoltenVK stay hidden unless they are asked for.
    bool portability = hasExtension(enumerate<VkExtensionProperties>(vkEnumerateInstanceExtensionProperties, nullptr),
                                    VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME);
    if (portability) extensions.push_back(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME);

    VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = apiVersion};
    VkInstanceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .flags = portability ? VkInstanceCreateFlags(VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR) : 0,
        .pApplicationInfo = &application,
        .enabledLayerCount = validate ? 1u : 0u,
        .ppEnabledLayerNames = &validationLayer,
        .enabledExtensionCount = uint32_t(extensions.size()),
        .ppEnabledExtensionNames = extensions.data(),
    };
    VkInstance instance;
    VkResult result = vkCreateInstance(&info, nullptr, &instance);
    if (result == VK_ERROR_INCOMPATIBLE_DRIVER) {
        stop("no Vulkan driver is installed. Debian's mesa-vulkan-drivers has one that needs no GPU.");
    }
    check(result, "vkCreateInstance");
    if (validate) listenToValidation(instance);
    return instance;
}
