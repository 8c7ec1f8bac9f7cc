const uint32_t size = 128;
const VkFormat format = VK_FORMAT_R8G8B8A8_UNORM;
VkImage image =
    pgCreateImage(format, size, size, VK_IMAGE_USAGE_STORAGE_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);

// The compute shader writes the image, and the fragment shader reads it. Both do so in the general layout.
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_STORAGE_IMAGE});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteImage(set, 0, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, pgCreateImageView(image, format));
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline fractal = pgCreateComputePipeline(pgLoadShader("shaders/fractal.comp"), layout);

VkImageMemoryBarrier2 toGeneral{
    .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
    .dstStageMask = VK_PIPELINE_STAGE_2_CLEAR_BIT, .dstAccessMask = VK_ACCESS_2_TRANSFER_WRITE_BIT,
    .oldLayout = VK_IMAGE_LAYOUT_UNDEFINED, .newLayout = VK_IMAGE_LAYOUT_GENERAL,
    .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED, .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
    .image = image,
    .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1},
};
VkDependencyInfo dependency{.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                            .imageMemoryBarrierCount = 1, .pImageMemoryBarriers = &toGeneral};
VkClearColorValue gray{{0.25f, 0.25f, 0.25f, 1.0f}};
pgBeginCommands(commandBuffer);
vkCmdPipelineBarrier2(commandBuffer, &dependency);
vkCmdClearColorImage(commandBuffer, image, VK_IMAGE_LAYOUT_GENERAL, &gray, 1, &toGeneral.subresourceRange);
pgEndCommands(commandBuffer);

pgBeginCommands(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, fractal);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, nullptr);
vkCmdDispatch(commandBuffer, (size + 9) / 10, (size + 9) / 10, 1);
pgEndCommands(commandBuffer);

VkPipeline pipeline = pgCreatePipeline({
    .fragmentModule = pgLoadShader("shaders/show.frag"),
    .layout = layout,
});
// Each corner's color carries its texture coordinates.
PgMesh square = pgCreateMesh({
    {{-1, -1, 0}, {0, 0, 0}}, {{-1, 1, 0}, {0, 1, 0}}, {{1, -1, 0}, {1, 0, 0}}, {{1, 1, 0}, {1, 1, 0}},
}, {0, 1, 2, 2, 1, 3});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0, nullptr);
pgBindMesh(commandBuffer, square);
vkCmdDrawIndexed(commandBuffer, square.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
