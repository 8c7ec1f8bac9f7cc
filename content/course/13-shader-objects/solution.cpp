pgUseDevice({.features = {"shaderObject"}});

PgMesh cube = pgCube();
VkShaderStageFlagBits stages[] = {VK_SHADER_STAGE_VERTEX_BIT,
                                  VK_SHADER_STAGE_FRAGMENT_BIT};
VkShaderEXT shaders[] = {pgCreateShaderObject(PG_SHADER_VERTEX),
                         pgCreateShaderObject(PG_SHADER_FRAGMENT_SMOOTH)};

pgBeginFrame(commandBuffer);
vkCmdBindShadersEXT(commandBuffer, 2, stages, shaders);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());

// Assembly, filling and culling
vkCmdSetPrimitiveTopology(commandBuffer, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
vkCmdSetPolygonModeEXT(commandBuffer, VK_POLYGON_MODE_FILL);
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);

// Vertex input
VkVertexInputBindingDescription2EXT binding = {
    .sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT,
    .stride = sizeof(PgVertex),
    .divisor = 1,
};
VkVertexInputAttributeDescription2EXT position = {
    .sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT,
    .format = VK_FORMAT_R32G32B32_SFLOAT,
};
VkVertexInputAttributeDescription2EXT attributes[] = {position, position};
attributes[1].location = 1;
attributes[1].offset = offsetof(PgVertex, color);
vkCmdSetVertexInputEXT(commandBuffer, 1, &binding, 2, attributes);
vkCmdSetPrimitiveRestartEnable(commandBuffer, VK_FALSE);

// Rasterization
VkViewport viewport = {0, 0, 512, 512, 0, 1};
VkRect2D scissor = {{0, 0}, extent};
VkSampleMask allSamples = ~0u;
vkCmdSetViewportWithCount(commandBuffer, 1, &viewport);
vkCmdSetScissorWithCount(commandBuffer, 1, &scissor);
vkCmdSetRasterizerDiscardEnable(commandBuffer, VK_FALSE);
vkCmdSetFrontFace(commandBuffer, VK_FRONT_FACE_COUNTER_CLOCKWISE);
vkCmdSetDepthBiasEnable(commandBuffer, VK_FALSE);
vkCmdSetRasterizationSamplesEXT(commandBuffer, VK_SAMPLE_COUNT_1_BIT);
vkCmdSetSampleMaskEXT(commandBuffer, VK_SAMPLE_COUNT_1_BIT, &allSamples);
vkCmdSetAlphaToCoverageEnableEXT(commandBuffer, VK_FALSE);

// Tests and output
VkBool32 blend = VK_FALSE;
VkColorComponentFlags rgba = 0xF;
vkCmdSetDepthTestEnable(commandBuffer, VK_FALSE);
vkCmdSetDepthWriteEnable(commandBuffer, VK_FALSE);
vkCmdSetStencilTestEnable(commandBuffer, VK_FALSE);
vkCmdSetColorBlendEnableEXT(commandBuffer, 0, 1, &blend);
vkCmdSetColorWriteMaskEXT(commandBuffer, 0, 1, &rgba);

vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
