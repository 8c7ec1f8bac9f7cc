// Shader modules, shader objects and the ready-made graphics pipeline.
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

VkPipelineShaderStageCreateInfo createStage(VkShaderStageFlagBits stage, PgShader shader) {
    return {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
        .stage = stage,
        .module = pgCreateShaderModule(shader),
        .pName = "main",
    };
}

}  // namespace

VkShaderModule pgCreateShaderModule(PgShader shader) {
    std::span<const uint32_t> code = spirvOf(shader);
    VkShaderModuleCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
        .codeSize = code.size_bytes(),
        .pCode = code.data(),
    };
    VkShaderModule shaderModule;
    pg::check(vkCreateShaderModule(device, &info, nullptr, &shaderModule), "vkCreateShaderModule");
    return shaderModule;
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

    VkPipelineShaderStageCreateInfo stages[] = {
        createStage(VK_SHADER_STAGE_VERTEX_BIT, PG_SHADER_VERTEX),
        createStage(VK_SHADER_STAGE_FRAGMENT_BIT, wanted.fragmentShader),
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
        .layout = pipelineLayout,
    };
    VkPipeline pipeline;
    pg::check(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline),
              "vkCreateGraphicsPipelines");
    for (const auto& stage : stages) vkDestroyShaderModule(device, stage.module, nullptr);
    return pipeline;
}
