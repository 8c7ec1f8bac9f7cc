// The shader stages of a pipeline.
import type * as Vk from "../../registry/generated/views";
import { enumName } from "../../registry/registry";
import type { Shader, ShaderModule, Specialization } from "../../shaders/reflection";
import { shaderOf } from "../../shaders/shader";
import { type Call, ifGiven } from "../core/call";
import { findChained } from "../core/chain";
import { nameOf } from "../core/names";
import { arrayFault, checkStructs, Place } from "../core/parameters";
import { needsFeature } from "../core/phrases";
import { elements, target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import { code, count, list } from "../core/words";
import { describeVariable } from "../descriptors/describe";
import {
  COMPUTE_STAGE,
  FRAGMENT_STAGE,
  STAGE_BITS,
  spellStages,
  stageNamed,
  VERTEX_STAGE,
} from "../descriptors/stages";
import { checkShaderLimits } from "./shaderLimits";
import { readShaderModule, withShaderErrors } from "./shaderModules";

export const STAGE_RULES = {
  VkPipelineShaderStageCreateInfo: {
    "stage-08771":
      "`module` has to be a shader module, unless the `maintenance5` feature is enabled and the code is chained instead.",
    "stage-06845": "Where `module` is null, the `pNext` chain has to hold a `VkShaderModuleCreateInfo`.",
    "pName-00707": "`pName` has to name an entry point of the module that was written for this `stage`.",
    "pSpecializationInfo-06849": "The code has to be valid SPIR-V also with its constants specialized.",
    "stage-00704": needsFeature("Use the geometry stage", "geometryShader"),
    "stage-00705": needsFeature("Use the tessellation stages", "tessellationShader"),
    "stage-00706": "`stage` names one stage, not `VK_SHADER_STAGE_ALL_GRAPHICS` or `VK_SHADER_STAGE_ALL`.",
    "flags-02784": needsFeature("Allow a varying subgroup size", "subgroupSizeControl"),
    "flags-02785": needsFeature("Require full subgroups", "computeFullSubgroups"),
  },
  VkSpecializationInfo: {
    "offset-00773": "Each map entry has to start inside the data.",
    "pMapEntries-00774": "Each map entry has to end inside the data.",
    "constantID-04911": "No two map entries may have the same `constantID`.",
  },
  VkSpecializationMapEntry: {
    "constantID-00776": "`size` has to be that of the shader's constant: for a `bool`, that of a `VkBool32`.",
  },
} as const;

export const isStageSet = (stage: number) => enumName("VkShaderStageFlagBits", stage)?.includes("_ALL") ?? false;

const STAGE_FEATURES: Record<string, [string, ExplicitRule] | undefined> = {
  VK_SHADER_STAGE_GEOMETRY_BIT: ["geometryShader", "VkPipelineShaderStageCreateInfo-stage-00704"],
  VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT: ["tessellationShader", "VkPipelineShaderStageCreateInfo-stage-00705"],
  VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT: ["tessellationShader", "VkPipelineShaderStageCreateInfo-stage-00705"],
};

export function checkShaderStage(call: Call, view: Vk.VkPipelineShaderStageCreateInfo, place: Place): void {
  const { stage, flags } = view;
  const isStage = () => `${place.member("stage")} is ${spellStages(stage)}`;
  const needed = STAGE_FEATURES[enumName("VkShaderStageFlagBits", stage) ?? ""];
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

function readSpecialization(call: Call, module: ShaderModule, info?: Vk.VkSpecializationInfo): Specialization {
  const values: Record<number, number> = {};
  const data = info?.pData?.as<number>("uint8_t");
  for (const { constantID, offset, size } of info ? elements(info.pMapEntries, info.mapEntryCount) : []) {
    const constant = module.specializationConstants.find(({ id }) => id === constantID);
    if (constant && constant.size !== size)
      call.report(
        "VkSpecializationMapEntry-constantID-00776",
        `The map entry for ${describeVariable(constant, "a constant", `\`constant_id\` ${constantID}`)} has the size ${size}, and the shader's constant takes ${count(constant.size, "byte")}.`,
        constant.type.kind === "bool"
          ? "Hold it in a `VkBool32`, not in a `bool`."
          : `Hold it in a type of ${count(constant.size, "byte")}, and give that size.`,
      );
    else if (constant && data && offset + size <= data.available)
      values[constantID] = [0, 1, 2, 3].reduce(
        (word, at) => word + (at < size ? data.at(offset + at) * 256 ** at : 0),
        0,
      );
  }
  return values;
}

function moduleOf(call: Call, view: Vk.VkPipelineShaderStageCreateInfo, place: Place): ShaderModule | undefined {
  if (view.module) {
    const object = call.find("VkShaderModule", view.module);
    return object?.broken ? undefined : object?.module;
  }
  const chained = findChained<Vk.VkShaderModuleCreateInfo>(view, "VkShaderModuleCreateInfo");
  const takesCode = call.device.features.has("maintenance5");
  if (chained && takesCode) return readShaderModule(call, chained);
  call.report(
    `VkPipelineShaderStageCreateInfo-stage-${takesCode ? "06845" : "08771"}`,
    `${place.member("module")} is \`VK_NULL_HANDLE\`.`,
    `Give it a module from ${ifGiven(call, "`pgCreateShaderModule` or ")}\`vkCreateShaderModule\`.`,
  );
  return undefined;
}

function reportEntryPoint(call: Call, module: ShaderModule, view: Vk.VkPipelineShaderStageCreateInfo, place: Place) {
  const rule = "VkPipelineShaderStageCreateInfo-pName-00707";
  const name = view.pName?.text();
  const other = module.entryPoints.find((entry) => entry.name === name);
  const object = call.find("VkShaderModule", view.module);
  if (other)
    call.report(
      rule,
      `${place.member("stage")} is ${spellStages(view.stage)}, but ${object ? nameOf(object) : "the code"} holds a ${other.stage} shader.`,
      `Give each stage the module that was made for it; this one goes with ${spellStages(STAGE_BITS[other.stage])}.`,
    );
  else
    call.report(
      rule,
      `${place.member("pName")} is ${JSON.stringify(name)}, and the module has no such entry point.`,
      `Use ${
        list(
          module.entryPoints.slice(0, 4).map((entry) => code(JSON.stringify(entry.name))),
          "or",
        ) || "a module that has one"
      }.`,
    );
}

/** Undefined where it reported an error, or where an earlier call did. */
export function readStage(call: Call, view: Vk.VkPipelineShaderStageCreateInfo, place: Place): Shader | undefined {
  const module = moduleOf(call, view, place);
  const name = view.pName?.text();
  if (!module || name === undefined || !enumName("VkShaderStageFlagBits", view.stage)) return undefined;
  const stage = stageNamed(view.stage);
  if (!module.entryPoints.some((entry) => entry.name === name && entry.stage === stage)) {
    reportEntryPoint(call, module, view, place);
    return undefined;
  }
  const specialization = readSpecialization(call, module, target(view.pSpecializationInfo));
  const shader = withShaderErrors(call, "VkPipelineShaderStageCreateInfo-pSpecializationInfo-06849", () =>
    shaderOf(module, name, stage, specialization),
  );
  if (shader) checkShaderLimits(call, shader);
  return shader;
}

/** With the feature enabled, such a stage has already ended the run as not modelled. */
function checkTessellationStages(
  call: Call,
  info: Vk.VkGraphicsPipelineCreateInfo,
  stages: ReadonlyMap<number, unknown>,
): void {
  const [control, evaluation] = (["tessellation control", "tessellation evaluation"] as const).map((name) =>
    stages.has(STAGE_BITS[name]),
  );
  const fix = "Use the vertex and the fragment stage.";
  if (control !== evaluation)
    call.report(
      `VkGraphicsPipelineCreateInfo-pStages-${control ? "00729" : "00730"}`,
      `The pipeline has a tessellation ${control ? "control stage without an evaluation" : "evaluation stage without a control"} stage.`,
      fix,
    );
  if (control && !info.pTessellationState)
    call.report(
      "VkGraphicsPipelineCreateInfo-pStages-09022",
      "The pipeline has a tessellation control stage, and `pTessellationState` is null.",
      fix,
    );
}

export interface GraphicsStages {
  vertex?: Shader;
  fragment?: Shader;
  /** Also where its shader could not be read. */
  hasFragmentStage: boolean;
}

export function readStages(call: Call, info: Vk.VkGraphicsPipelineCreateInfo, rasterizes: boolean): GraphicsStages {
  const addStages = "Give it a vertex stage and a fragment stage, and count both in `stageCount`.";
  if (info.stageCount === 0)
    call.report("VkGraphicsPipelineCreateInfo-stageCount-09530", "`stageCount` is 0.", addStages);
  const fault = info.stageCount ? arrayFault(info.pStages, info.stageCount) : "leads to no stage";
  if (fault) call.report("VkGraphicsPipelineCreateInfo-pStages-06600", `\`pStages\` ${fault}.`, addStages);
  checkStructs(call, "VkPipelineShaderStageCreateInfo", info.pStages, info.stageCount, "pStages");

  const shaders = new Map<number, Shader | undefined>();
  for (const [index, view] of elements(info.pStages, info.stageCount).entries()) {
    if (shaders.has(view.stage))
      call.report(
        "VkGraphicsPipelineCreateInfo-stage-06897",
        `Two stages are ${spellStages(view.stage)}.`,
        "Name each stage once.",
      );
    shaders.set(view.stage, readStage(call, view, new Place(`pStages[${index}]`, info.pStages ?? undefined, index)));
  }
  if (!shaders.has(VERTEX_STAGE))
    call.report("VkGraphicsPipelineCreateInfo-stage-02096", "No stage is `VK_SHADER_STAGE_VERTEX_BIT`.", addStages);
  if (shaders.has(COMPUTE_STAGE))
    call.report(
      "VkGraphicsPipelineCreateInfo-pStages-06896",
      "One stage is `VK_SHADER_STAGE_COMPUTE_BIT`, which has no place in a graphics pipeline.",
      "Use the vertex and fragment stages.",
    );
  checkTessellationStages(call, info, shaders);
  const hasFragmentStage = shaders.has(FRAGMENT_STAGE);
  if (!rasterizes && hasFragmentStage)
    call.report(
      "VkGraphicsPipelineCreateInfo-pStages-06894",
      "`rasterizerDiscardEnable` is `VK_TRUE` for good, so the fragment stage could never run.",
      "Set `rasterizerDiscardEnable` to `VK_FALSE` to see anything, or leave the fragment stage out.",
    );
  return { vertex: shaders.get(VERTEX_STAGE), fragment: shaders.get(FRAGMENT_STAGE), hasFragmentStage };
}
