import { ADDRESS_MODES, type Filter, type Sampler } from "../../gpu/resources";
import type { VkCompareOp } from "../../registry/generated/enums";
import type { VkSamplerCreateInfo } from "../../registry/generated/views";
import { enumName } from "../../registry/registry";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import { needsFeature, notInUse } from "../core/phrases";
import { store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { number } from "../core/words";
import { LIMITS } from "../device/limits";

declare module "../core/objects" {
  interface Kinds {
    VkSampler: { gpu: Sampler; anisotropy: boolean };
  }
}

const UNNORMALIZED = "With `unnormalizedCoordinates`,";

export const SAMPLER_RULES = {
  VkSamplerCreateInfo: {
    "mipLodBias-01069": "`mipLodBias` cannot be further from 0 than `maxSamplerLodBias`.",
    "maxLod-01973": "`maxLod` cannot be less than `minLod`.",
    "anisotropyEnable-01070": needsFeature("`anisotropyEnable` can be `VK_TRUE`", "samplerAnisotropy"),
    "anisotropyEnable-01071": "With anisotropy, `maxAnisotropy` has to lie between 1 and `maxSamplerAnisotropy`.",
    "unnormalizedCoordinates-01072": `${UNNORMALIZED} both filters are the same.`,
    "unnormalizedCoordinates-01073": `${UNNORMALIZED} the mipmap mode is nearest.`,
    "unnormalizedCoordinates-01074": `${UNNORMALIZED} \`minLod\` and \`maxLod\` are 0.`,
    "unnormalizedCoordinates-01075": `${UNNORMALIZED} U and V clamp to the edge or to the border.`,
    "unnormalizedCoordinates-01076": `${UNNORMALIZED} there is no anisotropy.`,
    "unnormalizedCoordinates-01077": `${UNNORMALIZED} there is no comparison.`,
    "addressModeU-01078": "Where an address mode clamps to the border, `borderColor` has to be a `VkBorderColor`.",
    "addressModeU-01079": needsFeature("An address mode can mirror once", "samplerMirrorClampToEdge"),
    "compareEnable-01080": "With `compareEnable`, `compareOp` has to be a `VkCompareOp`.",
  },
  vkCreateSampler: {
    "maxSamplerAllocationCount-04110": "No more than `maxSamplerAllocationCount` samplers may exist at once.",
  },
  vkDestroySampler: { "sampler-01082": notInUse("sampler") },
} as const;

/** By VkBorderColor, in which each comes as a float and as an integer. */
const BORDERS = [
  [0, 0, 0, 0],
  [0, 0, 0, 1],
  [1, 1, 1, 1],
] as const;

const filterOf = (value: number): Filter => (value === 1 ? "linear" : "nearest");

function samplerOf(info: VkSamplerCreateInfo): Sampler {
  const mode = (value: number) => ADDRESS_MODES[value] ?? "repeat";
  const addressModes = [mode(info.addressModeU), mode(info.addressModeV), mode(info.addressModeW)] as const;
  const border = addressModes.includes("border") ? BORDERS[info.borderColor >> 1] : undefined;
  return {
    magFilter: filterOf(info.magFilter),
    minFilter: filterOf(info.minFilter),
    mipmapMode: filterOf(info.mipmapMode),
    addressModes,
    mipLodBias: info.mipLodBias,
    minLod: info.minLod,
    maxLod: info.maxLod,
    compareOp: info.compareEnable ? (enumName("VkCompareOp", info.compareOp) as VkCompareOp) : undefined,
    borderColor: [...(border ?? BORDERS[0])],
    unnormalizedCoordinates: info.unnormalizedCoordinates !== 0,
  };
}

function check(call: Call, info: VkSamplerCreateInfo, sampler: Sampler): void {
  const report = (suffix: keyof typeof SAMPLER_RULES.VkSamplerCreateInfo, message: string, fix: string) =>
    call.report(`VkSamplerCreateInfo-${suffix}`, message, fix);
  const { minLod, maxLod, mipLodBias, addressModes } = sampler;
  const { maxSamplerLodBias, maxSamplerAnisotropy } = LIMITS;
  const lods = `\`minLod\` is ${number(minLod)} and \`maxLod\` is ${number(maxLod)}`;
  if (Math.abs(mipLodBias) > maxSamplerLodBias)
    report("mipLodBias-01069", `\`mipLodBias\` is ${number(mipLodBias)}.`, `Keep it within ±${maxSamplerLodBias}.`);
  if (maxLod < minLod) report("maxLod-01973", `${lods}.`, "Raise `maxLod`; `VK_LOD_CLAMP_NONE` allows every level.");
  if (info.anisotropyEnable) {
    call.requireFeature(
      "samplerAnisotropy",
      "VkSamplerCreateInfo-anisotropyEnable-01070",
      "`anisotropyEnable` is `VK_TRUE`",
      "Set it to `VK_FALSE`",
    );
    if (!(info.maxAnisotropy >= 1 && info.maxAnisotropy <= maxSamplerAnisotropy))
      report(
        "anisotropyEnable-01071",
        `\`maxAnisotropy\` is ${number(info.maxAnisotropy)}.`,
        `Use a value from 1 to ${maxSamplerAnisotropy}.`,
      );
  }
  if (addressModes.includes("border") && !BORDERS[info.borderColor >> 1])
    report("addressModeU-01078", `\`borderColor\` is ${info.borderColor}.`, "Use a `VK_BORDER_COLOR_…` constant.");
  if (addressModes.includes("mirrorOnce") && !call.device.enables("VK_KHR_sampler_mirror_clamp_to_edge"))
    call.requireFeature(
      "samplerMirrorClampToEdge",
      "VkSamplerCreateInfo-addressModeU-01079",
      "An address mode is `VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE`",
      "Use another",
    );
  if (info.compareEnable && !sampler.compareOp)
    report("compareEnable-01080", `\`compareOp\` is ${info.compareOp}.`, "Use a `VK_COMPARE_OP_…` constant.");
  if (sampler.compareOp === "VK_COMPARE_OP_NEVER")
    call.remark(
      "warning",
      "PG-compare-never",
      "`compareEnable` is set and `compareOp` is `VK_COMPARE_OP_NEVER`, as a zeroed struct has it, so every comparison through this sampler gives 0.",
      "Set `compareOp`. A shadow map usually takes `VK_COMPARE_OP_LESS_OR_EQUAL`.",
    );
  if (!sampler.unnormalizedCoordinates) return;
  const faults = [
    ["01072", sampler.minFilter !== sampler.magFilter, "the two filters differ"],
    ["01073", sampler.mipmapMode !== "nearest", "the mipmap mode is linear"],
    ["01074", minLod !== 0 || maxLod !== 0, lods],
    ["01075", addressModes.slice(0, 2).some((mode) => mode !== "edge" && mode !== "border"), "U or V does not clamp"],
    ["01076", info.anisotropyEnable !== 0, "so is `anisotropyEnable`"],
    ["01077", info.compareEnable !== 0, "so is `compareEnable`"],
  ] as const;
  for (const [rule, isBroken, fault] of faults)
    if (isBroken)
      report(
        `unnormalizedCoordinates-${rule}`,
        `\`unnormalizedCoordinates\` is \`VK_TRUE\`, and ${fault}.`,
        "Set `unnormalizedCoordinates` to `VK_FALSE`, and give coordinates from 0 to 1.",
      );
}

class Samplers {
  count = 0;
}

export const SAMPLER_COMMANDS: Handlers = {
  vkCreateSampler(call, { pCreateInfo, pSampler }) {
    const info = target(pCreateInfo);
    if (!info) return;
    const gpu = samplerOf(info);
    check(call, info, gpu);
    if (call.model.of(Samplers).count++ >= LIMITS.maxSamplerAllocationCount)
      call.report(
        "vkCreateSampler-maxSamplerAllocationCount-04110",
        `${LIMITS.maxSamplerAllocationCount} samplers exist already, which is the device's limit.`,
        "One sampler serves any number of images.",
      );
    store(pSampler, 0, call.model.create(call, "VkSampler", { gpu, anisotropy: info.anisotropyEnable !== 0 }).handle);
  },

  vkDestroySampler(call, { sampler }) {
    if (call.find("VkSampler", sampler)) call.model.of(Samplers).count--;
    destroy(call, "VkSampler", sampler, "vkDestroySampler-sampler-01082");
  },
};
