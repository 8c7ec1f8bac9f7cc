import { enumValue, spellValue } from "../../registry/registry";
import type { AnyStage } from "../../shaders/reflection";
import { code } from "../core/words";

export const VERTEX_STAGE = enumValue("VK_SHADER_STAGE_VERTEX_BIT");
export const FRAGMENT_STAGE = enumValue("VK_SHADER_STAGE_FRAGMENT_BIT");
export const COMPUTE_STAGE = enumValue("VK_SHADER_STAGE_COMPUTE_BIT");
export const GRAPHICS_STAGES = enumValue("VK_SHADER_STAGE_ALL_GRAPHICS");

export const STAGE_BITS: Record<AnyStage, number> = {
  vertex: VERTEX_STAGE,
  "tessellation control": enumValue("VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT"),
  "tessellation evaluation": enumValue("VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT"),
  geometry: enumValue("VK_SHADER_STAGE_GEOMETRY_BIT"),
  fragment: FRAGMENT_STAGE,
  compute: COMPUTE_STAGE,
  other: 0,
};

export const stageNamed = (bit: number) =>
  (Object.keys(STAGE_BITS) as AnyStage[]).find((stage) => STAGE_BITS[stage] === bit) ?? "other";

export const stageNames = (stages: number) => spellValue("VkShaderStageFlags", stages);

export const spellStages = (stages: number) => code(stageNames(stages));
