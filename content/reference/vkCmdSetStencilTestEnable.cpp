// A triangle seen through a round window. The edit to try is near the end.

PgMesh disc(float x, float y, float radius, glm::vec3 color) {
    std::vector<PgVertex> rim;
    for (int i = 0; i < 48; i++) {
        float angle = glm::radians(7.5f * i);
        float across = radius * std::sin(angle), down = radius * std::cos(angle);
        rim.push_back({{x + across, y + down, 0.5f}, color});
    }
    return pgCreateMesh(rim);
}

void draw(VkCommandBuffer target, const PgMesh& mesh) {
    pgBindMesh(target, mesh);
    vkCmdDraw(target, mesh.vertexCount, 1, 0, 0);
}

PgMesh window = disc(0, 0.1f, 0.55f, {0.2f, 0.22f, 0.35f});
PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline({
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN,
    .depthTestEnable = VK_FALSE,
    .dynamicStates = {VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE,
                      VK_DYNAMIC_STATE_STENCIL_OP,
                      VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK,
                      VK_DYNAMIC_STATE_STENCIL_WRITE_MASK,
                      VK_DYNAMIC_STATE_STENCIL_REFERENCE},
});
const VkStencilFaceFlags both = VK_STENCIL_FACE_FRONT_AND_BACK;
const VkStencilOp keep = VK_STENCIL_OP_KEEP;

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetStencilCompareMask(commandBuffer, both, 0xFF);
vkCmdSetStencilWriteMask(commandBuffer, both, 0xFF);
vkCmdSetStencilReference(commandBuffer, both, 1);

// The disc marks its pixels with 1.
vkCmdSetStencilTestEnable(commandBuffer, VK_TRUE);
vkCmdSetStencilOp(commandBuffer, both, keep, VK_STENCIL_OP_REPLACE, keep,
                  VK_COMPARE_OP_ALWAYS);
draw(commandBuffer, window);

// The triangle shows only on the marks. Change this to VK_FALSE to set it free.
vkCmdSetStencilTestEnable(commandBuffer, VK_TRUE);
vkCmdSetStencilOp(commandBuffer, both, keep, keep, keep, VK_COMPARE_OP_EQUAL);
draw(commandBuffer, triangle);
pgEndFrame(commandBuffer);
