// Two triangles, with alpha 1 and alpha 0. The edit to try is near the end.

pgUseDevice({.features = {"shaderObject"}});

struct Vertex {
    glm::vec3 position;
    glm::vec4 color;
};

void setOtherState(VkCommandBuffer target) {
    VkVertexInputBindingDescription2EXT binding = {
        .sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT,
        .stride = sizeof(Vertex),
        .divisor = 1,
    };
    auto type = VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT;
    VkVertexInputAttributeDescription2EXT attributes[] = {
        {type, nullptr, 0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, position)},
        {type, nullptr, 1, 0, VK_FORMAT_R32G32B32A32_SFLOAT, offsetof(Vertex, color)},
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
    vkCmdSetRasterizationSamplesEXT(target, VK_SAMPLE_COUNT_1_BIT);
    vkCmdSetSampleMaskEXT(target, VK_SAMPLE_COUNT_1_BIT, &allSamples);
    vkCmdSetDepthTestEnable(target, VK_FALSE);
    vkCmdSetStencilTestEnable(target, VK_FALSE);
    vkCmdSetColorBlendEnableEXT(target, 0, 1, &blend);
    vkCmdSetColorWriteMaskEXT(target, 0, 1, &channels);
}

Vertex vertices[] = {
    // Orange has alpha 1.
    {{-0.25f, -0.6f, 0.5f}, {1.0f, 0.8f, 0.2f, 1.0f}},
    {{-0.85f, 0.6f, 0.5f}, {1.0f, 0.3f, 0.2f, 1.0f}},
    {{0.35f, 0.6f, 0.5f}, {1.0f, 0.3f, 0.6f, 1.0f}},
    // Blue has alpha 0.
    {{0.25f, -0.6f, 0.5f}, {0.3f, 1.0f, 0.8f, 0.0f}},
    {{-0.35f, 0.6f, 0.5f}, {0.2f, 0.6f, 1.0f, 0.0f}},
    {{0.85f, 0.6f, 0.5f}, {0.5f, 0.3f, 1.0f, 0.0f}},
};
VkBuffer buffer =
    pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, vertices, sizeof(vertices));
VkDeviceSize offset = 0;
VkShaderStageFlagBits stages[] = {VK_SHADER_STAGE_VERTEX_BIT,
                                  VK_SHADER_STAGE_FRAGMENT_BIT};
VkShaderEXT shaders[] = {pgCreateShaderObject(PG_SHADER_VERTEX),
                         pgCreateShaderObject(PG_SHADER_FRAGMENT_SMOOTH)};

pgBeginFrame(commandBuffer);
vkCmdBindShadersEXT(commandBuffer, 2, stages, shaders);
setOtherState(commandBuffer);
vkCmdBindVertexBuffers(commandBuffer, 0, 1, &buffer, &offset);

// Change this to VK_TRUE, and the triangle with alpha 0 covers nothing.
vkCmdSetAlphaToCoverageEnableEXT(commandBuffer, VK_FALSE);

vkCmdDraw(commandBuffer, 6, 1, 0, 0);
pgEndFrame(commandBuffer);
