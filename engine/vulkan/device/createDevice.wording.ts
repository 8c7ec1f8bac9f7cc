const oneHome = (version: string) =>
  `With a \`VkPhysicalDeviceVulkan${version}Features\` in the chain, leave out the smaller structs whose features it has taken in.`;
const alsoFeature = (extension: string, version: string, feature: string) =>
  `With \`${extension}\` enabled, a chained \`VkPhysicalDeviceVulkan${version}Features\` has to switch \`${feature}\` on.`;

export const DEVICE_RULES = {
  vkCreateDevice: {
    "ppEnabledExtensionNames-01387": "Enable every extension or version that an enabled extension builds on.",
  },
  VkDeviceCreateInfo: {
    "queueFamilyIndex-02802": "Name each queue family in only one element of `pQueueCreateInfos`.",
    "pQueueCreateInfos-06755": "All elements for one family together cannot ask for more queues than it has.",
    "None-10778": "Ask for at least one queue.",
    "pNext-00373": "With a `VkPhysicalDeviceFeatures2` in the chain, `pEnabledFeatures` has to be null.",
    "pNext-02829": oneHome("11"),
    "pNext-02830": oneHome("12"),
    "pNext-06532": oneHome("13"),
    "pNext-10360": oneHome("14"),
    "ppEnabledExtensionNames-04476": alsoFeature("VK_KHR_shader_draw_parameters", "11", "shaderDrawParameters"),
    "ppEnabledExtensionNames-02831": alsoFeature("VK_KHR_draw_indirect_count", "12", "drawIndirectCount"),
    "ppEnabledExtensionNames-02832": alsoFeature(
      "VK_KHR_sampler_mirror_clamp_to_edge",
      "12",
      "samplerMirrorClampToEdge",
    ),
    "ppEnabledExtensionNames-02833": alsoFeature("VK_EXT_descriptor_indexing", "12", "descriptorIndexing"),
    "ppEnabledExtensionNames-02834": alsoFeature("VK_EXT_sampler_filter_minmax", "12", "samplerFilterMinmax"),
    "ppEnabledExtensionNames-02835": alsoFeature("VK_EXT_shader_viewport_index_layer", "12", "shaderOutputLayer"),
    "ppEnabledExtensionNames-10858": alsoFeature("VK_KHR_push_descriptor", "14", "pushDescriptor"),
    "ppEnabledLayerNames-12385": "Keep `ppEnabledLayerNames` null too.",
    "enabledLayerCount-12384": "Devices have no layers of their own any more: keep `enabledLayerCount` at 0.",
  },
  VkPhysicalDeviceVariablePointersFeatures: {
    "variablePointers-01431": "`variablePointers` needs `variablePointersStorageBuffer` too.",
  },
  VkDeviceQueueCreateInfo: {
    "queueFamilyIndex-00381": "`queueFamilyIndex` has to name one of the physical device's queue families.",
    "queueCount-00382": "`queueCount` cannot exceed the number of queues that the family has.",
    "pQueuePriorities-00383": "Each priority has to lie within 0 to 1.",
    "flags-02861": "A protected queue needs the `protectedMemory` feature, which this device does not have.",
  },
  vkDestroyDevice: {
    "device-05137": "Destroy or free everything that was created from the device before the device.",
  },
} as const;
