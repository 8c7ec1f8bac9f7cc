// Copies between a buffer and an image.
import type { Pointer } from "../../language/library";
import type { VkBufferImageCopy } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { elements, target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { Handlers } from "../core/subject";
import { capitalized } from "../core/words";
import { perform } from "../sync/work";
import {
  checkApart,
  checkQueue,
  checkShape,
  locate,
  type Rules,
  type Run,
  type ToBuffer,
  type ToImage,
  toBuffer,
  toImage,
} from "./bufferImageRules";
import { anyShareTexels, Operand, type Piece, takeBuffer, touchBuffer, warnOfDoubleWrite } from "./operands";

const anyShareBytes = (runs: Run[]) =>
  runs
    .sort((a, b) => a.offset - b.offset)
    .some(({ offset, size }, index) => offset + size > (runs[index + 1]?.offset ?? Number.POSITIVE_INFINITY));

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
  const pieces: Piece[] = [];
  const runs: Run[] = [];
  for (const region of values.regions) {
    checkQueue(call, recording, region, image, rules);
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
    checkApart(call, buffer, place, image, rules);
    pieces.push({ range, area });
    // The gaps between rows are not touched, and another copy may be using them.
    const hasGaps = rowLength > area.width || (imageHeight > area.height && range.layerCount > 1);
    for (let row = 0; row < (hasGaps ? area.height * range.layerCount : 1); row++) {
      const start = (Math.floor(row / area.height) * imageHeight + (row % area.height)) * rowLength * texel;
      call.model.budget.spendElements(1);
      const run = { offset: offset + start, size: hasGaps ? area.width * texel : size };
      runs.push(run);
      touchBuffer(call, recording, "COPY", bufferRole, { buffer, ...run });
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
  if (isUpload ? anyShareTexels(pieces) : anyShareBytes(runs)) warnOfDoubleWrite(call, rules.writtenOnce);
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
