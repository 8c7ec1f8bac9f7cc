// What the physical device says of itself.
import type { HostResult, Pointer, View } from "../../language/library";
import { enumValue, facts, formatFacts } from "../../registry/registry";
import type { Call } from "../core/call";
import { chainOf } from "../core/chain";
import { enumerate, fill, result } from "../core/enumerate";
import { target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { apiVersion, DEVICE_EXTENSIONS, NEWEST_MINOR_VERSION } from "./extensions";
import { featuresIn, hasFeature } from "./features";
import { formatFeatures, imageLimits } from "./formatSupport";
import { listExtensions } from "./instance";
import { LIMITS } from "./limits";
import { MEMORY_HEAPS, MEMORY_TYPES } from "./memoryTypes";
import { OWN_FAMILIES } from "./ownDevice";

type Values = Record<string, HostResult>;

const SUPPORTED_SAMPLES = "`samples` has to be a count that an image of this format, type, tiling and usage can have.";

export const PHYSICAL_DEVICE_RULES = {
  vkGetPhysicalDeviceSparseImageFormatProperties: { "samples-01094": SUPPORTED_SAMPLES },
  VkPhysicalDeviceSparseImageFormatInfo2: { "samples-01095": SUPPORTED_SAMPLES },
} as const;

const SAMPLE_ZERO = enumValue("VK_RESOLVE_MODE_SAMPLE_ZERO_BIT");

export const RESOLVE_MODES = { depth: SAMPLE_ZERO, stencil: SAMPLE_ZERO };

/** The members of all property structs, which keep their names from one struct to another. */
const PROPERTIES: Values = {
  ...LIMITS,
  driverName: "vkplay",
  driverInfo: "The playground's model of a GPU",
  robustBufferAccessUpdateAfterBind: true,
  subgroupSize: 1,
  minSubgroupSize: 1,
  maxSubgroupSize: 1,
  subgroupSupportedStages: enumValue("VK_SHADER_STAGE_COMPUTE_BIT"),
  subgroupSupportedOperations: enumValue("VK_SUBGROUP_FEATURE_BASIC_BIT"),
  supportedDepthResolveModes: RESOLVE_MODES.depth,
  supportedStencilResolveModes: RESOLVE_MODES.stencil,
  storageTexelBufferOffsetAlignmentBytes: LIMITS.minTexelBufferOffsetAlignment,
  uniformTexelBufferOffsetAlignmentBytes: LIMITS.minTexelBufferOffsetAlignment,
};

const pick = (type: string, values: Values): Values =>
  Object.fromEntries(facts.structs[type].members.flatMap(({ name }) => (name in values ? [[name, values[name]]] : [])));

const DEVICE_PROPERTIES = {
  apiVersion: apiVersion(NEWEST_MINOR_VERSION),
  driverVersion: apiVersion(0),
  deviceID: 1,
  deviceType: enumValue("VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU"),
  deviceName: "vkplay",
  limits: pick("VkPhysicalDeviceLimits", LIMITS),
};

const MEMORY = {
  memoryTypeCount: MEMORY_TYPES.length,
  memoryTypes: MEMORY_TYPES,
  memoryHeapCount: MEMORY_HEAPS.length,
  memoryHeaps: MEMORY_HEAPS,
};

const FAMILIES = OWN_FAMILIES.map(({ flags }) => ({
  queueFlags: flags.reduce((all, flag) => all | enumValue(flag), 0),
  queueCount: 1,
  timestampValidBits: 64,
  minImageTransferGranularity: { width: 1, height: 1, depth: 1 },
}));

const featuresOf = (type: string): Values =>
  Object.fromEntries(featuresIn(type).map((name) => [name, hasFeature(name)]));

function formatProperties(format: number): Values {
  const { linear, optimal, buffer } = formatFeatures(format);
  return { linearTilingFeatures: linear, optimalTilingFeatures: optimal, bufferFeatures: buffer };
}

const feature2 = (name: string) => enumValue(`VK_FORMAT_FEATURE_2_${name}_BIT`);
const STORAGE = feature2("STORAGE_IMAGE") | feature2("STORAGE_TEXEL_BUFFER");
const WITHOUT_FORMAT = feature2("STORAGE_READ_WITHOUT_FORMAT") + feature2("STORAGE_WRITE_WITHOUT_FORMAT");

/** With the features that only 64 bits hold. Shaders here take a storage image's format from its view. */
function wideFormatProperties(format: number): Values {
  const compares = formatFacts(format)?.components.some(({ name }) => name === "D");
  const widen = (features: number) =>
    features +
    (features & STORAGE ? WITHOUT_FORMAT : 0) +
    (compares && features & feature2("SAMPLED_IMAGE") ? feature2("SAMPLED_IMAGE_DEPTH_COMPARISON") : 0);
  const { linear, optimal, buffer } = formatFeatures(format);
  return { linearTilingFeatures: widen(linear), optimalTilingFeatures: widen(optimal), bufferFeatures: widen(buffer) };
}

type ImageKind = Record<"format" | "type" | "tiling" | "usage" | "samples", number>;

function checkSamples(call: Call, { format, type, tiling, usage, samples }: ImageKind, rule: ExplicitRule): void {
  if (!(samples & (imageLimits(format, type, tiling, usage, 0)?.sampleCounts ?? 0)))
    call.warn(
      rule,
      `\`samples\` is ${samples}, and the device has no such image.`,
      "Use one of the `sampleCounts` from `vkGetPhysicalDeviceImageFormatProperties`.",
    );
}

/** Fills in a struct of the second generation, and each struct in its chain. */
function answer(owner: string, pointer: Pointer<View> | null, own: Values, chained: (type: string) => Values): void {
  const view = target(pointer);
  if (!view) return;
  for (const [type, link] of chainOf(owner, view)) fill(link, chained(type));
  fill(pointer, own);
}

const UNSUPPORTED = result("ERROR_FORMAT_NOT_SUPPORTED");

export const PHYSICAL_DEVICE_COMMANDS: Handlers = {
  vkEnumerateDeviceExtensionProperties: (_, values) => listExtensions(values, DEVICE_EXTENSIONS, []),

  vkGetPhysicalDeviceProperties: (_, { pProperties }) => fill(pProperties, DEVICE_PROPERTIES),
  vkGetPhysicalDeviceProperties2: (_, { pProperties }) =>
    answer("VkPhysicalDeviceProperties2", pProperties, { properties: DEVICE_PROPERTIES }, (type) =>
      pick(type, PROPERTIES),
    ),

  vkGetPhysicalDeviceFeatures: (_, { pFeatures }) => fill(pFeatures, featuresOf("VkPhysicalDeviceFeatures")),
  vkGetPhysicalDeviceFeatures2: (_, { pFeatures }) =>
    answer("VkPhysicalDeviceFeatures2", pFeatures, { features: featuresOf("VkPhysicalDeviceFeatures") }, featuresOf),

  vkGetPhysicalDeviceMemoryProperties: (_, { pMemoryProperties }) => fill(pMemoryProperties, MEMORY),
  vkGetPhysicalDeviceMemoryProperties2: (_, { pMemoryProperties }) =>
    fill(pMemoryProperties, { memoryProperties: MEMORY }),

  vkGetPhysicalDeviceQueueFamilyProperties: (_, values) =>
    enumerate(values.pQueueFamilyPropertyCount, values.pQueueFamilyProperties, FAMILIES),
  vkGetPhysicalDeviceQueueFamilyProperties2: (_, values) =>
    enumerate(
      values.pQueueFamilyPropertyCount,
      values.pQueueFamilyProperties,
      FAMILIES.map((queueFamilyProperties) => ({ queueFamilyProperties })),
    ),

  vkGetPhysicalDeviceFormatProperties: (_, { format, pFormatProperties }) =>
    fill(pFormatProperties, formatProperties(format)),
  vkGetPhysicalDeviceFormatProperties2(_, { format, pFormatProperties }) {
    answer("VkFormatProperties2", pFormatProperties, { formatProperties: formatProperties(format) }, (type) =>
      pick(type, wideFormatProperties(format)),
    );
  },

  vkGetPhysicalDeviceImageFormatProperties(_, { format, type, tiling, usage, flags, pImageFormatProperties }) {
    const limits = imageLimits(format, type, tiling, usage, flags);
    fill(pImageFormatProperties, limits ?? {});
    return limits ? undefined : UNSUPPORTED;
  },
  vkGetPhysicalDeviceImageFormatProperties2(_, { pImageFormatInfo, pImageFormatProperties }) {
    const info = target(pImageFormatInfo);
    const limits = info && imageLimits(info.format, info.type, info.tiling, info.usage, info.flags);
    fill(pImageFormatProperties, { imageFormatProperties: limits ?? {} });
    return limits ? undefined : UNSUPPORTED;
  },

  vkGetPhysicalDeviceSparseImageFormatProperties(call, values) {
    checkSamples(call, values, "vkGetPhysicalDeviceSparseImageFormatProperties-samples-01094");
    return enumerate(values.pPropertyCount, values.pProperties, []);
  },
  vkGetPhysicalDeviceSparseImageFormatProperties2(call, values) {
    const info = target(values.pFormatInfo);
    if (info) checkSamples(call, info, "VkPhysicalDeviceSparseImageFormatInfo2-samples-01095");
    return enumerate(values.pPropertyCount, values.pProperties, []);
  },
  vkGetPhysicalDeviceToolProperties: (_, values) => enumerate(values.pToolCount, values.pToolProperties, []),
};
