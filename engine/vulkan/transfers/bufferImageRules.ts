// The rules of one region of a copy between a buffer and an image.
import type { VkBufferImageCopy } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { capitalized, count } from "../core/words";
import { aspectsIn } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import type { Image } from "../images/images";
import { aspectsMeant, type ImageRange, spellAspects } from "../images/ranges";
import type { Buffer } from "../memory/buffers";
import { type ImageRules, lacksGraphics, type Operand, runsOverlap, USE_GRAPHICS_FAMILY } from "./operands";

export type ToImage = "vkCmdCopyBufferToImage" | "VkCopyBufferToImageInfo2";
export type ToBuffer = "vkCmdCopyImageToBuffer" | "VkCopyImageToBufferInfo2";
type RegionRule =
  "samples" | "x" | "y" | "flat" | "oneRow" | "texelAligned" | "wordAligned" | "size" | "apart" | "writtenOnce";

export interface Rules extends Record<RegionRule, ExplicitRule> {
  owner: ToImage | ToBuffer;
  /** These are the command's, also in the second generation. */
  queueAligned: string;
  queueColor: string;
  queueAspect: { depth: string; stencil: string };
  image: ImageRules;
  buffer: Record<"usage" | "bound", ExplicitRule>;
}

export const toImage = (owner: ToImage): Rules => ({
  owner,
  image: {
    usage: `${owner}-dstImage-00177`,
    bound: `${owner}-dstImage-07966`,
    features: [["TRANSFER_DST", `${owner}-dstImage-01997`]],
    suitable: `${owner}-dstImageLayout-01396`,
    current: `${owner}-dstImageLayout-00180`,
  },
  buffer: { usage: `${owner}-srcBuffer-00174`, bound: `${owner}-srcBuffer-00176` },
  samples: `${owner}-dstImage-07973`,
  x: owner === "vkCmdCopyBufferToImage" ? `${owner}-imageSubresource-07971` : `${owner}-pRegions-06223`,
  y: owner === "vkCmdCopyBufferToImage" ? `${owner}-imageSubresource-07972` : `${owner}-pRegions-06224`,
  flat: `${owner}-dstImage-07980`,
  oneRow: `${owner}-dstImage-07979`,
  texelAligned: `${owner}-dstImage-07975`,
  wordAligned: `${owner}-dstImage-07978`,
  size: `${owner}-pRegions-00171`,
  apart: `${owner}-pRegions-00173`,
  writtenOnce: `${owner}-pRegions-12483`,
  queueAligned: "commandBuffer-07737",
  queueColor: "commandBuffer-07739",
  queueAspect: { depth: "commandBuffer-11779", stencil: "commandBuffer-11781" },
});

export const toBuffer = (owner: ToBuffer): Rules => ({
  owner,
  image: {
    usage: `${owner}-srcImage-00186`,
    bound: `${owner}-srcImage-07966`,
    features: [["TRANSFER_SRC", `${owner}-srcImage-01998`]],
    suitable: `${owner}-srcImageLayout-01397`,
    current: `${owner}-srcImageLayout-00189`,
  },
  buffer: { usage: `${owner}-dstBuffer-00191`, bound: `${owner}-dstBuffer-00192` },
  samples: `${owner}-srcImage-07973`,
  x: owner === "vkCmdCopyImageToBuffer" ? `${owner}-imageSubresource-07971` : `${owner}-imageOffset-00197`,
  y: owner === "vkCmdCopyImageToBuffer" ? `${owner}-imageSubresource-07972` : `${owner}-imageOffset-00198`,
  flat: `${owner}-srcImage-07980`,
  oneRow: `${owner}-srcImage-07979`,
  texelAligned: `${owner}-srcImage-07975`,
  wordAligned: `${owner}-srcImage-07978`,
  size: `${owner}-pRegions-00183`,
  apart: `${owner}-pRegions-00184`,
  writtenOnce: `${owner}-pRegions-12485`,
  queueAligned: "commandBuffer-07746",
  queueColor: "commandBuffer-10216",
  queueAspect: { depth: "commandBuffer-11791", stencil: "commandBuffer-11793" },
});

/** Whether the region makes sense by itself. */
export function checkShape(call: Call, region: VkBufferImageCopy, { image }: Operand, rules: Rules): boolean {
  const struct = rules.owner.endsWith("2") ? "VkBufferImageCopy2" : "VkBufferImageCopy";
  const { imageOffset: offset, imageExtent: extent, bufferRowLength, bufferImageHeight } = region;
  const { aspectMask } = region.imageSubresource;
  const packed = "Use 0 for texels without gaps. It counts texels, not bytes.";
  const faults: [boolean, ExplicitRule, string, string][] = [
    [!extent.width, `${struct}-imageExtent-06659`, "`imageExtent.width` is 0.", "Give the size in texels."],
    [!extent.height, `${struct}-imageExtent-06660`, "`imageExtent.height` is 0.", "Give the size in texels."],
    [!extent.depth, `${struct}-imageExtent-06661`, "`imageExtent.depth` is 0.", "Use 1."],
    [
      bufferRowLength > 0 && bufferRowLength < extent.width,
      `${struct}-bufferRowLength-09101`,
      `\`bufferRowLength\` is ${bufferRowLength}, and the region is ${extent.width} wide.`,
      packed,
    ],
    [
      bufferImageHeight > 0 && bufferImageHeight < extent.height,
      `${struct}-bufferImageHeight-09102`,
      `\`bufferImageHeight\` is ${bufferImageHeight}, and the region is ${extent.height} high.`,
      packed,
    ],
    [
      aspectsIn(aspectMask).length > 1,
      `${struct}-aspectMask-09103`,
      `\`aspectMask\` is ${spellAspects(aspectMask)}.`,
      "Copy each aspect with a region of its own.",
    ],
    [
      offset.z !== 0 || extent.depth !== 1,
      rules.flat,
      `\`imageOffset.z\` is ${offset.z} and \`imageExtent.depth\` is ${extent.depth}, and the image is not 3D.`,
      "Use 0 and 1. Layers go in `imageSubresource`.",
    ],
    [
      offset.z < 0 || offset.z + extent.depth > 1,
      `${rules.owner}-imageOffset-09104`,
      `The region runs from z = ${offset.z} to ${offset.z + extent.depth}, and the image has a depth of 1.`,
      "Use an `imageOffset.z` of 0 and a depth of 1.",
    ],
    [
      image.type === 0 && (offset.y !== 0 || extent.height !== 1),
      rules.oneRow,
      `The region runs from y = ${offset.y} to ${offset.y + extent.height}, and the image is 1D.`,
      "Use an `imageOffset.y` of 0 and a height of 1.",
    ],
  ];
  const broken = faults.filter(([isBroken]) => isBroken);
  for (const [, rule, message, fix] of broken) call.report(rule, message, fix);
  return broken.length === 0;
}

/** Where the region lies in the buffer; undefined unless that holds it. */
export function locate(
  call: Call,
  region: VkBufferImageCopy,
  { image, aspects, layerCount }: ImageRange,
  buffer: Buffer,
  rules: Rules,
) {
  const { bufferOffset: offset } = region;
  const { width, height } = region.imageExtent;
  const texel = image.gpu.format[aspects[0]]?.bytes ?? 1;
  const rowLength = region.bufferRowLength || width;
  const imageHeight = region.bufferImageHeight || height;
  const size = (((layerCount - 1) * imageHeight + height - 1) * rowLength + width) * texel;
  const alignment = aspects[0] === "color" ? texel : 4;
  if (offset % alignment)
    call.report(
      aspects[0] === "color" ? rules.texelAligned : rules.wordAligned,
      `\`bufferOffset\` is ${offset}, and the image's format is ${spellFormat(image.format)}.`,
      `Use a multiple of ${alignment}.`,
    );
  if (region.bufferRowLength * texel >= 2 ** 31)
    call.warn(
      `${rules.owner}-bufferRowLength-09108`,
      `\`bufferRowLength\` is ${rowLength}, which makes a row of ${rowLength * texel} bytes.`,
      "Use 0 for texels without gaps.",
    );
  if (offset + size <= buffer.size) return { offset, size, rowLength, imageHeight, texel };
  const texels = `${rowLength} × ${height}${layerCount > 1 ? ` × ${layerCount}` : ""} texels of ${count(texel, "byte")}`;
  call.report(
    rules.size,
    `${texels} take ${size} bytes${offset ? ` from \`bufferOffset\` ${offset} on` : ""}, and ${nameOf(buffer)} has ${buffer.size}.`,
    `Size the buffer by the image's format, ${spellFormat(image.format)}, whatever the channels of a file were.`,
  );
  return undefined;
}

export function checkQueue(call: Call, recording: Recording, region: VkBufferImageCopy, image: Image, rules: Rules) {
  const queue = lacksGraphics(call, recording);
  if (!queue) return;
  if (region.bufferOffset % 4)
    call.reportOwn(
      rules.queueAligned,
      `${queue}, and \`bufferOffset\` is ${region.bufferOffset}.`,
      "Use a multiple of 4.",
    );
  const [aspect] = aspectsMeant(image, region.imageSubresource.aspectMask);
  for (const rule of aspect === "color" ? [] : [rules.queueColor, rules.queueAspect[aspect]])
    call.reportOwn(rule, `${queue}, and this copies the ${aspect} of ${nameOf(image)}.`, USE_GRAPHICS_FAMILY);
}

export type Run = { offset: number; size: number };

export function checkApart(call: Call, buffer: Buffer, { offset, size }: Run, image: Image, rules: Rules): void {
  const [own, other] = [buffer.binding, image.binding];
  if (own && own.memory === other?.memory && runsOverlap(own.offset + offset, size, other.offset, image.needs.size))
    call.warn(
      rules.apart,
      `${capitalized(nameOf(buffer))} and ${nameOf(image)} are bound to the same bytes of ${nameOf(own.memory)}, on lines ${own.line} and ${other.line}.`,
      "Give each its own memory, or offsets that keep them apart.",
    );
}
