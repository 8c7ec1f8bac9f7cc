// Vertex buffers, index buffers and push constants.

import type { Arguments } from "../../registry/generated/views";
import { spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import type { Live } from "../core/objects";
import { elements } from "../core/pointers";
import type { Recording } from "../core/recording";
import { code, count } from "../core/words";
import { LIMITS } from "../device/device";
import { checkUsage } from "../memory/buffers";
import type { PipelineLayout } from "../pipelines/layout";
import { describeRanges, spellStages } from "../pipelines/layout";
import { stateOf } from "../state/graphicsState";
import type { BindingRow } from "../state/panel";

function show(call: Call, recording: Recording, row: BindingRow, text: string): void {
  stateOf(recording).showBinding(row, { text, source: { kind: "command", name: call.site.name, line: call.line } });
}

const usable = (call: Call, buffer?: Live<"VkBuffer">) => (call.invalid || buffer?.broken ? undefined : buffer);

export function vkCmdBindVertexBuffers(
  call: Call,
  values: Arguments["vkCmdBindVertexBuffers"],
  recording: Recording,
): void {
  const { firstBinding, bindingCount } = values;
  const limit = LIMITS.maxVertexInputBindings;
  const numbered = `This device has bindings 0 to ${limit - 1}.`;
  if (firstBinding >= limit)
    call.report("vkCmdBindVertexBuffers-firstBinding-00624", `\`firstBinding\` is ${firstBinding}.`, numbered);
  else if (firstBinding + bindingCount > limit)
    call.report(
      "vkCmdBindVertexBuffers-firstBinding-00625",
      `The call binds ${firstBinding} to ${firstBinding + bindingCount - 1}.`,
      numbered,
    );

  const offsets = elements(values.pOffsets, bindingCount);
  const buffers = elements(values.pBuffers, bindingCount).map((handle, index) => {
    const buffer = call.find("VkBuffer", handle);
    const offset = offsets[index] ?? 0;
    if (!handle)
      call.requireFeature(
        "nullDescriptor",
        "vkCmdBindVertexBuffers-pBuffers-04001",
        `\`pBuffers[${index}]\` is \`VK_NULL_HANDLE\``,
        "Bind a buffer",
      );
    if (!buffer) return undefined;
    recording.uses(buffer);
    checkUsage(call, buffer, "VK_BUFFER_USAGE_VERTEX_BUFFER_BIT", "vkCmdBindVertexBuffers-pBuffers-00627");
    if (offset >= buffer.bytes.length && !buffer.broken)
      call.report(
        "vkCmdBindVertexBuffers-pOffsets-00626",
        `The offset is ${offset}, and the buffer has ${count(buffer.bytes.length, "byte")}.`,
        "Use an offset inside the buffer.",
      );
    return buffer;
  });

  const { vertexBuffers } = stateOf(recording);
  // After a faulty call, what it meant to bind counts as bound, so that the draw is not blamed as well.
  const first = firstBinding < limit ? firstBinding : 0;
  for (let index = 0; index < Math.min(Math.max(bindingCount, 1), limit - first); index++)
    vertexBuffers.set(first + index, {
      buffer: usable(call, buffers[index]),
      offset: offsets[index] ?? 0,
      line: call.line,
    });
  const described = [...vertexBuffers].map(
    ([binding, { buffer, offset }]) =>
      `binding ${binding}: ${buffer ? count(buffer.bytes.length - offset, "byte") : "invalid"}`,
  );
  show(call, recording, "vertexBuffers", described.join("; "));
}

export function vkCmdBindIndexBuffer(
  call: Call,
  values: Arguments["vkCmdBindIndexBuffer"],
  recording: Recording,
): void {
  const { offset } = values;
  const buffer = call.find("VkBuffer", values.buffer);
  const type = spellValue("VkIndexType", values.indexType);
  const indexSize = Number(/UINT(\d+)/.exec(type)?.[1] ?? 8) / 8;
  const useOther = "Use `VK_INDEX_TYPE_UINT16` or `VK_INDEX_TYPE_UINT32`";
  if (type.includes("NONE"))
    call.report("vkCmdBindIndexBuffer-indexType-08786", `\`indexType\` is ${code(type)}.`, `${useOther}.`);
  if (type.includes("UINT8"))
    call.requireFeature(
      "indexTypeUint8",
      "vkCmdBindIndexBuffer-indexType-08787",
      `\`indexType\` is ${code(type)}`,
      useOther,
    );
  if (!values.buffer)
    call.requireFeature(
      "maintenance6",
      "vkCmdBindIndexBuffer-None-09493",
      "`buffer` is `VK_NULL_HANDLE`",
      "Bind a buffer; a mesh that was made without indices has none",
    );
  if (buffer) {
    recording.uses(buffer);
    checkUsage(call, buffer, "VK_BUFFER_USAGE_INDEX_BUFFER_BIT", "vkCmdBindIndexBuffer-buffer-08784");
    if (offset >= buffer.bytes.length && !buffer.broken)
      call.report(
        "vkCmdBindIndexBuffer-offset-08782",
        `\`offset\` is ${offset}, and the buffer has ${count(buffer.bytes.length, "byte")}.`,
        "Use an offset inside the buffer.",
      );
    if (offset % indexSize)
      call.report(
        "vkCmdBindIndexBuffer-offset-08783",
        `\`offset\` is ${offset}, and an index takes ${indexSize} bytes.`,
        `The offset counts bytes: use a multiple of ${indexSize}.`,
      );
  }
  const bound = usable(call, buffer);
  stateOf(recording).indexBuffer = { buffer: bound, offset, indexSize, line: call.line };
  show(
    call,
    recording,
    "indexBuffer",
    bound
      ? `${count(Math.floor((bound.bytes.length - offset) / indexSize), "index", "indices")} of ${indexSize * 8} bits`
      : "invalid",
  );
}

function checkPushedRange(call: Call, layout: PipelineLayout, stageFlags: number, offset: number, size: number): void {
  const message = () =>
    `The call pushes bytes ${offset} to ${offset + size - 1} for ${spellStages(stageFlags)}, and the layout has ${describeRanges(layout)}.`;
  let covered = 0;
  for (const range of layout.ranges) {
    if (offset >= range.offset && offset + size <= range.offset + range.size) covered |= range.stageFlags;
    const overlaps = offset < range.offset + range.size && range.offset < offset + size;
    if (overlaps && range.stageFlags & ~stageFlags)
      call.report(
        "vkCmdPushConstants-offset-01796",
        message(),
        "Name every stage of each range that these bytes touch.",
      );
  }
  if (stageFlags & ~covered)
    call.report(
      "vkCmdPushConstants-offset-01795",
      message(),
      "Push only the bytes and stages that the layout declares.",
    );
}

export function vkCmdPushConstants(call: Call, values: Arguments["vkCmdPushConstants"], recording: Recording): void {
  const { stageFlags, offset, size } = values;
  const limit = LIMITS.maxPushConstantsSize;
  const within = `Stay within the device's ${limit} bytes.`;
  if (offset % 4) call.report("vkCmdPushConstants-offset-00368", `\`offset\` is ${offset}.`, "Use a multiple of 4.");
  if (size % 4) call.report("vkCmdPushConstants-size-00369", `\`size\` is ${size}.`, "Use a multiple of 4.");
  if (offset >= limit) call.report("vkCmdPushConstants-offset-00370", `\`offset\` is ${offset}.`, within);
  if (offset + size > limit)
    call.report(
      "vkCmdPushConstants-size-00371",
      `\`size\` is ${size}, so the push ends at byte ${offset + size}.`,
      within,
    );
  const layout = call.find("VkPipelineLayout", values.layout);
  if (layout && !layout.broken && size) checkPushedRange(call, layout, stageFlags, offset, size);

  const state = stateOf(recording);
  if (call.invalid || layout?.broken || !values.pValues) {
    state.pushedWords = Array(limit / 4).fill({ stageFlags, line: call.line });
    show(call, recording, "pushConstants", "invalid");
    return;
  }
  state.pushBytes.set(values.pValues.bytes(size), offset);
  const word = { layout, stageFlags, line: call.line };
  for (let at = offset; at < offset + size; at += 4) state.pushedWords[at / 4] = word;
  show(call, recording, "pushConstants", `bytes ${offset} to ${offset + size - 1}`);
}
