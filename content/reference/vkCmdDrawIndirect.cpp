PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline();

// The arguments of vkCmdDraw, in a buffer. Set instanceCount to 0.
VkDrawIndirectCommand draw{
    .vertexCount = 3,
    .instanceCount = 1,
    .firstVertex = 0,
    .firstInstance = 0,
};
VkBuffer arguments = pgCreateBuffer(VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, &draw, sizeof draw);

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, triangle);
vkCmdDrawIndirect(commandBuffer, arguments, 0, 1, sizeof draw);
pgEndFrame(commandBuffer);
