// The cube's indices, over corners of another size and color.
PgMesh box(const PgMesh& cube, glm::vec3 size, glm::vec3 left, glm::vec3 right) {
    std::vector<PgVertex> corners;
    for (int i = 0; i < 8; i++) {
        glm::vec3 corner(i & 1, (i >> 1) & 1, i >> 2);
        corners.push_back({(corner - 0.5f) * size, i & 1 ? right : left});
    }
    PgMesh mesh = pgCreateMesh(corners);
    mesh.indexBuffer = cube.indexBuffer;
    mesh.indexCount = cube.indexCount;
    return mesh;
}

glm::vec3 yellow(1.0f, 0.85f, 0.2f);
PgMesh cube = pgCube();
PgMesh shell = box(cube, glm::vec3(1.08f), yellow, yellow);
PgMesh pillar = box(cube, {0.2f, 1.3f, 0.2f}, glm::vec3(0.2f), glm::vec3(0.4f));

VkPipeline pipeline = pgCreatePipeline({
    .cullMode = VK_CULL_MODE_BACK_BIT,
    .dynamicStates = {
        VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE, VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE,
        VK_DYNAMIC_STATE_STENCIL_OP, VK_DYNAMIC_STATE_STENCIL_REFERENCE,
        VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK, VK_DYNAMIC_STATE_STENCIL_WRITE_MASK,
    },
});
VkStencilFaceFlags both = VK_STENCIL_FACE_FRONT_AND_BACK;

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);

// A pillar in front, which takes no part.
vkCmdSetDepthTestEnable(commandBuffer, VK_TRUE);
vkCmdSetStencilTestEnable(commandBuffer, VK_FALSE);
pgBindMesh(commandBuffer, pillar);
pgSetTransform(commandBuffer, glm::translate(pgCamera(), glm::vec3(0.2f, 0.2f, 0.8f)));
vkCmdDrawIndexed(commandBuffer, pillar.indexCount, 1, 0, 0, 0);

// 1. The cube marks its pixels, hidden or not.
vkCmdSetStencilTestEnable(commandBuffer, VK_TRUE);
vkCmdSetStencilReference(commandBuffer, both, 1);
vkCmdSetStencilCompareMask(commandBuffer, both, 0xFF);
vkCmdSetStencilWriteMask(commandBuffer, both, 0xFF);
vkCmdSetStencilOp(commandBuffer, both, VK_STENCIL_OP_KEEP, VK_STENCIL_OP_REPLACE,
                  /* depthFailOp */ VK_STENCIL_OP_REPLACE, VK_COMPARE_OP_ALWAYS);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, glm::scale(pgCamera(), glm::vec3(0.9f)));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// 2. The shell draws only outside the mark.
vkCmdSetDepthTestEnable(commandBuffer, VK_FALSE);
vkCmdSetStencilOp(commandBuffer, both, VK_STENCIL_OP_KEEP, VK_STENCIL_OP_KEEP,
                  VK_STENCIL_OP_KEEP, VK_COMPARE_OP_NOT_EQUAL);
pgBindMesh(commandBuffer, shell);
vkCmdDrawIndexed(commandBuffer, shell.indexCount, 1, 0, 0, 0);

pgEndFrame(commandBuffer);
