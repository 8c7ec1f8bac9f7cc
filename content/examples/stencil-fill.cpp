std::vector<PgVertex> curve = {{{0.0f, 0.0f, 0.5f}, {1, 1, 1}}};
for (int i = 0; i <= 360; i++) {
    float t = glm::radians(float(i));
    float x = 0.48f * std::sin(2 * t) - 0.42f * std::sin(7 * t);
    float y = -0.48f * std::cos(2 * t) - 0.42f * std::cos(7 * t);
    curve.push_back({{x, y, 0.5f}, {1, 1, 1}});
}
PgMesh outline = pgCreateMesh(curve);
PgMesh cover = pgCreateMesh({
    {{-1, -1, 0.5f}, {1.0f, 0.9f, 0.3f}}, {{-1, 1, 0.5f}, {1.0f, 0.25f, 0.45f}},
    {{ 1,  1, 0.5f}, {0.45f, 0.3f, 1.0f}}, {{1, -1, 0.5f}, {0.2f, 0.9f, 0.9f}},
});
VkPipeline pipeline = pgCreatePipeline({
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN,
    .depthTestEnable = VK_FALSE,
    .dynamicStates = {
        VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT, VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE,
        VK_DYNAMIC_STATE_STENCIL_OP, VK_DYNAMIC_STATE_STENCIL_REFERENCE,
        VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK, VK_DYNAMIC_STATE_STENCIL_WRITE_MASK,
    },
});
VkStencilFaceFlags both = VK_STENCIL_FACE_FRONT_AND_BACK;
VkColorComponentFlags noChannels = 0, allChannels = 0xF;

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetStencilTestEnable(commandBuffer, VK_TRUE);
vkCmdSetStencilReference(commandBuffer, both, 1);
vkCmdSetStencilCompareMask(commandBuffer, both, 1);
vkCmdSetStencilWriteMask(commandBuffer, both, 1);

// 1. Count the layers, odd or even, in one stencil bit.
vkCmdSetColorWriteMaskEXT(commandBuffer, 0, 1, &noChannels);
vkCmdSetStencilOp(commandBuffer, both, VK_STENCIL_OP_KEEP, VK_STENCIL_OP_INVERT,
                  VK_STENCIL_OP_KEEP, VK_COMPARE_OP_ALWAYS);
pgBindMesh(commandBuffer, outline);
vkCmdDraw(commandBuffer, outline.vertexCount, 1, 0, 0);

// 2. Paint where the count is odd.
vkCmdSetColorWriteMaskEXT(commandBuffer, 0, 1, &allChannels);
vkCmdSetStencilOp(commandBuffer, both, VK_STENCIL_OP_KEEP, VK_STENCIL_OP_KEEP,
                  VK_STENCIL_OP_KEEP, VK_COMPARE_OP_EQUAL);
pgBindMesh(commandBuffer, cover);
vkCmdDraw(commandBuffer, cover.vertexCount, 1, 0, 0);

pgEndFrame(commandBuffer);
