// Begins a render pass instance that clears its attachments and covers all of them.
#pragma once

#include <vulkan/vulkan.h>

struct RenderTarget {
    VkExtent2D extent{};
    // Either view may be left out.
    VkImageView color = VK_NULL_HANDLE;
    VkClearColorValue clearColor{};
    VkImageView depth = VK_NULL_HANDLE;
    // Depth is seldom read after its pass, and not storing it can save the GPU work.
    VkAttachmentStoreOp depthStoreOp = VK_ATTACHMENT_STORE_OP_DONT_CARE;
};

inline void beginRendering(VkCommandBuffer commands, const RenderTarget& target) {
    VkRenderingAttachmentInfo colorAttachment{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = target.color,
        .imageLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
        .clearValue = {.color = target.clearColor},
    };
    VkRenderingAttachmentInfo depthAttachment{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = target.depth,
        .imageLayout = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = target.depthStoreOp,
        .clearValue = {.depthStencil = {1.0f, 0}},
    };
    const VkRect2D area{{0, 0}, target.extent};
    VkRenderingInfo renderingInfo{
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = area,
        .layerCount = 1,
        .colorAttachmentCount = target.color != VK_NULL_HANDLE ? 1u : 0u,
        .pColorAttachments = &colorAttachment,
        .pDepthAttachment = target.depth != VK_NULL_HANDLE ? &depthAttachment : nullptr,
    };
    vkCmdBeginRendering(commands, &renderingInfo);

    const VkViewport viewport{
        .width = static_cast<float>(target.extent.width),
        .height = static_cast<float>(target.extent.height),
        .maxDepth = 1.0f,
    };
    vkCmdSetViewport(commands, 0, 1, &viewport);
    vkCmdSetScissor(commands, 0, 1, &area);
}

inline float aspectRatio(VkExtent2D extent) {
    return static_cast<float>(extent.width) / static_cast<float>(extent.height);
}
