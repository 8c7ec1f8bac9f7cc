// Images with their memory and a view, and samplers.
#pragma once

#include "buffers.hpp"

struct Image {
    VkImage handle = VK_NULL_HANDLE;
    VkDeviceMemory memory = VK_NULL_HANDLE;
    VkImageView view = VK_NULL_HANDLE;
};

// It starts in VK_IMAGE_LAYOUT_UNDEFINED.
inline Image createImage(const Context& context, VkExtent2D extent, VkFormat format, VkImageUsageFlags usage,
                         uint32_t mipLevels = 1) {
    VkImageCreateInfo imageInfo{
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = format,
        .extent = {extent.width, extent.height, 1},
        .mipLevels = mipLevels,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .tiling = VK_IMAGE_TILING_OPTIMAL,
        .usage = usage,
        .sharingMode = VK_SHARING_MODE_EXCLUSIVE,
        .initialLayout = VK_IMAGE_LAYOUT_UNDEFINED,
    };
    Image image;
    check(vkCreateImage(context.device, &imageInfo, nullptr, &image.handle), "create an image");

    VkMemoryRequirements requirements;
    vkGetImageMemoryRequirements(context.device, image.handle, &requirements);
    image.memory = allocateMemory(context, requirements, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
    check(vkBindImageMemory(context.device, image.handle, image.memory, 0), "bind an image's memory");

    const bool isDepth = usage & VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    VkImageViewCreateInfo viewInfo{
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image.handle,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = format,
        .subresourceRange = isDepth ? ALL_DEPTH : ALL_COLOR,
    };
    check(vkCreateImageView(context.device, &viewInfo, nullptr, &image.view), "create an image view");
    return image;
}

inline void destroyImage(const Context& context, const Image& image) {
    vkDestroyImageView(context.device, image.view, nullptr);
    vkDestroyImage(context.device, image.handle, nullptr);
    vkFreeMemory(context.device, image.memory, nullptr);
}

// Every device can use at least one of these two as a depth attachment.
inline VkFormat chooseDepthFormat(const Context& context) {
    VkFormatProperties properties;
    vkGetPhysicalDeviceFormatProperties(context.physicalDevice, VK_FORMAT_D32_SFLOAT, &properties);
    const bool usable = properties.optimalTilingFeatures & VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
    return usable ? VK_FORMAT_D32_SFLOAT : VK_FORMAT_X8_D24_UNORM_PACK32;
}

inline Image createDepthImage(const Context& context, VkExtent2D extent) {
    return createImage(context, extent, chooseDepthFormat(context), VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);
}

// Filters within each mip level, and between two of them.
inline VkSampler createSampler(const Context& context, VkSamplerAddressMode addressMode) {
    VkSamplerCreateInfo samplerInfo{
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = VK_FILTER_LINEAR,
        .minFilter = VK_FILTER_LINEAR,
        .mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR,
        .addressModeU = addressMode,
        .addressModeV = addressMode,
        .addressModeW = addressMode,
        .maxLod = VK_LOD_CLAMP_NONE,
    };
    VkSampler sampler;
    check(vkCreateSampler(context.device, &samplerInfo, nullptr, &sampler), "create a sampler");
    return sampler;
}
