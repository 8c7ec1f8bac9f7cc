uint32_t numbers[4] = {1, 2, 3, 4};
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, numbers, sizeof numbers);
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_STORAGE_BUFFER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteBuffer(set, 0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, buffer);
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreateComputePipeline(pgLoadShader("shaders/multiply.comp"), layout);

pgBeginCommands(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0,
    nullptr);
vkCmdDispatch(commandBuffer, 1, 1, 1);

// Each dispatch doubles the numbers, so the second reads and writes what the first wrote.
VkBufferMemoryBarrier2 barrier{
    .sType = VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2,
    .srcStageMask = VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    .srcAccessMask = VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT,
    .dstStageMask = VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    .dstAccessMask = VK_ACCESS_2_SHADER_STORAGE_READ_BIT | VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT,
    .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
    .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
    .buffer = buffer,
    .size = VK_WHOLE_SIZE,
};
VkDependencyInfo dependency{
    .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
    .bufferMemoryBarrierCount = 1,
    .pBufferMemoryBarriers = &barrier,
};
// Delete this line, and the two dispatches race.
vkCmdPipelineBarrier2(commandBuffer, &dependency);

vkCmdDispatch(commandBuffer, 1, 1, 1);
pgEndCommands(commandBuffer);

pgReadBuffer(buffer, numbers, sizeof numbers);
printf("%u %u %u %u\n", numbers[0], numbers[1], numbers[2], numbers[3]);
