// The instance, with its layers and extensions.
import type { Pointer } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import type { Enabled } from "../core/enabled";
import { enumerate, result } from "../core/enumerate";
import type { Live } from "../core/objects";
import { store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { code } from "../core/words";
import {
  apiVersion,
  INSTANCE_EXTENSIONS,
  LAYER_EXTENSIONS,
  NEWEST_MINOR_VERSION,
  VALIDATION_LAYER,
} from "./extensions";
import { reportLeaks } from "./leaks";
import { chainedListeners, type Listener, Listeners } from "./messengers";
import { OwnDevice } from "./ownDevice";
import { checkDependencies, describeExtensions, readNames, refuse, refuseUnknown } from "./requests";

export interface Instance {
  enabled: Enabled;
  extensions: string[];
  physicalDevice?: Live<"VkPhysicalDevice">;
  /** Those that hear only its creation and its destruction. */
  listeners: Listener[];
}

declare module "../core/objects" {
  interface Kinds {
    VkInstance: Instance;
    VkPhysicalDevice: { instance: Live<"VkInstance"> };
  }
}

const needsExtension = (struct: string, extension: string) =>
  `With a \`${struct}\` in the chain, \`${extension}\` has to be among the enabled extensions.`;

export const INSTANCE_RULES = {
  vkCreateInstance: {
    "ppEnabledExtensionNames-01388": "Enable every extension that an enabled one builds on.",
  },
  VkInstanceCreateInfo: {
    "pNext-04925": needsExtension("VkDebugReportCallbackCreateInfoEXT", "VK_EXT_debug_report"),
    "pNext-04926": needsExtension("VkDebugUtilsMessengerCreateInfoEXT", "VK_EXT_debug_utils"),
    "pNext-10242": needsExtension("VkLayerSettingsCreateInfoEXT", "VK_EXT_layer_settings"),
    "pNext-10243": needsExtension("VkValidationFeaturesEXT", "VK_EXT_validation_features"),
    "pNext-10244": needsExtension("VkValidationFlagsEXT", "VK_EXT_validation_flags"),
    "flags-06559":
      "`VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR` needs `VK_KHR_portability_enumeration` among the enabled extensions.",
  },
  VkApplicationInfo: { "apiVersion-04010": "`apiVersion` is 0, or `VK_API_VERSION_1_0` or later." },
  vkDestroyInstance: {
    "instance-00629": "Destroy the instance's devices, surfaces and debug messengers before the instance.",
  },
} as const;

const CHAINED = [
  ["VkDebugReportCallbackCreateInfoEXT", "VK_EXT_debug_report", "pNext-04925", "tolerate"],
  ["VkDebugUtilsMessengerCreateInfoEXT", "VK_EXT_debug_utils", "pNext-04926", "tolerate"],
  ["VkLayerSettingsCreateInfoEXT", "VK_EXT_layer_settings", "pNext-10242", "warn"],
  ["VkValidationFeaturesEXT", "VK_EXT_validation_features", "pNext-10243", "warn"],
  ["VkValidationFlagsEXT", "VK_EXT_validation_flags", "pNext-10244", "warn"],
] as const;

const LAYERS = [
  {
    layerName: VALIDATION_LAYER,
    specVersion: apiVersion(NEWEST_MINOR_VERSION),
    implementationVersion: 1,
    description: "The playground's checks",
  },
];

function readMinorVersion(call: Call, application: Vk.VkApplicationInfo | undefined): number {
  const asked = application?.apiVersion ?? 0;
  if (asked && asked < apiVersion(0))
    call.warn(
      "VkApplicationInfo-apiVersion-04010",
      `\`apiVersion\` is ${asked}, which lies before Vulkan 1.0.`,
      "Use a constant such as `VK_API_VERSION_1_3`.",
    );
  if (asked < apiVersion(0)) return 0;
  return asked >= apiVersion(NEWEST_MINOR_VERSION) ? NEWEST_MINOR_VERSION : (asked >>> 12) & 0x3ff;
}

function checkChained(call: Call, info: Vk.VkInstanceCreateInfo, extensions: string[]): void {
  const add = (extension: string) =>
    `Add ${code(`${extension.toUpperCase()}_EXTENSION_NAME`)} to \`ppEnabledExtensionNames\`.`;
  for (const [struct, extension, rule, how] of CHAINED)
    if (findChained(info, struct) && !extensions.includes(extension))
      call[how](
        `VkInstanceCreateInfo-${rule}`,
        `The chain holds a ${code(struct)}, and ${code(extension)} is not enabled.`,
        add(extension),
      );
  if (info.flags & 1 && !extensions.includes("VK_KHR_portability_enumeration"))
    call.tolerate(
      "VkInstanceCreateInfo-flags-06559",
      "`flags` asks for portability devices, and `VK_KHR_portability_enumeration` is not enabled.",
      add("VK_KHR_portability_enumeration"),
    );
}

/** The extensions of a layer, or without one the `own` ones. */
export function listExtensions(
  values: { pLayerName: Pointer | null; pPropertyCount: Pointer<number> | null; pProperties: Pointer<unknown> | null },
  own: readonly string[],
  ofLayer: readonly string[],
): number {
  const layer = values.pLayerName?.text();
  if (layer && layer !== VALIDATION_LAYER) return result("ERROR_LAYER_NOT_PRESENT");
  return enumerate(values.pPropertyCount, values.pProperties, describeExtensions(layer ? ofLayer : own));
}

function physicalDevicesOf(call: Call, handle: number): number[] {
  const instance = call.find("VkInstance", handle);
  if (!instance) return [];
  instance.physicalDevice ??= call.model.objects.add("VkPhysicalDevice", { instance }, { owner: instance });
  return [instance.physicalDevice.handle];
}

export const INSTANCE_COMMANDS: Handlers = {
  vkEnumerateInstanceVersion: (_, { pApiVersion }) => store(pApiVersion, 0, apiVersion(NEWEST_MINOR_VERSION)),
  vkEnumerateInstanceLayerProperties: (_, values) => enumerate(values.pPropertyCount, values.pProperties, LAYERS),
  vkEnumerateDeviceLayerProperties: (_, values) => enumerate(values.pPropertyCount, values.pProperties, LAYERS),
  vkEnumerateInstanceExtensionProperties: (_, values) => listExtensions(values, INSTANCE_EXTENSIONS, LAYER_EXTENSIONS),

  vkCreateInstance(call, { pCreateInfo, pInstance }) {
    const info = target(pCreateInfo);
    if (!info) return result("ERROR_INITIALIZATION_FAILED");
    const layer = readNames(info.ppEnabledLayerNames, info.enabledLayerCount).find((name) => name !== VALIDATION_LAYER);
    if (layer !== undefined)
      return refuse(
        call,
        "LAYER_NOT_PRESENT",
        `There is no layer ${code(layer)} here.`,
        `Ask for \`"${VALIDATION_LAYER}"\` alone, which has replaced the older validation layers.`,
      );
    const extensions = readNames(info.ppEnabledExtensionNames, info.enabledExtensionCount);
    const refusal = refuseUnknown(call, "instance", extensions, [...INSTANCE_EXTENSIONS, ...LAYER_EXTENSIONS]);
    if (refusal) return refusal;
    const minorVersion = readMinorVersion(call, target(info.pApplicationInfo));
    const enabled = new OwnDevice(minorVersion, extensions, [], {
      site: call.site,
      instanceLine: call.line,
      featureStructs: new Map(),
    });
    checkDependencies(call, extensions, enabled, "vkCreateInstance-ppEnabledExtensionNames-01388");
    checkChained(call, info, extensions);
    const listeners = chainedListeners(info);
    call.model.of(Listeners).forThisCall = listeners;
    store(pInstance, 0, call.model.create(call, "VkInstance", { enabled, extensions, listeners }).handle);
    return undefined;
  },

  vkDestroyInstance(call, values) {
    const instance = call.find("VkInstance", values.instance);
    if (!instance) return;
    call.model.of(Listeners).forThisCall = instance.listeners;
    for (const device of call.model.objects.alive())
      if (device.kind === "VkDevice" && device.parent === instance)
        reportLeaks(call, device, "vkDestroyDevice-device-05137");
    reportLeaks(call, instance, "vkDestroyInstance-instance-00629");
    instance.destroyedOn = call.line;
    if (instance.physicalDevice) instance.physicalDevice.destroyedOn = call.line;
  },

  vkEnumeratePhysicalDevices: (call, values) =>
    enumerate(values.pPhysicalDeviceCount, values.pPhysicalDevices, physicalDevicesOf(call, values.instance)),

  vkEnumeratePhysicalDeviceGroups: (call, values) =>
    enumerate(values.pPhysicalDeviceGroupCount, values.pPhysicalDeviceGroupProperties, [
      { physicalDeviceCount: 1, physicalDevices: physicalDevicesOf(call, values.instance) },
    ]),
};
