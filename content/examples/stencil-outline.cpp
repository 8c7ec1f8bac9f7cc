PgMesh cube = pgCube();
// A second vertex buffer for the cube's indices: a little larger, and all yellow.
std::vector<PgVertex> corners;
for (int i = 0; i < 8; i++) {
    glm::vec3 corner(i & 1 ? 0.54f : -0.54f, i & 2 ? 0.54f : -0.54f, i & 4 ? 0.54f : -0.54f);
    corners.push_back({corner, {1.0f, 0.85f, 0.2f}});
}
PgMesh shell = pgCreateMesh(corners);
shell.indexBuffer = cube.indexBuffer;
shell.indexCount = cube.indexCount;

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
pgBindMesh(commandBuffer, cube);

// A pillar in front, which takes no part.
vkCmdSetDepthTestEnable(commandBuffer, VK_TRUE);
vkCmdSetStencilTestEnable(commandBuffer, VK_FALSE);
glm::mat4 pillar = glm::translate(pgCamera(), glm::vec3(0.15f, 0.15f, 0.8f));
pgSetTransform(commandBuffer, glm::scale(pillar, glm::vec3(0.16f, 1.3f, 0.16f)));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// 1. The cube marks its pixels, hidden or not.
vkCmdSetStencilTestEnable(commandBuffer, VK_TRUE);
vkCmdSetStencilReference(commandBuffer, both, 1);
vkCmdSetStencilCompareMask(commandBuffer, both, 0xFF);
vkCmdSetStencilWriteMask(commandBuffer, both, 0xFF);
vkCmdSetStencilOp(commandBuffer, both, VK_STENCIL_OP_KEEP, VK_STENCIL_OP_REPLACE,
                  /* depthFailOp */ VK_STENCIL_OP_REPLACE, VK_COMPARE_OP_ALWAYS);
pgSetTransform(commandBuffer, glm::scale(pgCamera(), glm::vec3(0.9f)));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// 2. The shell draws only outside the mark.
vkCmdSetDepthTestEnable(commandBuffer, VK_FALSE);
vkCmdSetStencilOp(commandBuffer, both, VK_STENCIL_OP_KEEP, VK_STENCIL_OP_KEEP,
                  VK_STENCIL_OP_KEEP, VK_COMPARE_OP_NOT_EQUAL);
pgBindMesh(commandBuffer, shell);
vkCmdDrawIndexed(commandBuffer, shell.indexCount, 1, 0, 0, 0);

pgEndFrame(commandBuffer);
