VkImageLayout drawable = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
VkImage image = pgCreateImage(colorFormat, extent.width, extent.height,
    VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT);
VkImageView views[] = {pgCreateImageView(image, colorFormat), colorView};
VkAttachmentDescription attachments[] = {
    {
        .format = colorFormat,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .initialLayout = VK_IMAGE_LAYOUT_UNDEFINED,
        .finalLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
    },
    {
        .format = colorFormat,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .initialLayout = drawable,
        .finalLayout = drawable,
    },
};

// Subpass 0 draws a triangle into attachment 0.
// Subpass 1 reads that, and writes its negative into attachment 1.
VkAttachmentReference written{0, drawable}, read{0, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL},
    shown{1, drawable};
VkSubpassDescription subpasses[] = {
    {.colorAttachmentCount = 1, .pColorAttachments = &written},
    {
        .inputAttachmentCount = 1,
        .pInputAttachments = &read,
        .colorAttachmentCount = 1,
        .pColorAttachments = &shown,
    },
};
// Set either access mask to 0, and the read races with the write.
VkSubpassDependency dependency{
    .srcSubpass = 0,
    .dstSubpass = 1,
    .srcStageMask = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
    .dstStageMask = VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT,
    .srcAccessMask = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT,
    .dstAccessMask = VK_ACCESS_INPUT_ATTACHMENT_READ_BIT,
    .dependencyFlags = VK_DEPENDENCY_BY_REGION_BIT,
};
VkRenderPassCreateInfo passInfo{VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO, nullptr, 0, 2,
    attachments, 2, subpasses, 1, &dependency};
VkRenderPass pass;
vkCreateRenderPass(device, &passInfo, nullptr, &pass);
VkFramebufferCreateInfo targetInfo{VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO, nullptr, 0, pass,
    2, views, extent.width, extent.height, 1};
VkFramebuffer target;
vkCreateFramebuffer(device, &targetInfo, nullptr, &target);

VkDescriptorSetLayoutBinding input{0, VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT, 1,
    VK_SHADER_STAGE_FRAGMENT_BIT, nullptr};
VkDescriptorSetLayoutCreateInfo setInfo{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
    nullptr, 0, 1, &input};
VkDescriptorSetLayout setLayout;
vkCreateDescriptorSetLayout(device, &setInfo, nullptr, &setLayout);
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteImage(set, 0, VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT, views[0]);
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);

// A pipeline is made for one subpass.
auto pipelineFor = [&](uint32_t subpass, VkShaderModule fragmentShader) {
    VkPipelineShaderStageCreateInfo stages[] = {
        {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, nullptr, 0,
         VK_SHADER_STAGE_VERTEX_BIT, pgCreateShaderModule(PG_SHADER_VERTEX), "main"},
        {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, nullptr, 0,
         VK_SHADER_STAGE_FRAGMENT_BIT, fragmentShader, "main"},
    };
    VkVertexInputBindingDescription binding{0, sizeof(PgVertex), VK_VERTEX_INPUT_RATE_VERTEX};
    VkVertexInputAttributeDescription attributes[] = {{0, 0, VK_FORMAT_R32G32B32_SFLOAT, 0},
        {1, 0, VK_FORMAT_R32G32B32_SFLOAT, 12}};
    VkPipelineVertexInputStateCreateInfo vertices{
        VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO, nullptr, 0, 1, &binding, 2,
        attributes};
    VkPipelineInputAssemblyStateCreateInfo assembly{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
    };
    VkViewport viewport{0, 0, 512, 512, 0, 1};
    VkRect2D scissor{{0, 0}, extent};
    VkPipelineViewportStateCreateInfo viewports{
        VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, nullptr, 0, 1, &viewport, 1,
        &scissor};
    VkPipelineRasterizationStateCreateInfo raster{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .lineWidth = 1,
    };
    VkPipelineMultisampleStateCreateInfo samples{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT,
    };
    VkPipelineColorBlendAttachmentState opaque{.colorWriteMask = 0xf};
    VkPipelineColorBlendStateCreateInfo blend{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = &opaque,
    };
    VkGraphicsPipelineCreateInfo info{VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO, nullptr,
        0, 2, stages, &vertices, &assembly, nullptr, &viewports, &raster, &samples, nullptr,
        &blend, nullptr, layout, pass, subpass};
    VkPipeline pipeline;
    vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline);
    return pipeline;
};
VkPipeline plain = pipelineFor(0, pgCreateShaderModule(PG_SHADER_FRAGMENT_SMOOTH));
VkPipeline negative = pipelineFor(1, pgLoadShader("shaders/negative.frag"));

VkClearValue clears[2] = {};
VkRenderPassBeginInfo begin{VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO, nullptr, pass, target,
    {{0, 0}, extent}, 2, clears};
pgBeginCommands(commandBuffer);
pgBindMesh(commandBuffer, pgTriangle());
vkCmdBeginRenderPass(commandBuffer, &begin, VK_SUBPASS_CONTENTS_INLINE);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain);
pgSetTransform(commandBuffer, glm::mat4(1));
vkCmdDraw(commandBuffer, 3, 1, 0, 0);

// Delete this line, and the next pipeline is used in a subpass that it was not made for.
vkCmdNextSubpass(commandBuffer, VK_SUBPASS_CONTENTS_INLINE);

vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, negative);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0,
    nullptr);
// Over the whole picture.
pgSetTransform(commandBuffer, glm::scale(glm::mat4(1), glm::vec3(6, 6, 1)));
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
vkCmdEndRenderPass(commandBuffer);
pgEndCommands(commandBuffer);
