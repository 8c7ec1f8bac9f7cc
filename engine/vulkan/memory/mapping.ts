// Mapping memory into the program.

import { ALL_ONES_64, type Pointer } from "../../language/library";
import type { VkMappedMemoryRange } from "../../registry/generated/views";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { elements, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { capitalized, code } from "../core/words";
import { LIMITS } from "../device/limits";
import { MEMORY_TYPES } from "../device/memoryTypes";
import { flush, invalidate } from "./contents/coherence";
import { contentsOf } from "./contents/contents";
import { followTouch } from "./contents/touches";
import { Allocations, bytesOf, unmap } from "./deviceMemory";

const HOST_VISIBLE = enumValue("VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT");
const SPARE_BYTES = 2 ** 20;
const MAP_FAILED = enumValue("VK_ERROR_MEMORY_MAP_FAILED");

const TEXT = {
  again: "Memory that is mapped cannot be mapped again, not even another part of it.",
  offset: "`offset` has to lie inside the memory.",
  empty: "`size` cannot be 0.",
  size: "The mapped range has to end inside the memory.",
  visible: "Only memory of a type with `VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT` can be mapped.",
  mapped: "The memory has to be mapped.",
};

export const MAPPING_RULES = {
  vkMapMemory: {
    "memory-00678": TEXT.again,
    "offset-00679": TEXT.offset,
    "size-00680": TEXT.empty,
    "size-00681": TEXT.size,
    "memory-00682": TEXT.visible,
  },
  VkMemoryMapInfo: {
    "memory-07958": TEXT.again,
    "offset-07959": TEXT.offset,
    "size-07960": TEXT.empty,
    "size-07961": TEXT.size,
    "memory-07962": TEXT.visible,
  },
  vkUnmapMemory: { "memory-00689": TEXT.mapped },
  VkMemoryUnmapInfo: { "memory-07964": TEXT.mapped },
  VkMappedMemoryRange: {
    "memory-00684": TEXT.mapped,
    "size-00685": "The range has to lie inside the mapped part of the memory.",
    "size-00686": "With `VK_WHOLE_SIZE`, `offset` has to lie inside the mapped part of the memory.",
    "offset-00687": "`offset` has to be a multiple of `nonCoherentAtomSize`.",
    "size-01389":
      "With `VK_WHOLE_SIZE`, the mapping has to end at a multiple of `nonCoherentAtomSize`, or where the memory ends.",
    "size-01390": "`size` has to be a multiple of `nonCoherentAtomSize`, unless the range ends where the memory does.",
  },
} as const;

const MAP_RULES = [
  {
    again: "vkMapMemory-memory-00678",
    offset: "vkMapMemory-offset-00679",
    empty: "vkMapMemory-size-00680",
    size: "vkMapMemory-size-00681",
    visible: "vkMapMemory-memory-00682",
  },
  {
    again: "VkMemoryMapInfo-memory-07958",
    offset: "VkMemoryMapInfo-offset-07959",
    empty: "VkMemoryMapInfo-size-07960",
    size: "VkMemoryMapInfo-size-07961",
    visible: "VkMemoryMapInfo-memory-07962",
  },
] as const;

type Range = { memory: number; offset: number; size: number };

function map(call: Call, range: Range, ppData: Pointer<unknown> | null, rules: (typeof MAP_RULES)[number]) {
  const memory = call.find("VkDeviceMemory", range.memory);
  if (!memory) return MAP_FAILED;
  const { offset } = range;
  const size = range.size === ALL_ONES_64 ? memory.size - offset : range.size;
  const name = nameOf(memory);
  const { propertyFlags = HOST_VISIBLE } = MEMORY_TYPES[memory.type] ?? {};
  if (!(propertyFlags & HOST_VISIBLE))
    call.report(
      rules.visible,
      `${capitalized(name)} has memory type ${memory.type}, ${code(spellValue("VkMemoryPropertyFlags", propertyFlags))}, which the host cannot see.`,
      "Allocate it with `VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT`, or fill it from a staging buffer that is.",
    );
  if (memory.mapping)
    call.report(
      rules.again,
      `${capitalized(name)} is still mapped, since line ${memory.mapping.line}.`,
      "Keep that pointer and use it again, or call `vkUnmapMemory` first.",
    );
  const has = `${name} has ${memory.size} bytes`;
  if (memory.broken) call.invalid = true;
  else if (offset >= memory.size)
    call.report(rules.offset, `\`offset\` is ${offset}, and ${has}.`, "Map from inside it.");
  else if (!size) call.report(rules.empty, "`size` is 0.", "Give the number of bytes, or `VK_WHOLE_SIZE`.");
  else if (offset + size > memory.size)
    call.report(
      rules.size,
      `This maps ${size} bytes from offset ${offset} on, and ${has}.`,
      "Map no more than was allocated; `VK_WHOLE_SIZE` maps the rest.",
    );
  // A faulty call still gives a pointer, so that the writes through it are not blamed as well.
  const isSound = !memory.mapping && size > 0 && offset + size <= memory.size;
  const meant = Math.max(
    memory.size,
    ...memory.resources.map(({ needs, binding }) => (binding?.offset ?? 0) + needs.size),
  );
  const host = call.program.allocate(
    isSound ? size : Math.max(meant, Math.min(size, 2 * meant + SPARE_BYTES)),
    `the memory mapped on line ${call.line}`,
    isSound ? (touch) => followTouch(call.model, memory, touch) : undefined,
  );
  if (isSound) {
    host.bytes().set(bytesOf(call, memory).subarray(offset, offset + size));
    memory.mapping = { offset, size, line: call.line, host };
    call.model.of(Allocations).mapped.add(memory);
  } else memory.broken = true;
  if (ppData?.available) ppData.set(0, host.pointer);
  return undefined;
}

function unmapHandle(
  call: Call,
  handle: number,
  rule: "vkUnmapMemory-memory-00689" | "VkMemoryUnmapInfo-memory-07964",
) {
  const memory = call.find("VkDeviceMemory", handle);
  if (memory?.mapping) unmap(call, memory, "unmapped");
  else if (memory && !memory.broken)
    call.report(rule, `${capitalized(nameOf(memory))} is not mapped.`, "Unmap it once for each `vkMapMemory`.");
}

function checkRange(call: Call, { memory: handle, offset, size }: VkMappedMemoryRange): void {
  const memory = call.find("VkDeviceMemory", handle);
  if (!memory || memory.broken) return;
  const atom = LIMITS.nonCoherentAtomSize;
  const multiple = `no multiple of \`nonCoherentAtomSize\`, ${atom}`;
  const isWhole = size === ALL_ONES_64;
  if (offset % atom)
    call.report("VkMappedMemoryRange-offset-00687", `\`offset\` is ${offset}, ${multiple}.`, "Round it down to one.");
  if (!isWhole && size % atom && offset + size !== memory.size)
    call.report(
      "VkMappedMemoryRange-size-01390",
      `\`size\` is ${size}, ${multiple}, and the range does not end where the memory does.`,
      "Map all of the memory, and use `VK_WHOLE_SIZE` here.",
    );
  const { mapping } = memory;
  if (!mapping) {
    call.report(
      "VkMappedMemoryRange-memory-00684",
      `${capitalized(nameOf(memory))} is not mapped.`,
      "Do this between `vkMapMemory` and `vkUnmapMemory`.",
    );
    if (!isWhole)
      call.report("VkMappedMemoryRange-size-00685", "So the range lies in no mapping.", "Map the memory first.");
    return;
  }
  const end = mapping.offset + mapping.size;
  const mapped = `line ${mapping.line} mapped the bytes from ${mapping.offset} to ${end}`;
  if (offset < mapping.offset || (isWhole ? offset >= end : offset + size > end))
    call.report(
      `VkMappedMemoryRange-size-${isWhole ? "00686" : "00685"}`,
      `The range ${isWhole ? `starts at ${offset}` : `runs from ${offset} to ${offset + size}`}, and ${mapped}.`,
      "`offset` counts from the start of the memory, not of the mapping. Map all that you name here.",
    );
  if (isWhole && end % atom && end !== memory.size)
    call.report(
      "VkMappedMemoryRange-size-01389",
      `\`VK_WHOLE_SIZE\` reaches to the end of the mapping, and ${mapped}, which is ${multiple}.`,
      "Map with `VK_WHOLE_SIZE` too.",
    );
}

const forRanges =
  (act: typeof flush) =>
  (call: Call, values: { memoryRangeCount: number; pMemoryRanges: Pointer<VkMappedMemoryRange> | null }) => {
    for (const range of elements(values.pMemoryRanges, values.memoryRangeCount)) {
      checkRange(call, range);
      const storage = call.find("VkDeviceMemory", range.memory)?.storage;
      // A faulty range has its error, and what it leaves out needs no warning besides.
      const [from, to] = call.invalid ? [0, Infinity] : [range.offset, range.offset + range.size];
      if (storage) act(call, contentsOf(call.model, storage), { from, to });
    }
  };

export const MAPPING_COMMANDS: Handlers = {
  vkMapMemory: (call, values) => map(call, values, values.ppData, MAP_RULES[0]),
  vkMapMemory2(call, { pMemoryMapInfo, ppData }) {
    const info = target(pMemoryMapInfo);
    return info && map(call, info, ppData, MAP_RULES[1]);
  },
  vkUnmapMemory: (call, { memory }) => unmapHandle(call, memory, "vkUnmapMemory-memory-00689"),
  vkUnmapMemory2: (call, { pMemoryUnmapInfo }) =>
    unmapHandle(call, target(pMemoryUnmapInfo)?.memory ?? 0, "VkMemoryUnmapInfo-memory-07964"),
  vkFlushMappedMemoryRanges: forRanges(flush),
  vkInvalidateMappedMemoryRanges: forRanges(invalidate),
};
