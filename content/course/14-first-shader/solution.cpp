// The square covers the whole picture. What it looks like is up to the two shaders.
PgMesh square = pgCreateMesh({
    {.position = {-1, -1, 0}}, {.position = {-1, 1, 0}}, {.position = {1, -1, 0}}, {.position = {1, 1, 0}},
}, {0, 1, 2, 2, 1, 3});
VkPipeline pipeline = pgCreatePipeline({
    .vertexModule = pgLoadShader("shaders/disc.vert"),
    .fragmentModule = pgLoadShader("shaders/disc.frag"),
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, square);
vkCmdDrawIndexed(commandBuffer, square.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
