// A cube faded over a triangle. The edit to try is near the end.

PgMesh triangle = pgTriangle();
PgMesh cube = pgCube();
VkPipeline opaque = pgCreatePipeline({.depthTestEnable = VK_FALSE});
VkPipeline faded = pgCreatePipeline({
    .cullMode = VK_CULL_MODE_BACK_BIT,
    .dynamicStates = {VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT,
                      VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT,
                      VK_DYNAMIC_STATE_BLEND_CONSTANTS},
});
VkBool32 blend = VK_TRUE;
VkColorBlendEquationEXT fade = {
    .srcColorBlendFactor = VK_BLEND_FACTOR_CONSTANT_ALPHA,
    .dstColorBlendFactor = VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_ALPHA,
    .srcAlphaBlendFactor = VK_BLEND_FACTOR_ONE,
};

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, opaque);
pgBindMesh(commandBuffer, triangle);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);

vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, faded);
vkCmdSetColorBlendEnableEXT(commandBuffer, 0, 1, &blend);
vkCmdSetColorBlendEquationEXT(commandBuffer, 0, 1, &fade);

// The last number is the cube's opacity. Try 0.2f and 1.0f.
float constants[4] = {0.0f, 0.0f, 0.0f, 0.6f};
vkCmdSetBlendConstants(commandBuffer, constants);

pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
