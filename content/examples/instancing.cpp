const uint32_t seeds = 320, corners = 8;
std::vector<glm::vec2> disc;
for (uint32_t i = 0; i < corners; i++) {
    float angle = glm::radians(360.0f) * i / corners;
    disc.push_back({std::cos(angle), -std::sin(angle)});
}
std::vector<glm::vec3> colors;
for (uint32_t i = 0; i < seeds; i++) {
    float t = float(i) / seeds;
    colors.push_back({1.0f - 0.45f * t * t, 0.9f - 0.7f * t, 0.25f + 0.55f * t});
}
VkBufferUsageFlags usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;
VkBuffer buffers[] = {
    pgCreateBuffer(usage, disc.data(), corners * sizeof(glm::vec2)),
    pgCreateBuffer(usage, colors.data(), seeds * sizeof(glm::vec3)),
};
VkDeviceSize offsets[] = {0, 0};

VkVertexInputBindingDescription2EXT bindings[] = {
    {VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT, nullptr,
     0, sizeof(glm::vec2), VK_VERTEX_INPUT_RATE_VERTEX, 1},
    {VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT, nullptr,
     1, sizeof(glm::vec3), VK_VERTEX_INPUT_RATE_INSTANCE, 1},
};
VkVertexInputAttributeDescription2EXT attributes[] = {
    {.sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT,
     .location = 0, .binding = 0, .format = VK_FORMAT_R32G32_SFLOAT},
    {.sType = VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT,
     .location = 1, .binding = 1, .format = VK_FORMAT_R32G32B32_SFLOAT},
};
VkPipeline pipeline = pgCreatePipeline({
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN,
    .dynamicStates = {VK_DYNAMIC_STATE_VERTEX_INPUT_EXT},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetVertexInputEXT(commandBuffer, 2, bindings, 2, attributes);
vkCmdBindVertexBuffers(commandBuffer, 0, 2, buffers, offsets);
for (uint32_t seed = 0; seed < seeds; seed++) {
    float distance = std::sqrt((seed + 0.5f) / seeds);
    glm::mat4 place(1.0f);
    place = glm::rotate(place, glm::radians(137.508f) * seed, glm::vec3(0, 0, 1));
    place = glm::translate(place, glm::vec3(0.86f * distance, 0.0f, 0.5f));
    place = glm::scale(place, glm::vec3(0.022f + 0.02f * distance));
    pgSetTransform(commandBuffer, place);
    vkCmdDraw(commandBuffer, corners, 1, 0, seed);
}
pgEndFrame(commandBuffer);
