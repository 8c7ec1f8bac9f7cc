PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

VkCommandBufferInheritanceRenderingInfo formats = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_RENDERING_INFO,
    .colorAttachmentCount = 1,
    .pColorAttachmentFormats = &colorFormat,
    .depthAttachmentFormat = depthFormat,
    .stencilAttachmentFormat = depthFormat,
    .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT,
};
// Delete the pNext line, and the buffer no longer knows what it draws into.
VkCommandBufferInheritanceInfo inheritance = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
    .pNext = &formats,
};
VkCommandBufferBeginInfo begin = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
    .flags = VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT,
    .pInheritanceInfo = &inheritance,
};

VkCommandBuffer part = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
vkBeginCommandBuffer(part, &begin);
vkCmdBindPipeline(part, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(part, cube);
pgSetTransform(part, pgCamera());
vkCmdDrawIndexed(part, cube.indexCount, 1, 0, 0, 0);
vkEndCommandBuffer(part);

pgBeginFrame(commandBuffer, VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT);
vkCmdExecuteCommands(commandBuffer, 1, &part);
pgEndFrame(commandBuffer);
