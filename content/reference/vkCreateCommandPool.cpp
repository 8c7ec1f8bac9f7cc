PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

// Change the family to 1: its buffers cannot record graphics commands.
VkCommandPoolCreateInfo poolInfo = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
    .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT,
    .queueFamilyIndex = 0,
};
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
