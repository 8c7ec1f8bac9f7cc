// Shader objects. Only a helper creates them, so of vkCreateShadersEXT there is just what that needs.
import type { VkShaderModuleCreateInfo } from "../../registry/generated/views";
import type { Stage } from "../../shaders/reflection";
import { shaderOf } from "../../shaders/shader";
import type { Call } from "../core/call";
import type { PipelineLayout } from "../descriptors/pipelineLayouts";
import { STAGE_BITS } from "../descriptors/stages";
import { readShaderModule } from "./shaderModules";

export function createShaderObject(
  call: Call,
  code: VkShaderModuleCreateInfo,
  stage: Stage,
  layout: PipelineLayout,
): number {
  call.requireFeature(
    "shaderObject",
    "vkCreateShadersEXT-None-08400",
    "This creates a shader object",
    "Use a pipeline",
  );
  const module = readShaderModule(call, code);
  const shader = module && shaderOf(module, "main", stage);
  const block = shader?.pushConstants;
  const fits = layout.ranges.some(
    ({ stageFlags, offset, size }) =>
      block && stageFlags & STAGE_BITS[stage] && block.offset + block.size <= offset + size,
  );
  if (!shader || shader.descriptors.some(({ used }) => used) || (block?.used && !fits))
    call.notModelled(
      "A shader object with descriptors or push constants of its own",
      "Use a pipeline with a layout of your own.",
    );
  return call.model.create(call, "VkShaderEXT", { shader, layout }).handle;
}
