// The attachments that a pipeline is made for: those of a subpass, or those declared for dynamic rendering.
import type * as Vk from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Shader } from "../../shaders/reflection";
import { type Call, ifGiven } from "../core/call";
import { findChained } from "../core/chain";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { arrayFault } from "../core/parameters";
import { enumFault } from "../core/values";
import { code, count } from "../core/words";
import { usesDescriptor } from "../descriptors/describe";
import { LIMITS } from "../device/device";
import { hasDepth, hasStencil } from "../images/formats";
import { readFormats } from "../passes/declaredFormats";
import type { AttachmentFormats } from "../passes/pass";

export interface Attachments extends AttachmentFormats {
  renderPass?: Live<"VkRenderPass">;
  /** Those of a subpass. */
  samples?: number;
  inputs?: number[];
  /** Where the render pass has named them. */
  inputAspects?: (number | undefined)[];
  /** Nothing can be said of them, because of an error. */
  unknown?: boolean;
}

export const NO_ATTACHMENTS: Attachments = { colors: [], depth: 0, stencil: 0 };
const UNKNOWN: Attachments = { ...NO_ATTACHMENTS, unknown: true };

function readSubpass(call: Call, info: Vk.VkGraphicsPipelineCreateInfo): Attachments {
  const renderPass = call.find("VkRenderPass", info.renderPass);
  if (!renderPass)
    call.report(
      "VkGraphicsPipelineCreateInfo-renderPass-06603",
      `\`renderPass\` ${call.model.objects.fault("VkRenderPass", info.renderPass)}.`,
      `Use ${call.device.isGiven ? "`renderPass`" : "a render pass that exists"}, or \`VK_NULL_HANDLE\` for dynamic rendering.`,
    );
  if (!renderPass || renderPass.broken) return UNKNOWN;
  const subpass = renderPass.subpasses[info.subpass];
  if (subpass) {
    const inputAspects = subpass.inputs.map((input) => input?.aspectMask);
    return { ...subpass.formats, samples: subpass.samples, inputs: subpass.inputFormats, inputAspects, renderPass };
  }
  call.report(
    "VkGraphicsPipelineCreateInfo-renderPass-06046",
    `\`subpass\` is ${info.subpass}, and ${nameOf(renderPass)} has ${count(renderPass.subpasses.length, "subpass", "subpasses")}.`,
    "Give the index of the subpass that the pipeline draws in; the first is 0.",
  );
  return UNKNOWN;
}

function readDeclared(call: Call, rendering: Vk.VkPipelineRenderingCreateInfo, rasterizes: boolean): Attachments {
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
      `Point it at the format of each color attachment${ifGiven(call, ": `colorFormat`")}.`,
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
        `Use the formats of the images that you draw into${ifGiven(call, ": `colorFormat` and `depthFormat`")}.`,
      );
  }
  return formats.colors.length < amount ? { ...formats, unknown: true } : formats;
}

export function readAttachments(call: Call, info: Vk.VkGraphicsPipelineCreateInfo, rasterizes: boolean): Attachments {
  const rendering = findChained<Vk.VkPipelineRenderingCreateInfo>(info, "VkPipelineRenderingCreateInfo");
  if (info.renderPass && rendering)
    call.report(
      "VkGraphicsPipelineCreateInfo-pNext-12427",
      "The pipeline names a render pass and chains a `VkPipelineRenderingCreateInfo` too.",
      "Keep the chained struct for `vkCmdBeginRendering`, or the render pass for `vkCmdBeginRenderPass`.",
    );
  if (info.renderPass) return readSubpass(call, info);
  call.requireFeature(
    "dynamicRendering",
    "VkGraphicsPipelineCreateInfo-dynamicRendering-06576",
    "`renderPass` is `VK_NULL_HANDLE`, so the pipeline is for dynamic rendering",
    "Create a render pass first, and set `renderPass` to it",
  );
  if (rendering) return readDeclared(call, rendering, rasterizes);
  return call.device.features.has("dynamicRendering") ? NO_ATTACHMENTS : UNKNOWN;
}

export function checkInputAttachments(
  call: Call,
  fragment: Shader,
  { renderPass, inputs = [], inputAspects = [], unknown }: Attachments,
): void {
  for (const descriptor of fragment.descriptors.filter(
    ({ kind, used }) => kind === "inputAttachment" && used && !unknown,
  )) {
    const first = descriptor.inputAttachmentIndex ?? 0;
    const missing = (descriptor.elements ?? [0]).map((element) => first + element).find((index) => !inputs[index]);
    if (!renderPass)
      call.requireFeature(
        "dynamicRenderingLocalRead",
        "VkGraphicsPipelineCreateInfo-renderPass-06061",
        `${usesDescriptor(fragment, descriptor)} as an input attachment in dynamic rendering`,
        "Use a render pass, or sample the image in a later rendering",
      );
    else if (missing !== undefined)
      call.report(
        "VkGraphicsPipelineCreateInfo-renderPass-06038",
        `${usesDescriptor(fragment, descriptor)} as input attachment ${missing}, and the subpass has ${missing < inputs.length ? "`VK_ATTACHMENT_UNUSED` there" : count(inputs.length, "input attachment")}.`,
        "`input_attachment_index` is the place in the subpass's `pInputAttachments`: check it, that array, and the pipeline's `subpass`.",
      );
    else if (hasDepth(inputs[first]) && hasStencil(inputs[first])) {
      const aspect = descriptor.image?.texel === "float" ? "DEPTH" : "STENCIL";
      const bit = `VK_IMAGE_ASPECT_${aspect}_BIT`;
      if (!((inputAspects[first] ?? -1) & enumValue(bit)))
        call.warn(
          "VkGraphicsPipelineCreateInfo-pStages-01565",
          `${usesDescriptor(fragment, descriptor)} to read ${aspect.toLowerCase()}, an aspect that ${nameOf(renderPass)} does not name for input attachment ${first}.`,
          `Add ${code(bit)} to that input's \`aspectMask\`.`,
        );
    }
  }
}
