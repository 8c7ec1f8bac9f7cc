uint32_t numbers[8] = {1, 2, 3, 4, 5, 6, 7, 8};
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, numbers, sizeof numbers);
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_STORAGE_BUFFER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteBuffer(set, 0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, buffer);
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreateComputePipeline(pgLoadShader("shaders/multiply.comp"), layout);

// One workgroup doubles four numbers. Change x to 2.
VkDispatchIndirectCommand groups{.x = 1, .y = 1, .z = 1};
VkBuffer arguments = pgCreateBuffer(VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, &groups, sizeof groups);

pgBeginCommands(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0,
    nullptr);
vkCmdDispatchIndirect(commandBuffer, arguments, 0);
pgEndCommands(commandBuffer);

pgReadBuffer(buffer, numbers, sizeof numbers);
for (uint32_t number : numbers) printf("%u ", number);
