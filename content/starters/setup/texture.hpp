// From texels in the CPU's memory to an image with mipmaps that a fragment shader can sample.
#pragma once

#include <algorithm>
#include <bit>

#include "images.hpp"

inline VkImageSubresourceRange mipLevel(uint32_t level) { return {VK_IMAGE_ASPECT_COLOR_BIT, level, 1, 0, 1}; }

// Each level is half as large as the one before it, rounded down, and never less than one texel.
inline VkOffset3D farCorner(VkExtent2D extent, uint32_t level) {
    return {static_cast<int32_t>(std::max(extent.width >> level, 1u)),
            static_cast<int32_t>(std::max(extent.height >> level, 1u)), 1};
}

// Takes an image whose levels are all copy targets, with the first one filled. Leaves all ready to sample.
inline void generateMipmaps(VkCommandBuffer commands, VkImage image, VkExtent2D extent, uint32_t levels) {
    for (uint32_t level = 1; level < levels; level++) {
        imageBarrier(commands, image, AS_COPY_TARGET, AS_COPY_SOURCE, mipLevel(level - 1));
        VkImageBlit blit{
            .srcSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level - 1, 0, 1},
            .srcOffsets = {{0, 0, 0}, farCorner(extent, level - 1)},
            .dstSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level, 0, 1},
            .dstOffsets = {{0, 0, 0}, farCorner(extent, level)},
        };
        vkCmdBlitImage(commands, image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, image,
                       VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &blit, VK_FILTER_LINEAR);
        imageBarrier(commands, image, AS_COPY_SOURCE, AS_TEXTURE, mipLevel(level - 1));
    }
    // The last level was never a source.
    imageBarrier(commands, image, AS_COPY_TARGET, AS_TEXTURE, mipLevel(levels - 1));
}

// The texels are sRGB colors of four bytes each. Every device can blit and filter that format.
inline Image uploadTexture(const Context& context, const void* texels, VkExtent2D extent) {
    const uint32_t levels = std::bit_width(std::max(extent.width, extent.height));
    const VkImageUsageFlags usage =
        VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT;
    Image texture = createImage(context, extent, VK_FORMAT_R8G8B8A8_SRGB, usage, levels);
    Buffer staging = createStagingBuffer(context, texels, VkDeviceSize{4} * extent.width * extent.height);

    VkCommandBuffer commands = beginUpload(context);
    imageBarrier(commands, texture.handle, Use{}, AS_COPY_TARGET);
    VkBufferImageCopy region{
        .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
        .imageExtent = {extent.width, extent.height, 1},
    };
    vkCmdCopyBufferToImage(commands, staging.handle, texture.handle, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &region);
    generateMipmaps(commands, texture.handle, extent, levels);
    finishUpload(context, commands);

    destroyBuffer(context, staging);
    return texture;
}
