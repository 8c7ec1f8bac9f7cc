// Change 64 to 32, and the shader's matrix no longer fits.
VkPushConstantRange range = {VK_SHADER_STAGE_VERTEX_BIT, 0, 64};
VkPipelineLayoutCreateInfo layoutInfo = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
    .pushConstantRangeCount = 1,
    .pPushConstantRanges = &range,
};
VkPipelineLayout layout;
vkCreatePipelineLayout(device, &layoutInfo, nullptr, &layout);

// This pipeline's layout has the same range, so the two are compatible.
VkPipeline pipeline = pgCreatePipeline();
PgMesh cube = pgCube();
glm::mat4 camera = pgCamera();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
vkCmdPushConstants(commandBuffer, layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 64, &camera);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
