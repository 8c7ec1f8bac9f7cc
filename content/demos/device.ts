// The instance and the device, in the whole triangle.
import { after, all, before, drop, type Edit, instead, swap } from "./edits";
import { inFile } from "./files";
import { alongWith, type RecipeBook, together } from "./recipe";
import { TRIANGLE, whole } from "./setups";

const inContext = (...edits: Edit[]) => inFile("setup/context.hpp", all(...edits));
const creatingInstance = (...lines: string[]) => before("check(vkCreateInstance(", ...lines);

export const creatingDevice = (...lines: string[]): Edit => before("check(vkCreateDevice(", ...lines);

const twoQueueInfos = creatingDevice(
  "VkDeviceQueueCreateInfo queueInfos[] = {queueInfo, queueInfo};",
  "deviceInfo.queueCreateInfoCount = 2;",
  "deviceInfo.pQueueCreateInfos = queueInfos;",
);

const LAYER = 'const char* layer = "VK_LAYER_KHRONOS_validation";';
const POINT_TO_LAYER = "deviceInfo.ppEnabledLayerNames = &layer;";

export const DEVICE: RecipeBook[] = [
  {
    vkCreateInstance: whole({
      "ppEnabledExtensionNames-01388": {
        given: after(
          "if (validate) extensions.push_back",
          "extensions.push_back(VK_KHR_GET_SURFACE_CAPABILITIES_2_EXTENSION_NAME);",
        ),
        edit: swap(
          "(surfaceExtensions, surfaceExtensions + count)",
          "(surfaceExtensions + 1, surfaceExtensions + count)",
        ),
        with: ["vkCreateDevice-ppEnabledExtensionNames-01387", "UNASSIGNED-GeneralParameterError-ExtensionNotEnabled"],
      },
    }),
    VkInstanceCreateInfo: whole({
      "pNext-04926": {
        given: swap('if (!validate) return;…"create the messenger");', ""),
        edit: drop("if (validate) extensions.push_back"),
      },
      "flags-06559": {
        given: all(
          after(
            "if (validate) extensions.push_back",
            "extensions.push_back(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME);",
          ),
          creatingInstance("instanceInfo.flags = VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;"),
        ),
        edit: drop("extensions.push_back(VK_KHR_PORTABILITY"),
      },
    }),
    vkDestroyInstance: whole({ "instance-00629": drop("vkDestroySurfaceKHR(") }),
    vkDestroyDevice: whole({ "device-05137": drop("destroyBuffer(context, staging)") }),
    vkDestroySurfaceKHR: whole({
      "surface-01266": all(
        before(
          "destroySwapchain(context, swapchain)",
          "vkDestroySurfaceKHR(context.instance, context.surface, nullptr);",
        ),
        inContext(instead("vkDestroySurfaceKHR(")),
      ),
    }),
    vkCreateDevice: whole({
      "ppEnabledExtensionNames-01387": creatingDevice(
        "const char* wanted[] = {swapchainExtension, VK_KHR_RAY_QUERY_EXTENSION_NAME};",
        "deviceInfo.enabledExtensionCount = 2;",
        "deviceInfo.ppEnabledExtensionNames = wanted;",
      ),
    }),
    VkDeviceCreateInfo: whole({
      "queueFamilyIndex-02802": alongWith(twoQueueInfos, "pQueueCreateInfos-06755"),
      "enabledLayerCount-12384": creatingDevice(LAYER, "deviceInfo.enabledLayerCount = 1;", POINT_TO_LAYER),
      "ppEnabledLayerNames-12385": creatingDevice(LAYER, POINT_TO_LAYER),
      "pNext-00373": {
        given: creatingDevice(
          "VkPhysicalDeviceFeatures2 features{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2, &features13};",
          "deviceInfo.pNext = &features;",
        ),
        edit: creatingDevice("deviceInfo.pEnabledFeatures = &features.features;"),
      },
      "pNext-06532": creatingDevice(
        "VkPhysicalDeviceDynamicRenderingFeatures again{",
        "    .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES,",
        "    .dynamicRendering = VK_TRUE,",
        "};",
        "features13.pNext = &again;",
      ),
    }),
    VkDeviceQueueCreateInfo: whole({
      "queueCount-00382": creatingDevice(
        "const float priorities[] = {1.0f, 1.0f};",
        "queueInfo.queueCount = 2;",
        "queueInfo.pQueuePriorities = priorities;",
      ),
      "queueFamilyIndex-00381": inContext(swap(".queueFamilyIndex = context.queueFamily,", ".queueFamilyIndex = 1,")),
      "pQueuePriorities-00383": swap("priority = 1.0f", "priority = 100.0f"),
      "pQueuePriorities-parameter": swap(".pQueuePriorities = &priority,", ".pQueuePriorities = nullptr,"),
    }),
    vkGetPhysicalDeviceSurfaceSupportKHR: whole({
      "queueFamilyIndex-01269": swap(
        "(physicalDevice, family, surface, &presents)",
        "(physicalDevice, count, surface, &presents)",
      ),
    }),
  },
  together(
    { on: TRIANGLE, edit: swap(".dynamicRendering = VK_TRUE", ".dynamicRendering = VK_FALSE") },
    "VkGraphicsPipelineCreateInfo-dynamicRendering-06576",
    "vkCmdBeginRendering-dynamicRendering-06446",
  ),
  together(
    { on: TRIANGLE, edit: swap(".synchronization2 = VK_TRUE", ".synchronization2 = VK_FALSE") },
    "vkCmdPipelineBarrier2-synchronization2-03848",
    "vkQueueSubmit2-synchronization2-03866",
  ),
];
