// A cube drawn with shader objects. The edit to try is near the end.

pgUseDevice({.features = {"shaderObject"}});

void setOtherState(VkCommandBuffer target) {
    VkVertexInputBindingDescription2EXT binding = {
        .sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT,
        .stride = sizeof(PgVertex),
        .divisor = 1,
    };
    auto type = VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT;
    VkVertexInputAttributeDescription2EXT attributes[] = {
        {type, nullptr, 0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(PgVertex, position)},
        {type, nullptr, 1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(PgVertex, color)},
    };
    VkViewport viewport = {0, 0, 512, 512, 0, 1};
    VkRect2D scissor = {{0, 0}, extent};
    VkSampleMask allSamples = ~0u;
    VkBool32 blend = VK_FALSE;
    VkColorComponentFlags channels = 0xF;
    vkCmdSetVertexInputEXT(target, 1, &binding, 2, attributes);
    vkCmdSetPrimitiveTopology(target, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
    vkCmdSetPrimitiveRestartEnable(target, VK_FALSE);
    vkCmdSetViewportWithCount(target, 1, &viewport);
    vkCmdSetScissorWithCount(target, 1, &scissor);
    vkCmdSetRasterizerDiscardEnable(target, VK_FALSE);
    vkCmdSetPolygonModeEXT(target, VK_POLYGON_MODE_FILL);
    vkCmdSetCullMode(target, VK_CULL_MODE_BACK_BIT);
    vkCmdSetFrontFace(target, VK_FRONT_FACE_COUNTER_CLOCKWISE);
    vkCmdSetDepthBiasEnable(target, VK_FALSE);
    vkCmdSetSampleMaskEXT(target, VK_SAMPLE_COUNT_1_BIT, &allSamples);
    vkCmdSetAlphaToCoverageEnableEXT(target, VK_FALSE);
    vkCmdSetDepthTestEnable(target, VK_FALSE);
    vkCmdSetStencilTestEnable(target, VK_FALSE);
    vkCmdSetColorBlendEnableEXT(target, 0, 1, &blend);
    vkCmdSetColorWriteMaskEXT(target, 0, 1, &channels);
}

PgMesh cube = pgCube();
VkShaderStageFlagBits stages[] = {VK_SHADER_STAGE_VERTEX_BIT,
                                  VK_SHADER_STAGE_FRAGMENT_BIT};
VkShaderEXT shaders[] = {pgCreateShaderObject(PG_SHADER_VERTEX),
                         pgCreateShaderObject(PG_SHADER_FRAGMENT_SMOOTH)};

pgBeginFrame(commandBuffer);
vkCmdBindShadersEXT(commandBuffer, 2, stages, shaders);
setOtherState(commandBuffer);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());

// Shader objects have no default, not even one sample. Delete this line to see.
vkCmdSetRasterizationSamplesEXT(commandBuffer, VK_SAMPLE_COUNT_1_BIT);

vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
