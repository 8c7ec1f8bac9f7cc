PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());

// indexCount, instanceCount, firstIndex, vertexOffset, firstInstance.
// Six indices make a face, so skipping six opens the front.
// Change firstIndex from 6 to 0: now the missing face is the bottom.
vkCmdDrawIndexed(commandBuffer, 30, 1, 6, 0, 0);

pgEndFrame(commandBuffer);
