PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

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

pgBeginFrame(frame);
vkCmdBindPipeline(frame, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(frame, cube);
pgSetTransform(frame, pgCamera());
vkCmdDrawIndexed(frame, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(frame);

// pgEndFrame has waited for the work. Move this line above it, and frame is gone.
vkDestroyCommandPool(device, pool, nullptr);
