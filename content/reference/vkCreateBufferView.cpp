uint32_t texels[] = {0xff3050f0, 0xff40c0f0, 0xffe09030, 0xff60b040};  // 0xAABBGGRR
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT, texels,
    sizeof texels);

// The format says how the bytes become colors. Try VK_FORMAT_B8G8R8A8_UNORM.
VkBufferViewCreateInfo viewInfo{
    .sType = VK_STRUCTURE_TYPE_BUFFER_VIEW_CREATE_INFO,
    .buffer = buffer,
    .format = VK_FORMAT_R8G8B8A8_UNORM,
    .offset = 0,
    .range = VK_WHOLE_SIZE,
};
VkBufferView view;
vkCreateBufferView(device, &viewInfo, nullptr, &view);

VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER});
VkDescriptorSet set = pgAllocateSet(setLayout);
VkWriteDescriptorSet write{
    .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
    .dstSet = set,
    .descriptorCount = 1,
    .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER,
    .pTexelBufferView = &view,
};
vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);

VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .vertexModule = pgLoadShader("shaders/screen.vert"),
    .fragmentModule = pgLoadShader("shaders/palette.frag"),
    .layout = layout,
});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0,
    nullptr);
pgBindMesh(commandBuffer, pgTriangle());
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);

vkDestroyBufferView(device, view, nullptr);
