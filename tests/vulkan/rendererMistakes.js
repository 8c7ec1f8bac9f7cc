// Mistakes in the renderer: the ends of the errors that each must get, and its edits.
import { ahead, without } from "./renderer";

const before = (start) => (statements) => ahead(start, statements);
const setLayout = before("vkCreateDescriptorSetLayout");
const layout = before("vkCreatePipelineLayout");
const pool = before("vkCreateDescriptorPool");
const write = before("vkUpdateDescriptorSets(device, 5");
const copy = before("vkUpdateDescriptorSets(device, 0");
const compute = before("vkCreateComputePipelines");
const graphics = before("vkCreateGraphicsPipelines");
const recording = before("vkBeginCommandBuffer");
const pending = before("vkQueueWaitIdle");
const finished = before('printf("%u');
const sampler = before("vkCreateSampler");
const feature = (name) => ahead("vkCreateDevice", `features.${name} = VK_TRUE;`);
const draw = (call) => ["vkCmdDraw(cmd, 3, 1, 0, 0)", call];
const dispatch = (call) => ["vkCmdDispatch(cmd, 1, 1, 1)", call];
const bindSets = (rest) => ["GRAPHICS, layout, 0, 1, &set, 1, &tintOffset", `GRAPHICS, ${rest}`];
const bind2 = (rest) => [
  "vkCmdBindVertexBuffers(cmd, 0, 1, &vertices.buffer, &start)",
  `vkCmdBindVertexBuffers2(cmd, ${rest})`,
];
const sampled = (format, aspects = "COLOR_BIT") => [
  write(
    `Image other = makeImage(VK_FORMAT_${format}, VK_IMAGE_USAGE_SAMPLED_BIT, VK_IMAGE_ASPECT_${aspects}); sampledInfo.imageView = other.view;`,
  ),
  ahead(
    "vkCmdBeginRenderPass",
    `transition(cmd, other.image, VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, VK_IMAGE_ASPECT_${aspects});`,
  ),
];

const feedback = (info, stages) =>
  `VkPipelineCreationFeedback told[3]; VkPipelineCreationFeedbackCreateInfo asked = {VK_STRUCTURE_TYPE_PIPELINE_CREATION_FEEDBACK_CREATE_INFO, nullptr, told, ${stages}, told + 1}; ${info}.pNext = &asked;`;
const DYNAMIC_STRIDE = graphics("dynamic.dynamicStateCount = 1;");
const INTEGERS = [
  ["uniform sampler2D", "uniform usampler2D"],
  ["texture(picture, uv)", "vec4(texture(picture, uv))"],
  ...sampled("R8G8B8A8_UINT"),
];
const UNNORMALIZED = sampler(
  "samplerInfo.unnormalizedCoordinates = VK_TRUE; samplerInfo.addressModeU = samplerInfo.addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;",
);
const COUNTS = ahead(
  "vkCreateDevice",
  "VkPhysicalDeviceVulkan12Features later = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES}; later.drawIndirectCount = VK_TRUE; deviceInfo.pNext = &later;",
);
const OLD_VULKAN = ["VK_API_VERSION_1_3", "VK_API_VERSION_1_0"];
const INPUT_ATTACHMENT = [
  ["layout(binding = 2) uniform sampler2D", "layout(binding = 2, input_attachment_index = 0) uniform subpassInput"],
  ["texture(picture, uv)", "subpassLoad(picture)"],
  ["COMBINED_IMAGE_SAMPLER", "INPUT_ATTACHMENT"],
  ["VK_IMAGE_USAGE_SAMPLED_BIT", "VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT"],
];
const SECOND_LAYOUT = (change) =>
  recording(`${change} VkPipelineLayout second; vkCreatePipelineLayout(device, &layoutInfo, nullptr, &second);`);

export const VALID = {
  "with feedback on a pipeline's creation": [
    graphics(feedback("graphicsInfo", 2)),
    finished("if (told[0].flags | told[2].flags) return 1;"),
  ],
  "with a depth on every path that does not discard": [
    [
      "    color = tint",
      "    if (uv.x > 9) discard; else if (uv.x > 0) gl_FragDepth = 0; else gl_FragDepth = 1;\n    color = tint",
    ],
  ],
  "an indexed draw": [draw("vkCmdDrawIndexed(cmd, 3, 1, 0, 0, 0)")],
  "an indirect draw": [draw("vkCmdDrawIndirect(cmd, parameters.buffer, 0, 1, 0)")],
  "an indexed indirect draw": [draw("vkCmdDrawIndexedIndirect(cmd, parameters.buffer, 0, 1, 0)")],
  "a counted indirect draw": [
    COUNTS,
    draw("vkCmdDrawIndirectCount(cmd, parameters.buffer, 0, parameters.buffer, 4, 2, 16)"),
  ],
  "an indirect dispatch": [dispatch("vkCmdDispatchIndirect(cmd, parameters.buffer, 20)")],
  "a dynamic stride": [
    DYNAMIC_STRIDE,
    graphics("vertex.stride = 4;"),
    bind2("0, 1, &vertices.buffer, &start, &size, &step"),
  ],
  "an immutable sampler": [
    setLayout("bindings[2].pImmutableSamplers = &sampler;"),
    write("sampledInfo.sampler = VK_NULL_HANDLE;"),
  ],
  "an identically defined layout": [
    SECOND_LAYOUT("vkCreateDescriptorSetLayout(device, &setLayoutInfo, nullptr, &setLayout);"),
    bindSets("second, 0, 1, &set, 1, &tintOffset"),
  ],
  "a declared descriptor that is not used": [
    ["void main() {\n    color", "layout(set = 3, binding = 9) uniform sampler2D unused;\nvoid main() {\n    color"],
  ],
  "sets freed after the wait": [
    finished("vkFreeDescriptorSets(device, pool, 1, &set); vkResetDescriptorPool(device, pool, 0);"),
  ],
  "an update of a set that nothing binds": [pending("vkUpdateDescriptorSets(device, 5, writes, 0, nullptr);")],
};

export const WARNINGS = [
  [
    "PG-feedback-loop",
    ["VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT |", "VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT |"],
    ["reference = {0, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL}", "reference = {0, VK_IMAGE_LAYOUT_GENERAL}"],
    write("sampledInfo = {sampler, target.view, VK_IMAGE_LAYOUT_GENERAL};"),
    ahead(
      "vkCreateRenderPass",
      "attachment.loadOp = VK_ATTACHMENT_LOAD_OP_LOAD; attachment.initialLayout = VK_IMAGE_LAYOUT_GENERAL;",
    ),
    ahead("vkCmdBeginRenderPass", "transition(cmd, target.image, VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_GENERAL);"),
    graphics("written.colorWriteMask = 0;"),
    ["    vkCmdEndRenderPass", "    return 0;\n    vkCmdEndRenderPass"],
  ],
  [
    "PG-descriptor-out-of-range",
    feature("shaderStorageImageArrayDynamicIndexing"),
    ["image2D stored;", "image2D stored[1];"],
    ["imageStore(stored,", "imageStore(stored[added],"],
  ],
  [
    "VUID-VkGraphicsPipelineCreateInfo-renderPass-08744",
    feature("sampleRateShading"),
    ahead(
      "vkCreateDevice",
      "VkPhysicalDeviceVulkan13Features later = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES}; later.dynamicRendering = VK_TRUE; deviceInfo.pNext = &later;",
    ),
    finished(
      "VkPipelineRenderingCreateInfo formats = {VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO, nullptr, 0, 1, &targetFormat}; graphicsInfo.pNext = &formats; graphicsInfo.renderPass = VK_NULL_HANDLE; samples.sampleShadingEnable = VK_TRUE; samples.rasterizationSamples = VK_SAMPLE_COUNT_8_BIT; vkCreateGraphicsPipelines(device, cache, 1, &graphicsInfo, nullptr, &graphics);",
    ),
  ],
  [
    "VUID-VkGraphicsPipelineCreateInfo-pStages-01565",
    ...INPUT_ATTACHMENT,
    graphics(
      "VkAttachmentDescription both[] = {attachment, attachment}; both[1].format = VK_FORMAT_D32_SFLOAT_S8_UINT; both[1].initialLayout = both[1].finalLayout = VK_IMAGE_LAYOUT_GENERAL; VkAttachmentReference read = {1, VK_IMAGE_LAYOUT_GENERAL}; subpasses[0].inputAttachmentCount = 1; subpasses[0].pInputAttachments = &read; VkInputAttachmentAspectReference only = {0, 0, VK_IMAGE_ASPECT_STENCIL_BIT}; VkRenderPassInputAttachmentAspectCreateInfo aspects = {VK_STRUCTURE_TYPE_RENDER_PASS_INPUT_ATTACHMENT_ASPECT_CREATE_INFO, nullptr, 1, &only}; passInfo.pNext = &aspects; passInfo.attachmentCount = 2; passInfo.pAttachments = both; vkCreateRenderPass(device, &passInfo, nullptr, &graphicsInfo.renderPass);",
    ),
    ["    VkCommandPoolCreateInfo", "    return 0;\n    VkCommandPoolCreateInfo"],
  ],
  [
    "VUID-VkRenderPassCreateInfo-None-10915",
    finished(
      "uint32_t kept = 0; subpasses[1].preserveAttachmentCount = 1; subpasses[1].pPreserveAttachments = &kept; passInfo.subpassCount = 2; vkCreateRenderPass(device, &passInfo, nullptr, &pass);",
    ),
  ],
  [
    "VUID-vkGetPhysicalDeviceSparseImageFormatProperties-samples-01094",
    finished(
      "uint32_t found; vkGetPhysicalDeviceSparseImageFormatProperties(gpu, targetFormat, VK_IMAGE_TYPE_2D, VK_SAMPLE_COUNT_2_BIT, 4, VK_IMAGE_TILING_OPTIMAL, &found, nullptr);",
    ),
  ],
  [
    "VUID-VkInstanceCreateInfo-pNext-10244",
    ahead(
      "vkCreateInstance",
      "VkValidationCheckEXT all = VK_VALIDATION_CHECK_ALL_EXT; VkValidationFlagsEXT off = {VK_STRUCTURE_TYPE_VALIDATION_FLAGS_EXT, nullptr, 1, &all}; instanceInfo.pNext = &off;",
    ),
  ],
  [
    "VUID-vkSubmitDebugUtilsMessageEXT-objectType-02591",
    ahead(
      "vkCreateInstance",
      'const char* utils = "VK_EXT_debug_utils"; instanceInfo.enabledExtensionCount = 1; instanceInfo.ppEnabledExtensionNames = &utils;',
    ),
    finished(
      'VkDebugUtilsObjectNameInfoEXT object = {VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT}; VkDebugUtilsMessengerCallbackDataEXT said = {VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT}; said.pMessage = ""; said.objectCount = 1; said.pObjects = &object; ((PFN_vkSubmitDebugUtilsMessageEXT)vkGetInstanceProcAddr(instance, "vkSubmitDebugUtilsMessageEXT"))(instance, VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT, 1, &said);',
    ),
  ],
  [
    "VUID-VkPipelineShaderStageCreateInfo-stage-06685",
    ["    color = tint", "    if (uv.x > 0) gl_FragDepth = 0;\n    color = tint"],
  ],
  ["PG-pool-too-small", pool("sizes[2].descriptorCount = 1;")],
  ["PG-pool-too-small", pool("poolInfo.maxSets = 1;")],
  ["PG-short-descriptor", write("tintInfo.range = 12;")],
  ["PG-storage-format", ["rgba8)", "rgba8_snorm)"]],
  ["PG-sampler-comparison", sampler("samplerInfo.compareEnable = VK_TRUE;")],
  ["PG-undefined-output", ["location = 0) out vec4 color", "location = 1) out vec4 color"]],
  ["PG-empty-dispatch", dispatch("vkCmdDispatch(cmd, 1, 0, 1)")],
];

const SAMPLE_STATES = ahead(
  "vkCreateDevice",
  'VkPhysicalDeviceExtendedDynamicState3FeaturesEXT third = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_FEATURES_EXT}; third.extendedDynamicState3SampleMask = third.extendedDynamicState3RasterizationSamples = VK_TRUE; deviceInfo.pNext = &third; const char* named = "VK_EXT_extended_dynamic_state3"; deviceInfo.enabledExtensionCount = 1; deviceInfo.ppEnabledExtensionNames = &named;',
);
const NO_ATTACHMENTS = ahead("vkCreateRenderPass", "subpasses[0].colorAttachmentCount = 0;");
const FOUR_SAMPLES = graphics("samples.rasterizationSamples = VK_SAMPLE_COUNT_4_BIT; blend.attachmentCount = 0;");
const setting = (states, commands) => [
  SAMPLE_STATES,
  NO_ATTACHMENTS,
  FOUR_SAMPLES,
  graphics(
    `VkDynamicState states[] = {${states.map((state) => `VK_DYNAMIC_STATE_${state}_EXT`)}}; dynamic.dynamicStateCount = ${states.length}; dynamic.pDynamicStates = states;`,
  ),
  ahead("vkCmdDraw", `VkSampleMask mask = 1; ${commands}`),
];
const viaPointer = (name, ...values) => `((PFN_${name})vkGetDeviceProcAddr(device, "${name}"))(cmd, ${values});`;
const MASK_OF_ONE = viaPointer("vkCmdSetSampleMaskEXT", "VK_SAMPLE_COUNT_1_BIT", "&mask");
const sampleCount = (amount) => viaPointer("vkCmdSetRasterizationSamplesEXT", `VK_SAMPLE_COUNT_${amount}_BIT`);
const inVertexShader = (line) => ["    uv = position", `    ${line}\n    uv = position`];
const inFragmentShader = (line) => ["    color = tint", `    ${line}\n    color = tint`];

export const MISTAKES = [
  ["07472", ...setting(["SAMPLE_MASK"], MASK_OF_ONE)],
  ["07473", ...setting(["SAMPLE_MASK", "RASTERIZATION_SAMPLES"], `${MASK_OF_ONE} ${sampleCount(4)}`)],
  ["07471", ...setting(["RASTERIZATION_SAMPLES"], sampleCount(2))],
  [
    "00781",
    NO_ATTACHMENTS,
    FOUR_SAMPLES,
    ahead(
      "vkCmdDraw",
      "samples.rasterizationSamples = VK_SAMPLE_COUNT_1_BIT; vkCreateGraphicsPipelines(device, cache, 1, &graphicsInfo, nullptr, &graphics); vkCmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, graphics);",
    ),
  ],
  [
    "00710",
    feature("shaderClipDistance"),
    feature("shaderCullDistance"),
    inVertexShader("gl_ClipDistance[4] = gl_CullDistance[4] = 1;"),
  ],
  [
    "04604",
    setLayout("bindings[0].descriptorType = VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;"),
    ["    VkPushConstantRange", "    return 0;\n    VkPushConstantRange"],
  ],
  ["00344 10672", ahead("vkCmdEndRenderPass", "vkCmdDispatch(cmd, 1, 1, 1);")],
  ["06566", compute(feedback("computeInfo", 2))],
  ["06594", graphics(feedback("graphicsInfo", 1))],
  ["00711", inFragmentShader("gl_SampleMask[1] = 1;")],
  ["00279", setLayout("bindings[1].binding = 0;")],
  ["00282", setLayout("VkSampler none = VK_NULL_HANDLE; bindings[2].pImmutableSamplers = &none;")],
  ["09465", setLayout("bindings[0].stageFlags = 0x40000000;")],
  ["01510", ["{3, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER", "{3, VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT"]],
  [
    "00286",
    layout(
      "VkDescriptorSetLayout five[] = {setLayout, setLayout, setLayout, setLayout, setLayout}; layoutInfo.setLayoutCount = 5; layoutInfo.pSetLayouts = five;",
    ),
  ],
  ["06753", layout("VkDescriptorSetLayout none = VK_NULL_HANDLE; layoutInfo.pSetLayouts = &none;")],
  ["03017", setLayout("bindings[0].descriptorCount = 64;"), pool("sizes[0].descriptorCount = 128;")],
  ["09227", pool("poolInfo.maxSets = 0;")],
  ["00302", pool("sizes[0].descriptorCount = 0;")],
  ["07895", OLD_VULKAN, pool("poolInfo.maxSets = 1;")],
  ["07896", OLD_VULKAN, pool("sizes[2].descriptorCount = 1;")],
  ["00312", pool("poolInfo.flags = 0;"), finished("vkFreeDescriptorSets(device, pool, 1, &set);")],
  ["00309", pending("vkFreeDescriptorSets(device, pool, 1, &set);")],
  ["00310", finished("vkFreeDescriptorSets(device, pool, 1, &set); vkFreeDescriptorSets(device, pool, 1, &set);")],
  ["00313", pending("vkResetDescriptorPool(device, pool, 0);")],
  ["00303", pending("vkDestroyDescriptorPool(device, pool, nullptr);")],
  ["03047", pending("vkUpdateDescriptorSets(device, 0, nullptr, 5, copies);")],
  ["00070", ahead("vkQueueSubmit", "vkUpdateDescriptorSets(device, 0, nullptr, 5, copies);")],
  ["00320", write("writes[0].dstSet = VK_NULL_HANDLE;")],
  [
    "00320",
    finished(
      "vkDestroyDescriptorSetLayout(device, setLayout, nullptr); vkUpdateDescriptorSets(device, 1, writes, 0, nullptr);",
    ),
  ],
  ["00315", write("writes[0].dstBinding = 6;")],
  ["00316", write("writes[0].dstBinding = 4;")],
  ["00319", write("writes[0].descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;")],
  ["00319 00331", write("writes[0].descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;")],
  ["00321", write("writes[4].dstArrayElement = 1;")],
  [
    "00317 00321",
    write(
      "VkDescriptorBufferInfo both[] = {scaleInfo, tintInfo}; writes[0].descriptorCount = 2; writes[0].pBufferInfo = both;",
    ),
  ],
  ["00324", write("writes[0].pBufferInfo = nullptr;")],
  ["06493", write("writes[2].pImageInfo = nullptr;")],
  ["00327", write("scaleInfo.offset = 16;")],
  ["00328", write("resultInfo.offset = 16;")],
  ["00330", write("scaleInfo.buffer = results.buffer;")],
  ["00331", write("resultInfo.buffer = uniforms.buffer;")],
  ["00332", ["makeBuffer(512", "makeBuffer(70000"], write("scaleInfo.range = VK_WHOLE_SIZE;")],
  ["00340", write("scaleInfo.offset = 512; scaleInfo.range = VK_WHOLE_SIZE;")],
  ["00341", write("scaleInfo.range = 0;")],
  ["00342", write("scaleInfo.range = 516;")],
  ["02998", write("scaleInfo = {VK_NULL_HANDLE, 0, VK_WHOLE_SIZE};")],
  ["00325", write("sampledInfo.sampler = VK_NULL_HANDLE;")],
  ["02997", write("sampledInfo.imageView = VK_NULL_HANDLE;")],
  ["00337", write("sampledInfo.imageView = target.view;")],
  ["00339", write("storedInfo.imageView = target.view;")],
  ["04150", write("sampledInfo.imageLayout = VK_IMAGE_LAYOUT_UNDEFINED;")],
  ["04152", write("storedInfo.imageLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;")],
  ["09426", write("sampledInfo.imageLayout = VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;")],
  [
    "00336",
    ahead(
      "vkCreateImageView",
      "if (usage & VK_IMAGE_USAGE_STORAGE_BIT) viewInfo.components.r = VK_COMPONENT_SWIZZLE_ONE;",
    ),
  ],
  ["01976", ...sampled("D32_SFLOAT_S8_UINT", "DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT")],
  ["00345", copy("copies[0].srcBinding = 9;")],
  ["00347", copy("copies[0].dstBinding = 9;")],
  ["00346", copy("copies[4].srcArrayElement = 1;")],
  ["00348", copy("copies[4].dstArrayElement = 1;")],
  ["02632", copy("copies[0].dstBinding = 3;")],
  ["00349", copy("copies[0].srcSet = set;")],
  ["00360", bindSets("layout, 1, 1, &set, 1, &tintOffset")],
  ["00359", bindSets("layout, 0, 1, &set, 0, nullptr")],
  ["06563", recording("VkDescriptorSet none = VK_NULL_HANDLE;"), bindSets("layout, 0, 1, &none, 0, nullptr")],
  ["01971", ["tintOffset = 256", "tintOffset = 16"]],
  ["01979", ["tintOffset = 256", "tintOffset = 512"]],
  ["06715", write("tintInfo.range = VK_WHOLE_SIZE;")],
  [
    "00358",
    SECOND_LAYOUT(
      "bindings[0].stageFlags = VK_SHADER_STAGE_ALL; vkCreateDescriptorSetLayout(device, &setLayoutInfo, nullptr, &setLayout);",
    ),
    bindSets("second, 0, 1, &set, 1, &tintOffset"),
  ],
  ["08600", SECOND_LAYOUT("range.size = 8;"), bindSets("second, 0, 1, &set, 1, &tintOffset")],
  ["08600", without("vkCmdBindDescriptorSets(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS")],
  ["08114", ["nullptr, 5, copies", "nullptr, 4, copies"]],
  ["08114", recording("vkDestroySampler(device, sampler, nullptr);")],
  [
    "00344",
    without("transition(cmd, texture.image, VK_IMAGE_LAYOUT_GENERAL"),
    ahead("vkCmdBeginRenderPass", "transition(cmd, texture.image, VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_GENERAL);"),
  ],
  ["09600", sampled("R8G8B8A8_UNORM")[0]],
  ["07752", ["uniform sampler2D", "uniform sampler2DArray"], ["picture, uv)", "picture, vec3(uv, 0))"]],
  ["07753", ...sampled("R8G8B8A8_UINT")],
  [
    "08725",
    ["uniform sampler2D", "uniform sampler2DMS"],
    ["texture(picture, uv)", "texelFetch(picture, ivec2(uv), 0)"],
  ],
  ["04553", ...INTEGERS, sampler("samplerInfo.magFilter = VK_FILTER_LINEAR;")],
  ["04770", ...INTEGERS, sampler("samplerInfo.mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR;")],
  ["06479", ["uniform sampler2D", "uniform sampler2DShadow"], ["picture, uv)", "picture, vec3(uv, 0))"]],
  ["08610", UNNORMALIZED],
  ["08611", UNNORMALIZED, ["texture(picture, uv)", "textureLodOffset(picture, uv, 0, ivec2(1))"]],
  ["01085 08737", ahead("vkCreateShaderModule", "info.codeSize = 0;")],
  ["08735", ahead("vkCreateShaderModule", "info.codeSize -= 1;")],
  ["08738", ahead("vkCreateShaderModule", "words[0] = 1;")],
  ["08737", ahead("vkCreateShaderModule", "info.codeSize = info.codeSize / 16 * 4;")],
  ["08737", OLD_VULKAN, ahead("vkCreateShaderModule", "words[1] = 0x10300;")],
  ["08740", ["tint * texture", "gl_SampleID + tint * texture"]],
  ["00707", compute('computeInfo.stage.pName = "start";')],
  ["00701 00707", compute("computeInfo.stage.stage = VK_SHADER_STAGE_VERTEX_BIT;")],
  ["11367", compute("computeInfo.layout = VK_NULL_HANDLE;")],
  [
    "07984 07985",
    compute("computeInfo.flags = VK_PIPELINE_CREATE_DERIVATIVE_BIT; computeInfo.basePipelineIndex = -1;"),
  ],
  ["00776", compute("entry.size = 1;")],
  ["06432", ["local_size_x = 8", "local_size_x = 256"]],
  ["06530", ["void main() {\n    uvec2", "shared uint big[9000];\nvoid main() {\n    big[added] = 0;\n    uvec2"]],
  [
    "06340",
    ["uniform Tint", "buffer Tint"],
    ["UNIFORM_BUFFER_DYNAMIC", "STORAGE_BUFFER_DYNAMIC"],
    ["512, VK_", "512, VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_"],
  ],
  ["07987", layout("layoutInfo.pushConstantRangeCount = 0;"), without("vkCmdPushConstants")],
  ["10069", ["uint added; }", "uint added; uint more; }"]],
  ["07988", ["binding = 2)", "binding = 4)"]],
  ["07988", ["binding = 2)", "set = 1, binding = 2)"]],
  ["07988", setLayout("bindings[0].stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT;")],
  ["07990", ["uniform Scale", "readonly buffer Scale"]],
  ["07991", ["sampler2D picture", "sampler2D picture[2]"], ["texture(picture", "texture(picture[1]"]],
  ["08743", ["location = 0) out vec2 uv", "location = 1) out vec2 uv"]],
  ["08743", ["in vec2 uv", "in vec3 uv"], ["picture, uv)", "picture, uv.xy)"]],
  ["07754", ["in vec2 uv", "flat in ivec2 uv"]],
  ["06817", ["out vec2 uv", "out vec3 uv"], ["uv = position", "uv.xy = position"]],
  ["00705 00707 00729 09022", graphics("stages[1].stage = VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT;")],
  ["00705 00707 00730", graphics("stages[1].stage = VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;")],
  ["01217 01219 04131 04134", graphics("viewports.scissorCount = 17;")],
  ["07904", graphics("position.location = 1;")],
  ["08733", graphics("position.format = VK_FORMAT_R32G32_SINT;")],
  ["08929", graphics("position.format = VK_FORMAT_R64_UINT;"), ["in vec2 position", "in uvec2 position"]],
  ["08773", graphics("assembly.topology = VK_PRIMITIVE_TOPOLOGY_POINT_LIST;")],
  ["06576", graphics("graphicsInfo.renderPass = VK_NULL_HANDLE;")],
  ["06046", graphics("graphicsInfo.subpass = 1;")],
  ["06853", graphics("samples.rasterizationSamples = VK_SAMPLE_COUNT_4_BIT;")],
  ["00784", graphics("samples.sampleShadingEnable = VK_TRUE;")],
  [
    "08891",
    graphics("samples.alphaToCoverageEnable = VK_TRUE;"),
    ["out vec4 color", "out vec3 color"],
    ["picture, uv);", "picture, uv)).rgb;"],
    ["= tint", "= (tint"],
  ],
  [
    "06041",
    ["targetFormat = VK_FORMAT_R8G8B8A8_UNORM", "targetFormat = VK_FORMAT_R8G8B8A8_UINT"],
    graphics("written.blendEnable = VK_TRUE;"),
  ],
  [
    "09239",
    feature("dualSrcBlend"),
    graphics("written.blendEnable = VK_TRUE; written.srcColorBlendFactor = VK_BLEND_FACTOR_SRC1_COLOR;"),
    ["void main() {\n    color", "layout(location = 1) out vec4 second;\nvoid main() {\n    second = color"],
  ],
  ["06038", ...INPUT_ATTACHMENT],
  [
    "02685",
    ahead("vkCreateRenderPass", "passInfo.subpassCount = 2;"),
    graphics("graphicsInfo.subpass = 1;"),
    ahead("vkCmdEndRenderPass", "vkCmdNextSubpass(cmd, VK_SUBPASS_CONTENTS_INLINE);"),
  ],
  [
    "02684",
    graphics(
      "attachment.format = VK_FORMAT_B8G8R8A8_UNORM; vkCreateRenderPass(device, &passInfo, nullptr, &graphicsInfo.renderPass);",
    ),
  ],
  ["00770", finished("vkMergePipelineCaches(device, cache, 1, &cache);")],
  ["02892", ahead("vkCreatePipelineCache", "cacheInfo.flags = VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT;")],
  ["00779", ["GRAPHICS, graphics)", "COMPUTE, graphics)"]],
  ["00780", ["COMPUTE, compute)", "GRAPHICS, compute)"]],
  ["08606", without("vkCmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_COMPUTE")],
  ["08601", without("vkCmdPushConstants")],
  ["00386", dispatch("vkCmdDispatch(cmd, 70000, 0, 1)")],
  ["02709", dispatch("vkCmdDispatchIndirect(cmd, uniforms.buffer, 16)")],
  ["02710", dispatch("vkCmdDispatchIndirect(cmd, parameters.buffer, 42)")],
  ["00407", dispatch("vkCmdDispatchIndirect(cmd, parameters.buffer, 56)")],
  ["02718", draw("vkCmdDrawIndirect(cmd, parameters.buffer, 32, 2, 16)")],
  ["00476", feature("multiDrawIndirect"), draw("vkCmdDrawIndirect(cmd, parameters.buffer, 32, 2, 8)")],
  ["00487", draw("vkCmdDrawIndirect(cmd, parameters.buffer, 52, 1, 0)")],
  ["00540", feature("multiDrawIndirect"), draw("vkCmdDrawIndexedIndirect(cmd, parameters.buffer, 32, 2, 20)")],
  ["07312", without("vkCmdBindIndexBuffer"), draw("vkCmdDrawIndexedIndirect(cmd, parameters.buffer, 32, 1, 0)")],
  ["04445", draw("vkCmdDrawIndirectCount(cmd, parameters.buffer, 0, parameters.buffer, 4, 1, 16)")],
  ["04129", COUNTS, draw("vkCmdDrawIndirectCount(cmd, parameters.buffer, 0, parameters.buffer, 64, 1, 16)")],
  ["04007", without("vkCmdBindVertexBuffers")],
  ["04913", DYNAMIC_STRIDE],
  ["08608", bind2("0, 1, &vertices.buffer, &start, nullptr, &step")],
  ["06209", DYNAMIC_STRIDE, ["step = 8", "step = 4"], bind2("0, 1, &vertices.buffer, &start, nullptr, &step")],
  ["03358", ["size = 24", "size = 32"], bind2("0, 1, &vertices.buffer, &start, &size, nullptr")],
  ["03359", bind2("0, 1, &uniforms.buffer, &start, nullptr, nullptr")],
];
