PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

// Change the angle to turn the cube in front of the camera.
glm::mat4 model = glm::rotate(glm::mat4(1.0f), glm::radians(70.0f), glm::vec3(0, 1, 0));

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera() * model);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
