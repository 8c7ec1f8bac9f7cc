import type { Aspect, Format } from "../../gpu/images/format";
import type { ClearValue, Image as GpuImage } from "../../gpu/resources";
import type { VkImageCreateInfo, VkImageFormatListCreateInfo } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { destroy } from "../core/destroy";
import type { Model } from "../core/model";
import { nameOf } from "../core/names";
import type { Identity, Kinds, Live } from "../core/objects";
import { elements, store, target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { enumFault } from "../core/values";
import { capitalized, count } from "../core/words";
import { LIMITS } from "../device/limits";
import { ANY_MEMORY_TYPE, type Bindable, bind, requirementsFor, storeRequirements2 } from "../memory/binding";
import { type Created, checkUsageOf } from "../memory/creation";
import { bytesOf } from "../memory/deviceMemory";
import { checkImageInfo } from "./createRules";
import { aspectsOf, gpuFormat, maskOf, texelBytes } from "./formatFeatures";
import { spellFormat } from "./formats";

export type Image = Live<"VkImage">;

declare module "../core/objects" {
  interface Kinds {
    VkImage: Bindable &
      Created & {
        format: number;
        /** A VkImageType. */
        type: number;
        width: number;
        height: number;
        levels: number;
        layers: number;
        samples: number;
        aspects: readonly Aspect[];
        flags: number;
        linear: boolean;
        /** The layout that it starts in. */
        initialLayout: number;
        viewFormats?: readonly number[];
        /** Absent for the program's own. */
        givenBy?: "swapchain" | "playground";
        gpu: GpuImage;
      };
  }
}

const TYPE_2D = enumValue("VK_IMAGE_TYPE_2D");
const DEVICE_LOCAL_TYPE = 1;
/** Stands in for the format of an image whose creation was wrong. */
const FALLBACK_FORMAT = gpuFormat(enumValue("VK_FORMAT_R8G8B8A8_UNORM")) as Format;

export const sizeAt = ({ width, height }: { width: number; height: number }, level: number) => ({
  width: Math.max(1, width >> level),
  height: Math.max(1, height >> level),
});

export function checkImageUsage(
  call: Call,
  of: Image | Live<"VkImageView">,
  usage: string | string[],
  rule: ExplicitRule,
) {
  if (!of.broken) checkUsageOf(call, "image" in of ? of.image : of, of.usage, [usage].flat(), rule);
}

function requirementsOf(gpu: GpuImage, linear: boolean) {
  let texels = 0;
  for (let level = 0; level < gpu.levels; level++) texels += sizeAt(gpu, level).width * sizeAt(gpu, level).height;
  const bytes = texels * gpu.layers * gpu.samples * texelBytes(gpu.format);
  return requirementsFor(bytes, linear ? ANY_MEMORY_TYPE : DEVICE_LOCAL_TYPE);
}

function bodyOf(gpu: GpuImage, format: number, usage: number, linear = false): Kinds["VkImage"] {
  const { width, height, levels, layers, samples } = gpu;
  const shape = { type: TYPE_2D, width, height, levels, layers, samples, aspects: aspectsOf(gpu.format) };
  return { ...shape, format, usage, linear, flags: 0, initialLayout: 0, needs: requirementsOf(gpu, linear), gpu };
}

export interface OwnedImage {
  name: string;
  format: number;
  width: number;
  height: number;
  usage: number;
  owner: "swapchain" | "playground";
  initial?: ClearValue;
  layout?: number;
}

/** An image that the program does not create, bind or destroy. */
export function ownedImage(model: Model, description: OwnedImage, identity: Partial<Identity> = {}): Image {
  const { name, format, width, height, usage, owner, initial, layout = 0 } = description;
  const texel = gpuFormat(format) ?? FALLBACK_FORMAT;
  const gpu = { name, format: texel, width, height, layers: 1, levels: 1, samples: 1, initial };
  const body = { ...bodyOf(gpu, format, usage), initialLayout: layout, givenBy: owner, hasOwnMemory: true };
  return model.objects.add("VkImage", body, identity);
}

/** Wrong values are brought into range, so that what follows can go on. */
function describe(info: VkImageCreateInfo, name: string): Kinds["VkImage"] {
  const within = (value: number, most: number) => Math.max(1, Math.min(value, most));
  const gpu: GpuImage = {
    name,
    format: gpuFormat(info.format) ?? FALLBACK_FORMAT,
    width: within(info.extent.width, LIMITS.maxImageDimension2D),
    height: within(info.extent.height, LIMITS.maxImageDimension2D),
    levels: within(info.mipLevels, Math.log2(LIMITS.maxImageDimension2D) + 1),
    layers: within(info.arrayLayers, LIMITS.maxImageArrayLayers),
    samples: info.samples === 4 ? 4 : 1,
  };
  const formats = findChained<VkImageFormatListCreateInfo>(info, "VkImageFormatListCreateInfo");
  return {
    ...bodyOf(gpu, info.format, info.usage, info.tiling === enumValue("VK_IMAGE_TILING_LINEAR")),
    type: info.imageType,
    flags: info.flags,
    initialLayout: info.initialLayout,
    viewFormats: formats?.viewFormatCount ? elements(formats.pViewFormats, formats.viewFormatCount) : undefined,
  };
}

function bindImage(call: Call, values: { image: number; memory: number; memoryOffset: number }, second: boolean) {
  const image = call.find("VkImage", values.image);
  if (!image) return;
  const owner = second ? "VkBindImageMemoryInfo" : "vkBindImageMemory";
  const offset = values.memoryOffset;
  const fault = second && call.model.objects.fault("VkDeviceMemory", values.memory);
  if (fault)
    call.report("VkBindImageMemoryInfo-pNext-01632", `\`memory\` ${fault}.`, "Allocate the memory before binding it.");
  const memory = bind(call, image, values.memory, offset, {
    again: `${owner}-image-07460`,
    offset: `${owner}-memoryOffset-01046`,
    type: second ? "VkBindImageMemoryInfo-pNext-01615" : "vkBindImageMemory-memory-01047",
    alignment: second ? "VkBindImageMemoryInfo-pNext-01616" : "vkBindImageMemory-None-10735",
    size: second ? "VkBindImageMemoryInfo-pNext-01617" : "vkBindImageMemory-None-10737",
    dedicated: `${owner}-memory-02628`,
    dedicatedToOtherKind: `${owner}-memory-10926`,
  });
  image.gpu.name = nameOf(image);
  const end = offset + image.width * image.height * texelBytes(image.gpu.format);
  if (memory && image.linear && end <= memory.size) image.gpu.linear = bytesOf(call, memory).subarray(offset, end);
}

export const IMAGE_COMMANDS: Handlers = {
  vkCreateImage(call, { pCreateInfo, pImage }) {
    const info = target(pCreateInfo);
    if (!info) return;
    const concurrent = checkImageInfo(call, info);
    if (!call.invalid && !gpuFormat(info.format))
      call.notModelled(`An image of the format ${spellFormat(info.format)}`);
    const body = describe(info, `the image from line ${call.line}`);
    if (!call.invalid && body.linear && body.levels * body.layers > 1)
      call.notModelled("A linear image with several levels or layers", "Use `VK_IMAGE_TILING_OPTIMAL`.");
    const createInfo = pCreateInfo?.origin(0);
    store(pImage, 0, call.model.create(call, "VkImage", { ...body, concurrent, createInfo }).handle);
  },

  vkDestroyImage(call, { image }) {
    const found = call.find("VkImage", image);
    if (found?.givenBy === "swapchain")
      call.report(
        "vkDestroyImage-image-04882",
        `${capitalized(nameOf(found))} belongs to a swapchain.`,
        "Leave it: `vkDestroySwapchainKHR` destroys its images.",
      );
    else {
      destroy(call, "VkImage", image, "vkDestroyImage-image-01000");
      if (found && !found.givenBy) found.gpu.destroyed = true;
    }
  },

  vkGetImageMemoryRequirements: (call, { image, pMemoryRequirements }) =>
    store(pMemoryRequirements, 0, call.find("VkImage", image)?.needs),

  vkGetImageMemoryRequirements2: (call, { pInfo, pMemoryRequirements }) =>
    storeRequirements2(pMemoryRequirements, call.find("VkImage", target(pInfo)?.image ?? 0)?.needs),

  vkGetDeviceImageMemoryRequirements(call, { pInfo, pMemoryRequirements }) {
    const aspect = target(pInfo)?.planeAspect;
    const fault = aspect && enumFault(call.device, "VkImageAspectFlagBits", aspect);
    if (fault) call.warn("VkDeviceImageMemoryRequirements-planeAspect-12399", `\`planeAspect\` ${fault}.`, "Use 0.");
    const info = target(target(pInfo)?.pCreateInfo ?? null);
    storeRequirements2(pMemoryRequirements, info && describe(info, "").needs);
  },

  vkBindImageMemory: (call, values) => bindImage(call, values, false),

  vkBindImageMemory2(call, { bindInfoCount, pBindInfos }) {
    for (const info of elements(pBindInfos, bindInfoCount)) bindImage(call, info, true);
  },

  vkGetImageSubresourceLayout(call, values) {
    const image = call.find("VkImage", values.image);
    const part = target(values.pSubresource);
    if (!image || !part) return;
    const name = nameOf(image);
    const report = (suffix: "mipLevel-01716" | "arrayLayer-01717", member: string, value: number, has: string) =>
      call.report(
        `vkGetImageSubresourceLayout-${suffix}`,
        `\`${member}\` is ${value}, and ${name} has ${has}.`,
        "Use 0.",
      );
    if (!image.linear)
      call.report(
        "vkGetImageSubresourceLayout-image-07790",
        `${capitalized(name)} has optimal tiling, so its layout in memory is the driver's secret.`,
        "Copy it to a buffer with `vkCmdCopyImageToBuffer`, or create it with `VK_IMAGE_TILING_LINEAR`.",
      );
    if (part.mipLevel >= image.levels)
      report("mipLevel-01716", "mipLevel", part.mipLevel, count(image.levels, "level"));
    if (part.arrayLayer >= image.layers)
      report("arrayLayer-01717", "arrayLayer", part.arrayLayer, count(image.layers, "layer"));
    if (image.aspects[0] === "color" && part.aspectMask !== maskOf(image.aspects) && !call.invalid)
      call.report(
        "vkGetImageSubresourceLayout-format-08886",
        `\`aspectMask\` is ${part.aspectMask}, and ${name} holds colors.`,
        "Use `VK_IMAGE_ASPECT_COLOR_BIT`.",
      );
    const rowPitch = image.width * texelBytes(image.gpu.format);
    const size = rowPitch * image.height;
    store(values.pLayout, 0, { size, rowPitch, arrayPitch: size, depthPitch: size });
  },
};
