// Copying, filling and updating buffers.

import { ALL_ONES_64, type Pointer } from "../../language/library";
import type { VkBufferCopy } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { elements, target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import type { Buffer } from "../memory/buffers";
import { takenFrom } from "../memory/contents/given";
import { perform } from "../sync/work";
import { takeBuffer, touchBuffer } from "./operands";

const MAX_UPDATE_BYTES = 65536;

/** Whether the bytes lie in the buffer. */
function checkInside(
  call: Call,
  buffer: Buffer,
  member: string,
  offset: number,
  size: number,
  rules: [ExplicitRule, ExplicitRule],
) {
  if (offset + size <= buffer.size && offset < buffer.size) return true;
  const has = `${nameOf(buffer)} has ${buffer.size}`;
  if (offset >= buffer.size)
    call.report(rules[0], `\`${member}\` is ${offset}, and ${has} bytes.`, "Start inside the buffer.");
  // The validation layer gives both for a copy, and the first alone for a fill or an update.
  if (offset < buffer.size || (size && call.name.startsWith("vkCmdCopy")))
    call.report(
      rules[1],
      `This takes ${size} bytes${offset ? ` from \`${member}\` ${offset} on` : ""}, and ${has}.`,
      "Use the size in bytes that the buffer was created with, or create it larger.",
    );
  return false;
}

function checkWords(call: Call, member: string, value: number, rule: ExplicitRule): boolean {
  if (value % 4) call.report(rule, `\`${member}\` is ${value}.`, "Use a multiple of 4.");
  return value % 4 === 0;
}

type Run = { start: number; end: number; writes: boolean };

/** Whether a written run overlaps one that is read, and whether it overlaps another that is written. */
function overlaps(runs: Run[]): { read: boolean; written: boolean } {
  const found = { read: false, written: false };
  let [readEnd, writeEnd] = [0, 0];
  for (const { start, end, writes } of runs.sort((a, b) => a.start - b.start)) {
    found.read ||= start < (writes ? readEnd : writeEnd);
    found.written ||= writes && start < writeEnd;
    if (writes) writeEnd = Math.max(writeEnd, end);
    else readEnd = Math.max(readEnd, end);
  }
  return found;
}

interface Copy {
  srcBuffer: number;
  dstBuffer: number;
  regionCount: number;
  pRegions: Pointer<VkBufferCopy> | null;
}

function copy(call: Call, recording: Recording, info: Copy, owner: "vkCmdCopyBuffer" | "VkCopyBufferInfo2"): void {
  const src = takeBuffer(call, recording, info.srcBuffer, "src", {
    usage: `${owner}-srcBuffer-00118`,
    bound: `${owner}-srcBuffer-00119`,
  });
  const dst = takeBuffer(call, recording, info.dstBuffer, "dst", {
    usage: `${owner}-dstBuffer-00120`,
    bound: `${owner}-dstBuffer-00121`,
  });
  const sharesMemory = src && dst && (src.binding?.memory ?? src) === (dst.binding?.memory ?? dst);
  const runs: Run[] = [];
  for (const { srcOffset, dstOffset, size } of elements(info.pRegions, info.regionCount)) {
    if (!size)
      call.report(
        `VkBufferCopy${owner === "vkCmdCopyBuffer" ? "" : "2"}-size-01988`,
        "A region's `size` is 0.",
        "Give the number of bytes to copy.",
      );
    const canRead =
      src && checkInside(call, src, "srcOffset", srcOffset, size, [`${owner}-srcOffset-00113`, `${owner}-size-00115`]);
    const canWrite =
      dst && checkInside(call, dst, "dstOffset", dstOffset, size, [`${owner}-dstOffset-00114`, `${owner}-size-00116`]);
    if (!size || !canRead || !canWrite) continue;
    const [read, written] = [srcOffset + (src.binding?.offset ?? 0), dstOffset + (dst.binding?.offset ?? 0)];
    if (sharesMemory) runs.push({ start: read, end: read + size, writes: false });
    runs.push({ start: written, end: written + size, writes: true });
    touchBuffer(call, recording, "COPY", "src", { buffer: src, offset: srcOffset, size });
    const to = touchBuffer(call, recording, "COPY", "dst", { buffer: dst, offset: dstOffset, size });
    perform(recording, {
      kind: "writeBuffer",
      span: call.site.span,
      to,
      from: src.bytes.subarray(srcOffset, srcOffset + size),
    });
  }
  const { read, written } = overlaps(runs);
  if (read)
    call.report(`${owner}-pRegions-00117`, "The copy writes bytes that it also reads.", "Copy through another buffer.");
  if (written)
    call.report(`${owner}-pRegions-12482`, "Two regions write the same bytes.", "Give each its own `dstOffset`.");
}

export const BUFFER_TRANSFERS: Handlers = {
  vkCmdCopyBuffer: (call, values, recording) => copy(call, recording, values, "vkCmdCopyBuffer"),

  vkCmdCopyBuffer2(call, { pCopyBufferInfo }, recording) {
    const info = target(pCopyBufferInfo);
    if (info) copy(call, recording, info, "VkCopyBufferInfo2");
  },

  vkCmdFillBuffer(call, { dstBuffer, dstOffset: offset, size: written, data }, recording) {
    const buffer = takeBuffer(call, recording, dstBuffer, "dst", {
      usage: "vkCmdFillBuffer-dstBuffer-00029",
      bound: "vkCmdFillBuffer-dstBuffer-00031",
    });
    const size = written === ALL_ONES_64 ? Math.floor(Math.max(0, (buffer?.size ?? 0) - offset) / 4) * 4 : written;
    if (!written)
      call.report("vkCmdFillBuffer-size-00026", "`size` is 0.", "Give the number of bytes, or `VK_WHOLE_SIZE`.");
    const checks = [
      checkWords(call, "dstOffset", offset, "vkCmdFillBuffer-dstOffset-00025"),
      checkWords(call, "size", size, "vkCmdFillBuffer-size-00028"),
      buffer &&
        checkInside(call, buffer, "dstOffset", offset, size, [
          "vkCmdFillBuffer-dstOffset-00024",
          "vkCmdFillBuffer-size-00027",
        ]),
    ];
    if (!buffer || !size || !checks.every(Boolean)) return;
    const to = touchBuffer(call, recording, "CLEAR", "dst", { buffer, offset, size });
    perform(recording, { kind: "writeBuffer", span: call.site.span, to, from: data });
  },

  vkCmdUpdateBuffer(call, { dstBuffer, dstOffset: offset, dataSize: size, pData }, recording) {
    const buffer = takeBuffer(call, recording, dstBuffer, "dst", {
      usage: "vkCmdUpdateBuffer-dstBuffer-00034",
      bound: "vkCmdUpdateBuffer-dstBuffer-00035",
    });
    checkWords(call, "dstOffset", offset, "vkCmdUpdateBuffer-dstOffset-00036");
    checkWords(call, "dataSize", size, "vkCmdUpdateBuffer-dataSize-00038");
    if (size > MAX_UPDATE_BYTES)
      call.report(
        "vkCmdUpdateBuffer-dataSize-00037",
        `\`dataSize\` is ${size}, and a command buffer holds at most ${MAX_UPDATE_BYTES} bytes for one update.`,
        "Copy from a staging buffer with `vkCmdCopyBuffer`.",
      );
    const rules: [ExplicitRule, ExplicitRule] = [
      "vkCmdUpdateBuffer-dstOffset-00032",
      "vkCmdUpdateBuffer-dataSize-00033",
    ];
    const data = pData?.as("uint8_t");
    if (
      !buffer ||
      !checkInside(call, buffer, "dstOffset", offset, size, rules) ||
      !size ||
      !data ||
      data.available < size
    )
      return;
    const to = touchBuffer(call, recording, "CLEAR", "dst", { buffer, offset, size });
    perform(recording, {
      kind: "writeBuffer",
      span: call.site.span,
      to,
      from: takenFrom(call, data, data.rawBytes(size)),
    });
  },
};
