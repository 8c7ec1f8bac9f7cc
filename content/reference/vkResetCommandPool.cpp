PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

// This pool has no flags, so its buffers cannot be reset one by one.
VkCommandPoolCreateInfo poolInfo = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
VkCommandPool pool;
vkCreateCommandPool(device, &poolInfo, nullptr, &pool);
VkCommandBufferAllocateInfo allocation = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
    .commandPool = pool,
    .level = VK_COMMAND_BUFFER_LEVEL_PRIMARY,
    .commandBufferCount = 1,
};
VkCommandBuffer frame;
vkAllocateCommandBuffers(device, &allocation, &frame);

// An empty first frame.
pgBeginFrame(frame);
pgEndFrame(frame);

// Delete this line, and the second frame cannot begin.
vkResetCommandPool(device, pool, 0);

pgBeginFrame(frame);
vkCmdBindPipeline(frame, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(frame, cube);
pgSetTransform(frame, pgCamera());
vkCmdDrawIndexed(frame, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(frame);
