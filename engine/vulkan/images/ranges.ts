// Parts of an image, as Vulkan's structs name them.
import type { Aspect } from "../../gpu/images/format";
import type { VkImageSubresourceRange } from "../../registry/generated/views";
import { spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import type { ExplicitRule } from "../core/rule";
import { code, count } from "../core/words";
import { aspectsIn, maskOf } from "./formatFeatures";
import { spellFormat } from "./formats";

type Image = Live<"VkImage">;

/** It lies inside its image. A view is one. */
export interface ImageRange {
  image: Image;
  aspects: readonly Aspect[];
  baseLevel: number;
  levelCount: number;
  baseLayer: number;
  layerCount: number;
}

export const REMAINING = 2 ** 32 - 1;

const [COLOR, PLANES] = [0x1, 0x70];

export const RANGE_RULES = {
  VkImageSubresourceRange: {
    "aspectMask-01670": "Color cannot be named together with a plane.",
    "levelCount-01720": "`levelCount` cannot be 0.",
    "layerCount-01721": "`layerCount` cannot be 0.",
  },
} as const;

export const RANGE_WORDING = {
  baseLevel: "The image has to have the range's first mip level.",
  levels: "The image has to have all of the range's mip levels.",
  baseLayer: "The image has to have the range's first layer.",
  layers: "The image has to have all of the range's layers.",
};

export const wholeRange = (image: Image): ImageRange => ({
  image,
  aspects: image.aspects,
  baseLevel: 0,
  levelCount: image.levels,
  baseLayer: 0,
  layerCount: image.layers,
});

export const spellAspects = (mask: number): string => code(spellValue("VkImageAspectFlags", mask));

/** The message and the fix for an aspect mask that does not suit the image. */
export const wrongAspects = (image: Image, mask: number, right = image.aspects): [string, string] => [
  `\`aspectMask\` is ${spellAspects(mask)}, and ${nameOf(image)} has the format ${spellFormat(image.format)}.`,
  `Use ${spellAspects(maskOf(right))}.`,
];

export const hasAspects = (image: Image, mask: number): boolean => !(mask & ~maskOf(image.aspects)) || !!image.broken;

/** The aspects that a mask names or, where it is wrong, was presumably meant to. */
export function aspectsMeant(image: Image, mask: number): readonly Aspect[] {
  const named = aspectsIn(mask & maskOf(image.aspects));
  return named.length ? named : image.aspects;
}

/** Checks a run of levels or layers, and gives the part of it that exists. */
function readRun(
  call: Call,
  image: Image,
  noun: "level" | "layer",
  [base, amount]: [number, number],
  [baseRule, endRule]: [ExplicitRule, ExplicitRule],
): [number, number] {
  const total = image[`${noun}s`];
  const member = noun === "level" ? "baseMipLevel" : "baseArrayLayer";
  const has = `${nameOf(image)} has ${count(total, noun)}`;
  const remaining = code(noun === "level" ? "VK_REMAINING_MIP_LEVELS" : "VK_REMAINING_ARRAY_LAYERS");
  if (!amount)
    call.report(
      `VkImageSubresourceRange-${noun === "level" ? "levelCount-01720" : "layerCount-01721"}`,
      `\`${noun}Count\` is 0.`,
      `Use 1, or ${remaining}.`,
    );
  if (image.broken) call.invalid = true;
  else {
    if (base >= total) call.report(baseRule, `\`${member}\` is ${base}, and ${has}.`, `The first ${noun} is 0.`);
    if (amount && amount !== REMAINING && base + amount > total)
      call.report(
        endRule,
        `\`${member}\` is ${base} and \`${noun}Count\` is ${amount}, and ${has}.`,
        `Create the image with enough ${noun}s, or use ${remaining}.`,
      );
  }
  const first = Math.min(base, total - 1);
  return [first, Math.min(amount || total, total - first)];
}

export function readRange(
  call: Call,
  image: Image,
  range: VkImageSubresourceRange,
  rules: Record<keyof typeof RANGE_WORDING, ExplicitRule>,
): ImageRange {
  if (range.aspectMask & COLOR && range.aspectMask & PLANES)
    call.report("VkImageSubresourceRange-aspectMask-01670", ...wrongAspects(image, range.aspectMask));
  const levels: [number, number] = [range.baseMipLevel, range.levelCount];
  const layers: [number, number] = [range.baseArrayLayer, range.layerCount];
  const [baseLevel, levelCount] = readRun(call, image, "level", levels, [rules.baseLevel, rules.levels]);
  const [baseLayer, layerCount] = readRun(call, image, "layer", layers, [rules.baseLayer, rules.layers]);
  return { image, aspects: aspectsMeant(image, range.aspectMask), baseLevel, levelCount, baseLayer, layerCount };
}
