PgMesh cube = pgCube();
VkPipeline smooth = pgCreatePipeline({.dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE}});
VkPipeline flat = pgCreatePipeline({
    .fragmentShader = PG_SHADER_FRAGMENT_FLAT,
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE},
});
VkPipeline fixed = pgCreatePipeline({.cullMode = VK_CULL_MODE_BACK_BIT});
auto cell = [](float x, float y) {
    glm::mat4 place = glm::translate(glm::mat4(1.0f), glm::vec3(x, y, 0.0f));
    return glm::scale(place, glm::vec3(0.55f, 0.55f, 1.0f)) * pgCamera();
};

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, cube);

// Top left: a value may be set before the bind.
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_FRONT_BIT);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, smooth);
pgSetTransform(commandBuffer, cell(-0.48f, -0.5f));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// Top right: it outlives the bind of another dynamic pipeline.
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, flat);
pgSetTransform(commandBuffer, cell(0.48f, -0.5f));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// Bottom left: a static cull mode overwrites it.
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, fixed);
pgSetTransform(commandBuffer, cell(-0.48f, 0.45f));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// Bottom right: so it has to be set again.
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, smooth);
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_NONE);
pgSetTransform(commandBuffer, cell(0.48f, 0.45f));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

pgEndFrame(commandBuffer);
