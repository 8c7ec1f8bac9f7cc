// The rules about the values of a draw's state, and what follows from that state for the attachments.
import type { DrawState } from "../../gpu/drawState";
import type { Blend } from "../../gpu/work";
import type { Shader } from "../../shaders/reflection";
import type { Call } from "../core/call";
import type { Recording } from "../core/recording";
import { code } from "../core/words";
import { describeVariable } from "../descriptors/describe";
import { NUMBER_WORDS, numberKindOf } from "../descriptors/numbers";
import type { ShaderSet } from "../descriptors/use";
import { LIMITS } from "../device/device";
import { hasFeature } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import type { Pass } from "../passes/pass";
import { attributeFaults } from "../pipelines/attributes";
import { checkVaryings, writesAlpha } from "../pipelines/varyings";
import { DYNAMIC_STRIDE, stateOf } from "../state/graphicsState";
import type { StateValues } from "../state/row";
import { NEUTRAL_EQUATION } from "../state/rows/blend";
import { STATE, type State, stateFor } from "../state/table";
import { hasAdjacency, isList, topologyClass } from "../state/topology";
import type { AttachmentWrites } from "../sync/accesses";
import { type ResolvedState, resolveState } from "./drawState";
import { checkPipelineFitsPass, checkReadOnlyAspects, checkSampleCount } from "./passRules";
import { checkDynamicSamples } from "./sampleCounts";
import { ValidStates } from "./validStates";

export interface CheckedState extends ResolvedState {
  state: DrawState;
  furtherBlends?: Blend[];
  writes: AttachmentWrites;
}

const ATTRIBUTE_RULES = { missing: "Input-07939", number: "Input-08734", wide: "format-08936", narrow: "format-08937" };

const NEED_NO_ROW = [DYNAMIC_STRIDE, "VK_DYNAMIC_STATE_DEPTH_BOUNDS"];

const blendOf = (values: StateValues, index: number): Blend => ({
  blendEnable: values.blendEnable[index] ?? false,
  blendEquation: values.blendEquation[index] ?? NEUTRAL_EQUATION,
  colorWriteMask: values.colorWriteMask[index] ?? 0xf,
});

function writesOf({ formats }: Pass, state: DrawState, blends: Blend[], fragment?: Shader): AttachmentWrites {
  if (state.rasterizerDiscardEnable) return { colors: [], depth: false, stencil: false };
  const changesStencil = (["front", "back"] as const).some((face) => {
    const { failOp, passOp, depthFailOp } = state.stencilOp[face];
    return state.stencilWriteMask[face] && [failOp, passOp, depthFailOp].some((op) => op !== "VK_STENCIL_OP_KEEP");
  });
  const isWritten = (index: number) =>
    formats.colors[index] &&
    blends[index].colorWriteMask &&
    fragment?.outputs.some(({ location }) => location === index);
  return {
    colors: [...formats.colors.keys()].filter(isWritten),
    depth: formats.depth !== 0 && state.depthTestEnable && state.depthWriteEnable,
    stencil: formats.stencil !== 0 && state.stencilTestEnable && changesStencil,
  };
}

export function checkedState(call: Call, recording: Recording, pass: Pass, { shaders }: ShaderSet): CheckedState {
  const current = stateOf(recording);
  const validStates = recording.of(ValidStates);
  const known = validStates.find(current, pass);
  if (known) return known;

  const resolved = resolveState(call, recording, pass);
  const { values } = resolved;
  const blends = pass.formats.colors.map((_, index) => blendOf(values, index));
  const state = { ...values, ...blendOf(values, 0) } as DrawState;
  const furtherBlends = blends.length > 1 ? blends.slice(1) : undefined;
  const checked = { ...resolved, state, furtherBlends, writes: writesOf(pass, state, blends, shaders[1]) };
  const bound = current.pipeline;
  const unknown = [...(bound?.pipeline?.dynamic ?? [])].find((each) => !stateFor(each) && !NEED_NO_ROW.includes(each));
  if (unknown && !call.invalid) call.notModelled(`A draw with ${code(unknown)}`, "Leave that state static.");
  if (bound?.pipeline && !pass.broken) checkPipelineFitsPass(call, bound.pipeline, bound.name, pass, values);
  if (!resolved.restsOnError) {
    // A pipeline had this checked when it was created.
    if (!bound && shaders[1]) checkVaryings(call, shaders[0], shaders[1]);
    checkAssembly(call, recording, resolved, shaders[0]);
    if (!values.rasterizerDiscardEnable) checkFragments(call, recording, pass, checked, shaders[1]);
  }
  if (!call.invalid) validStates.add(current, pass, checked);
  return checked;
}

const isDynamic = (recording: Recording, row: State) =>
  stateOf(recording).pipeline?.pipeline?.dynamic.has(row.dynamicState) ?? true;

function checkAssembly(
  call: Call,
  recording: Recording,
  { values, lines, defined }: ResolvedState,
  vertex: Shader,
): void {
  const { pipeline, name = "" } = stateOf(recording).pipeline ?? {};
  const { topology } = values;
  const isTopology = `The topology is ${code(topology)}, from line ${lines.topology}`;
  if (defined.has(STATE.topology)) {
    if (pipeline?.topology && topologyClass(pipeline.topology) !== topologyClass(topology))
      call.reportOwn(
        "dynamicPrimitiveTopologyUnrestricted-07500",
        `${isTopology}, but ${name} was created on line ${pipeline.line} with ${code(pipeline.topology)}. On this device a dynamic topology must stay in its class: points, lines or triangles.`,
        topologyClass(topology) === "patch"
          ? `Use a ${topologyClass(pipeline.topology)} topology.`
          : `Create a pipeline with a ${topologyClass(topology)} topology for this draw.`,
      );
    if (topologyClass(topology) === "patch")
      call.reportOwn(
        "primitiveTopology-10747",
        `${isTopology}, and no tessellation shader is bound.`,
        "Use points, lines or triangles.",
      );
    const restartsList =
      values.primitiveRestartEnable && isList(topology) && isDynamic(recording, STATE.primitiveRestartEnable);
    if (restartsList && !call.device.features.has("primitiveTopologyListRestart"))
      call.reportOwn(
        "None-09637",
        `${isTopology}, and primitive restart is on, from line ${lines.primitiveRestartEnable}. For lists that needs the \`primitiveTopologyListRestart\` feature.`,
        call.enabling("primitiveTopologyListRestart", "Switch primitive restart off"),
      );
    if (hasAdjacency(topology) && !call.invalid) call.notModelled("A topology with adjacency");
  }
  if (defined.has(STATE.vertexInput) && isDynamic(recording, STATE.vertexInput))
    for (const { kind, message, fix } of attributeFaults(vertex, values.vertexInput))
      call.reportOwn(ATTRIBUTE_RULES[kind], message, fix);
}

/** Vulkan allows both mistakes, and leaves the attachment's contents undefined. */
function warnOfOutput(call: Call, pass: Pass, fragment: Shader, index: number): void {
  const format = pass.formats.colors[index];
  const output = fragment.outputs.find(({ location }) => location === index);
  const attachment = `color attachment ${index}, begun on line ${pass.line},`;
  if (!output)
    call.remark(
      "warning",
      "PG-undefined-output",
      `The fragment shader has no output at location ${index}, and ${attachment} is open for writing. What the draw leaves there is undefined.`,
      `Declare and write an \`out\` at location ${index}, or set that attachment's \`colorWriteMask\` to 0.`,
    );
  else if (output.kind !== numberKindOf(format))
    call.remark(
      "warning",
      "PG-undefined-output",
      `The fragment shader puts out ${NUMBER_WORDS[output.kind]} in ${describeVariable(output, "an output")}, and ${attachment} is ${spellFormat(format)}, which takes ${NUMBER_WORDS[numberKindOf(format)]}. What the draw leaves there is undefined.`,
      "Declare the output as `uvec4` for a `UINT` format, as `ivec4` for `SINT`, and as `vec4` for all others.",
    );
}

function checkFragments(call: Call, recording: Recording, pass: Pass, checked: CheckedState, fragment?: Shader): void {
  const { values, lines, defined } = checked;
  const usesPipeline = stateOf(recording).pipeline !== undefined;
  checkReadOnlyAspects(call, pass, checked);
  if (defined.has(STATE.rasterizationSamples) && !pass.broken) {
    checkSampleCount(call, pass, values.rasterizationSamples, usesPipeline);
    checkDynamicSamples(call, recording, pass, checked);
  }
  if (values.alphaToCoverageEnable && isDynamic(recording, STATE.alphaToCoverageEnable) && !writesAlpha(fragment))
    call.reportOwn(
      `alphaToCoverageEnable-${usesPipeline ? "08919" : "08920"}`,
      `Alpha-to-coverage is on, from line ${lines.alphaToCoverageEnable}, and there is no fragment shader that gives an alpha at location 0.`,
      "Bind a fragment shader that puts out four components there, or switch it off.",
    );
  for (const [index, format] of pass.formats.colors.entries()) {
    if (!format || !fragment || pass.broken) continue;
    if (
      values.blendEnable[index] &&
      isDynamic(recording, STATE.blendEnable) &&
      !hasFeature(format, "optimal", "COLOR_ATTACHMENT_BLEND")
    )
      call.reportOwn(
        "blendEnable-04727",
        `Blending is on for color attachment ${index}, from line ${lines.blendEnable}, and ${spellFormat(format)} cannot be blended.`,
        "Switch it off for that attachment.",
      );
    const beyond = fragment.outputs.find(
      ({ location, used }) => used && location >= LIMITS.maxFragmentDualSrcAttachments,
    );
    if (
      beyond &&
      values.blendEnable[index] &&
      Object.values(values.blendEquation[index] ?? {}).some((factor) => factor.includes("SRC1"))
    )
      call.reportOwn(
        "maxFragmentDualSrcAttachments-09239",
        `A blend factor from line ${lines.blendEquation} uses the second source, and the fragment shader also puts out ${describeVariable(beyond, "a color", `location ${beyond.location}`)}.`,
        "Declare the second source as `layout(location = 0, index = 1)`, and write no other location.",
      );
    if (values.colorWriteMask[index] && !call.invalid) warnOfOutput(call, pass, fragment, index);
  }
}
