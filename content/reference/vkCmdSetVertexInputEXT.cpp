// A 12-byte vertex of our own. The edit to try is near the end.

struct Vertex {
    glm::vec2 position;
    uint8_t color[4];
};

Vertex vertices[] = {
    {{0.0f, -0.7f}, {255, 200, 40, 255}},
    {{-0.7f, 0.6f}, {255, 60, 60, 255}},
    {{0.7f, 0.6f}, {255, 40, 200, 255}},
};
VkBuffer buffer =
    pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, vertices, sizeof(vertices));
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_VERTEX_INPUT_EXT},
});

VkVertexInputBindingDescription2EXT binding = {
    .sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT,
    .binding = 0,
    .stride = sizeof(Vertex),
    .inputRate = VK_VERTEX_INPUT_RATE_VERTEX,
    .divisor = 1,
};
VkVertexInputAttributeDescription2EXT attributes[] = {
    {.sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT,
     .location = 0,
     .format = VK_FORMAT_R32G32_SFLOAT,
     .offset = offsetof(Vertex, position)},
    // Change R8G8B8A8 to B8G8R8A8: the same bytes, with red and blue swapped.
    {.sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT,
     .location = 1,
     .format = VK_FORMAT_R8G8B8A8_UNORM,
     .offset = offsetof(Vertex, color)},
};

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetVertexInputEXT(commandBuffer, 1, &binding, 2, attributes);
VkDeviceSize offset = 0;
vkCmdBindVertexBuffers(commandBuffer, 0, 1, &buffer, &offset);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
