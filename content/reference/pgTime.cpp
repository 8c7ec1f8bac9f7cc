PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

// Press Play: the cube turns by one radian each second.
float angle = pgTime();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, glm::rotate(pgCamera(), angle, glm::vec3(0, 1, 0)));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
