// What beginning a VkRenderPass demands of its clear values and its image views.

import type { Aspect } from "../../gpu/images/format";
import type { VkRenderPassBeginInfo } from "../../registry/generated/views";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { arrayFault } from "../core/parameters";
import { code, count, list } from "../core/words";
import { hasDepth, hasStencil, isDepthOrStencil } from "../images/formats";
import { spellLayout } from "../sync/layouts";
import { checkAliasing } from "./aliasing";
import { CLEAR } from "./createRenderPass";
import { BEGIN_RULES } from "./instances.wording";
import { isLayout, LAYOUTS, type View } from "./pass";
import { type AttachmentDescription, type RenderPass, usesOf } from "./renderPass";
import type { RuleOf } from "./twins";

/** Layouts, with the usages of which they need one. */
type Needs = [layouts: string[], usages: string[], rule: RuleOf<typeof BEGIN_RULES>];

const LAYOUT_USAGES: Needs[] = [
  [LAYOUTS.color, ["COLOR_ATTACHMENT"], "initialLayout-00895 initialLayout-03094"],
  [
    [...LAYOUTS.depthStencil, ...LAYOUTS.mixed],
    ["DEPTH_STENCIL_ATTACHMENT"],
    "initialLayout-01758 initialLayout-03096",
  ],
  [LAYOUTS.separate, ["DEPTH_STENCIL_ATTACHMENT"], "initialLayout-02842 initialLayout-02844"],
  [["SHADER_READ_ONLY_OPTIMAL"], ["SAMPLED", "INPUT_ATTACHMENT"], "initialLayout-00897 initialLayout-03097"],
  [["TRANSFER_SRC_OPTIMAL"], ["TRANSFER_SRC"], "initialLayout-00898 initialLayout-03098"],
  [["TRANSFER_DST_OPTIMAL"], ["TRANSFER_DST"], "initialLayout-00899 initialLayout-03099"],
];

const STENCIL_USAGE: Needs = [
  LAYOUTS.stencil,
  ["DEPTH_STENCIL_ATTACHMENT"],
  "stencilInitialLayout-02843 stencilInitialLayout-02845",
];

function checkUsage(call: Call, view: View, index: number, layout: number, [layouts, usages, rule]: Needs): void {
  if (!isLayout(layout, layouts)) return;
  const bits = usages.map((name) => `VK_IMAGE_USAGE_${name}_BIT`);
  if (!bits.some((bit) => view.usage & enumValue(bit)))
    BEGIN_RULES.report(
      call,
      rule,
      `The render pass has attachment ${index} in ${spellLayout(layout)}, and ${nameOf(view.image)} has only the usage ${code(spellValue("VkImageUsageFlags", view.usage))}.`,
      `Add ${code(bits[0])} to its usage, or name the layout that it is really used in.`,
    );
}

export function clearedAspects({ format, loadOp, stencilLoadOp }: AttachmentDescription): Aspect[] {
  const first: Aspect[] = !isDepthOrStencil(format) ? ["color"] : hasDepth(format) ? ["depth"] : [];
  return [
    ...(loadOp === CLEAR ? first : []),
    ...(stencilLoadOp === CLEAR && hasStencil(format) ? (["stencil"] as const) : []),
  ];
}

export function checkClearValues(
  call: Call,
  { clearValueCount: amount, pClearValues }: VkRenderPassBeginInfo,
  renderPass?: RenderPass,
): void {
  const cleared = renderPass?.attachments.flatMap((each, index) => (clearedAspects(each).length ? [index] : [])) ?? [];
  const needed = (cleared.at(-1) ?? -1) + 1;
  const give = `Point \`pClearValues\` at ${count(Math.max(needed, 1), "value")}, in the order of the attachments, and count them in \`clearValueCount\`.`;
  if (amount < needed)
    call.report(
      "VkRenderPassBeginInfo-clearValueCount-00902",
      `\`clearValueCount\` is ${amount}, and the render pass clears attachment${cleared.length > 1 ? "s" : ""} ${list(cleared.map(String), "and")}.`,
      give,
    );
  const fault = amount ? arrayFault(pClearValues, amount) : undefined;
  if (fault) call.report("VkRenderPassBeginInfo-clearValueCount-04962", `\`pClearValues\` ${fault}.`, give);
}

export function checkViews(
  call: Call,
  renderPass: Live<"VkRenderPass">,
  framebuffer: Live<"VkFramebuffer">,
  views: View[],
): void {
  const uses = renderPass.subpasses.flatMap(usesOf);
  for (const [index, view] of views.entries()) {
    const gone = [view, view.image].find(({ destroyedOn }) => destroyedOn !== undefined);
    if (gone)
      call.error(
        "VUID-VkRenderPassBeginInfo-framebuffer-parameter",
        `Attachment ${index} of ${nameOf(framebuffer)} is ${nameOf(gone)}, which line ${gone.destroyedOn} destroyed.`,
        "Create the framebuffers anew whenever their images or views change.",
      );
    const { initialLayout, finalLayout, stencilInitialLayout, stencilFinalLayout } = renderPass.attachments[index];
    const during = uses.map(({ reference }) => reference).filter(({ attachment }) => attachment === index);
    for (const layout of [initialLayout, finalLayout, ...during.map(({ layout }) => layout)]) {
      if (isLayout(layout, "RENDERING_LOCAL_READ")) call.notModelled("The layout for local reads");
      for (const needs of LAYOUT_USAGES) checkUsage(call, view, index, layout, needs);
    }
    for (const layout of [
      stencilInitialLayout,
      stencilFinalLayout,
      ...during.map(({ stencilLayout }) => stencilLayout),
    ])
      if (layout !== undefined) checkUsage(call, view, index, layout, STENCIL_USAGE);
  }
  checkAliasing(call, renderPass, views);
}
