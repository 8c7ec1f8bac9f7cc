import type { VkImageBlit } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { hasFeature, tilingOf } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import type { Image } from "../images/images";
import { leavesRow, reportFaults, type Transfer, transfer } from "./betweenImages";
import { bothFormats, hasSamples } from "./imageCopies";
import type { Role } from "./operands";

type Owner = "vkCmdBlitImage" | "VkBlitImageInfo2";

const EMPTY_RULES = [
  ["x", "12518"],
  ["y", "12519"],
  ["z", "12520"],
] as const;

const numericOf = ({ gpu }: Image) => gpu.format.color?.channels[0].numeric;

function checkImages(call: Call, src: Image, dst: Image, isLinear: boolean, owner: Owner): boolean {
  const formats = bothFormats(src, dst);
  const differ = (numeric: string) => (numericOf(src) === numeric) !== (numericOf(dst) === numeric);
  const sameKind = "A blit does not convert between floats, signed and unsigned integers. Use formats of one kind.";
  const oneSample = "Blit between images with one sample; `vkCmdResolveImage` makes one of several.";
  const linear = `The filter is linear, and the source's format is ${spellFormat(src.format)}`;
  const nearest = "Use `VK_FILTER_NEAREST`.";
  return reportFaults(call, [
    [differ("SINT"), `${owner}-srcImage-00229`, formats, sameKind],
    [differ("UINT"), `${owner}-srcImage-00230`, formats, sameKind],
    [
      !(numericOf(src) && numericOf(dst)) && src.format !== dst.format,
      `${owner}-srcImage-00231`,
      formats,
      "Give both the same format.",
    ],
    [isLinear && !numericOf(src), `${owner}-srcImage-00232`, `${linear}.`, nearest],
    [src.samples > 1, `${owner}-srcImage-00233`, hasSamples(src), oneSample],
    [dst.samples > 1, `${owner}-dstImage-00234`, hasSamples(dst), oneSample],
    [
      isLinear && !hasFeature(src.format, tilingOf(src), "SAMPLED_IMAGE_FILTER_LINEAR"),
      `${owner}-filter-02001`,
      `${linear}, which cannot be filtered so.`,
      nearest,
    ],
  ]);
}

function areaOf(call: Call, region: VkImageBlit, role: Role, image: Image, [flat, inside, oneRow]: ExplicitRule[]) {
  const [from, to] = [0, 1].map((index) => region[`${role}Offsets`].at(index));
  const depths = [
    `The \`z\` of the two \`${role}Offsets\` is ${from.z} and ${to.z}, and the image is not 3D.`,
    "Use 0 and 1.",
  ] as const;
  const isSound = reportFaults(call, [
    [from.z !== 0 || to.z !== 1, flat, ...depths],
    [[from.z, to.z].some((z) => z < 0 || z > 1), inside, ...depths],
  ]);
  reportFaults(call, [leavesRow(image, role, from.y, to.y, oneRow)]);
  return isSound ? { x: from.x, y: from.y, width: to.x - from.x, height: to.y - from.y } : undefined;
}

function blit(
  call: Call,
  recording: Recording,
  values: (Transfer<VkImageBlit> & { filter: number }) | undefined,
  owner: Owner,
) {
  if (!values) return;
  const struct = owner === "vkCmdBlitImage" ? "VkImageBlit" : "VkImageBlit2";
  const isLinear = values.filter === enumValue("VK_FILTER_LINEAR");
  transfer(call, recording, values, {
    work: "blit",
    filter: isLinear ? "linear" : "nearest",
    src: {
      usage: `${owner}-srcImage-00219`,
      bound: `${owner}-srcImage-00220`,
      features: [["BLIT_SRC", `${owner}-srcImage-01999`]],
      suitable: `${owner}-srcImageLayout-01398`,
      current: `${owner}-srcImageLayout-00221`,
      level: `${owner}-srcSubresource-01705`,
      layers: `${owner}-srcSubresource-01707`,
      aspects: `${owner}-aspectMask-00241`,
      x: `${owner}-srcOffset-00243`,
      y: `${owner}-srcOffset-00244`,
    },
    dst: {
      usage: `${owner}-dstImage-00224`,
      bound: `${owner}-dstImage-00225`,
      features: [["BLIT_DST", `${owner}-dstImage-02000`]],
      suitable: `${owner}-dstImageLayout-01399`,
      current: `${owner}-dstImageLayout-00226`,
      level: `${owner}-dstSubresource-01706`,
      layers: `${owner}-dstSubresource-01708`,
      aspects: `${owner}-aspectMask-00242`,
      x: `${owner}-dstOffset-00248`,
      y: `${owner}-dstOffset-00249`,
    },
    sameAspects: `${struct}-aspectMask-00238`,
    sameLayerCount: `${struct}-layerCount-08800`,
    sameRemainingLayers: `${struct}-layerCount-08801`,
    overlap: `${owner}-pRegions-00217`,
    general: `${owner}-srcImage-09459`,
    checkImages: (src, dst) => checkImages(call, src, dst, isLinear, owner),
    areasOf(region, images) {
      const src = areaOf(call, region, "src", images.src, [
        `${owner}-srcImage-00247`,
        `${owner}-srcOffset-00246`,
        `${owner}-srcImage-00245`,
      ]);
      const dst = areaOf(call, region, "dst", images.dst, [
        `${owner}-dstImage-00252`,
        `${owner}-dstOffset-00251`,
        `${owner}-dstImage-00250`,
      ]);
      const [from, to] = [0, 1].map((index) => region.dstOffsets.at(index));
      for (const [axis, rule] of EMPTY_RULES)
        if (from[axis] === to[axis])
          call.report(
            `${owner}-dstOffsets-${rule}`,
            `Both \`dstOffsets\` have ${axis} = ${to[axis]}, so the destination is empty.`,
            "They are opposite corners: `{0, 0, 0}` and `{width, height, 1}`, with no side less than 1.",
          );
      return src && dst && { src, dst };
    },
  });
}

export const BLITS: Handlers = {
  vkCmdBlitImage: (call, values, recording) => blit(call, recording, values, "vkCmdBlitImage"),
  vkCmdBlitImage2: (call, { pBlitImageInfo }, recording) =>
    blit(call, recording, target(pBlitImageInfo), "VkBlitImageInfo2"),
};
