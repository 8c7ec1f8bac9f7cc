VkClearValue clearValues[2];
clearValues[0].color = {{0.25f, 0.1f, 0.3f, 1.0f}};
clearValues[1].depthStencil = {1.0f, 0};
VkRenderPassBeginInfo pass = {
    .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
    .renderPass = renderPass,
    .framebuffer = framebuffer,
    .renderArea = {{0, 0}, extent},
    .clearValueCount = 2,
    .pClearValues = clearValues,
};

VkCommandBufferBeginInfo begin = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
vkBeginCommandBuffer(commandBuffer, &begin);
vkCmdBeginRenderPass(commandBuffer, &pass, VK_SUBPASS_CONTENTS_INLINE);

// The pass only clears. Delete this line, and the buffer cannot end.
vkCmdEndRenderPass(commandBuffer);

vkEndCommandBuffer(commandBuffer);
pgSubmit(commandBuffer);
