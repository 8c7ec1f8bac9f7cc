// The rules of one subpass and its attachment references.

import { spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { capitalized, code, count } from "../core/words";
import { LIMITS } from "../device/limits";
import { hasFeature } from "../images/formatFeatures";
import { hasDepth, hasStencil, spellFormat } from "../images/formats";
import { spellLayout } from "../sync/layouts";
import { NOT_FOR_STENCIL, usualLayout } from "./attachmentDescriptions";
import { checkDepthResolve } from "./depthResolve";
import { isLayout, LAYOUTS } from "./pass";
import { type AttachmentDescription, type InputReference, type Role, type Subpass, UNUSED, usesOf } from "./renderPass";
import { REFERENCE_RULES, RENDER_PASS_RULES, SUBPASS_RULES } from "./subpasses.wording";
import type { RuleOf } from "./twins";

type Rule = RuleOf<typeof SUBPASS_RULES>;

const DEPTH_OR_SHADER = ["DEPTH_STENCIL_ATTACHMENT_OPTIMAL", "SHADER_READ_ONLY_OPTIMAL"];

const FORBIDDEN: Record<Role, [string[], Rule][]> = {
  input: [
    [["COLOR_ATTACHMENT_OPTIMAL", "DEPTH_STENCIL_ATTACHMENT_OPTIMAL"], "attachment-06912"],
    [["DEPTH_ATTACHMENT_OPTIMAL", "STENCIL_ATTACHMENT_OPTIMAL"], "attachment-06918"],
    [["ATTACHMENT_OPTIMAL"], "attachment-06921"],
  ],
  color: [
    [DEPTH_OR_SHADER, "attachment-06913"],
    [LAYOUTS.mixed, "attachment-06916"],
    [LAYOUTS.separate, "attachment-06919"],
    [["READ_ONLY_OPTIMAL"], "attachment-06922"],
  ],
  resolve: [
    [DEPTH_OR_SHADER, "attachment-06914"],
    [LAYOUTS.mixed, "attachment-06917"],
    [LAYOUTS.separate, "attachment-06920"],
    [["READ_ONLY_OPTIMAL"], "attachment-06923"],
  ],
  "depth/stencil": [[["COLOR_ATTACHMENT_OPTIMAL", "SHADER_READ_ONLY_OPTIMAL"], "attachment-06915"]],
  "depth/stencil resolve": [],
};

const GATED = [
  ["separateDepthStencilLayouts", LAYOUTS.separate, "separateDepthStencilLayouts-03313"],
  ["synchronization2", LAYOUTS.generic, "synchronization2-06910"],
  ["dynamicRenderingLocalRead", "RENDERING_LOCAL_READ", "dynamicRenderingLocalRead-09546"],
] as const;

const FORMAT_NEEDS: Partial<Record<Role, [features: string[], Rule]>> = {
  input: [["COLOR_ATTACHMENT", "DEPTH_STENCIL_ATTACHMENT"], "pInputAttachments-02647 pInputAttachments-02897"],
  color: [["COLOR_ATTACHMENT"], "pColorAttachments-02648 pColorAttachments-02898"],
  resolve: [["COLOR_ATTACHMENT"], "pResolveAttachments-02649 pResolveAttachments-09343"],
  "depth/stencil": [["DEPTH_STENCIL_ATTACHMENT"], "pDepthStencilAttachment-02650 pDepthStencilAttachment-02900"],
};

function checkLayout(
  call: Call,
  role: Role,
  { layout, stencilLayout }: InputReference,
  format: number,
  subject: string,
): void {
  const is = `${subject} has the layout ${spellLayout(layout)}`;
  const use = `Use ${role === "input" ? "`VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL`" : usualLayout(format)}`;
  if (isLayout(layout, LAYOUTS.undefined, "PRESENT_SRC_KHR"))
    REFERENCE_RULES.report(
      call,
      "layout-03077",
      `${is}.`,
      `${use}. The reference names the layout during the subpass, not before or after it.`,
    );
  for (const [feature, layouts, rule] of GATED)
    if (isLayout(layout, layouts) && !call.device.features.has(feature))
      REFERENCE_RULES.report(
        call,
        rule,
        `${is}, which needs the ${code(feature)} feature.`,
        call.enabling(feature, use).fix,
      );
  for (const [layouts, rule] of FORBIDDEN[role])
    if (isLayout(layout, layouts)) SUBPASS_RULES.report(call, rule, `${is}.`, `${use}.`);
  if (stencilLayout !== undefined && isLayout(stencilLayout, NOT_FOR_STENCIL, LAYOUTS.undefined, "PRESENT_SRC_KHR"))
    call.report(
      "VkAttachmentReferenceStencilLayout-stencilLayout-03318",
      `${subject} has the stencil layout ${spellLayout(stencilLayout)}.`,
      "Use `VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL`.",
    );
  if (role !== "depth/stencil") return;
  const misfit = [`${is}, and the format ${spellFormat(format)}.`, `${use}.`] as const;
  // The validation layer gives the second generation's identifiers for the first too, which has none of its own.
  const reportMisfit = (number: string) => call.error(`VUID-VkRenderPassCreateInfo2-attachment-${number}`, ...misfit);
  if (isLayout(layout, LAYOUTS.stencil) && stencilLayout !== undefined)
    SUBPASS_RULES.report(call, "- attachment-06251", ...misfit);
  if (isLayout(layout, LAYOUTS.stencil) && hasDepth(format)) reportMisfit("06245");
  if (isLayout(layout, LAYOUTS.depth) && hasStencil(format) && !hasDepth(format)) reportMisfit("06246");
  else if (isLayout(layout, LAYOUTS.depth) && hasStencil(format) && stencilLayout === undefined) reportMisfit("06244");
}

function checkAspects(call: Call, aspectMask: number, format: number, subject: string): void {
  const has = (hasDepth(format) ? 2 : 0) | (hasStencil(format) ? 4 : 0) || 1;
  const complaint = [
    `${subject} has the \`aspectMask\` ${code(spellValue("VkImageAspectFlags", aspectMask))}, and the format ${spellFormat(format)}.`,
    `Use ${code(spellValue("VkImageAspectFlags", has & -has))}.`,
  ] as const;
  if (!aspectMask) SUBPASS_RULES.report(call, "- attachment-02800", ...complaint);
  else if (aspectMask & 8) SUBPASS_RULES.report(call, "- attachment-02801", ...complaint);
  if (!aspectMask || aspectMask & ~has) RENDER_PASS_RULES.report(call, "pNext-01963 attachment-02525", ...complaint);
}

function checkUses(call: Call, subpass: Subpass, attachments: AttachmentDescription[], name: string): void {
  const uses = usesOf(subpass);
  for (const { role, index, reference } of uses) {
    const subject = `In ${name}, ${role.startsWith("depth") ? `the ${role} attachment` : `${role} attachment ${index}`}`;
    const format = attachments[reference.attachment]?.format;
    if (format === undefined) {
      RENDER_PASS_RULES.report(
        call,
        role === "depth/stencil resolve" ? "- pSubpasses-06473" : "attachment-00834 attachment-03051",
        `${subject} is attachment ${reference.attachment}, and the render pass has ${count(attachments.length, "attachment")}.`,
        "Describe it in `pAttachments` and count it in `attachmentCount`. The numbers start at 0.",
      );
      continue;
    }
    checkLayout(call, role, reference, format, subject);
    if (reference.aspectMask !== undefined) checkAspects(call, reference.aspectMask, format, subject);
    const [features, rule] = FORMAT_NEEDS[role] ?? [];
    if (format && rule && !features?.some((feature) => hasFeature(format, "optimal", feature)))
      SUBPASS_RULES.report(
        call,
        rule,
        `${subject} is attachment ${reference.attachment}, whose format ${spellFormat(format)} the device cannot use for that.`,
        "Check that the reference names the right attachment, and that `vkGetPhysicalDeviceFormatProperties` allows its format.",
      );
    const first = uses.find((other) => other.reference.attachment === reference.attachment);
    const twice = `${capitalized(name)} uses attachment ${reference.attachment} both as its ${first?.role} and as its ${role} attachment`;
    if (first?.role === "color" && role === "depth/stencil")
      SUBPASS_RULES.report(
        call,
        "pDepthStencilAttachment-04438 pDepthStencilAttachment-04440",
        `${twice}.`,
        "Give each its own attachment number.",
      );
    if (first && first.reference.layout !== reference.layout)
      SUBPASS_RULES.report(
        call,
        "layout-02519 layout-02528",
        `${twice}, in ${spellLayout(first.reference.layout)} and in ${spellLayout(reference.layout)}.`,
        "Give each its own attachment number, or use `VK_IMAGE_LAYOUT_GENERAL` for both.",
      );
  }
  for (const kept of subpass.preserved) {
    const preserves = `${capitalized(name)} preserves attachment ${kept}`;
    const takeOut = "Take it out of `pPreserveAttachments`.";
    if (kept === UNUSED)
      SUBPASS_RULES.report(
        call,
        "attachment-00853 attachment-03073",
        `${capitalized(name)} preserves \`VK_ATTACHMENT_UNUSED\`.`,
        takeOut,
      );
    else if (kept >= attachments.length)
      RENDER_PASS_RULES.report(call, "attachment-00834 attachment-03051", `${preserves}, which is not there.`, takeOut);
    else if (uses.some(({ reference }) => reference.attachment === kept))
      SUBPASS_RULES.report(
        call,
        "pPreserveAttachments-00854 pPreserveAttachments-03074",
        `${preserves}, and uses it too.`,
        takeOut,
      );
  }
}

function checkSamples(call: Call, subpass: Subpass, attachments: AttachmentDescription[], name: string): void {
  const report = (rule: Rule, message: string, fix: string) =>
    SUBPASS_RULES.report(call, rule, `In ${name}, ${message}.`, fix);
  const described = (reference?: InputReference) => reference && attachments[reference.attachment];
  for (const reference of [...subpass.colors, subpass.depthStencil]) {
    const samples = described(reference)?.samples;
    if (samples && subpass.samples && samples !== subpass.samples)
      report(
        reference === subpass.depthStencil
          ? "pDepthStencilAttachment-01418 multisampledRenderToSingleSampled-06872"
          : "pColorAttachments-09430 multisampledRenderToSingleSampled-06872",
        `attachment ${reference?.attachment} has ${count(samples, "sample")}, and the first color attachment has ${subpass.samples}`,
        "Give all of them the same `samples`, and their images too.",
      );
  }
  for (const [index, reference] of subpass.resolves.entries()) {
    const [from, to] = [described(subpass.colors[index]), described(reference)];
    if (!to) continue;
    const resolves = `color attachment ${index} is resolved into attachment ${reference?.attachment}`;
    const noResolve = "Leave `pResolveAttachments` null, or make that element `VK_ATTACHMENT_UNUSED`.";
    if (!subpass.colors[index])
      report("pResolveAttachments-00847 externalFormatResolve-09335", `${resolves}, but is unused`, noResolve);
    if (from?.samples === 1)
      report(
        "pResolveAttachments-00848 externalFormatResolve-09338",
        `${resolves}, but has only one sample`,
        noResolve,
      );
    if (to.samples > 1)
      report(
        "pResolveAttachments-00849 pResolveAttachments-03067",
        `${resolves}, which has ${to.samples} samples`,
        "Resolve into an attachment with `VK_SAMPLE_COUNT_1_BIT`.",
      );
    if (from && from.format !== to.format)
      report(
        "pResolveAttachments-00850 externalFormatResolve-09339",
        `${resolves}, from ${spellFormat(from.format)} to ${spellFormat(to.format)}`,
        "Give both the same format.",
      );
  }
}

export function checkSubpass(call: Call, subpass: Subpass, attachments: AttachmentDescription[], index: number): void {
  const name = `subpass ${index}`;
  const report = (rule: Rule, fault: string, fix: string) =>
    SUBPASS_RULES.report(call, rule, `Subpass ${index} ${fault}.`, fix);
  const { colors, inputs, viewMask, bindPoint } = subpass;
  if (bindPoint)
    report(
      "pipelineBindPoint-04952 pipelineBindPoint-04953",
      `is for ${code(spellValue("VkPipelineBindPoint", bindPoint))}`,
      "Use `VK_PIPELINE_BIND_POINT_GRAPHICS`.",
    );
  if (colors.length > LIMITS.maxColorAttachments)
    report(
      "colorAttachmentCount-00845",
      `has ${colors.length} color attachments`,
      `This device allows at most ${LIMITS.maxColorAttachments}.`,
    );
  if (inputs.length > LIMITS.maxPerStageDescriptorInputAttachments)
    report(
      "inputAttachmentCount-12293",
      `has ${inputs.length} input attachments`,
      `This device allows at most ${LIMITS.maxPerStageDescriptorInputAttachments}.`,
    );
  if (viewMask && call.device.features.has("multiview")) call.notModelled("Multiview");
  if (viewMask)
    report(
      "- multiview-06558",
      `has the \`viewMask\` ${viewMask}, and the \`multiview\` feature is not enabled`,
      "Use 0.",
    );
  checkUses(call, subpass, attachments, name);
  checkSamples(call, subpass, attachments, name);
  checkDepthResolve(call, subpass, attachments, name);
}
