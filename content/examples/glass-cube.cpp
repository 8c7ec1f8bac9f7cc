PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({.dynamicStates = {
    VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE,
    VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT, VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT,
    VK_DYNAMIC_STATE_BLEND_CONSTANTS,
}});
VkBool32 off = VK_FALSE, on = VK_TRUE;
VkColorBlendEquationEXT over = {
    .srcColorBlendFactor = VK_BLEND_FACTOR_CONSTANT_ALPHA,
    .dstColorBlendFactor = VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_ALPHA,
    .colorBlendOp = VK_BLEND_OP_ADD,
    .srcAlphaBlendFactor = VK_BLEND_FACTOR_ONE,
    .dstAlphaBlendFactor = VK_BLEND_FACTOR_ZERO,
    .alphaBlendOp = VK_BLEND_OP_ADD,
};
float constants[] = {0.0f, 0.0f, 0.0f, 0.4f};

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, cube);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetColorBlendEquationEXT(commandBuffer, 0, 1, &over);
vkCmdSetBlendConstants(commandBuffer, constants);

// 1. The opaque cube inside.
vkCmdSetColorBlendEnableEXT(commandBuffer, 0, 1, &off);
vkCmdSetDepthWriteEnable(commandBuffer, VK_TRUE);
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
glm::mat4 tilted = glm::rotate(pgCamera(), 2.4f, glm::vec3(1.0f, 0.6f, 0.1f));
pgSetTransform(commandBuffer, glm::scale(tilted, glm::vec3(0.5f)));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// 2. The far walls of the glass.
vkCmdSetColorBlendEnableEXT(commandBuffer, 0, 1, &on);
vkCmdSetDepthWriteEnable(commandBuffer, VK_FALSE);
pgSetTransform(commandBuffer, glm::scale(pgCamera(), glm::vec3(1.15f)));
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_FRONT_BIT);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// 3. The near walls.
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

pgEndFrame(commandBuffer);
