// A subpass that resolves its depth and stencil.
import { formatFacts, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { capitalized, code } from "../core/words";
import { RESOLVE_MODES } from "../device/physicalDevice";
import { hasFeature } from "../images/formatFeatures";
import { hasDepth, hasStencil, spellFormat } from "../images/formats";
import type { AttachmentDescription, Subpass } from "./renderPass";

const resolved = (demand: string) => `With a depth/stencil resolve attachment, ${demand}.`;
const sameAspect = (aspect: string) =>
  resolved(`its ${aspect} has to be stored just as the depth/stencil attachment's is`);
const supported = (aspect: string) =>
  resolved(`\`${aspect}ResolveMode\` has to be none or a mode that the device supports`);

export const DEPTH_RESOLVE_RULES = {
  VkSubpassDescriptionDepthStencilResolve: {
    "pDepthStencilResolveAttachment-03177": resolved("the subpass needs a depth/stencil attachment"),
    "pDepthStencilResolveAttachment-03178": resolved("the two resolve modes cannot both be none"),
    "pDepthStencilResolveAttachment-03179": resolved("the depth/stencil attachment has more than one sample"),
    "pDepthStencilResolveAttachment-03180": resolved("that attachment has one sample"),
    "pDepthStencilResolveAttachment-02651": resolved("its format has to be usable for a depth/stencil attachment"),
    "pDepthStencilResolveAttachment-03181": sameAspect("depth"),
    "pDepthStencilResolveAttachment-03182": sameAspect("stencil"),
    "depthResolveMode-03183": supported("depth"),
    "stencilResolveMode-03184": supported("stencil"),
    "pDepthStencilResolveAttachment-03185": resolved(
      "a format with depth and stencil takes the same mode for both on this device",
    ),
  },
} as const;

export function checkDepthResolve(
  call: Call,
  subpass: Subpass,
  attachments: AttachmentDescription[],
  name: string,
): void {
  const { depthResolve, depthStencil, resolveModes: modes } = subpass;
  const to = depthResolve && attachments[depthResolve.attachment];
  if (!to || !modes) return;
  const from = depthStencil && attachments[depthStencil.attachment];
  const report = (
    suffix: keyof typeof DEPTH_RESOLVE_RULES.VkSubpassDescriptionDepthStencilResolve,
    fault: string,
    fix: string,
  ) =>
    call.report(
      `VkSubpassDescriptionDepthStencilResolve-${suffix}`,
      `${capitalized(name)} resolves depth and stencil, but ${fault}.`,
      fix,
    );
  const sampleZero = "Use `VK_RESOLVE_MODE_SAMPLE_ZERO_BIT` for both.";
  const leaveOut = "Leave `pDepthStencilResolveAttachment` null.";
  if (!depthStencil) report("pDepthStencilResolveAttachment-03177", "has no depth/stencil attachment", leaveOut);
  if (from?.samples === 1)
    report("pDepthStencilResolveAttachment-03179", "from an attachment with one sample", leaveOut);
  if (to.samples > 1)
    report("pDepthStencilResolveAttachment-03180", `into ${to.samples} samples`, "Resolve into one sample.");
  if (!modes.depth && !modes.stencil) report("pDepthStencilResolveAttachment-03178", "both modes are none", sampleZero);
  if (!hasFeature(to.format, "optimal", "DEPTH_STENCIL_ATTACHMENT"))
    report(
      "pDepthStencilResolveAttachment-02651",
      `into ${spellFormat(to.format)}`,
      "Use the depth/stencil attachment's format.",
    );
  for (const [aspect, letter, formatRule, modeRule] of [
    ["depth", "D", "pDepthStencilResolveAttachment-03181", "depthResolveMode-03183"],
    ["stencil", "S", "pDepthStencilResolveAttachment-03182", "stencilResolveMode-03184"],
  ] as const) {
    const [source, result] = [from?.format ?? 0, to.format].map((format) =>
      formatFacts(format)?.components.find((each) => each.name === letter),
    );
    if (!result) continue;
    if (from && (source?.bits !== result.bits || source.numeric !== result.numeric))
      report(
        formatRule,
        `from ${spellFormat(from.format)} into ${spellFormat(to.format)}`,
        "Give both the same format.",
      );
    if (modes[aspect] & ~RESOLVE_MODES[aspect])
      report(
        modeRule,
        `with ${code(spellValue("VkResolveModeFlags", modes[aspect]))}, which this device lacks for ${aspect}`,
        sampleZero,
      );
  }
  if (hasDepth(to.format) && hasStencil(to.format) && modes.depth !== modes.stencil)
    report("pDepthStencilResolveAttachment-03185", "with two different modes", sampleZero);
}
