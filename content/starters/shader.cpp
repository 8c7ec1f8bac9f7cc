// Two triangles cover the picture, and shaders/picture.frag colors each of its pixels.
PgMesh square = pgCreateMesh({
    {.position = {-1, -1, 0}}, {.position = {-1, 1, 0}}, {.position = {1, -1, 0}}, {.position = {1, 1, 0}},
}, {0, 1, 2, 2, 1, 3});

VkPushConstantRange range{VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof(float)};
VkPipelineLayoutCreateInfo layoutInfo{
    .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
    .pushConstantRangeCount = 1,
    .pPushConstantRanges = &range,
};
VkPipelineLayout layout;
vkCreatePipelineLayout(device, &layoutInfo, nullptr, &layout);
VkPipeline pipeline = pgCreatePipeline({
    .vertexModule = pgLoadShader("shaders/picture.vert"),
    .fragmentModule = pgLoadShader("shaders/picture.frag"),
    .layout = layout,
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, square);
float seconds = pgTime();
vkCmdPushConstants(commandBuffer, layout, range.stageFlags, 0, sizeof(seconds), &seconds);
vkCmdDrawIndexed(commandBuffer, square.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
