// Shader modules, shader objects and the ready-made pipelines.
#include <fstream>
#include <span>

#include "internal.h"

// The build makes these from shaders/.
#include "flat.spv.h"
#include "smooth.spv.h"
#include "vertex.spv.h"

namespace pg {
PG_COMMAND(vkCreateShadersEXT, "VK_EXT_shader_object");
}

namespace {

std::span<const uint32_t> spirvOf(PgShader shader) {
    if (shader == PG_SHADER_VERTEX) return vertexSpirv;
    if (shader == PG_SHADER_FRAGMENT_FLAT) return flatSpirv;
    return smoothSpirv;
}

VkShaderModule createModule(std::span<const uint32_t> code) {
    VkShaderModuleCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
        .codeSize = code.size_bytes(),
        .pCode = code.data(),
    };
    VkShaderModule shaderModule;
    pg::check(vkCreateShaderModule(device, &info, nullptr, &shaderModule), "vkCreateShaderModule");
    return shaderModule;
}

VkPipelineShaderStageCreateInfo stageOf(VkShaderStageFlagBits stage, VkShaderModule shaderModule) {
    return {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
        .stage = stage,
        .module = shaderModule,
        .pName = "main",
    };
}

}  // namespace

VkShaderModule pgCreateShaderModule(PgShader shader) { return createModule(spirvOf(shader)); }

VkShaderModule pgLoadShader(const char* path) {
    std::string compiled = std::string(path) + ".spv";
    std::ifstream file(compiled, std::ios::binary | std::ios::ate);
    if (!file) pg::stop("there is no " + compiled + ". Add a line for it to playground/files.cmake.");
    std::vector<uint32_t> code(size_t(file.tellg()) / sizeof(uint32_t));
    file.seekg(0).read(reinterpret_cast<char*>(code.data()), code.size() * sizeof(uint32_t));
    return createModule(code);
}

VkPipeline pgCreateComputePipeline(VkShaderModule shader, VkPipelineLayout layout) {
    VkComputePipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = stageOf(VK_SHADER_STAGE_COMPUTE_BIT, shader),
        .layout = layout,
    };
    VkPipeline pipeline;
    pg::check(vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline),
              "vkCreateComputePipelines");
    return pipeline;
}

VkShaderEXT pgCreateShaderObject(PgShader shader) {
    std::span<const uint32_t> code = spirvOf(shader);
    bool isVertex = shader == PG_SHADER_VERTEX;
    VkShaderCreateInfoEXT info = {
        .sType = VK_STRUCTURE_TYPE_SHADER_CREATE_INFO_EXT,
        .stage = isVertex ? VK_SHADER_STAGE_VERTEX_BIT : VK_SHADER_STAGE_FRAGMENT_BIT,
        .nextStage = isVertex ? VkShaderStageFlags(VK_SHADER_STAGE_FRAGMENT_BIT) : 0,
        .codeType = VK_SHADER_CODE_TYPE_SPIRV_EXT,
        .codeSize = code.size_bytes(),
        .pCode = code.data(),
        .pName = "main",
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = &pg::transformRange,
    };
    VkShaderEXT object;
    pg::check(pg::vkCreateShadersEXT(device, 1, &info, nullptr, &object), "vkCreateShadersEXT");
    return object;
}

VkPipeline pgCreatePipeline(const PgPipelineInfo& wanted) {
    auto isDynamic = [&](VkDynamicState state) { return std::ranges::count(wanted.dynamicStates, state) > 0; };

    std::vector<VkShaderModule> made;
    auto orGiven = [&](VkShaderModule own, PgShader given) {
        return own ? own : made.emplace_back(pgCreateShaderModule(given));
    };
    VkPipelineShaderStageCreateInfo stages[] = {
        stageOf(VK_SHADER_STAGE_VERTEX_BIT, orGiven(wanted.vertexModule, PG_SHADER_VERTEX)),
        stageOf(VK_SHADER_STAGE_FRAGMENT_BIT, orGiven(wanted.fragmentModule, wanted.fragmentShader)),
    };

    VkVertexInputBindingDescription binding = {0, sizeof(PgVertex), VK_VERTEX_INPUT_RATE_VERTEX};
    VkVertexInputAttributeDescription attributes[] = {
        {.location = 0, .format = VK_FORMAT_R32G32B32_SFLOAT, .offset = offsetof(PgVertex, position)},
        {.location = 1, .format = VK_FORMAT_R32G32B32_SFLOAT, .offset = offsetof(PgVertex, color)},
    };
    VkPipelineVertexInputStateCreateInfo vertexInput = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        .vertexBindingDescriptionCount = 1,
        .pVertexBindingDescriptions = &binding,
        .vertexAttributeDescriptionCount = 2,
        .pVertexAttributeDescriptions = attributes,
    };
    VkPipelineInputAssemblyStateCreateInfo inputAssembly = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = wanted.topology,
        .primitiveRestartEnable = wanted.primitiveRestartEnable,
    };

    VkViewport viewport = {.width = float(extent.width), .height = float(extent.height), .maxDepth = 1};
    VkRect2D scissor = {.extent = extent};
    VkPipelineViewportStateCreateInfo viewports = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
        .viewportCount = isDynamic(VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT) ? 0u : 1u,
        .pViewports = &viewport,
        .scissorCount = isDynamic(VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT) ? 0u : 1u,
        .pScissors = &scissor,
    };

    // The default needs no struct, and so no extension.
    VkPipelineRasterizationProvokingVertexStateCreateInfoEXT provokingVertex = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_PROVOKING_VERTEX_STATE_CREATE_INFO_EXT,
        .provokingVertexMode = wanted.provokingVertexMode,
    };
    VkPipelineRasterizationStateCreateInfo rasterization = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .pNext = wanted.provokingVertexMode == VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT ? nullptr : &provokingVertex,
        .polygonMode = wanted.polygonMode,
        .cullMode = wanted.cullMode,
        .frontFace = wanted.frontFace,
        .lineWidth = 1,
    };
    VkPipelineMultisampleStateCreateInfo multisample = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT,
    };
    VkPipelineDepthStencilStateCreateInfo depthStencil = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        .depthTestEnable = wanted.depthTestEnable,
        .depthWriteEnable = wanted.depthWriteEnable,
        .depthCompareOp = wanted.depthCompareOp,
    };

    VkPipelineColorBlendAttachmentState allChannels = {
        .colorWriteMask =
            VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT | VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT,
    };
    VkPipelineColorBlendStateCreateInfo colorBlend = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = &allChannels,
    };
    VkPipelineDynamicStateCreateInfo dynamicState = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
        .dynamicStateCount = uint32_t(wanted.dynamicStates.size()),
        .pDynamicStates = wanted.dynamicStates.data(),
    };
    VkPipelineRenderingCreateInfo rendering = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
        .colorAttachmentCount = 1,
        .pColorAttachmentFormats = &colorFormat,
        .depthAttachmentFormat = depthFormat,
        .stencilAttachmentFormat = depthFormat,
    };

    VkGraphicsPipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &rendering,
        .stageCount = 2,
        .pStages = stages,
        .pVertexInputState = &vertexInput,
        .pInputAssemblyState = &inputAssembly,
        .pViewportState = &viewports,
        .pRasterizationState = &rasterization,
        .pMultisampleState = &multisample,
        .pDepthStencilState = &depthStencil,
        .pColorBlendState = &colorBlend,
        .pDynamicState = &dynamicState,
        .layout = wanted.layout ? wanted.layout : pipelineLayout,
    };
    VkPipeline pipeline;
    pg::check(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline),
              "vkCreateGraphicsPipelines");
    for (VkShaderModule shaderModule : made) vkDestroyShaderModule(device, shaderModule, nullptr);
    return pipeline;
}
