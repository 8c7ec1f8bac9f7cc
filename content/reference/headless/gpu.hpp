// A device without a window, for programs that only print.
#pragma once

#include <vector>

#include "setup/check.hpp"

struct Gpu {
    VkInstance instance = VK_NULL_HANDLE;
    VkPhysicalDevice physicalDevice = VK_NULL_HANDLE;
    VkDevice device = VK_NULL_HANDLE;
    VkQueue queue = VK_NULL_HANDLE;
    VkCommandPool commandPool = VK_NULL_HANDLE;
};

// Takes the first GPU and its first queue family. A real program would choose.
inline Gpu openGpu(uint32_t version, const void* features = nullptr,
    const std::vector<const char*>& instanceExtensions = {}) {
    Gpu gpu;
    VkApplicationInfo application{
        .sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
        .apiVersion = version,
    };
    VkInstanceCreateInfo instanceInfo{
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pApplicationInfo = &application,
        .enabledExtensionCount = static_cast<uint32_t>(instanceExtensions.size()),
        .ppEnabledExtensionNames = instanceExtensions.data(),
    };
    check(vkCreateInstance(&instanceInfo, nullptr, &gpu.instance), "create the instance");
    uint32_t count = 1;
    check(vkEnumeratePhysicalDevices(gpu.instance, &count, &gpu.physicalDevice),
        "list the GPUs");
    if (count == 0) fail("There is no GPU.");

    const float priority = 1.0f;
    VkDeviceQueueCreateInfo queueInfo{VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, nullptr, 0, 0,
        1, &priority};
    VkDeviceCreateInfo deviceInfo{VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, features, 0, 1,
        &queueInfo};
    check(vkCreateDevice(gpu.physicalDevice, &deviceInfo, nullptr, &gpu.device),
        "create the device");

    VkDeviceQueueInfo2 which{
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_INFO_2,
        .flags = queueInfo.flags,
        .queueFamilyIndex = 0,
        .queueIndex = 0,
    };
    vkGetDeviceQueue2(gpu.device, &which, &gpu.queue);

    VkCommandPoolCreateInfo poolInfo{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
    check(vkCreateCommandPool(gpu.device, &poolInfo, nullptr, &gpu.commandPool),
        "create the command pool");
    return gpu;
}

inline void closeGpu(const Gpu& gpu) {
    vkDestroyCommandPool(gpu.device, gpu.commandPool, nullptr);
    vkDestroyDevice(gpu.device, nullptr);
    vkDestroyInstance(gpu.instance, nullptr);
}

inline VkDeviceMemory allocate(const Gpu& gpu, const VkMemoryRequirements& needs,
    VkMemoryPropertyFlags wanted, const void* next = nullptr) {
    VkPhysicalDeviceMemoryProperties memory;
    vkGetPhysicalDeviceMemoryProperties(gpu.physicalDevice, &memory);
    for (uint32_t type = 0; type < memory.memoryTypeCount; type++) {
        if (!(needs.memoryTypeBits >> type & 1) ||
            (memory.memoryTypes[type].propertyFlags & wanted) != wanted)
            continue;
        VkMemoryAllocateInfo allocateInfo{VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, next,
            needs.size, type};
        VkDeviceMemory allocation;
        check(vkAllocateMemory(gpu.device, &allocateInfo, nullptr, &allocation),
            "allocate memory");
        return allocation;
    }
    fail("No memory type fits.");
}

inline VkCommandBuffer beginCommands(const Gpu& gpu) {
    VkCommandBufferAllocateInfo allocateInfo{VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        nullptr, gpu.commandPool, VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1};
    VkCommandBuffer commands;
    check(vkAllocateCommandBuffers(gpu.device, &allocateInfo, &commands),
        "allocate a command buffer");
    VkCommandBufferBeginInfo beginInfo{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
    check(vkBeginCommandBuffer(commands, &beginInfo), "begin a command buffer");
    return commands;
}

// Submits and waits. The barrier lets the host see what the commands wrote.
inline void runCommands(const Gpu& gpu, VkCommandBuffer commands) {
    VkMemoryBarrier toHost{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr, VK_ACCESS_MEMORY_WRITE_BIT,
        VK_ACCESS_HOST_READ_BIT};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
        VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &toHost, 0, nullptr, 0, nullptr);
    check(vkEndCommandBuffer(commands), "end a command buffer");
    VkSubmitInfo submit{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
        .commandBufferCount = 1,
        .pCommandBuffers = &commands,
    };
    check(vkQueueSubmit(gpu.queue, 1, &submit, VK_NULL_HANDLE), "submit");
    check(vkQueueWaitIdle(gpu.queue), "wait for the queue");
}
