glm::mat4 place(float x, float y, float size) {
    glm::mat4 moved = glm::translate(glm::mat4(1.0f), glm::vec3(x, y, 0.0f));
    return glm::scale(moved, glm::vec3(size, size, 1.0f));
}

PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

auto record = [&](VkCommandBuffer part, float x) {
    pgBeginSecondary(part);
    vkCmdBindPipeline(part, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    pgBindMesh(part, cube);
    pgSetTransform(part, place(x, 0.0f, 0.65f) * pgCamera());
    vkCmdDrawIndexed(part, cube.indexCount, 1, 0, 0, 0);
    vkEndCommandBuffer(part);
};

// Two buffers from two pools, so the threads share nothing.
VkCommandBuffer parts[] = {
    pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY),
    pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY),
};
// Give both threads parts[0], and they race.
std::thread left([&] { record(parts[0], -0.5f); });
std::thread right([&] { record(parts[1], 0.5f); });
left.join();
right.join();

pgBeginFrame(commandBuffer, VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT);
vkCmdExecuteCommands(commandBuffer, 2, parts);
pgEndFrame(commandBuffer);
