// vkCreateGraphicsPipelines.
import type { Origin } from "../../language/library";
import type { VkPrimitiveTopology } from "../../registry/generated/enums";
import type * as Vk from "../../registry/generated/views";
import { enumName, enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { elements, store, target } from "../core/pointers";
import { count } from "../core/words";
import { LIMITS } from "../device/device";
import { hasFeature } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import type { PipelineParts } from "../state/row";
import { STATE, STATES } from "../state/table";
import { checkVertexInput, type VertexInput } from "../state/vertexInput";
import { type Attachments, checkInputAttachments, NO_ATTACHMENTS, readAttachments } from "./attachments";
import { attributeFaults } from "./attributes";
import { checkBlendState, checkSharedExponentMask } from "./blendRules";
import { noteCacheAccess } from "./caches";
import { giveFeedback } from "./creationFeedback";
import { readDynamicStates } from "./dynamicStates";
import { allowsDerivatives, checkFlags } from "./flagRules";
import { checkLayout } from "./layoutRules";
import { canRasterize, readParts } from "./parts";
import type { GraphicsPipeline } from "./pipeline";
import { type GraphicsStages, readStages } from "./stageRules";
import {
  checkAssembly,
  checkDepthBounds,
  checkStaticRasterization,
  checkViewportDynamics,
  checkViewportState,
  type DynamicStates,
  warnOfUnusedTessellation,
} from "./stateRules";
import { checkVaryings, writesAlpha } from "./varyings";

const OWNER = "VkGraphicsPipelineCreateInfo";

const ATTRIBUTE_RULES = {
  missing: "VkGraphicsPipelineCreateInfo-Input-07904",
  number: "VkGraphicsPipelineCreateInfo-Input-08733",
  wide: "VkGraphicsPipelineCreateInfo-pVertexInputState-08929",
  narrow: "VkGraphicsPipelineCreateInfo-pVertexInputState-08930",
} as const;

export function vkCreateGraphicsPipelines(call: Call, values: Vk.Arguments["vkCreateGraphicsPipelines"]): void {
  noteCacheAccess(call, values.pipelineCache);
  const infos = elements(values.pCreateInfos, values.createInfoCount);
  infos.forEach((info, index) => {
    checkFlags(call, OWNER, infos, index);
    giveFeedback(call, info, info.stageCount, `${OWNER}-pipelineStageCreationFeedbackCount-06594`);
    const pipeline = call.model.create(
      call,
      "VkPipeline",
      readPipeline(call, info, values.pCreateInfos?.origin(index)),
    );
    pipeline.broken ||= !pipeline.shaderSet;
    store(values.pPipelines, index, pipeline.handle);
  });
}

function readPipeline(call: Call, info: Vk.VkGraphicsPipelineCreateInfo, origin: Origin | undefined): GraphicsPipeline {
  const dynamicInfo = target(info.pDynamicState);
  const dynamic = readDynamicStates(call, dynamicInfo);
  const rasterizes = canRasterize(info, dynamic);
  const formats = readAttachments(call, info, rasterizes);
  const parts = readParts(call, info, dynamic, formats);
  const stages = readStages(call, info, rasterizes);
  const { vertex, fragment } = stages;
  const shaders = [vertex, fragment].filter((shader) => shader !== undefined);
  const layout = checkLayout(call, OWNER, info.layout, shaders);
  checkShaders(call, stages, parts, formats);
  const statics = readStatics(parts, dynamic);

  const vertexInput = statics[STATE.vertexInput.index]?.value as VertexInput | undefined;
  if (vertexInput) {
    checkVertexInput(call, vertexInput, "pipeline");
    for (const { kind, message, fix } of vertex ? attributeFaults(vertex, vertexInput) : [])
      call.report(ATTRIBUTE_RULES[kind], message, fix);
  }
  if (info.pTessellationState) warnOfUnusedTessellation(call);
  checkViewportDynamics(call, dynamic);
  if (parts.assembly) checkAssembly(call, parts.assembly, dynamic);
  if (parts.viewport) checkViewportState(call, parts.viewport, dynamic);
  if (parts.raster) checkStaticRasterization(call, parts.raster, dynamic);
  if (parts.depthStencil) checkDepthBounds(call, parts.depthStencil, dynamic);
  if (parts.multisample) checkMultisampling(call, parts.multisample, formats, dynamic, stages);
  const blend = parts.blend ?? (rasterizes && !info.renderPass ? target(info.pColorBlendState) : undefined);
  if (blend && !formats.unknown) checkBlend(call, info, blend, formats, dynamic);

  const isWhole = vertex && layout && !formats.unknown && (fragment || !stages.hasFragmentStage);
  return {
    point: "graphics",
    line: call.line,
    dynamic,
    statics,
    topology:
      parts.assembly && (enumName("VkPrimitiveTopology", parts.assembly.topology) as VkPrimitiveTopology | undefined),
    provokingVertexMode:
      parts.raster && (STATE.provokingVertexMode.fromPipeline(parts as Required<PipelineParts>) as string),
    minSampleShading: parts.multisample?.sampleShadingEnable ? parts.multisample.minSampleShading : undefined,
    shaderSet: isWhole ? { shaders, layout } : undefined,
    renderPass: formats.renderPass,
    subpass: info.subpass,
    formats,
    allowsDerivatives: allowsDerivatives(info),
    source: {
      creation: call.site,
      createInfo: origin,
      dynamicState: info.pDynamicState?.origin(0),
      list: dynamicInfo?.dynamicStateCount ? dynamicInfo.pDynamicStates?.origin(0) : undefined,
    },
  };
}

function readStatics(parts: PipelineParts, dynamic: DynamicStates): GraphicsPipeline["statics"] {
  return STATES.map((state) => {
    if (dynamic.has(state.dynamicState) || !parts[state.part]) return undefined;
    // With a dynamic count, the pointer beside it is ignored and may be garbage.
    const ignored = (dynamic as ReadonlySet<string>).has(`${state.dynamicState}_WITH_COUNT`);
    const value = ignored ? undefined : state.fromPipeline(parts as Required<PipelineParts>);
    return { value, text: value === undefined ? undefined : state.show(value) };
  });
}

function checkMultisampling(
  call: Call,
  view: Vk.VkPipelineMultisampleStateCreateInfo,
  attachments: Attachments,
  dynamic: DynamicStates,
  { fragment, hasFragmentStage }: GraphicsStages,
): void {
  const { rasterizationSamples: samples } = view;
  const isStatic = attachments.renderPass && samples && !dynamic.has(STATE.rasterizationSamples.dynamicState);
  if (isStatic && attachments.samples && samples !== attachments.samples)
    call.report(
      "VkGraphicsPipelineCreateInfo-multisampledRenderToSingleSampled-06853",
      `\`rasterizationSamples\` is ${samples}, and the subpass's attachments have ${count(attachments.samples, "sample")}.`,
      `Use \`VK_SAMPLE_COUNT_${attachments.samples}_BIT\`.`,
    );
  if (isStatic && !attachments.samples && !(samples & LIMITS.framebufferNoAttachmentsSampleCounts))
    call.report(
      "VkGraphicsPipelineCreateInfo-subpass-00758",
      `\`rasterizationSamples\` is ${samples}, which this device does not have.`,
      "Use `VK_SAMPLE_COUNT_1_BIT` or `VK_SAMPLE_COUNT_4_BIT`.",
    );
  const { colors, depth, stencil, renderPass } = attachments;
  const shadesSamples = view.sampleShadingEnable && !dynamic.has(STATE.rasterizationSamples.dynamicState);
  if (
    shadesSamples &&
    !renderPass &&
    [...colors, depth, stencil].some(Boolean) &&
    !(samples & LIMITS.framebufferColorSampleCounts)
  )
    call.warn(
      "VkGraphicsPipelineCreateInfo-renderPass-08744",
      `The pipeline shades each of ${samples} samples, and no image here can have that many.`,
      "Use `VK_SAMPLE_COUNT_1_BIT` or `VK_SAMPLE_COUNT_4_BIT`.",
    );
  const coversByAlpha = view.alphaToCoverageEnable && !dynamic.has(STATE.alphaToCoverageEnable.dynamicState);
  if (coversByAlpha && (fragment ? !writesAlpha(fragment) : !hasFragmentStage))
    call.report(
      "VkGraphicsPipelineCreateInfo-alphaToCoverageEnable-08891",
      "Alpha-to-coverage is on, and there is no fragment shader that gives an alpha at location 0.",
      "Give the pipeline a fragment shader that puts out four components there, or switch it off.",
    );
}

function checkShaders(
  call: Call,
  { vertex, fragment }: GraphicsStages,
  parts: PipelineParts,
  attachments: Attachments,
): void {
  if (vertex && fragment) checkVaryings(call, vertex, fragment);
  if (fragment) checkInputAttachments(call, fragment, attachments);
  const drawsPoints = parts.assembly?.topology === enumValue("VK_PRIMITIVE_TOPOLOGY_POINT_LIST");
  if (
    drawsPoints &&
    vertex &&
    !vertex.builtInOutputs.includes("PointSize") &&
    !call.device.features.has("maintenance5")
  )
    call.report(
      "VkGraphicsPipelineCreateInfo-topology-08773",
      "The topology is `VK_PRIMITIVE_TOPOLOGY_POINT_LIST`, and the vertex shader does not write `gl_PointSize`.",
      "Add `gl_PointSize = 1.0;` to the vertex shader's `main`, or use a topology of lines or triangles.",
    );
}

function checkBlend(
  call: Call,
  info: Vk.VkGraphicsPipelineCreateInfo,
  blend: Vk.VkPipelineColorBlendStateCreateInfo,
  formats: Attachments,
  dynamic: DynamicStates,
): void {
  const allDynamic = [STATE.blendEnable, STATE.blendEquation, STATE.colorWriteMask].every((state) =>
    dynamic.has(state.dynamicState),
  );
  checkBlendState(call, blend, allDynamic);
  const blended = dynamic.has(STATE.blendEnable.dynamicState)
    ? []
    : elements(blend.pAttachments, blend.attachmentCount);
  const unblendable = formats.colors.find(
    (format, index) =>
      format && blended[index]?.blendEnable && !hasFeature(format, "optimal", "COLOR_ATTACHMENT_BLEND"),
  );
  if (unblendable)
    call.report(
      `VkGraphicsPipelineCreateInfo-renderPass-${info.renderPass ? "06041" : "06062"}`,
      `Blending is on for ${spellFormat(unblendable)}, which cannot be blended.`,
      "Set `blendEnable` to `VK_FALSE` for that attachment.",
    );
  if (!dynamic.has(STATE.colorWriteMask.dynamicState)) checkSharedExponentMask(call, blend, formats.colors);
  if (allDynamic || blend.attachmentCount === formats.colors.length) return;
  const has = count(formats.colors.length, "color attachment");
  const isBlend = `The color blend state's \`attachmentCount\` is ${blend.attachmentCount}`;
  const oneEach = "Give one `VkPipelineColorBlendAttachmentState` for each color attachment.";
  if (info.renderPass)
    call.report("VkGraphicsPipelineCreateInfo-renderPass-07609", `${isBlend}, and the subpass has ${has}.`, oneEach);
  else
    call.report(
      "VkGraphicsPipelineCreateInfo-renderPass-06055",
      `${isBlend}, and the pipeline declares ${has}.`,
      formats === NO_ATTACHMENTS
        ? "Set `renderPass`, or chain a `VkPipelineRenderingCreateInfo` with the formats."
        : oneEach,
    );
}
