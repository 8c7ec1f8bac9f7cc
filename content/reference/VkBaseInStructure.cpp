VkPipelineRenderingCreateInfo formats = {
    VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
};
// Change &formats to nullptr, and the output has one line less.
VkGraphicsPipelineCreateInfo info = {
    .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
    .pNext = &formats,
};

// Draw one triangle for each struct in the chain, and print its sType.
PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline();
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, triangle);

float x = -0.35f;
auto link = reinterpret_cast<const VkBaseInStructure*>(&info);
while (link != nullptr) {
    printf("sType %d\n", link->sType);
    pgSetTransform(commandBuffer, glm::translate(glm::mat4(1.0f), glm::vec3(x, 0, 0)));
    vkCmdDraw(commandBuffer, 3, 1, 0, 0);
    x += 0.7f;
    link = link->pNext;
}
pgEndFrame(commandBuffer);
