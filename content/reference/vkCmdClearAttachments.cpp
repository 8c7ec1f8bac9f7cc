PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

VkClearAttachment attachment{
    .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
    .colorAttachment = 0,
    .clearValue = {.color = {.float32 = {1.0f, 0.55f, 0.15f, 1.0f}}},
};
VkClearRect band{.rect = {{32, 220}, {448, 72}}, .layerCount = 1};
// It takes its turn among the draws. Move it, with its two structs, above the cube's.
vkCmdClearAttachments(commandBuffer, 1, &attachment, 1, &band);
pgEndFrame(commandBuffer);
