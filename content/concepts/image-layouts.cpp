struct Use { VkPipelineStageFlags2 stage; VkAccessFlags2 access; VkImageLayout layout; };
const Use unused{VK_PIPELINE_STAGE_2_NONE, VK_ACCESS_2_NONE, VK_IMAGE_LAYOUT_UNDEFINED};
const Use copyTarget{VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT,
                     VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL};
const Use sampled{VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT, VK_ACCESS_2_SHADER_SAMPLED_READ_BIT,
                  VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
const Use copySource{VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_READ_BIT,
                     VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL};

auto transition = [&](VkImage image, Use before, Use after) {
    VkImageMemoryBarrier2 barrier{
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
        .srcStageMask = before.stage, .srcAccessMask = before.access,
        .dstStageMask = after.stage, .dstAccessMask = after.access,
        .oldLayout = before.layout, .newLayout = after.layout,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED, .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1},
    };
    VkDependencyInfo dependency{.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                                .imageMemoryBarrierCount = 1, .pImageMemoryBarriers = &barrier};
    vkCmdPipelineBarrier2(commandBuffer, &dependency);
};

const VkFormat format = VK_FORMAT_R8G8B8A8_UNORM;
VkImage tile = pgCreateImage(format, 1, 1, VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
VkImage wall = pgCreateImage(format, 8, 8, VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);
VkClearColorValue gold{{1.0f, 0.75f, 0.25f, 1.0f}}, navy{{0.12f, 0.18f, 0.4f, 1.0f}};
VkImageSubresourceRange whole{VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1};
VkImageSubresourceLayers layer{VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1};
std::vector<VkImageCopy> smile;
VkOffset3D places[] = {{2, 2}, {5, 2}, {1, 4}, {2, 5}, {3, 5}, {4, 5}, {5, 5}, {6, 4}};
for (VkOffset3D at : places) {
    smile.push_back({.srcSubresource = layer, .dstSubresource = layer, .dstOffset = at, .extent = {1, 1, 1}});
}

pgBeginCommands(commandBuffer);
transition(tile, unused, copyTarget);
vkCmdClearColorImage(commandBuffer, tile, copyTarget.layout, &gold, 1, &whole);
transition(wall, unused, copyTarget);
vkCmdClearColorImage(commandBuffer, wall, copyTarget.layout, &navy, 1, &whole);

// Delete any transition, and see who misses it.
transition(tile, copyTarget, copySource);
transition(wall, copyTarget, copyTarget);  // keeps the layout, and only orders the two writes
vkCmdCopyImage(commandBuffer, tile, copySource.layout, wall, copyTarget.layout, smile.size(), smile.data());
transition(wall, copyTarget, sampled);
pgEndCommands(commandBuffer);

// This descriptor promises VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL.
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteImage(set, 0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, pgCreateImageView(wall, format),
             pgCreateSampler(VK_FILTER_NEAREST));
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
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
