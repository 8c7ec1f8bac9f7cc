// Copies between a buffer and an image.
import type { Pointer } from "../../language/library";
import type { VkBufferImageCopy } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { elements, target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { capitalized, count } from "../core/words";
import { aspectsIn } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import type { ImageRange } from "../images/ranges";
import { spellAspects } from "../images/ranges";
import type { Buffer } from "../memory/buffers";
import { perform } from "../sync/work";
import { type ImageRules, Operand, takeBuffer, touchBuffer } from "./operands";

type ToImage = "vkCmdCopyBufferToImage" | "VkCopyBufferToImageInfo2";
type ToBuffer = "vkCmdCopyImageToBuffer" | "VkCopyImageToBufferInfo2";
type RegionRule = "samples" | "x" | "y" | "flat" | "oneRow" | "texelAligned" | "wordAligned" | "size";

interface Rules extends Record<RegionRule, ExplicitRule> {
  owner: ToImage | ToBuffer;
  image: ImageRules;
  buffer: Record<"usage" | "bound", ExplicitRule>;
}

const toImage = (owner: ToImage): Rules => ({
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
});

const toBuffer = (owner: ToBuffer): Rules => ({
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
});

/** Whether the region makes sense by itself. */
function checkShape(call: Call, region: VkBufferImageCopy, { image }: Operand, rules: Rules): boolean {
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
function locate(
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
  if (offset + size <= buffer.size) return { offset, size, rowLength, imageHeight, texel };
  const texels = `${rowLength} × ${height}${layerCount > 1 ? ` × ${layerCount}` : ""} texels of ${count(texel, "byte")}`;
  call.report(
    rules.size,
    `${texels} take ${size} bytes${offset ? ` from \`bufferOffset\` ${offset} on` : ""}, and ${nameOf(buffer)} has ${buffer.size}.`,
    `Size the buffer by the image's format, ${spellFormat(image.format)}, whatever the channels of a file were.`,
  );
  return undefined;
}

interface Copy {
  buffer: number;
  image: number;
  layout: number;
  regions: VkBufferImageCopy[];
}

function copy(call: Call, recording: Recording, values: Copy, rules: Rules): void {
  const { owner } = rules;
  const isUpload = owner.includes("BufferToImage");
  const [bufferRole, imageRole] = isUpload ? (["src", "dst"] as const) : (["dst", "src"] as const);
  const buffer = takeBuffer(call, recording, values.buffer, bufferRole, rules.buffer);
  const operand = Operand.of(call, recording, values.image, imageRole, values.layout, rules.image);
  if (!operand) return;
  const { image } = operand;
  if (image.samples > 1)
    call.report(
      rules.samples,
      `${capitalized(nameOf(image))} has ${image.samples} samples.`,
      "Use an image with one, and resolve into that.",
    );
  for (const region of values.regions) {
    const range = operand.readLayers(region.imageSubresource, {
      level: `${owner}-imageSubresource-07967`,
      layers: `${owner}-imageSubresource-07968`,
      aspects: `${owner}-imageSubresource-09105`,
      x: rules.x,
    });
    const isShaped = checkShape(call, region, operand, rules);
    if (!range) continue;
    operand.expect(range);
    const { x, y } = region.imageOffset;
    const area = { x, y, width: region.imageExtent.width, height: region.imageExtent.height };
    const fits = operand.checkArea(range, area, rules);
    const place = buffer && isShaped && locate(call, region, range, buffer, rules);
    if (!place || !fits || image.samples > 1) continue;
    const { offset, size, rowLength, imageHeight, texel } = place;
    // The gaps between rows are not touched, and another copy may be using them.
    const hasGaps = rowLength > area.width || (imageHeight > area.height && range.layerCount > 1);
    for (let row = 0; row < (hasGaps ? area.height * range.layerCount : 1); row++) {
      const start = (Math.floor(row / area.height) * imageHeight + (row % area.height)) * rowLength * texel;
      call.model.budget.spendElements(1);
      touchBuffer(call, recording, "COPY", bufferRole, {
        buffer,
        offset: offset + start,
        size: hasGaps ? area.width * texel : size,
      });
    }
    perform(recording, {
      kind: isUpload ? "bufferToImage" : "imageToBuffer",
      span: call.site.span,
      buffer: { bytes: buffer.bytes, offset, size, line: call.line },
      rowLength,
      imageHeight,
      region: operand.touch("COPY", range, area),
    });
  }
}

type Regions = { regionCount: number; pRegions: Pointer<VkBufferImageCopy> | null };

function upload(
  call: Call,
  recording: Recording,
  owner: ToImage,
  info?: Regions & Record<"srcBuffer" | "dstImage" | "dstImageLayout", number>,
) {
  if (!info) return;
  const regions = elements(info.pRegions, info.regionCount);
  copy(
    call,
    recording,
    { buffer: info.srcBuffer, image: info.dstImage, layout: info.dstImageLayout, regions },
    toImage(owner),
  );
}

function download(
  call: Call,
  recording: Recording,
  owner: ToBuffer,
  info?: Regions & Record<"dstBuffer" | "srcImage" | "srcImageLayout", number>,
) {
  if (!info) return;
  const regions = elements(info.pRegions, info.regionCount);
  copy(
    call,
    recording,
    { buffer: info.dstBuffer, image: info.srcImage, layout: info.srcImageLayout, regions },
    toBuffer(owner),
  );
}

export const BUFFER_IMAGE_TRANSFERS: Handlers = {
  vkCmdCopyBufferToImage: (call, values, recording) => upload(call, recording, "vkCmdCopyBufferToImage", values),
  vkCmdCopyBufferToImage2: (call, { pCopyBufferToImageInfo }, recording) =>
    upload(call, recording, "VkCopyBufferToImageInfo2", target(pCopyBufferToImageInfo)),
  vkCmdCopyImageToBuffer: (call, values, recording) => download(call, recording, "vkCmdCopyImageToBuffer", values),
  vkCmdCopyImageToBuffer2: (call, { pCopyImageToBufferInfo }, recording) =>
    download(call, recording, "VkCopyImageToBufferInfo2", target(pCopyImageToBufferInfo)),
};
