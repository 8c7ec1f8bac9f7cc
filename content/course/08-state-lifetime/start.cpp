std::vector<PgVertex> grid;
for (int i = -4; i <= 4; i++) {
    float at = i * 0.2f;
    glm::vec3 gray(0.6f);
    grid.push_back({{at, -0.25f, -0.8f}, gray});
    grid.push_back({{at, -0.25f, 0.8f}, gray});
    grid.push_back({{-0.8f, -0.25f, at}, gray});
    grid.push_back({{0.8f, -0.25f, at}, gray});
}
PgMesh floorMesh = pgCreateMesh(grid);
PgMesh cube = pgCube();
VkPipeline solid = pgCreatePipeline({.dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE}});
VkPipeline lines = pgCreatePipeline({.topology = VK_PRIMITIVE_TOPOLOGY_LINE_LIST});
auto cubeAt = [](float x) {
    return glm::scale(glm::translate(pgCamera(), glm::vec3(x, 0, 0)), glm::vec3(0.48f));
};

pgBeginFrame(commandBuffer);

vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, solid);
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, cubeAt(-0.4f));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, lines);
pgBindMesh(commandBuffer, floorMesh);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDraw(commandBuffer, floorMesh.vertexCount, 1, 0, 0);

vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, solid);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, cubeAt(0.4f));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

pgEndFrame(commandBuffer);
