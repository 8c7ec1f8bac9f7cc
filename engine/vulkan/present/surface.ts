// A window's surface, and what it can show.
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { enumerate, fill } from "../core/enumerate";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { capitalized, count } from "../core/words";
import type { Window } from "./display";

export interface Surface {
  window: Window;
  /** Those that exist. */
  swapchains: Set<Live<"VkSwapchainKHR">>;
}

declare module "../core/objects" {
  interface Kinds {
    VkSurfaceKHR: Surface;
  }
}

const EXISTS = "`surface` has to be a surface that exists.";

export const SURFACE_RULES = {
  vkDestroySurfaceKHR: { "surface-01266": "Destroy the surface's swapchains before the surface." },
  vkGetPhysicalDeviceSurfaceFormatsKHR: { "surface-06524": EXISTS },
  vkGetPhysicalDeviceSurfacePresentModesKHR: { "surface-06524": EXISTS },
  vkGetPhysicalDeviceSurfaceFormats2KHR: { "pSurfaceInfo-06521": EXISTS },
  vkGetPhysicalDeviceSurfaceCapabilities2KHR: { "pSurfaceInfo-06521": EXISTS },
  vkGetPhysicalDeviceSurfaceSupportKHR: {
    "queueFamilyIndex-01269": "`queueFamilyIndex` has to name one of the physical device's queue families.",
  },
} as const;

const bits = (prefix: string, ...names: string[]) => names.reduce((all, name) => all | enumValue(prefix + name), 0);

export const SURFACE_FORMATS = ["SRGB", "UNORM"].map((numeric) => ({
  format: enumValue(`VK_FORMAT_B8G8R8A8_${numeric}`),
  colorSpace: enumValue("VK_COLOR_SPACE_SRGB_NONLINEAR_KHR"),
}));

export const PRESENT_MODES = ["IMMEDIATE", "MAILBOX", "FIFO", "FIFO_RELAXED"].map((mode) =>
  enumValue(`VK_PRESENT_MODE_${mode}_KHR`),
);

const IDENTITY = enumValue("VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR");

export const CAPABILITIES = {
  minImageCount: 3,
  maxImageCount: 0,
  maxImageArrayLayers: 1,
  supportedTransforms: IDENTITY,
  currentTransform: IDENTITY,
  supportedCompositeAlpha: bits("VK_COMPOSITE_ALPHA_", "OPAQUE_BIT_KHR", "INHERIT_BIT_KHR"),
  supportedUsageFlags: bits(
    "VK_IMAGE_USAGE_",
    "TRANSFER_SRC_BIT",
    "TRANSFER_DST_BIT",
    "SAMPLED_BIT",
    "STORAGE_BIT",
    "COLOR_ATTACHMENT_BIT",
    "INPUT_ATTACHMENT_BIT",
  ),
};

function capabilitiesOf(call: Call, handle: number) {
  const { width = 0, height = 0 } = call.find("VkSurfaceKHR", handle)?.window ?? {};
  const extent = { width, height };
  return { ...CAPABILITIES, currentExtent: extent, minImageExtent: extent, maxImageExtent: extent };
}

/** The registry has it as optional, for the sake of an extension that the instance lacks. */
function checkSurface(call: Call, handle = 0): void {
  const fault = !call.invalid && call.model.objects.fault("VkSurfaceKHR", handle);
  if (fault)
    call.reportOwn(
      call.name.endsWith("2KHR") ? "pSurfaceInfo-06521" : "surface-06524",
      `\`surface\` ${fault}.`,
      "Create the surface before you choose a physical device.",
    );
}

export function createSurface(call: Call, instance: Live<"VkInstance">, window: Window): Live<"VkSurfaceKHR"> {
  const surface = call.model.create(call, "VkSurfaceKHR", { window, swapchains: new Set() });
  surface.parent = instance;
  return surface;
}

export const SURFACE_COMMANDS: Handlers = {
  vkDestroySurfaceKHR(call, values) {
    const surface = call.find("VkSurfaceKHR", values.surface);
    if (!surface) return;
    const [alive] = surface.swapchains;
    if (alive)
      call.report(
        "vkDestroySurfaceKHR-surface-01266",
        `${capitalized(nameOf(alive))} was created for this surface, and still exists.`,
        "Call `vkDestroySwapchainKHR` first.",
      );
    surface.destroyedOn = call.line;
  },

  vkGetPhysicalDeviceSurfaceSupportKHR(call, { queueFamilyIndex: family, pSupported }) {
    const { length } = call.device.families;
    if (family >= length)
      call.report(
        "vkGetPhysicalDeviceSurfaceSupportKHR-queueFamilyIndex-01269",
        `\`queueFamilyIndex\` is ${family}, and the physical device has ${count(length, "queue family", "queue families")}.`,
        "Ask only for the families that `vkGetPhysicalDeviceQueueFamilyProperties` counted.",
      );
    store(pSupported, 0, Number(family < length));
  },

  vkGetPhysicalDeviceSurfaceCapabilitiesKHR: (call, values) =>
    fill(values.pSurfaceCapabilities, capabilitiesOf(call, values.surface)),
  vkGetPhysicalDeviceSurfaceCapabilities2KHR(call, values) {
    const surface = target(values.pSurfaceInfo)?.surface ?? 0;
    checkSurface(call, surface);
    fill(values.pSurfaceCapabilities, { surfaceCapabilities: capabilitiesOf(call, surface) });
  },
  vkGetPhysicalDeviceSurfaceFormatsKHR(call, values) {
    checkSurface(call, values.surface);
    return enumerate(values.pSurfaceFormatCount, values.pSurfaceFormats, SURFACE_FORMATS);
  },
  vkGetPhysicalDeviceSurfaceFormats2KHR(call, values) {
    checkSurface(call, target(values.pSurfaceInfo)?.surface);
    return enumerate(
      values.pSurfaceFormatCount,
      values.pSurfaceFormats,
      SURFACE_FORMATS.map((surfaceFormat) => ({ surfaceFormat })),
    );
  },
  vkGetPhysicalDeviceSurfacePresentModesKHR(call, values) {
    checkSurface(call, values.surface);
    return enumerate(values.pPresentModeCount, values.pPresentModes, PRESENT_MODES);
  },
};
