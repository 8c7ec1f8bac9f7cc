PgMesh cube = pgCube();
// Change FLAT to SMOOTH to see the colors of the corners.
VkPipeline pipeline = pgCreatePipeline({.fragmentShader = PG_SHADER_FRAGMENT_FLAT});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
