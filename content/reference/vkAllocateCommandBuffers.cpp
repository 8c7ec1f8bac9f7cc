PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

// Change PRIMARY to SECONDARY: such a buffer cannot be a frame by itself.
VkCommandBufferAllocateInfo allocation = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
    .commandPool = commandPool,
    .level = VK_COMMAND_BUFFER_LEVEL_PRIMARY,
    .commandBufferCount = 1,
};
VkCommandBuffer frame;
vkAllocateCommandBuffers(device, &allocation, &frame);

pgBeginFrame(frame);
vkCmdBindPipeline(frame, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(frame, cube);
pgSetTransform(frame, pgCamera());
vkCmdDrawIndexed(frame, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(frame);
