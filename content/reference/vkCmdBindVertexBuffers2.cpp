// Two triangles, whose vertices take turns.
PgMesh mesh = pgCreateMesh({
    {{-0.5f, -0.6f, 0.5f}, {1, 0.5f, 0}}, {{0.5f, 0.6f, 0.5f}, {0, 0.6f, 1}},
    {{-0.9f, 0.6f, 0.5f}, {1, 0.5f, 0}},  {{0.9f, -0.6f, 0.5f}, {0, 0.6f, 1}},
    {{-0.1f, 0.6f, 0.5f}, {1, 0.5f, 0}},  {{0.1f, -0.6f, 0.5f}, {0, 0.6f, 1}},
});
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
// This stride skips every other vertex.
// Set the offset to sizeof(PgVertex) for the blue triangle.
VkDeviceSize offset = 0, stride = 2 * sizeof(PgVertex);
vkCmdBindVertexBuffers2(commandBuffer, 0, 1, &mesh.vertexBuffer, &offset, nullptr, &stride);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
