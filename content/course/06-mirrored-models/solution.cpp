PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .cullMode = VK_CULL_MODE_BACK_BIT,
    .dynamicStates = {VK_DYNAMIC_STATE_FRONT_FACE},
});
glm::mat4 model = glm::translate(glm::mat4(1.0f), glm::vec3(-0.48f, 0.0f, 0.0f));
model = glm::scale(model, glm::vec3(0.6f));
glm::mat4 mirror = glm::scale(glm::mat4(1.0f), glm::vec3(-1.0f, 1.0f, 1.0f));

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, cube);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetFrontFace(commandBuffer, VK_FRONT_FACE_COUNTER_CLOCKWISE);

pgSetTransform(commandBuffer, pgCamera() * model);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

vkCmdSetFrontFace(commandBuffer, VK_FRONT_FACE_CLOCKWISE);
pgSetTransform(commandBuffer, pgCamera() * mirror * model);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

pgEndFrame(commandBuffer);
