// Shaders, pipeline layouts and pipelines.
#pragma once

#include <fstream>

#include "context.hpp"

// Reads SPIR-V, as `glslc shaders/a.vert -o shaders/a.vert.spv` writes it.
inline VkShaderModule loadShader(const Context& context, const char* path) {
    std::ifstream file(path, std::ios::binary | std::ios::ate);
    if (!file) fail(std::string("Could not open ") + path);
    std::vector<uint32_t> words(static_cast<size_t>(file.tellg()) / sizeof(uint32_t));
    const size_t size = words.size() * sizeof(uint32_t);
    file.seekg(0);
    file.read(reinterpret_cast<char*>(words.data()), static_cast<std::streamsize>(size));

    VkShaderModuleCreateInfo moduleInfo{
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
        .codeSize = size,
        .pCode = words.data(),
    };
    VkShaderModule shader;
    check(vkCreateShaderModule(context.device, &moduleInfo, nullptr, &shader), "create a shader module");
    return shader;
}

inline VkPipelineShaderStageCreateInfo loadStage(const Context& context, VkShaderStageFlagBits stage,
                                                 const char* path) {
    return {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
        .stage = stage,
        .module = loadShader(context, path),
        .pName = "main",
    };
}

inline VkPipelineLayout createPipelineLayout(const Context& context,
                                             const std::vector<VkDescriptorSetLayout>& setLayouts,
                                             const std::vector<VkPushConstantRange>& pushConstants = {}) {
    VkPipelineLayoutCreateInfo layoutInfo{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = static_cast<uint32_t>(setLayouts.size()),
        .pSetLayouts = setLayouts.data(),
        .pushConstantRangeCount = static_cast<uint32_t>(pushConstants.size()),
        .pPushConstantRanges = pushConstants.data(),
    };
    VkPipelineLayout layout;
    check(vkCreatePipelineLayout(context.device, &layoutInfo, nullptr, &layout), "create a pipeline layout");
    return layout;
}

struct PipelineOptions {
    VkPipelineLayout layout = VK_NULL_HANDLE;
    const char* vertexShader = nullptr;
    // A pipeline that writes only depth needs none.
    const char* fragmentShader = nullptr;
    std::vector<VkVertexInputBindingDescription> bindings;
    std::vector<VkVertexInputAttributeDescription> attributes;
    VkPrimitiveTopology topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
    VkCullModeFlags cullMode = VK_CULL_MODE_NONE;
    // Adds each fragment's color to what is there, as light does.
    bool additive = false;
    // VK_FORMAT_UNDEFINED where there is no such attachment.
    VkFormat colorFormat = VK_FORMAT_UNDEFINED;
    VkFormat depthFormat = VK_FORMAT_UNDEFINED;
};

inline VkPipeline createGraphicsPipeline(const Context& context, const PipelineOptions& options) {
    std::vector<VkPipelineShaderStageCreateInfo> stages;
    stages.push_back(loadStage(context, VK_SHADER_STAGE_VERTEX_BIT, options.vertexShader));
    if (options.fragmentShader) {
        stages.push_back(loadStage(context, VK_SHADER_STAGE_FRAGMENT_BIT, options.fragmentShader));
    }

    VkPipelineVertexInputStateCreateInfo vertexInput{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        .vertexBindingDescriptionCount = static_cast<uint32_t>(options.bindings.size()),
        .pVertexBindingDescriptions = options.bindings.data(),
        .vertexAttributeDescriptionCount = static_cast<uint32_t>(options.attributes.size()),
        .pVertexAttributeDescriptions = options.attributes.data(),
    };
    VkPipelineInputAssemblyStateCreateInfo inputAssembly{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = options.topology,
    };
    VkPipelineViewportStateCreateInfo viewport{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
        .viewportCount = 1,
        .scissorCount = 1,
    };
    VkPipelineRasterizationStateCreateInfo rasterization{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .polygonMode = VK_POLYGON_MODE_FILL,
        .cullMode = options.cullMode,
        .frontFace = VK_FRONT_FACE_COUNTER_CLOCKWISE,
        .lineWidth = 1.0f,
    };
    VkPipelineMultisampleStateCreateInfo multisample{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT,
    };
    const bool hasDepth = options.depthFormat != VK_FORMAT_UNDEFINED;
    VkPipelineDepthStencilStateCreateInfo depthStencil{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        .depthTestEnable = hasDepth,
        .depthWriteEnable = hasDepth,
        .depthCompareOp = VK_COMPARE_OP_LESS,
    };
    const uint32_t colorCount = options.colorFormat != VK_FORMAT_UNDEFINED ? 1 : 0;
    VkPipelineColorBlendAttachmentState blendAttachment{
        .blendEnable = options.additive,
        .srcColorBlendFactor = VK_BLEND_FACTOR_ONE,
        .dstColorBlendFactor = VK_BLEND_FACTOR_ONE,
        .colorBlendOp = VK_BLEND_OP_ADD,
        .srcAlphaBlendFactor = VK_BLEND_FACTOR_ZERO,
        .dstAlphaBlendFactor = VK_BLEND_FACTOR_ONE,
        .alphaBlendOp = VK_BLEND_OP_ADD,
        .colorWriteMask =
            VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT | VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT,
    };
    VkPipelineColorBlendStateCreateInfo colorBlend{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .attachmentCount = colorCount,
        .pAttachments = &blendAttachment,
    };
    // With these two dynamic, the pipeline outlives a resize of the window.
    const VkDynamicState dynamicStates[] = {VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR};
    VkPipelineDynamicStateCreateInfo dynamic{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
        .dynamicStateCount = 2,
        .pDynamicStates = dynamicStates,
    };
    VkPipelineRenderingCreateInfo rendering{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
        .colorAttachmentCount = colorCount,
        .pColorAttachmentFormats = &options.colorFormat,
        .depthAttachmentFormat = options.depthFormat,
    };
    VkGraphicsPipelineCreateInfo pipelineInfo{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &rendering,
        .stageCount = static_cast<uint32_t>(stages.size()),
        .pStages = stages.data(),
        .pVertexInputState = &vertexInput,
        .pInputAssemblyState = &inputAssembly,
        .pViewportState = &viewport,
        .pRasterizationState = &rasterization,
        .pMultisampleState = &multisample,
        .pDepthStencilState = &depthStencil,
        .pColorBlendState = &colorBlend,
        .pDynamicState = &dynamic,
        .layout = options.layout,
    };
    VkPipeline pipeline;
    check(vkCreateGraphicsPipelines(context.device, VK_NULL_HANDLE, 1, &pipelineInfo, nullptr, &pipeline),
          "create a graphics pipeline");

    // The pipeline holds what it needs of the modules.
    for (const VkPipelineShaderStageCreateInfo& stage : stages) {
        vkDestroyShaderModule(context.device, stage.module, nullptr);
    }
    return pipeline;
}

inline VkPipeline createComputePipeline(const Context& context, VkPipelineLayout layout, const char* shader) {
    VkComputePipelineCreateInfo pipelineInfo{
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = loadStage(context, VK_SHADER_STAGE_COMPUTE_BIT, shader),
        .layout = layout,
    };
    VkPipeline pipeline;
    check(vkCreateComputePipelines(context.device, VK_NULL_HANDLE, 1, &pipelineInfo, nullptr, &pipeline),
          "create a compute pipeline");
    vkDestroyShaderModule(context.device, pipelineInfo.stage.module, nullptr);
    return pipeline;
}
