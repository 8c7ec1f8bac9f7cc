// The rules of a render pass's attachment descriptions.

import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { needsFeature } from "../core/phrases";
import { imageLimits } from "../device/formatSupport";
import { hasDepth, hasStencil, spellFormat } from "../images/formats";
import { spellLayout } from "../sync/layouts";
import { isLayout, LAYOUTS } from "./pass";
import type { AttachmentDescription } from "./renderPass";
import { isSecondGeneration, type RuleOf, twinRules } from "./twins";

const cannot = (what: string, member: string, layouts: string) => `For ${what}, \`${member}\` cannot be ${layouts}.`;
const [COLOR, BOTH] = ["a color format", "a format with both depth and stencil"];
const DEPTH_STENCIL = "one of the two `DEPTH_STENCIL` layouts";
const MIXED = "a layout that makes just one of depth and stencil read-only";
const SEPARATE = "a layout for depth alone or for stencil alone";
const [DEPTH, STENCIL] = ["a layout for depth alone", "a layout for stencil alone"];
const GENERIC = "`VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL` or `VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL`";
const loads = (what: string, member: string) =>
  `An attachment whose ${what} is loaded cannot have an undefined \`${member}\`.`;

export const DESCRIPTION_RULES = twinRules("VkAttachmentDescription", {
  "format-06698 format-09332": "`format` cannot be `VK_FORMAT_UNDEFINED`.",
  "samples-08745": "`samples` has to be a count that images of this format can have.",
  "format-06699": loads("color or depth", "initialLayout"),
  "format-06700 pNext-06704": loads("stencil", "initialLayout"),
  "- pNext-06705": loads("stencil", "stencilInitialLayout"),
  "finalLayout-00843": "`finalLayout` cannot be the undefined or the preinitialized layout.",
  "format-03280": cannot(COLOR, "initialLayout", DEPTH_STENCIL),
  "format-03282": cannot(COLOR, "finalLayout", DEPTH_STENCIL),
  "format-06487": cannot(COLOR, "initialLayout", MIXED),
  "format-06488": cannot(COLOR, "finalLayout", MIXED),
  "format-03286": cannot(COLOR, "initialLayout", SEPARATE),
  "format-03287": cannot(COLOR, "finalLayout", SEPARATE),
  "format-03281": cannot("a depth or stencil format", "initialLayout", "the color attachment layout"),
  "format-03283": cannot("a depth or stencil format", "finalLayout", "the color attachment layout"),
  "format-06906": cannot(BOTH, "initialLayout", STENCIL),
  "format-06907": cannot(BOTH, "finalLayout", STENCIL),
  "format-06242 format-06249": cannot(`${BOTH} and no stencil layout of its own`, "initialLayout", DEPTH),
  "format-06243 format-06250": cannot(`${BOTH} and no stencil layout of its own`, "finalLayout", DEPTH),
  "format-03290": cannot("a format with only depth", "initialLayout", STENCIL),
  "format-03291": cannot("a format with only depth", "finalLayout", STENCIL),
  "format-03292 format-06247": cannot("a format with only stencil", "initialLayout", DEPTH),
  "format-03293 format-06248": cannot("a format with only stencil", "finalLayout", DEPTH),
  "separateDepthStencilLayouts-03284": needsFeature(
    `\`initialLayout\` can be ${SEPARATE}`,
    "separateDepthStencilLayouts",
  ),
  "separateDepthStencilLayouts-03285": needsFeature(
    `\`finalLayout\` can be ${SEPARATE}`,
    "separateDepthStencilLayouts",
  ),
  "synchronization2-06908": needsFeature(`\`initialLayout\` can be ${GENERIC}`, "synchronization2"),
  "synchronization2-06909": needsFeature(`\`finalLayout\` can be ${GENERIC}`, "synchronization2"),
  "dynamicRenderingLocalRead-09544": needsFeature(
    "`initialLayout` can be the local read layout",
    "dynamicRenderingLocalRead",
  ),
  "dynamicRenderingLocalRead-09545": needsFeature(
    "`finalLayout` can be the local read layout",
    "dynamicRenderingLocalRead",
  ),
});

const notForStencil = (member: string) => `\`${member}\` cannot be a layout for color, or one that names depth.`;

export const STENCIL_LAYOUT_RULES = {
  VkAttachmentDescriptionStencilLayout: {
    "stencilInitialLayout-03308": notForStencil("stencilInitialLayout"),
    "stencilFinalLayout-03309": notForStencil("stencilFinalLayout"),
    "stencilFinalLayout-03310": "`stencilFinalLayout` cannot be the undefined or the preinitialized layout.",
  },
  VkAttachmentReferenceStencilLayout: {
    "stencilLayout-03318": `${notForStencil("stencilLayout")} Nor can it be the undefined, the preinitialized or the present layout.`,
  },
} as const;

type Rule = RuleOf<typeof DESCRIPTION_RULES>;
type Kind = "color" | "depth" | "stencil" | "both";

/** The kinds of format, the layouts that they cannot be in, and the rules for the initial and the final layout. */
const FORBIDDEN: [Kind[], string[], Rule, Rule][] = [
  [["color"], LAYOUTS.depthStencil, "format-03280", "format-03282"],
  [["color"], LAYOUTS.mixed, "format-06487", "format-06488"],
  [["color"], LAYOUTS.separate, "format-03286", "format-03287"],
  [["depth", "stencil", "both"], LAYOUTS.color, "format-03281", "format-03283"],
  [["both"], LAYOUTS.stencil, "format-06906", "format-06907"],
  [["both"], LAYOUTS.depth, "format-06242 format-06249", "format-06243 format-06250"],
  [["depth"], LAYOUTS.stencil, "format-03290", "format-03291"],
  [["stencil"], LAYOUTS.depth, "format-03292 format-06247", "format-03293 format-06248"],
];

const GATED: [feature: string, string[], Rule, Rule][] = [
  [
    "separateDepthStencilLayouts",
    LAYOUTS.separate,
    "separateDepthStencilLayouts-03284",
    "separateDepthStencilLayouts-03285",
  ],
  ["synchronization2", LAYOUTS.generic, "synchronization2-06908", "synchronization2-06909"],
  [
    "dynamicRenderingLocalRead",
    ["RENDERING_LOCAL_READ"],
    "dynamicRenderingLocalRead-09544",
    "dynamicRenderingLocalRead-09545",
  ],
];

export const NOT_FOR_STENCIL = [LAYOUTS.color, LAYOUTS.depth, LAYOUTS.depthStencil, LAYOUTS.mixed].flat();
const LOAD = enumValue("VK_ATTACHMENT_LOAD_OP_LOAD");

function kindOf(format: number): Kind {
  if (hasDepth(format)) return hasStencil(format) ? "both" : "depth";
  return hasStencil(format) ? "stencil" : "color";
}

/** The layout that suits an attachment of this format on any device. */
export const usualLayout = (format: number): string =>
  `\`VK_IMAGE_LAYOUT_${kindOf(format) === "color" ? "COLOR" : "DEPTH_STENCIL"}_ATTACHMENT_OPTIMAL\``;

function checkLayouts(call: Call, description: AttachmentDescription, subject: string): void {
  const { format, stencilInitialLayout } = description;
  const use = `Use ${usualLayout(format)}`;
  for (const [side, member] of (["initialLayout", "finalLayout"] as const).entries()) {
    const layout = description[member];
    const is = `${subject}'s \`${member}\` is ${spellLayout(layout)}`;
    for (const [kinds, layouts, ...rules] of FORBIDDEN) {
      const isExcused = layouts === LAYOUTS.depth && stencilInitialLayout !== undefined;
      if (kinds.includes(kindOf(format)) && isLayout(layout, layouts) && !isExcused)
        DESCRIPTION_RULES.report(call, rules[side], `${is}, and its format is ${spellFormat(format)}.`, `${use}.`);
    }
    for (const [feature, layouts, ...rules] of GATED)
      if (isLayout(layout, layouts) && !call.device.features.has(feature))
        DESCRIPTION_RULES.report(
          call,
          rules[side],
          `${is}, which needs the \`${feature}\` feature.`,
          call.enabling(feature, use).fix,
        );
  }
  if (isLayout(description.finalLayout, LAYOUTS.undefined))
    DESCRIPTION_RULES.report(
      call,
      "finalLayout-00843",
      `${subject}'s \`finalLayout\` is ${spellLayout(description.finalLayout)}.`,
      `Name the layout of its next use: ${kindOf(format) === "color" ? "`VK_IMAGE_LAYOUT_PRESENT_SRC_KHR` for a swapchain image, or else " : ""}${usualLayout(format)}.`,
    );
}

function checkStencilLayouts(
  call: Call,
  { stencilInitialLayout: first, stencilFinalLayout: last }: AttachmentDescription,
  subject: string,
): void {
  if (first === undefined || last === undefined) return;
  const report = (suffix: keyof typeof STENCIL_LAYOUT_RULES.VkAttachmentDescriptionStencilLayout, layout: number) =>
    call.report(
      `VkAttachmentDescriptionStencilLayout-${suffix}`,
      `${subject}'s \`${suffix.split("-")[0]}\` is ${spellLayout(layout)}.`,
      "Use `VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL`.",
    );
  if (isLayout(first, NOT_FOR_STENCIL)) report("stencilInitialLayout-03308", first);
  if (isLayout(last, NOT_FOR_STENCIL)) report("stencilFinalLayout-03309", last);
  if (isLayout(last, LAYOUTS.undefined)) report("stencilFinalLayout-03310", last);
}

export function checkDescription(call: Call, description: AttachmentDescription, index: number): void {
  const { format, samples, loadOp, stencilLoadOp, initialLayout, stencilInitialLayout } = description;
  const subject = `Attachment ${index}`;
  const report = (rule: Rule, message: string, fix: string) => DESCRIPTION_RULES.report(call, rule, message, fix);
  if (!format) {
    report(
      "format-06698 format-09332",
      `${subject}'s \`format\` is \`VK_FORMAT_UNDEFINED\`.`,
      "Give it the format of the image that it will be. A swapchain's is known only once that is chosen.",
    );
    return;
  }
  const counts = imageLimits(format, enumValue("VK_IMAGE_TYPE_2D"), 0, 0, 0)?.sampleCounts;
  if (counts && samples && !(samples & counts))
    call.remark(
      "warning",
      `VUID-VkAttachmentDescription${isSecondGeneration(call) ? "2" : ""}-samples-08745`,
      `${subject} has ${samples} samples, and this device has ${counts > 1 ? "1 or 4" : "1"} for ${spellFormat(format)}.`,
      "Pick a count from `framebufferColorSampleCounts` and `framebufferDepthSampleCounts`.",
    );
  const loadsNothing = (op: string, layout: string) =>
    [
      `${subject}'s \`${op}\` is \`VK_ATTACHMENT_LOAD_OP_LOAD\` (which is 0), and its \`${layout}\` is undefined, which discards what there was to load.`,
      `Use \`VK_ATTACHMENT_LOAD_OP_CLEAR\` or \`VK_ATTACHMENT_LOAD_OP_DONT_CARE\`, or name the layout that the image is in.`,
    ] as const;
  if (kindOf(format) !== "stencil" && loadOp === LOAD && !initialLayout)
    report("format-06699", ...loadsNothing("loadOp", "initialLayout"));
  if (hasStencil(format) && stencilLoadOp === LOAD && !(stencilInitialLayout ?? initialLayout)) {
    if (stencilInitialLayout === undefined)
      report("format-06700 pNext-06704", ...loadsNothing("stencilLoadOp", "initialLayout"));
    else report("- pNext-06705", ...loadsNothing("stencilLoadOp", "stencilInitialLayout"));
  }
  checkLayouts(call, description, subject);
  checkStencilLayouts(call, description, subject);
}
