pgUseDevice({.apiVersion = VK_API_VERSION_1_4});

// The attachments of pgBeginFrame's rendering.
VkFormat color = colorFormat;
VkRenderingAreaInfo attachments{
    .sType = VK_STRUCTURE_TYPE_RENDERING_AREA_INFO,
    .colorAttachmentCount = 1,
    .pColorAttachmentFormats = &color,
    .depthAttachmentFormat = depthFormat,
    .stencilAttachmentFormat = depthFormat,
};
VkExtent2D tile;
vkGetRenderingAreaGranularity(device, &attachments, &tile);
printf("Render areas are best aligned to %u x %u\n", tile.width, tile.height);
