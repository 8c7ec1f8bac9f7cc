// Images, their views, textures and samplers.
#include "internal.h"

VkImage pgCreateImage(VkFormat format, uint32_t width, uint32_t height, VkImageUsageFlags usage, uint32_t mipLevels) {
    VkImageCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = format,
        .extent = {width, height, 1},
        .mipLevels = mipLevels,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = usage,
    };
    VkImage image;
    pg::check(vkCreateImage(device, &info, nullptr, &image), "vkCreateImage");

    VkMemoryRequirements requirements;
    vkGetImageMemoryRequirements(device, image, &requirements);
    VkDeviceMemory memory = pg::allocateMemory(requirements, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
    pg::check(vkBindImageMemory(device, image, memory, 0), "vkBindImageMemory");
    return image;
}

VkImageView pg::createImageView(VkImage image, VkFormat format, VkImageAspectFlags aspects) {
    VkImageViewCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = format,
        .subresourceRange = {.aspectMask = aspects, .levelCount = VK_REMAINING_MIP_LEVELS, .layerCount = 1},
    };
    VkImageView view;
    check(vkCreateImageView(device, &info, nullptr, &view), "vkCreateImageView");
    return view;
}

VkImageView pgCreateImageView(VkImage image, VkFormat format) {
    bool hasDepth = format >= VK_FORMAT_D16_UNORM && format <= VK_FORMAT_D32_SFLOAT_S8_UINT;
    return pg::createImageView(image, format, hasDepth ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT);
}

// Waits for everything before it: this runs a few times in all, so simple beats fast.
void pg::changeLayout(VkCommandBuffer commands, VkImage image, VkImageAspectFlags aspects, VkImageLayout from,
                      VkImageLayout to) {
    VkImageMemoryBarrier barrier = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
        .oldLayout = from,
        .newLayout = to,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange = {.aspectMask = aspects, .levelCount = 1, .layerCount = 1},
    };
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0,
                         nullptr, 0, nullptr, 1, &barrier);
}

VkImageView pgCreateTexture(uint32_t width, uint32_t height, const void* texels, VkFormat format) {
    constexpr VkImageAspectFlags color = VK_IMAGE_ASPECT_COLOR_BIT;
    constexpr VkImageLayout filling = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    VkBuffer staging = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_SRC_BIT, texels, VkDeviceSize(width) * height * 4);
    VkImage image = pgCreateImage(format, width, height, VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);
    pg::recordAndSubmit([&](VkCommandBuffer commands) {
        VkBufferImageCopy region = {
            .imageSubresource = {.aspectMask = color, .layerCount = 1},
            .imageExtent = {width, height, 1},
        };
        pg::changeLayout(commands, image, color, VK_IMAGE_LAYOUT_UNDEFINED, filling);
        vkCmdCopyBufferToImage(commands, staging, image, filling, 1, &region);
        pg::changeLayout(commands, image, color, filling, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
    });
    return pgCreateImageView(image, format);
}

VkSampler pgCreateSampler(VkFilter filter, VkSamplerAddressMode addressMode) {
    VkSamplerCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = filter,
        .minFilter = filter,
        .mipmapMode = VK_SAMPLER_MIPMAP_MODE_NEAREST,
        .addressModeU = addressMode,
        .addressModeV = addressMode,
        .addressModeW = addressMode,
        .maxLod = VK_LOD_CLAMP_NONE,
    };
    VkSampler sampler;
    pg::check(vkCreateSampler(device, &info, nullptr, &sampler), "vkCreateSampler");
    return sampler;
}
