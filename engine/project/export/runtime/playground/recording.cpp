// Command buffers: allocating, recording and submitting them.
#include "internal.h"

namespace pg {
PG_COMMAND(vkCmdBeginRendering, "VK_VERSION_1_3");
PG_COMMAND(vkCmdEndRendering, "VK_VERSION_1_3");
PG_COMMAND(vkCmdBeginRenderingKHR, "VK_KHR_dynamic_rendering");
PG_COMMAND(vkCmdEndRenderingKHR, "VK_KHR_dynamic_rendering");
}  // namespace pg

namespace {

bool renderingIsCore() { return pg::deviceApiVersion >= VK_API_VERSION_1_3; }

void begin(VkCommandBuffer commands, VkCommandBufferUsageFlags flags = 0,
           const VkCommandBufferInheritanceInfo* inheritance = nullptr) {
    VkCommandBufferBeginInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
        .flags = flags,
        .pInheritanceInfo = inheritance,
    };
    pg::check(vkBeginCommandBuffer(commands, &info), "vkBeginCommandBuffer");
}

void endAndSubmit(VkCommandBuffer commands) {
    pg::check(vkEndCommandBuffer(commands), "vkEndCommandBuffer");
    pgSubmit(commands);
}

VkRenderingAttachmentInfo clearedAttachment(VkImageView view, VkImageLayout layout, VkClearValue value) {
    return {
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = view,
        .imageLayout = layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
        .clearValue = value,
    };
}

[[noreturn]] void refuseVideoCoding() {
    pg::stop("video coding needs a decode session (VK_KHR_video_decode_queue), which this project does not create.");
}

}  // namespace

VkCommandPool pg::createCommandPool(VkCommandPoolCreateFlags flags, uint32_t queueFamilyIndex) {
    if (queueFamilyIndex >= queueFamilyCount) {
        stop("this device lacks queue family " + std::to_string(queueFamilyIndex) + ".");
    }
    VkCommandPoolCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = flags,
        .queueFamilyIndex = queueFamilyIndex,
    };
    VkCommandPool pool;
    check(vkCreateCommandPool(device, &info, nullptr, &pool), "vkCreateCommandPool");
    return pool;
}

VkCommandBuffer pg::allocateCommandBuffer(VkCommandPool pool, VkCommandBufferLevel level) {
    VkCommandBufferAllocateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = pool,
        .level = level,
        .commandBufferCount = 1,
    };
    VkCommandBuffer commands;
    check(vkAllocateCommandBuffers(device, &info, &commands), "vkAllocateCommandBuffers");
    return commands;
}

void pg::recordAndSubmit(const std::function<void(VkCommandBuffer)>& record) {
    VkCommandBuffer commands = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    begin(commands);
    record(commands);
    endAndSubmit(commands);
}

VkCommandBuffer pgAllocateCommandBuffer(VkCommandBufferLevel level, uint32_t queueFamilyIndex) {
    return pg::allocateCommandBuffer(pg::createCommandPool(0, queueFamilyIndex), level);
}

void pgBeginFrame(VkCommandBuffer commands, VkRenderingFlags flags) {
    VkRenderingAttachmentInfo color =
        clearedAttachment(colorView, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, {.color = {{0.1f, 0.1f, 0.12f, 1}}});
    VkRenderingAttachmentInfo depthStencil =
        clearedAttachment(depthView, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL, {.depthStencil = {1, 0}});
    VkRenderingInfo info = {
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .flags = flags,
        .renderArea = {.extent = extent},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = &color,
        .pDepthAttachment = &depthStencil,
        .pStencilAttachment = &depthStencil,
    };
    begin(commands);
    (renderingIsCore() ? pg::vkCmdBeginRendering : pg::vkCmdBeginRenderingKHR)(commands, &info);
    if (!flags) pgSetTransform(commands, glm::mat4(1));
}

void pgEndFrame(VkCommandBuffer commands) {
    (renderingIsCore() ? pg::vkCmdEndRendering : pg::vkCmdEndRenderingKHR)(commands);
    endAndSubmit(commands);
}

void pgBeginSecondary(VkCommandBuffer commands) {
    VkCommandBufferInheritanceRenderingInfo rendering = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_RENDERING_INFO,
        .colorAttachmentCount = 1,
        .pColorAttachmentFormats = &colorFormat,
        .depthAttachmentFormat = depthFormat,
        .stencilAttachmentFormat = depthFormat,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT,
    };
    VkCommandBufferInheritanceInfo inheritance = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
        .pNext = &rendering,
    };
    begin(commands, VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT, &inheritance);
    pgSetTransform(commands, glm::mat4(1));
}

void pgBeginCommands(VkCommandBuffer commands) { begin(commands); }

void pgEndCommands(VkCommandBuffer commands) {
    VkMemoryBarrier toAll = {
        .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
    };
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT | VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &toAll, 0, nullptr, 0,
                         nullptr);
    endAndSubmit(commands);
}

void pgSubmit(VkCommandBuffer commands) {
    VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
    pg::check(vkQueueSubmit(pg::queue, 1, &info, VK_NULL_HANDLE), "vkQueueSubmit");
    pg::check(vkQueueWaitIdle(pg::queue), "vkQueueWaitIdle");
}

void pgBindMesh(VkCommandBuffer commands, const PgMesh& mesh) {
    VkDeviceSize offset = 0;
    vkCmdBindVertexBuffers(commands, 0, 1, &mesh.vertexBuffer, &offset);
    if (mesh.indexBuffer) vkCmdBindIndexBuffer(commands, mesh.indexBuffer, 0, VK_INDEX_TYPE_UINT32);
}

void pgSetTransform(VkCommandBuffer commands, const glm::mat4& transform) {
    vkCmdPushConstants(commands, pipelineLayout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof transform, &transform);
}

void pgBeginVideoCoding(VkCommandBuffer) { refuseVideoCoding(); }

void pgEndVideoCoding(VkCommandBuffer) { refuseVideoCoding(); }
