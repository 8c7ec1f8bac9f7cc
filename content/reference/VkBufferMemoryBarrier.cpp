PgVertex vertices[] = {{{0, -0.6f, 0.5f}, {1, 1, 0}}, {{-0.6f, 0.6f, 0.5f}, {0, 1, 1}},
    {{0.6f, 0.6f, 0.5f}, {1, 0, 1}}};
PgVertex empty[3] = {};
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_DST_BIT |
    VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, empty, sizeof empty);
VkPipeline pipeline = pgCreatePipeline();

VkCommandBuffer upload = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
pgBeginCommands(upload);
// The bytes are copied into the command buffer now, and into `buffer` when it runs.
vkCmdUpdateBuffer(upload, buffer, 0, sizeof vertices, vertices);

// Change the size to sizeof(PgVertex): the barrier then protects only the first vertex.
VkBufferMemoryBarrier barrier{
    .sType = VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER,
    .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
    .dstAccessMask = VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT,
    .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
    .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
    .buffer = buffer,
    .offset = 0,
    .size = VK_WHOLE_SIZE,
};
vkCmdPipelineBarrier(upload, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_VERTEX_INPUT_BIT,
    0, 0, nullptr, 1, &barrier, 0, nullptr);
vkEndCommandBuffer(upload);

// No wait: only the barrier stands between this submission and the frame.
VkQueue queue;
vkGetDeviceQueue(device, 0, 0, &queue);
VkSubmitInfo submit{
    .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
    .commandBufferCount = 1,
    .pCommandBuffers = &upload,
};
vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE);

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, {.vertexBuffer = buffer, .vertexCount = 3});
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
