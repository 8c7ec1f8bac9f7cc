// The attachment formats that a pipeline or a secondary command buffer declares for dynamic rendering.
import type { VkPipelineRenderingCreateInfo } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { elements } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import { code } from "../core/words";
import { hasDepth, hasStencil, isDepthOrStencil, isPlainColor, spellFormat } from "../images/formats";
import type { AttachmentFormats } from "./pass";

export interface FormatRules {
  multiview: ExplicitRule;
  color: ExplicitRule;
  depthUsable: ExplicitRule;
  stencilUsable: ExplicitRule;
  depthAspect: ExplicitRule;
  stencilAspect: ExplicitRule;
  same: ExplicitRule;
}

export function readFormats(
  call: Call,
  view: VkPipelineRenderingCreateInfo,
  rules: FormatRules,
  rasterizes = true,
): AttachmentFormats {
  const colors = elements(view.pColorAttachmentFormats, view.colorAttachmentCount);
  const { depthAttachmentFormat: depth, stencilAttachmentFormat: stencil } = view;
  if (view.viewMask) call.requireFeature("multiview", rules.multiview, `\`viewMask\` is ${view.viewMask}`, "Use 0");
  if (!rasterizes) return { colors, depth, stencil };
  const depthFormat = call.device.isGiven ? "`depthFormat`" : "the depth image's format";
  const notColor = colors.find((format) => format && !isPlainColor(format));
  if (notColor)
    call.report(
      rules.color,
      `${spellFormat(notColor)} is given for a color attachment, and cannot be one.`,
      call.device.isGiven ? "Use `colorFormat`." : "Give the format of the color image that you render into.",
    );
  for (const [aspect, format, has] of [
    ["depth", depth, hasDepth],
    ["stencil", stencil, hasStencil],
  ] as const) {
    if (!format) continue;
    const is = `${code(`${aspect}AttachmentFormat`)} is ${spellFormat(format)}`;
    if (!isDepthOrStencil(format))
      call.report(
        rules[`${aspect}Usable`],
        `${is}, which cannot be a depth/stencil attachment.`,
        `Use ${depthFormat}.`,
      );
    if (!has(format))
      call.report(
        rules[`${aspect}Aspect`],
        `${is}, which has no ${aspect}.`,
        call.device.isGiven
          ? "Use `depthFormat`, or `VK_FORMAT_UNDEFINED` for none."
          : `Use \`VK_FORMAT_UNDEFINED\` where the image has no ${aspect}.`,
      );
  }
  if (depth && stencil && depth !== stencil)
    call.report(
      rules.same,
      `The depth format is ${spellFormat(depth)} and the stencil format is ${spellFormat(stencil)}.`,
      `Use ${depthFormat} for both: they are one image.`,
    );
  return { colors, depth, stencil };
}
