PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

VkDrawIndexedIndirectCommand draws[] = {
    {.indexCount = 24, .instanceCount = 1},                     // the four walls
    {.indexCount = 12, .instanceCount = 1, .firstIndex = 24},  // the lid and the floor
};
VkBuffer arguments = pgCreateBuffer(VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, draws, sizeof draws);

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
// Change the offset from 0 to sizeof draws[0].
vkCmdDrawIndexedIndirect(commandBuffer, arguments, 0, 1, sizeof draws[0]);
pgEndFrame(commandBuffer);
