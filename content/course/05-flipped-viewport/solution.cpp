PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .cullMode = VK_CULL_MODE_BACK_BIT,
    .frontFace = VK_FRONT_FACE_COUNTER_CLOCKWISE,
    .dynamicStates = {VK_DYNAMIC_STATE_VIEWPORT},
});
glm::mat4 projection = glm::perspective(glm::radians(45.0f), 1.0f, 0.1f, 10.0f);
glm::mat4 view = glm::lookAt(glm::vec3(1.6f, 1.3f, 2.2f), glm::vec3(0.0f),
                             glm::vec3(0.0f, 1.0f, 0.0f));
VkViewport viewport = {
    .x = 0, .y = 512,
    .width = 512, .height = -512,
    .minDepth = 0, .maxDepth = 1,
};

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, projection * view);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetViewport(commandBuffer, 0, 1, &viewport);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
