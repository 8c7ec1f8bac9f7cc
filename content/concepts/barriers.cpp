// A compute shader writes the vertices of a flower, and a copy takes them to the buffer that is drawn.
const uint32_t triangles = 128;
std::vector<PgVertex> empty(3 * triangles);
const VkDeviceSize size = empty.size() * sizeof(PgVertex);
VkBuffer scratch =
    pgCreateBuffer(VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_SRC_BIT, empty.data(), size);
VkBuffer vertices =
    pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT, empty.data(), size);

VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_STORAGE_BUFFER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteBuffer(set, 0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, scratch);
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline grow = pgCreateComputePipeline(pgLoadShader("shaders/flower.comp"), layout);

pgBeginCommands(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, grow);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, nullptr);
vkCmdDispatch(commandBuffer, triangles / 64, 1, 1);

// Change a stage or an access, or delete the call.
VkMemoryBarrier2 barrier{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER_2,
    .srcStageMask = VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    .srcAccessMask = VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT,
    .dstStageMask = VK_PIPELINE_STAGE_2_COPY_BIT,
    .dstAccessMask = VK_ACCESS_2_TRANSFER_READ_BIT,
};
VkDependencyInfo dependency{
    .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO, .memoryBarrierCount = 1, .pMemoryBarriers = &barrier};
vkCmdPipelineBarrier2(commandBuffer, &dependency);

VkBufferCopy region{.size = size};
vkCmdCopyBuffer(commandBuffer, scratch, vertices, 1, &region);
// This helper records the barrier between the copy and the draw.
pgEndCommands(commandBuffer);

VkPipeline pipeline = pgCreatePipeline();
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, {.vertexBuffer = vertices});
vkCmdDraw(commandBuffer, 3 * triangles, 1, 0, 0);
pgEndFrame(commandBuffer);
