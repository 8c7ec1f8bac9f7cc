import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import type { Live } from "../core/objects";
import { elements, store, target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { flagsFault } from "../core/values";
import { code } from "../core/words";
import { LIMITS } from "../device/limits";
import { ANY_MEMORY_TYPE, type Bindable, bind, requirementsFor, storeRequirements2 } from "./binding";
import { type Created, checkSharing, checkUsageOf } from "./creation";
import { bytesOf } from "./deviceMemory";

export type Buffer = Live<"VkBuffer">;

declare module "../core/objects" {
  interface Kinds {
    VkBuffer: Bindable &
      Created & {
        size: number;
        /** A view of its memory; empty until it has some. */
        bytes: Uint8Array;
      };
  }
}

const MAX_BUFFER_SIZE = LIMITS.maxBufferSize;
const VIDEO_DECODE =
  enumValue("VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR") | enumValue("VK_BUFFER_USAGE_VIDEO_DECODE_DST_BIT_KHR");
const SPARSE = enumValue("VK_BUFFER_CREATE_SPARSE_BINDING_BIT");

export const checkUsage = (call: Call, buffer: Buffer, usage: string, rule: ExplicitRule): void =>
  checkUsageOf(call, buffer, buffer.usage, [usage], rule);

function checkUsageAndSize(call: Call, usage: number, size: number): void {
  const fault = flagsFault(call.device, "VkBufferUsageFlags", usage);
  if (fault)
    call.report(
      "VkBufferCreateInfo-None-09499",
      `The usage ${fault}.`,
      "Enable what the usage needs, or leave it out.",
    );
  if (!usage)
    call.report(
      "VkBufferCreateInfo-None-09500",
      "The usage is 0.",
      "Say what the buffer is for, such as `VK_BUFFER_USAGE_VERTEX_BUFFER_BIT`.",
    );
  if (usage & VIDEO_DECODE)
    call.report(
      "VkBufferCreateInfo-usage-04813",
      `The usage is ${code(spellValue("VkBufferUsageFlags", usage))}, and no video profile is named.`,
      "Leave video decoding out of the usage.",
    );
  if (!size)
    call.report(
      "VkBufferCreateInfo-size-00912",
      "The buffer would have a size of 0.",
      "Give it some data. A size counts bytes.",
    );
  if (size > MAX_BUFFER_SIZE)
    call.report(
      "VkBufferCreateInfo-size-06409",
      `\`size\` is ${size}, and \`maxBufferSize\` is ${MAX_BUFFER_SIZE}.`,
      "Give the number of bytes; `VK_WHOLE_SIZE` has no meaning here.",
    );
}

/** A buffer with memory of its own that holds `bytes`, as the playground's helpers make them. */
export function createFilledBuffer(call: Call, usage: number, bytes: Uint8Array): Buffer {
  const size = bytes.length;
  checkUsageAndSize(call, usage, size);
  const needs = requirementsFor(size, ANY_MEMORY_TYPE);
  return call.model.create(call, "VkBuffer", { size, usage, bytes, needs, hasOwnMemory: true });
}

function bindBuffer(
  call: Call,
  values: { buffer: number; memory: number; memoryOffset: number },
  owner: "vkBindBufferMemory" | "VkBindBufferMemoryInfo",
): void {
  const buffer = call.find("VkBuffer", values.buffer);
  if (!buffer) return;
  const offset = values.memoryOffset;
  const memory = bind(call, buffer, values.memory, offset, {
    again: `${owner}-buffer-07459`,
    offset: `${owner}-memoryOffset-01031`,
    type: `${owner}-memory-01035`,
    alignment: `${owner}-None-10739`,
    size: `${owner}-None-10741`,
    dedicated: `${owner}-memory-01508`,
    dedicatedToOtherKind: `${owner}-memory-10925`,
  });
  if (!memory) return;
  buffer.bytes = bytesOf(call, memory).subarray(offset, offset + buffer.size);
  if (buffer.bytes.length < buffer.size) buffer.broken = true;
}

export const BUFFER_COMMANDS: Handlers = {
  vkCreateBuffer(call, { pCreateInfo, pBuffer }) {
    const info = target(pCreateInfo);
    const { size = 0, usage = 0, flags = 0 } = info ?? {};
    if (info) checkUsageAndSize(call, usage, size);
    if (flags & SPARSE)
      call.requireFeature(
        "sparseBinding",
        "VkBufferCreateInfo-flags-00915",
        "`flags` asks for a sparse buffer",
        "Use 0",
      );
    else if (flags && !call.invalid)
      call.notModelled(`A buffer with ${code(spellValue("VkBufferCreateFlags", flags))}`);
    const concurrent =
      info &&
      checkSharing(call, info, {
        pointer: "VkBufferCreateInfo-sharingMode-00913",
        several: "VkBufferCreateInfo-sharingMode-00914",
        distinct: "VkBufferCreateInfo-sharingMode-01419",
      });
    const buffer = call.model.create(call, "VkBuffer", {
      size,
      usage,
      concurrent,
      bytes: new Uint8Array(),
      needs: requirementsFor(size > MAX_BUFFER_SIZE ? 1 : size || 1, ANY_MEMORY_TYPE),
      createInfo: info && pCreateInfo?.origin(0),
    });
    store(pBuffer, 0, buffer.handle);
  },

  vkDestroyBuffer: (call, { buffer }) => destroy(call, "VkBuffer", buffer, "vkDestroyBuffer-buffer-00922"),

  vkGetBufferMemoryRequirements: (call, { buffer, pMemoryRequirements }) =>
    store(pMemoryRequirements, 0, call.find("VkBuffer", buffer)?.needs),

  vkGetBufferMemoryRequirements2: (call, { pInfo, pMemoryRequirements }) =>
    storeRequirements2(pMemoryRequirements, call.find("VkBuffer", target(pInfo)?.buffer ?? 0)?.needs),

  vkGetDeviceBufferMemoryRequirements(_call, { pInfo, pMemoryRequirements }) {
    const info = target(target(pInfo)?.pCreateInfo ?? null);
    storeRequirements2(pMemoryRequirements, info && requirementsFor(info.size, ANY_MEMORY_TYPE));
  },

  vkBindBufferMemory: (call, values) => bindBuffer(call, values, "vkBindBufferMemory"),

  vkBindBufferMemory2(call, { bindInfoCount, pBindInfos }) {
    for (const info of elements(pBindInfos, bindInfoCount)) bindBuffer(call, info, "VkBindBufferMemoryInfo");
  },
};
