VkPushConstantRange range = {VK_SHADER_STAGE_VERTEX_BIT, 0, 64};
VkPipelineLayoutCreateInfo layoutInfo = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
    .pushConstantRangeCount = 1,
    .pPushConstantRanges = &range,
};
VkPipelineLayout layout;
vkCreatePipelineLayout(device, &layoutInfo, nullptr, &layout);
PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();
glm::mat4 camera = pgCamera();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
vkCmdPushConstants(commandBuffer, layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 64, &camera);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);

// Move this line above pgBeginFrame, and the push names a dead layout.
vkDestroyPipelineLayout(device, layout, nullptr);
