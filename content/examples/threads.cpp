// A cube with the indices of pgCube, dark at the bottom and bright at the top.
PgMesh tower(const PgMesh& cube, glm::vec3 color) {
    std::vector<PgVertex> corners;
    for (int i = 0; i < 8; i++) {
        glm::vec3 corner((i & 1) - 0.5f, (i >> 1) & 1, (i >> 2) - 0.5f);
        float light = (i & 2 ? 0.75f : 0.15f) + (i & 4 ? 0.25f : 0.0f);
        corners.push_back({corner, color * light});
    }
    PgMesh mesh = pgCreateMesh(corners);
    mesh.indexBuffer = cube.indexBuffer;
    return mesh;
}

PgMesh cube = pgCube();
PgMesh towers[] = {tower(cube, {0.7f, 0.45f, 1.0f}), tower(cube, {0.3f, 0.8f, 1.0f}),
                   tower(cube, {1.0f, 0.4f, 0.5f}), tower(cube, {1.0f, 0.8f, 0.3f})};
VkPipeline pipeline = pgCreatePipeline({.cullMode = VK_CULL_MODE_BACK_BIT});
VkCommandBuffer secondaries[4];
for (VkCommandBuffer& secondary : secondaries) {
    secondary = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
}

auto recordQuarter = [&](int quarter) {
    VkCommandBuffer commands = secondaries[quarter];
    pgBeginSecondary(commands);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    pgBindMesh(commands, towers[quarter]);
    for (int i = 0; i < 9; i++) {
        float x = (0.17f + 0.23f * (i % 3)) * (quarter & 1 ? 1 : -1);
        float z = (0.17f + 0.23f * (i / 3)) * (quarter & 2 ? 1 : -1);
        float height = 0.5f - 0.27f * (x + z) + 0.12f * std::sin(9 * x + 14 * z);
        glm::mat4 place = glm::translate(pgCamera(), glm::vec3(x, -0.3f, z));
        pgSetTransform(commands, glm::scale(place, glm::vec3(0.17f, height, 0.17f)));
        vkCmdDrawIndexed(commands, cube.indexCount, 1, 0, 0, 0);
    }
    vkEndCommandBuffer(commands);
};

std::vector<std::thread> threads;
for (int quarter = 0; quarter < 4; quarter++) {
    threads.emplace_back(recordQuarter, quarter);
}
for (std::thread& thread : threads) thread.join();

pgBeginFrame(commandBuffer, VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT);
vkCmdExecuteCommands(commandBuffer, 4, secondaries);
pgEndFrame(commandBuffer);
