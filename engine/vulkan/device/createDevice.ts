// vkCreateDevice and vkDestroyDevice.
import type { Origin, View } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { facts } from "../../registry/registry";
import type { Call } from "../core/call";
import { chainOf } from "../core/chain";
import type { Enabled } from "../core/enabled";
import { result } from "../core/enumerate";
import type { Place } from "../core/parameters";
import { elements, store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { code, count, number } from "../core/words";
import { DEVICE_EXTENSIONS } from "./extensions";
import { featuresIn, isFeatureStruct, isMissingFeature } from "./features";
import { reportLeaks } from "./leaks";
import { OWN_FAMILIES, OwnDevice } from "./ownDevice";
import { DeviceQueues } from "./queues";
import { checkDependencies, readNames, refuse, refuseUnknown } from "./requests";

const VERSION_STRUCTS = [
  { type: "VkPhysicalDeviceVulkan11Features", since: "VK_VERSION_1_2", rule: "pNext-02829" },
  { type: "VkPhysicalDeviceVulkan12Features", since: "VK_VERSION_1_2", rule: "pNext-02830" },
  { type: "VkPhysicalDeviceVulkan13Features", since: "VK_VERSION_1_3", rule: "pNext-06532" },
  { type: "VkPhysicalDeviceVulkan14Features", since: "VK_VERSION_1_4", rule: "pNext-10360" },
] as const;

/** Extensions that had no feature struct: enabling one enables the feature that a later version made of it. */
const IMPLIED = [
  ["VK_KHR_shader_draw_parameters", "shaderDrawParameters", "04476"],
  ["VK_KHR_draw_indirect_count", "drawIndirectCount", "02831"],
  ["VK_KHR_sampler_mirror_clamp_to_edge", "samplerMirrorClampToEdge", "02832"],
  ["VK_EXT_descriptor_indexing", "descriptorIndexing", "02833"],
  ["VK_EXT_sampler_filter_minmax", "samplerFilterMinmax", "02834"],
  ["VK_EXT_shader_viewport_index_layer", "shaderOutputLayer", "02835"],
  ["VK_KHR_push_descriptor", "pushDescriptor", "10858"],
] as const;

interface Asked {
  features: Set<string>;
  structs: Map<string, Origin | undefined>;
}

function readFeatures(call: Call, info: Vk.VkDeviceCreateInfo): Asked {
  const asked: Asked = { features: new Set(), structs: new Map() };
  const take = (type: string, view: View, origin?: Origin) => {
    asked.structs.set(type, origin);
    for (const name of featuresIn(type)) if (view[name]) asked.features.add(name);
  };
  const plain = target(info.pEnabledFeatures);
  if (plain) take("VkPhysicalDeviceFeatures", plain, info.pEnabledFeatures?.origin(0));
  for (const [type, link] of chainOf("VkDeviceCreateInfo", info)) {
    const origin = link.origin(0);
    if (isFeatureStruct(type)) take(type, link.at(0), origin);
    if (type !== "VkPhysicalDeviceFeatures2") continue;
    take(
      "VkPhysicalDeviceFeatures",
      link.at(0).features as View,
      origin && { ...origin, path: `${origin.path}.features`, type: "VkPhysicalDeviceFeatures" },
    );
    if (plain)
      call.tolerate(
        "VkDeviceCreateInfo-pNext-00373",
        "The chain holds a `VkPhysicalDeviceFeatures2`, and `pEnabledFeatures` is set too.",
        "Put all features in the chained struct's `features`, and leave `pEnabledFeatures` null.",
      );
  }
  return asked;
}

function checkFeatureStructs(call: Call, { features, structs }: Asked, extensions: string[], enabled: Enabled): void {
  for (const { type, since, rule } of VERSION_STRUCTS.filter((each) => structs.has(each.type))) {
    const held = featuresIn(type);
    const smaller = [...structs.keys()].find(
      (other) => other !== type && featuresIn(other).some((name) => held.includes(name)),
    );
    if (smaller)
      call.tolerate(
        `VkDeviceCreateInfo-${rule}`,
        `The chain holds a ${code(type)} and a ${code(smaller)}, whose features are part of it.`,
        `Set those features in the ${code(type)}, and take the other out of the chain.`,
      );
    if (!enabled.enables(since))
      call.remark(
        "warning",
        "PG-not-available",
        `The chain holds a ${code(type)}, and the instance asks only for Vulkan ${enabled.version}.`,
        `${enabled.providing([[since]])}.`,
      );
    for (const [extension, feature, number] of IMPLIED)
      if (held.includes(feature) && extensions.includes(extension) && !features.has(feature))
        call.tolerate(
          `VkDeviceCreateInfo-ppEnabledExtensionNames-${number}`,
          `${code(extension)} is enabled, and the chained ${code(type)} leaves ${code(feature)} off.`,
          `Set ${code(feature)} to \`VK_TRUE\`.`,
        );
  }
  if (
    structs.has("VkPhysicalDeviceVariablePointersFeatures") &&
    features.has("variablePointers") &&
    !features.has("variablePointersStorageBuffer")
  )
    call.tolerate(
      "VkPhysicalDeviceVariablePointersFeatures-variablePointers-01431",
      "`variablePointers` is on, and `variablePointersStorageBuffer` is off.",
      "Switch both on.",
    );
}

export function checkQueueCreateInfo(call: Call, info: Vk.VkDeviceQueueCreateInfo, place: Place): void {
  const { queueFamilyIndex: family, queueCount } = info;
  if (family >= OWN_FAMILIES.length)
    call.report(
      "VkDeviceQueueCreateInfo-queueFamilyIndex-00381",
      `${place.member("queueFamilyIndex")} is ${family}, and the physical device has ${count(OWN_FAMILIES.length, "queue family", "queue families")}.`,
      "Use an index that `vkGetPhysicalDeviceQueueFamilyProperties` gave.",
    );
  else if (queueCount > 1)
    call.report(
      "VkDeviceQueueCreateInfo-queueCount-00382",
      `${place.member("queueCount")} is ${queueCount}, and family ${family} has one queue.`,
      "Ask for at most the family's own `queueCount`.",
    );
  const priority = elements(info.pQueuePriorities, queueCount).find((each) => !(each >= 0 && each <= 1));
  if (priority !== undefined)
    call.report(
      "VkDeviceQueueCreateInfo-pQueuePriorities-00383",
      `A priority is ${number(priority)}.`,
      "Use a value within 0 to 1, such as `1.0f`.",
    );
  if (info.flags & facts.enums.VkDeviceQueueCreateFlagBits.values.VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT)
    call.requireFeature(
      "protectedMemory",
      "VkDeviceQueueCreateInfo-flags-02861",
      "`flags` asks for a protected queue",
      "Use 0",
    );
}

function checkQueues(call: Call, info: Vk.VkDeviceCreateInfo): void {
  const families = elements(info.pQueueCreateInfos, info.queueCreateInfoCount).map((each) => each.queueFamilyIndex);
  if (!info.queueCreateInfoCount)
    call.report(
      "VkDeviceCreateInfo-None-10778",
      "`queueCreateInfoCount` is 0.",
      "Give one `VkDeviceQueueCreateInfo` for each family that you use.",
    );
  const twice = families.find((family, index) => families.indexOf(family) < index);
  if (twice === undefined) return;
  const once = "Ask once for each different family: graphics and presentation are often the same one.";
  call.report("VkDeviceCreateInfo-queueFamilyIndex-02802", `\`pQueueCreateInfos\` names family ${twice} twice.`, once);
  if (twice < OWN_FAMILIES.length)
    call.report(
      "VkDeviceCreateInfo-pQueueCreateInfos-06755",
      `Together the elements ask for more than the one queue of family ${twice}.`,
      once,
    );
}

export const DEVICE_COMMANDS: Handlers = {
  vkCreateDevice(call, { physicalDevice, pCreateInfo, pDevice }) {
    const info = target(pCreateInfo);
    const instance = call.find("VkPhysicalDevice", physicalDevice)?.instance;
    if (!info || !instance) return result("ERROR_INITIALIZATION_FAILED");
    if (call.model.objects.alive().some(({ kind, owner }) => kind === "VkDevice" && !owner))
      call.notModelled("A second device beside the first", "Destroy the first one before this.");
    if (info.enabledLayerCount)
      call.tolerate(
        "VkDeviceCreateInfo-enabledLayerCount-12384",
        `\`enabledLayerCount\` is ${info.enabledLayerCount}. Devices once had layers of their own; today the instance's layers cover them.`,
        "Set `enabledLayerCount` to 0, and `ppEnabledLayerNames` to `nullptr`.",
      );
    else if (info.ppEnabledLayerNames)
      call.tolerate(
        "VkDeviceCreateInfo-ppEnabledLayerNames-12385",
        "`ppEnabledLayerNames` is not null, and devices have no layers of their own.",
        "Set it to `nullptr`.",
      );
    checkQueues(call, info);
    const extensions = readNames(info.ppEnabledExtensionNames, info.enabledExtensionCount);
    const asked = readFeatures(call, info);
    const implied = IMPLIED.filter(([extension]) => extensions.includes(extension)).map(([, feature]) => feature);
    const enabled = new OwnDevice(
      instance.enabled.minorVersion,
      [...instance.extensions, ...extensions],
      [...asked.features, ...implied],
      {
        site: call.site,
        instanceLine: instance.creation?.span.line ?? call.line,
        info: pCreateInfo?.origin(0),
        featureStructs: asked.structs,
      },
    );
    const refusal = refuseUnknown(call, "device", extensions, DEVICE_EXTENSIONS);
    if (refusal) return refusal;
    checkDependencies(call, extensions, enabled, "vkCreateDevice-ppEnabledExtensionNames-01387");
    checkFeatureStructs(call, asked, extensions, enabled);
    const missing = [...asked.features].find(isMissingFeature);
    if (missing)
      return refuse(
        call,
        "FEATURE_NOT_PRESENT",
        `The device does not have the ${code(missing)} feature.`,
        "Enable only what `vkGetPhysicalDeviceFeatures` reports.",
      );
    call.model.device = enabled;
    const device = call.model.create(call, "VkDevice", {});
    device.parent = instance;
    call.model.of(DeviceQueues).createFor(device);
    store(pDevice, 0, device.handle);
    return undefined;
  },

  vkDestroyDevice(call, values) {
    const device = call.find("VkDevice", values.device);
    if (!device) return;
    reportLeaks(call, device, "vkDestroyDevice-device-05137");
    for (const object of [device, ...call.model.of(DeviceQueues).byFamily]) object.destroyedOn = call.line;
  },
};
