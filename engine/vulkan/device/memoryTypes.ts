// The memory of a discrete GPU: its own, the host's with and without a cache, and a window into its own.
import { enumValue } from "../../registry/registry";

const [LOCAL, VISIBLE, COHERENT, CACHED] = ["DEVICE_LOCAL", "HOST_VISIBLE", "HOST_COHERENT", "HOST_CACHED"].map(
  (name) => enumValue(`VK_MEMORY_PROPERTY_${name}_BIT`),
);

const HEAP_BYTES = 256 * 2 ** 20;

export const MEMORY_TYPES = [
  { propertyFlags: LOCAL, heapIndex: 0 },
  { propertyFlags: VISIBLE | COHERENT, heapIndex: 1 },
  { propertyFlags: VISIBLE | CACHED, heapIndex: 1 },
  { propertyFlags: LOCAL | VISIBLE | COHERENT, heapIndex: 0 },
];

export const MEMORY_HEAPS = [
  { size: HEAP_BYTES, flags: enumValue("VK_MEMORY_HEAP_DEVICE_LOCAL_BIT") },
  { size: HEAP_BYTES, flags: 0 },
];
