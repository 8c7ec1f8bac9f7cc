// vkCmdDraw and vkCmdDrawIndexed.

import type { Draw } from "../../gpu/operations";
import type { Arguments } from "../../registry/generated/views";
import type { Call } from "../core/call";
import type { Effect, Recording } from "../core/recording";
import { capitalized, code } from "../core/words";
import type { Pass } from "../passes/pass";
import { FRAGMENT_STAGE, GIVEN_LAYOUT, VERTEX_STAGE } from "../pipelines/layout";
import { shadingOf } from "../pipelines/stageRules";
import { stateOf } from "../state/graphicsState";
import { STATE } from "../state/table";
import { hasAdjacency, isList, topologyClass } from "../state/topology";
import { shaderInputFaults } from "../state/vertexInput";
import { explainAbsence, type ResolvedState, resolveState } from "./drawState";
import { readAttribute, readIndices, readTransform } from "./inputs";
import { checkPipelineFitsPass, checkReadOnlyAspects, checkSampleCount } from "./passRules";
import { ValidStates } from "./validStates";

/** A draw as recorded. Where it draws is known only when it executes. */
export type RecordedDraw = Omit<Draw, "step" | "target">;

declare module "../core/recording" {
  interface Effects {
    /** Without `draw` it broke a rule, or rests on something that did. */
    draw: { draw?: RecordedDraw };
  }
}

type Range = Pick<Draw, "count" | "vertexOffset" | "firstIndex" | "instanceCount" | "firstInstance">;

const SHADER_INPUT_RULES = { missing: "Input-07939", integer: "Input-08734", wide: "format-08936" };

export function vkCmdDraw(call: Call, values: Arguments["vkCmdDraw"], recording: Recording): Effect {
  const { vertexCount: count, firstVertex: vertexOffset, instanceCount, firstInstance } = values;
  return record(call, recording, { count, vertexOffset, firstIndex: 0, instanceCount, firstInstance }, false);
}

export function vkCmdDrawIndexed(call: Call, values: Arguments["vkCmdDrawIndexed"], recording: Recording): Effect {
  const { indexCount: count, vertexOffset, firstIndex, instanceCount, firstInstance } = values;
  return record(call, recording, { count, vertexOffset, firstIndex, instanceCount, firstInstance }, true);
}

function record(call: Call, recording: Recording, range: Range, indexed: boolean): Effect {
  const draw = checkDraw(call, recording, range, indexed);
  stateOf(recording).draws++;
  const restsOnError = [recording, recording.pass, recording.condition, stateOf(recording).pipeline].some(
    (each) => each?.broken,
  );
  const isSound = draw && !call.invalid && !restsOnError;
  if (!isSound) call.model.invalidDraws++;
  return { kind: "draw", draw: isSound ? draw : undefined };
}

function checkDraw(call: Call, recording: Recording, range: Range, indexed: boolean): RecordedDraw | undefined {
  const { pass, condition } = recording;
  const state = stateOf(recording);
  if (!pass || !checkShadersBound(call, recording, pass)) return undefined;
  if (pass.secondaries && pass.dynamic && pass.target)
    call.reportOwn(
      "flags-10582",
      `The rendering on line ${pass.line} takes its contents from secondary command buffers, and this draw is in the primary.`,
      "Record the draw in a secondary command buffer, or begin the rendering without that flag.",
    );

  const pipeline = state.pipeline?.pipeline;
  const resolved = checkedState(call, recording, pass);
  const { values } = resolved;
  const hasInput = resolved.defined.has(STATE.vertexInput) && !resolved.restsOnError;
  const [position, color] = hasInput
    ? [0, 1].map((location) => readAttribute(call, recording, values.vertexInput, location))
    : [];
  const pushed = readTransform(call, recording, pipeline?.layout ?? GIVEN_LAYOUT);
  const indices = indexed ? readIndices(call, recording, range.firstIndex, range.count) : undefined;
  if (!position || !color || !pushed || (indexed && !indices) || resolved.restsOnError) return undefined;
  return {
    kind: "draw",
    span: call.site.span,
    state: values,
    stateLines: resolved.lines,
    position,
    color,
    shading: pipeline?.shading ?? shadingOf(state.shaders.get(FRAGMENT_STAGE)?.shader),
    indices,
    discardedByLine: condition?.discards ? condition.line : undefined,
    ...pushed,
    ...range,
  };
}

/** False where nothing more can be said about the draw. */
function checkShadersBound(call: Call, recording: Recording, pass: Pass): boolean {
  const { pipeline: bound, shaders, shadersBroken } = stateOf(recording);
  if (bound) return bound.pipeline !== undefined && !bound.pipeline.broken;
  if (shadersBroken || recording.cameTooEarly("vkCmdBindPipeline", "vkCmdBindShadersEXT")) return false;
  const why = shaders.size ? "" : explainAbsence(call, recording, (other) => other.pipeline !== undefined);
  const bindPipeline = "Call `vkCmdBindPipeline` before this draw";
  if (!call.device.features.has("shaderObject")) {
    call.reportOwn("None-08606", `No pipeline is bound.${why}`, `${bindPipeline}.`);
    return false;
  }
  for (const [stage, name, rule] of [
    [VERTEX_STAGE, "vertex", "None-08684"],
    [FRAGMENT_STAGE, "fragment", "None-08688"],
  ] as const)
    if (!shaders.has(stage))
      call.reportOwn(
        rule,
        `No pipeline is bound, and no shader object is bound to the ${name} stage.${why}`,
        shaders.size
          ? `Name the ${name} stage in \`vkCmdBindShadersEXT\` too. Binding a pipeline unbinds all shader objects.`
          : `${bindPipeline}, or bind shader objects.`,
      );
  if (shaders.get(VERTEX_STAGE) === null && !call.invalid) call.notModelled("A draw without a vertex shader");
  if (shaders.size && !pass.dynamic)
    call.reportOwn(
      "None-08876",
      `Shader objects are bound, and line ${pass.line} began a \`VkRenderPass\`.`,
      "Begin with `vkCmdBeginRendering`: shader objects work only there.",
    );
  return Boolean(shaders.get(VERTEX_STAGE));
}

function checkedState(call: Call, recording: Recording, pass: Pass): ResolvedState {
  const state = stateOf(recording);
  const validStates = recording.of(ValidStates);
  const known = validStates.find(state, pass);
  if (known) return known;

  const bound = state.pipeline;
  const resolved = resolveState(call, recording, pass);
  if (bound?.pipeline && !pass.broken) checkPipelineFitsPass(call, bound.pipeline, bound.name, pass, resolved.values);
  if (!resolved.restsOnError) checkValues(call, recording, pass, resolved);
  if (!call.invalid) validStates.add(state, pass, resolved);
  return resolved;
}

function checkValues(call: Call, recording: Recording, pass: Pass, resolved: ResolvedState): void {
  const state = stateOf(recording);
  const { values, lines, defined } = resolved;
  const { pipeline, name = "" } = state.pipeline ?? {};
  const { topology } = values;
  const isTopology = `The topology is ${code(topology)}, from line ${lines.topology}`;
  if (defined.has(STATE.topology)) {
    if (pipeline?.topology && topologyClass(pipeline.topology) !== topologyClass(topology))
      call.reportOwn(
        "dynamicPrimitiveTopologyUnrestricted-07500",
        `${isTopology}, but ${name} was created on line ${pipeline.line} with ${code(pipeline.topology)}. On this device a dynamic topology must stay in its class: points, lines or triangles.`,
        `Create a pipeline with a ${topologyClass(topology)} topology for this draw.`,
      );
    if (topologyClass(topology) === "patch")
      call.reportOwn(
        "primitiveTopology-10747",
        `${isTopology}, and no tessellation shader is bound.`,
        "Use points, lines or triangles.",
      );
    if (values.primitiveRestartEnable && isList(topology) && !call.device.features.has("primitiveTopologyListRestart"))
      call.reportOwn(
        "None-09637",
        `${isTopology}, and primitive restart is on, from line ${lines.primitiveRestartEnable}. For lists that needs the \`primitiveTopologyListRestart\` feature.`,
        call.enabling("primitiveTopologyListRestart", "Switch primitive restart off"),
      );
    if (hasAdjacency(topology) && !call.invalid) call.notModelled("A topology with adjacency");
  }
  if (defined.has(STATE.vertexInput) && !pipeline?.statics[STATE.vertexInput.index])
    for (const { kind, message, fix } of shaderInputFaults(call, values.vertexInput))
      call.reportOwn(SHADER_INPUT_RULES[kind], message, fix);
  if (
    pipeline?.dynamic.has("VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE") &&
    pipeline.statics[STATE.vertexInput.index]
  )
    call.reportOwn(
      "pStrides-04913",
      `${capitalized(name)} takes its strides from \`vkCmdBindVertexBuffers2\`, which has not been called. (The playground does not model that command.)`,
      "Take `VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE` out of the dynamic states.",
    );
  if (values.rasterizerDiscardEnable) return;
  checkReadOnlyAspects(call, pass, resolved);
  if (defined.has(STATE.rasterizationSamples) && !pass.broken)
    checkSampleCount(call, pass, values.rasterizationSamples, pipeline !== undefined);
  if (!pipeline && values.alphaToCoverageEnable && state.shaders.get(FRAGMENT_STAGE) === null)
    call.reportOwn(
      "alphaToCoverageEnable-08920",
      `Alpha-to-coverage is on, from line ${lines.alphaToCoverageEnable}, and there is no fragment shader to give an alpha.`,
      "Bind a fragment shader, or switch it off.",
    );
}
