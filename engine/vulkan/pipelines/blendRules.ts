import type * as Vk from "../../registry/generated/views";
import { enumName, enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import type { Place } from "../core/parameters";
import { elements } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import { code } from "../core/words";
import { spellFormat } from "../images/formats";

const FACTORS = ["srcColorBlendFactor", "dstColorBlendFactor", "srcAlphaBlendFactor", "dstAlphaBlendFactor"] as const;

function checkFactors(call: Call, view: Vk.VkColorBlendEquationEXT, place: Place, rules: ExplicitRule[]): void {
  FACTORS.forEach((member, index) => {
    const factor = enumName("VkBlendFactor", view[member]);
    if (factor?.includes("SRC1"))
      call.requireFeature(
        "dualSrcBlend",
        rules[index],
        `${place.member(member)} is ${code(factor)}`,
        "Use a factor without `SRC1`",
      );
  });
}

export function checkBlendAttachment(call: Call, view: Vk.VkPipelineColorBlendAttachmentState, place: Place): void {
  checkFactors(call, view, place, [
    "VkPipelineColorBlendAttachmentState-srcColorBlendFactor-00608",
    "VkPipelineColorBlendAttachmentState-dstColorBlendFactor-00609",
    "VkPipelineColorBlendAttachmentState-srcAlphaBlendFactor-00610",
    "VkPipelineColorBlendAttachmentState-dstAlphaBlendFactor-00611",
  ]);
}

export function checkBlendEquation(call: Call, view: Vk.VkColorBlendEquationEXT, place: Place): void {
  checkFactors(call, view, place, [
    "VkColorBlendEquationEXT-dualSrcBlend-07357",
    "VkColorBlendEquationEXT-dualSrcBlend-07358",
    "VkColorBlendEquationEXT-dualSrcBlend-07359",
    "VkColorBlendEquationEXT-dualSrcBlend-07360",
  ]);
  for (const member of ["colorBlendOp", "alphaBlendOp"] as const) {
    const operation = spellValue("VkBlendOp", view[member]);
    if (operation.endsWith("_EXT"))
      call.report(
        "VkColorBlendEquationEXT-colorBlendOp-07361",
        `${place.member(member)} is ${code(operation)}, an advanced blend operation.`,
        "Use add, subtract, reverse subtract, min or max.",
      );
  }
}

const SHARED_EXPONENT = enumValue("VK_FORMAT_E5B9G9R9_UFLOAT_PACK32");
const ALL_CHANNELS = 0xf;

export function checkSharedExponentMask(
  call: Call,
  blend: Vk.VkPipelineColorBlendStateCreateInfo,
  formats: number[],
): void {
  for (const [index, { colorWriteMask }] of elements(blend.pAttachments, blend.attachmentCount).entries())
    if (formats[index] === SHARED_EXPONENT && colorWriteMask && colorWriteMask !== ALL_CHANNELS)
      call.report(
        "VkGraphicsPipelineCreateInfo-None-09043",
        `The write mask is ${code(spellValue("VkColorComponentFlags", colorWriteMask))}, and the channels of ${spellFormat(SHARED_EXPONENT)} share one exponent.`,
        "Name all four channels, or none.",
      );
}

const ATTACHMENT_MEMBERS = [...FACTORS, "blendEnable", "colorBlendOp", "alphaBlendOp", "colorWriteMask"] as const;

export function checkBlendState(call: Call, blend: Vk.VkPipelineColorBlendStateCreateInfo, allDynamic: boolean): void {
  if (blend.logicOpEnable) {
    call.requireFeature(
      "logicOp",
      "VkPipelineColorBlendStateCreateInfo-logicOpEnable-00606",
      "`logicOpEnable` is `VK_TRUE`",
      "Set it to `VK_FALSE`",
    );
    if (!enumName("VkLogicOp", blend.logicOp))
      call.report(
        "VkPipelineColorBlendStateCreateInfo-logicOpEnable-00607",
        `\`logicOp\` is ${blend.logicOp}, which is no value of \`VkLogicOp\`.`,
        "Set `logicOpEnable` to `VK_FALSE`.",
      );
  }
  if (allDynamic) return;
  if (blend.attachmentCount && !blend.pAttachments)
    call.report(
      "VkPipelineColorBlendStateCreateInfo-pAttachments-07353",
      `\`attachmentCount\` is ${blend.attachmentCount}, and \`pAttachments\` is null.`,
      "Point it at a `VkPipelineColorBlendAttachmentState` for each color attachment.",
    );
  const [first, ...others] = elements(blend.pAttachments, blend.attachmentCount);
  const differing = ATTACHMENT_MEMBERS.find((member) => others.some((other) => other[member] !== first[member]));
  if (differing)
    call.requireFeature(
      "independentBlend",
      "VkPipelineColorBlendStateCreateInfo-pAttachments-00605",
      `The blend attachments differ in ${code(differing)}`,
      "Make them identical",
    );
}
