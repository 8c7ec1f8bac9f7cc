// Position, then color.
PgMesh triangle = pgCreateMesh({
    {{ 0.0f, -0.7f, 0.5f}, {1.0f, 0.9f, 0.3f}},  // the tip
    {{-0.7f,  0.5f, 0.5f}, {0.9f, 0.2f, 0.4f}},
    {{ 0.7f,  0.5f, 0.5f}, {0.4f, 0.2f, 0.9f}},
});
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, triangle);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdDraw(commandBuffer, triangle.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
