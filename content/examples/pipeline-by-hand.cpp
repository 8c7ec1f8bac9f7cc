struct Vertex {
    glm::vec2 position;
    glm::vec3 color;
};

const std::vector<Vertex> vertices = {
    {{0.0f, -0.65f}, {1.0f, 0.0f, 0.0f}},
    {{0.7f, 0.6f}, {0.0f, 1.0f, 0.0f}},
    {{-0.7f, 0.6f}, {0.0f, 0.0f, 1.0f}},
};
VkBuffer vertexBuffer = pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, vertices.data(),
                                       sizeof(Vertex) * vertices.size());

// Shaders
VkPipelineShaderStageCreateInfo stages[2]{};
stages[0].sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO;
stages[0].stage = VK_SHADER_STAGE_VERTEX_BIT;
stages[0].module = pgCreateShaderModule(PG_SHADER_VERTEX);
stages[0].pName = "main";
stages[1] = stages[0];
stages[1].stage = VK_SHADER_STAGE_FRAGMENT_BIT;
stages[1].module = pgCreateShaderModule(PG_SHADER_FRAGMENT_SMOOTH);

// From bytes to triangles
VkVertexInputBindingDescription binding{0, sizeof(Vertex), VK_VERTEX_INPUT_RATE_VERTEX};
VkVertexInputAttributeDescription attributes[] = {
    {0, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(Vertex, position)},
    {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, color)},
};
VkPipelineVertexInputStateCreateInfo input{};
input.sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO;
input.vertexBindingDescriptionCount = 1;
input.pVertexBindingDescriptions = &binding;
input.vertexAttributeDescriptionCount = 2;
input.pVertexAttributeDescriptions = attributes;

VkPipelineInputAssemblyStateCreateInfo assembly{};
assembly.sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO;
assembly.topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;

// From triangles to fragments
VkPipelineViewportStateCreateInfo viewports{};
viewports.sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO;
viewports.viewportCount = 1;
viewports.scissorCount = 1;

VkPipelineRasterizationStateCreateInfo raster{};
raster.sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO;
raster.polygonMode = VK_POLYGON_MODE_FILL;
raster.cullMode = VK_CULL_MODE_BACK_BIT;
raster.frontFace = VK_FRONT_FACE_CLOCKWISE;
raster.lineWidth = 1.0f;

VkPipelineMultisampleStateCreateInfo samples{};
samples.sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO;
samples.rasterizationSamples = VK_SAMPLE_COUNT_1_BIT;

// From fragments to pixels. The render pass has a depth attachment,
// so this struct is needed even with the test off.
VkPipelineDepthStencilStateCreateInfo depth{};
depth.sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO;

VkPipelineColorBlendAttachmentState target{};
target.colorWriteMask = 0xF;  // red, green, blue and alpha
VkPipelineColorBlendStateCreateInfo blend{};
blend.sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO;
blend.attachmentCount = 1;
blend.pAttachments = &target;

VkDynamicState states[] = {VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR};
VkPipelineDynamicStateCreateInfo dynamic{};
dynamic.sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO;
dynamic.dynamicStateCount = 2;
dynamic.pDynamicStates = states;

// The vertex shader takes its matrix as a push constant.
VkPushConstantRange range{VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(glm::mat4)};
VkPipelineLayoutCreateInfo layoutInfo{};
layoutInfo.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO;
layoutInfo.pushConstantRangeCount = 1;
layoutInfo.pPushConstantRanges = &range;
VkPipelineLayout layout;
vkCreatePipelineLayout(device, &layoutInfo, nullptr, &layout);

VkGraphicsPipelineCreateInfo info{};
info.sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO;
info.stageCount = 2;
info.pStages = stages;
info.pVertexInputState = &input;
info.pInputAssemblyState = &assembly;
info.pViewportState = &viewports;
info.pRasterizationState = &raster;
info.pMultisampleState = &samples;
info.pDepthStencilState = &depth;
info.pColorBlendState = &blend;
info.pDynamicState = &dynamic;
info.layout = layout;
info.renderPass = renderPass;
VkPipeline pipeline;
vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline);

// One frame
VkCommandBufferBeginInfo begin{VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
vkBeginCommandBuffer(commandBuffer, &begin);

VkClearValue clears[2]{};
clears[0].color = {{0.1f, 0.1f, 0.12f, 1.0f}};
clears[1].depthStencil = {1.0f, 0};
VkRenderPassBeginInfo pass{VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO};
pass.renderPass = renderPass;
pass.framebuffer = framebuffer;
pass.renderArea.extent = extent;
pass.clearValueCount = 2;
pass.pClearValues = clears;
vkCmdBeginRenderPass(commandBuffer, &pass, VK_SUBPASS_CONTENTS_INLINE);

VkViewport viewport{0.0f, 0.0f, 512.0f, 512.0f, 0.0f, 1.0f};
VkRect2D scissor{{0, 0}, extent};
glm::mat4 transform(1.0f);
VkDeviceSize offset = 0;
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetViewport(commandBuffer, 0, 1, &viewport);
vkCmdSetScissor(commandBuffer, 0, 1, &scissor);
vkCmdPushConstants(commandBuffer, layout, VK_SHADER_STAGE_VERTEX_BIT, 0,
                   sizeof(transform), &transform);
vkCmdBindVertexBuffers(commandBuffer, 0, 1, &vertexBuffer, &offset);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);

vkCmdEndRenderPass(commandBuffer);
vkEndCommandBuffer(commandBuffer);
pgSubmit(commandBuffer);

vkDestroyPipeline(device, pipeline, nullptr);
vkDestroyPipelineLayout(device, layout, nullptr);
vkDestroyShaderModule(device, stages[0].module, nullptr);
vkDestroyShaderModule(device, stages[1].module, nullptr);
vkDestroyBuffer(device, vertexBuffer, nullptr);
