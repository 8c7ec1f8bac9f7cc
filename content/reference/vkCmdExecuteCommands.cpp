glm::mat4 place(float x, float y, float size) {
    glm::mat4 moved = glm::translate(glm::mat4(1.0f), glm::vec3(x, y, 0.0f));
    return glm::scale(moved, glm::vec3(size, size, 1.0f));
}

PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

VkCommandBuffer parts[2];
for (int i = 0; i < 2; i++) {
    parts[i] = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    pgBeginSecondary(parts[i]);
    // Each buffer binds all that it needs: it inherits nothing.
    vkCmdBindPipeline(parts[i], VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    pgBindMesh(parts[i], cube);
    pgSetTransform(parts[i], place(i - 0.5f, 0.0f, 0.65f) * pgCamera());
    vkCmdDrawIndexed(parts[i], cube.indexCount, 1, 0, 0, 0);
    vkEndCommandBuffer(parts[i]);
}

pgBeginFrame(commandBuffer, VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT);
// Change 2 to 1, and only the left cube's buffer runs.
vkCmdExecuteCommands(commandBuffer, 2, parts);
pgEndFrame(commandBuffer);
