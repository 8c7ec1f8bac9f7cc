// A recording that may run only once. The edit to try is near the end.

PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();
VkRenderingAttachmentInfo color = {
    .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
    .imageView = colorView,
    .imageLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
    .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
    .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
    .clearValue = {.color = {{0.05f, 0.2f, 0.3f, 1.0f}}},
};
VkRenderingAttachmentInfo depth = {
    .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
    .imageView = depthView,
    .imageLayout = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
    .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
    .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
    .clearValue = {.depthStencil = {1.0f, 0}},
};
VkRenderingInfo rendering = {
    .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
    .renderArea = {{0, 0}, extent},
    .layerCount = 1,
    .colorAttachmentCount = 1,
    .pColorAttachments = &color,
    .pDepthAttachment = &depth,
    .pStencilAttachment = &depth,
};

VkCommandBufferBeginInfo begin = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
    .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT,
};
vkBeginCommandBuffer(commandBuffer, &begin);
vkCmdBeginRendering(commandBuffer, &rendering);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
vkCmdEndRendering(commandBuffer);
vkEndCommandBuffer(commandBuffer);

// Repeat this line: a one-time recording cannot be submitted twice.
pgSubmit(commandBuffer);
