void setDefaultState(VkCommandBuffer commands) {
    VkVertexInputBindingDescription2EXT binding = {
        .sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT,
        .stride = sizeof(PgVertex),
        .divisor = 1,
    };
    VkVertexInputAttributeDescription2EXT attributes[] = {
        {VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT, nullptr,
         0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(PgVertex, position)},
        {VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT, nullptr,
         1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(PgVertex, color)},
    };
    VkViewport viewport = {0, 0, 512, 512, 0, 1};
    VkRect2D scissor = {{0, 0}, extent};
    VkSampleMask allSamples = ~0u;
    VkBool32 blend = VK_FALSE;
    VkColorComponentFlags rgba = 0xF;

    vkCmdSetVertexInputEXT(commands, 1, &binding, 2, attributes);
    vkCmdSetPrimitiveTopology(commands, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
    vkCmdSetPrimitiveRestartEnable(commands, VK_FALSE);
    vkCmdSetViewportWithCount(commands, 1, &viewport);
    vkCmdSetScissorWithCount(commands, 1, &scissor);
    vkCmdSetRasterizerDiscardEnable(commands, VK_FALSE);
    vkCmdSetPolygonModeEXT(commands, VK_POLYGON_MODE_FILL);
    vkCmdSetCullMode(commands, VK_CULL_MODE_BACK_BIT);
    vkCmdSetFrontFace(commands, VK_FRONT_FACE_COUNTER_CLOCKWISE);
    vkCmdSetDepthBiasEnable(commands, VK_FALSE);
    vkCmdSetRasterizationSamplesEXT(commands, VK_SAMPLE_COUNT_1_BIT);
    vkCmdSetSampleMaskEXT(commands, VK_SAMPLE_COUNT_1_BIT, &allSamples);
    vkCmdSetAlphaToCoverageEnableEXT(commands, VK_FALSE);
    vkCmdSetDepthTestEnable(commands, VK_TRUE);
    vkCmdSetDepthWriteEnable(commands, VK_TRUE);
    vkCmdSetDepthCompareOp(commands, VK_COMPARE_OP_LESS);
    vkCmdSetStencilTestEnable(commands, VK_FALSE);
    vkCmdSetColorBlendEnableEXT(commands, 0, 1, &blend);
    vkCmdSetColorWriteMaskEXT(commands, 0, 1, &rgba);
}

void addPyramid(std::vector<PgVertex>& out, glm::vec3 center, float size, int depth) {
    glm::vec3 corners[] = {{0, 1, 0}, {0, -0.333f, 0.943f},
                           {0.816f, -0.333f, -0.471f}, {-0.816f, -0.333f, -0.471f}};
    if (depth > 0) {
        for (glm::vec3 corner : corners) {
            addPyramid(out, center + corner * (size / 2), size / 2, depth - 1);
        }
        return;
    }
    int faces[] = {0, 1, 2,  0, 2, 3,  0, 3, 1,  1, 3, 2};
    float light[] = {1.0f, 0.7f, 0.55f, 0.35f};
    glm::vec3 color(1.0f, 0.45f + 0.5f * center.y, 0.4f - 0.35f * center.y);
    for (int i = 0; i < 12; i++) {
        out.push_back({center + corners[faces[i]] * size, color * light[i / 3]});
    }
}

pgUseDevice({.features = {"shaderObject"}});

std::vector<PgVertex> vertices;
addPyramid(vertices, {0.0f, -0.1f, 0.0f}, 1.05f, 3);
PgMesh mesh = pgCreateMesh(vertices);
VkShaderStageFlagBits stages[] = {VK_SHADER_STAGE_VERTEX_BIT,
                                  VK_SHADER_STAGE_FRAGMENT_BIT};
VkShaderEXT shaders[] = {pgCreateShaderObject(PG_SHADER_VERTEX),
                         pgCreateShaderObject(PG_SHADER_FRAGMENT_FLAT)};

pgBeginFrame(commandBuffer);
setDefaultState(commandBuffer);
vkCmdBindShadersEXT(commandBuffer, 2, stages, shaders);
pgBindMesh(commandBuffer, mesh);
pgSetTransform(commandBuffer, glm::rotate(pgCamera(), 0.08f, glm::vec3(0, 1, 0)));
vkCmdDraw(commandBuffer, mesh.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
