// A checkerboard of 64 × 64 texels, in seven levels. Each level has a tint, to tell them apart.
const uint32_t size = 64, levels = 7;
const glm::vec3 tints[levels] = {{1, 1, 1}, {1, 0.5f, 0.5f}, {1, 0.8f, 0.3f}, {0.5f, 1, 0.5f},
                                 {0.4f, 0.9f, 1}, {0.6f, 0.6f, 1}, {1, 0.5f, 1}};
std::vector<uint8_t> bytes;
std::vector<VkBufferImageCopy> regions;
for (uint32_t level = 0; level < levels; level++) {
    const uint32_t side = size >> level, square = side / 8;
    regions.push_back({.bufferOffset = bytes.size(),
                       .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level, 0, 1},
                       .imageExtent = {side, side, 1}});
    for (uint32_t texel = 0; texel < side * side; texel++) {
        // Where a square is smaller than a texel, its average is left.
        const float gray = square == 0 ? 140 : (texel % side / square + texel / side / square) % 2 ? 250 : 30;
        for (int channel = 0; channel < 3; channel++) bytes.push_back(gray * tints[level][channel]);
        bytes.push_back(255);
    }
}

const VkFormat format = VK_FORMAT_R8G8B8A8_UNORM;
const VkImageUsageFlags usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT;
VkImage image = pgCreateImage(format, size, size, usage, levels);
VkBuffer staging = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_SRC_BIT, bytes.data(), bytes.size());
auto transition = [&](VkImageLayout from, VkImageLayout to) {
    VkImageMemoryBarrier2 barrier{
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
        .srcStageMask = VK_PIPELINE_STAGE_2_TRANSFER_BIT, .srcAccessMask = VK_ACCESS_2_TRANSFER_WRITE_BIT,
        .dstStageMask = VK_PIPELINE_STAGE_2_TRANSFER_BIT | VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,
        .dstAccessMask = VK_ACCESS_2_TRANSFER_WRITE_BIT | VK_ACCESS_2_SHADER_SAMPLED_READ_BIT,
        .oldLayout = from, .newLayout = to,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED, .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, levels, 0, 1},
    };
    VkDependencyInfo dependency{.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                                .imageMemoryBarrierCount = 1, .pImageMemoryBarriers = &barrier};
    vkCmdPipelineBarrier2(commandBuffer, &dependency);
};
pgBeginCommands(commandBuffer);
transition(VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
vkCmdCopyBufferToImage(commandBuffer, staging, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
                       levels, regions.data());
transition(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
pgEndCommands(commandBuffer);

// Change maxLod to 0, and only the first level is left.
VkSamplerCreateInfo samplerInfo{
    .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
    .magFilter = VK_FILTER_LINEAR,
    .minFilter = VK_FILTER_LINEAR,
    .mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR,
    .addressModeU = VK_SAMPLER_ADDRESS_MODE_REPEAT,
    .addressModeV = VK_SAMPLER_ADDRESS_MODE_REPEAT,
    .mipLodBias = 0.0f,
    .maxLod = VK_LOD_CLAMP_NONE,
};
VkSampler sampler;
vkCreateSampler(device, &samplerInfo, nullptr, &sampler);

VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteImage(set, 0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, pgCreateImageView(image, format), sampler);
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .fragmentModule = pgLoadShader("shaders/show.frag"),
    .layout = layout,
});

// A floor that slides towards us. Each corner's color carries its texture coordinates.
const float slid = -0.2f * pgTime();
PgMesh ground = pgCreateMesh({
    {{-40, 0, -80}, {-40, slid - 80, 0}}, {{-40, 0, 0}, {-40, slid, 0}},
    {{40, 0, -80}, {40, slid - 80, 0}}, {{40, 0, 0}, {40, slid, 0}},
}, {0, 1, 2, 2, 1, 3});
glm::mat4 projection = glm::perspective(glm::radians(60.0f), 1.0f, 0.1f, 100.0f);
projection[1][1] *= -1;
glm::mat4 view = glm::lookAt(glm::vec3(0, 1, 0), glm::vec3(0, 0, -2.6f), glm::vec3(0, 1, 0));

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0, nullptr);
pgSetTransform(commandBuffer, projection * view);
pgBindMesh(commandBuffer, ground);
vkCmdDrawIndexed(commandBuffer, ground.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
