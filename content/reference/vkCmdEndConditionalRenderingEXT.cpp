glm::mat4 place(float x, float y, float size) {
    glm::mat4 moved = glm::translate(glm::mat4(1.0f), glm::vec3(x, y, 0.0f));
    return glm::scale(moved, glm::vec3(size, size, 1.0f));
}

PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

// Change 1 to 0: the left cube is skipped, but the one after the block stays.
uint32_t visible = 1;
VkConditionalRenderingBeginInfoEXT condition = {
    .sType = VK_STRUCTURE_TYPE_CONDITIONAL_RENDERING_BEGIN_INFO_EXT,
    .buffer = pgCreateBuffer(VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT,
                             &visible, sizeof(visible)),
};

pgBeginFrame(commandBuffer);
vkCmdBeginConditionalRenderingEXT(commandBuffer, &condition);
// These binds take effect either way.
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, place(-0.5f, 0.0f, 0.65f) * pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
vkCmdEndConditionalRenderingEXT(commandBuffer);

pgSetTransform(commandBuffer, place(0.5f, 0.0f, 0.65f) * pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
