PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline();
VkQueue queue;
vkGetDeviceQueue(device, 0, 0, &queue);

VkCommandPoolCreateInfo poolInfo = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
VkCommandPool pool;
vkCreateCommandPool(device, &poolInfo, nullptr, &pool);

VkCommandBufferAllocateInfo allocation = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
    .commandPool = pool,
    .level = VK_COMMAND_BUFFER_LEVEL_PRIMARY,
    .commandBufferCount = 1,
};
VkCommandBuffer commands;
vkAllocateCommandBuffers(device, &allocation, &commands);  // initial

pgBeginFrame(commands);  // calls vkBeginCommandBuffer: recording
pgBindMesh(commands, triangle);
vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdDraw(commands, triangle.vertexCount, 1, 0, 0);
vkCmdEndRendering(commands);
vkEndCommandBuffer(commands);  // executable

VkSubmitInfo submit = {
    .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
    .commandBufferCount = 1,
    .pCommandBuffers = &commands,
};
vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE);  // pending
vkQueueWaitIdle(queue);                            // executable

// The same commands once more, without recording them again.
vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE);  // pending
vkQueueWaitIdle(queue);                            // executable

vkResetCommandPool(device, pool, 0);  // initial

VkCommandBufferBeginInfo once = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
    .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT,
};
vkBeginCommandBuffer(commands, &once);  // recording
vkEndCommandBuffer(commands);           // executable
pgSubmit(commands);                     // pending, then invalid

vkDestroyPipeline(device, pipeline, nullptr);
vkDestroyCommandPool(device, pool, nullptr);  // frees its buffers
