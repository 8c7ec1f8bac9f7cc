import { notInUse } from "../core/phrases";

const queueDoes = (what: string, work: string) =>
  `${what} needs a command buffer from a pool whose queue family does ${work}.`;

export const BINDING_RULES = {
  vkCmdBindPipeline: {
    "pipelineBindPoint-00777": queueDoes("`VK_PIPELINE_BIND_POINT_COMPUTE`", "compute"),
    "pipelineBindPoint-00778": queueDoes("`VK_PIPELINE_BIND_POINT_GRAPHICS`", "graphics"),
    "pipelineBindPoint-00779":
      "`VK_PIPELINE_BIND_POINT_COMPUTE` takes only a compute pipeline. The validation layer prints this mistake as 00780.",
    "pipelineBindPoint-00780": "`VK_PIPELINE_BIND_POINT_GRAPHICS` takes only a graphics pipeline.",
    "pipeline-00781":
      "Without the `variableMultisampleRate` feature, which this device lacks, all pipelines bound in a subpass without attachments need the same sample count.",
    "pipelineBindPoint-02392": "`VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR` takes only a ray tracing pipeline.",
    "pipelineBindPoint-04881":
      "Where `provokingVertexModePerPipeline` is `VK_FALSE`, as here, all graphics pipelines bound in one render pass instance need the same provoking vertex mode. The pipeline that is still bound when the instance begins counts too.",
  },
  vkCmdBindShadersEXT: {
    "None-08462": "Enable the `shaderObject` feature.",
    "pStages-08463": "Name each stage at most once.",
    "pStages-08464": "Name single stages, not `VK_SHADER_STAGE_ALL_GRAPHICS` or `VK_SHADER_STAGE_ALL`.",
    "pStages-08465": "Ray tracing stages take no shader objects.",
    "pShaders-08469": "Each shader object has to be one that was created for the stage at the same index of `pStages`.",
    "pShaders-08476": queueDoes("The compute stage", "compute"),
    "pShaders-08477": queueDoes("A graphics stage", "graphics"),
  },
  vkDestroyPipeline: { "pipeline-00765": notInUse("pipeline") },
  vkDestroyShaderEXT: {
    "None-08481": "Enable the `shaderObject` feature.",
    "shader-08482": notInUse("shader object"),
  },
  vkCreateShadersEXT: { "None-08400": "Enable the `shaderObject` feature." },
} as const;
