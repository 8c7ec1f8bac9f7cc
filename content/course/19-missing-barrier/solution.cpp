// The vertex buffer starts as a gray triangle. The commands below paint it, and then draw it.
PgVertex gray[] = {
    {{0.0f, -0.7f, 0.5f}, {0.4f, 0.4f, 0.4f}},
    {{-0.8f, 0.7f, 0.5f}, {0.4f, 0.4f, 0.4f}},
    {{0.8f, 0.7f, 0.5f}, {0.4f, 0.4f, 0.4f}},
};
glm::vec3 paints[] = {{1.0f, 0.85f, 0.2f}, {0.95f, 0.2f, 0.5f}, {0.2f, 0.7f, 1.0f}};
VkBuffer vertices =
    pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT, gray, sizeof(gray));
VkBuffer staging = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_SRC_BIT, paints, sizeof(paints));
VkBufferCopy regions[3];
for (int i = 0; i < 3; i++) {
    regions[i] = {i * sizeof(glm::vec3), i * sizeof(PgVertex) + offsetof(PgVertex, color), sizeof(glm::vec3)};
}
VkPipeline pipeline = pgCreatePipeline({.depthTestEnable = VK_FALSE});

auto barrier = [&](VkPipelineStageFlags2 srcStage, VkAccessFlags2 srcAccess,
                   VkPipelineStageFlags2 dstStage, VkAccessFlags2 dstAccess) {
    VkMemoryBarrier2 memory{VK_STRUCTURE_TYPE_MEMORY_BARRIER_2, nullptr,
                            srcStage, srcAccess, dstStage, dstAccess};
    VkDependencyInfo dependency{
        .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO, .memoryBarrierCount = 1, .pMemoryBarriers = &memory};
    vkCmdPipelineBarrier2(commandBuffer, &dependency);
};
VkRenderingAttachmentInfo color{
    .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
    .imageView = colorView,
    .imageLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
    .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
    .clearValue = {.color = {{0.1f, 0.1f, 0.12f, 1.0f}}},
};
VkRenderingAttachmentInfo depth{
    .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
    .imageView = depthView,
    .imageLayout = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
    .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
};
VkRenderingInfo rendering{
    .sType = VK_STRUCTURE_TYPE_RENDERING_INFO, .renderArea = {{0, 0}, extent}, .layerCount = 1,
    .colorAttachmentCount = 1, .pColorAttachments = &color,
    .pDepthAttachment = &depth, .pStencilAttachment = &depth,
};

pgBeginCommands(commandBuffer);
vkCmdCopyBuffer(commandBuffer, staging, vertices, 3, regions);
barrier(VK_PIPELINE_STAGE_2_COPY_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT,
        VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT, VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT);

vkCmdBeginRendering(commandBuffer, &rendering);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, {.vertexBuffer = vertices});
pgSetTransform(commandBuffer, glm::mat4(1.0f));
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
