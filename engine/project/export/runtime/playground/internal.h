// What the files that implement playground.h offer one another.
#pragma once

#include "runtime.h"

namespace pg {

constexpr VkPushConstantRange transformRange = {VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(glm::mat4)};

// Calls a Vulkan function that lists things twice, as it expects: for the count, then for the items.
template <class Item, class Function, class... Arguments>
std::vector<Item> enumerate(Function function, Arguments... arguments) {
    uint32_t count = 0;
    function(arguments..., &count, nullptr);
    std::vector<Item> items(count);
    function(arguments..., &count, items.data());
    return items;
}

inline bool hasExtension(const std::vector<VkExtensionProperties>& extensions, const std::string& name) {
    return std::any_of(extensions.begin(), extensions.end(), [&](auto& each) { return name == each.extensionName; });
}

// main.cpp
void report(const std::string& message);
void check(VkResult result, const char* command);

// instance.cpp
extern bool validationWanted;
int validationErrorCount();
VkInstance createInstance(uint32_t apiVersion);

// device.cpp
extern VkPhysicalDevice physicalDevice;
extern uint32_t deviceApiVersion;
extern uint32_t queueFamilyCount;
extern VkQueue queue;
void useDefaultDevice();

// memory.cpp
struct MappedBuffer {
    VkBuffer buffer;
    void* bytes;
};
VkDeviceMemory allocateMemory(const VkMemoryRequirements& requirements, VkMemoryPropertyFlags properties);
MappedBuffer createMappedBuffer(VkBufferUsageFlags usage, VkDeviceSize size);

// images.cpp
VkImageView createImageView(VkImage image, VkFormat format, VkImageAspectFlags aspects);
void changeLayout(VkCommandBuffer commands, VkImage image, VkImageAspectFlags aspects, VkImageLayout from,
                  VkImageLayout to);

// framebuffer.cpp
void createFramebuffer();
const uint8_t* readColorImage();

// recording.cpp
VkCommandPool createCommandPool(VkCommandPoolCreateFlags flags, uint32_t queueFamilyIndex);
VkCommandBuffer allocateCommandBuffer(VkCommandPool pool, VkCommandBufferLevel level);
void recordAndSubmit(const std::function<void(VkCommandBuffer)>& record);

// png.cpp
void writePng(const std::string& path, const uint8_t* rgba);

}  // namespace pg
