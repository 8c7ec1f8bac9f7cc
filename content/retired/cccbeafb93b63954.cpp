// Three discs set a bit each, and gold tests two. The edit to try is near the end.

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

PgMesh discs[] = {
    disc(0.0f, -0.3f, 0.52f, {0.6f, 0.2f, 0.3f}),
    disc(-0.32f, 0.26f, 0.52f, {0.15f, 0.5f, 0.4f}),
    disc(0.32f, 0.26f, 0.52f, {0.2f, 0.3f, 0.65f}),
};
PgMesh gold = disc(0, 0, 1, {1.0f, 0.85f, 0.3f});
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
vkCmdSetStencilTestEnable(commandBuffer, VK_TRUE);
vkCmdSetStencilReference(commandBuffer, both, 0b111);
vkCmdSetStencilCompareMask(commandBuffer, both, 0xFF);

// Red sets bit 0, green bit 1 and blue bit 2.
vkCmdSetStencilOp(commandBuffer, both, keep, VK_STENCIL_OP_REPLACE, keep,
                  VK_COMPARE_OP_ALWAYS);
for (int i = 0; i < 3; i++) {
    vkCmdSetStencilWriteMask(commandBuffer, both, 1 << i);
    draw(commandBuffer, discs[i]);
}

// Gold goes where red and green overlap, whatever blue did. Try 0b001 and 0b111.
vkCmdSetStencilCompareMask(commandBuffer, both, 0b011);
vkCmdSetStencilOp(commandBuffer, both, keep, keep, keep, VK_COMPARE_OP_EQUAL);
draw(commandBuffer, gold);
pgEndFrame(commandBuffer);
