// What a swapchain may ask of its surface.
import type { VkImageFormatListCreateInfo, VkSwapchainCreateInfoKHR } from "../../registry/generated/views";
import { enumValue, formatFacts, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { arrayFault } from "../core/parameters";
import { elements } from "../core/pointers";
import { code, list } from "../core/words";
import { imageLimits } from "../device/formatSupport";
import { spellFormat } from "../images/formats";
import type { Window } from "./display";
import { CAPABILITIES, PRESENT_MODES, SURFACE_FORMATS } from "./surface";

const supported = (member: string, among: string) => `\`${member}\` has to be among the surface's \`${among}\`.`;
const CONCURRENT = "With `VK_SHARING_MODE_CONCURRENT`";

export const SWAPCHAIN_RULES = {
  VkSwapchainCreateInfoKHR: {
    "presentMode-02839": "`minImageCount` has to be at least the surface's own `minImageCount`.",
    "imageFormat-01273": "`imageFormat` and `imageColorSpace` have to be one of the pairs that the surface lists.",
    "imageFormat-01778": "The device has to support images of this format with this usage.",
    "pNext-07781": "`imageExtent` has to lie between the surface's `minImageExtent` and `maxImageExtent`.",
    "imageExtent-01689": "`imageExtent` needs a width and a height above 0.",
    "imageArrayLayers-01275": "`imageArrayLayers` has to be from 1 to the surface's `maxImageArrayLayers`.",
    "presentMode-01427": supported("imageUsage", "supportedUsageFlags"),
    "preTransform-01279": supported("preTransform", "supportedTransforms"),
    "compositeAlpha-01280": supported("compositeAlpha", "supportedCompositeAlpha"),
    "presentMode-01281": "`presentMode` has to be one that the surface lists.",
    "imageSharingMode-01277": `${CONCURRENT}, \`pQueueFamilyIndices\` has to lead to \`queueFamilyIndexCount\` values.`,
    "imageSharingMode-01278": `${CONCURRENT}, name at least two queue families.`,
    "imageSharingMode-01428": `${CONCURRENT}, each queue family has to exist and be named once.`,
    "physicalDeviceCount-01429": "With one physical device, `flags` cannot split the images between several.",
    "flags-03187": "A protected swapchain needs a surface that supports it, which this one does not.",
    "flags-04100": "Without a mutable format, a chained `VkImageFormatListCreateInfo` can hold at most one format.",
    "pNext-04099": "Each format of a chained `VkImageFormatListCreateInfo` has to be compatible with `imageFormat`.",
    "oldSwapchain-01933": "`oldSwapchain` is null, or the window's current swapchain, which nothing has replaced yet.",
  },
  vkDestroySwapchainKHR: { "swapchain-01282": "Wait until all work that uses the swapchain's images has finished." },
  vkAcquireNextImageKHR: {
    "swapchain-01285": "The swapchain cannot be one that was passed as `oldSwapchain`.",
    "semaphore-01780": "Give a semaphore, a fence or both.",
    "surface-07783": "Do not wait without a timeout while you hold so many images that none may become free.",
  },
  vkAcquireNextImage2KHR: {
    "surface-07784": "Do not wait without a timeout while you hold so many images that none may become free.",
  },
  VkAcquireNextImageInfoKHR: {
    "deviceMask-01290": "`deviceMask` can name only the one physical device.",
    "deviceMask-01291": "`deviceMask` cannot be 0.",
    "swapchain-01675": "The swapchain cannot be one that was passed as `oldSwapchain`.",
    "semaphore-01782": "Give a semaphore, a fence or both.",
  },
  VkPresentInfoKHR: { "pSwapchain-09231": "Name each swapchain once." },
} as const;

type Report = (suffix: keyof typeof SWAPCHAIN_RULES.VkSwapchainCreateInfoKHR, message: string, fix: string) => void;

function checkSharing(
  call: Call,
  report: Report,
  { queueFamilyIndexCount: amount, pQueueFamilyIndices }: VkSwapchainCreateInfoKHR,
): void {
  const exclusive = "Where graphics and presentation are one family, use `VK_SHARING_MODE_EXCLUSIVE`.";
  const fault = arrayFault(pQueueFamilyIndices, amount);
  if (fault)
    report("imageSharingMode-01277", `The images are shared, and \`pQueueFamilyIndices\` ${fault}.`, exclusive);
  if (amount < 2)
    report("imageSharingMode-01278", `The images are shared, and \`queueFamilyIndexCount\` is ${amount}.`, exclusive);
  const families = elements(pQueueFamilyIndices, amount);
  if (families.some((family, index) => family >= call.device.families.length || families.indexOf(family) < index))
    report(
      "imageSharingMode-01428",
      `The images are shared between the families ${list(families.slice(0, 8).map(String), "and")}, and the device has only family 0.`,
      exclusive,
    );
}

function checkImages(call: Call, report: Report, info: VkSwapchainCreateInfoKHR, window: Window | undefined): void {
  const { minImageCount, imageFormat: format, imageColorSpace, imageUsage: usage, imageArrayLayers: layers } = info;
  const { width, height } = info.imageExtent;
  if (minImageCount < CAPABILITIES.minImageCount)
    call.tolerate(
      "VkSwapchainCreateInfoKHR-presentMode-02839",
      `\`minImageCount\` is ${minImageCount}, and this surface needs at least ${CAPABILITIES.minImageCount}.`,
      "Start from the `minImageCount` of `vkGetPhysicalDeviceSurfaceCapabilitiesKHR`. Its `maxImageCount` of 0 means that there is no maximum.",
    );
  if (!SURFACE_FORMATS.some((each) => each.format === format && each.colorSpace === imageColorSpace))
    report(
      "imageFormat-01273",
      `The swapchain asks for ${spellFormat(format)} in ${code(spellValue("VkColorSpaceKHR", imageColorSpace))}, and this surface has ${list(
        SURFACE_FORMATS.map((each) => spellFormat(each.format)),
        "and",
      )}, in sRGB.`,
      "Take both from an element of `vkGetPhysicalDeviceSurfaceFormatsKHR`.",
    );
  const is = `\`imageExtent\` is ${width} × ${height}`;
  const current =
    "Use the `currentExtent` of `vkGetPhysicalDeviceSurfaceCapabilitiesKHR`, and ask for it anew for each swapchain.";
  if (!width || !height) report("imageExtent-01689", `${is}.`, current);
  if (window && (width !== window.width || height !== window.height))
    report("pNext-07781", `${is}, and the window is ${window.width} × ${window.height}.`, current);
  if (layers !== 1) report("imageArrayLayers-01275", `\`imageArrayLayers\` is ${layers}.`, "Set it to 1.");
  const spellUsage = (mask: number) => code(spellValue("VkImageUsageFlags", mask));
  const foreign = usage & ~CAPABILITIES.supportedUsageFlags;
  if (foreign)
    report(
      "presentMode-01427",
      `\`imageUsage\` includes ${spellUsage(foreign)}, which the surface does not support.`,
      "Leave that out, and create an image of your own for it.",
    );
  if (!imageLimits(format, enumValue("VK_IMAGE_TYPE_2D"), 0, usage, 0))
    report(
      "imageFormat-01778",
      `The device has no images of ${spellFormat(format)} with the usage ${spellUsage(usage)}.`,
      "For a storage image use `VK_FORMAT_B8G8R8A8_UNORM`; otherwise take out the usage that you do not need.",
    );
}

function checkViewFormats(report: Report, info: VkSwapchainCreateInfoKHR, isMutable: boolean): void {
  const listed = findChained<VkImageFormatListCreateInfo>(info, "VkImageFormatListCreateInfo");
  const formats = listed?.viewFormatCount ? elements(listed.pViewFormats, listed.viewFormatCount) : [];
  const fix = "List only `imageFormat`, or take the list out of the chain.";
  if (formats.length > 1 && !isMutable)
    report("flags-04100", `The swapchain lists ${formats.length} view formats.`, fix);
  const foreign = formats.find((format) => formatFacts(format)?.class !== formatFacts(info.imageFormat)?.class);
  if (foreign !== undefined)
    report(
      "pNext-04099",
      `The view format ${spellFormat(foreign)} is not compatible with ${spellFormat(info.imageFormat)}.`,
      fix,
    );
}

export function checkSwapchain(call: Call, info: VkSwapchainCreateInfoKHR, window: Window | undefined): void {
  const report: Report = (suffix, message, fix) => call.report(`VkSwapchainCreateInfoKHR-${suffix}`, message, fix);
  const { preTransform, compositeAlpha, presentMode, flags } = info;
  const hasFlag = (name: string) => flags & enumValue(`VK_SWAPCHAIN_CREATE_${name}_BIT_KHR`);
  checkImages(call, report, info, window);
  if (info.imageSharingMode === enumValue("VK_SHARING_MODE_CONCURRENT")) checkSharing(call, report, info);
  if (preTransform !== CAPABILITIES.supportedTransforms)
    report(
      "preTransform-01279",
      `\`preTransform\` is ${code(spellValue("VkSurfaceTransformFlagsKHR", preTransform))}, which the surface does not support.`,
      "Use its `currentTransform`.",
    );
  if (!(compositeAlpha & CAPABILITIES.supportedCompositeAlpha) || compositeAlpha & (compositeAlpha - 1))
    report(
      "compositeAlpha-01280",
      `\`compositeAlpha\` is ${code(spellValue("VkCompositeAlphaFlagsKHR", compositeAlpha))}, which the surface does not support.`,
      "Use `VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR`.",
    );
  if (!PRESENT_MODES.includes(presentMode))
    report(
      "presentMode-01281",
      `\`presentMode\` is ${code(spellValue("VkPresentModeKHR", presentMode))}, which the surface does not list.`,
      "Use `VK_PRESENT_MODE_FIFO_KHR`, which every surface has.",
    );
  if (hasFlag("SPLIT_INSTANCE_BIND_REGIONS"))
    report("physicalDeviceCount-01429", "`flags` splits the images between devices.", "Use 0.");
  if (hasFlag("PROTECTED")) report("flags-03187", "`flags` asks for protected images.", "Use 0.");
  checkViewFormats(report, info, Boolean(hasFlag("MUTABLE_FORMAT")));
  if (hasFlag("MUTABLE_FORMAT") && !call.invalid) call.notModelled("A swapchain with a mutable format");
}
