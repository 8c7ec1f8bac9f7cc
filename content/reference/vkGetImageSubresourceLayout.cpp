// Change the tiling to OPTIMAL, whose arrangement is the driver's secret.
VkImageCreateInfo imageInfo{
    .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
    .imageType = VK_IMAGE_TYPE_2D,
    .format = VK_FORMAT_R8G8B8A8_UNORM,
    .extent = {30, 20, 1},
    .mipLevels = 1,
    .arrayLayers = 1,
    .samples = VK_SAMPLE_COUNT_1_BIT,
    .tiling = VK_IMAGE_TILING_LINEAR,
    .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT,
};
VkImage image;
vkCreateImage(device, &imageInfo, nullptr, &image);

VkImageSubresource first{
    .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
    .mipLevel = 0,
    .arrayLayer = 0,
};
VkSubresourceLayout bytes;
vkGetImageSubresourceLayout(device, image, &first, &bytes);
printf("Rows of 120 bytes lie %d apart, from byte %d on\n", int(bytes.rowPitch),
    int(bytes.offset));
