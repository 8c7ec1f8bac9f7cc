// vkCreateGraphicsPipelines.
import type { Origin } from "../../language/library";
import type { VkPrimitiveTopology } from "../../registry/generated/enums";
import type * as Vk from "../../registry/generated/views";
import { enumName } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { arrayFault } from "../core/parameters";
import { elements, store, target } from "../core/pointers";
import { enumFault } from "../core/values";
import { count } from "../core/words";
import { LIMITS } from "../device/device";
import { isInteger, spellFormat } from "../images/formats";
import { readFormats } from "../passes/declaredFormats";
import { type AttachmentFormats, GIVEN_RENDER_PASS_FORMATS } from "../passes/pass";
import type { PipelineParts } from "../state/row";
import { STATE, STATES } from "../state/table";
import { checkVertexInput, shaderInputFaults, type VertexInput } from "../state/vertexInput";
import { checkBlendState, checkSharedExponentMask } from "./blendRules";
import { readDynamicStates } from "./dynamicStates";
import { ALLOW_DERIVATIVES, checkFlags } from "./flagRules";
import { canRasterize, readParts } from "./parts";
import type { Pipeline } from "./pipeline";
import { checkLayout, checkStages } from "./stageRules";
import {
  checkAssembly,
  checkDepthBounds,
  checkStaticRasterization,
  checkViewportDynamics,
  checkViewportState,
  type DynamicStates,
  warnOfUnusedTessellation,
} from "./stateRules";

const NO_ATTACHMENTS: AttachmentFormats = { colors: [], depth: 0, stencil: 0 };

const SHADER_INPUT_RULES = {
  missing: "VkGraphicsPipelineCreateInfo-Input-07904",
  integer: "VkGraphicsPipelineCreateInfo-Input-08733",
  wide: "VkGraphicsPipelineCreateInfo-pVertexInputState-08929",
} as const;

export function vkCreateGraphicsPipelines(call: Call, values: Vk.Arguments["vkCreateGraphicsPipelines"]): void {
  const infos = elements(values.pCreateInfos, values.createInfoCount);
  infos.forEach((info, index) => {
    checkFlags(call, infos, index);
    const pipeline = call.model.create(
      call,
      "VkPipeline",
      readPipeline(call, info, values.pCreateInfos?.origin(index)),
    );
    pipeline.broken ||= !pipeline.layout;
    store(values.pPipelines, index, pipeline.handle);
  });
}

function readPipeline(call: Call, info: Vk.VkGraphicsPipelineCreateInfo, origin: Origin | undefined): Pipeline {
  const dynamicInfo = target(info.pDynamicState);
  const dynamic = readDynamicStates(call, dynamicInfo);
  const rasterizes = canRasterize(info, dynamic);
  const formats = readAttachments(call, info, rasterizes);
  const parts = readParts(call, info, dynamic, formats);
  const shading = checkStages(call, info, rasterizes);
  const layout = checkLayout(call, info.layout);
  const statics = readStatics(parts, dynamic);

  const vertexInput = statics[STATE.vertexInput.index]?.value as VertexInput | undefined;
  if (vertexInput) {
    checkVertexInput(call, vertexInput, "pipeline");
    for (const { kind, message, fix } of shaderInputFaults(call, vertexInput))
      call.report(SHADER_INPUT_RULES[kind], message, fix);
  }
  if (info.pTessellationState) warnOfUnusedTessellation(call);
  checkViewportDynamics(call, dynamic);
  if (parts.assembly) checkAssembly(call, parts.assembly, dynamic);
  if (parts.viewport) checkViewportState(call, parts.viewport, dynamic);
  if (parts.raster) checkStaticRasterization(call, parts.raster, dynamic);
  if (parts.depthStencil) checkDepthBounds(call, parts.depthStencil, dynamic);
  if (parts.multisample) checkCoverage(call, info, parts.multisample, shading !== "none");
  const blend = parts.blend ?? (rasterizes && !info.renderPass ? target(info.pColorBlendState) : undefined);
  if (blend) checkBlend(call, info, blend, formats, dynamic);

  return {
    line: call.line,
    dynamic,
    statics,
    topology:
      parts.assembly && (enumName("VkPrimitiveTopology", parts.assembly.topology) as VkPrimitiveTopology | undefined),
    provokingVertexMode:
      parts.raster && (STATE.provokingVertexMode.fromPipeline(parts as Required<PipelineParts>) as string),
    shading,
    layout,
    forRenderPass: info.renderPass !== 0,
    formats,
    allowsDerivatives: (info.flags & ALLOW_DERIVATIVES) !== 0,
    source: {
      creation: call.site,
      createInfo: origin,
      dynamicState: info.pDynamicState?.origin(0),
      list: dynamicInfo?.dynamicStateCount ? dynamicInfo.pDynamicStates?.origin(0) : undefined,
    },
  };
}

function readStatics(parts: PipelineParts, dynamic: DynamicStates): Pipeline["statics"] {
  return STATES.map((state) => {
    if (dynamic.has(state.dynamicState) || !parts[state.part]) return undefined;
    // With a dynamic count, the pointer beside it is ignored and may be garbage.
    const ignored = (dynamic as ReadonlySet<string>).has(`${state.dynamicState}_WITH_COUNT`);
    const value = ignored ? undefined : state.fromPipeline(parts as Required<PipelineParts>);
    return { value, text: value === undefined ? undefined : state.show(value) };
  });
}

function readAttachments(call: Call, info: Vk.VkGraphicsPipelineCreateInfo, rasterizes: boolean): AttachmentFormats {
  const rendering = findChained<Vk.VkPipelineRenderingCreateInfo>(info, "VkPipelineRenderingCreateInfo");
  if (info.renderPass) {
    const fault = call.model.objects.fault("VkRenderPass", info.renderPass);
    if (fault)
      call.report(
        "VkGraphicsPipelineCreateInfo-renderPass-06603",
        `\`renderPass\` ${fault}.`,
        "Use `renderPass`, or `VK_NULL_HANDLE` for dynamic rendering.",
      );
    if (info.subpass)
      call.report(
        "VkGraphicsPipelineCreateInfo-renderPass-06046",
        `\`subpass\` is ${info.subpass}, and the render pass has one subpass.`,
        "Use 0.",
      );
    if (rendering)
      call.report(
        "VkGraphicsPipelineCreateInfo-pNext-12427",
        "The pipeline names a render pass and chains a `VkPipelineRenderingCreateInfo` too.",
        "Keep the chained struct for `vkCmdBeginRendering`, or the render pass for `vkCmdBeginRenderPass`.",
      );
    return GIVEN_RENDER_PASS_FORMATS;
  }
  if (!rendering) return NO_ATTACHMENTS;
  const amount = rendering.colorAttachmentCount;
  if (amount > LIMITS.maxColorAttachments)
    call.report(
      "VkPipelineRenderingCreateInfo-colorAttachmentCount-09533",
      `\`colorAttachmentCount\` is ${amount}.`,
      `This device allows at most ${LIMITS.maxColorAttachments}.`,
    );
  const fault = amount && rasterizes ? arrayFault(rendering.pColorAttachmentFormats, amount) : undefined;
  if (fault)
    call.report(
      "VkGraphicsPipelineCreateInfo-renderPass-06579",
      `\`pColorAttachmentFormats\` ${fault}.`,
      "Point it at `colorFormat`.",
    );
  const formats = readFormats(
    call,
    rendering,
    {
      multiview: "VkGraphicsPipelineCreateInfo-multiview-06577",
      color: "VkGraphicsPipelineCreateInfo-renderPass-06582",
      depthUsable: "VkGraphicsPipelineCreateInfo-renderPass-06585",
      stencilUsable: "VkGraphicsPipelineCreateInfo-renderPass-06586",
      depthAspect: "VkGraphicsPipelineCreateInfo-renderPass-06587",
      stencilAspect: "VkGraphicsPipelineCreateInfo-renderPass-06588",
      same: "VkGraphicsPipelineCreateInfo-renderPass-06589",
    },
    rasterizes,
  );
  const named = [
    ...formats.colors.map((format) => ["06580", "A color format", format] as const),
    ["06583", "`depthAttachmentFormat`", formats.depth] as const,
    ["06584", "`stencilAttachmentFormat`", formats.stencil] as const,
  ];
  for (const [rule, subject, format] of rasterizes ? named : []) {
    const unknown = enumFault(call.device, "VkFormat", format);
    if (unknown)
      call.report(
        `VkGraphicsPipelineCreateInfo-renderPass-${rule}`,
        `${subject} ${unknown}.`,
        "Use `colorFormat` and `depthFormat`.",
      );
  }
  return formats.colors.length < amount ? { ...formats, colors: GIVEN_RENDER_PASS_FORMATS.colors } : formats;
}

function checkCoverage(
  call: Call,
  info: Vk.VkGraphicsPipelineCreateInfo,
  view: Vk.VkPipelineMultisampleStateCreateInfo,
  hasFragmentShader: boolean,
): void {
  if (info.renderPass && view.rasterizationSamples > 1)
    call.report(
      "VkGraphicsPipelineCreateInfo-multisampledRenderToSingleSampled-06853",
      `\`rasterizationSamples\` is ${view.rasterizationSamples}, and the render pass's attachments have one sample.`,
      "Use `VK_SAMPLE_COUNT_1_BIT`.",
    );
  if (view.alphaToCoverageEnable && !hasFragmentShader)
    call.report(
      "VkGraphicsPipelineCreateInfo-alphaToCoverageEnable-08891",
      "Alpha-to-coverage is on, and there is no fragment shader to give an alpha.",
      "Add a fragment stage, or switch it off.",
    );
}

function checkBlend(
  call: Call,
  info: Vk.VkGraphicsPipelineCreateInfo,
  blend: Vk.VkPipelineColorBlendStateCreateInfo,
  formats: AttachmentFormats,
  dynamic: DynamicStates,
): void {
  const allDynamic = [STATE.blendEnable, STATE.blendEquation, STATE.colorWriteMask].every((state) =>
    dynamic.has(state.dynamicState),
  );
  checkBlendState(call, blend, allDynamic);
  const blended = dynamic.has(STATE.blendEnable.dynamicState)
    ? []
    : elements(blend.pAttachments, blend.attachmentCount);
  const unblendable = formats.colors.find((format, index) => isInteger(format) && blended[index]?.blendEnable);
  if (unblendable)
    call.report(
      "VkGraphicsPipelineCreateInfo-renderPass-06062",
      `Blending is on for ${spellFormat(unblendable)}, and integers cannot be blended.`,
      "Switch it off, or use `colorFormat`.",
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
