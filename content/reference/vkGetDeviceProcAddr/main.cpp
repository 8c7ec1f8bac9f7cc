#include "gpu.hpp"

int main() {
    Gpu gpu = openGpu(VK_API_VERSION_1_3);

    // The second belongs to an extension that this device was made without. Misspell the first.
    for (const char* name : {"vkQueueWaitIdle", "vkCreateSwapchainKHR"})
        std::printf("%s: %s\n", name, vkGetDeviceProcAddr(gpu.device, name) ? "found" : "null");

    auto waitIdle = reinterpret_cast<PFN_vkQueueWaitIdle>(vkGetDeviceProcAddr(gpu.device,
        "vkQueueWaitIdle"));
    check(waitIdle(gpu.queue), "wait for the queue");

    closeGpu(gpu);
}
