PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT},
});

// The near plane, 2.5 from the eye, cuts off the nearest corner.
glm::mat4 projection = glm::perspective(glm::radians(45.0f), 1.0f, 2.5f, 10.0f);
projection[1][1] *= -1;
glm::mat4 view = glm::lookAt(glm::vec3(1.6f, 1.3f, 2.2f), glm::vec3(0.0f),
                             glm::vec3(0.0f, 1.0f, 0.0f));

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, projection * view);

// Change this to VK_TRUE, and the corner comes back.
vkCmdSetDepthClampEnableEXT(commandBuffer, VK_FALSE);

vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
