// Allocations of device memory, and what is bound to them.

import { Halt, type HostMemory } from "../../language/library";
import type { VkMemoryDedicatedAllocateInfo } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { checkNotInUse, invalidateUsers } from "../core/destroy";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { capitalized } from "../core/words";
import { LIMITS } from "../device/limits";
import { MEMORY_HEAPS, MEMORY_TYPES } from "../device/memoryTypes";
import { contentsOf } from "./contents/contents";

export type Memory = Live<"VkDeviceMemory">;
export type Resource = Live<"VkBuffer"> | Live<"VkImage">;

export interface Mapping {
  offset: number;
  size: number;
  line: number;
  /** The program's copy of the mapped bytes. It and the memory are made equal around each submission. */
  host: HostMemory;
}

declare module "../core/objects" {
  interface Kinds {
    VkDeviceMemory: {
      size: number;
      type: number;
      /** Made when it is first needed: most images need none. */
      storage?: Uint8Array;
      mapping?: Mapping;
      dedicatedTo?: Resource;
      resources: Resource[];
    };
  }
}

export const MEMORY_RULES = {
  vkAllocateMemory: {
    "pAllocateInfo-01713": "An allocation cannot be larger than the heap of its memory type.",
    "pAllocateInfo-01714": "`memoryTypeIndex` has to be the index of one of the device's memory types.",
    "maxMemoryAllocationCount-04101": "No more than `maxMemoryAllocationCount` allocations may exist at once.",
  },
  VkMemoryAllocateInfo: { "allocationSize-07897": "An allocation needs at least one byte." },
  VkMemoryDedicatedAllocateInfo: {
    "image-01432": "Memory is dedicated to an image or to a buffer, not to both.",
    "image-02964": "Memory dedicated to an image has to have the size that the image requires.",
    "buffer-02965": "Memory dedicated to a buffer has to have the size that the buffer requires.",
  },
  vkFreeMemory: {
    "memory-00677": "Wait until every submitted command that uses a buffer or image in this memory has finished.",
  },
} as const;

const MAX_STORED_BYTES = MEMORY_HEAPS.reduce((sum, { size }) => sum + size, 0);

export class Allocations {
  readonly live = new Set<Memory>();
  readonly mapped = new Set<Memory>();
  storedBytes = 0;
}

export function bytesOf(call: Call, memory: Memory): Uint8Array {
  if (memory.storage) return memory.storage;
  const allocations = call.model.of(Allocations);
  allocations.storedBytes += memory.size;
  if (allocations.storedBytes > MAX_STORED_BYTES)
    throw new Halt({
      id: "PG-limit-memory",
      message: `The memory of the program's buffers takes more than ${MAX_STORED_BYTES / 2 ** 20} MiB, which is all that the device has.`,
      fix: "Free memory that is no longer needed, or allocate less.",
    });
  memory.storage = new Uint8Array(memory.size);
  contentsOf(call.model, memory.storage).belongTo(memory);
  return memory.storage;
}

/** Ends the mapping, and keeps what the program wrote. */
export function unmap(call: Call, memory: Memory, verb: "unmapped" | "freed"): void {
  const { mapping } = memory;
  if (!mapping) return;
  memory.storage?.set(mapping.host.bytes(), mapping.offset);
  mapping.host.end(
    `was ${verb} on line ${call.line}`,
    verb === "freed" ? "Free the memory after its last use." : "Unmap it after its last use, or map it again.",
  );
  memory.mapping = undefined;
  call.model.of(Allocations).mapped.delete(memory);
}

function readDedication(call: Call, info: VkMemoryDedicatedAllocateInfo, size: number): Resource | undefined {
  const image = call.find("VkImage", info.image);
  const buffer = call.find("VkBuffer", info.buffer);
  if (image && buffer)
    call.report("VkMemoryDedicatedAllocateInfo-image-01432", "Both `image` and `buffer` are set.", "Set one of them.");
  const resource = image ?? buffer;
  if (resource && size < resource.needs.size)
    call.report(
      `VkMemoryDedicatedAllocateInfo-${image ? "image-02964" : "buffer-02965"}`,
      `\`allocationSize\` is ${size}, and ${nameOf(resource)} requires ${resource.needs.size} bytes.`,
      "Use the `size` of its `VkMemoryRequirements`.",
    );
  return resource;
}

export const MEMORY_COMMANDS: Handlers = {
  vkAllocateMemory(call, { pAllocateInfo, pMemory }) {
    const info = target(pAllocateInfo);
    const { allocationSize: size = 0, memoryTypeIndex: type = 0 } = info ?? {};
    const { live } = call.model.of(Allocations);
    const heap = MEMORY_HEAPS[MEMORY_TYPES[type]?.heapIndex ?? 0];
    if (type >= MEMORY_TYPES.length)
      call.report(
        "vkAllocateMemory-pAllocateInfo-01714",
        `\`memoryTypeIndex\` is ${type}, and the device has ${MEMORY_TYPES.length} memory types.`,
        "Use the index of a type from `vkGetPhysicalDeviceMemoryProperties`, not a mask or a set of property flags.",
      );
    if (size > heap.size)
      call.report(
        "vkAllocateMemory-pAllocateInfo-01713",
        `\`allocationSize\` is ${size}, and the heap has ${heap.size} bytes.`,
        "Allocate less.",
      );
    if (info && !size)
      call.report(
        "VkMemoryAllocateInfo-allocationSize-07897",
        "`allocationSize` is 0.",
        "Use the `size` of the `VkMemoryRequirements` of what goes into it.",
      );
    if (live.size >= LIMITS.maxMemoryAllocationCount)
      call.report(
        "vkAllocateMemory-maxMemoryAllocationCount-04101",
        `${live.size} allocations exist already, which is \`maxMemoryAllocationCount\`.`,
        "Free some, or bind several buffers to one allocation at different offsets.",
      );
    const dedication = info && findChained<VkMemoryDedicatedAllocateInfo>(info, "VkMemoryDedicatedAllocateInfo");
    const dedicatedTo = dedication && readDedication(call, dedication, size);
    const body = { size: Math.min(size, heap.size), type, dedicatedTo, resources: [] };
    const memory = call.model.create(call, "VkDeviceMemory", body);
    live.add(memory);
    store(pMemory, 0, memory.handle);
  },

  vkFreeMemory(call, values) {
    const memory = call.find("VkDeviceMemory", values.memory);
    if (!memory) return;
    for (const resource of memory.resources) {
      if (resource.destroyedOn !== undefined) continue;
      checkNotInUse(call, resource, "vkFreeMemory-memory-00677", `${nameOf(resource)}, which lies in this memory,`);
      invalidateUsers(resource, `line ${call.line} freed the memory of ${nameOf(resource)}, which it uses`);
    }
    unmap(call, memory, "freed");
    if (memory.storage) call.model.of(Allocations).storedBytes -= memory.size;
    memory.storage = undefined;
    memory.destroyedOn = call.line;
    call.model.of(Allocations).live.delete(memory);
  },
};

/** "`buffer` has no memory", and why; undefined if it has. */
export function bindingFault(resource: Resource): string | undefined {
  if (resource.hasOwnMemory || resource.broken) return undefined;
  const name = capitalized(nameOf(resource));
  if (!resource.binding) return `${name} has no memory bound to it.`;
  const { destroyedOn } = resource.binding.memory;
  return destroyedOn === undefined ? undefined : `${name} has no memory: that was freed on line ${destroyedOn}.`;
}
