// The color and depth/stencil images that programs draw into, and the way back from the color image to memory.
#include "internal.h"

VkImageView colorView, depthView;
VkRenderPass renderPass;
VkFramebuffer framebuffer;

namespace {

using namespace pg;

struct Attachment {
    VkFormat format;
    VkImageUsageFlags usage;
    VkImageLayout layout;  // the one that it rests in
    VkImageSubresourceRange range;
    VkImage image = VK_NULL_HANDLE;
};

Attachment color = {
    colorFormat,
    VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
    VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
    {.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT, .levelCount = 1, .layerCount = 1},
};

Attachment depth = {
    depthFormat,
    VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
    VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
    {.aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT, .levelCount = 1, .layerCount = 1},
};

VkImageView createImageAndView(Attachment& attachment) {
    attachment.image = pgCreateImage(attachment.format, extent.width, extent.height, attachment.usage);
    return createImageView(attachment.image, attachment.format, attachment.range.aspectMask);
}

void changeLayout(VkCommandBuffer commands, const Attachment& attachment, VkImageLayout from, VkImageLayout to) {
    pg::changeLayout(commands, attachment.image, attachment.range.aspectMask, from, to);
}

void clearImages(VkCommandBuffer commands) {
    constexpr VkImageLayout clearing = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;

    VkClearColorValue black = {{0, 0, 0, 1}};
    changeLayout(commands, color, VK_IMAGE_LAYOUT_UNDEFINED, clearing);
    vkCmdClearColorImage(commands, color.image, clearing, &black, 1, &color.range);
    changeLayout(commands, color, clearing, color.layout);

    VkClearDepthStencilValue farthest = {.depth = 1, .stencil = 0};
    changeLayout(commands, depth, VK_IMAGE_LAYOUT_UNDEFINED, clearing);
    vkCmdClearDepthStencilImage(commands, depth.image, clearing, &farthest, 1, &depth.range);
    changeLayout(commands, depth, clearing, depth.layout);
}

VkAttachmentDescription describe(const Attachment& attachment) {
    return {
        .format = attachment.format,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
        .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .stencilStoreOp = VK_ATTACHMENT_STORE_OP_STORE,
        .initialLayout = attachment.layout,
        .finalLayout = attachment.layout,
    };
}

void createRenderPass() {
    VkAttachmentDescription attachments[] = {describe(color), describe(depth)};
    VkAttachmentReference colorReference = {0, color.layout};
    VkAttachmentReference depthReference = {1, depth.layout};
    VkSubpassDescription subpass = {
        .pipelineBindPoint = VK_PIPELINE_BIND_POINT_GRAPHICS,
        .colorAttachmentCount = 1,
        .pColorAttachments = &colorReference,
        .pDepthStencilAttachment = &depthReference,
    };
    VkRenderPassCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
        .attachmentCount = 2,
        .pAttachments = attachments,
        .subpassCount = 1,
        .pSubpasses = &subpass,
    };
    check(vkCreateRenderPass(device, &info, nullptr, &renderPass), "vkCreateRenderPass");
}

}  // namespace

void pg::createFramebuffer() {
    colorView = createImageAndView(color);
    depthView = createImageAndView(depth);
    recordAndSubmit(clearImages);
    createRenderPass();

    VkImageView views[] = {colorView, depthView};
    VkFramebufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
        .renderPass = renderPass,
        .attachmentCount = 2,
        .pAttachments = views,
        .width = extent.width,
        .height = extent.height,
        .layers = 1,
    };
    check(vkCreateFramebuffer(device, &info, nullptr, &framebuffer), "vkCreateFramebuffer");
}

const uint8_t* pg::readColorImage() {
    MappedBuffer pixels = createMappedBuffer(VK_BUFFER_USAGE_TRANSFER_DST_BIT, extent.width * extent.height * 4);
    recordAndSubmit([&](VkCommandBuffer commands) {
        changeLayout(commands, color, color.layout, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
        VkBufferImageCopy region = {
            .imageSubresource = {.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT, .layerCount = 1},
            .imageExtent = {extent.width, extent.height, 1},
        };
        vkCmdCopyImageToBuffer(commands, color.image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, pixels.buffer, 1, &region);

        // Waiting for the queue does not by itself make the copy visible to the host.
        VkMemoryBarrier toHost = {
            .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
            .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
            .dstAccessMask = VK_ACCESS_HOST_READ_BIT,
        };
        vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &toHost, 0,
                             nullptr, 0, nullptr);
    });
    return static_cast<const uint8_t*>(pixels.bytes);
}
