// Change loadOp to LOAD, or storeOp to DONT_CARE.
// Then give it another format than the image has.
VkAttachmentDescription color{
    .format = colorFormat,
    .samples = VK_SAMPLE_COUNT_1_BIT,
    .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
    .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
    .initialLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
    .finalLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
};
VkAttachmentReference output{
    .attachment = 0,
    .layout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
};
VkSubpassDescription subpass{.colorAttachmentCount = 1, .pColorAttachments = &output};
VkRenderPassCreateInfo passInfo{
    .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
    .attachmentCount = 1,
    .pAttachments = &color,
    .subpassCount = 1,
    .pSubpasses = &subpass,
};
VkRenderPass pass;
vkCreateRenderPass(device, &passInfo, nullptr, &pass);

// One view for each of the pass's attachments. Make it wider than the image.
VkFramebufferCreateInfo targetInfo{
    .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
    .renderPass = pass,
    .attachmentCount = 1,
    .pAttachments = &colorView,
    .width = extent.width,
    .height = extent.height,
    .layers = 1,
};
VkFramebuffer target;
vkCreateFramebuffer(device, &targetInfo, nullptr, &target);

VkExtent2D tile;
vkGetRenderAreaGranularity(device, pass, &tile);
printf("Render areas are best aligned to %u x %u\n", tile.width, tile.height);

VkClearValue teal{.color = {.float32 = {0.1f, 0.6f, 0.6f, 1.0f}}};
VkRenderPassBeginInfo begin{VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO, nullptr, pass, target,
    {{64, 64}, {384, 384}}, 1, &teal};
pgBeginCommands(commandBuffer);
vkCmdBeginRenderPass(commandBuffer, &begin, VK_SUBPASS_CONTENTS_INLINE);
vkCmdEndRenderPass(commandBuffer);
pgEndCommands(commandBuffer);

vkDestroyFramebuffer(device, target, nullptr);
vkDestroyRenderPass(device, pass, nullptr);
