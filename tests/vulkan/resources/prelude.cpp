// What the cases in this folder start from: a device, and a command buffer `cmd` that is recording.
#include <vulkan/vulkan.h>

#include <cstdio>
#include <cstring>

#define INFO(Type, NAME, ...) Type{VK_STRUCTURE_TYPE_##NAME, nullptr, __VA_ARGS__}
#define STAGE(NAME) VK_PIPELINE_STAGE_##NAME##_BIT
#define ACCESS(NAME) VK_ACCESS_##NAME##_BIT
#define LAYOUT(NAME) VK_IMAGE_LAYOUT_##NAME
#define USAGE(NAME) VK_IMAGE_USAGE_##NAME##_BIT

const VkFormat RGBA = VK_FORMAT_R8G8B8A8_UNORM, D32 = VK_FORMAT_D32_SFLOAT, DS = VK_FORMAT_D32_SFLOAT_S8_UINT;
const VkImageLayout NONE = LAYOUT(UNDEFINED), GENERAL = LAYOUT(GENERAL);
const VkImageLayout SRC = LAYOUT(TRANSFER_SRC_OPTIMAL), DST = LAYOUT(TRANSFER_DST_OPTIMAL);
const uint32_t TRANSFER = 3, IGNORED = VK_QUEUE_FAMILY_IGNORED, LOCAL = 0, VISIBLE = 1;
const VkImageSubresourceRange ALL = {1, 0, VK_REMAINING_MIP_LEVELS, 0, VK_REMAINING_ARRAY_LAYERS};
const VkImageSubresourceLayers FIRST = {1, 0, 0, 1};

VkDevice device;
VkQueue queue;
VkCommandPool pool;
VkCommandBuffer cmd;
/** That of the last buffer or image. */
VkDeviceMemory lastMemory;

VkCommandBuffer begin(VkCommandBufferUsageFlags flags = 0) {
    auto info = INFO(VkCommandBufferAllocateInfo, COMMAND_BUFFER_ALLOCATE_INFO, pool, VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1);
    vkAllocateCommandBuffers(device, &info, &cmd);
    auto start = INFO(VkCommandBufferBeginInfo, COMMAND_BUFFER_BEGIN_INFO, flags);
    vkBeginCommandBuffer(cmd, &start);
    return cmd;
}

void setUp(VkBool32 modern) {
    auto application = INFO(VkApplicationInfo, APPLICATION_INFO, "", 0, "", 0, VK_API_VERSION_1_3);
    auto instanceInfo = INFO(VkInstanceCreateInfo, INSTANCE_CREATE_INFO, 0, &application);
    VkInstance instance;
    vkCreateInstance(&instanceInfo, nullptr, &instance);
    uint32_t count = 1;
    VkPhysicalDevice gpu;
    vkEnumeratePhysicalDevices(instance, &count, &gpu);
    VkPhysicalDeviceVulkan12Features older = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES};
    VkPhysicalDeviceVulkan13Features newer = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, &older};
    older.timelineSemaphore = newer.synchronization2 = newer.dynamicRendering = modern;
    float priority = 1;
    auto queueInfo = INFO(VkDeviceQueueCreateInfo, DEVICE_QUEUE_CREATE_INFO, 0, 0, 1, &priority);
    VkDeviceCreateInfo deviceInfo = {VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, &newer, 0, 1, &queueInfo};
    vkCreateDevice(gpu, &deviceInfo, nullptr, &device);
    vkGetDeviceQueue(device, 0, 0, &queue);
    auto poolInfo = INFO(VkCommandPoolCreateInfo, COMMAND_POOL_CREATE_INFO, VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT);
    vkCreateCommandPool(device, &poolInfo, nullptr, &pool);
    begin();
}

VkDeviceMemory memory(VkDeviceSize size = 256, uint32_t type = VISIBLE, const void* next = nullptr) {
    VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, next, size, type};
    vkAllocateMemory(device, &info, nullptr, &lastMemory);
    return lastMemory;
}

void* map(VkDeviceMemory mapped, VkDeviceSize offset = 0, VkDeviceSize size = VK_WHOLE_SIZE) {
    void* data = nullptr;
    vkMapMemory(device, mapped, offset, size, 0, &data);
    return data;
}

VkBufferCreateInfo bufferInfo(VkDeviceSize size = 256, VkBufferUsageFlags usage = TRANSFER) {
    return INFO(VkBufferCreateInfo, BUFFER_CREATE_INFO, 0, size, usage);
}

VkBuffer unbound(VkBufferCreateInfo info) {
    VkBuffer made;
    vkCreateBuffer(device, &info, nullptr, &made);
    return made;
}

VkBuffer buffer(VkDeviceSize size = 256, VkBufferUsageFlags usage = TRANSFER) {
    VkBuffer made = unbound(bufferInfo(size, usage));
    vkBindBufferMemory(device, made, memory((size + 255) / 256 * 256), 0);
    return made;
}

VkImageCreateInfo imageInfo(VkFormat format = RGBA, VkImageUsageFlags usage = TRANSFER, uint32_t levels = 1, uint32_t layers = 1,
                            VkSampleCountFlagBits samples = VK_SAMPLE_COUNT_1_BIT) {
    return INFO(VkImageCreateInfo, IMAGE_CREATE_INFO, 0, VK_IMAGE_TYPE_2D, format, {4, 4, 1}, levels, layers, samples,
                VK_IMAGE_TILING_OPTIMAL, usage);
}

VkImage unbound(VkImageCreateInfo info) {
    VkImage made;
    vkCreateImage(device, &info, nullptr, &made);
    return made;
}

VkImage image(VkImageCreateInfo info = imageInfo()) {
    VkImage made = unbound(info);
    vkBindImageMemory(device, made, memory(1 << 16, info.tiling == VK_IMAGE_TILING_LINEAR ? VISIBLE : LOCAL), 0);
    return made;
}

VkImageView view(VkImage of, VkFormat format = RGBA, VkImageSubresourceRange range = {1, 0, 1, 0, 1},
                 VkImageViewType type = VK_IMAGE_VIEW_TYPE_2D) {
    auto info = INFO(VkImageViewCreateInfo, IMAGE_VIEW_CREATE_INFO, 0, of, type, format, {}, range);
    VkImageView made;
    vkCreateImageView(device, &info, nullptr, &made);
    return made;
}

VkImageMemoryBarrier imageBarrier(VkImage of, VkImageLayout from, VkImageLayout to, VkImageSubresourceRange range = ALL) {
    return INFO(VkImageMemoryBarrier, IMAGE_MEMORY_BARRIER, ACCESS(MEMORY_WRITE), ACCESS(MEMORY_READ) | ACCESS(MEMORY_WRITE),
                from, to, IGNORED, IGNORED, of, range);
}

/** Waits for everything. */
VkImage transition(VkImage of, VkImageLayout from, VkImageLayout to, VkImageSubresourceRange range = ALL) {
    auto barrier = imageBarrier(of, from, to, range);
    vkCmdPipelineBarrier(cmd, STAGE(ALL_COMMANDS), STAGE(ALL_COMMANDS), 0, 0, nullptr, 0, nullptr, 1, &barrier);
    return of;
}

/** An image in the general layout. */
VkImage ready(VkImageCreateInfo info = imageInfo()) {
    VkImageSubresourceRange range = ALL;
    range.aspectMask = info.format == D32 ? 2 : info.format == DS ? 6 : 1;
    return transition(image(info), NONE, GENERAL, range);
}

void barrier(VkPipelineStageFlags from, VkAccessFlags fromAccess, VkPipelineStageFlags to, VkAccessFlags toAccess) {
    auto all = INFO(VkMemoryBarrier, MEMORY_BARRIER, fromAccess, toAccess);
    vkCmdPipelineBarrier(cmd, from, to, 0, 1, &all, 0, nullptr, 0, nullptr);
}

void copy(VkBuffer from, VkBuffer to, VkDeviceSize size = 256, VkDeviceSize fromOffset = 0, VkDeviceSize toOffset = 0) {
    VkBufferCopy region = {fromOffset, toOffset, size};
    vkCmdCopyBuffer(cmd, from, to, 1, &region);
}

void clear(VkImage cleared, VkImageLayout layout = GENERAL, VkImageSubresourceRange range = ALL) {
    VkClearColorValue color = {{1, 0.5f, 0, 1}};
    vkCmdClearColorImage(cmd, cleared, layout, &color, 1, &range);
}

VkFence fence(VkFenceCreateFlags flags = 0) {
    auto info = INFO(VkFenceCreateInfo, FENCE_CREATE_INFO, flags);
    VkFence made;
    vkCreateFence(device, &info, nullptr, &made);
    return made;
}

VkSemaphore semaphore(VkSemaphoreType type = VK_SEMAPHORE_TYPE_BINARY, uint64_t value = 0) {
    auto kind = INFO(VkSemaphoreTypeCreateInfo, SEMAPHORE_TYPE_CREATE_INFO, type, value);
    VkSemaphoreCreateInfo info = {VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, &kind};
    VkSemaphore made;
    vkCreateSemaphore(device, &info, nullptr, &made);
    return made;
}

VkEvent event(VkEventCreateFlags flags = 0) {
    auto info = INFO(VkEventCreateInfo, EVENT_CREATE_INFO, flags);
    VkEvent made;
    vkCreateEvent(device, &info, nullptr, &made);
    return made;
}

/** Submits `cmd`, begins another, and gives the submitted one. */
VkCommandBuffer submit(VkFence done = nullptr, VkSemaphore wait = nullptr, VkSemaphore signal = nullptr,
                       VkPipelineStageFlags stage = STAGE(ALL_COMMANDS), const void* next = nullptr) {
    VkCommandBuffer submitted = cmd;
    vkEndCommandBuffer(submitted);
    VkSubmitInfo info = {VK_STRUCTURE_TYPE_SUBMIT_INFO, next, wait ? 1u : 0u, &wait, &stage, 1, &submitted, signal ? 1u : 0u, &signal};
    vkQueueSubmit(queue, 1, &info, done);
    begin();
    return submitted;
}

void submitValues(VkSemaphore wait, uint64_t waitValue, VkSemaphore signal, uint64_t signalValue, VkFence done = nullptr) {
    auto values = INFO(VkTimelineSemaphoreSubmitInfo, TIMELINE_SEMAPHORE_SUBMIT_INFO, wait ? 1u : 0u, &waitValue, signal ? 1u : 0u, &signalValue);
    submit(done, wait, signal, STAGE(ALL_COMMANDS), &values);
}

void finish() {
    submit();
    vkQueueWaitIdle(queue);
}
