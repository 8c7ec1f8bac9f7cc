// Simple and slow: everything before it finishes, and everything after it waits.
void transition(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout from,
    VkImageLayout to) {
    VkImageMemoryBarrier barrier{VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER, nullptr,
        VK_ACCESS_MEMORY_WRITE_BIT, VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT, from,
        to, VK_QUEUE_FAMILY_IGNORED, VK_QUEUE_FAMILY_IGNORED, image,
        {VK_IMAGE_ASPECT_COLOR_BIT, 0, VK_REMAINING_MIP_LEVELS, 0, 1}};
    vkCmdPipelineBarrier(commandBuffer, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
        VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, nullptr, 0, nullptr, 1, &barrier);
}

// An image of 32 x 32 with four samples in each pixel, and one with a single sample.
VkImageCreateInfo imageInfo{VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO, nullptr, 0, VK_IMAGE_TYPE_2D,
    colorFormat, {32, 32, 1}, 1, 1, VK_SAMPLE_COUNT_4_BIT, VK_IMAGE_TILING_OPTIMAL,
    VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT};
VkImage multisampled;
vkCreateImage(device, &imageInfo, nullptr, &multisampled);
VkMemoryRequirements needs;
vkGetImageMemoryRequirements(device, multisampled, &needs);
VkMemoryAllocateInfo memoryInfo{
    .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
    .allocationSize = needs.size,
};
while (!(needs.memoryTypeBits >> memoryInfo.memoryTypeIndex & 1)) memoryInfo.memoryTypeIndex++;
VkDeviceMemory memory;
vkAllocateMemory(device, &memoryInfo, nullptr, &memory);
vkBindImageMemory(device, multisampled, memory, 0);
VkImage resolved = pgCreateImage(colorFormat, 32, 32,
    VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);

// A pipeline for four samples.
VkPipelineShaderStageCreateInfo stages[] = {
    {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, nullptr, 0, VK_SHADER_STAGE_VERTEX_BIT,
     pgCreateShaderModule(PG_SHADER_VERTEX), "main"},
    {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, nullptr, 0,
     VK_SHADER_STAGE_FRAGMENT_BIT, pgCreateShaderModule(PG_SHADER_FRAGMENT_SMOOTH), "main"},
};
VkVertexInputBindingDescription binding{0, sizeof(PgVertex), VK_VERTEX_INPUT_RATE_VERTEX};
VkVertexInputAttributeDescription attributes[] = {{0, 0, VK_FORMAT_R32G32B32_SFLOAT, 0},
    {1, 0, VK_FORMAT_R32G32B32_SFLOAT, 12}};
VkPipelineVertexInputStateCreateInfo vertices{
    VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO, nullptr, 0, 1, &binding, 2,
    attributes};
VkPipelineInputAssemblyStateCreateInfo assembly{
    .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
};
VkViewport viewport{0, 0, 32, 32, 0, 1};
VkRect2D area{{0, 0}, {32, 32}};
VkPipelineViewportStateCreateInfo viewports{
    VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, nullptr, 0, 1, &viewport, 1, &area};
VkPipelineRasterizationStateCreateInfo raster{
    .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
    .lineWidth = 1,
};
VkPipelineMultisampleStateCreateInfo samples{
    .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
    .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
};
VkPipelineColorBlendAttachmentState opaque{.colorWriteMask = 0xf};
VkPipelineColorBlendStateCreateInfo blend{
    .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
    .attachmentCount = 1,
    .pAttachments = &opaque,
};
VkPipelineRenderingCreateInfo formats{
    .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
    .colorAttachmentCount = 1,
    .pColorAttachmentFormats = &imageInfo.format,
};
VkGraphicsPipelineCreateInfo pipelineInfo{VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
    &formats, 0, 2, stages, &vertices, &assembly, nullptr, &viewports, &raster, &samples,
    nullptr, &blend, nullptr, pipelineLayout};
VkPipeline smooth;
vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &pipelineInfo, nullptr, &smooth);

VkImageLayout src = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
    dst = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
VkRenderingAttachmentInfo color{
    .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
    .imageView = pgCreateImageView(multisampled, colorFormat),
    .imageLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
    .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
};
VkRenderingInfo rendering{VK_STRUCTURE_TYPE_RENDERING_INFO, nullptr, 0, area, 1, 0, 1, &color};
pgBeginCommands(commandBuffer);
transition(commandBuffer, multisampled, VK_IMAGE_LAYOUT_UNDEFINED, color.imageLayout);
vkCmdBeginRendering(commandBuffer, &rendering);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, smooth);
pgSetTransform(commandBuffer, glm::mat4(1));
pgBindMesh(commandBuffer, pgTriangle());
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
vkCmdEndRendering(commandBuffer);
transition(commandBuffer, multisampled, color.imageLayout, src);
transition(commandBuffer, resolved, VK_IMAGE_LAYOUT_UNDEFINED, dst);

// The left half. Each pixel on an edge becomes a mix of the triangle and the background.
// Swap the two images.
VkImageSubresourceLayers level0{VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1};
VkImageResolve left{level0, {0, 0, 0}, level0, {0, 0, 0}, {16, 32, 1}};
vkCmdResolveImage(commandBuffer, multisampled, src, resolved, dst, 1, &left);

// The right half, with the newer command.
VkImageResolve2 right{VK_STRUCTURE_TYPE_IMAGE_RESOLVE_2, nullptr, level0, {16, 0, 0}, level0,
    {16, 0, 0}, {16, 32, 1}};
VkResolveImageInfo2 resolve{VK_STRUCTURE_TYPE_RESOLVE_IMAGE_INFO_2, nullptr, multisampled, src,
    resolved, dst, 1, &right};
vkCmdResolveImage2(commandBuffer, &resolve);
transition(commandBuffer, resolved, dst, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
pgEndCommands(commandBuffer);

// The rest shows the image.
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteImage(set, 0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
    pgCreateImageView(resolved, colorFormat), pgCreateSampler(VK_FILTER_NEAREST));
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .vertexModule = pgLoadShader("shaders/screen.vert"),
    .fragmentModule = pgLoadShader("shaders/texture.frag"),
    .layout = layout,
});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0,
    nullptr);
pgBindMesh(commandBuffer, pgTriangle());
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
