glm::mat4 place(float x, float y, float size) {
    glm::mat4 moved = glm::translate(glm::mat4(1.0f), glm::vec3(x, y, 0.0f));
    return glm::scale(moved, glm::vec3(size, size, 1.0f));
}

PgMesh triangle = pgTriangle();
glm::vec3 palette[] = {{1.0f, 0.4f, 0.3f}, {1.0f, 0.8f, 0.3f}, {0.3f, 0.7f, 1.0f}};
VkBuffer colors =
    pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, palette, sizeof(palette));
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_VERTEX_INPUT_EXT},
});

auto bindingType = VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT;
VkVertexInputBindingDescription2EXT bindings[] = {
    {bindingType, nullptr, 0, sizeof(PgVertex), VK_VERTEX_INPUT_RATE_VERTEX, 1},
    // Change INSTANCE to VERTEX, and each corner takes a color instead.
    {bindingType, nullptr, 1, sizeof(glm::vec3), VK_VERTEX_INPUT_RATE_INSTANCE, 1},
};
auto attributeType = VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT;
VkVertexInputAttributeDescription2EXT attributes[] = {
    {attributeType, nullptr, 0, 0, VK_FORMAT_R32G32B32_SFLOAT, 0},
    {attributeType, nullptr, 1, 1, VK_FORMAT_R32G32B32_SFLOAT, 0},
};

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetVertexInputEXT(commandBuffer, 2, bindings, 2, attributes);
VkBuffer buffers[] = {triangle.vertexBuffer, colors};
VkDeviceSize offsets[] = {0, 0};
vkCmdBindVertexBuffers(commandBuffer, 0, 2, buffers, offsets);

for (int i = 0; i < 3; i++) {
    pgSetTransform(commandBuffer, place(0.62f * (i - 1), 0.0f, 0.5f));
    vkCmdDraw(commandBuffer, 3, 1, 0, i);
}
pgEndFrame(commandBuffer);
