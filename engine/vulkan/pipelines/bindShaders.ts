// Binding a pipeline or shader objects.

import type { Arguments } from "../../registry/generated/views";
import { enumName, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { canRun } from "../core/enabled";
import { elements } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { capitalized, code, count } from "../core/words";
import { pointNamed, spellPoint } from "../descriptors/bindPoints";
import {
  COMPUTE_STAGE,
  FRAGMENT_STAGE,
  GRAPHICS_STAGES,
  STAGE_BITS,
  spellStages,
  VERTEX_STAGE,
} from "../descriptors/stages";
import type { Pass } from "../passes/pass";
import type { BoundPipeline } from "../state/graphicsState";
import { stateOf } from "../state/graphicsState";
import { Overwrites } from "../state/overwrites";
import { describeShading } from "../state/panel";
import { STATE, STATES } from "../state/table";
import type { GraphicsPipeline } from "./pipeline";
import { isStageSet } from "./stageRules";

const RAY_TRACING_STAGE = /RAYGEN|HIT|MISS|INTERSECTION|CALLABLE/;

function checkQueue(call: Call, recording: Recording, work: "graphics" | "compute", rule: ExplicitRule): void {
  const { family } = recording.buffer.pool;
  if (
    !canRun(call.device.families[family], [`VK_QUEUE_${work.toUpperCase()}_BIT`]) &&
    recording.isFirstOffender("queue", call.site)
  )
    call.report(
      rule,
      `This binds for ${work} work, which queue family ${family} cannot do.`,
      "Allocate the command buffer from a pool of family 0.",
    );
}

/** On this device, all pipelines of one render pass instance share a provoking vertex mode. */
function noteProvokingMode(pass: Pass, { pipeline, name, line }: BoundPipeline): void {
  const mode = pipeline?.provokingVertexMode;
  if (mode) pass.provoking = { mode, name, line };
}

/** The pipeline that is still bound when an instance begins counts as one of it. */
export function noteBoundPipeline(_call: Call, _values: unknown, recording: Recording): void {
  const { pipeline } = stateOf(recording);
  if (pipeline && recording.pass) noteProvokingMode(recording.pass, pipeline);
}

const QUEUE_RULES = { graphics: "00778", compute: "00777" } as const;
const KIND_RULES = { graphics: "00780", compute: "00779" } as const;

export function vkCmdBindPipeline(call: Call, values: Arguments["vkCmdBindPipeline"], recording: Recording): void {
  const pipeline = call.find("VkPipeline", values.pipeline);
  const text = call.argumentText(2);
  const name = text && text.length < 40 ? code(text) : "the pipeline";
  const point = pointNamed(values.pipelineBindPoint);
  const spelled = spellValue("VkPipelineBindPoint", values.pipelineBindPoint);
  if (point) checkQueue(call, recording, point, `vkCmdBindPipeline-pipelineBindPoint-${QUEUE_RULES[point]}`);
  if (pipeline && pipeline.point !== point && (point || spelled.includes("RAY_TRACING")))
    call.report(
      `vkCmdBindPipeline-pipelineBindPoint-${point ? KIND_RULES[point] : "02392"}`,
      `The bind point is ${code(spelled)}, and ${name} is a ${pipeline.point} pipeline.`,
      `Use ${code(spellPoint(pipeline.point))}.`,
    );
  if (pipeline) recording.uses(pipeline);
  // After a faulty call the pipeline counts as bound where it belongs, so that no draw or dispatch is blamed as well.
  if (pipeline?.point === "compute" || (!pipeline && point === "compute"))
    stateOf(recording).computePipeline = { pipeline, name, line: call.line, broken: call.invalid };
  else bindGraphics(call, recording, pipeline, name);
}

function checkOneSampleCount(call: Call, pass: Pass, pipeline: GraphicsPipeline, name: string): void {
  const samples = pipeline.statics[STATE.rasterizationSamples.index]?.value as number | undefined;
  if (pass.dynamic || pass.samples || pass.broken || !samples) return;
  pass.rasterized ??= { samples, name, line: call.line };
  const first = pass.rasterized;
  if (samples !== first.samples)
    call.report(
      "vkCmdBindPipeline-pipeline-00781",
      `The subpass has no attachments. ${capitalized(name)} rasterizes with ${count(samples, "sample")}, and ${first.name}, bound on line ${first.line}, with ${first.samples}.`,
      "Keep to one `rasterizationSamples` in such a subpass.",
    );
}

function bindGraphics(call: Call, recording: Recording, pipeline: BoundPipeline["pipeline"], name: string): void {
  const { pass } = recording;
  const state = stateOf(recording);
  const mode = pipeline?.provokingVertexMode;
  if (pass?.provoking && mode && mode !== pass.provoking.mode)
    call.report(
      "vkCmdBindPipeline-pipelineBindPoint-04881",
      `The mode of ${name} is ${code(mode)}, but ${pass.provoking.name}, bound on line ${pass.provoking.line}, has ${code(pass.provoking.mode)}. This device's \`provokingVertexModePerPipeline\` is \`VK_FALSE\`.`,
      "Keep to one mode in a render pass instance, which includes the pipeline that is still bound when it begins.",
    );
  if (pass && pipeline) checkOneSampleCount(call, pass, pipeline, name);
  for (const row of STATES) {
    const slot = state.slots[row.index];
    if (pipeline?.statics[row.index] && slot.kind === "command" && slot.drawsBefore === state.draws)
      call.model
        .of(Overwrites)
        .noteUnused(slot.site, row, `binding ${name} on line ${call.line} replaces it with that pipeline's own`);
  }
  const bound = { pipeline, name, line: call.line, broken: call.invalid };
  if (pass) noteProvokingMode(pass, bound);
  state.bindPipeline(bound);
}

export function vkCmdBindShadersEXT(call: Call, values: Arguments["vkCmdBindShadersEXT"], recording: Recording): void {
  const state = stateOf(recording);
  const stages = elements(values.pStages, values.stageCount);
  const handles = elements(values.pShaders, values.stageCount);
  call.requireFeature("shaderObject", "vkCmdBindShadersEXT-None-08462", "This binds shader objects", "Bind a pipeline");
  if (new Set(stages).size < stages.length)
    call.report("vkCmdBindShadersEXT-pStages-08463", "`pStages` names a stage twice.", "Name each stage once.");
  const shaders = stages.map((stage, index) => {
    const is = `\`pStages[${index}]\` is ${spellStages(stage)}`;
    const shader = call.find("VkShaderEXT", handles[index] ?? 0);
    if (isStageSet(stage))
      call.report(
        "vkCmdBindShadersEXT-pStages-08464",
        `${is}, which is a set of stages.`,
        "Name each stage in an element of its own.",
      );
    else if (stage & GRAPHICS_STAGES) checkQueue(call, recording, "graphics", "vkCmdBindShadersEXT-pShaders-08477");
    if (stage === COMPUTE_STAGE) checkQueue(call, recording, "compute", "vkCmdBindShadersEXT-pShaders-08476");
    if (RAY_TRACING_STAGE.test(enumName("VkShaderStageFlagBits", stage) ?? ""))
      call.report(
        "vkCmdBindShadersEXT-pStages-08465",
        `${is}, a ray tracing stage.`,
        "Shader objects serve the graphics and compute stages only.",
      );
    if (shader && STAGE_BITS[shader.shader.stage] !== stage)
      call.report(
        "vkCmdBindShadersEXT-pShaders-08469",
        `${is}, but \`pShaders[${index}]\` is a ${shader.shader.stage} shader.`,
        "Put the stages and the shaders in the same order.",
      );
    if (shader) recording.uses(shader);
    return shader ?? null;
  });
  if (!call.invalid && stages.every((stage) => stage === COMPUTE_STAGE)) return;

  const rebindsAll = stages.includes(VERTEX_STAGE) && stages.includes(FRAGMENT_STAGE);
  state.shadersBroken =
    call.invalid || shaders.some((shader) => shader?.broken) || (state.shadersBroken && !rebindsAll);
  for (const [index, stage] of stages.entries()) state.shaders.set(stage, shaders[index]);
  state.unbindPipeline(call.line);
  state.showBinding("shaders", {
    text: `shader objects, ${describeShading(state.shaders.get(FRAGMENT_STAGE)?.shader)}`,
    source: { kind: "command", name: call.name, line: call.line },
  });
}
