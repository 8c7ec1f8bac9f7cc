// Names, tags and labels: what a program tells its debugging tools.
#include "gpu.hpp"

// The loader does not export this extension's functions, so they are looked up.
#define LOAD(name) \
    auto name = reinterpret_cast<PFN_##name>(vkGetInstanceProcAddr(gpu.instance, #name))

void nameAFence(const Gpu& gpu) {
    VkFenceCreateInfo fenceInfo{.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
    VkFence fence;
    check(vkCreateFence(gpu.device, &fenceInfo, nullptr, &fence), "create a fence");

    VkDebugUtilsObjectNameInfoEXT name{
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT,
        .objectType = VK_OBJECT_TYPE_FENCE,
        .objectHandle = reinterpret_cast<uint64_t>(fence),
        .pObjectName = "upload finished",
    };
    LOAD(vkSetDebugUtilsObjectNameEXT);
    // Delete vkDestroyFence below, and the error calls the fence by this name.
    vkSetDebugUtilsObjectNameEXT(gpu.device, &name);

    const uint32_t level = 3;
    VkDebugUtilsObjectTagInfoEXT tag{VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_TAG_INFO_EXT, nullptr,
        name.objectType, name.objectHandle, 1, sizeof level, &level};
    LOAD(vkSetDebugUtilsObjectTagEXT);
    // Change the type above to SEMAPHORE, which the handle is not.
    vkSetDebugUtilsObjectTagEXT(gpu.device, &tag);

    vkDestroyFence(gpu.device, fence, nullptr);
}

void labelWork(const Gpu& gpu) {
    LOAD(vkQueueBeginDebugUtilsLabelEXT);
    LOAD(vkQueueInsertDebugUtilsLabelEXT);
    LOAD(vkQueueEndDebugUtilsLabelEXT);
    LOAD(vkCmdBeginDebugUtilsLabelEXT);
    LOAD(vkCmdInsertDebugUtilsLabelEXT);
    LOAD(vkCmdEndDebugUtilsLabelEXT);
    VkDebugUtilsLabelEXT frame{VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT, nullptr, "Frame 1"};
    VkDebugUtilsLabelEXT shadows{VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT, nullptr, "Shadows",
        {0, 0, 1, 1}};
    VkDebugUtilsLabelEXT mark{VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT, nullptr, "Halfway"};

    VkCommandBuffer commands = beginCommands(gpu);
    // Delete this line, and the end below has nothing to close.
    vkCmdBeginDebugUtilsLabelEXT(commands, &shadows);
    // A single point within the region.
    vkCmdInsertDebugUtilsLabelEXT(commands, &mark);
    // The innermost region ends.
    vkCmdEndDebugUtilsLabelEXT(commands);

    // A queue's regions hold whole submissions.
    vkQueueBeginDebugUtilsLabelEXT(gpu.queue, &frame);
    runCommands(gpu, commands);
    // A single point between two submissions.
    vkQueueInsertDebugUtilsLabelEXT(gpu.queue, &mark);
    // Try ending it twice.
    vkQueueEndDebugUtilsLabelEXT(gpu.queue);
}

int main() {
    Gpu gpu = openGpu(VK_API_VERSION_1_3, nullptr, {VK_EXT_DEBUG_UTILS_EXTENSION_NAME});
    nameAFence(gpu);
    labelWork(gpu);
    closeGpu(gpu);
    std::puts("Names and labels change nothing that a program can see.");
}
