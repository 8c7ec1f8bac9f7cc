// vkCmdClearAttachments.

import type { Aspect } from "../../gpu/images/format";
import type { Clear, RenderTarget } from "../../gpu/work";
import type { Arguments, VkClearAttachment, VkClearRect } from "../../registry/generated/views";
import { spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { elements } from "../core/pointers";
import type { Recording } from "../core/recording";
import { readRect } from "../core/rect";
import { code, count } from "../core/words";
import { aspectsIn, gpuFormat } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import { accessAttachments } from "../sync/accesses";
import { readClearValue } from "./attachmentWork";
import type { Pass } from "./pass";

const hasAspect = (aspect: string) =>
  `In a \`VkRenderPass\`, ${aspect} can be cleared only if the depth/stencil attachment is unused or has ${aspect}.`;

export const CLEAR_ATTACHMENT_RULES = {
  vkCmdClearAttachments: {
    "aspectMask-07884": hasAspect("depth"),
    "aspectMask-07885": hasAspect("stencil"),
    "aspectMask-07271": "`colorAttachment` has to be an index into the color attachments of the subpass or rendering.",
    "rect-02682": "Each rectangle needs a width above 0.",
    "rect-02683": "Each rectangle needs a height above 0.",
    "pRects-00016": "Each rectangle has to lie inside the render area.",
    "pRects-06937": "Each rectangle's layers have to be among those that are rendered to.",
    "layerCount-01934": "Each rectangle's `layerCount` has to be at least 1.",
  },
  VkClearAttachment: {
    "aspectMask-00019": "One element clears either a color attachment, or depth and stencil.",
    "aspectMask-00020": "`aspectMask` cannot name the metadata aspect.",
  },
} as const;

declare module "../core/recording" {
  interface Effects {
    /** Work on attachments, which a secondary command buffer knows only when it executes. */
    workInTarget: { workIn(target: RenderTarget): Omit<Clear, "step"> | undefined };
  }
}

const METADATA = 8;

function checkRect(
  call: Call,
  { rect, baseArrayLayer, layerCount }: VkClearRect,
  { target, layers, broken }: Pass,
): void {
  const { x, y, width, height } = readRect(rect);
  const is = `A rectangle is ${width} × ${height} at (${x}, ${y})`;
  if (!width) call.report("vkCmdClearAttachments-rect-02682", `${is}.`, "Give it a size.");
  if (!height) call.report("vkCmdClearAttachments-rect-02683", `${is}.`, "Give it a size.");
  if (!layerCount)
    call.report("vkCmdClearAttachments-layerCount-01934", "A rectangle's `layerCount` is 0.", "Set it to 1.");
  if (!target || broken) return;
  const { area } = target;
  if (x < area.x || y < area.y || x + width > area.x + area.width || y + height > area.y + area.height)
    call.report(
      "vkCmdClearAttachments-pRects-00016",
      `${is}, and the render area is ${area.width} × ${area.height} at (${area.x}, ${area.y}).`,
      "Keep it inside the render area.",
    );
  if (layers && baseArrayLayer + layerCount > layers)
    call.report(
      "vkCmdClearAttachments-pRects-06937",
      `A rectangle ends at layer ${baseArrayLayer + layerCount - 1}, and ${count(layers, "layer")} ${layers > 1 ? "are" : "is"} rendered to.`,
      "Use a `baseArrayLayer` of 0 and a `layerCount` of 1.",
    );
}

/** The aspects that are named and are there. */
function checkAspects(call: Call, attachment: VkClearAttachment, { formats, dynamic, broken }: Pass): Aspect[] {
  const aspects = aspectsIn(attachment.aspectMask);
  const is = `\`aspectMask\` is ${code(spellValue("VkImageAspectFlags", attachment.aspectMask))}`;
  if (attachment.aspectMask & METADATA)
    call.report("VkClearAttachment-aspectMask-00020", `${is}.`, "Name color, or depth and stencil.");
  if (aspects.includes("color") && aspects.length > 1)
    call.report("VkClearAttachment-aspectMask-00019", `${is}.`, "Give the color and the depth an element each.");
  if (broken) return [];
  if (aspects.includes("color")) {
    const index = attachment.colorAttachment;
    if (index >= formats.colors.length)
      call.report(
        "vkCmdClearAttachments-aspectMask-07271",
        `\`colorAttachment\` is ${index}, and there ${formats.colors.length === 1 ? "is" : "are"} ${count(formats.colors.length, "color attachment")} here.`,
        "It is an index into `pColorAttachments`, from 0.",
      );
    return formats.colors[index] ? ["color"] : [];
  }
  const format = formats.depth || formats.stencil;
  for (const [aspect, rule] of [
    ["depth", "07884"],
    ["stencil", "07885"],
  ] as const)
    if (!dynamic && format && aspects.includes(aspect) && !formats[aspect])
      call.report(
        `vkCmdClearAttachments-aspectMask-${rule}`,
        `${is}, and ${spellFormat(format)} has no ${aspect}.`,
        `Leave ${aspect} out.`,
      );
  return aspects.filter((aspect) => aspect !== "color" && formats[aspect]);
}

export function vkCmdClearAttachments(
  call: Call,
  values: Arguments["vkCmdClearAttachments"],
  recording: Recording,
): void {
  const { pass } = recording;
  if (!pass) return;
  const rects = elements(values.pRects, values.rectCount);
  for (const rect of rects) checkRect(call, rect, pass);
  const clears = elements(values.pAttachments, values.attachmentCount).flatMap((attachment) => {
    const aspects = checkAspects(call, attachment, pass);
    const index = aspects[0] === "color" ? attachment.colorAttachment : undefined;
    const format = index === undefined ? undefined : gpuFormat(pass.formats.colors[index]);
    return aspects.length
      ? [{ aspects, index, value: readClearValue(call, attachment.clearValue, aspects, format) }]
      : [];
  });
  if (call.invalid) return;
  call.model.budget.spendElements(clears.length * rects.length);
  const names = (aspect: Aspect) => clears.some(({ aspects }) => aspects.includes(aspect));
  accessAttachments(recording, {
    colors: clears.flatMap(({ index }) => index ?? []),
    depth: names("depth"),
    stencil: names("stencil"),
  });
  for (const { aspects, index, value } of clears)
    for (const { rect, baseArrayLayer, layerCount } of rects) {
      const area = readRect(rect);
      const condition = recording.condition?.gpu;
      recording.effects.push({
        kind: "workInTarget",
        workIn(target) {
          const view = index === undefined ? (target.depth ?? target.stencil) : target.colors[index];
          if (!view) return undefined;
          const part = { ...view, aspects, baseLayer: view.baseLayer + baseArrayLayer, layerCount };
          return { kind: "clear", span: call.site.span, target: part, area, value, by: "command", condition };
        },
      });
    }
}
