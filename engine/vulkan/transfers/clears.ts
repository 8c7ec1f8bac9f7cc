// Clearing images outside a render pass instance.
import type { ClearValue } from "../../gpu/resources";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { elements, target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { Handlers } from "../core/subject";
import { capitalized, number } from "../core/words";
import { readClearColor } from "../images/clearColor";
import { aspectsIn } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import type { Image } from "../images/images";
import { type ImageRange, readRange, wrongAspects } from "../images/ranges";
import { perform } from "../sync/work";
import { Operand } from "./operands";

const hasFormat = (image: Image) => `${capitalized(nameOf(image))} has the format ${spellFormat(image.format)}.`;

function clear(
  call: Call,
  recording: Recording,
  operand: Operand,
  range: ImageRange,
  value: ClearValue | undefined,
): void {
  operand.expect(range);
  operand.access("CLEAR", range);
  const target = { ...range, image: range.image.gpu };
  if (value) perform(recording, { kind: "clear", span: call.site.span, target, value, by: "command" });
}

export const CLEARS: Handlers = {
  vkCmdClearColorImage(call, values, recording) {
    const owner = "vkCmdClearColorImage";
    const operand = Operand.of(call, recording, values.image, "dst", values.imageLayout, {
      usage: `${owner}-image-00002`,
      bound: `${owner}-image-00003`,
      features: [["TRANSFER_DST", `${owner}-image-01993`]],
      suitable: `${owner}-imageLayout-01394`,
      current: `${owner}-imageLayout-00004`,
    });
    const written = target(values.pColor);
    if (!written)
      call.report(`${owner}-pColor-04961`, "`pColor` points to no color.", "Point it at a `VkClearColorValue`.");
    if (!operand) return;
    const { image } = operand;
    const isColor = image.aspects[0] === "color";
    if (!isColor) call.report(`${owner}-image-00007`, hasFormat(image), "Use `vkCmdClearDepthStencilImage`.");
    const value = written && isColor ? { color: readClearColor(written, image.gpu.format) } : undefined;
    for (const each of elements(values.pRanges, values.rangeCount)) {
      if (each.aspectMask !== 1)
        call.report(`${owner}-aspectMask-02498`, ...wrongAspects(image, each.aspectMask, ["color"]));
      const range = readRange(call, image, each, {
        baseLevel: `${owner}-baseMipLevel-01470`,
        levels: `${owner}-pRanges-01692`,
        baseLayer: `${owner}-baseArrayLayer-01472`,
        layers: `${owner}-pRanges-01693`,
      });
      clear(call, recording, operand, range, value);
    }
  },

  vkCmdClearDepthStencilImage(call, values, recording) {
    const owner = "vkCmdClearDepthStencilImage";
    const ranges = elements(values.pRanges, values.rangeCount);
    const aspects = ranges.flatMap(({ aspectMask }) => aspectsIn(aspectMask));
    const operand = Operand.of(call, recording, values.image, "dst", values.imageLayout, {
      usage: `${owner}-pRanges-${aspects.includes("depth") ? "02660" : "02659"}`,
      bound: `${owner}-image-00010`,
      features: [["TRANSFER_DST", `${owner}-image-01994`]],
      suitable: `${owner}-imageLayout-00012`,
      current: `${owner}-imageLayout-00011`,
    });
    if (!operand) return;
    const { image } = operand;
    const isColor = image.aspects[0] === "color";
    const written = target(values.pDepthStencil);
    const depth = aspects.includes("depth") ? written?.depth : undefined;
    const stencil = aspects.includes("stencil") ? written?.stencil : undefined;
    if (isColor) call.report(`${owner}-image-00014`, hasFormat(image), "Use `vkCmdClearColorImage`.");
    if (depth !== undefined && !(depth >= 0 && depth <= 1))
      call.report("VkClearDepthStencilValue-depth-00022", `\`depth\` is ${number(depth)}.`, "Use a value from 0 to 1.");
    for (const each of ranges) {
      for (const aspect of aspectsIn(each.aspectMask))
        if (aspect === "color" || !image.aspects.includes(aspect)) {
          const suffix = ({ color: "aspectMask-02824", depth: "image-02826", stencil: "image-02825" } as const)[aspect];
          call.report(`${owner}-${suffix}`, ...wrongAspects(image, each.aspectMask));
        }
      const range = readRange(call, image, each, {
        baseLevel: `${owner}-baseMipLevel-01474`,
        levels: `${owner}-pRanges-01694`,
        baseLayer: `${owner}-baseArrayLayer-01476`,
        layers: `${owner}-pRanges-01695`,
      });
      clear(call, recording, operand, range, written && !isColor ? { depth, stencil } : undefined);
    }
  },
};
