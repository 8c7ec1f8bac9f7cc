// Chooses a physical device that has what the program asks for, and creates the objects that playground.h promises.
#include <set>

#include "feature_set.h"

VkDevice device;
VkCommandPool commandPool;
VkCommandBuffer commandBuffer;
VkPipelineLayout pipelineLayout;

VkPhysicalDevice pg::physicalDevice;
uint32_t pg::deviceApiVersion;
uint32_t pg::queueFamilyCount;
VkQueue pg::queue;

namespace {

using namespace pg;

// Features and extensions share a set: their names cannot be confused.
using Names = std::set<std::string>;

// Dynamic rendering is part of Vulkan 1.3. Before that, it takes these.
const Names renderingExtensions = {"VK_KHR_dynamic_rendering", "VK_KHR_depth_stencil_resolve",
                                   "VK_KHR_create_renderpass2"};

std::string join(const Names& names) {
    std::string text;
    for (const std::string& name : names) text += (text.empty() ? "" : ", ") + name;
    return text;
}

// The given names, and the extension that brings each feature among them.
Names withExtensions(Names names) {
    FeatureSet features;
    for (const Feature& feature : features.all) {
        if (names.contains(feature.name) && feature.holder) names.insert(feature.extension);
    }
    return names;
}

Names supportedBy(VkPhysicalDevice candidate) {
    Names supported;
    for (const auto& extension : enumerate<VkExtensionProperties>(vkEnumerateDeviceExtensionProperties, candidate, nullptr)) {
        supported.insert(extension.extensionName);
    }
    FeatureSet features;
    vkGetPhysicalDeviceFeatures2(candidate, features.chain([&](auto& name) { return supported.contains(name); }));
    for (const Feature& feature : features.all) {
        if (*feature.flag) supported.insert(feature.name);
    }
    return supported;
}

Names lackedBy(VkPhysicalDevice candidate, uint32_t apiVersion, const Names& required) {
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(candidate, &properties);
    uint32_t minor = VK_API_VERSION_MINOR(apiVersion);
    if (VK_API_VERSION_MINOR(properties.apiVersion) < minor) return {"Vulkan 1." + std::to_string(minor)};

    Names lacking;
    Names supported = supportedBy(candidate);
    for (const std::string& name : required) {
        if (!supported.contains(name)) lacking.insert(name);
    }
    VkFormatProperties format;
    vkGetPhysicalDeviceFormatProperties(candidate, depthFormat, &format);
    if (!(format.optimalTilingFeatures & VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT)) {
        lacking.insert("VK_FORMAT_D32_SFLOAT_S8_UINT attachments");
    }
    auto families = enumerate<VkQueueFamilyProperties>(vkGetPhysicalDeviceQueueFamilyProperties, candidate);
    if (!(families[0].queueFlags & VK_QUEUE_GRAPHICS_BIT)) lacking.insert("graphics in queue family 0");
    return lacking;
}

VkPhysicalDevice choosePhysicalDevice(uint32_t apiVersion, const Names& required) {
    std::string reasons;
    for (VkPhysicalDevice candidate : enumerate<VkPhysicalDevice>(vkEnumeratePhysicalDevices, createInstance(apiVersion))) {
        Names lacking = lackedBy(candidate, apiVersion, required);
        if (lacking.empty()) return candidate;
        VkPhysicalDeviceProperties properties;
        vkGetPhysicalDeviceProperties(candidate, &properties);
        reasons += std::string("\n  ") + properties.deviceName + " lacks " + join(lacking);
    }
    if (reasons.empty()) stop("no Vulkan driver found a device. Debian's mesa-vulkan-drivers needs no GPU.");
    stop("no Vulkan device has what this program needs:" + reasons);
}

void createLogicalDevice(const Names& enabled) {
    FeatureSet features;
    features.rendering.dynamicRendering = VK_TRUE;
    features.synchronization.synchronization2 = VK_TRUE;
    for (const Feature& feature : features.all) *feature.flag = enabled.contains(feature.name);

    std::vector<const char*> extensions;
    for (const std::string& name : enabled) {
        if (name.starts_with("VK_")) extensions.push_back(name.c_str());
    }

    // The playground's device has two queue families.
    auto families = enumerate<VkQueueFamilyProperties>(vkGetPhysicalDeviceQueueFamilyProperties, physicalDevice);
    queueFamilyCount = std::min(uint32_t(families.size()), 2u);
    float priority = 1;
    std::vector<VkDeviceQueueCreateInfo> queues;
    for (uint32_t family = 0; family < queueFamilyCount; family++) {
        queues.push_back({
            .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
            .queueFamilyIndex = family,
            .queueCount = 1,
            .pQueuePriorities = &priority,
        });
    }

    VkDeviceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .pNext = features.chain([&](auto& name) { return enabled.contains(name); }),
        .queueCreateInfoCount = queueFamilyCount,
        .pQueueCreateInfos = queues.data(),
        .enabledExtensionCount = uint32_t(extensions.size()),
        .ppEnabledExtensionNames = extensions.data(),
    };
    check(vkCreateDevice(physicalDevice, &info, nullptr, &device), "vkCreateDevice");
    vkGetDeviceQueue(device, 0, 0, &queue);
}

void createPipelineLayout() {
    VkPipelineLayoutCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = &transformRange,
    };
    check(vkCreatePipelineLayout(device, &info, nullptr, &pipelineLayout), "vkCreatePipelineLayout");
}

// Enables all that is required, and as much of what is optional as the driver has.
void useDevice(uint32_t apiVersion, Names required, Names optional) {
    (apiVersion < VK_API_VERSION_1_3 ? required : optional).insert(renderingExtensions.begin(), renderingExtensions.end());
    optional.insert("VK_KHR_synchronization2");
    optional.insert("VK_KHR_portability_subset");  // must be enabled wherever it is offered

    Names enabled = withExtensions(required);
    physicalDevice = choosePhysicalDevice(apiVersion, enabled);
    Names supported = supportedBy(physicalDevice);
    for (const std::string& name : withExtensions(optional)) {
        if (supported.contains(name)) enabled.insert(name);
    }

    deviceApiVersion = apiVersion;
    createLogicalDevice(enabled);
    commandPool = createCommandPool(VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT, 0);
    commandBuffer = allocateCommandBuffer(commandPool, VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    createPipelineLayout();
    createFramebuffer();
}

}  // namespace

void pg::useDefaultDevice() {
    Names everything;
    FeatureSet features;
    for (const Feature& feature : features.all) everything.insert(feature.name);
    useDevice(VK_API_VERSION_1_3, {program::pgNeededFeatures.begin(), program::pgNeededFeatures.end()}, everything);
}

void pgUseDevice(const PgDeviceInfo& info) {
    if (info.apiVersion < VK_API_VERSION_1_1) stop("pgUseDevice needs VK_API_VERSION_1_1 or later.");
    Names required(info.extensions.begin(), info.extensions.end());
    required.insert(info.features.begin(), info.features.end());
    useDevice(info.apiVersion, required, {});
}
