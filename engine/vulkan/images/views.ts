import type { ImageView as GpuView } from "../../gpu/resources";
import type { VkImageViewCreateInfo, VkImageViewUsageCreateInfo } from "../../registry/generated/views";
import { enumName, enumValue, formatFacts, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { destroy } from "../core/destroy";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { needsFeature, notInUse } from "../core/phrases";
import { store, target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { Handlers } from "../core/subject";
import { capitalized, code, count } from "../core/words";
import { formatFeatures } from "../device/formatSupport";
import { checkBound } from "../memory/binding";
import { CUBE_COMPATIBLE, MUTABLE_FORMAT, unsupportedUsages } from "./createRules";
import { gpuFormat, tilingOf } from "./formatFeatures";
import { spellFormat } from "./formats";
import { checkImageUsage, type Image, sizeAt } from "./images";
import { hasAspects, type ImageRange, RANGE_WORDING, REMAINING, readRange, wholeRange, wrongAspects } from "./ranges";

export interface ImageView extends ImageRange {
  format: number;
  /** A VkImageViewType. */
  viewType: number;
  usage: number;
  /** Of its first level. */
  width: number;
  height: number;
  identitySwizzle: boolean;
  gpu: GpuView;
}

declare module "../core/objects" {
  interface Kinds {
    VkImageView: ImageView;
  }
}

const featureFor = (usage: string) => `For use as ${usage}, the view's format has to support that.`;

export const VIEW_RULES = {
  VkImageViewCreateInfo: {
    "image-01020": "The image has to be bound to memory.",
    "image-04441": "The image's usage has to be one that takes a view: sampled, storage or an attachment.",
    "image-01003": "A cube view needs an image created with `VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT`.",
    "image-04972": "A view of a multisampled image is 2D, or a 2D array.",
    "viewType-01004": needsFeature("A view can be an array of cubes", "imageCubeArray"),
    "subResourceRange-01021": "The view's type has to have as many dimensions as the image.",
    "image-12397": "Without `VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT`, the view has its image's format.",
    "image-01761": "The view's format has to be of the same compatibility class as its image's.",
    "pNext-01585": "Where the image was created with a list of view formats, the view's has to be among them.",
    "pNext-02662": "A view cannot have a usage that its image lacks.",
    "None-02273": "The device has to be able to do something with images of the view's format.",
    "usage-02274": featureFor("a sampled image"),
    "usage-02275": featureFor("a storage image"),
    "usage-08931": featureFor("a color attachment"),
    "usage-02277": featureFor("a depth and stencil attachment"),
    "usage-08932": featureFor("an input attachment"),
    "subresourceRange-09594": "The image's format has to have the view's aspects.",
    "subresourceRange-01478": RANGE_WORDING.baseLevel,
    "subresourceRange-01718": RANGE_WORDING.levels,
    "image-06724": RANGE_WORDING.baseLayer,
    "subresourceRange-06725": RANGE_WORDING.layers,
    "imageViewType-04973": "A view that is no array has one layer.",
    "imageViewType-04974": "For a view that is no array, one layer has to remain.",
    "viewType-02960": "A cube has six layers.",
    "viewType-02961": "An array of cubes has a multiple of six layers.",
    "viewType-02962": "For a cube, six layers have to remain.",
    "viewType-02963": "For an array of cubes, a multiple of six layers has to remain.",
  },
  vkDestroyImageView: { "imageView-01026": notInUse("image view") },
} as const;

/** By VkImageViewType. */
const TYPES = ["1d", "2d", undefined, "cube", "1dArray", "2dArray", "cubeArray"] as const;
const VIEW_2D = 1;
const VIEWABLE = ["SAMPLED", "STORAGE", "COLOR_ATTACHMENT", "DEPTH_STENCIL_ATTACHMENT", "INPUT_ATTACHMENT"] as const;
const FEATURE_RULES = ["usage-02274", "usage-02275", "usage-08931", "usage-02277", "usage-08932"] as const;

function viewOf(range: ImageRange, format: number, viewType: number, usage: number, swizzle: string): ImageView {
  const { image, baseLevel } = range;
  const type = TYPES[viewType] ?? "2d";
  const gpu = { ...range, image: image.gpu, type, format: gpuFormat(format) ?? image.gpu.format, swizzle };
  const identitySwizzle = swizzle === "rgba";
  return { ...range, ...sizeAt(image, baseLevel), format, viewType, usage, identitySwizzle, gpu };
}

export const wholeView = (image: Image): ImageView =>
  viewOf(wholeRange(image), image.format, VIEW_2D, image.usage, "rgba");

export function useView(recording: Recording, view: Live<"VkImageView">): void {
  recording.uses(view);
  recording.uses(view.image);
}

type Report = (suffix: keyof typeof VIEW_RULES.VkImageViewCreateInfo, message: string, fix: string) => void;

function checkType(call: Call, report: Report, info: VkImageViewCreateInfo, { image, layerCount }: ImageRange): void {
  const type = TYPES[info.viewType];
  const is = `\`viewType\` is ${code(spellValue("VkImageViewType", info.viewType))}`;
  const isCube = type?.startsWith("cube");
  if (!type || type.startsWith("1d") !== (image.type === 0))
    report(
      "subResourceRange-01021",
      `${is}, and ${nameOf(image)} is ${image.type + 1}D.`,
      `Use \`VK_IMAGE_VIEW_TYPE_${image.type + 1}D\`.`,
    );
  else if (isCube && !(image.flags & CUBE_COMPATIBLE))
    report(
      "image-01003",
      `${is}, and ${nameOf(image)} was not created for cubes.`,
      "Create it with `VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT` in its `flags`.",
    );
  if (image.samples > 1 && !type?.startsWith("2d"))
    report("image-04972", `${is}, and ${nameOf(image)} has ${image.samples} samples.`, "Use `VK_IMAGE_VIEW_TYPE_2D`.");
  if (type === "cubeArray")
    call.requireFeature("imageCubeArray", "VkImageViewCreateInfo-viewType-01004", is, "Use one cube");
  const written = info.subresourceRange.layerCount;
  const remains = written === REMAINING;
  const layers = remains ? layerCount : written;
  const has = `${is}, and the view has ${count(layers, "layer")}.`;
  if ((type === "1d" || type === "2d") && layers !== 1)
    report(`imageViewType-${remains ? "04974" : "04973"}`, has, "Use one layer, or an array or cube type.");
  if (type === "cube" && layers !== 6) report(`viewType-${remains ? "02962" : "02960"}`, has, "Use 6 layers.");
  if (type === "cubeArray" && layers % 6)
    report(`viewType-${remains ? "02963" : "02961"}`, has, "Use 6 for each cube.");
}

function checkFormat(report: Report, image: Image, format: number, usage: number): void {
  const differs = `The view's format is ${spellFormat(format)}, and that of ${nameOf(image)} is ${spellFormat(image.format)}.`;
  if (format !== image.format && !(image.flags & MUTABLE_FORMAT)) report("image-12397", differs, "Use the image's.");
  else if (formatFacts(format)?.class !== formatFacts(image.format)?.class)
    report("image-01761", differs, "Use a format with texels of the same size.");
  else if (image.viewFormats && !image.viewFormats.includes(format))
    report("pNext-01585", `${spellFormat(format)} is not among the image's \`pViewFormats\`.`, "Add it there.");
  else {
    if (!formatFeatures(format)[tilingOf(image)])
      report("None-02273", `The device has no images of ${spellFormat(format)}.`, "Use the image's format.");
    const lacking = unsupportedUsages(format, tilingOf(image), usage);
    for (const [index, name] of VIEWABLE.entries())
      if (lacking.includes(name))
        report(
          FEATURE_RULES[index],
          `The usage includes \`VK_IMAGE_USAGE_${name}_BIT\`, which the device does not support for ${spellFormat(format)}.`,
          "Use another format, or narrow the view's usage with a `VkImageViewUsageCreateInfo`.",
        );
  }
}

function swizzleOf({ components }: VkImageViewCreateInfo): string {
  return (["r", "g", "b", "a"] as const).map((own) => `${own}01rgba`[components[own]] ?? own).join("");
}

function readView(call: Call, image: Image, info: VkImageViewCreateInfo): ImageView {
  const report: Report = (suffix, message, fix) => call.report(`VkImageViewCreateInfo-${suffix}`, message, fix);
  const usage = findChained<VkImageViewUsageCreateInfo>(info, "VkImageViewUsageCreateInfo")?.usage ?? image.usage;
  const range = readRange(call, image, info.subresourceRange, {
    baseLevel: "VkImageViewCreateInfo-subresourceRange-01478",
    levels: "VkImageViewCreateInfo-subresourceRange-01718",
    baseLayer: "VkImageViewCreateInfo-image-06724",
    layers: "VkImageViewCreateInfo-subresourceRange-06725",
  });
  if (!image.broken) {
    const { aspectMask } = info.subresourceRange;
    checkBound(call, image, "VkImageViewCreateInfo-image-01020");
    const usages = VIEWABLE.map((name) => `VK_IMAGE_USAGE_${name}_BIT`);
    if (!(image.usage & enumValue("VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT")))
      checkImageUsage(call, image, usages, "VkImageViewCreateInfo-image-04441");
    if (usage & ~image.usage)
      report(
        "pNext-02662",
        `${capitalized(nameOf(image))} lacks ${code(spellValue("VkImageUsageFlags", usage & ~image.usage))}.`,
        "Add that to the image's usage, or leave it out of the view's.",
      );
    if (!aspectMask || !hasAspects(image, aspectMask))
      report("subresourceRange-09594", ...wrongAspects(image, aspectMask));
    if (enumName("VkImageViewType", info.viewType)) checkType(call, report, info, range);
    checkFormat(report, image, info.format, usage);
  }
  return viewOf(range, call.invalid ? image.format : info.format, info.viewType, usage, swizzleOf(info));
}

export const VIEW_COMMANDS: Handlers = {
  vkCreateImageView(call, { pCreateInfo, pView }) {
    const info = target(pCreateInfo);
    const image = info && call.find("VkImage", info.image);
    if (image) store(pView, 0, call.model.create(call, "VkImageView", readView(call, image, info)).handle);
  },

  vkDestroyImageView: (call, { imageView }) =>
    destroy(call, "VkImageView", imageView, "vkDestroyImageView-imageView-01026"),
};
