VkImageLayout drawable = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
VkAttachmentDescription2 color{
    .sType = VK_STRUCTURE_TYPE_ATTACHMENT_DESCRIPTION_2,
    .format = colorFormat,
    .samples = VK_SAMPLE_COUNT_1_BIT,
    .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
    .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
    .initialLayout = drawable,
    .finalLayout = drawable,
};
VkAttachmentReference2 output{
    .sType = VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2,
    .attachment = 0,
    .layout = drawable,
};
VkSubpassDescription2 subpass{
    .sType = VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_2,
    .colorAttachmentCount = 1,
    .pColorAttachments = &output,
};
VkSubpassDescription2 subpasses[] = {subpass, subpass};
// Both subpasses write the one attachment, so the second must come after the first.
VkSubpassDependency2 dependency{
    .sType = VK_STRUCTURE_TYPE_SUBPASS_DEPENDENCY_2,
    .srcSubpass = 0,
    .dstSubpass = 1,
    .srcStageMask = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
    .dstStageMask = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
    .srcAccessMask = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT,
    .dstAccessMask = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT,
};
VkRenderPassCreateInfo2 passInfo{VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO_2, nullptr, 0, 1,
    &color, 2, subpasses, 1, &dependency};
VkRenderPass pass;
// Remove an sType above: unlike the first version's, each of these structs has one.
vkCreateRenderPass2(device, &passInfo, nullptr, &pass);
VkFramebufferCreateInfo targetInfo{VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO, nullptr, 0, pass,
    1, &colorView, extent.width, extent.height, 1};
VkFramebuffer target;
vkCreateFramebuffer(device, &targetInfo, nullptr, &target);

VkClearValue teal{.color = {.float32 = {0.1f, 0.6f, 0.6f, 1.0f}}};
VkClearAttachment orange{VK_IMAGE_ASPECT_COLOR_BIT, 0,
    {.color = {.float32 = {1.0f, 0.55f, 0.15f, 1.0f}}}};
VkClearRect square{{{156, 156}, {200, 200}}, 0, 1};
VkRenderPassBeginInfo begin{VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO, nullptr, pass, target,
    {{0, 0}, extent}, 1, &teal};
VkSubpassBeginInfo subpassBegin{
    .sType = VK_STRUCTURE_TYPE_SUBPASS_BEGIN_INFO,
    .contents = VK_SUBPASS_CONTENTS_INLINE,
};
VkSubpassEndInfo subpassEnd{.sType = VK_STRUCTURE_TYPE_SUBPASS_END_INFO};
pgBeginCommands(commandBuffer);
vkCmdBeginRenderPass2(commandBuffer, &begin, &subpassBegin);
// Delete this line, and the pass ends one subpass early.
vkCmdNextSubpass2(commandBuffer, &subpassBegin, &subpassEnd);
vkCmdClearAttachments(commandBuffer, 1, &orange, 1, &square);
vkCmdEndRenderPass2(commandBuffer, &subpassEnd);
pgEndCommands(commandBuffer);
