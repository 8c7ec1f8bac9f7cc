PgMesh triangle = pgTriangle();
// Change SMOOTH to FLAT, and the first vertex colors all of it.
VkPipeline pipeline = pgCreatePipeline({.fragmentShader = PG_SHADER_FRAGMENT_SMOOTH});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, triangle);
vkCmdDraw(commandBuffer, triangle.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
