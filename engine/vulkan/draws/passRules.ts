// Whether what a draw uses fits the render pass instance around it.
import { spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { capitalized, code, count } from "../core/words";
import { spellFormat } from "../images/formats";
import { incompatibility } from "../passes/compatibility";
import type { Pass } from "../passes/pass";
import type { GraphicsPipeline } from "../pipelines/pipeline";
import type { StateValues } from "../state/row";
import type { ResolvedState } from "./drawState";

const ASPECT_RULES = {
  color: {
    absent: "dynamicRenderingUnusedAttachments-08912",
    differs: "dynamicRenderingUnusedAttachments-08910",
    used: "pColorAttachments-08963",
  },
  depth: {
    absent: "dynamicRenderingUnusedAttachments-08913",
    differs: "dynamicRenderingUnusedAttachments-08914",
    used: "pDepthAttachment-08964",
  },
  stencil: {
    absent: "dynamicRenderingUnusedAttachments-08916",
    differs: "dynamicRenderingUnusedAttachments-08917",
    used: "pStencilAttachment-08965",
  },
};

const SAMPLE_RULES = { color: "07285", depth: "07286", stencil: "07287" };

function checkSubpass(call: Call, { renderPass, subpass }: GraphicsPipeline, made: string, pass: Pass): void {
  if (!renderPass || !pass.renderPass) return;
  const difference = renderPass === pass.renderPass ? undefined : incompatibility(renderPass, pass.renderPass);
  if (difference)
    call.reportOwn(
      "renderPass-02684",
      `${made} for ${nameOf(renderPass)}, but line ${pass.line} began ${nameOf(pass.renderPass)}, and the two are not compatible: ${difference}.`,
      "Bind a pipeline that was created for this render pass.",
    );
  if (subpass !== pass.subpass)
    call.reportOwn(
      "subpass-02685",
      `${made} for subpass ${subpass}, and this draw is in subpass ${pass.subpass}.`,
      subpass > (pass.subpass ?? 0)
        ? "Call `vkCmdNextSubpass` before this draw, or create the pipeline for this subpass."
        : `Bind a pipeline that was created with \`subpass = ${pass.subpass}\`.`,
    );
}

export function checkPipelineFitsPass(
  call: Call,
  pipeline: GraphicsPipeline,
  name: string,
  pass: Pass,
  values: StateValues,
): void {
  const made = `${capitalized(name)} was created on line ${pipeline.line}`;
  if ((pipeline.renderPass !== undefined) === pass.dynamic) {
    if (pass.dynamic)
      call.reportOwn(
        "renderPass-06198",
        `${made} for a \`VkRenderPass\`, but line ${pass.line} began dynamic rendering.`,
        "Begin with `vkCmdBeginRenderPass`, or create the pipeline with a null `renderPass` and a `VkPipelineRenderingCreateInfo`.",
      );
    else
      call.reportOwn(
        "renderPass-02684",
        `${made} for dynamic rendering, but line ${pass.line} began a \`VkRenderPass\`.`,
        "Begin with `vkCmdBeginRendering`, or create the pipeline with that render pass as its `renderPass` and without a `VkPipelineRenderingCreateInfo`.",
      );
    return;
  }
  if (!pass.dynamic) {
    checkSubpass(call, pipeline, made, pass);
    return;
  }
  const declared = pipeline.formats;
  const actual = pass.formats;
  const match = (member: string, value: string | number) =>
    pipeline.source.creation.name === "pgCreatePipeline"
      ? "Attach `colorView` for color and `depthView` for depth and stencil, as `pgCreatePipeline` expects; or spell the pipeline out with other formats."
      : `Give the rendering the attachments that the pipeline declares, or create a pipeline for it whose \`VkPipelineRenderingCreateInfo\` has ${code(`${value}`)} in ${code(member)}.`;
  if (declared.colors.length !== actual.colors.length)
    call.reportOwn(
      "colorAttachmentCount-06179",
      `${made} for ${count(declared.colors.length, "color attachment")}, and the rendering on line ${pass.line} has ${actual.colors.length}.`,
      match("colorAttachmentCount", actual.colors.length),
    );
  const pairs = [
    ...actual.colors
      .slice(0, declared.colors.length)
      .map(
        (format, index) =>
          [
            "color",
            declared.colors[index],
            format,
            pipeline.shaderSet?.shaders[1] !== undefined && values.colorWriteMask[index] !== 0,
          ] as const,
      ),
    ["depth", declared.depth, actual.depth, values.depthTestEnable] as const,
    ["stencil", declared.stencil, actual.stencil, values.stencilTestEnable] as const,
  ];
  for (const [aspect, wanted, present, isUsed] of pairs) {
    if (wanted === present || (aspect !== "color" && pass.omitted?.[aspect])) continue;
    const message = `${made} for ${wanted ? `the ${aspect} format ${spellFormat(wanted)}` : `no ${aspect} attachment`}, and the rendering on line ${pass.line} has ${present ? spellFormat(present) : "none"}.`;
    const fix = match(
      aspect === "color" ? "pColorAttachmentFormats" : `${aspect}AttachmentFormat`,
      spellValue("VkFormat", present),
    );
    // A secondary knows only the format that it inherits, not whether there is an image view.
    const comparesFormats = present || (aspect !== "color" && !pass.target);
    call.reportOwn(ASPECT_RULES[aspect][comparesFormats ? "differs" : "absent"], message, fix);
    if (!wanted && isUsed) call.reportOwn(ASPECT_RULES[aspect].used, message, fix);
  }
}

export function checkSampleCount(call: Call, pass: Pass, samples: number, usesPipeline: boolean): void {
  const { colors, depth, stencil } = pass.formats;
  const present = { color: colors.some(Boolean), depth: depth !== 0, stencil: stencil !== 0 };
  const aspects = (["color", "depth", "stencil"] as const).filter((aspect) => present[aspect]);
  if (samples === pass.samples || !aspects.length) return;
  const pipelineRules = aspects.map((aspect) => `multisampledRenderToSingleSampled-${SAMPLE_RULES[aspect]}`);
  for (const rule of usesPipeline && pass.dynamic ? pipelineRules : ["None-08644"])
    call.reportOwn(
      rule,
      `The draw rasterizes with ${count(samples, "sample")}, and the attachments have ${pass.samples}.`,
      `Use \`VK_SAMPLE_COUNT_${pass.samples}_BIT\` for \`rasterizationSamples\`.`,
    );
}

export function checkReadOnlyAspects(call: Call, { readOnly, line }: Pass, { values, lines }: ResolvedState): void {
  const declares = (aspect: string, layout: string) =>
    `line ${line} gave the ${aspect} attachment the layout ${code(layout)}`;
  const writable = "or use `VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL`.";
  if (readOnly?.depth && values.depthTestEnable && values.depthWriteEnable)
    call.reportOwn(
      "None-06886",
      `Depth writes are on, from line ${lines.depthWriteEnable}, but ${declares("depth", readOnly.depth)}.`,
      `Switch depth writes off, ${writable}`,
    );
  if (!readOnly?.stencil || !values.stencilTestEnable) return;
  const { stencilWriteMask: mask, stencilOp: ops } = values;
  const writing = [ops.front, ops.back]
    .flatMap(({ failOp, passOp, depthFailOp }) => [failOp, passOp, depthFailOp])
    .find((op) => op !== "VK_STENCIL_OP_KEEP");
  if (writing && mask.front && mask.back)
    call.reportOwn(
      "None-06887",
      `A stencil operation is ${code(writing)}, from line ${lines.stencilOp}, but ${declares("stencil", readOnly.stencil)}.`,
      `Make every operation \`VK_STENCIL_OP_KEEP\`, ${writable}`,
    );
}
