// The shader stages of a pipeline.
import type { Draw } from "../../gpu/operations";
import type * as Vk from "../../registry/generated/views";
import { enumName } from "../../registry/registry";
import type { Call } from "../core/call";
import type { Live } from "../core/objects";
import { arrayFault, checkStructs, type Place } from "../core/parameters";
import { elements } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import { code } from "../core/words";
import { describeRanges, FRAGMENT_STAGE, spellStages, TRANSFORM_BYTES, VERTEX_STAGE } from "./layout";
import type { ShaderKind } from "./pipeline";

export const stageOf = (shader: ShaderKind) => (shader === "PG_SHADER_VERTEX" ? VERTEX_STAGE : FRAGMENT_STAGE);

export const shadingOf = (fragment: ShaderKind | undefined): Draw["shading"] =>
  !fragment ? "none" : fragment === "PG_SHADER_FRAGMENT_FLAT" ? "flat" : "smooth";

export const isStageSet = (stage: number) => enumName("VkShaderStageFlagBits", stage)?.includes("_ALL") ?? false;

const STAGE_FEATURES: Record<string, [string, ExplicitRule] | undefined> = {
  VK_SHADER_STAGE_GEOMETRY_BIT: ["geometryShader", "VkPipelineShaderStageCreateInfo-stage-00704"],
  VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT: ["tessellationShader", "VkPipelineShaderStageCreateInfo-stage-00705"],
  VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT: ["tessellationShader", "VkPipelineShaderStageCreateInfo-stage-00705"],
};

export function checkShaderStage(call: Call, view: Vk.VkPipelineShaderStageCreateInfo, place: Place): void {
  const { stage, flags } = view;
  const stageName = enumName("VkShaderStageFlagBits", stage);
  const isStage = () => `${place.member("stage")} is ${spellStages(stage)}`;
  const needed = STAGE_FEATURES[stageName ?? ""];
  if (needed) call.requireFeature(...needed, isStage(), "Use the vertex or the fragment stage");
  if (isStageSet(stage))
    call.report(
      "VkPipelineShaderStageCreateInfo-stage-00706",
      `${isStage()}, which is a set of stages.`,
      "Name one stage.",
    );
  if (flags & 1)
    call.requireFeature(
      "subgroupSizeControl",
      "VkPipelineShaderStageCreateInfo-flags-02784",
      `${place.member("flags")} allows a varying subgroup size`,
      "Use 0",
    );
  if (flags & 2)
    call.requireFeature(
      "computeFullSubgroups",
      "VkPipelineShaderStageCreateInfo-flags-02785",
      `${place.member("flags")} requires full subgroups`,
      "Use 0",
    );
  if (!view.module)
    call.report(
      "VkPipelineShaderStageCreateInfo-stage-08771",
      `${place.member("module")} is \`VK_NULL_HANDLE\`.`,
      "Give it a module from `pgCreateShaderModule`.",
    );

  const shader = call.find("VkShaderModule", view.module)?.shader;
  const entry = view.pName?.text();
  if (!shader || entry === undefined || !stageName) return;
  const rule = "VkPipelineShaderStageCreateInfo-pName-00707";
  if (entry !== "main")
    call.report(
      rule,
      `${place.member("pName")} is ${JSON.stringify(entry)}, and the module has no such entry point.`,
      'Use `"main"`.',
    );
  else if (stage !== stageOf(shader))
    call.report(
      rule,
      `${isStage()}, but the module holds ${code(shader)}.`,
      "Give each stage the module that was made for it.",
    );
}

export function checkSpecialization(
  call: Call,
  { pMapEntries, mapEntryCount, dataSize }: Vk.VkSpecializationInfo,
): void {
  const seen = new Set<number>();
  for (const { constantID, offset, size } of elements(pMapEntries, mapEntryCount)) {
    const message = `Constant ${constantID} takes ${size} bytes at offset ${offset}, and \`dataSize\` is ${dataSize}.`;
    if (offset >= dataSize) call.report("VkSpecializationInfo-offset-00773", message, "Let it start inside the data.");
    else if (offset + size > dataSize)
      call.report("VkSpecializationInfo-pMapEntries-00774", message, "Let it end inside the data.");
    if (seen.has(constantID))
      call.report("VkSpecializationInfo-constantID-04911", `Constant ${constantID} has two map entries.`, "Keep one.");
    seen.add(constantID);
  }
}

/** Returns what the fragment stage does. */
export function checkStages(call: Call, info: Vk.VkGraphicsPipelineCreateInfo, rasterizes: boolean): Draw["shading"] {
  const addStages = "Give it a vertex stage and a fragment stage, and count both in `stageCount`.";
  if (info.stageCount === 0)
    call.report("VkGraphicsPipelineCreateInfo-stageCount-09530", "`stageCount` is 0.", addStages);
  const fault = info.stageCount ? arrayFault(info.pStages, info.stageCount) : "leads to no stage";
  if (fault) call.report("VkGraphicsPipelineCreateInfo-pStages-06600", `\`pStages\` ${fault}.`, addStages);
  checkStructs(call, "VkPipelineShaderStageCreateInfo", info.pStages, info.stageCount, "pStages");

  const stages = elements(info.pStages, info.stageCount);
  const seen = new Set<number>();
  for (const { stage } of stages) {
    if (seen.has(stage))
      call.report(
        "VkGraphicsPipelineCreateInfo-stage-06897",
        `Two stages are ${spellStages(stage)}.`,
        "Name each stage once.",
      );
    seen.add(stage);
  }
  const isCompute = (stage: number) => enumName("VkShaderStageFlagBits", stage) === "VK_SHADER_STAGE_COMPUTE_BIT";
  if (!seen.has(VERTEX_STAGE))
    call.report("VkGraphicsPipelineCreateInfo-stage-02096", "No stage is `VK_SHADER_STAGE_VERTEX_BIT`.", addStages);
  if ([...seen].some(isCompute))
    call.report(
      "VkGraphicsPipelineCreateInfo-pStages-06896",
      "One stage is `VK_SHADER_STAGE_COMPUTE_BIT`, which has no place in a graphics pipeline.",
      "Use the vertex and fragment stages.",
    );
  if (!rasterizes && seen.has(FRAGMENT_STAGE))
    call.report(
      "VkGraphicsPipelineCreateInfo-pStages-06894",
      "`rasterizerDiscardEnable` is `VK_TRUE` for good, so the fragment stage could never run.",
      "Set `rasterizerDiscardEnable` to `VK_FALSE` to see anything, or leave the fragment stage out.",
    );
  const fragment = stages.find(({ stage }) => stage === FRAGMENT_STAGE);
  return shadingOf(fragment && call.find("VkShaderModule", fragment.module)?.shader);
}

/** The layout must hold the matrix that the vertex shader reads. */
export function checkLayout(call: Call, handle: number): Live<"VkPipelineLayout"> | undefined {
  const fault = call.model.objects.fault("VkPipelineLayout", handle);
  if (fault)
    for (const rule of ["layout-06602", "None-07826"] as const)
      call.report(
        `VkGraphicsPipelineCreateInfo-${rule}`,
        `\`layout\` ${fault}.`,
        "Use `pipelineLayout`, or one from `vkCreatePipelineLayout`.",
      );
  const layout = call.find("VkPipelineLayout", handle);
  if (!layout || layout.broken) return undefined;
  const range = layout.ranges.find(({ stageFlags }) => stageFlags & VERTEX_STAGE);
  if (!range || range.offset > 0 || range.size < TRANSFORM_BYTES)
    call.report(
      range ? "VkGraphicsPipelineCreateInfo-layout-10069" : "VkGraphicsPipelineCreateInfo-layout-07987",
      `The vertex shader reads its matrix from push constant bytes 0 to ${TRANSFORM_BYTES - 1}, and the layout has ${describeRanges(layout)}.`,
      "Give the layout the range `{VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(glm::mat4)}`.",
    );
  return layout;
}
