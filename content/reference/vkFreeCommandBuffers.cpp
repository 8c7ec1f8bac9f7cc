PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

VkQueue queue;
vkGetDeviceQueue(device, 0, 0, &queue);

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
vkCmdEndRendering(commandBuffer);
vkEndCommandBuffer(commandBuffer);

VkSubmitInfo submit = {
    .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
    .commandBufferCount = 1,
    .pCommandBuffers = &commandBuffer,
};
vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE);

// Swap these two lines, and the buffer is freed while it may be running.
vkQueueWaitIdle(queue);
vkFreeCommandBuffers(device, commandPool, 1, &commandBuffer);
