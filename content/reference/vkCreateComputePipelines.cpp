VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_STORAGE_BUFFER});
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);

// The shader's FACTOR is 2, unless the pipeline says otherwise. Change the 10.
uint32_t factor = 10;
VkSpecializationMapEntry entry{.constantID = 0, .offset = 0, .size = sizeof factor};
VkSpecializationInfo constants{1, &entry, sizeof factor, &factor};
VkComputePipelineCreateInfo pipelineInfo{
    .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
    .stage = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
        .stage = VK_SHADER_STAGE_COMPUTE_BIT,
        .module = pgLoadShader("shaders/multiply.comp"),
        .pName = "main",
        .pSpecializationInfo = &constants,
    },
    .layout = layout,
};
VkPipeline pipeline;
vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &pipelineInfo, nullptr, &pipeline);

uint32_t numbers[4] = {1, 2, 3, 4};
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, numbers, sizeof numbers);
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteBuffer(set, 0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, buffer);
pgBeginCommands(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0,
    nullptr);
vkCmdDispatch(commandBuffer, 1, 1, 1);
pgEndCommands(commandBuffer);

pgReadBuffer(buffer, numbers, sizeof numbers);
for (uint32_t number : numbers) printf("%u ", number);
