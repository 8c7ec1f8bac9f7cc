#include "gpu.hpp"

void count(const Gpu& gpu) {
    VkSemaphoreTypeCreateInfo timeline{
        .sType = VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO,
        .semaphoreType = VK_SEMAPHORE_TYPE_TIMELINE,
        .initialValue = 0,
    };
    VkSemaphoreCreateInfo semaphoreInfo{
        .sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO,
        .pNext = &timeline,
    };
    VkSemaphore counter;
    check(vkCreateSemaphore(gpu.device, &semaphoreInfo, nullptr, &counter),
        "create a semaphore");

    // The batch waits for the value 1, and then sets it to 2.
    const uint64_t one = 1, two = 2;
    const VkPipelineStageFlags stage = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
    VkTimelineSemaphoreSubmitInfo values{VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO,
        nullptr, 1, &one, 1, &two};
    VkSubmitInfo batch{VK_STRUCTURE_TYPE_SUBMIT_INFO, &values, 1, &counter, &stage, 0, nullptr,
        1, &counter};
    check(vkQueueSubmit(gpu.queue, 1, &batch, VK_NULL_HANDLE), "submit");

    uint64_t value;
    vkGetSemaphoreCounterValue(gpu.device, counter, &value);
    std::printf("Submitted: %d\n", static_cast<int>(value));

    VkSemaphoreSignalInfo release{VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO, nullptr, counter,
        one};
    // Delete this line, and the wait below never ends.
    vkSignalSemaphore(gpu.device, &release);

    VkSemaphoreWaitInfo waitInfo{VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO, nullptr, 0, 1, &counter,
        &two};
    vkWaitSemaphores(gpu.device, &waitInfo, UINT64_MAX);
    vkGetSemaphoreCounterValue(gpu.device, counter, &value);
    std::printf("Finished: %d\n", static_cast<int>(value));

    vkDestroySemaphore(gpu.device, counter, nullptr);
}

int main() {
    VkPhysicalDeviceVulkan12Features features{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .timelineSemaphore = VK_TRUE,
    };
    Gpu gpu = openGpu(VK_API_VERSION_1_2, &features);
    count(gpu);
    closeGpu(gpu);
}
