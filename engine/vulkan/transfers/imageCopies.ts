// Copying and resolving images.
import type { VkImageCopy } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { capitalized, count } from "../core/words";
import { texelBytes } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import type { Image } from "../images/images";
import { areasByExtent, leavesRow, reportFaults, type Transfer, transfer } from "./betweenImages";
import { lacksGraphics, USE_GRAPHICS_FAMILY } from "./operands";

export const bothFormats = (src: Image, dst: Image): string =>
  `${capitalized(nameOf(src))} has the format ${spellFormat(src.format)}, and ${nameOf(dst)} has ${spellFormat(dst.format)}.`;

export const hasSamples = (image: Image): string =>
  `${capitalized(nameOf(image))} has ${count(image.samples, "sample")}.`;

const FLAT = "Use 0 for `z`, and a depth of 1.";

const leavesPlane = (z: number, depth: number, rule: ExplicitRule) =>
  [
    z < 0 || z + depth > 1,
    rule,
    `The region runs from z = ${z} to ${z + depth}, and the image has a depth of 1.`,
    FLAT,
  ] as const;

const areSizeCompatible = (src: Image, dst: Image) =>
  src.format === dst.format ||
  (src.aspects[0] === "color" &&
    dst.aspects[0] === "color" &&
    texelBytes(src.gpu.format) === texelBytes(dst.gpu.format));

function copy(
  call: Call,
  recording: Recording,
  values: Transfer<VkImageCopy> | undefined,
  owner: "vkCmdCopyImage" | "VkCopyImageInfo2",
) {
  if (!values) return;
  const struct = owner === "vkCmdCopyImage" ? "VkImageCopy" : "VkImageCopy2";
  const queue = lacksGraphics(call, recording);
  transfer(call, recording, values, {
    work: "copyImage",
    src: {
      usage: `${owner}-aspect-06662`,
      bound: `${owner}-srcImage-07966`,
      features: [["TRANSFER_SRC", `${owner}-srcImage-01995`]],
      suitable: `${owner}-srcImageLayout-01917`,
      current: `${owner}-srcImageLayout-00128`,
      level: `${owner}-srcSubresource-07967`,
      layers: `${owner}-srcSubresource-07968`,
      aspects: `${owner}-aspectMask-00142`,
      x: `${owner}-srcOffset-00144`,
      y: `${owner}-srcOffset-00145`,
    },
    dst: {
      usage: `${owner}-aspect-06663`,
      bound: `${owner}-dstImage-07966`,
      features: [["TRANSFER_DST", `${owner}-dstImage-01996`]],
      suitable: `${owner}-dstImageLayout-01395`,
      current: `${owner}-dstImageLayout-00133`,
      level: `${owner}-dstSubresource-07967`,
      layers: `${owner}-dstSubresource-07968`,
      aspects: `${owner}-aspectMask-00143`,
      x: `${owner}-dstOffset-00150`,
      y: `${owner}-dstOffset-00151`,
    },
    sameAspects: `${owner}-srcImage-01551`,
    sameLayerCount: `${owner}-srcImage-08793`,
    sameRemainingLayers: `${owner}-srcImage-08794`,
    overlap: `${owner}-pRegions-00124`,
    writtenOnce: `${owner}-pRegions-12484`,
    general: `${owner}-srcImage-09460`,
    checkImages: (src, dst) =>
      reportFaults(call, [
        [
          !areSizeCompatible(src, dst),
          `${owner}-srcImage-01548`,
          bothFormats(src, dst),
          "A copy moves bytes. To convert colors, use `vkCmdBlitImage`.",
        ],
        [
          src.samples !== dst.samples,
          `${owner}-srcImage-00136`,
          `${hasSamples(src)} ${hasSamples(dst)}`,
          "From several samples to one, use `vkCmdResolveImage`.",
        ],
        [
          src.type !== dst.type && !call.device.features.has("maintenance5"),
          `${owner}-srcImage-07743`,
          "One image is 1D, and the other 2D.",
          "Create both with the same `imageType`.",
        ],
        [
          queue !== undefined && src.aspects[0] !== "color" && src.samples > 1,
          `${owner === "vkCmdCopyImage" ? owner : "vkCmdCopyImage2"}-commandBuffer-12449`,
          `${queue}, and this copies depth or stencil with ${src.samples} samples.`,
          USE_GRAPHICS_FAMILY,
        ],
      ]),
    areasOf(region, { src, dst }) {
      const { srcOffset, dstOffset, extent } = region;
      const size = "Give the size in texels, with a depth of 1.";
      const [fromRow, toRow] = [src.type === 0, dst.type === 0];
      const notFlat = `\`extent.depth\` is ${extent.depth}, and the images are not 3D.`;
      const isSound = reportFaults(call, [
        [!extent.width, `${struct}-extent-06668`, "`extent.width` is 0.", size],
        [!extent.height, `${struct}-extent-06669`, "`extent.height` is 0.", size],
        [!extent.depth, `${struct}-extent-06670`, "`extent.depth` is 0.", size],
        [extent.depth !== 1 && !fromRow && !toRow, `${owner}-srcImage-01790`, notFlat, FLAT],
        [extent.depth !== 1 && fromRow, `${owner}-srcImage-01785`, notFlat, FLAT],
        [extent.depth !== 1 && toRow, `${owner}-srcImage-10907`, notFlat, FLAT],
        [
          srcOffset.z !== 0,
          `${owner}-srcImage-${fromRow ? "01785" : "01787"}`,
          `\`srcOffset.z\` is ${srcOffset.z}.`,
          FLAT,
        ],
        [
          dstOffset.z !== 0,
          `${owner}-dstImage-${toRow ? "01786" : "01788"}`,
          `\`dstOffset.z\` is ${dstOffset.z}.`,
          FLAT,
        ],
      ]);
      reportFaults(call, [
        leavesRow(src, "src", srcOffset.y, srcOffset.y + extent.height, `${owner}-srcImage-00146`),
        [
          toRow && dstOffset.y !== 0,
          `${owner}-dstImage-00152`,
          `\`dstOffset.y\` is ${dstOffset.y}, and the destination is 1D.`,
          "Use 0.",
        ],
        [
          toRow && extent.height !== 1,
          `${owner}-srcImage-10908`,
          `\`extent.height\` is ${extent.height}, and the destination is 1D.`,
          "Use 1.",
        ],
      ]);
      return isSound ? areasByExtent(region) : undefined;
    },
  });
}

function resolve(
  call: Call,
  recording: Recording,
  values: Transfer<VkImageCopy> | undefined,
  owner: "vkCmdResolveImage" | "VkResolveImageInfo2",
) {
  if (!values) return;
  const struct = owner === "vkCmdResolveImage" ? "VkImageResolve" : "VkImageResolve2";
  transfer(call, recording, values, {
    work: "resolve",
    src: {
      usage: `${owner}-srcImage-06762`,
      bound: `${owner}-srcImage-00256`,
      features: [["TRANSFER_SRC", `${owner}-srcImage-06763`]],
      suitable: `${owner}-srcImageLayout-01400`,
      current: `${owner}-srcImageLayout-00260`,
      level: `${owner}-srcSubresource-01709`,
      layers: `${owner}-srcSubresource-01711`,
      aspects: `${owner}-srcSubresource-11800`,
      x: `${owner}-srcOffset-00269`,
      y: `${owner}-srcOffset-00270`,
    },
    dst: {
      usage: `${owner}-dstImage-06764`,
      bound: `${owner}-dstImage-00258`,
      features: [
        ["TRANSFER_DST", `${owner}-dstImage-06765`],
        ["COLOR_ATTACHMENT", `${owner}-dstImage-02003`],
      ],
      suitable: `${owner}-dstImageLayout-01401`,
      current: `${owner}-dstImageLayout-00262`,
      level: `${owner}-dstSubresource-01710`,
      layers: `${owner}-dstSubresource-01712`,
      aspects: `${owner}-dstSubresource-11801`,
      x: `${owner}-dstOffset-00274`,
      y: `${owner}-dstOffset-00275`,
    },
    sameAspects: `${owner}-srcSubresource-11802`,
    sameLayerCount: `${struct}-layerCount-08803`,
    sameRemainingLayers: `${struct}-layerCount-08804`,
    overlap: `${owner}-pRegions-00255`,
    checkImages: (src, dst) =>
      reportFaults(call, [
        [
          src.samples === 1,
          `${owner}-srcImage-00257`,
          hasSamples(src),
          "There is nothing to resolve: use `vkCmdCopyImage`.",
        ],
        [dst.samples !== 1, `${owner}-dstImage-00259`, hasSamples(dst), "Resolve into an image with one."],
        [
          src.format !== dst.format,
          `${owner}-srcImage-01386`,
          bothFormats(src, dst),
          "Resolve into the same format, and blit from there.",
        ],
      ]),
    areasOf(region, { dst }) {
      const { srcOffset, dstOffset, extent } = region;
      const notFlat = (member: string, z: number) =>
        `\`${member}.z\` is ${z}, and \`extent.depth\` is ${extent.depth}.`;
      const isSound = reportFaults(call, [
        [
          (region.srcSubresource.aspectMask | region.dstSubresource.aspectMask) !== 1,
          struct === "VkImageResolve" ? `${struct}-aspectMask-10981` : `${struct}-maintenance10-10994`,
          "A region names an aspect other than color.",
          "Resolve depth and stencil at the end of a render pass instance.",
        ],
        [srcOffset.z !== 0 || extent.depth !== 1, `${owner}-srcImage-00273`, notFlat("srcOffset", srcOffset.z), FLAT],
        [dstOffset.z !== 0 || extent.depth !== 1, `${owner}-dstImage-00278`, notFlat("dstOffset", dstOffset.z), FLAT],
        leavesPlane(srcOffset.z, extent.depth, `${owner}-srcOffset-00272`),
        leavesPlane(dstOffset.z, extent.depth, `${owner}-dstOffset-00277`),
      ]);
      reportFaults(call, [leavesRow(dst, "dst", dstOffset.y, dstOffset.y + extent.height, `${owner}-dstImage-00276`)]);
      return isSound ? areasByExtent(region) : undefined;
    },
  });
}

export const IMAGE_COPIES: Handlers = {
  vkCmdCopyImage: (call, values, recording) => copy(call, recording, values, "vkCmdCopyImage"),
  vkCmdCopyImage2: (call, { pCopyImageInfo }, recording) =>
    copy(call, recording, target(pCopyImageInfo), "VkCopyImageInfo2"),
  vkCmdResolveImage: (call, values, recording) => resolve(call, recording, values, "vkCmdResolveImage"),
  vkCmdResolveImage2: (call, { pResolveImageInfo }, recording) =>
    resolve(call, recording, target(pResolveImageInfo), "VkResolveImageInfo2"),
};
