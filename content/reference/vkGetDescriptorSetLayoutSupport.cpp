VkDescriptorSetLayoutBinding textures{0, VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, 16,
    VK_SHADER_STAGE_FRAGMENT_BIT, nullptr};
VkDescriptorSetLayoutCreateInfo layoutInfo{
    .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
    .bindingCount = 1,
    .pBindings = &textures,
};

// Nothing is created: the device only says whether it could.
VkDescriptorSetLayoutSupport support{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_SUPPORT};
vkGetDescriptorSetLayoutSupport(device, &layoutInfo, &support);
printf("%u textures in one set: %s\n", textures.descriptorCount,
    support.supported ? "yes" : "no");
