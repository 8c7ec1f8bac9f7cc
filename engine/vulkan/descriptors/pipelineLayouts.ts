// Pipeline layouts: descriptor set layouts and push constant ranges.
import type { Origin } from "../../language/library";
import type { VkPushConstantRange } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import type { Live } from "../core/objects";
import type { Place } from "../core/parameters";
import { elements, store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { code } from "../core/words";
import { LIMITS } from "../device/device";
import { checkDescriptorLimits } from "./limits";
import { spellStages } from "./stages";

export interface PushConstantRange {
  stageFlags: number;
  offset: number;
  size: number;
  origin?: Origin;
}

export interface PipelineLayout {
  setLayouts: Live<"VkDescriptorSetLayout">[];
  ranges: PushConstantRange[];
  /** Equal for layouts that are compatible for push constants. */
  signature: string;
  /** By set: equal for layouts that are compatible for it. */
  setSignatures: string[];
}

declare module "../core/objects" {
  interface Kinds {
    VkPipelineLayout: PipelineLayout;
  }
}

const PUSH_LIMIT = `\`maxPushConstantsSize\`, here ${LIMITS.maxPushConstantsSize}`;

export const PIPELINE_LAYOUT_RULES = {
  VkPipelineLayoutCreateInfo: {
    "pPushConstantRanges-00292": "Each shader stage can appear in only one push constant range.",
    "setLayoutCount-00286": `There can be no more set layouts than \`maxBoundDescriptorSets\`, here ${LIMITS.maxBoundDescriptorSets}.`,
    "graphicsPipelineLibrary-06753": "No element of `pSetLayouts` can be null.",
  },
  VkPushConstantRange: {
    "offset-00294": `\`offset\` has to be below ${PUSH_LIMIT}.`,
    "offset-00295": "Align `offset` to 4 bytes.",
    "size-00296": "`size` cannot be 0.",
    "size-00297": "`size` counts bytes, and has to come to whole 4-byte words.",
    "size-00298": `\`offset\` plus \`size\` cannot exceed ${PUSH_LIMIT}.`,
  },
} as const;

export const describeRange = ({ stageFlags, offset, size }: PushConstantRange) =>
  `bytes ${offset} to ${offset + size - 1} for ${spellStages(stageFlags)}`;

export const describeRanges = ({ ranges }: PipelineLayout): string =>
  ranges.map(describeRange).join(" and ") || "no push constant range";

export function layoutOf(setLayouts: PipelineLayout["setLayouts"], ranges: PushConstantRange[]): PipelineLayout {
  const signature = ranges
    .map(({ stageFlags, offset, size }) => `${stageFlags}:${offset}:${size}`)
    .sort()
    .join();
  const parts = [signature, ...setLayouts.map((each) => each.signature)];
  const setSignatures = setLayouts.map((_, set) => parts.slice(0, set + 2).join("/"));
  return { setLayouts, ranges, signature, setSignatures };
}

export function checkPushConstantRange(call: Call, { offset, size }: VkPushConstantRange, place: Place): void {
  const limit = LIMITS.maxPushConstantsSize;
  const within = `Keep the range within the device's ${limit} bytes, and put the rest in a uniform buffer.`;
  if (offset >= limit)
    call.report("VkPushConstantRange-offset-00294", `${place.member("offset")} is ${offset}.`, within);
  if (offset % 4)
    call.report("VkPushConstantRange-offset-00295", `${place.member("offset")} is ${offset}.`, "Use a multiple of 4.");
  if (size === 0)
    call.report(
      "VkPushConstantRange-size-00296",
      `${place.member("size")} is 0.`,
      "Give the size of the shader's push constant block in bytes.",
    );
  if (size % 4)
    call.report("VkPushConstantRange-size-00297", `${place.member("size")} is ${size}.`, "Use a multiple of 4.");
  if (offset + size > limit)
    call.report(
      "VkPushConstantRange-size-00298",
      `${place.member("size")} is ${size}, so the range ends at byte ${offset + size}.`,
      within,
    );
}

function checkDistinctStages(call: Call, ranges: PushConstantRange[]): void {
  let seen = 0;
  for (const { stageFlags } of ranges) {
    if (seen & stageFlags)
      call.report(
        "VkPipelineLayoutCreateInfo-pPushConstantRanges-00292",
        `Two ranges name ${spellStages(seen & stageFlags)}.`,
        "Give each stage one range that covers all that it reads.",
      );
    seen |= stageFlags;
  }
}

export const PIPELINE_LAYOUT_COMMANDS: Handlers = {
  vkCreatePipelineLayout(call, { pCreateInfo, pPipelineLayout }) {
    const info = target(pCreateInfo);
    const handles = info ? elements(info.pSetLayouts, info.setLayoutCount) : [];
    if (handles.length > LIMITS.maxBoundDescriptorSets)
      call.report(
        "VkPipelineLayoutCreateInfo-setLayoutCount-00286",
        `\`setLayoutCount\` is ${handles.length}, and this device's \`maxBoundDescriptorSets\` is ${LIMITS.maxBoundDescriptorSets}.`,
        "List one layout for each `set` number of the shaders, not one for each set that you allocate.",
      );
    if (handles.includes(0))
      call.report(
        "VkPipelineLayoutCreateInfo-graphicsPipelineLibrary-06753",
        `${code(`pSetLayouts[${handles.indexOf(0)}]`)} is \`VK_NULL_HANDLE\`.`,
        "Call `vkCreateDescriptorSetLayout` first. A set that no shader uses takes a layout without bindings.",
      );
    const setLayouts = handles
      .slice(0, LIMITS.maxBoundDescriptorSets)
      .flatMap((handle) => call.find("VkDescriptorSetLayout", handle) ?? []);
    const ranges = (info ? elements(info.pPushConstantRanges, info.pushConstantRangeCount) : []).map(
      ({ stageFlags, offset, size }, index) => ({
        stageFlags,
        offset,
        size,
        origin: info?.pPushConstantRanges?.origin(index),
      }),
    );
    checkDistinctStages(call, ranges);
    checkDescriptorLimits(call, setLayouts);
    const layout = call.model.create(call, "VkPipelineLayout", layoutOf(setLayouts, ranges));
    layout.broken ||= setLayouts.some(({ broken }) => broken);
    store(pPipelineLayout, 0, layout.handle);
  },

  vkDestroyPipelineLayout: (call, { pipelineLayout }) => destroy(call, "VkPipelineLayout", pipelineLayout),
};
