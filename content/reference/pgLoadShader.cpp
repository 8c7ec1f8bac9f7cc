PgMesh cube = pgCube();
// Open stripes.frag, in the tab above, and change it.
VkPipeline pipeline = pgCreatePipeline({.fragmentModule = pgLoadShader("shaders/stripes.frag")});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
