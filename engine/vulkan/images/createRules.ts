// The rules of VkImageCreateInfo.
import type { VkImageCreateInfo, VkImageFormatListCreateInfo } from "../../registry/generated/views";
import { enumName, enumValue, formatFacts, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { elements } from "../core/pointers";
import { code } from "../core/words";
import { LIMITS } from "../device/limits";
import { checkSharing } from "../memory/creation";
import { hasFeature, type Tiling } from "./formatFeatures";
import { spellFormat } from "./formats";
import type { IMAGE_RULES } from "./images.wording";

const usageBit = (name: string) => enumValue(`VK_IMAGE_USAGE_${name}_BIT`);
const createBit = (name: string) => enumValue(`VK_IMAGE_CREATE_${name}_BIT`);

export const CUBE_COMPATIBLE = createBit("CUBE_COMPATIBLE");
export const MUTABLE_FORMAT = createBit("MUTABLE_FORMAT");
const EXTENDED_USAGE = createBit("EXTENDED_USAGE");
const MODELLED_FLAGS = CUBE_COMPATIBLE | MUTABLE_FORMAT | EXTENDED_USAGE | createBit("ALIAS");
const ATTACHMENT = usageBit("COLOR_ATTACHMENT") | usageBit("DEPTH_STENCIL_ATTACHMENT") | usageBit("INPUT_ATTACHMENT");
const TRANSIENT = usageBit("TRANSIENT_ATTACHMENT");
const VIDEO_DECODE = ["SRC", "DST", "DPB"].reduce(
  (all, role) => all | enumValue(`VK_IMAGE_USAGE_VIDEO_DECODE_${role}_BIT_KHR`),
  0,
);
const [TYPE_1D, TYPE_2D, TYPE_3D] = [0, 1, 2];

/** For each usage, the format features of which it needs one. */
const FEATURES_OF_USAGE = {
  SAMPLED: ["SAMPLED_IMAGE"],
  STORAGE: ["STORAGE_IMAGE"],
  COLOR_ATTACHMENT: ["COLOR_ATTACHMENT"],
  DEPTH_STENCIL_ATTACHMENT: ["DEPTH_STENCIL_ATTACHMENT"],
  INPUT_ATTACHMENT: ["COLOR_ATTACHMENT", "DEPTH_STENCIL_ATTACHMENT"],
  TRANSFER_SRC: ["TRANSFER_SRC"],
  TRANSFER_DST: ["TRANSFER_DST"],
};

export type Usage = keyof typeof FEATURES_OF_USAGE;

export const unsupportedUsages = (format: number, tiling: Tiling, usage: number): Usage[] =>
  (Object.keys(FEATURES_OF_USAGE) as Usage[]).filter(
    (name) => usage & usageBit(name) && !FEATURES_OF_USAGE[name].some((each) => hasFeature(format, tiling, each)),
  );

type Report = (suffix: keyof typeof IMAGE_RULES.VkImageCreateInfo, message: string, fix: string) => void;

function checkExtent(report: Report, { extent, imageType, mipLevels, arrayLayers, usage }: VkImageCreateInfo): void {
  const { width, height, depth } = extent;
  const size = `${width} × ${height} × ${depth}`;
  const atLeastOne = "Use at least 1; a 2D image has a `depth` of 1.";
  if (!width) report("extent-00944", "`extent.width` is 0.", atLeastOne);
  if (!height) report("extent-00945", "`extent.height` is 0.", atLeastOne);
  if (!depth) report("extent-00946", "`extent.depth` is 0.", atLeastOne);
  if (!mipLevels) report("mipLevels-00947", "`mipLevels` is 0.", "Use 1 for an image without mipmaps.");
  if (!arrayLayers) report("arrayLayers-00948", "`arrayLayers` is 0.", "Use 1 for an image that is no array.");
  if (imageType === TYPE_1D && (height !== 1 || depth !== 1))
    report("imageType-00956", `The image is 1D, and its extent is ${size}.`, "Set `imageType` to `VK_IMAGE_TYPE_2D`.");
  if (imageType === TYPE_2D && depth !== 1)
    report("imageType-00957", `The image is 2D, and its extent is ${size}.`, "Use a `depth` of 1.");
  const most = LIMITS.maxImageDimension2D;
  const tooLarge = [`The extent is ${size}, and the device allows ${most} texels a side.`, "Make it smaller."] as const;
  const isAttachment = usage & (ATTACHMENT | TRANSIENT);
  if (width > most) report("extent-02252", ...tooLarge);
  if (height > most) report("extent-02253", ...tooLarge);
  else if (imageType === TYPE_1D && height > 1)
    report("extent-02253", "A 1D image has only one row.", "Use `VK_IMAGE_TYPE_2D`.");
  if (width > most && isAttachment) report("usage-00964", ...tooLarge);
  if (height > most && isAttachment) report("usage-00965", ...tooLarge);
  const chain = Math.floor(Math.log2(Math.max(width, height, depth, 1))) + 1;
  if (mipLevels > chain)
    report(
      "mipLevels-00958",
      `\`mipLevels\` is ${mipLevels}, and an extent of ${size} reaches one texel after ${chain}.`,
      "Use at most `floor(log2(max(width, height))) + 1`.",
    );
  if (arrayLayers > LIMITS.maxImageArrayLayers)
    report(
      "arrayLayers-02256",
      `\`arrayLayers\` is ${arrayLayers}, and the device allows ${LIMITS.maxImageArrayLayers}.`,
      "Use fewer.",
    );
}

function checkCube(report: Report, { imageType, extent, arrayLayers }: VkImageCreateInfo): void {
  if (imageType !== TYPE_2D) report("flags-00949", "A cube's image is not 2D.", "Use `VK_IMAGE_TYPE_2D`.");
  if (extent.width !== extent.height)
    report("flags-08865", `A cube's faces would be ${extent.width} × ${extent.height}.`, "Make them square.");
  if (arrayLayers < 6) report("flags-08866", `\`arrayLayers\` is ${arrayLayers}.`, "Use 6, one for each face.");
}

function checkSamples(call: Call, report: Report, info: VkImageCreateInfo, tiling: Tiling): void {
  const { samples, mipLevels, format } = info;
  if (samples === 1) return;
  const clash =
    (mipLevels > 1 && `${mipLevels} mip levels`) ||
    (tiling === "linear" && "linear tiling") ||
    (info.imageType !== TYPE_2D && "a type other than 2D") ||
    (info.flags & CUBE_COMPATIBLE && "the flag for cubes");
  if (clash && samples)
    report(
      "samples-02257",
      `The image has ${samples} samples and ${clash}.`,
      "Make a multisampled image 2D and optimal, with one level.",
    );
  const isDrawable = unsupportedUsages(format, tiling, usageBit("INPUT_ATTACHMENT")).length === 0;
  if (samples !== 4 || tiling === "linear" || !isDrawable)
    report(
      "samples-02258",
      `\`samples\` is ${samples}, and such an image can have ${tiling === "optimal" && isDrawable ? "1 or 4" : "only 1"}.`,
      samples === 0
        ? "Use `VK_SAMPLE_COUNT_1_BIT`."
        : "Choose from the device's `framebufferColorSampleCounts` and `framebufferDepthSampleCounts`.",
    );
  if (info.usage & usageBit("STORAGE"))
    call.requireFeature(
      "shaderStorageImageMultisample",
      "VkImageCreateInfo-usage-00968",
      `This is a storage image with ${samples} samples`,
      "Use one sample",
    );
}

function checkSupport(report: Report, { format, usage, flags }: VkImageCreateInfo, tiling: Tiling): void {
  if (!format) {
    report("pNext-01975", "`format` is `VK_FORMAT_UNDEFINED`.", "Name a format, such as `VK_FORMAT_R8G8B8A8_UNORM`.");
    return;
  }
  const [lacking] = flags & EXTENDED_USAGE ? [] : unsupportedUsages(format, tiling, usage);
  if (!lacking || !enumName("VkFormat", format)) return;
  const worksOptimally = tiling === "linear" && unsupportedUsages(format, "optimal", usage).length === 0;
  const hasThreeChannels = /^`VK_FORMAT_[RB]\d+G\d+[RB]\d+_/.test(spellFormat(format));
  report(
    "imageCreateMaxMipLevels-02251",
    `The device has no images of ${spellFormat(format)} with ${tiling} tiling for \`VK_IMAGE_USAGE_${lacking}_BIT\`.`,
    (worksOptimally && "Use `VK_IMAGE_TILING_OPTIMAL`.") ||
      (hasThreeChannels && "Use a format with four channels; few devices have images with three.") ||
      "Choose a format for which `vkGetPhysicalDeviceFormatProperties` lists that use.",
  );
}

/** Returns whether the sharing is concurrent. */
export function checkImageInfo(call: Call, info: VkImageCreateInfo): boolean {
  const report: Report = (suffix, message, fix) => call.report(`VkImageCreateInfo-${suffix}`, message, fix);
  const { flags, usage, initialLayout } = info;
  const tiling = info.tiling === enumValue("VK_IMAGE_TILING_LINEAR") ? "linear" : "optimal";
  if (info.imageType === TYPE_3D) call.notModelled("A 3D image", "Use the layers of a 2D image.");
  if (flags & createBit("SPARSE_BINDING"))
    call.requireFeature("sparseBinding", "VkImageCreateInfo-flags-00969", "`flags` asks for a sparse image", "Use 0");
  else if (flags & ~MODELLED_FLAGS && !call.invalid)
    call.notModelled(`An image with ${code(spellValue("VkImageCreateFlags", flags & ~MODELLED_FLAGS))}`);
  checkExtent(report, info);
  if (flags & CUBE_COMPATIBLE) checkCube(report, info);
  checkSamples(call, report, info, tiling);
  checkSupport(report, info, tiling);
  const listed = findChained<VkImageFormatListCreateInfo>(info, "VkImageFormatListCreateInfo");
  const viewFormats = listed?.viewFormatCount ?? 0;
  const misfit = elements(listed?.pViewFormats ?? null, viewFormats).find(
    (format) => formatFacts(format)?.class !== formatFacts(info.format)?.class,
  );
  if (misfit !== undefined)
    report(
      "pNext-06722",
      `The image's format is ${spellFormat(info.format)}, and it lists ${spellFormat(misfit)} for its views.`,
      "List only formats with texels of the same size.",
    );
  if (viewFormats > 1 && !(flags & MUTABLE_FORMAT))
    report(
      "flags-04738",
      `The image lists ${viewFormats} view formats.`,
      "Add `VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT` to `flags`.",
    );
  const spelledUsage = `The usage is ${code(spellValue("VkImageUsageFlags", usage))}.`;
  if (usage & TRANSIENT && usage & ~(TRANSIENT | ATTACHMENT))
    report("usage-00963", spelledUsage, "Leave out `VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT`.");
  if (usage & TRANSIENT && !(usage & ATTACHMENT)) report("usage-00966", spelledUsage, "Add the kind of attachment.");
  if (usage & VIDEO_DECODE)
    report("usage-04815", `${spelledUsage} The image names no video profile.`, "Leave out the usages for video.");
  if (usage & usageBit("HOST_TRANSFER")) {
    const without = "Leave out `VK_IMAGE_USAGE_HOST_TRANSFER_BIT`, and copy through a staging buffer";
    call.requireFeature("hostImageCopy", "VkImageCreateInfo-usage-10245", spelledUsage.slice(0, -1), without);
    report(
      "imageCreateFormatFeatures-09048",
      `${spelledUsage} No format here allows copies by the host.`,
      `${without}.`,
    );
  }
  const isPreinitialized = initialLayout === enumValue("VK_IMAGE_LAYOUT_PREINITIALIZED");
  const layout = `\`initialLayout\` is ${code(spellValue("VkImageLayout", initialLayout))}`;
  const undefinedFirst = "Use `VK_IMAGE_LAYOUT_UNDEFINED`, and change the layout with a barrier or a render pass.";
  if (initialLayout && !isPreinitialized) report("initialLayout-00993", `${layout}.`, undefinedFirst);
  if (isPreinitialized && tiling !== "linear")
    call.tolerate("VkImageCreateInfo-initialLayout-12478", `${layout}, and the tiling is optimal.`, undefinedFirst);
  return checkSharing(call, info, {
    pointer: "VkImageCreateInfo-sharingMode-00941",
    several: "VkImageCreateInfo-sharingMode-00942",
    distinct: "VkImageCreateInfo-sharingMode-01420",
  });
}
