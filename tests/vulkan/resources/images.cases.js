const imageWith = (change) => `auto info = imageInfo(); ${change}; unbound(info);`;
const sampled = (more = "") => `image(imageInfo(RGBA, USAGE(SAMPLED)${more}))`;
const viewOf = (flags, layers, rest) =>
  `auto info = imageInfo(RGBA, USAGE(SAMPLED), 1, ${layers}); info.flags = ${flags}; view(image(info), ${rest});`;
const samplerWith = (change) =>
  `VkSamplerCreateInfo info = {VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO}; ${change}; VkSampler made; vkCreateSampler(device, &info, nullptr, &made);`;
const unnormalized = (change) =>
  samplerWith(
    `info.unnormalizedCoordinates = 1; info.addressModeU = info.addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE; ${change}`,
  );
const layoutOf = (tiling, part) =>
  `auto info = imageInfo(); info.tiling = VK_IMAGE_TILING_${tiling}; VkImageSubresource part = {${part}}; VkSubresourceLayout layout; vkGetImageSubresourceLayout(device, image(info), &part, &layout);`;
const CUBE = "VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT";
const MUTABLE = "VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT";
const FOUR = "info.samples = VK_SAMPLE_COUNT_4_BIT";
const narrowed = (format, usage) =>
  `auto info = imageInfo(RGBA, USAGE(SAMPLED) | USAGE(STORAGE)); info.flags = ${MUTABLE}; auto narrow = INFO(VkImageViewUsageCreateInfo, IMAGE_VIEW_USAGE_CREATE_INFO, ${usage}); VkImageViewCreateInfo v = {VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO, &narrow, 0, image(info), VK_IMAGE_VIEW_TYPE_2D, ${format}, {}, ALL}; VkImageView made; vkCreateImageView(device, &v, nullptr, &made);`;
const FORMAT_LIST =
  "VkFormat formats[] = {RGBA, VK_FORMAT_R32_UINT}; auto list = INFO(VkImageFormatListCreateInfo, IMAGE_FORMAT_LIST_CREATE_INFO, 2, formats); info.pNext = &list";
const CONCURRENT = "info.sharingMode = VK_SHARING_MODE_CONCURRENT; uint32_t families[] = {0, 0}";

export const CASES = [
  [
    "06722",
    "auto info = imageInfo(); auto list = INFO(VkImageFormatListCreateInfo, IMAGE_FORMAT_LIST_CREATE_INFO, 1, &D32); info.pNext = &list; unbound(info);",
  ],
  [
    "?12399",
    "auto info = imageInfo(); auto asked = INFO(VkDeviceImageMemoryRequirements, DEVICE_IMAGE_MEMORY_REQUIREMENTS, &info, VkImageAspectFlagBits(3)); VkMemoryRequirements2 needs = {VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2}; vkGetDeviceImageMemoryRequirements(device, &asked, &needs);",
  ],
  ["04815 usage-parameter", "unbound(imageInfo(RGBA, 0x400));"],
  [
    "01632",
    "auto info = INFO(VkBindImageMemoryInfo, BIND_IMAGE_MEMORY_INFO, unbound(imageInfo())); vkBindImageMemory2(device, 1, &info);",
  ],
  ["01670 09594", "view(image(imageInfo(RGBA, USAGE(SAMPLED))), RGBA, {1 | VK_IMAGE_ASPECT_PLANE_0_BIT, 0, 1, 0, 1});"],
  [
    "02273 02274",
    "auto info = imageInfo(RGBA, USAGE(SAMPLED)); info.flags = VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT; view(image(info), VK_FORMAT_R8G8B8A8_USCALED);",
  ],
  ["09048 10245 usage-parameter", "unbound(imageInfo(RGBA, 0x400000));"],
  ["00944", imageWith("info.extent.width = 0")],
  ["00945", imageWith("info.extent.height = 0")],
  ["00946 00957", imageWith("info.extent.depth = 0")],
  ["00947", imageWith("info.mipLevels = 0")],
  ["00948", imageWith("info.arrayLayers = 0")],
  ["00956 02253", imageWith("info.imageType = VK_IMAGE_TYPE_1D")],
  ["02252 00964", imageWith("info.extent.width = 20000; info.usage = USAGE(COLOR_ATTACHMENT)")],
  ["02253", imageWith("info.extent.height = 20000")],
  ["00958", imageWith("info.mipLevels = 4")],
  ["02256", imageWith("info.arrayLayers = 4000")],
  ["08866", imageWith(`info.flags = ${CUBE}`)],
  ["08865", imageWith(`info.flags = ${CUBE}; info.arrayLayers = 6; info.extent.width = 8`)],
  ["02257", imageWith(`${FOUR}; info.mipLevels = 2`)],
  ["02258", imageWith("info.samples = VK_SAMPLE_COUNT_8_BIT")],
  ["02258 samples-parameter", imageWith("info.samples = (VkSampleCountFlagBits)0")],
  ["02251", imageWith("info.format = VK_FORMAT_ASTC_4x4_UNORM_BLOCK")],
  ["00968", imageWith(`${FOUR}; info.usage = USAGE(STORAGE)`)],
  ["00963", imageWith("info.usage |= USAGE(TRANSIENT_ATTACHMENT) | USAGE(COLOR_ATTACHMENT)")],
  ["00966", imageWith("info.usage = USAGE(TRANSIENT_ATTACHMENT)")],
  ["00993", imageWith("info.initialLayout = GENERAL")],
  ["12478", imageWith("info.initialLayout = LAYOUT(PREINITIALIZED)")],
  ["01975", imageWith("info.format = VK_FORMAT_UNDEFINED")],
  ["02251", imageWith("info.format = VK_FORMAT_R8G8B8_UNORM")],
  ["02251", imageWith("info.format = D32; info.usage = USAGE(COLOR_ATTACHMENT)")],
  ["02251", imageWith("info.format = VK_FORMAT_R8G8B8A8_SRGB; info.usage = USAGE(STORAGE)")],
  ["01000", "VkImage i = ready(); submit(); vkDestroyImage(device, i, nullptr);"],
  ["", layoutOf("LINEAR", "1, 0, 0")],
  ["07790", layoutOf("OPTIMAL", "1, 0, 0")],
  ["01716", layoutOf("LINEAR", "1, 1, 0")],
  ["01717", layoutOf("LINEAR", "1, 0, 1")],
  ["01020", "view(unbound(imageInfo(RGBA, USAGE(SAMPLED))));"],
  ["04441", "view(image());"],
  ["12397", `view(${sampled()}, VK_FORMAT_R8G8B8A8_SRGB);`],
  ["", viewOf(MUTABLE, 1, "VK_FORMAT_R8G8B8A8_SRGB")],
  ["01761", viewOf(MUTABLE, 1, "VK_FORMAT_R8_UNORM")],
  ["09594", `view(${sampled()}, RGBA, {2, 0, 1, 0, 1});`],
  ["09594", "view(image(imageInfo(D32, USAGE(SAMPLED))), D32);"],
  ["09594", "view(image(imageInfo(D32, USAGE(SAMPLED))), D32, {6, 0, 1, 0, 1});"],
  ["01478 01718", `view(${sampled()}, RGBA, {1, 1, 1, 0, 1});`],
  ["01718", `view(${sampled()}, RGBA, {1, 0, 2, 0, 1});`],
  ["06724 06725", `view(${sampled()}, RGBA, {1, 0, 1, 1, 1});`],
  ["01720", `view(${sampled()}, RGBA, {1, 0, 0, 0, 1});`],
  ["01721 04973", `view(${sampled()}, RGBA, {1, 0, 1, 0, 0});`],
  ["04973", viewOf(0, 2, "RGBA, {1, 0, 1, 0, 2}")],
  ["04974", viewOf(0, 2, "RGBA, ALL")],
  ["01021", viewOf(0, 1, "RGBA, ALL, VK_IMAGE_VIEW_TYPE_3D")],
  ["01003", viewOf(0, 6, "RGBA, ALL, VK_IMAGE_VIEW_TYPE_CUBE")],
  ["", viewOf(CUBE, 6, "RGBA, ALL, VK_IMAGE_VIEW_TYPE_CUBE")],
  ["02960", viewOf(CUBE, 6, "RGBA, {1, 0, 1, 0, 1}, VK_IMAGE_VIEW_TYPE_CUBE")],
  ["02962", viewOf(CUBE, 7, "RGBA, ALL, VK_IMAGE_VIEW_TYPE_CUBE")],
  ["01004 02963", viewOf(CUBE, 7, "RGBA, ALL, VK_IMAGE_VIEW_TYPE_CUBE_ARRAY")],
  ["01069", samplerWith("info.mipLodBias = -100")],
  ["01973", samplerWith("info.minLod = 2")],
  ["01070 01071", samplerWith("info.anisotropyEnable = 1")],
  [
    "01078",
    samplerWith("info.addressModeW = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER; info.borderColor = (VkBorderColor)9"),
  ],
  ["01079", samplerWith("info.addressModeU = VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE")],
  ["01080", samplerWith("info.compareEnable = 1; info.compareOp = (VkCompareOp)9")],
  ["", unnormalized("")],
  ["01072", unnormalized("info.magFilter = VK_FILTER_LINEAR")],
  ["01073", unnormalized("info.mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR")],
  ["01074", unnormalized("info.maxLod = 1")],
  ["01075", unnormalized("info.addressModeV = VK_SAMPLER_ADDRESS_MODE_REPEAT")],
  ["01077", unnormalized("info.compareEnable = 1")],
  ["02253 00965", imageWith("info.extent.height = 20000; info.usage = USAGE(COLOR_ATTACHMENT)")],
  [
    "00949 08865",
    imageWith(`info.flags = ${CUBE}; info.arrayLayers = 6; info.imageType = VK_IMAGE_TYPE_1D; info.extent.height = 1`),
  ],
  ["00969", imageWith("info.flags = VK_IMAGE_CREATE_SPARSE_BINDING_BIT")],
  ["04738", imageWith(FORMAT_LIST)],
  ["00941 00942", imageWith(CONCURRENT)],
  ["01420", imageWith(`${CONCURRENT}; info.queueFamilyIndexCount = 2; info.pQueueFamilyIndices = families`)],
  ["08886", layoutOf("LINEAR", "2, 0, 0")],
  [
    "01585",
    `auto info = imageInfo(RGBA, USAGE(SAMPLED)); info.flags = ${MUTABLE}; ${FORMAT_LIST}; view(image(info), VK_FORMAT_R32_SINT);`,
  ],
  ["", narrowed("VK_FORMAT_R8G8B8A8_SRGB", "USAGE(SAMPLED)")],
  ["02275", narrowed("VK_FORMAT_R8G8B8A8_SRGB", "USAGE(STORAGE)")],
  ["02273 02274", narrowed("VK_FORMAT_R8G8B8A8_USCALED", "USAGE(SAMPLED)")],
  ["02662", narrowed("RGBA", "USAGE(COLOR_ATTACHMENT)")],
  ["01021 04972", `view(${sampled(", 1, 1, VK_SAMPLE_COUNT_4_BIT")}, RGBA, ALL, VK_IMAGE_VIEW_TYPE_3D);`],
  ["01004 02961", viewOf(CUBE, 7, "RGBA, {1, 0, 1, 0, 7}, VK_IMAGE_VIEW_TYPE_CUBE_ARRAY")],
  ["01076 01070", unnormalized("info.anisotropyEnable = 1; info.maxAnisotropy = 1")],
];
