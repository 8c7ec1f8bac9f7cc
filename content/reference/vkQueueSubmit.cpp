PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
vkCmdEndRendering(commandBuffer);
vkEndCommandBuffer(commandBuffer);

VkQueue queue;
vkGetDeviceQueue(device, 0, 0, &queue);
VkSubmitInfo submit = {
    .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
    .commandBufferCount = 1,
    .pCommandBuffers = &commandBuffer,
};

// Delete this line: everything is recorded, and nothing is drawn.
vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE);
vkQueueWaitIdle(queue);
